"""The facts that the COG score of an arc is learned from.

Each template pairs a fact about the dependent with one about the head, or about what lies between.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate
from operator import itemgetter

from kiyose.syntax.profile import Profile
from kiyose.syntax.weights import Model, templates

_WITH_THE_HEAD = templates(
    {
        "end": "end kind pos word first meaning suffixes kind,next end,next next-word "
        "previous,end letter brackets",
        "tail": "word pos,form voice",
        "pos,end": "end kind pos pos,form",
        "word": "word pos end",
        "word,tail": "word kind end meaning",
        "meaning,tail": "word meaning pos",
        "letter": "letter",
        "first": "first",
        "pos": "pos",
        "any": "end word kind,next pos,form",
        "suffixes": "end kind",
        "previous,end": "end",
        "end,next-end": "end",
        "opening,end": "end",
        "brackets": "brackets",
    }
)
_WITH_THE_WAY = templates(
    {
        "end": "distance,kind distance,end commas topics rank rank,end again likeness passed",
        "pos,end": "distance,kind rank likeness",
        "word,tail": "distance,kind rank",
        "tail": "adjacent,word",
        "any": "distance,end depth",
        "previous,end": "distance,kind",
        "end,next-end": "distance,kind",
        "opening,end": "distance,kind",
        "suffixes": "distance,kind",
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
        self._phrases = phrases
        ends = ["^", *map(_end, phrases), "$"]
        kinds = [*map(_kind, phrases), "$"]
        words = [*[phrase.word for phrase in phrases], "$"]
        self._facts = []
        for index, phrase in enumerate(phrases):
            previous_end, end, next_end = ends[index : index + 3]
            kind, next_kind = kinds[index : index + 2]
            word, pos = phrase.word, phrase.head.pos
            tail = phrase.particle or phrase.form
            meaning = phrase.head.features.get("sem") or pos
            facts = {
                "any": "",
                "end": end,
                "tail": tail,
                "kind": kind,
                "pos": pos,
                "word": word,
                "letter": word[-1:],
                "first": phrase.first.lemma,
                "meaning": meaning,
                "suffixes": f"{'+'.join(phrase.suffixes[-2:])} {end}",
                "voice": f"{phrase.category} {''.join(phrase.suffixes[:1])}",
                "brackets": "(" * phrase.opens + ")" * phrase.closes,
                "pos,form": f"{pos} {phrase.form}",
                "pos,end": f"{pos} {end}",
                "word,tail": f"{word} {tail}",
                "meaning,tail": f"{meaning} {tail}",
                "previous,end": f"{previous_end} {end}",
                "opening,end": end if index else f"^ {end}",
                "end,next-end": f"{end} {next_end}",
                "end,next": f"{end} {next_kind}",
                "kind,next": f"{kind} {next_kind}",
                "next-word": f"{kind} {words[index + 1]}",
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
        """The facts about a head, as it is seen from one dependent."""
        own, facts = self._facts[dependent], self._facts[head]
        kind, end, sort, mark = facts["kind"], facts["end"], self._sorts[head], self._marks[head]
        between = slice(dependent + 1, head)
        tails = self._tails[between]
        distance = head - dependent
        commas = self._marks[between].count("、")
        rank = self._sorts[between].count(sort)
        likeness = [own[name] == facts[name] for name in ("pos", "meaning", "letter")]
        outside = self._depths[dependent]
        depths = self._depths[head - 1] - outside, self._depths[head] - outside
        way = {
            "distance,kind": f"{_DISTANCE[distance : distance + 1]} {kind}",
            "distance,end": f"{_FEW[distance : distance + 1]} {end}",
            "adjacent,word": facts["word"] if tails else f"+{facts['word']}",
            "commas": f"{_FEW[commas : commas + 1]} {kind} {mark}",
            "topics": f"{'は' in tails} {kind} {mark}",
            "again": f"{own['tail'] in tails} {own['tail'] == facts['tail']} {kind}",
            "rank": f"{_FEW[rank : rank + 1]} {kind}",
            "rank,end": end if rank else f"first {end}",
            "likeness": f"{likeness[0]} {likeness[1]} {likeness[2]} {sort}",
            "passed": f"{self._facts[head - 1]['end'] if tails else ''} {kind}",
            "depth": f"{depths[0]} {depths[1]} {own['brackets']}",
        }
        return self._as_heads[head] + _OF_THE_WAY(way)
