"""Stems and suffixes: the shipped tables, users' own, and look-up."""

from kiyose.lexicon.entries import Entry, Record, Stem, Suffix, Tag, WordClass, Writing
from kiyose.lexicon.lexicon import Lexicon

__all__ = ["Entry", "Lexicon", "Record", "Stem", "Suffix", "Tag", "WordClass", "Writing"]
