"""Why a form is wrong: parse it with the advice relaxed, name the broken rule, and generate what was meant."""

from __future__ import annotations

import difflib
from collections.abc import Iterator, Sequence

from kiyose.clause.advice import FAULT_COST, Fault
from kiyose.clause.derivation import Derivation
from kiyose.clause.diagnosis.lenient import parse_leniently
from kiyose.clause.generation.chains import ChainSearch
from kiyose.clause.generation.forms import forms_of
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.shapes import Shape, stem_index
from kiyose.errors import NoParse
from kiyose.lexicon import Stem, Suffix
from kiyose.script import kana
from kiyose.script.typed import Spelling

MOST_SUGGESTIONS = 3
_MOST_TRIED = 8
_BEAM, _SUGGESTION_BEAM = 9.0, 5.0
_UNLIKENESS_COST = 12.0
_REPAIR_COST = 1.5
_ONE_KANJI_NOUN_COST = 4.0
_MOST_STEM_COST_IN_ROMAJI = 11.0
_MOST_COST_IN_KANA = FAULT_COST + 29


class Mistake:
    """One way to read the input as a known stem and suffixes that break a rule."""

    def __init__(
        self, grammar: ClauseGrammar, spelling: Spelling, shapes: Sequence[Shape], cost: float
    ) -> None:
        self._grammar, self.spelling, self.shapes, self.cost = grammar, spelling, shapes, cost
        self.faults = list(grammar.advice.faults(shapes))
        self._at = stem_index(shapes)
        self._search = ChainSearch(
            grammar, {s.entry: s.writing for s in shapes if isinstance(s.entry, Suffix)}
        )
        self.stem: Stem = shapes[self._at].entry  # type: ignore[assignment]
        if (
            self.stem.category == "Noun" and len(self.stem.spelling) == 1
        ):  # 話すない is not about 話 and する.
            self.cost += _ONE_KANJI_NOUN_COST

    def is_credible(self) -> bool:
        """A short stem in kana can be read into anything, so it takes one slip in an ordinary form."""
        if not self.faults or self.spelling.sounds[len(self._prefix_and_stem()) :][:1] == "":
            return False
        if self.stem.writing.head:
            return True
        is_slight = len(self._prefix_and_stem()) < 2 or self.stem.cost > _MOST_STEM_COST_IN_ROMAJI
        if (
            self.spelling.is_romaji and is_slight
        ):  # Or the English "I ate" would be a misspelt い合って.
            return False
        is_foreign = (
            kana.katakana(self.spelling.text[:2])
            == self.spelling.text[:2]
            != self.stem.spelling[:2]
        )
        whole_katakana = kana.katakana(self.spelling.text) == self.spelling.text
        ordinary = self.cost < _MOST_COST_IN_KANA + 3 * len(self.shapes[2:])
        return len(self.faults) == 1 and ordinary and (whole_katakana or not is_foreign)

    def _prefix_and_stem(self) -> str:
        return "".join(shape.written for shape in self.shapes[: self._at + 1])

    def _suffixes(self, without: Sequence[int] = ()) -> list[Suffix]:
        entries = (
            shape.entry for n, shape in enumerate(self.shapes) if n > self._at and n not in without
        )
        return [entry for entry in entries if isinstance(entry, Suffix)]

    def repairs(self) -> Iterator[tuple[str, list[Derivation]]]:
        """Corrections, the most conservative first, each with the kind of fault that it shows this to be."""
        search, stem, code = self._search, self.stem, self.faults[0][1].advice
        prefix = (
            self.shapes[0].entry if self._at and isinstance(self.shapes[0].entry, Suffix) else None
        )
        yield code, search.forms(stem, self._suffixes(), prefix)
        early = [
            n - 1 for n, fault in self.faults if fault.misplaced and self._is_bare_ending(n - 1)
        ]
        suffixes = self._suffixes(without=early)
        if early:
            yield code, search.forms(stem, suffixes, prefix)
        tags = self._tags(suffixes)
        yield (
            (code if code == "irregular" or search.forms(stem, tags) else "order"),
            forms_of(search, self._grammar, stem, tags),
        )
        for left_out in (None, *(n - step for n, _ in self.faults for step in (0, 1))):
            kept = self._suffixes(without=[*early, left_out or 0])
            ranked = sorted(
                kept, key=lambda suffix: 100 if not suffix.word_class.category else suffix.rank or 0
            )
            yield (
                "order",
                search.forms(stem, ranked, prefix)
                or forms_of(search, self._grammar, stem, self._tags(ranked)),
            )
            if left_out is None and {"NEG", "POL"} <= set(tags):
                yield (
                    "order",
                    forms_of(
                        search, self._grammar, stem, ["POL", *(t for t in tags if t != "POL")]
                    ),
                )

    def _is_bare_ending(self, index: int) -> bool:
        """Whether the suffix only finished the form too soon, as -(r)u does in 書くない."""
        entry = self.shapes[index].entry
        return (
            isinstance(entry, Suffix)
            and not entry.word_class.category
            and not self._tags([entry], also="IMP")
        )

    def _tags(self, suffixes: Sequence[Suffix], also: str = "") -> list[str]:
        table = self._grammar.lexicon.tags
        tags = [tag for suffix in suffixes for tag in suffix.tags]
        said = [
            t
            for n, t in enumerate(tags, 1)
            if t != also and (not table[t].implied or (t == "GER" and n == len(tags)))
        ]
        return [tag for n, tag in enumerate(said) if tag not in said[n + 1 : n + 2]]

    def error(self, code: str, suggestions: Sequence[str]) -> NoParse:
        index, fault = self.faults[0]
        left, right = self.shapes[index - 1], self.shapes[index]
        junction = sum(len(shape.written) for shape in self.shapes[:index])
        position = self.spelling.position(junction)
        if code != fault.advice:
            fault = Fault(
                code,
                fault.en + ", and these suffixes do not come in this order",
                fault.ja + "。接尾辞の順序も合わない",
            )
        en, ja = fault.said("en", left, right) + ".", fault.said("ja", left, right) + "。"
        return NoParse(code, en, self.spelling.typed, position, suggestions, ja)


