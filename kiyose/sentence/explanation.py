"""Why two or three morphemes may or may not connect."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from kiyose.clause.generation.chains import ChainSearch
from kiyose.clause.grammar import ClauseGrammar
from kiyose.errors import UsageError
from kiyose.files import read_lines
from kiyose.lexicon import Entry, Suffix
from kiyose.lexicon.vocabulary import widened
from kiyose.messages import Message, joined, message
from kiyose.sentence.connection.rules import END, START, Side
from kiyose.sentence.lattice.morphs import Morph
from kiyose.sentence.lattice.word_table import StemRow, read_row
from kiyose.sentence.model import Model
from kiyose.tables import unknown

_LONGEST_ENDING = 2
"""How many kana of a dictionary form a stem may lack: the する of 愛する."""


class Explanation(NamedTuple):
    """Whether the morphemes that `names` stand for connect, and the rules that say so."""

    names: tuple[str, ...]
    allowed: bool
    reasons: list[str]
    by_three_terms: bool = False


class _Meaning(NamedTuple):
    """One thing that a name may mean. An attribute on its own has only the sides that it names."""

    name: str
    left: Side | None
    right: Side | None
    morph: Morph | None = None

    @property
    def is_middle(self) -> bool:
        """Whether it is the twin that stands in the middle of a three-term rule."""
        return self.right is not None and self.right.triple >= 0


class Explainer:
    def __init__(self, grammar: ClauseGrammar, model: Model) -> None:
        self._grammar, self._model = grammar, model
        self._inventory, self._labels = model.dictionary.inventory, model.dictionary.labels
        self._connections = self._inventory.connections
        self._lines = read_lines(self._connections.path)

    def explain(self, names: Sequence[str]) -> list[Explanation]:
        """An explanation for each thing that the names may mean, those that connect first."""
        firsts, *others = map(self._meanings, names)
        best: dict[tuple[str, ...], Explanation] = {}
        for first in firsts:
            so_far = Explanation((first.name,), True, [])
            for found in () if first.is_middle else self._chains(so_far, first, others):
                best[found.names] = max(best.get(found.names, found), found, key=_how_telling)
        if not best:
            return [Explanation(tuple(names), False, [message("connection.no-stem")])]
        return sorted(best.values(), key=lambda found: not found.allowed)

    def _chains(
        self, so_far: Explanation, last: _Meaning, others: Sequence[list[_Meaning]]
    ) -> Iterator[Explanation]:
        if not others:
            if not last.is_middle:
                yield so_far
            return
        for meaning in others[0]:
            if _can_meet(last, meaning):
                allowed, reasons = self._pair(last, meaning)
                longer = Explanation(
                    names=(*so_far.names, meaning.name),
                    allowed=so_far.allowed and allowed,
                    reasons=so_far.reasons + reasons,
                    by_three_terms=so_far.by_three_terms or meaning.is_middle,
                )
                yield from self._chains(longer, meaning, others[1:])

    def _meanings(self, name: str) -> list[_Meaning]:
        lefts, rights = [*self._connections.lefts, END], [*self._connections.rights, START]
        if name in lefts or name in rights:
            left, right = (Side(name) if name in names else None for names in (lefts, rights))
            return [_Meaning(name, left, right)]
        forms = self._grammar.lexicon.by_form
        name = name if name in forms else widened(name)
        texts = [name[: len(name) - cut] for cut in range(min(_LONGEST_ENDING, len(name)) + 1)]
        listed = [morph for text in texts for morph in self._inventory.listed(text)]
        found: dict[tuple[object, ...], _Meaning] = {}
        for morph in (*listed, *self._inventory.suffixes.morphs):
            label = self._labels.of(morph.text, morph.labels[0])
            if name in (label.lemma, label.features.get("_citation")):
                shown = " ".join(
                    filter(None, [label.lemma, ".".join(label.tags), f"({label.pos})"])
                )
                meaning = _Meaning(shown, morph.left, morph.right, morph)
                found.setdefault(
                    (shown, morph.left, morph.right, bool(morph.continuation)), meaning
                )
        if not found:
            kind = message("connection.morpheme")
            raise UsageError(unknown(kind, name, [*lefts, *rights, *forms]))
        return list(found.values())

    def _pair(self, first: _Meaning, second: _Meaning) -> tuple[bool, list[str]]:
        assert first.right and second.left
        verdict = self._connections.verdict(first.right, second.left)
        reasons = [f"connection.cfg:{n}: {self._lines[n - 1].strip()}" for n in verdict.lines]
        reasons = reasons or [message("connection.no-rule")]
        allowed = verdict.probability > 0
        if allowed and second.left.bound and first.morph and second.morph:
            suffix = self._entry(second.morph)
            assert isinstance(suffix, Suffix)
            allowed, reason = self._by_sounds(self._entry(first.morph), suffix)
            reasons.append(reason)
        if allowed:
            lefts, rights = self._model.numberings
            cost = self._model.connection(rights(first.right), lefts(second.left))
            key = "connection.cost-across" if verdict.boundary else "connection.cost"
            reasons.append(message(key, probability=verdict.probability, cost=cost))
        return allowed, reasons

    def _entry(self, morph: Morph) -> Entry:
        """The lexicon's stem or suffix that a morph spells."""
        key, lexicon = morph.labels[0], self._grammar.lexicon
        place = self._labels.of(morph.text, key).suffix
        if place is not None:
            return lexicon.suffixes[place]
        row = read_row(self._inventory.rows(morph.text)[~key])
        assert isinstance(row, StemRow)
        return lexicon.stem(row.record)

    def _by_sounds(self, host: Entry, suffix: Suffix) -> tuple[bool, Message]:
        """Whether the suffix fits the stem, by the clause grammar's advice."""
        search = ChainSearch(self._grammar)
        draft = next(search.extend(search.begin(host), suffix, remaining=1), None)
        if draft is None and search.obstacle:
            _, fault, left, right = search.obstacle
            reason = Message(fault.said("en", left, right), fault.said("ja", left, right))
            return False, message("connection.named", name=fault.advice, reason=reason)

        def filled(text: str) -> str:
            return text.replace("{left}", host.form).replace("{right}", suffix.form)

        junction = draft and self._grammar.sounds.junction(*draft.shapes[-2:])
        reasons = []
        for rule in junction.rules if junction else ():
            reason = Message(filled(rule.says["en"]), filled(rule.says["ja"]))
            reasons.append(message("connection.named", name=rule.name, reason=reason))
        return True, joined(reasons, "semicolon") if reasons else message("connection.no-change")


def _can_meet(first: _Meaning, second: _Meaning) -> bool:
    """A bound suffix meets only a stem that waits for one. Such a stem may be asked about any."""
    if not first.right or not second.left:
        return False
    if first.morph is None or first.is_middle:
        return True
    if second.left.bound:
        return bool(first.morph.continuation)
    return not first.morph.continuation or "stem" in first.right.attribute


def _how_telling(found: Explanation) -> tuple[bool, bool, int]:
    return found.allowed, found.allowed and found.by_three_terms, len(found.reasons)
