"""The analyser's errors on a corpus, as a table."""

from __future__ import annotations

from kiyose.messages import message, say, translated
from kiyose.render.terminal import table
from kiyose.sentence.training.evaluation import Score


def score_text(name: str, score: Score, examples: int, lang: str) -> str:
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
