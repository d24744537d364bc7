"""A derivation as a learner would say it: a chain of plain names, and the name of the form.

食べさせられた is 食べる → causative → passive → past: the causative-passive form, plain past.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from kiyose.clause.derivation import Derivation
from kiyose.clause.description import Link
from kiyose.clause.patterns import SET_PHRASE, NamedPattern
from kiyose.lexicon import Stem, Suffix
from kiyose.lexicon.names import FormName, Request, names
from kiyose.messages import Message, joined, message, translated

_POLITE, _NEGATIVE = "POL", "NEG"
_NAMES_A_FORM = frozenset({"GER", "INF", "ADV"})
"""These end a form of their own, and elsewhere only join: the て of ている."""
_JOINING = _NAMES_A_FORM | {"ATTR", "DAT", "QUOT", "LNK", "NPST", "COP"}


class _Unit(NamedTuple):
    """The morphemes from `first` to `last` that are named together: one, or a `pattern`."""

    first: int
    last: int
    pattern: NamedPattern | None = None


def _units(derivation: Derivation) -> list[_Unit]:
    """Patterns may overlap. A morpheme that two share goes with the first."""
    at, units = 0, []
    for pattern in derivation.patterns:
        units += [_Unit(each, each) for each in range(at, pattern.first)]
        units.append(_Unit(max(at, pattern.first), pattern.last, pattern))
        at = pattern.last + 1
    return units + [_Unit(each, each) for each in range(at, len(derivation.shapes))]


def _telling_tags(derivation: Derivation, at: int) -> list[str]:
    """The tags of a morpheme, less those that only join it to what follows."""
    entry, following = derivation.shapes[at].entry, derivation.shapes[at + 1 :]
    if not entry.tags:
        return []
    ends_the_form = all(shape.entry.category == "Prt" for shape in following)
    tags = [tag for tag in entry.tags if tag not in _JOINING]
    if entry.tags[:1] == ("COP",) and tags == ["TOP"] and not ends_the_form:
        return []  # では is how the copula leads to a negative.
    last = entry.tags[-1]
    if (ends_the_form and last in _NAMES_A_FORM) or (not following and last == "ATTR"):
        is_te_form = isinstance(entry, Suffix) and "GER" in entry.senses(frozenset())
        tags.append("GER" if is_te_form else last)
    return tags


def _added_tags(derivation: Derivation, unit: _Unit) -> list[str]:
    """What a pattern has inside it and its name lacks: なければなりません is polite, and the ない
    of ことがない makes a negative of ことがある.
    """
    pattern, shapes = unit.pattern, derivation.shapes[unit.first : unit.last + 1]
    if pattern is None or pattern.level == SET_PHRASE:
        return []
    is_polite = any(_POLITE in shape.entry.tags for shape in shapes)
    is_made_polite = is_polite and not pattern.is_polite
    is_denied = "after" in pattern.negative and _NEGATIVE in shapes[-1].entry.tags
    return [_POLITE] * is_made_polite + [_NEGATIVE] * is_denied


def _follows_naide(derivation: Derivation, unit: _Unit) -> bool:
    """Whether the て of a pattern's name is ないで here: 言わないでほしい."""
    may_follow = unit.pattern is not None and "before" in unit.pattern.negative
    return may_follow and _NEGATIVE in derivation.shapes[unit.first].entry.tags


def _senses(derivation: Derivation, at: int) -> list[str]:
    """What else a suffix may mean. Only context tells 食べられる's passive from its potential."""
    if not derivation.stem_at < at < len(derivation.shapes):
        return []
    host, entry = (shape.entry for shape in derivation.shapes[at - 1 : at + 1])
    is_after_verb = isinstance(host, Stem) or (host.word_class.category and "CAUS" not in host.tags)
    senses = entry.senses(host.kinds) if is_after_verb and isinstance(entry, Suffix) else []
    return [tag for tag in reversed(senses) if tag not in _JOINING and tag in names().tags]


def _or(first: Message, others: Sequence[Message]) -> Message:
    return message("plain.or", first=first, others=joined(others)) if others else first


def _goes_by_its_meaning(suffix: Suffix, tags: Sequence[str]) -> bool:
    """And not by its tags. まい is more than a negative volitional, so it does too."""
    are_terms = all(tag in names().tags and names().tags[tag].is_term for tag in tags)
    is_fused_ending = len(tags) > 1 and suffix.category == "GVSfx" and not names().split(tags)[1]
    return not suffix.tags or not are_terms or is_fused_ending


def _names_of(derivation: Derivation, at: int) -> list[Message]:
    """What one morpheme adds to the chain."""
    entry, tags = derivation.shapes[at].entry, _telling_tags(derivation, at)
    if isinstance(entry, Suffix):
        if entry.category == "Pfx" and any("prefixed" in s.marks for s in derivation.suffixes):
            return []  # It is part of the honorific that follows.
        if entry.category == "Light" and not tags:
            return []
        if _goes_by_its_meaning(entry, tags):
            meaning = entry.en or ".".join(tags) or entry.form  # A user's row may give none.
            return [Message(meaning, entry.ja or meaning)]
    if not tags:
        return []
    others = [names().tags[tag].name for tag in _senses(derivation, at)]
    return [_or(names().tags[tag].name, others) for tag in tags if tag in names().tags]


