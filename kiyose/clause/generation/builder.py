"""Building a form one suffix at a time, with only the legal next ones on offer."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from kiyose import limits
from kiyose.clause.derivation import Derivation
from kiyose.clause.gaps import gap_of
from kiyose.clause.generation.chains import ChainSearch, Draft, spell
from kiyose.clause.grammar import ClauseGrammar
from kiyose.errors import LimitError, NoForm
from kiyose.lexicon import Stem, Suffix
from kiyose.messages import message

_MOST_STEPS_TO_AN_END = 2


class Offer(NamedTuple):
    """A suffix that may come next, the `name` that chooses it, and the form that it leads to."""

    suffix: Suffix
    name: str
    text: str


def _name(suffix: Suffix) -> str:
    if suffix.is_pattern_word:
        return suffix.name
    return f"{suffix.form} {'.'.join(suffix.tags)}".rstrip()


class Builder:
    """A stem with the suffixes that `names` choose. Raises NoForm if one is not on offer."""

    def __init__(self, grammar: ClauseGrammar, stem: Stem, names: Sequence[str]) -> None:
        if len(names) > limits.TAGS:
            what, unit = message("clause.the-form"), message("clause.suffixes")
            raise LimitError.past(what, limits.TAGS, unit)
        self._lexicon, self._search = grammar.lexicon, ChainSearch(grammar)
        self._is_full = len(names) == limits.TAGS
        self._suffixes = [s for s in grammar.lexicon.in_clauses if s.category != "Pfx"]
        self._draft = self._search.begin(stem)
        self.chosen: list[Suffix] = []
        for name in names:
            for word in grammar.lexicon.patterns.former(name.partition(" ")[0]) or [name]:
                self._add(word)

    def _add(self, name: str) -> None:
        found = next(self._longer(self._draft, name), None)
        if found is None:
            said = message("clause.cannot-follow", name=name, form=spell(self._draft.shapes))
            raise NoForm("order", said, name)
        suffix, self._draft = found
        self.chosen.append(suffix)

    def _longer(self, draft: Draft, name: str = "") -> Iterator[tuple[Suffix, Draft]]:
        kinds = draft.shapes[-1].entry.kinds
        for suffix in self._suffixes:
            if not suffix.after.isdisjoint(kinds) and name in ("", _name(suffix)):
                yield from ((suffix, longer) for longer in self._search.extend(draft, suffix))

    def _whole(self, draft: Draft, steps: int) -> Derivation | None:
        """The draft as a clause: with the non-past ending, or up to `steps` more suffixes."""
        for finished in self._search.finish(draft):
            if finished.state.required or not finished.state.may_end:
                continue
            if derivation := self._search.derivation(finished.shapes):
                gap = gap_of(self._lexicon, derivation)
                return None if gap and gap.is_wrong else derivation
        for _, longer in self._longer(draft) if steps else ():
            is_in_pattern = () not in draft.state.rest
            if whole := self._whole(longer, steps if is_in_pattern else steps - 1):
                return whole
        return None

    @property
    def derivation(self) -> Derivation | None:
        """The form so far, if it can end here."""
        return self._whole(self._draft, 0)

    def offers(self) -> list[Offer]:
        """The suffixes that may come next and can lead to a whole clause, in the lexicon's order.

        The words of a pattern are offered only once it has begun: hundreds could begin one.
        """
        found: dict[str, Offer] = {}
        is_in_pattern = any(self._draft.state.rest)
        for suffix, longer in () if self._is_full else self._longer(self._draft):
            name = _name(suffix)
            begins_pattern = suffix.is_pattern_word and not is_in_pattern
            if name in found or (begins_pattern and not self._begins_everyday_pattern(suffix)):
                continue
            if whole := self._whole(longer, _MOST_STEPS_TO_AN_END):
                found[name] = Offer(suffix, name, whole.text)
        return list(found.values())

    def _begins_everyday_pattern(self, word: Suffix) -> bool:
        patterns = (pattern for pattern in self._lexicon.patterns if pattern.is_generated)
        return any(pattern.runs[0][0] == word.name for pattern in patterns)
