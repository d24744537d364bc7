"""The shipped lexicon with the sound rules applied to it, as the index keeps them.

Reading the tables, and working out each shape and junction, takes longer than many parses. All of
it could be left to the first parse that needs it, with the same results.
"""

from __future__ import annotations

from kiyose.cache import cached, package_code
from kiyose.clause.scanner import StemFinder
from kiyose.clause.shapes import Sounds
from kiyose.files import StrPath, shipped
from kiyose.lexicon import Lexicon, parts, patterns, set_phrases
from kiyose.lexicon.stems import fixed_part
from kiyose.lexicon.suffixes import SUFFIX_FILES
from kiyose.phonology import Phonology, read_rules

SOUND_RULES = shipped("cfg", "sounds.cfg")

_TABLES = ("classes.tsv", "tags.tsv", "generated/suffix-counts.tsv", *SUFFIX_FILES)
_SOURCES: list[StrPath] = [
    SOUND_RULES,
    *(patterns.PATTERNS, patterns.WORDS, parts.SLOTS, set_phrases.SET_PHRASES),
    *(shipped("lexicon", name) for name in _TABLES),
    *package_code(
        "lexicon", "phonology", "script/kana.py", "clause/shapes.py", "clause/scanner.py"
    ),
    __file__,
]


def _compile() -> tuple[Lexicon, Sounds]:
    lexicon = Lexicon()
    sounds = Sounds(Phonology(read_rules(SOUND_RULES, lexicon.kinds)))
    for suffix in lexicon.in_clauses:
        sounds.suffix_shapes(suffix, slips=False)
    stems = StemFinder(lexicon, sounds, slips=False, exact=False)
    for record in lexicon.index.shipped_records():
        stems.tails(record, fixed_part(record.spelt))
    sounds.phonology.join_all()
    return lexicon, sounds


def shipped_lexicon() -> tuple[Lexicon, Sounds]:
    """A copy of the caller's own, to which users' lexicons may be added."""
    return cached("suffix", _SOURCES, _compile)
