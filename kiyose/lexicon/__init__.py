"""Stems and suffixes: the shipped tables, users' own, and look-up."""

from kiyose.lexicon.entries import Entry, Stem, Suffix, Tag, WordClass, Writing
from kiyose.lexicon.lexicon import Lexicon

__all__ = ["Entry", "Lexicon", "Stem", "Suffix", "Tag", "WordClass", "Writing"]
