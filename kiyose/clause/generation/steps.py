"""The derivation of a predicate, one morpheme at a time."""

from __future__ import annotations

from collections.abc import Sequence

from kiyose.clause.derivation import Derivation
from kiyose.clause.description import Step
from kiyose.clause.generation.chains import ChainSearch, Draft, spell
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.order import attach
from kiyose.clause.school import school_cut
from kiyose.clause.shapes import Shape, State
from kiyose.lexicon import Stem
from kiyose.lexicon.parts import WHOLE
from kiyose.messages import say, translated
from kiyose.script.typed import Spelling


def word_so_far(grammar: ClauseGrammar, shapes: Sequence[Shape]) -> Sequence[Shape]:
    """The first morphemes as a word of their own: a stem gets its non-past ending."""
    last = shapes[-1]
    unchanged = (*shapes[:-1], Shape(last.entry, last.writing, last.ending, last.onset))
    draft = Draft(
        unchanged, attach(*map(State.of, unchanged))._replace(required="", floor=0.0, rest=WHOLE)
    )
    return next(ChainSearch(grammar).finish(draft), draft).shapes


def _sound_change(derivation: Derivation, index: int, lang: str) -> str:
    """What the sound rules did where this morpheme meets the one before it."""
    junction = derivation.junction(index)
    if junction is None and index > derivation.stem_at:
        return say("clause.let-through", lang)
    if junction is None or not junction.rules:
        return say("clause.no-sound-change", lang)
    left, right = (shape.entry.form for shape in derivation.shapes[index - 1 : index + 1])
    says = "; ".join(rule.says[lang] for rule in junction.rules)
    return says.replace("{left}", left).replace("{right}", right)


def _step(grammar: ClauseGrammar, derivation: Derivation, index: int, lang: str) -> Step:
    shapes, stem_at = derivation.shapes, derivation.stem_at
    entry = shapes[index].entry
    so_far = (
        shapes[stem_at : stem_at + 1] if index == stem_at else shapes[: max(index, stem_at) + 1]
    )
    is_whole = len(so_far) == len(shapes) and index != stem_at
    word = so_far if is_whole or index < stem_at else word_so_far(grammar, so_far)
    spelling = derivation.spelling if is_whole else Spelling(spell(word))
    if isinstance(entry, Stem):
        kind = getattr(entry.word_class, lang)
        meaning, sound = f"{entry.gloss}: {kind}" if entry.gloss else kind, ""
    else:
        meaning, sound = getattr(entry, lang), _sound_change(derivation, index, lang)
    school, usual = school_cut(word, spelling), derivation.contours[:1]
    accent = "".join(translated(each.reason, lang) for each in usual if each.decided_by == index)
    return Step(spelling.text, entry.form, entry.tags, meaning, sound, school, accent)


def steps(grammar: ClauseGrammar, derivation: Derivation, lang: str) -> list[Step]:
    """A step for each morpheme: the stem, then any prefix, then the suffixes."""
    stem_at = derivation.stem_at
    order = [stem_at, *range(stem_at), *range(stem_at + 1, len(derivation.shapes))]
    return [_step(grammar, derivation, index, lang) for index in order]
