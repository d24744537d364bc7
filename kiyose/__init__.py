"""Japanese predicates under Kiyose's derivational grammar (派生文法), where nothing conjugates.

>>> import kiyose
>>> kiyose.parse("食べさせられたがらない").segmentation
'tabe-sase-rare-tagar-ana-i'
>>> [form.text for form in kiyose.generate("書く", "POL", "NEG", "PST")]
['書きませんでした']
"""

import importlib
from typing import TYPE_CHECKING, Any

from kiyose.errors import (
    FileError,
    InputError,
    KiyoseError,
    LimitError,
    NoForm,
    NoParse,
    UsageError,
)

if TYPE_CHECKING:
    from kiyose.api import (
        Analysis,
        Finding,
        Parser,
        Sentence,
        analyze,
        check,
        generate,
        paradigm,
        parse,
        parse_all,
    )

__version__ = "0.1.0"
__all__ = [
    "Analysis",
    "FileError",
    "Finding",
    "InputError",
    "KiyoseError",
    "LimitError",
    "NoForm",
    "NoParse",
    "Parser",
    "Sentence",
    "UsageError",
    "analyze",
    "check",
    "generate",
    "paradigm",
    "parse",
    "parse_all",
]


def __getattr__(name: str) -> Any:
    """The API brings NLTK, so it is imported on first use: `kiyose --help` never waits for it."""
    if name not in __all__:
        raise AttributeError(f"module 'kiyose' has no attribute {name!r}")
    globals()[name] = value = getattr(importlib.import_module("kiyose.api"), name)
    return value


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
