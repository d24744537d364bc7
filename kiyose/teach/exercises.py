"""What a drill is made of: plain records, which are all that `render` needs."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from kiyose.clause.derivation import Derivation
from kiyose.lexicon import Stem
from kiyose.lexicon.names import Request
from kiyose.messages import Message, message, translated

MAKE, NAME, TRANSLATE = "make", "name", "translate"


def is_polite(form: Derivation) -> bool:
    return not {"POL", "HON"}.isdisjoint(form.tags)


@dataclass(frozen=True)
class Exercise:
    """To `make` the form of a word that `request` asks for, to `name` it, or to `translate` its
    `english` into it (the `direction`).

    `forms` are the forms that textbooks teach, the standard one first. Those that are only `heard`
    are accepted, and left out of the key. `names` are what the first form may be called, starting
    with the name of this request.
    """

    direction: str
    stem: Stem
    request: Request
    tags: tuple[str, ...]
    forms: tuple[Derivation, ...]
    heard: tuple[Derivation, ...]
    names: tuple[Message, ...]
    english: str | None = None

    @property
    def lemma(self) -> str:
        return self.stem.cited(self.stem.spelling)

    @property
    def reading(self) -> str:
        return self.stem.cited(self.stem.reading)

    @property
    def task_of_translating(self) -> Message:
        """English has no politeness, so the task says which is wanted."""
        style = message("drill.polite" if is_polite(self.forms[0]) else "drill.plain")
        return message("drill.translate-task", english=self.english, style=style)

    @property
    def prompt(self) -> Message:
        if self.direction == TRANSLATE:
            return message("drill.make-prompt", lemma=self.lemma, name=self.task_of_translating)
        if self.direction == MAKE:
            return message("drill.make-prompt", lemma=self.lemma, name=self.names[0])
        return message("drill.name-prompt", form=self.forms[0].text, lemma=self.lemma)

    def answers(self, lang: str) -> list[str]:
        if self.direction == NAME:
            return [translated(name, lang) for name in self.names]
        return [form.text for form in self.forms]

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        return {
            "lemma": self.lemma,
            "tags": list(self.tags),
            "prompt": translated(self.prompt, lang),
            "answers": self.answers(lang),
            "direction": self.direction,
            "reading": self.reading,
            "meaning": self.stem.gloss,
            "english": self.english,
        }


@dataclass(frozen=True)
class Verdict:
    """Whether an answer `is_right`, and `remarks` on it: why not, and how the form is made."""

    is_right: bool
    remarks: tuple[Message, ...] = ()
