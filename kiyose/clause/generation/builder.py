"""Building a form one suffix at a time, with only the legal next ones on offer."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from kiyose import limits
from kiyose.clause.derivation import Derivation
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
    return f"{suffix.form} {'.'.join(suffix.tags)}".rstrip()


class Builder:
    """A stem with the suffixes that `names` choose. Raises NoForm if one of them is not on offer in its turn."""

    def __init__(self, grammar: ClauseGrammar, stem: Stem, names: Sequence[str]) -> None:
        if len(names) > limits.TAGS:
            raise LimitError.past(
                message("clause.the-form"), limits.TAGS, message("clause.suffixes")
            )
        self._search, self._is_full = ChainSearch(grammar), len(names) == limits.TAGS
        self._suffixes = [
            suffix for suffix in grammar.lexicon.in_clauses if suffix.category != "Pfx"
        ]
        self._draft = self._search.begin(stem)
        self.chosen: list[Suffix] = []
        for name in names:
            found = next(self._longer(self._draft, name), None)
            if found is None:
                said = message("clause.cannot-follow", name=name, form=spell(self._draft.shapes))
                raise NoForm("order", said, name)
            self.chosen.append(found[0])
            self._draft = found[1]

    def _longer(self, draft: Draft, name: str = "") -> Iterator[tuple[Suffix, Draft]]:
        kinds = draft.shapes[-1].entry.kinds
        for suffix in self._suffixes:
            if not suffix.after.isdisjoint(kinds) and name in ("", _name(suffix)):
                yield from ((suffix, longer) for longer in self._search.extend(draft, suffix))

    def _whole(self, draft: Draft, steps: int) -> Derivation | None:
        """The draft as a clause, with the non-past ending or with up to `steps` more suffixes if it needs them."""
        for finished in self._search.finish(draft):
            if not finished.state.owes and (derivation := self._search.derivation(finished.shapes)):
                return derivation
        wholes = (
            (self._whole(longer, steps - 1) for _, longer in self._longer(draft)) if steps else ()
        )
        return next(filter(None, wholes), None)

    @property
    def derivation(self) -> Derivation | None:
        """The form so far, if it can end here."""
        return self._whole(self._draft, 0)

    def offers(self) -> list[Offer]:
        """The suffixes that may come next and can lead to a whole clause, in the lexicon's order."""
        found: dict[str, Offer] = {}
        for suffix, longer in () if self._is_full else self._longer(self._draft):
            if _name(suffix) not in found and (whole := self._whole(longer, _MOST_STEPS_TO_AN_END)):
                found[_name(suffix)] = Offer(suffix, _name(suffix), whole.text)
        return list(found.values())
