"""What learners and textbooks call the tags and the forms, and reading a request in those words.

>>> names().read(["past", "negative", "te-form"], tags={})
['PST', 'NEG', 'GER']
>>> print(names().of_request(["POT", "POL", "PST"]))
potential form, polite past
"""

from __future__ import annotations

import functools
import re
import unicodedata
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from kiyose.files import shipped
from kiyose.lexicon.entries import Tag
from kiyose.messages import Message, message
from kiyose.script import kana
from kiyose.tables import Row, read_table

Request = tuple[str, ...]
"""Tags and suffixes in order. An item such as -(r)eba|-kereba is whichever suffix fits."""

_BETWEEN_WORDS = re.compile(r"[\s.,+、。]+")
_IGNORED_IN_A_NAME = re.compile(r"[\s_'’・〜~-]")
_LONGEST_NAME = 24


class TagName(NamedTuple):
    """A tag in plain words. A `term` names a morpheme better than that morpheme's own meaning."""

    tag: str
    name: Message
    is_term: bool
    also: tuple[str, ...]
    example: str


class FormName(NamedTuple):
    """A row of lexicon/form-names.tsv, whose heading explains the fields."""

    role: str
    drill: str
    for_kinds: frozenset[str]
    not_with: frozenset[str]
    request: Request
    name: Message
    nickname: Message
    if_ends: tuple[str, ...]
    variants: tuple[Request, ...]
    also: tuple[str, ...]
    example: str


def _list(cell: str) -> tuple[str, ...]:
    return tuple(cell.split("; ")) if cell else ()


def _tag_name(row: Row) -> TagName:
    name = Message(row["en"], row["ja"])
    return TagName(row["tag"], name, bool(row["term"]), _list(row["also"]), row["example"])


def _form_name(row: Row) -> FormName:
    return FormName(
        role=row["role"],
        drill=row["drill"],
        for_kinds=frozenset(row["for"].split()),
        not_with=frozenset(row["not with"].split()),
        request=tuple(row["request"].split()),
        name=Message(row["en"], row["ja"]),
        nickname=Message(row["nickname"], row["nickname ja"]),
        if_ends=tuple(row["if ends"].split()),
        variants=tuple(tuple(variant.split()) for variant in _list(row["variants"])),
        also=_list(row["also"]),
        example=row["example"],
    )


def folded(name: str) -> str:
    """What te-form, Te Form and teform share; and テ形 and て形."""
    plain = kana.hiragana(unicodedata.normalize("NFKC", name)).casefold()
    return _IGNORED_IN_A_NAME.sub("", plain)


def words_of(texts: Sequence[str]) -> list[str]:
    text = unicodedata.normalize("NFKC", " ".join(texts))
    return [word for word in _BETWEEN_WORDS.split(text) if word]


def _as_names(word: str, known: Mapping[str, Request]) -> Request | None:
    """What a word asks for, if it is names run together: causative-passive, 否定過去形."""
    joiner, units = ("-", word.split("-")) if word.isascii() else ("", list(word))
    request: Request = ()
    while units:
        length = _longest_name(units, joiner, known)
        if not length:
            return None
        request += known[folded(joiner.join(units[:length]))]
        units = units[length:]
    return request


def _longest_name(units: Sequence[str], joiner: str, known: Collection[str]) -> int:
    """How many of the first words or letters make a name; 0 if none do."""
    lengths = range(min(len(units), _LONGEST_NAME), 0, -1)
    return next((n for n in lengths if folded(joiner.join(units[:n])) in known), 0)


class Names:
    def __init__(self) -> None:
        tag_rows = read_table(shipped("lexicon", "tag-names.tsv"), ["tag"])
        form_rows = read_table(shipped("lexicon", "form-names.tsv"), ["role"])
        self.tags = {row["tag"]: _tag_name(row) for row in tag_rows}
        self.forms = [_form_name(row) for row in form_rows]
        self._endings = {frozenset(f.request): f for f in self.forms if f.role == "ending"}
        self._derived = {form.request: form for form in self.forms if form.role == "derived"}
        self.inflections = frozenset[str]().union(*self._endings)
        """The items of which endings are made."""
        self.item_of_suffix = {
            suffix: item for item in self.inflections if "-" in item for suffix in item.split("|")
        }
        """The suffixes that have a form named after them, as たら has."""

        self._read_before: dict[tuple[Tag, ...], dict[str, Request]] = {}

    def _by_folded_name(self, tags: Mapping[str, Tag]) -> dict[str, Request]:
        key = tuple(tags.values())
        if key not in self._read_before:
            self._read_before[key] = {folded(name): r for name, r in self.requests(tags).items()}
        return self._read_before[key]

    def requests(self, tags: Mapping[str, Tag]) -> dict[str, Request]:
        """Every name, with what it asks for. `tags` are the lexicon's, and may be a user's own."""
        found: dict[str, Request] = {}
        for tag in tags.values():
            found |= dict.fromkeys([tag.en, tag.ja], (tag.tag,))
        for row in self.tags.values():
            found |= dict.fromkeys([row.name, row.name.ja, *row.also], (row.tag,))
        for form in self.forms:
            called = [form.name, form.name.ja, form.nickname, form.nickname.ja, *form.also]
            found |= dict.fromkeys(called, form.request)
        return {str(name): request for name, request in found.items() if name}

    def read(
        self, words: Sequence[str], tags: Mapping[str, Tag], patterns: Collection[str] = ()
    ) -> list[str]:
        """The words, with what each name asks for in its place. The longest name is taken.

        A word among `patterns` is not taken for names run together, as なければならない could be.
        """
        known = self._by_folded_name(tags)
        request: list[str] = []
        while words:
            word, length = words[0], _longest_name(words, " ", known)
            is_suffix = word.startswith("-") or word.endswith("-")
            if is_suffix or (word.upper() in tags and (length < 2 or word.isupper())):
                request.append(word.upper() if word.upper() in tags else word)
                length = 1
            elif length:
                request += known[folded(" ".join(words[:length]))]
            else:
                run_together = None if word in patterns else _as_names(word, known)
                request += [word] if run_together is None else run_together
                length = 1
            words = words[length:]
        return request

    def split(self, request: Sequence[str]) -> tuple[Request, FormName | None]:
        """What comes before a request's ending, and that ending if it has a name."""
        start = len(request)
        while start and request[start - 1] in self.inflections:
            start -= 1
        return tuple(request[:start]), self._endings.get(frozenset(request[start:]))

    def derived(self, request: Request) -> FormName | None:
        return self._derived.get(request)

    def textbook_order(self, request: Sequence[str]) -> Request | None:
        """The items in the order of the form that they name together, if they name one."""
        ending = self._endings.get(self.inflections.intersection(request))
        orders = (start + ending.request for start in ((), *self._derived)) if ending else ()
        return next((order for order in orders if sorted(order) == sorted(request)), None)

    def parts_of(self, request: Sequence[str]) -> list[FormName]:
        """The named forms that a request is made of."""
        before, ending = self.split(request)
        whole = (form for form in self.forms if form.request == tuple(request))
        return list(filter(None, [self.derived(before), ending, *whole]))

    def of_request(self, request: Sequence[str]) -> Message | None:
        """The textbook's name for all that a request asks for, if it has one."""
        for form in self.forms:
            if form.request == tuple(request):
                return form.name
        before, ending = self.split(request)
        derived = self.derived(before)
        if ending and derived:
            return message("plain.derived-form", derived=derived.name, ending=ending.name)
        return ending.name if ending and not before else None


@functools.cache
def names() -> Names:
    return Names()
