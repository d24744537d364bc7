"""Deciding by the rules whether one morpheme may follow another."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from typing import NamedTuple

from kiyose.files import StrPath
from kiyose.sentence.connection.rules import Link, Rules, Side, Term, Triple

Procedure = Callable[[Side, Side], bool]


class Verdict(NamedTuple):
    """Whether two sides connect. `lines` are the rules that say so; a `boundary` ends a phrase."""

    probability: float
    lines: tuple[int, ...] = ()
    boundary: bool = False


class ConnectionGrammar:
    """The rules of a file, over these `attributes`, with the `procedures` that they may call.

    `words` are those that some rule names.
    """

    def __init__(
        self, path: StrPath, attributes: Collection[str], procedures: Mapping[str, Procedure]
    ) -> None:
        self.path, self._procedures = path, procedures
        self._rules = Rules(path, attributes, procedures)
        # An exception, which is a rule that names a word, wins over a general rule.
        self._links = sorted(self._rules.links, key=lambda x: not (x.left.word or x.right.word))
        self._links_by_left: dict[Side, list[Link]] = {}
        self._across: dict[tuple[str, Side], Verdict | None] = {}
        self.words = {term.word for term in self._rules.terms() if term.word}

    def verdict(self, left: Side, right: Side) -> Verdict:
        """Whether the morpheme that ends in `left` may be followed by one that starts `right`."""
        if left.triple >= 0:
            triple = self._rules.triples[left.triple]
            fitting = (term for term in triple.lasts if self._may_end(triple, term, right))
            return Verdict(next((term.probability for term in fitting), 0.0), (triple.line,))
        if right.triple >= 0:
            triple = self._rules.triples[right.triple]
            if not any(term.fits(left) for term in triple.firsts):
                return Verdict(0.0, (triple.line,))
        return self._by_links(left, right) or Verdict(0.0)

    def _may_end(self, triple: Triple, term: Term, last: Side) -> bool:
        """A procedure in the last term is asked about the first term, across the middle one."""
        if last.bound or not term.fits(last):
            return False
        firsts = (Side(attribute) for first in triple.firsts for attribute in first.attributes)
        return not term.procedure or any(self._procedures[term.procedure](a, last) for a in firsts)

    def triples_around(self, left: Side) -> list[int]:
        """The three-term rules that have the morpheme with this left side in the middle."""
        triples = enumerate(self._rules.triples)
        return [n for n, triple in triples if any(term.fits(left) for term in triple.middles)]

    def _by_links(self, left: Side, right: Side) -> Verdict | None:
        """The verdict of the first rule that fits, directly or across a virtual word."""
        may_cross = not right.bound and left.attribute[0] != "<"
        for link in self._links_after(left):
            term = link.right
            if term.fits(right) and self._procedures_agree(link, left, right):
                probability = link.left.probability * term.probability
                return Verdict(probability, (link.line,), term.boundary)
            for name in term.attributes & self._rules.boundaries if may_cross else ():
                if onward := self._after_boundary(name, right):
                    probability = term.probability * onward.probability
                    return Verdict(probability, (link.line, *onward.lines), boundary=True)
        return None

    def _after_boundary(self, name: str, right: Side) -> Verdict | None:
        if (name, right) not in self._across:
            self._across[name, right] = self._by_links(Side(name), right)
        return self._across[name, right]

    def _links_after(self, left: Side) -> list[Link]:
        if left not in self._links_by_left:
            model = left._replace(attribute=self._rules.same_as.get(left.attribute, left.attribute))
            fitting = [x for x in self._links if x.left.fits(left) or x.left.fits(model)]
            self._links_by_left[left] = fitting
        return self._links_by_left[left]

    def _procedures_agree(self, link: Link, left: Side, right: Side) -> bool:
        names = {link.left.procedure, link.right.procedure} - {""}
        if right.bound and "sounds" not in names:
            return False
        return all(self._procedures[name](left, right) for name in names)
