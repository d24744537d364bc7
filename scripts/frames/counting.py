"""Counting, in our own trees, the nouns that each predicate takes with each particle."""

from __future__ import annotations

import functools
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from kiyose.api import Parser
from kiyose.lexicon import Lexicon, Stem
from kiyose.lexicon.frames import PARTICLES
from kiyose.roles.arguments import HIDDEN, UNKNOWN, argument_at
from kiyose.sentence.records import Token
from kiyose.syntax.boundaries import phrase_starts
from kiyose.syntax.profile import Profile, profiles

_ENOUGH_USES = 60
"""A sentence is not parsed if each of its predicates has been seen so often."""
_MOST_LETTERS = 40
"""Longer sentences take longer, and their trees are less often right."""
_NEARLY_AS_LIKELY = 1.2
_CHANGING = frozenset(
    ["CAUS", "PASS", "POT", "DES", "RES", "RCV", "WANT", "GIVE", "BEN", "EASY", "HARD", "DO", "DSP"]
)
_MOVING = frozenset(["AND", "VEN"])
"""The 学校に of 学校に歩いていく is the auxiliary's."""


class Word(NamedTuple):
    """A predicate in its usual spelling. It `is_quality` if it is an adjective."""

    spelling: str
    reading: str
    is_quality: bool


@dataclass
class Counts:
    """In so many `uses`, of which some were `in_state` (ている), the `fillers` of each particle."""

    uses: int = 0
    in_state: int = 0
    fillers: defaultdict[str, Counter[str]] = field(default_factory=lambda: defaultdict(Counter))

    def of(self, particle: str, *classes: str) -> int:
        """How many nouns had this particle: of these classes, or of any."""
        counts = self.fillers.get(particle, Counter())
        return sum(counts[name] for name in classes) if classes else counts.total()


@functools.cache
def _word(lexicon: Lexicon, lemma: str, is_quality: bool) -> Word | None:
    """The likeliest stem with this lemma. None if another is nearly as likely, as with 開く."""
    kinds = ("QVerb", "QNoun") if is_quality else ("Verb", "Noun")
    stems: list[Stem] = [each for each in lexicon.look_up(lemma) if each.category in kinds]
    likely = {(s.headword, s.reading) for s in stems if s.cost < stems[0].cost + _NEARLY_AS_LIKELY}
    return Word(*likely.pop(), is_quality) if len(likely) == 1 else None


def _word_of(lexicon: Lexicon, token: Token) -> Word | None:
    lemma = token.lemma + "する" * (token.pos == "noun.verbal")
    return _word(lexicon, lemma, token.pos.startswith("adjective"))


def _predicates(tokens: Sequence[Token]) -> Iterator[Token]:
    """The stems of verbs and adjectives. That of 勉強する is the noun."""
    after_noun = False
    for token, following in pairwise([*tokens, tokens[-1]] if tokens else []):
        is_light = token.pos == "noun.verbal" and following.lemma == "する"
        if is_light or (token.pos.startswith(("verb", "adjective")) and not after_noun):
            yield token
        after_noun = is_light


def _active_stem(phrase: Profile) -> Token | None:
    """A phrase's predicate, unless a suffix has changed its frame or it only grades another."""
    tags = {tag for token in phrase.morphemes for tag in token.tags}
    stems = list(_predicates(phrase.morphemes))
    is_adverb = phrase.category == "Adj" and phrase.form in ("ku", "ni")
    is_active = tags.isdisjoint(_CHANGING | _MOVING) and phrase.sort == "predicate"
    return stems[0] if len(stems) == 1 and is_active and not is_adverb else None


def _count(
    counts: Counts, phrases: Sequence[Profile], heads: Sequence[int | None], head: int
) -> None:
    counts.uses += 1
    counts.in_state += any("PROG" in token.tags for token in phrases[head].morphemes)
    for index in range(head):
        argument = argument_at(phrases, heads, index) if heads[index] == head else None
        if argument is None or {"time", "manner"}.intersection(argument.classes):
            continue
        marker, name = argument.markers[0], argument.classes[0]
        if marker == HIDDEN and argument.is_animate and phrases[head].category != "Adj":
            marker = "が"  # A person that is the topic is nearly always the subject.
        if marker in PARTICLES:
            counts.fillers[marker]["other" if name == UNKNOWN else name] += 1


def count_fillers(parser: Parser, sentences: Iterable[str]) -> dict[Word, Counts]:
    """Trees are made straight from the lattice's morphemes, which is several times quicker."""
    lexicon, text = parser.clause_grammar.lexicon, parser.running_text
    counts: defaultdict[Word, Counts] = defaultdict(Counts)
    seen: Counter[Word | None] = Counter({None: _ENOUGH_USES})
    for line in sentences:
        if len(line) > _MOST_LETTERS:
            continue
        for sentence in text.analyser.sentences(text.analyser.plain_text(line)):
            tokens = sentence.morphemes
            words = [_word_of(lexicon, token) for token in _predicates(tokens)]
            if all(seen[word] >= _ENOUGH_USES for word in words):
                continue
            seen.update(words)
            bounds = [0, *phrase_starts(text.syntax.boundaries, tokens), len(tokens)]
            groups = [tokens[start:end] for start, end in pairwise(bounds)]
            phrases, heads = profiles(groups), text.syntax.parser.best(groups).heads
            for phrase in phrases:
                stem = _active_stem(phrase)
                if word := stem and _word_of(lexicon, stem):
                    _count(counts[word], phrases, heads, phrase.index)
    return dict(counts)
