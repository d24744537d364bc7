"""The formats of `kiyose analyze`. A new one is a writer in kiyose/render, and a line here."""

from __future__ import annotations

import importlib
from collections.abc import Callable, Sequence
from typing import NamedTuple

from kiyose.errors import UsageError
from kiyose.messages import message


class Format(NamedTuple):
    """How to write the sentences of one input.

    writer:     `module.function` in kiyose/render, imported when it is used. It takes a list of
                SentenceRecord, and gives a text, or None to print nothing
    rules:      the rule set that makes its words
    needs:      what `Sentence.describe` must work out for the records
    takes:      the writer's keywords: `lang`, `colour`, and the `number` of the input
    blank:      if the output keeps in step with the input, what stands for an empty line
    between:    what goes between the results of two inputs
    """

    writer: str
    rules: str = ""
    needs: tuple[str, ...] = ()
    takes: tuple[str, ...] = ()
    blank: str | None = None
    between: str = ""

    def load_writer(self) -> Callable[..., str | None]:
        module, _, function = self.writer.rpartition(".")
        return getattr(importlib.import_module(f"kiyose.render.{module}"), function)


FORMATS = {
    "text": Format(
        "words.as_words", needs=("words", "predicates"), takes=("lang", "colour"), between="\n"
    ),
    "morphemes": Format(
        "sentences.as_text", needs=("predicates",), takes=("lang", "colour"), between="\n"
    ),
    "json": Format(""),  # It is `Sentence.to_dict`.
    "wakati": Format("sentences.as_wakati", blank=""),
    "furigana": Format("furigana.as_furigana", blank=""),
    "html": Format("furigana.as_html", blank=""),
    "anki": Format("furigana.as_anki", blank=""),
    "romaji": Format("hepburn.as_romaji", blank=""),
    "vocabulary": Format(""),  # It is one table for all the lines: see VocabularyJob.
    "juman": Format("juman.as_juman", rules="juman", blank="EOS"),
    "mecab": Format("mecab.as_mecab", rules="mecab", blank="EOS"),
    "conllu": Format("conllu.as_conllu", rules="conllu", needs=("heads",), takes=("number",)),
    "knp": Format("knp.as_knp", rules="juman", needs=("heads",), takes=("number",), blank="EOS"),
    "tree": Format("dependencies.as_tree", needs=("heads", "roles"), takes=("lang",), between="\n"),
    "bracket": Format("dependencies.as_bracket", needs=("tree",)),
}

_TAG_SETS = {
    "juman": "",
    "school": "",
    "miura": "",
    "mecab": "school",
    "conllu": "school",
}
"""The rule sets that relabel every word, each with the one that it includes."""


def rule_sets(asked: Sequence[str], style: str) -> list[str]:
    """The rule sets to apply: those asked for, and the one that the format needs."""
    own = FORMATS[style].rules
    if not own:
        return list(asked)
    sets = [own if name == _TAG_SETS.get(own) else name for name in asked]
    for name in sets:
        if name in _TAG_SETS and name != own:
            raise UsageError(message("analyze.two-tag-sets", style=style, name=name))
    return list(dict.fromkeys([*sets, own]))
