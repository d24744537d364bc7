"""Predicates made by the clause grammar, each put after the opening of a corpus's sentence.

A corpus of written text has few of the suffixes that people say, and few of its verbs in each
form. Without these sentences the costs would take 来始める for a noun and a verb.
"""

from __future__ import annotations

import math
import random
import re
from collections.abc import Iterator, Sequence
from itertools import accumulate

from kiyose.clause.derivation import Derivation
from kiyose.clause.generation.chains import ChainSearch, Draft
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.parsing.parser import parse_listed
from kiyose.lexicon import Stem, Suffix
from kiyose.lexicon.records import Record
from kiyose.script import kana
from kiyose.sentence.connection.procedures import dictionary_forms
from kiyose.sentence.lattice.morphs import Label
from kiyose.sentence.lattice.words import has_odd_kanji
from kiyose.sentence.training.corpus import CorpusWord
from kiyose.sentence.training.examples import Gold

_LEAST_FREQUENCY = 0.03
_STEM_EVENNESS, _SUFFIX_EVENNESS = 0.8, 0.5
"""Frequencies are raised to these powers, so that the rare get their turn."""
_LONGEST_VERB = 4
_TWO_PARTS = re.compile(f"[ぁ-ん][{kana.KANJI}]")
_MOST_SUFFIXES = 7
_CHANCE_TO_STOP, _CHANCE_OF_PREFIX = 0.5, 0.08
_CHANCE_OF_NO_OPENING, _CHANCE_OF_FULL_STOP = 0.15, 0.6
_CHANCE_OF_KANJI, _CHANCE_OF_NEE = 0.3, 0.25
"""A sentence with few kanji may have one in its verb. And ない is often said ねえ."""
_COST_IN_SPEECH, _COST_IN_DIALECT, _FAVOUR = 8.0, 11.0, 8.0
"""The suffixes' costs are those of written text. Speech has far more of んだ and the like."""
_LONGEST_OPENING = 6
_BEFORE_A_PREDICATE = ("が", "は", "も", "を", "に")
_FULL_STOP = CorpusWord("。", "。", "。", "特殊", "句点", "*", "*")
_LEANING = ("particle", "verb", "adjective.qualitative", "noun.formal", "noun.adverbial", "suffix")
_OTHER_VERB_LOSS = 0.5
"""An auxiliary may be taken for the verb that it is, but もうた not for 舞うた."""
_OTHER_CUT_LOSS = 0.15
"""The ても of 書いても may be one suffix or two words. The corpus is left to decide."""


class GeneratedGold(Gold):
    """The opening is judged as in the corpus. The predicate must have its stem, then no noun."""

    def __init__(self, opening: Sequence[CorpusWord], predicate: Derivation, stop: bool) -> None:
        whole = CorpusWord(predicate.text, "", "", "?", "?", "*", "*")
        super().__init__([*opening, whole, _FULL_STOP] if stop else [*opening, whole])
        self._start = sum(len(word.surface) for word in opening)
        self._end = self._start + len(predicate.text)
        self._lemma, self._forms = predicate.lemma, {suffix.form for suffix in predicate.suffixes}
        self._auxiliaries = {word for each in predicate.suffixes for word in dictionary_forms(each)}
        stem = predicate.morphemes[predicate.stem_at]
        self._stem_start = self._start + stem.start
        self._may_compound = predicate.suffixes[0].tags == ("INF",)
        tail = predicate.morphemes[predicate.stem_at + 1 :]
        self._cuts = sorted({self._start + morpheme.start for morpheme in tail})

    def loss(self, labels: Sequence[Label], start: int, end: int) -> float:
        if start < self._start or end > self._end:
            return super().loss(labels, start, end)
        head = labels[0]
        if start < self._stem_start:
            return 0.0 if head.pos.startswith("prefix") and end == self._stem_start else 1.0
        if start == self._stem_start and not (head.suffix is not None and head.shares):
            is_compound = self._may_compound and head.pos == "verb" and end > self._cuts[0] + 1
            lemmas = (head.lemma, head.lemma + "する", head.lemma + "だ")
            return 0.0 if is_compound or self._lemma in lemmas else 1.0
        if start < self._cuts[0]:
            return 1.0
        if head.suffix is not None:
            return 0.0 if head.lemma in self._forms else _OTHER_CUT_LOSS
        if head.pos.startswith(_LEANING) and start in self._cuts:
            is_other_verb = head.pos == "verb" and head.lemma not in self._auxiliaries
            return _OTHER_VERB_LOSS if is_other_verb else 0.0
        return _OTHER_CUT_LOSS if head.pos.startswith("particle") else 1.0


