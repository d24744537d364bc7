r"""The text of an RTF document, as Word, WordPad, TextEdit and LibreOffice write it.

RTF is text with control words (\par) and groups in braces. A group inherits the state of the one
around it, and its first control word may send its text to another destination than the body.

striprtf is not used: it loses text boxes and the kanji under furigana, and keeps deleted text.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from typing import BinaryIO

from kiyose import limits
from kiyose.documents.fields import shown_text
from kiyose.documents.text import DocumentText, damaged, too_large

_TOKEN = re.compile(
    rb"\\(?P<word>[a-zA-Z]{1,32})(?P<number>-?\d{1,10})? ?"
    rb"|\\'(?P<hex>[0-9a-fA-F]{2})|\\(?P<escaped>[\\{}])|(?P<plain>[^\\{}\r\n]+)"
    rb"|\\(?P<symbol>.)|(?P<brace>[{}])|[\r\n]+",
    re.DOTALL,
)
_NOT_THE_TEXT = {
    *("colortbl", "stylesheet", "info", "pict", "objdata", "listtext", "pntext", "nonshppict"),
    *("shprslt", "sp", "nonesttables", "annotation", "xe", "tc", "NeXTGraphic"),
}
"""Destinations that are skipped. So is any that is marked \\* and is not read here."""
_NOTES = {"footnote", *(part + pages for part in ("header", "footer") for pages in ("", *"lrf"))}
_BOXES = {"shptxt", "dptxbxtext"}
_MARKED_BUT_READ = {*_NOTES, *_BOXES, "fldinst", "shpinst", "do", "nesttableprops"}
_ENDS_OF_PARAGRAPHS = {"par", "sect", "\n", "\r"}
_STAND_FOR = {
    **{"line": "\n", "page": "\n", "tab": "\t", "~": "\xa0", "_": "-", "bullet": "•"},
    **{"emdash": "—", "endash": "–", "emspace": "\u2003", "enspace": "\u2002"},
    **{"lquote": "‘", "rquote": "’", "ldblquote": "“", "rdblquote": "”"},
}
_CODE_PAGES = {
    **{0: 1252, 78: 932, 128: 932, 129: 949, 134: 936, 136: 950, 161: 1253, 162: 1254},
    **{163: 1258, 177: 1255, 178: 1256, 186: 1257, 204: 1251, 222: 874, 238: 1250},
}
"""By a font's character set. Any other font has the document's code page."""
_DEEPEST = 1000
_WESTERN, _JAPANESE = 1252, 932
_DOUBLE_BYTE = (_JAPANESE, 936, 949, 950)


@dataclass
class _Field:
    instruction: list[str] = field(default_factory=list)
    result: list[str] = field(default_factory=list)


@dataclass
class _State:
    """`opened` is the destination that this very group opened, which its brace will close."""

    font: int | None = None
    fallback_length: int = 1
    is_double_byte: bool = False
    is_skipped: bool = False
    is_deleted: bool = False
    in_table: bool = False
    in_font_table: bool = False
    field: _Field | None = None
    gathered: list[str] | None = None
    opened: str = ""


class _Reader:
    def __init__(self, text: DocumentText, name: str) -> None:
        self._text, self._file = text, name
        self._state, self._outer = _State(), list[_State]()
        self._code_page, self._default_font = _WESTERN, 0
        self._code_pages: dict[int | None, int] = {}
        self._bytes, self._units = bytearray(), list[str]()  # Letters that are not yet whole.
        self._fallback_left = 0  # \u is followed by bytes for a reader that knows no Unicode.
        self._is_marked = False

    def read(self, data: bytes) -> None:
        at = data.index(b"{")
        while token := _TOKEN.match(data, at):
            at, number = token.end(), int(token["number"] or 1)
            if token["hex"]:
                self._take_bytes(bytes([int(token["hex"], 16)]))
            elif raw := token["plain"] or token["escaped"]:
                self._take_bytes(raw)
            elif token["word"] == b"bin":
                at += max(number, 0)
            elif token["word"] == b"u":
                self._decode_bytes()
                self._units.append(chr(number % 0x10000))
                self._fallback_left = self._state.fallback_length
            elif mark := token["word"] or token["symbol"] or token["brace"]:
                self._decode_bytes()
                self._decode_units()
                self._fallback_left = 0
                self._control(mark.decode("latin-1"), number)
                if not self._outer:
                    return
        raise damaged(self._file)  # It is cut short.

    def _take_bytes(self, raw: bytes) -> None:
        passed = min(self._fallback_left, len(raw))
        self._fallback_left -= passed
        if passed < len(raw) and not self._state.is_skipped:
            self._decode_units()
            self._bytes += raw[passed:]

    def _decode_bytes(self) -> None:
        if self._bytes and not self._state.in_font_table:
            font = self._default_font if self._state.font is None else self._state.font
            code_page = self._code_pages.get(font, self._code_page)
            if self._state.is_double_byte and code_page not in _DOUBLE_BYTE:
                code_page = self._code_page if self._code_page in _DOUBLE_BYTE else _JAPANESE
            try:
                self._add(self._bytes.decode(f"cp{code_page}"))
            except (UnicodeError, LookupError):
                raise damaged(self._file) from None
        self._bytes.clear()

    def _decode_units(self) -> None:
        if self._units:
            in_pairs = "".join(self._units).encode("utf-16-le", "surrogatepass")
            self._add(in_pairs.decode("utf-16-le", "replace").replace("\u2028", "\n"))
            self._units.clear()

    def _add(self, letters: str) -> None:
        state = self._state
        if not (state.is_skipped or state.is_deleted or state.in_font_table):
            (self._text.add if state.gathered is None else state.gathered.append)(letters)

    def _control(self, word: str, number: int) -> None:
        state, is_marked, self._is_marked = self._state, self._is_marked, word == "*"
        if word == "{":
            if len(self._outer) == _DEEPEST:
                raise damaged(self._file)
            self._outer.append(state)
            self._state = replace(state, opened="")
        elif word == "}":
            self._state = self._outer.pop()
            self._close(state)
        elif state.is_skipped:
            return
        elif word in _NOT_THE_TEXT or (is_marked and word not in _MARKED_BUT_READ):
            state.is_skipped = True
        elif word in _STAND_FOR:
            self._add(_STAND_FOR[word])
        else:
            self._open(word)
            self._set_format(word, number)
            self._end_block(word)

    def _open(self, word: str) -> None:
        state = self._state
        if word == "fldinst" and state.field:
            state.gathered = state.field.instruction
        elif word == "field" and not state.opened:
            state.opened, state.field = word, _Field()
            state.gathered = state.field.result
        elif (word in _NOTES or word in _BOXES) and not state.opened:
            state.opened, state.gathered, state.in_table = word, None, False
            self._text.begin_story()

    def _close(self, ended: _State) -> None:
        if ended.opened in _NOTES:
            self._text.end_note()
        elif ended.opened in _BOXES:
            self._text.end_box()
        elif ended.opened and ended.field:
            self._add(shown_text("".join(ended.field.instruction), "".join(ended.field.result)))

    def _set_format(self, word: str, number: int) -> None:
        state = self._state
        if word == "fonttbl":
            state.in_font_table = True
        elif word == "f":
            state.font = number
            state.is_double_byte &= self._code_pages.get(number) in (None, *_DOUBLE_BYTE)
        elif word == "fcharset" and number in _CODE_PAGES:
            self._code_pages[state.font] = _CODE_PAGES[number]
        elif word == "ansicpg":
            self._code_page = number
        elif word == "deff":
            self._default_font = number
        elif word == "uc":
            state.fallback_length = max(number, 0)
        elif word == "deleted":
            state.is_deleted = bool(number)
        elif word == "plain":
            state.font, state.is_deleted, state.is_double_byte = None, False, False
        elif word in ("loch", "hich", "dbch"):
            state.is_double_byte = word == "dbch"
        elif word in ("intbl", "pard"):
            state.in_table = word == "intbl"

    def _end_block(self, word: str) -> None:
        state = self._state
        if word in _ENDS_OF_PARAGRAPHS and not state.is_deleted:
            if state.gathered is None:
                self._text.end_paragraph(state.in_table)
            else:
                state.gathered.append("\n")
        elif word in ("cell", "nestcell"):
            self._text.end_cell()
        elif word in ("row", "nestrow"):
            self._text.end_row()


def read(stream: BinaryIO, name: str, text: DocumentText) -> None:
    """The body with its tables and text boxes, and then notes, headers and footers."""
    data = stream.read(limits.DOCUMENT_BYTES + 1)
    tags = data.count(b"\\") + data.count(b"{")
    if len(data) > limits.DOCUMENT_BYTES or tags > limits.DOCUMENT_TAGS:
        raise too_large(name)
    _Reader(text, name).read(data)
