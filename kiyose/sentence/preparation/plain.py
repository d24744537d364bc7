"""A text without its markup and odd characters, and the way back to what was typed."""

from __future__ import annotations

import bisect
import functools
import re
from collections.abc import Iterator, Sequence

from kiyose.script import kana
from kiyose.sentence.preparation.characters import character_edits, odd_characters, repeat_edits
from kiyose.sentence.preparation.edits import Edit, Edited, edited
from kiyose.sentence.preparation.ends import is_wrapped
from kiyose.sentence.preparation.markup import OPENERS, Markup, Ruby
from kiyose.sentence.records import SentenceRecord, Token

_LINE_END = re.compile(r"(?<![ \t])[ \t]*+(?:\r\n?|\n)")
_NO_SOUND = re.compile("[ 　・]")
_ONLY_MARKUP = {"_corpus": "特殊/記号", "_plain": ""}


@functools.cache
def _not_plain() -> re.Pattern[str]:
    return re.compile(f"[{OPENERS}{odd_characters()}]")


class PlainText:
    """`text` is what the analyser and the rules work on, and `rubies` index it.

    With `join_lines`, a line end that only wraps a paragraph is taken out too.
    """

    def __init__(self, typed: str, join_lines: bool = False) -> None:
        self.typed, self.text = typed, typed
        self.rubies: list[Ruby] = []
        self._places: Sequence[int] | None = None
        if not join_lines and not _not_plain().search(typed):
            return
        markup = Markup(typed)
        plain = edited(typed, markup.edits)
        if join_lines:
            plain = plain.further(_wraps(plain, typed))
        plain = plain.further(character_edits(plain.text))
        plain = plain.further(repeat_edits(plain.text))
        if not isinstance(plain.places, range):
            self.text, self._places = plain
            self.rubies = [_moved(ruby, plain.places) for ruby in markup.rubies if plain.text]

    @property
    def is_typed(self) -> bool:
        """Whether it is just what was typed."""
        return self._places is None

    def typed_place(self, at: int) -> int:
        """Where a place of `text` is in what was typed."""
        return at if self._places is None else self._places[at]

    def restored(self, sentence: SentenceRecord) -> SentenceRecord:
        """A sentence of `text`, as a sentence of what was typed."""
        if self._places is None or not self.text:
            return sentence
        start = self._places[sentence.start]
        end = self._places[sentence.start + len(sentence.text)]
        firings = [
            firing._replace(
                before=tuple(self._tokens(firing.before)), after=tuple(self._tokens(firing.after))
            )
            for firing in sentence.firings
        ]
        return sentence._replace(
            text=self.typed[start:end],
            start=start,
            morphemes=self._tokens(sentence.morphemes),
            original=self._tokens(sentence.original),
            firings=tuple(firings),
        )

    def _tokens(self, tokens: Sequence[Token]) -> list[Token]:
        assert self._places is not None
        restored = []
        for token in tokens:
            start, end = self._places[token.start], self._places[token.end]
            surface, features = self.typed[start:end], token.features
            if surface != token.surface:
                features = {"_plain": token.surface, **features}
            restored.append(Token(surface, start, end, *token[3:7], features, token.starts_phrase))
        return restored

    def only_markup(self) -> SentenceRecord:
        """The sentence for a text of which nothing is left: one silent symbol."""
        span = (self.typed, 0, len(self.typed))
        tokens = [Token(*span, "symbol.other", self.typed, "", (), _ONLY_MARKUP, True)]
        return SentenceRecord(self.typed, 0, tokens, 0.0, tokens)


def _wraps(plain: Edited, typed: str) -> Iterator[Edit]:
    """Between two Latin words a wrap is a space, and elsewhere nothing. A <br> is no wrap."""
    text, places = plain
    for found in _LINE_END.finditer(text):
        start, end = found.span()
        before, after = text[max(start - 1, 0) : start], text[end : end + 2]
        if typed[places[end - 1]] in "\r\n" and is_wrapped(before, after):
            is_latin = (before + after[0]).isascii()
            yield Edit(start, end, " " if is_latin else "")


def _moved(ruby: Ruby, places: Sequence[int]) -> Ruby:
    """A ruby of the typed text as one of the plain text, with its reading in plain hiragana."""
    start = bisect.bisect_right(places, ruby.start) - 1
    end = bisect.bisect_right(places, ruby.end - 1)
    reading = edited(ruby.reading, repeat_edits(ruby.reading)).text
    return Ruby(start, end, kana.hiragana(_NO_SOUND.sub("", reading)))
