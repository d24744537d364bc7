"""Wildcards in arguments, which the shells of Windows leave to the program.

Click's own expansion is not used. An argument here is often a sentence, and click would take its
? and [] for a pattern, and its %…% and $… for variables.
"""

from __future__ import annotations

import glob
import os
import re
from collections.abc import Sequence

_PATTERN = re.compile(r"\*|\?.*[./\\]|[./\\].*\?")
"""A ? with no dot or folder beside it ends a question."""


def is_pattern(argument: str) -> bool:
    return bool(_PATTERN.search(argument))


def expanded(arguments: Sequence[str]) -> list[str]:
    """Each pattern as the paths that it matches, in order. One that matches none stays."""
    words = []
    for argument in arguments:
        if argument.startswith(("~/", "~\\")):
            argument = os.path.expanduser(argument)
        pattern = argument.replace("[", "[[]")  # Brackets are ordinary letters of a name there.
        paths = glob.glob(pattern, recursive=True) if is_pattern(argument) else []
        words += sorted(paths) or [argument]
    return words
