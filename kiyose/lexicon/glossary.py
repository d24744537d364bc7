"""All the forms, tags and patterns that have a name, to list and to search."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from kiyose.lexicon.lexicon import Lexicon
from kiyose.lexicon.names import folded, names
from kiyose.messages import Message, message, translated


class Term(NamedTuple):
    """A form, tag, pattern or set phrase (its `kind`). `key` is what `generate` takes for it.

    `called` is all that it can be found by. Only a pattern has a `level`, which is model-labelled.
    """

    kind: str
    key: str
    name: Message
    example: str
    called: tuple[str, ...]
    level: str = ""

    def to_dict(self, lang: str) -> dict[str, object]:
        return {
            "kind": self.kind,
            "key": self.key,
            "name": translated(self.name, lang),
            "example": self.example,
            "level": self.level or None,
        }


def _forms() -> Iterator[Term]:
    for form in names().forms:
        if form.role == "filler":
            continue
        name = form.name
        if form.nickname:
            name = message("plain.nicknamed", name=name, nickname=form.nickname)
        tags = " ".join(item.partition("|")[0] for item in form.request) or "NPST"
        called = (form.name, form.name.ja, form.nickname, form.nickname.ja, *form.also)
        yield Term("form", tags, name, form.example, tuple(filter(None, called)))


def _tags(lexicon: Lexicon) -> Iterator[Term]:
    for tag in lexicon.tags.values():
        called = (tag.tag, tag.en, tag.ja)
        if plain := names().tags.get(tag.tag):
            called_too = (plain.name, plain.name.ja, *plain.also)
            yield Term("tag", tag.tag, plain.name, plain.example, called + called_too)
        else:
            yield Term("tag", tag.tag, Message(tag.en, tag.ja or tag.en), "", called)


def _patterns(lexicon: Lexicon) -> Iterator[Term]:
    for pattern in sorted(lexicon.patterns, key=lambda each: each.level, reverse=True):
        meaning = Message(pattern.en, pattern.ja)
        called = (pattern.name, pattern.en, pattern.ja, pattern.level)
        yield Term("pattern", pattern.name, meaning, pattern.example, called, pattern.level)


def _set_phrases(lexicon: Lexicon) -> Iterator[Term]:
    for each in lexicon.set_phrases:
        if not each.register:
            called = (each.phrase, each.reading, each.en, each.ja)
            yield Term("set-phrase", each.phrase, Message(each.en, each.ja), "", called)


def glossary(lexicon: Lexicon) -> list[Term]:
    """The forms, the tags, the patterns from the easiest level up, and the set phrases."""
    return [*_forms(), *_tags(lexicon), *_patterns(lexicon), *_set_phrases(lexicon)]


def search(terms: Sequence[Term], query: str) -> list[Term]:
    """The terms that have each word of the query in a name or in their example."""
    words = [folded(word) for word in query.split()]

    def has(term: Term, word: str) -> bool:
        return any(word in folded(text) for text in (*term.called, term.example))

    return [term for term in terms if all(has(term, word) for word in words)]
