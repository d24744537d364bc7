"""Scores as text."""

from __future__ import annotations

from kiyose.evaluation.figures import Figures
from kiyose.evaluation.morphemes import MorphemeScore
from kiyose.evaluation.sets import LabelledSet
from kiyose.evaluation.trees import TreeScore
from kiyose.messages import message, say, translated
from kiyose.render.style import printable
from kiyose.render.terminal import table


def figures_text(
    name: str, labelled: LabelledSet, figures: Figures, examples: int, lang: str
) -> str:
    """A row for each figure, with what it means, and then the first `examples` of the misses."""
    kind = message(f"evaluation.of-{labelled.kind.name}")
    rows = []
    for figure in sorted(figures.counts, key=lambda figure: ":" in figure):
        key, _, part = figure.partition(":")
        meaning = "" if part else say(f"evaluation.{key}", lang)
        cases = say("evaluation.cases", lang, count=figures.counts[figure])
        rows.append([figure, f"{figures[figure]:6.2f}", cases, meaning])
    lines = [say("evaluation.heading", lang, name=name, kind=kind, count=len(labelled.rows))]
    lines += table(rows) if rows else []
    for text, wanted, found in figures.misses[:examples]:
        miss = say("evaluation.miss", lang, text=text, wanted=wanted or "-", found=found or "-")
        lines.append(printable(miss))
    return "\n".join(lines)


def morphemes_text(name: str, score: MorphemeScore, examples: int, lang: str) -> str:
    """A row for each cause, named in both languages, and then its commonest `examples`."""
    other = "en" if lang == "ja" else "ja"
    heading = [say(f"training.{column}", lang) for column in ("cause", "errors", "share")]
    rows = [[heading[0], "", *heading[1:]]]
    for key, count in [*score.errors.most_common(), ("total", score.errors.total())]:
        cause, share = message(f"training.{key}"), 100 * count / score.words
        names = [translated(cause, lang), translated(cause, other)]
        rows.append([*names, f"{count:>6}", f"{share:>10.2f}"])
    miscut = 100 * score.miscut / score.words
    lines = [
        say("training.heading", lang, name=name, words=score.words, miscut=miscut),
        *table(rows),
    ]
    for key, seen in score.examples.items():
        cause = message(f"training.{key}")
        for (gold, found), count in seen.most_common(examples):
            lines.append(
                say("training.example", lang, cause=cause, count=count, gold=gold, found=found)
            )
    return "\n".join(lines)


def trees_text(score: TreeScore, lang: str) -> str:
    return say(
        "syntax.evaluation",
        lang,
        boundaries=score.boundaries.f1,
        arcs=score.arcs.f1,
        count=score.arcs.wanted,
        whole=100 * score.wholly_right / score.sentences,
    )
