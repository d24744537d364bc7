"""The public interface: the Parser, and the results that act on themselves.

A result here is an engine's plain record together with the grammar that made it. It can inflect
and draw itself because it stands above both the engines and `render`.
"""

from kiyose.api.analysis import Analysis
from kiyose.api.findings import Finding
from kiyose.api.parser import Parser, analyze, check, generate, paradigm, parse, parse_all
from kiyose.api.sentence import Sentence

__all__ = [
    "Analysis",
    "Finding",
    "Parser",
    "Sentence",
    "analyze",
    "check",
    "generate",
    "paradigm",
    "parse",
    "parse_all",
]
