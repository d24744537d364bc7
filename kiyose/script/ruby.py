"""Putting a word's reading over its kanji only, and not over its okurigana."""

from __future__ import annotations

import re

from kiyose.script import kana

_READ_ALOUD = f"{kana.KANJI}ヶヵ"
_NUMBER = "[0-9０-９](?:[.,．，](?=[0-9０-９]))?"
_RUNS = re.compile(f"((?:{_NUMBER}|[{_READ_ALOUD}])+)")
_NEEDS_RUBY = re.compile(f"[{kana.KANJI}]|[0-9０-９]つ")
_MOST_RUNS = 8
"""No word has more runs of kanji, and matching more could take very long."""


def split_ruby(text: str, reading: str) -> list[tuple[str, str]]:
    """The pieces of a word, each with its ruby or with none. Digits get one only if counted: 6匹.

    >>> split_ruby("取り扱う", "とりあつかう")
    [('取', 'と'), ('り', ''), ('扱', 'あつか'), ('う', '')]
    """
    pieces = _RUNS.split(text)  # Kana and kanji by turns
    if not _NEEDS_RUBY.search(text) or not reading or reading == text:
        return [(text, "")]
    between = [f"(?:{re.escape(kana.hiragana(piece))})" for piece in pieces[::2]]
    # Where the kana could be either of two, as the の of 物の怪, the earlier kanji takes more.
    is_short = len(between) <= _MOST_RUNS
    found = is_short and re.fullmatch("(.+)".join(between), kana.hiragana(reading))
    if not found:
        return [(text, reading)]
    rubies = (reading[slice(*found.span(number))] for number in range(1, len(between)))
    split = ((piece, next(rubies) if place % 2 else "") for place, piece in enumerate(pieces))
    return [(piece, ruby) for piece, ruby in split if piece]
