"""How often words occur in everyday text, by wordfreq: subtitles, the web, Wikipedia and posts."""

from __future__ import annotations

import functools
import unicodedata

import wordfreq

_WORDS_PER_CORPUS = 450_000
"""About how many words a text has if it has 60,000 predicates, the scale of our frequencies."""


@functools.cache
def _shares() -> dict[str, float]:
    return wordfreq.get_frequency_dict("ja", "large")


def english_share(word: str) -> float:
    return wordfreq.get_frequency_dict("en", "large").get(word, 0.0)


def everyday_count(written: str) -> float:
    """wordfreq counts IPADIC's units as they are written: 書い apart from 書く, and no 誕生日."""
    return _WORDS_PER_CORPUS * _shares().get(unicodedata.normalize("NFKC", written).lower(), 0.0)
