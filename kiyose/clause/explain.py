"""The derivation of a predicate, one morpheme at a time."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from kiyose.clause.advice import attach
from kiyose.clause.analysis import Analysis
from kiyose.clause.school import school_cut
from kiyose.clause.search import Draft, Search, spell
from kiyose.clause.shapes import Shape, State
from kiyose.errors import UsageError
from kiyose.lexicon import Stem
from kiyose.script.typed import Spelling

_NO_CHANGE = {"en": "no sound changes", "ja": "音の変化なし"}
_LET_THROUGH = {"en": "breaks a rule whose advice is off", "ja": "止めてある advice の規則に反する"}


@dataclass(frozen=True)
class Step:
    """The word so far (`form`), the `morpheme` that made it, the `sound` rule used, and school grammar's cut."""

    form: str
    morpheme: str
    tags: tuple[str, ...]
    meaning: str
    sound: str
    school: str


def _word_so_far(analysis: Analysis, shapes: Sequence[Shape]) -> Sequence[Shape]:
    """The first morphemes as a word of their own: a stem gets its non-past ending."""
    last = shapes[-1]
    unchanged = (*shapes[:-1], Shape(last.entry, last.writing, last.ending, last.onset))
    draft = Draft(unchanged, attach(*map(State, unchanged))._replace(owes="", floor=0.0))
    return next(Search(analysis._grammar).finish(draft), draft).shapes


def steps(analysis: Analysis, lang: str) -> list[Step]:
    if lang not in _NO_CHANGE:
        raise UsageError(f"unknown language {lang!r}; there are: en, ja")
    shapes, result, first = analysis._shapes, [], analysis._at
    for index in [first, *range(first), *range(first + 1, len(shapes))]:
        entry, junction = shapes[index].entry, analysis._junctions[index]
        so_far = shapes[first : first + 1] if index == first else shapes[: max(index, first) + 1]
        is_whole = len(so_far) == len(shapes) and index != first
        word = so_far if is_whole or index < first else _word_so_far(analysis, so_far)
        spelling = analysis._spelling if is_whole else Spelling(spell(word))
        if isinstance(entry, Stem):
            kind = getattr(entry.word_class, lang)
            meaning, sound = (f"{entry.gloss}: {kind}" if entry.gloss else kind), ""
        else:
            meaning = getattr(entry, lang)
            says = (
                [rule.says[lang] for rule in junction.rules]
                if junction
                else [_LET_THROUGH[lang]] * (index > first)
            )
            sound = "; ".join(says or [_NO_CHANGE[lang]])
            sound = sound.replace("{left}", shapes[index - 1].entry.form).replace(
                "{right}", entry.form
            )
        result.append(
            Step(spelling.text, entry.form, entry.tags, meaning, sound, school_cut(word, spelling))
        )
    return result
