"""What is said of a derivation, in one language: the plain records that `render` needs."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic, NamedTuple, TypeVar

from kiyose.clause.accent import Contour
from kiyose.clause.derivation import Derivation

Form = TypeVar("Form")
Other = TypeVar("Other")

PARADIGM_COLUMNS = ("plain", "plain negative", "polite", "polite negative")


@dataclass(frozen=True)
class Step:
    """The word so far (`form`), the `morpheme` that made it, the `sound` rule used, and how
    `school` grammar cuts it. The step that decides the pitch `accent` says how.
    """

    form: str
    morpheme: str
    tags: tuple[str, ...]
    meaning: str
    sound: str
    school: str
    accent: str = ""


class Link(NamedTuple):
    """One link of the plain chain: its `name`; and for a pattern, how the `pattern` is written."""

    name: str
    pattern: str = ""


class Example(NamedTuple):
    """A made-up sentence for each frame that the form has on its way: AがBを食べる, and so on.

    `cast` gives each letter of the last one its role.
    """

    sentences: list[str]
    cast: list[tuple[str, str]]


class ParadigmForm(NamedTuple):
    """A form in a table, with its `english`, and its frame as an `example` if that has changed."""

    derivation: Derivation
    english: str | None
    example: str


class Description(NamedTuple):
    """A derivation with what only the grammar can add, in `lang`.

    `word_class`, `chain` and `form_name` say it in a learner's words. `glosses` has one for each
    morpheme. `steps` is empty unless an explanation was asked for. `contours` are its accents.
    `english`, `examples` and `twin` say what it means, and who does what.
    """

    derivation: Derivation
    lang: str
    hepburn: bool
    lemma_reading: str
    full_form: str | None
    word_class: str
    chain: list[Link]
    form_name: str
    glosses: list[str]
    steps: list[Step]
    contours: list[Contour]
    english: str | None
    examples: list[Example]
    twin: str

    @property
    def segmentation(self) -> str:
        return self.derivation.romaji(self.hepburn)

    @property
    def forms(self) -> list[str]:
        return self.derivation.forms(self.hepburn)


@dataclass(frozen=True)
class ParadigmRow(Generic[Form]):
    """One row: its names, and the standard form for each column that has one."""

    name: str
    name_ja: str
    forms: dict[str, Form]
    textbook_name: str = ""

    def mapped(self, change: Callable[[Form], Other]) -> ParadigmRow[Other]:
        forms = {column: change(form) for column, form in self.forms.items()}
        return ParadigmRow(self.name, self.name_ja, forms, self.textbook_name)
