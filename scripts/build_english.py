"""Build lexicon/generated/english.tsv: the forms of English verbs, and which nouns are counted.

    python scripts/build_english.py

They come from the SPECIALIST Lexicon, as LemmInflect ships it. Where it has two spellings, the
first is taken, unless lexicon/english-words.tsv prefers another. That also corrects a few slips.
"""

from __future__ import annotations

import csv
import gzip
import importlib.metadata
from collections.abc import Iterator

from wordlists.tables import write_table

from kiyose.lexicon.english import COLUMNS, COUNT, EITHER, MASS, words_of


def _source() -> Iterator[list[str]]:
    """Its table is read as a file, since importing the package would load its neural models."""
    package = importlib.metadata.distribution("lemminflect")
    path = package.locate_file("lemminflect/resources/infl_lu.csv.gz")
    with gzip.open(str(path), "rt", encoding="utf-8") as file:
        yield from (row for row in csv.reader(file) if row[0].islower() and row[0].isascii())


def _chosen(cell: str) -> str:
    spellings = sorted(cell.split("/"), key=lambda each: not each.isalpha())
    return next((each for each in spellings if each in words_of("preferred")), spellings[0])


def _verb_forms(past: str, participle: str, gerund: str, present: str) -> list[str]:
    """Beside a regular past the source has only the rarer participles, such as `staid`."""
    past, participle = _chosen(past), _chosen(participle)
    is_regular = past.endswith("ed") and participle not in words_of("preferred")
    return [
        _chosen(present),
        past,
        past if is_regular or not participle else participle,
        _chosen(gerund),
    ]


def _countability(noun: str, plurals: str) -> str:
    """The source gives a noun as its own plural where it may be uncounted."""
    spellings = plurals.split("/")
    return MASS if spellings == [noun] else EITHER if noun in spellings else COUNT


def main() -> None:
    verbs, nouns = {}, {}
    for word, category, *forms in _source():
        if category == "verb" and forms[0] and all(forms[2:4]):
            verbs[word] = _verb_forms(*forms[:4])
        elif category == "noun":
            nouns[word] = _countability(word, forms[0])
    verbs |= {verb: forms for verb, *forms in map(str.split, words_of("corrected"))}
    rows = [[word, nouns.get(word, ""), *verbs.get(word, [])] for word in sorted({*verbs, *nouns})]
    note = "Built by scripts/build_english.py; see NOTICE. Rows are sorted, and must stay so."
    write_table("english.tsv", note, COLUMNS, rows)


if __name__ == "__main__":
    main()
