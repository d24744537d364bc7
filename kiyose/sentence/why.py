"""Why two morphemes may or may not connect."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from kiyose.clause.generation.chains import ChainSearch
from kiyose.errors import UsageError
from kiyose.files import read_lines
from kiyose.lexicon import Suffix
from kiyose.lexicon.vocabulary import widened
from kiyose.sentence.analyser import Analyser
from kiyose.sentence.connection import END, START, Side
from kiyose.sentence.pieces import Piece
from kiyose.tables import unknown


class Candidate(NamedTuple):
    """One thing that a name may mean. An attribute on its own has only the sides that it names."""

    label: str
    left: Side | None
    right: Side | None
    piece: Piece | None = None


class Finding(NamedTuple):
    labels: tuple[str, ...]
    allowed: bool
    reasons: list[str]
    by_three_terms: bool = False


def _candidates(analyser: Analyser, name: str) -> list[Candidate]:
    model = analyser.model
    lefts, rights = [*model.connections.lefts, END], [*model.connections.rights, START]
    if name in lefts or name in rights:
        return [
            Candidate(
                name, Side(name) if name in lefts else None, Side(name) if name in rights else None
            )
        ]
    name = widened(name) if name not in analyser.grammar.lexicon.by_form else name
    pieces = [
        piece
        for length in (0, 1, 2)
        if (text := name[: len(name) - length]) or len(name) == 2
        for piece in model.dictionary.pieces(text)
    ]
    pieces += model.workshop.all_suffixes()
    found: dict[tuple[object, ...], Candidate] = {}
    for piece in pieces:
        part = piece.parts[0]
        if len(piece.parts) == 1 and name in (part.lemma, part.attributes.get("_citation")):
            left, right = model.lefts.sides[piece.left], model.rights.sides[piece.right]
            label = " ".join(filter(None, [part.lemma, ".".join(part.tags), f"({part.pos})"]))
            found.setdefault(
                (label, left, right, piece.joint is None), Candidate(label, left, right, piece)
            )
    if not found:
        raise UsageError(
            unknown(
                "word, suffix or attribute",
                name,
                [*lefts, *rights, *analyser.grammar.lexicon.by_form],
            )
        )
    return list(found.values())


def _by_sounds(analyser: Analyser, first: Piece, second: Piece) -> tuple[bool, str]:
    """Whether the suffix fits the stem, by the clause grammar's advice."""
    host, shape = first.parts[0].shape, second.parts[0].shape
    assert host and shape and isinstance(shape.entry, Suffix)
    search = ChainSearch(analyser.grammar)
    joined = next(search.extend(search.begin(host.entry), shape.entry, remaining=1), None)
    if joined is None and search.obstacle:
        _, fault, left, right = search.obstacle
        return False, f"{fault.advice}: {fault.said('en', left, right)}"
    junction = joined and analyser.grammar.sounds.junction(*joined.shapes[-2:])
    says = [f"{rule.name}: {rule.says['en']}" for rule in junction.rules] if junction else []
    return True, "; ".join(says or ["no sound changes"]).replace("{left}", host.entry.form).replace(
        "{right}", shape.entry.form
    )


def _pair(
    analyser: Analyser, first: Candidate, second: Candidate, lines: Sequence[str]
) -> tuple[bool, list[str]] | None:
    model = analyser.model
    if (
        not first.right
        or not second.left
        or (
            first.piece
            and (first.piece.joint is not None) != second.left.bound
            and first.right.triple < 0
            and (second.left.bound or "stem" not in first.right.attribute)
        )
    ):
        return None
    verdict = model.connections.verdict(first.right, second.left)
    reasons = [f"connection.cfg:{line}: {lines[line - 1].strip()}" for line in verdict.lines] or [
        "no rule joins them"
    ]
    allowed = verdict.probability > 0
    if allowed and second.left.bound and first.piece and second.piece:
        allowed, reason = _by_sounds(analyser, first.piece, second.piece)
        reasons.append(reason)
    if allowed:
        cost = model.row(model.rights(first.right))[model.lefts(second.left)]
        reasons.append(
            f"probability {verdict.probability:g}, cost after training {cost:.2f}"
            + ", across a phrase boundary" * verdict.boundary
        )
    return allowed, reasons


def _telling(finding: Finding) -> tuple[bool, bool, int]:
    return finding.allowed, finding.allowed and finding.by_three_terms, len(finding.reasons)


def findings(analyser: Analyser, names: Sequence[str]) -> list[Finding]:
    """For each thing that the two or three names may mean: whether they connect, and by which rules."""
    lines = read_lines(analyser.model.connections.grammar.path)
    meanings = [_candidates(analyser, name) for name in names]

    def chains(
        chain: tuple[Candidate, ...], allowed: bool, reasons: list[str]
    ) -> Iterator[Finding]:
        if len(chain) == len(names):
            if chain[-1].right is None or chain[-1].right.triple < 0:
                middles = any(
                    candidate.right and candidate.right.triple >= 0 for candidate in chain
                )
                yield Finding(
                    tuple(candidate.label for candidate in chain), allowed, reasons, middles
                )
            return
        for following in meanings[len(chain)]:
            if pair := _pair(analyser, chain[-1], following, lines):
                yield from chains((*chain, following), allowed and pair[0], reasons + pair[1])

    best: dict[tuple[str, ...], Finding] = {}
    for first in meanings[0]:
        for finding in (
            chains((first,), True, []) if not first.left or first.left.triple < 0 else ()
        ):
            best[finding.labels] = max(best.get(finding.labels, finding), finding, key=_telling)
    return sorted(best.values(), key=lambda finding: not finding.allowed) or [
        Finding(
            tuple(names), False, ["a suffix needs a stem before it, and these do not give it one"]
        )
    ]
