"""The findings of a checked text, which show themselves in a notebook."""

from __future__ import annotations

from collections.abc import Iterable

from kiyose.api.running_text import RunningText
from kiyose.teach.checking import findings


class Finding(findings.Finding):
    """A mistake, or a remark on style, about the `text` from `start` to `end` of what was checked.

    `level` is error or style, and `code` names the kind. Each of the `suggestions` replaces
    exactly that stretch, and the first is the likeliest. `message.ja` is the message in Japanese.
    """

    def _repr_html_(self) -> str:
        from kiyose.render.findings import notebook_html

        return notebook_html(self.text, [self.moved(-self.start)])


class Findings(list[Finding]):
    """The findings of a `text`, in the order of their places.

    >>> import kiyose
    >>> kiyose.check("本を読みて、寝ました。").corrected()
    '本を読んで、寝ました。'
    """

    def __init__(self, text: str, found: Iterable[Finding]) -> None:
        super().__init__(found)
        self.text = text

    def corrected(self) -> str:
        """The text with the first suggestion for each error put in."""
        return findings.corrected(self.text, self)

    def _repr_html_(self) -> str:
        from kiyose.render.findings import notebook_html

        return notebook_html(self.text, self)


def check_text(running_text: RunningText, text: str, ignore: Iterable[str]) -> Findings:
    # The checker brings the analyser with it, which `parse` should not wait for.
    from kiyose.teach.checking.checker import check_part, findings_of, ignored_codes
    from kiyose.teach.checking.politeness import Politeness

    ignored, analyser = ignored_codes(ignore), running_text.analyser
    (found,) = findings_of([check_part(analyser, text, ignored)], Politeness(analyser.grammar))
    return Findings(text, [Finding(**vars(finding)) for finding in found])