def diagnose(
    grammar: ClauseGrammar, spellings: Sequence[Spelling], correct: bool = True
) -> NoParse | None:
    """The error for a mistake on a known word, or None if the input does not look like one.

    Finding the corrections takes most of the time, and is left out unless `correct`.
    """
    mistakes = [
        Mistake(grammar, spelling, [edge.item.value for edge in parse.words], parse.cost)
        for spelling in spellings
        for parse in parse_leniently(grammar, spelling.sounds)[: 3 * _MOST_TRIED]
    ]
    mistakes = sorted(filter(Mistake.is_credible, mistakes), key=lambda mistake: mistake.cost)
    mistakes = [
        mistake for mistake in mistakes[:_MOST_TRIED] if mistake.cost < mistakes[0].cost + _BEAM
    ]
    scored: list[tuple[float, int, str, str]] = []
    for number, mistake in enumerate(mistakes if correct else ()):
        found = 0
        for effort, (code, forms) in enumerate(mistake.repairs()):
            for form in forms[:2]:
                sounds = form.spelling.sounds
                unlikeness = (
                    1 - difflib.SequenceMatcher(None, mistake.spelling.sounds, sounds).ratio()
                )
                if grammar.parse(sounds):
                    odd = 3 * (form.register != "standard")
                    scored.append(
                        (
                            mistake.cost
                            + _REPAIR_COST * effort
                            + _UNLIKENESS_COST * unlikeness
                            + odd,
                            number,
                            code,
                            form.text,
                        )
                    )
            found += bool(forms)
            if found and (code != "order" or found > 2):
                break
    if not scored:
        return mistakes[0].error(mistakes[0].faults[0][1].advice, []) if mistakes else None
    scored.sort()
    _, number, code, _ = scored[0]
    close = dict.fromkeys(
        text for score, _, _, text in scored if score < scored[0][0] + _SUGGESTION_BEAM
    )
    return mistakes[number].error(code, list(close)[:MOST_SUGGESTIONS])
