"""A text as the word list would spell it, and the way back to what was typed."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from kiyose.lexicon.vocabulary import widened

_UNTIDY = re.compile("[^\0-\u02ff\u2010-\u3098\u309d-\u9fff！-～]")
_CLUSTER = re.compile(
    "[^\ufe00-\ufe0f][\u0300-\u036f\u3099\u309aﾞﾟ\ufe00-\ufe0f\U000e0100-\U000e01ef]*|.", re.DOTALL
)
_SPACE = dict.fromkeys(map(ord, "\t\n\r\v\f\xa0\0"), "　")


class Tidied(NamedTuple):
    """`typed` as tidy `text`. `places` gives, for each place in `text`, the place in `typed`."""

    typed: str
    text: str
    places: Sequence[int]


def tidied(typed: str) -> Tidied:
    if not _UNTIDY.search(typed):
        return Tidied(typed, widened(typed).translate(_SPACE), range(len(typed) + 1))
    clusters = list(_CLUSTER.finditer(typed))
    letters = (
        unicodedata.normalize("NFKC" if "｡" <= c[0] <= "ﾟﾟ" else "NFC", c[0])[0] for c in clusters
    )
    text = re.sub("[\ud800-\udfff]", "\ufffd", "".join(letters))
    places = [cluster.start() for cluster in clusters] + [len(typed)]
    return Tidied(typed, widened(text).translate(_SPACE), places)
