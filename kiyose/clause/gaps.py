"""Finding whether a form is one that the language lacks, by lexicon/gaps.tsv."""

from __future__ import annotations

from kiyose.clause.derivation import Derivation
from kiyose.clause.patterns import end_of_run
from kiyose.lexicon import Lexicon
from kiyose.lexicon.usage import Gap


def gap_of(lexicon: Lexicon, form: Derivation) -> Gap | None:
    """The first row that says that this form is wrong or odd, if one does."""
    entries = [shape.entry for shape in form.shapes]
    start = form.stem_at + 1
    if start < len(entries) and entries[start].category == "Light" and not entries[start].tags:
        start += 1  # A する-noun lacks what its する would.
    kinds = {*form.stem.traits, *entries[start - 1].kinds, f"-{form.stem.sounds[-1:]}"}
    for gap in lexicon.usage.gaps:
        chains = () if gap.words.isdisjoint(kinds) else gap.chains
        if any(end_of_run(chain, entries, start) is not None for chain in chains):
            return gap
    return None
