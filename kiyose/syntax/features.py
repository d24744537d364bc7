"""The facts that the COG score of an arc is learned from.

Each template pairs a fact about the dependent with one about the head, or about the way there.
A phrase's `end` is its whole ending, and its `tail` only the last particle or suffix. Its `kind`
is its category, its `meaning` a broad class for its word, and its `letter` that word's last.
A head's `rank` is how many of its sort are nearer. Further facts were tried, and added nothing.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate
from operator import itemgetter

from kiyose.syntax.profile import Profile, meaning_of
from kiyose.syntax.weights import Model, templates

_WITH_THE_HEAD = templates(
    {
        "end": "end kind word first first-pos letter meaning suffixes brackets "
        "kind,next-kind kind,next-word previous-end,end",
        "tail": "pos,form voice",
        "pos,end": "pos",
        "word,tail": "word end meaning",
        "meaning,tail": "word meaning",
        "previous-end,end": "end",
        "end,next-end": "end",
        "word": "word",
        "first": "first",
        "letter": "letter",
        "pos": "pos",
        "brackets": "brackets",
        "any": "end word kind,next-kind",
    }
)
_WITH_THE_WAY = templates(
    {
        "end": "distance,end commas topics rank again passed likeness parallel",
        "tail": "adjacent,word cases",
        "pos,end": "distance,kind",
        "word,tail": "distance,kind",
        "meaning,tail": "distance,kind",
        "suffixes": "distance,kind",
        "end,next-end": "distance,kind",
        "any": "distance,end depth",
    }
)
_TEMPLATES = _WITH_THE_HEAD + _WITH_THE_WAY
MODEL = Model("cog", "cog.tsv", tuple(map(" > ".join, _TEMPLATES)))
_OF_THE_DEPENDENT = itemgetter(*[left for left, _ in _TEMPLATES])
_OF_THE_HEAD = itemgetter(*[right for _, right in _WITH_THE_HEAD])
_OF_THE_WAY = itemgetter(*[right for _, right in _WITH_THE_WAY])

# A count is looked up in these for its band. Past the end, all counts are alike.
_DISTANCE = "0123445555566666666667"
_FEW = "0123"
_SIGN = "-+"  # For False and True.
_COMPARED = ("pos", "meaning", "letter", "previous-end", "previous-word")

Facts = tuple[str, ...]


def _end(phrase: Profile) -> str:
    """Its last suffix and particles, or else its part of speech; and its punctuation."""
    ending = "+".join((phrase.form, *phrase.particles[-2:])) or phrase.head.pos
    return ending + phrase.mark


def _kind(phrase: Profile) -> str:
    return phrase.category + "+" * phrase.copula + "$" * phrase.is_last


class Features:
    """The facts about the phrases of one sentence, and about each pair of them."""

    def __init__(self, phrases: Sequence[Profile]) -> None:
        ends = ["^", *map(_end, phrases), "$"]
        kinds = [*map(_kind, phrases), "$"]
        words = ["^", *[phrase.word for phrase in phrases], "$"]
        self._facts = []
        for index, phrase in enumerate(phrases):
            previous_end, end, next_end = ends[index : index + 3]
            previous_word, word, next_word = words[index : index + 3]
            kind, next_kind = kinds[index : index + 2]
            pos = phrase.head.pos
            tail = phrase.particle or phrase.form
            meaning = meaning_of(phrase.head)
            facts = {
                "any": "",
                "end": end,
                "tail": tail,
                "kind": kind,
                "pos": pos,
                "word": word,
                "letter": word[-1:],
                "meaning": meaning,
                "first": phrase.first.lemma,
                "first-pos": f"{phrase.first.pos} {kind}",
                "suffixes": f"{'+'.join(phrase.suffixes[-2:])} {end}",
                "voice": f"{phrase.category} {''.join(phrase.suffixes[:1])}",
                "brackets": "(" * phrase.opens + ")" * phrase.closes,
                "pos,form": f"{pos} {phrase.form}",
                "pos,end": f"{pos} {end}",
                "word,tail": f"{word} {tail}",
                "meaning,tail": f"{meaning} {tail}",
                "previous-end": previous_end,
                "previous-word": previous_word,
                "previous-end,end": f"{previous_end} {end}",
                "end,next-end": f"{end} {next_end}",
                "kind,next-kind": f"{kind} {next_kind}",
                "kind,next-word": f"{kind} {next_word}",
            }
            self._facts.append(facts)
        self._as_heads = list(map(_OF_THE_HEAD, self._facts))
        self._tails = [facts["tail"] for facts in self._facts]
        self._marks = [phrase.mark for phrase in phrases]
        self._sorts = [phrase.sort for phrase in phrases]
        self._depths = list(accumulate([phrase.opens - phrase.closes for phrase in phrases]))

    def of_dependent(self, index: int) -> Facts:
        return _OF_THE_DEPENDENT(self._facts[index])

    def of_head(self, dependent: int, head: int) -> Facts:
        """The facts about a head, and about the way to it from one dependent."""
        own, facts = self._facts[dependent], self._facts[head]
        kind, sort, mark = facts["kind"], self._sorts[head], self._marks[head]
        between = slice(dependent + 1, head)
        tails, tail = self._tails[between], own["tail"]
        distance = head - dependent
        adjacent = _SIGN[distance == 1]
        commas = self._marks[between].count("、")
        rank = self._sorts[between].count(sort)
        outside = self._depths[dependent]
        depths = self._depths[head - 1] - outside, self._depths[head] - outside
        # Conjuncts tend to be alike, and to have modifiers that are alike.
        same = [_SIGN[own[name] == facts[name]] for name in _COMPARED]
        way = {
            "distance,kind": f"{_DISTANCE[distance : distance + 1]} {kind}",
            "distance,end": f"{_FEW[distance : distance + 1]} {facts['end']}",
            "adjacent,word": adjacent + facts["word"],
            "commas": f"{_FEW[commas : commas + 1]} {kind} {mark}",
            "topics": f"{_SIGN['は' in tails]} {kind} {mark}",
            "cases": f"{_SIGN['を' in tails]}{_SIGN['が' in tails]}{_SIGN['に' in tails]} {kind}",
            "again": f"{_SIGN[tail in tails]}{_SIGN[tail == facts['tail']]} {kind}",
            "rank": f"{_FEW[rank : rank + 1]} {kind}",
            "passed": f"{facts['previous-end'] if tails else ''} {kind}",
            "likeness": f"{same[0]}{same[1]}{same[2]} {sort}",
            "parallel": f"{same[3]}{same[4]}{_SIGN[sort == self._sorts[dependent]]}{adjacent}",
            "depth": f"{depths[0]} {depths[1]} {own['brackets']}",
        }
        return self._as_heads[head] + _OF_THE_WAY(way)
