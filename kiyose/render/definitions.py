"""The labels that another analyser's format defines, so that we print no others."""

from __future__ import annotations

import functools
from typing import NamedTuple

from kiyose.files import shipped
from kiyose.tables import read_table

PLAIN_FORM = "基本形"


class Conjugation(NamedTuple):
    """A conjugation type (活用型): its `number`, and the `endings` of each of its forms in turn."""

    number: int
    endings: dict[str, list[str]]

    def spells(self, form: str, lemma: str, word: str) -> bool:
        """Whether `word` is this form of `lemma`."""
        stems = [lemma.removesuffix(end) for end in self.endings[PLAIN_FORM] if lemma.endswith(end)]
        return any(word == stem + ending for stem in stems for ending in self.endings[form])

    def form_of(self, lemma: str, word: str, suggested: str) -> str:
        """Of the forms that spell the word, the one whose name is most like the suggested one.

        A drawl or a dialect's form is spelt by none, and then any form will do.
        """
        fitting = [form for form in self.endings if self.spells(form, lemma, word)]
        if suggested in (fitting or self.endings):
            return suggested
        likeness = {form: len(set(form) & set(suggested)) for form in fitting}
        return max(likeness, key=likeness.__getitem__, default=PLAIN_FORM)


class Definition(NamedTuple):
    """Each part of speech with its number and its `kinds`, and each conjugation type."""

    numbers: dict[str, int]
    kinds: dict[str, list[str]]
    types: dict[str, Conjugation]


@functools.cache
def definition(file: str) -> Definition:
    """The one in this file of cfg/."""
    found = Definition({}, {}, {})
    for row in read_table(shipped("cfg", file), ["kind", "name", "members"]):
        name, number, members = row["name"], int(row["number"] or 0), row["members"].split()
        if row["kind"] == "pos":
            found.numbers[name], found.kinds[name] = number, members
        else:
            forms = (member.split("=") for member in members)
            found.types[name] = Conjugation(number, {form: ends.split("|") for form, ends in forms})
    return found
