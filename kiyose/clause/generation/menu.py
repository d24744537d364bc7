"""Which suffixes and patterns a request may call for."""

from __future__ import annotations

import functools
from collections.abc import Iterator, Sequence

from kiyose.lexicon import Lexicon, Stem, Suffix
from kiyose.lexicon.parts import Parts
from kiyose.lexicon.patterns import Pattern

Request = Sequence[str | Suffix | Pattern]
"""What to express, in order: tags, names of suffixes, particular suffixes, or patterns."""

_PREFIX_OF_TRAIT = {"takes-o": "o-", "takes-go": "go-"}


def _expresses(suffix: Suffix, tag: str) -> bool:
    senses = (sense.partition("@")[0] for sense in suffix.marked("sense:"))
    return tag in suffix.tags or tag in senses


class Menu:
    """`implied` are the suffixes that may come unasked, such as the て of ている.

    `connectors` join a noun-like stem to what follows: の where it may, and otherwise な.
    """

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._free = [suffix for suffix in lexicon.in_clauses if not suffix.is_pattern_word]
        self._everyday = [suffix for suffix in self._free if suffix.is_generated]
        self._by_tag: dict[str, list[Suffix]] = {}
        self.implied = [
            suffix
            for suffix in self._everyday
            if suffix.category != "Pfx"
            and all(lexicon.tags[tag].implied or tag == "POL" for tag in suffix.tags)
        ]
        connectors = (s for s in self._free if s.tags == ("COP", "ATTR") and not s.register)
        self.connectors = sorted(connectors, key=lambda suffix: "genitive" not in suffix.kinds)
        prefixed = (suffix for suffix in self._free if "prefixed" in suffix.marks)
        self._asks_for_prefix = {name for s in prefixed for name in (s, s.form, *s.tags)}

    def suffixes_for(self, tag: str) -> list[Suffix]:
        """Those marked `generate`, or any with the tag if nothing is."""
        if tag not in self._by_tag:
            found = [suffix for suffix in self._everyday if _expresses(suffix, tag)]
            if not found and not self.patterns_for(tag):
                found = [suffix for suffix in self._free if tag in suffix.tags]
            self._by_tag[tag] = found
        return self._by_tag[tag]

    def patterns_for(self, tag: str) -> list[Pattern]:
        return [each for each in self._generated_patterns if tag in each.tags]

    @functools.cached_property
    def _generated_patterns(self) -> list[Pattern]:
        return [pattern for pattern in self._lexicon.patterns if pattern.is_generated]

    def named(self, name: str) -> list[Suffix]:
        """The suffixes of this form or of this class, or the pattern word of this name."""
        lexicon = self._lexicon
        found = lexicon.by_form.get(name) or lexicon.patterns.by_name.get(name)
        found = found or [suffix for suffix in self._free if name in suffix.labels]
        return [suffix for suffix in found if suffix in lexicon.in_clauses]

    def hosts_of(self, wanted: str | Suffix) -> frozenset[str]:
        """What a suffix, or any suffix of this name, may follow."""
        suffixes = [wanted] if isinstance(wanted, Suffix) else self.named(wanted)
        return frozenset[str]().union(*(suffix.after for suffix in suffixes))

    def prefix_for(self, stem: Stem, request: Request) -> Suffix | None:
        """お or ご, if the request may need one. A する-noun gets one only if it is known which."""
        if stem.category not in ("Verb", "Noun") or self._asks_for_prefix.isdisjoint(request):
            return None
        forms = [form for trait, form in _PREFIX_OF_TRAIT.items() if trait in stem.traits]
        forms += ["o-"] if stem.category == "Verb" else []
        return self.named(forms[0])[0] if forms else None

    def _tags_of(self, part: str) -> tuple[str, ...]:
        words = self._lexicon.patterns.by_name.get(part, ())
        return words[0].tags if words and words[0].is_pattern_word else ()

    def _usual_runs(self, runs: Sequence[Parts]) -> list[Parts]:
        """The first run, and the next that differs only in its verb: いい and よい."""
        first = runs[0]
        head = len(first) - 1 - (first[-1:] == ("NEG",))
        twins = [run for run in runs[1:] if run[:head] == first[:head] and len(run) > head]
        if not twins or head < 0:
            return [first]
        further_tags = {*self._tags_of(twins[0][head])} - {*self._tags_of(first[head]), "NEG"}
        return [first] if further_tags else [first, twins[0]]

    def spelt_out(self, runs: Sequence[Parts], then: Request) -> Iterator[Request]:
        """Requests for a pattern with these runs, and `then` more.

        A pattern that is negative anyway takes its NEG from the request, or is given one.
        """
        polite, plain = (then[:1], then[1:]) if list(then[:1]) == ["POL"] else ((), then)
        asks_negative = list(plain[:1]) == ["NEG"]
        rest = plain[asks_negative:]
        usual = self._usual_runs(runs)
        is_negative = [bool(r) and "NEG" in (r[-1], *self._tags_of(r[-1])) for r in usual]
        for run, negative in zip(usual, is_negative, strict=True):
            if not negative:
                yield [*run, *then]
            elif run[-1] == "NEG":
                yield [*run[:-1], *polite, "NEG", *rest]
            elif asks_negative or is_negative[0]:
                yield [*run, *polite, *rest]


@functools.lru_cache(maxsize=24)
def menu_of(lexicon: Lexicon) -> Menu:
    return Menu(lexicon)
