"""Which senses of a word its sentence's translation bears out.

The index marks the sense of one word in five. For the rest, かける is "make (a call)" or "hang up"
by whether the English has "call" or "hang".
"""

from __future__ import annotations

import functools
import re

from sources.jmdict_entries import read_entries

_WORD = re.compile("[a-z]+")
_ASIDE = re.compile(r"\([^()]*\)")
_ENDING = re.compile("(?<=...)(?:ing|ed|es|ly|ness|s|e|y|ie[sd])$")
_DOUBLED = re.compile(r"(.)\1$")
_EMPTY = re.compile(
    "a|an|the|to|of|be|one|s|something|someone|somebody|oneself|e|g|etc|esp|usu|or|and|that|this|it"
    "|is|not|do|for|in|on|at|with|by|as|up|out|off|into|from|get|make|have|take|go|come|so"
)
_DESCRIPTION = re.compile("indicates|used |topic|adds |nominalizes")
"""So starts a gloss that describes a particle, and that no translation can bear out."""
_IRREGULAR_PAIRS = """ate>eat eaten>eat began>begin begun>begin bit>bite blew>blow bought>buy
    broke>break broken>break brought>bring built>build caught>catch chose>choose drank>drink
    drew>draw drove>drive fell>fall fallen>fall felt>feel flew>fly fought>fight found>find
    gave>give given>give grew>grow heard>hear held>hold hid>hide hung>hang kept>keep knew>know
    known>know laid>lay led>lead left>leave lent>lend lost>lose meant>mean met>meet paid>pay
    ran>run rang>ring rode>ride rose>rise said>say sang>sing sat>sit saw>see seen>see sent>send
    shook>shake shot>shoot slept>sleep sold>sell spent>spend spoke>speak spoken>speak stole>steal
    stolen>steal stood>stand struck>strike taught>teach thought>think threw>throw told>tell
    tore>tear understood>understand woke>wake won>win wore>wear worn>wear wrote>write
    written>write men>man women>woman children>child feet>foot teeth>tooth"""
_IRREGULAR = dict(pair.split(">") for pair in _IRREGULAR_PAIRS.split())


@functools.cache
def _stem(word: str) -> str:
    return _DOUBLED.sub(r"\1", _ENDING.sub("", _IRREGULAR.get(word, word)))


def stems_of(english: str) -> frozenset[str]:
    """Its words, less their endings."""
    return frozenset(map(_stem, _WORD.findall(english.lower())))


def _content_words(english: str) -> frozenset[str]:
    words = _WORD.findall(english.lower())
    return frozenset([_stem(word) for word in words if not _EMPTY.fullmatch(word)])


def key_words(gloss: str) -> frozenset[str]:
    """Its content words. "make (a call)" has those of its aside."""
    return _content_words(_ASIDE.sub("", gloss)) or _content_words(gloss)


@functools.cache
def _glosses() -> dict[int, list[list[str]]]:
    entries = (entry for entry in read_entries() if entry.senses[1:])
    return {entry.number: [sense.glosses for sense in entry.senses] for entry in entries}


@functools.cache
def _key_words(entry: int, is_particle: bool) -> list[list[frozenset[str]]]:
    """Those of each gloss of each sense.

    A particle's are the little words, such as "with", and each counts for the first sense with it.
    """
    found: list[list[frozenset[str]]] = []
    for glosses in _glosses()[entry]:
        if is_particle:
            keys = [stems_of(_ASIDE.sub("", gloss)) for gloss in glosses]
            keys = [key for key in keys if not any(key in earlier for earlier in found)]
        else:
            keys = list(map(key_words, glosses))
        found.append(list(filter(None, keys)))
    return found


def senses_borne_out(entry: int, english: frozenset[str], is_particle: bool) -> list[int]:
    """The numbers of the senses that have a gloss whose key words are all in the English.

    A particle that no English word stands for has one of the senses that are only described.
    """
    senses = enumerate(_key_words(entry, is_particle), 1)
    found = [number for number, glosses in senses if any(map(english.issuperset, glosses))]
    if found or not is_particle:
        return found
    described = enumerate(_glosses()[entry], 1)
    return [number for number, glosses in described if _DESCRIPTION.match(glosses[0])]
