"""Scoring `parse` and `generate`. Each function scores one row of a set."""

from __future__ import annotations

from kiyose.api import Analysis, Parser
from kiyose.api.analysis import analyses
from kiyose.clause.answers import parse_all
from kiyose.errors import InputError
from kiyose.evaluation.figures import Figures, Miss
from kiyose.messages import message
from kiyose.script import kana
from kiyose.tables import Row

ANY = "*"
_SCORED_TAGS = {"CAUS", "PASS", "POT", "DES", "NEG", "POL", "PST", "GER", "COND", "VOL", "IMP"}
_NO_VERDICT = {"unknown-suffix", "sentence", "not-predicate", "limit"}
"""The codes that refuse an input without calling it a mistake."""
_FEW = 3


def _parsed(parser: Parser, text: str) -> tuple[list[Analysis], InputError | None]:
    try:
        return analyses(parser.clause_grammar, parse_all(parser.clause_grammar, text)), None
    except InputError as error:
        return [], error


def _tags(analysis: Analysis) -> str:
    return "+".join(sorted(_SCORED_TAGS.intersection(analysis.tags)))


def _shown(found: list[Analysis], error: InputError | None) -> str:
    if error:
        return " ".join([error.code, *error.suggestions])
    return ", ".join(f"{each.lemma}:{_tags(each)} {each.segmentation}" for each in found[:_FEW])


def _agrees(analysis: Analysis, row: Row) -> bool:
    labels = (label.rpartition(":") for label in row["gold"].split("|"))
    return row["segmentation"] in ("", ANY, analysis.segmentation) and any(
        lemma in (ANY, analysis.lemma) and tags in (ANY, _tags(analysis))
        for lemma, _, tags in labels
    )


def score_predicate(parser: Parser, row: Row, figures: Figures) -> None:
    if not all(":" in label for label in row["gold"].split("|")):
        raise row.fault(message("evaluation.bad-label", label=row["gold"], example="書く:NEG+PST"))
    found, error = _parsed(parser, row["text"])
    are_right = [_agrees(analysis, row) for analysis in found]
    figures.mark("first", any(are_right[:1]))
    figures.mark("listed", any(are_right))
    figures.add("analyses", len(found))
    figures.mark("guessed", found and found[0].guessed)
    figures.mark("accused", error and error.code not in _NO_VERDICT)
    if not any(are_right[:1]):
        figures.misses.append(Miss(row["text"], row["gold"], _shown(found, error)))


def score_mistake(parser: Parser, row: Row, figures: Figures) -> None:
    found, error = _parsed(parser, row["text"])
    figures.mark("rejected", not found)
    is_right = not found
    if row["correction"] != ANY:
        meant = row["correction"].split("|")
        are_right = [each in meant for each in (error.suggestions if error else ())]
        figures.mark("corrected", any(are_right[:_FEW]))
        figures.mark("corrected-first", is_right := any(are_right[:1]))
    if not is_right:
        figures.misses.append(Miss(row["text"], row["correction"], _shown(found, error)))


def score_request(parser: Parser, row: Row, figures: Figures) -> None:
    try:
        found = parser.generate(row["lemma"], *row["tags"].split())
    except InputError:
        found = []
    forms = dict.fromkeys(analysis.text for analysis in found)
    figures.mark("generated", row["form"] in forms)
    figures.add("forms", len(forms))
    if row["form"] not in forms:
        figures.misses.append(Miss(f"{row['lemma']} {row['tags']}", row["form"], " ".join(forms)))


def score_common_word(parser: Parser, row: Row, figures: Figures) -> None:
    """The best analysis must have one of the headwords, of the readings, and of the key words."""
    best = _parsed(parser, row["text"])[0][:1]
    is_right = any(
        analysis.headword in row["headword"].split("|")
        and analysis.reading in row["reading"].split("|")
        and any(key.lower() in analysis.meaning.lower() for key in row["meaning"].split("|"))
        for analysis in best
    )
    figures.mark("commonest-first", is_right)
    if not is_right:
        shown = "".join(f"{each.headword} {each.reading} {each.meaning}" for each in best)
        wanted = f"{row['headword']} {row['reading']} {row['meaning']}"
        figures.misses.append(Miss(row["text"], wanted, shown))


def score_accent(parser: Parser, row: Row, figures: Figures) -> None:
    """A fall after the last mora counts as none, since the form by itself does not show it."""
    found, _ = _parsed(parser, row["text"])
    accents = next((each.accent for each in found if each.reading == row["reading"]), [])
    morae = len(kana.MORA.findall(row["reading"]))
    are_right = [str(fall % morae) in row["fall"].split("|") for fall in accents[:2]]
    figures.mark("accent-first", any(are_right[:1]))
    figures.mark("accent-listed", any(are_right))
    figures.mark("no-accent", not accents)
    if not any(are_right[:1]):
        figures.misses.append(Miss(row["text"], row["fall"], ", ".join(map(str, accents))))