class PredicateMaker:
    """Makes predicates by a random walk over the suffixes. With `in_kana` they have no kanji."""

    def __init__(self, grammar: ClauseGrammar, chance: random.Random, in_kana: bool) -> None:
        self._grammar, self._chance, self._in_kana = grammar, chance, in_kana
        lexicon = grammar.lexicon
        records = (r for r in lexicon.index.shipped_records() if not r.tags and not r.lemma)
        self._records = sorted(r for r in records if _is_sampled(r))
        self._shares = list(accumulate(map(self._share, self._records)))
        suffixes = [suffix for suffix in lexicon.suffixes if suffix in lexicon.in_clauses]
        self._prefixes = [suffix for suffix in suffixes if suffix.category == "Pfx"]
        self._suffixes = [suffix for suffix in suffixes if suffix.category != "Pfx"]

    @staticmethod
    def _share(record: Record) -> float:
        is_noun = record.word_class == "suru-noun"  # They are many, and all behave alike.
        return float(record.frequency) ** _STEM_EVENNESS / (5 if is_noun else 1)

    def sentences(self, corpus: Sequence[list[CorpusWord]], count: int) -> Iterator[GeneratedGold]:
        openings = [opening for words in corpus if (opening := _opening(words))]
        for _ in range(count if openings else 0):
            while not (predicate := self._predicate()):
                pass
            is_alone = self._chance.random() < _CHANCE_OF_NO_OPENING
            opening = [] if is_alone else self._chance.choice(openings)
            yield GeneratedGold(opening, predicate, self._chance.random() < _CHANCE_OF_FULL_STOP)

    def _predicate(self) -> Derivation | None:
        """A form that the parser takes back to its stem, or None if this walk led to none."""
        (record,) = self._chance.choices(self._records, cum_weights=self._shares)
        in_kana = self._in_kana and self._chance.random() > _CHANCE_OF_KANJI
        stem = self._grammar.lexicon.stem(record.in_kana() if in_kana else record)
        search = ChainSearch(self._grammar)
        draft = self._walk(search, stem)
        made = draft and search.derivation(draft.shapes)
        if not made or not made.suffixes or made.tags[-1:] == ["INF"]:
            return None
        text = made.reading if in_kana and kana.hiragana(made.text) == made.text else made.text
        if self._chance.random() < _CHANCE_OF_NEE:
            text = text.replace("ない", "ねえ")
        found = parse_listed(self._grammar, text)[:1]
        return found[0] if found and found[0].lemma == made.lemma and found[0].suffixes else None

    def _walk(self, search: ChainSearch, stem: Stem) -> Draft | None:
        chance = self._chance
        prefix = chance.choice(self._prefixes) if chance.random() < _CHANCE_OF_PREFIX else None
        draft = search.begin(stem, prefix)
        for _ in range(_MOST_SUFFIXES):
            kinds = draft.shapes[-1].entry.kinds
            fitting = [suffix for suffix in self._suffixes if not suffix.after.isdisjoint(kinds)]
            weights = [_weight(suffix, bool(prefix)) for suffix in fitting]
            suffix = chance.choices(fitting, weights)[0] if fitting else None
            longer = suffix and next(search.extend(draft, suffix), None)
            if not longer:
                return None
            draft = longer
            is_finished = not draft.shapes[-1].entry.word_class.category
            if is_finished and chance.random() < _CHANCE_TO_STOP:
                return draft if self._grammar.advice.may_end(draft.state) else None
        return None


def _weight(suffix: Suffix, after_prefix: bool) -> float:
    cost = suffix.cost
    if suffix.register == "colloquial":
        cost = min(cost, _COST_IN_SPEECH)
    elif suffix.register:
        cost = min(cost, _COST_IN_DIALECT)
    explains = suffix.form in ("n", "no")
    honours = after_prefix and not suffix.marks.isdisjoint(("prefixed", "keeps-prefix"))
    return math.exp(-_SUFFIX_EVENNESS * cost) * (_FAVOUR if explains or honours else 1)


def _is_sampled(record: Record) -> bool:
    """A long verb may be a compound, which the corpora cut in two as often as not."""
    is_verb = record.word_class not in ("suru-noun", "na", "adjective")
    is_long = len(record.reading) > _LONGEST_VERB or _TWO_PARTS.search(record.spelling)
    return (
        float(record.frequency) >= _LEAST_FREQUENCY
        and not has_odd_kanji(record)
        and not (is_verb and is_long)
    )


def _opening(words: list[CorpusWord]) -> list[CorpusWord]:
    """A sentence's first words, up to a particle that a predicate could follow."""
    for count, word in enumerate(words[:_LONGEST_OPENING], 1):
        if word.pos == "助詞" and word.surface in _BEFORE_A_PREDICATE:
            return words[:count]
    return []
