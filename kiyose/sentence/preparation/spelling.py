"""A sentence as the word list would spell it.

A drawl, an old kanji or a 々 may or may not be part of a listed word. Where it turns out not to be,
its respellings are tried in its place, and the one with the cheapest path is kept.
"""

from __future__ import annotations

import functools
import re
from collections.abc import Callable, Iterator, Sequence

from kiyose.lexicon.vocabulary import widened
from kiyose.script import kana, letters
from kiyose.script.letters import TILDES
from kiyose.sentence.preparation.edits import Edit, Edited, edited
from kiyose.sentence.preparation.whole_words import SIGNS, whole_word_edits

_ASCII = "".join(map(chr, range(0x20, 0x7F)))
_AS_LISTED = str.maketrans(_ASCII, widened(_ASCII)) | dict.fromkeys(b"\t\n\r\v\f\xa0\0", "　")
_NARROW = re.compile("[\\0-\xa0]")
_JAPANESE = f"[ぁ-ー{kana.KANJI}]"
_PARTING = re.compile(f"(?<=[ぁ-ん])　+(?={_JAPANESE}|[０-９])|(?<={_JAPANESE})　+(?=[ぁ-ん])")
_SUFFIX_SET_APART = re.compile("ま[すしせ]|で[すし]|な[いかく]")
"""たべ ます is one word for all its space."""
_SIGN = re.compile(f"[{SIGNS}]")
_LONG = f"ー{TILDES}"
_CONTEXT = 10
"""How many letters on each side of a doubtful place have a say."""
_RESPELLING_COST = 1.5
"""What was typed is kept unless another spelling does clearly better."""


def as_listed(sentence: str) -> Edited:
    """In full width, with one letter for each address or emoji."""
    text, places = edited(sentence, whole_word_edits(sentence) if _SIGN.search(sentence) else ())
    return Edited(text.translate(_AS_LISTED) if _NARROW.search(text) else text, places)


def without_spaces(listed: Edited) -> Edited:
    """Less the spaces that only part words, as textbooks and beginners write them."""
    if "　" not in listed.text:
        return listed
    return listed.further(Edit(*found.span()) for found in _PARTING.finditer(listed.text))


def cuts_at_spaces(listed: Edited, sentence: str) -> list[int]:
    """The places where a space that was taken out says that a word starts."""
    text, places = listed
    if isinstance(places, range):
        return []
    spaced = (n for n in range(1, len(text)) if sentence[places[n] - 1].isspace())
    return [n for n in spaced if text[n - 1] != "　" and not _SUFFIX_SET_APART.match(text, n)]


@functools.cache
def _doubtful() -> re.Pattern[str]:
    old = "".join(map(chr, letters.modern_kanji()))
    kinds = {
        "drawl": f"(?<=[ぁ-ん])[{_LONG}ぁぃぅぇぉ]+|(?<=[{kana.KANJI}])[{_LONG}]+(?=[ぁ-ん])",
        "catch": "(?<=[ぁ-ん])っ(?=[がぎぐげござじずぜぞだでどばびぶべぼま-も]|[^ぁ-ー一-鿿]|$)",
        "onbin": "(?<=[ァ-ヺ])ッ(?=[たてちと])",
        "repeat": f"(?<=[{kana.KANJI}])々+",
        "old": f"[{old}]+",
    }
    starts = f"(?=[{_LONG}ぁぃぅぇぉっッ々{old}])"
    return re.compile(starts + "(?:" + "|".join(f"(?P<{k}>{v})" for k, v in kinds.items()) + ")")


def doubtful_places(text: str) -> list[re.Match[str]]:
    return list(_doubtful().finditer(text))


def respelling_edits(
    text: str, places: Sequence[re.Match[str]], cost_of: Callable[[str], float]
) -> Iterator[Edit]:
    """The best respelling of each place, given what the cheapest path through a text costs."""
    before, done = "", 0
    for place in places:
        start, end = place.span()
        before = (before + text[done:start])[-_CONTEXT:]
        afters = _as_it_may_be(text[end : end + _CONTEXT])
        costs: dict[str, float] = {}
        for each in dict.fromkeys([place[0], *_respellings(place)]):
            least = min(cost_of(before + each + after) for after in afters)
            costs[each] = least if each == place[0] else least + _RESPELLING_COST
        best = min(costs, key=costs.__getitem__)
        if best != place[0]:
            yield Edit(start, end, best)
        before, done = before + best, end


def _as_it_may_be(text: str) -> set[str]:
    """What is yet to be respelt, as it is and with its long vowels spelt out."""
    modern = text.translate(letters.modern_kanji())
    as_letters = [(letter, 0, 0) for letter in modern.translate(letters.AS_LONG_VOWEL)]
    spelt_out = next(letters.respellings(as_letters), as_letters)
    return {modern, "".join([letter for letter, _, _ in spelt_out])}


def _respellings(place: re.Match[str]) -> Iterator[str]:
    text, (start, end) = place.string, place.span()
    if place["old"]:
        yield place[0].translate(letters.modern_kanji())
    elif place["repeat"]:
        yield text[max(2 * start - end, 0) : start]
    elif place["onbin"]:  # テンパッた
        yield "っ"
    elif place["catch"]:
        yield ""
    else:  # However long the drawl, it stands for one vowel at most.
        pair = [(text[start - 1], 0, 1), (text[start].translate(letters.AS_LONG_VOWEL), 1, 2)]
        for other in letters.respellings(pair):
            yield "".join(letter for letter, _, _ in other[1:])