def _link_for(tag: str, lang: str) -> Link:
    return Link(translated(names().tags[tag].name, lang))


def _links(derivation: Derivation, lang: str) -> Iterator[Link]:
    for unit in _units(derivation):
        if unit.pattern is None:
            yield from (Link(translated(name, lang)) for name in _names_of(derivation, unit.first))
        elif unit.pattern.name != derivation.headword:  # すみません is its own dictionary form.
            if _follows_naide(derivation, unit):
                yield _link_for(_NEGATIVE, lang)
            yield Link(getattr(unit.pattern, lang), unit.pattern.name)
        for tag in _added_tags(derivation, unit):
            yield _link_for(tag, lang)


def chain(derivation: Derivation, lang: str) -> list[Link]:
    """What is added to the dictionary form, in order. A pattern is one link."""
    polite = _link_for(_POLITE, lang)
    links = list(_links(derivation, lang))
    is_said = any(pattern.is_polite for pattern in derivation.patterns)
    first_polite = links.index(polite) if polite in links and not is_said else None
    # ませんでした is polite twice, and 〜でしょう needs no telling.
    return [link for n, link in enumerate(links) if link != polite or n == first_polite]


def _items(derivation: Derivation, at: int) -> list[str]:
    own_item = names().item_of_suffix.get(derivation.shapes[at].entry.form)
    return [own_item] if own_item else _telling_tags(derivation, at)


def _request(derivation: Derivation, end: int) -> list[str]:
    """The first `end` morphemes, as the request that would make them.

    A pattern is one item, so the ない of なければならない makes no negative form.
    """
    request = []
    for unit in _units(derivation):
        places = range(unit.first, min(unit.last + 1, end))
        items = [item for at in places for item in _items(derivation, at)]
        is_derived_form = len(places) <= 2 and names().derived(tuple(items))
        is_an_ending = len(places) == 1 and items and names().inflections.issuperset(items)
        if unit.pattern and places and not is_derived_form and not is_an_ending:
            items = [unit.pattern.name, *_added_tags(derivation, unit)]
        request += items
    return request


def _derived_name(derivation: Derivation, before: Request) -> Message | None:
    derived = names().derived(before)
    if derived is None:
        return None
    senses = _senses(derivation, derivation.stem_at + 1) if len(before) == 1 else []
    also = filter(None, (names().derived((tag,)) for tag in senses))
    return _or(derived.name, [form.name for form in also])


def _name(derivation: Derivation, before: Request, ending: FormName, reading: str) -> Message:
    """causative form, plain past; or plain past (ta-form), if the `reading` ends so."""
    if derived := _derived_name(derivation, before):
        with_ending = message("plain.derived-form", derived=derived, ending=ending.name)
        return with_ending if ending.request else derived
    is_bare = not before and not derivation.prefix and derivation.stem.category != "QNoun"
    if reading.endswith(ending.if_ends) if ending.request else is_bare:
        return message("plain.nicknamed", name=ending.name, nickname=ending.nickname)
    return ending.name


def form_name(derivation: Derivation) -> Message | None:
    """The textbook's name for the form, if it has one. Particles after it are added as they are."""
    if derivation.register not in ("standard", "colloquial"):
        return None
    end = len(derivation.shapes)
    while derivation.shapes[end - 1].entry.category == "Prt":
        end -= 1
    before, ending = names().split(_request(derivation, end))
    is_non_past = "NPST" in derivation.shapes[end - 1].entry.tags
    is_a_whole = any(each.last >= end or each.level == SET_PHRASE for each in derivation.patterns)
    if ending is None or is_a_whole or not (ending.request or is_non_past):
        return None
    if not names().inflections.isdisjoint(before):  # 書いたんです is no non-past, though です is.
        return None
    if end == len(derivation.shapes):
        return _name(derivation, before, ending, derivation.reading)
    particles = "".join(morpheme.kana for morpheme in derivation.morphemes[end:])
    name = _name(derivation, before, ending, derivation.reading.removesuffix(particles))
    return message("plain.with-particles", name=name, particles=particles)


def chain_names(derivation: Derivation) -> list[Message]:
    """The links of the chain in both languages, a pattern by its own name."""
    in_both = zip(chain(derivation, "en"), chain(derivation, "ja"), strict=True)
    return [Message(en.pattern or en.name, ja.pattern or ja.name) for en, ja in in_both]


def in_a_row(links: Sequence[Message], between: str) -> Message:
    return Message(between.join(links), between.join(link.ja for link in links))


def plain_fields(derivation: Derivation, lang: str = "en") -> dict[str, object]:
    """The chain and the name of the form, as fields of the JSON format."""
    name = form_name(derivation)
    return {
        "chain": [link.name for link in chain(derivation, lang)],
        "form_name": translated(name, lang) if name else None,
    }
