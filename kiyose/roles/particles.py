"""What each particle of a sentence does, in plain words.

The most particular thing that is known is said: the role that it marks, the pattern that it is part
of, what it does as the suffix of a predicate, and failing those what it does in general.
"""

from __future__ import annotations

import functools
from collections.abc import Iterator, Sequence

from kiyose.files import shipped
from kiyose.lexicon import Lexicon, Suffix
from kiyose.messages import Message, message
from kiyose.roles.analysis import Found, Role
from kiyose.roles.arguments import hides_case, run_after
from kiyose.script import kana
from kiyose.sentence.records import ParticleUse, Token
from kiyose.syntax.profile import Profile
from kiyose.tables import read_table

_DRAWL = "ー〜～~ぁぃぅぇぉ"
_BY_RELATION = {
    ("と", "Conjunct"): "and",
    ("と", "Quotation"): "quotes",
    ("って", "Quotation"): "quotes",
}


@functools.cache
def _uses() -> dict[tuple[str, str], Message]:
    """By particle and kind. The first row of a particle also stands for any other kind."""
    uses: dict[tuple[str, str], Message] = {}
    for row in read_table(shipped("lexicon", "particle-uses.tsv"), ["particles", "en", "ja"]):
        for particle in row["particles"].split():
            for kind in row["kinds"].split() or [""]:
                uses[particle, kind] = Message(row["en"], row["ja"])
    return uses


def in_general(lexicon: Lexicon, particle: str, pos: str) -> Message | None:
    """What a particle does wherever it stands."""
    uses, particle = _uses(), particle.rstrip(_DRAWL)
    if use := uses.get((particle, pos.rpartition(".")[2])) or uses.get((particle, "")):
        return use
    rows = [
        row
        for row in lexicon.suffixes
        if row.category in ("Prt", "Link") and particle in (row.form, _spelt(row))
    ]
    is_final = pos.endswith("final")
    rows.sort(key=lambda row: is_final == row.word_class.name.startswith(("conj", "conc", "must")))
    others = (use for (each, _), use in uses.items() if each == particle)
    return Message(rows[0].en, rows[0].ja) if rows else next(others, None)


def _spelt(suffix: Suffix) -> str:
    return kana.to_kana("".join(suffix.sounds))


def _in_predicate(token: Token, found: Found) -> Message | None:
    """What the clause grammar says of it."""
    derivation, offset = found.derivation, token.start - found.start
    places = [n for n, each in enumerate(derivation.morphemes) if each.start <= offset < each.end]
    if not places:
        return None
    for pattern in derivation.patterns:
        if pattern.first <= places[-1] <= pattern.last:
            meaning = Message(pattern.en, pattern.ja)
            return message("roles.in-pattern", pattern=pattern.name, meaning=meaning)
    entry = derivation.shapes[places[-1]].entry
    return Message(entry.en, entry.ja) if isinstance(entry, Suffix) and entry.ja else None


def _in_phrase(token: Token, role: Role | None, relation: str) -> Message | None:
    if key := _BY_RELATION.get((token.lemma, relation)):
        return message(f"roles.{key}")
    if token.lemma == "の" and relation == "Complement" and token.pos != "particle.case":
        return _uses()["の", "case"]
    marks_case = token.pos == "particle.case" or token.lemma in ("まで", "ほど", "より")
    if role and marks_case and token.lemma != "の":
        return message("roles.marks", role=message(f"roles.{role.name}"))
    return None


def particle_uses(
    lexicon: Lexicon,
    phrases: Sequence[Profile],
    at: int,
    facts: tuple[Role | None, str, Found | None],
) -> Iterator[ParticleUse]:
    """Those of one phrase. `facts` are its role, its relation, and the predicate that covers it."""
    role, relation, found = facts
    run = run_after(phrases, at)
    for token in phrases[at].morphemes:
        if not token.pos.startswith("particle"):
            continue
        is_inside = found is not None and found.start <= token.start < found.end
        as_suffix = _in_predicate(token, found) if found and is_inside else None
        says = None if token.pos == "particle.final" else as_suffix  # The table says more of those.
        if run and not says and not hides_case(token.lemma):
            says = message("roles.in-run", run=run[0])
        says = says or _in_phrase(token, role, relation)
        if says := says or in_general(lexicon, token.lemma, token.pos) or as_suffix:
            yield ParticleUse(token.plain, token.start, says)
