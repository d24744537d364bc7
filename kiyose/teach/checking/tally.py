"""Findings counted by kind, over one text or a whole class's."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from kiyose.teach.checking.findings import ERROR, Finding

_MOST_EXAMPLES = 3


@dataclass
class Kind:
    """How many findings have one code, and in how many `texts`."""

    level: str
    code: str
    count: int = 0
    texts: int = 0
    examples: list[str] = field(default_factory=list)


class Tally:
    """Besides the counts, it knows whether any text was checked, and whether all of each was."""

    def __init__(self) -> None:
        self.texts = 0
        self.any_checked, self.all_checked = False, True
        self._kinds: dict[str, Kind] = {}
        self._met_in_this_text: set[str] = set()

    def start_text(self) -> None:
        self.texts += 1
        self._met_in_this_text.clear()

    def add(self, findings: Iterable[Finding]) -> None:
        for finding in findings:
            kind = self._kinds.setdefault(finding.code, Kind(finding.level, finding.code))
            kind.count += 1
            kind.texts += finding.code not in self._met_in_this_text
            self._met_in_this_text.add(finding.code)
            if len(kind.examples) < _MOST_EXAMPLES and finding.text not in kind.examples:
                kind.examples.append(finding.text)

    def kinds(self) -> list[Kind]:
        """Errors before style, and the commonest first."""
        return sorted(self._kinds.values(), key=lambda kind: (kind.level != ERROR, -kind.count))

    def count(self, level: str) -> int:
        return sum(kind.count for kind in self._kinds.values() if kind.level == level)
