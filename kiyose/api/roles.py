"""The roles of one sentence's phrases. They are found when first asked for, and worded later."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

from kiyose.api.stages import Stages
from kiyose.api.syntax import Structure
from kiyose.messages import message, translated
from kiyose.roles.analysis import Found, Role, find_roles
from kiyose.sentence.predicates.finder import Predicate
from kiyose.sentence.records import Part, ParticleUse
from kiyose.syntax.profile import profiles

_HAS_NO_ROLE_OF_ITS_OWN = ("", "Modifier", "Quotation", "Subordinate")
"""The relations of a noun that is a predicate, or that describes another noun."""


class SentenceRoles:
    """Those in the best reading of a `structure`, whose phrases have these `predicates`."""

    def __init__(
        self, stages: Stages, structure: Structure, predicates: Sequence[Predicate | None]
    ) -> None:
        grammar = stages.engines.grammar
        self._lexicon, self._reading = grammar.lexicon, structure.best
        self._phrases = profiles(structure.original_phrases)
        self._found = [each and Found(each.derivation, each.start, each.end) for each in predicates]
        arcs = self._reading.heads, self._reading.relations
        self.own, self.relative = find_roles(
            grammar, self._phrases, arcs, self._found, stages.words
        )

    def of(self, index: int) -> Role | None:
        may_borrow = self._reading.relations[index] in _HAS_NO_ROLE_OF_ITS_OWN
        return self.own[index] or (self.relative[index] if may_borrow else None)

    @cached_property
    def _covering(self) -> list[Found | None]:
        """For each phrase, the last predicate to start in it or before it."""
        covering: list[Found | None] = []
        for found in self._found:
            covering.append(found or (covering[-1] if covering else None))
        return covering

    def _on_arc(self, index: int) -> str:
        """The arc from a relative clause says what its noun is to it."""
        from kiyose.roles.wording import on_arc

        head = self._reading.heads[index]
        is_relative = head is not None and self._reading.relations[index] == "Relative"
        role = self.relative[head] if head and is_relative else self.own[index]
        return on_arc(role) if role else ""

    def part(self, index: int, lang: str) -> Part:
        """All that is said of a phrase's part in the sentence."""
        from kiyose.roles.particles import particle_uses
        from kiyose.roles.wording import in_plain_words

        own, relative, role = self.own[index], self.relative[index], self.of(index)
        says = [in_plain_words(self._lexicon, own)] if own and own.argument.index == index else []
        if relative:
            wording = in_plain_words(self._lexicon, relative)
            says.append(message("roles.in-clause", clause=relative.predicate.text, says=wording))
        facts = own, self._reading.relations[index], self._covering[index]
        uses = particle_uses(self._lexicon, self._phrases, index, facts)
        return Part(
            role.name if role else None,
            translated(self._on_arc(index), lang),
            [translated(each, lang) for each in says],
            [ParticleUse(use.text, use.start, translated(use.says, lang)) for use in uses],
        )
