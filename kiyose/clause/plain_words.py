"""A derivation as a learner would say it: a chain of plain names, and the name of the form.

食べさせられた is 食べる → causative → passive → past: the causative-passive form, plain past.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from kiyose.clause.derivation import Derivation
from kiyose.clause.description import Link
from kiyose.lexicon import Suffix
from kiyose.lexicon.names import FormName, names
from kiyose.messages import Message, joined, message, translated

_JOINING = frozenset({"GER", "INF", "ADV", "ATTR", "DAT", "QUOT", "LNK", "NPST", "COP"})
"""Tags that say nothing to a learner when something follows them: the て of ている."""


def _patterns(derivation: Derivation) -> Sequence[Any]:
    return getattr(derivation, "patterns", ())


def _telling_tags(derivation: Derivation, at: int) -> list[str]:
    """The tags of a morpheme, less those that only join it to what follows."""
    entry, following = derivation.shapes[at].entry, derivation.shapes[at + 1 :]
    ends_the_form = all(shape.entry.category == "Prt" for shape in following)
    tags = [tag for tag in entry.tags if tag not in _JOINING]
    if entry.tags[:1] == ("COP",) and tags == ["TOP"] and not ends_the_form:
        return []  # では is how the copula leads to a negative.
    last = entry.tags[-1] if entry.tags else ""
    if ends_the_form and last in _JOINING - {"NPST", "COP"}:
        is_te_form = isinstance(entry, Suffix) and "GER" in entry.senses(frozenset())
        tags.append("GER" if is_te_form else last)
    return tags


def _senses(derivation: Derivation, at: int) -> tuple[str, ...]:
    """What else a suffix may mean. Only context tells 食べられる's passive from its potential."""
    return derivation.morphemes[at].senses if at == derivation.stem_at + 1 else ()


def _is_term(tag: str) -> bool:
    return tag in names().tags and names().tags[tag].is_term


def _or(first: Message, others: Sequence[Message]) -> Message:
    return message("plain.or", first=first, others=joined(others))


def _names_of(derivation: Derivation, at: int) -> list[Message]:
    """What one morpheme adds to the chain."""
    entry, tags = derivation.shapes[at].entry, _telling_tags(derivation, at)
    if isinstance(entry, Suffix):
        is_light_verb = entry.category == "Light" and not tags
        if is_light_verb or entry.category == "Pfx" and _is_part_of_keigo(derivation):
            return []
        has_own_meaning = not entry.tags or not all(map(_is_term, tags))
        is_fused_ending = len(tags) > 1 and entry.category == "GVSfx" and not names().split(tags)[1]
        if has_own_meaning or is_fused_ending:  # まい is more than a negative volitional.
            return [Message(entry.en, entry.ja or entry.en)] if entry.en else []
    meanings = [names().tags[tag].name for tag in tags if tag in names().tags]
    others = [names().tags[tag].name for tag in _senses(derivation, at) if tag not in tags]
    if meanings and others:
        return [_or(meanings[0], others[::-1])]
    return meanings


def _is_part_of_keigo(derivation: Derivation) -> bool:
    return any("prefixed" in suffix.marks for suffix in derivation.suffixes)


def _links(derivation: Derivation) -> Iterator[tuple[Message, int, Any]]:
    pattern_at = {
        at: pattern
        for pattern in _patterns(derivation)
        for at in range(pattern.first, pattern.last + 1)
    }
    for at in range(len(derivation.shapes)):
        pattern = pattern_at.get(at)
        if pattern is None:
            yield from ((name, at, None) for name in _names_of(derivation, at))
        elif at == pattern.last:
            yield Message(pattern.en, pattern.ja), at, pattern
            inside = derivation.shapes[pattern.first : at + 1]
            if any("POL" in shape.entry.tags for shape in inside):
                yield names().tags["POL"].name, at, None


def chain(derivation: Derivation, lang: str) -> list[Link]:
    """What is added to the dictionary form, in order. A pattern is one link."""
    links: list[Link] = []
    for name, at, pattern in _links(derivation):
        link = Link(translated(name, lang), at, pattern.name if pattern else "")
        is_polite_again = name == names().tags["POL"].name and any(
            earlier.name == link.name for earlier in links
        )
        if not is_polite_again:  # ませんでした says it twice.
            links.append(link)
    return links


def _request(derivation: Derivation, end: int) -> list[str]:
    """The first `end` morphemes, as the request that would make them."""
    request = []
    for at, shape in enumerate(derivation.shapes[:end]):
        own_item = names().item_of_suffix.get(shape.entry.form)
        request += [own_item] if own_item else _telling_tags(derivation, at)
    return request


def _with_nickname(ending: FormName, word: str, is_bare: bool) -> Message:
    """plain past (ta-form). Only a word with nothing added is in its dictionary form."""
    deserves_it = word.endswith(ending.if_ends) if ending.request else is_bare
    if not deserves_it:
        return ending.name
    return message("plain.nicknamed", name=ending.name, nickname=ending.nickname)


def _derived_name(derivation: Derivation, before: tuple[str, ...]) -> Message | None:
    derived = names().derived(before)
    if derived is None:
        return None
    also = [names().derived((tag,)) for tag in _senses(derivation, derivation.stem_at + 1)]
    others = [form.name for form in also if form]
    return _or(derived.name, others) if others and len(before) == 1 else derived.name


def form_name(derivation: Derivation) -> Message | None:
    """The textbook's name for the form, if it has one. Particles after it are added as they are."""
    if derivation.register not in ("standard", "colloquial"):
        return None
    end = len(derivation.shapes)
    while derivation.shapes[end - 1].entry.category == "Prt":
        end -= 1
    last = derivation.shapes[end - 1].entry
    before, ending = names().split(_request(derivation, end))
    if ending is None or (not ending.request and "NPST" not in last.tags):
        return None
    particles = "".join(morpheme.text for morpheme in derivation.morphemes[end:])
    derived = _derived_name(derivation, before)
    if derived is None:
        is_bare = not before and derivation.stem.category != "QNoun" and not derivation.prefix
        name = _with_nickname(ending, _kana(derivation, end), is_bare)
    elif ending.request:
        name = message("plain.derived-form", derived=derived, ending=ending.name)
    else:
        name = derived
    return message("plain.with-particles", name=name, particles=particles) if particles else name


def _kana(derivation: Derivation, end: int) -> str:
    """The first `end` morphemes in hiragana."""
    particles = "".join(morpheme.kana for morpheme in derivation.morphemes[end:])
    return derivation.reading.removesuffix(particles)


def plain_fields(derivation: Derivation, lang: str = "en") -> dict[str, object]:
    """The chain and the name of the form, as fields of the JSON format."""
    name = form_name(derivation)
    return {
        "chain": [link.name for link in chain(derivation, lang)],
        "form_name": translated(name, lang) if name else None,
    }
