"""A rule that a junction breaks, in the words of derivational grammar."""

from __future__ import annotations

from typing import NamedTuple

from kiyose.clause.shapes import Shape
from kiyose.lexicon import WordClass
from kiyose.messages import Message, filled, section, translated
from kiyose.phonology import SoundRule


class Fault(NamedTuple):
    """`name` is a row of messages/faults.tsv, or the name of a sound rule.

    In `text`, `{left}` and `{right}` stand for the morphemes at the junction. A fault is an
    `exception` if the rule that it breaks is one for a few irregular words.
    """

    advice: str
    name: str
    text: Message
    exception: bool = False

    @classmethod
    def named(cls, advice: str, name: str, **values: str) -> Fault:
        text = filled(section("faults")[name], left="{left}", right="{right}", **values)
        return cls(advice, name, text)

    @classmethod
    def of(cls, rule: SoundRule) -> Fault:
        text = Message(rule.says["en"], rule.says["ja"])
        return cls(rule.advice[0], rule.name, text, "irregular" in rule.advice)

    @classmethod
    def wrong_host(cls, host: WordClass) -> Fault:
        name = "wrong-stem" if host.category else "wrong-form"
        return cls.named("union", name, host=Message(host.en, host.ja))

    @property
    def misplaced(self) -> bool:
        """Whether the suffix does not go with this kind of host at all."""
        return self.name in ("wrong-stem", "wrong-form", "not-this-pattern")

    def reason(self, left: Shape | None, right: Shape) -> Message:
        return filled(self.text, left=left.entry.form if left else "", right=right.entry.form)

    def said(self, lang: str, left: Shape | None, right: Shape) -> str:
        return translated(self.reason(left, right), lang)
