"""Rebuild lexicon/generated/kanji.tsv: the readings of KANJIDIC2, counted in the words of JMdict.

python scripts/build_kanji.py
"""

from __future__ import annotations

import gc
import re
from collections import Counter
from collections.abc import Iterator

from sources import jmdict
from wordlists.tables import write_table

from kiyose.lexicon.kanji import KanjiReading, align
from kiyose.phonology import sandhi
from kiyose.script import kana

NOTE = """Built by scripts/build_kanji.py; see NOTICE. `first` counts the words that start with the
kanji so read, `later` those that have it further on, and `voiced` those of them with rendaku."""
COLUMNS = ("kanji", *KanjiReading._fields)

_KANJI = re.compile(f"[{kana.KANJI}]")


def _readings(kanji: jmdict.Kanji) -> Iterator[KanjiReading]:
    """A verb is also read with its infinitive's okurigana inside it, as in 受付 and 取引."""
    yield from (KanjiReading(reading, "on") for reading in kanji.on)
    native = [reading.partition(".")[::2] for reading in kanji.kun]
    yield from (
        KanjiReading(stem, "kun", rest) for stem, rest in sorted(native, key=lambda r: r[1])
    )
    for stem, rest in native:
        sounds = kana.phonemes(rest)
        if sounds.endswith(("iru", "eru")):
            yield KanjiReading(stem + rest[:-1], "kun")
        elif sounds.endswith("u"):
            yield KanjiReading(stem + kana.to_kana(sounds[:-1] + "i"), "kun")
        elif rest == "い":
            yield KanjiReading(stem, "kun")


def _as_used(source: KanjiReading, after: str, others: list[KanjiReading]) -> KanjiReading:
    """Of a kanji's readings that sound alike, the one whose okurigana fits what comes `after`."""
    alike = [other for other in others if other[:2] == source[:2]]
    first_sound = kana.phonemes(after[:1])[:1] if "ぁ" <= after[:1] <= "ん" else ""
    return next((o for o in alike if kana.phonemes(o.okurigana)[:1] == first_sound), source)


def main() -> None:
    gc.disable()  # The dictionaries are millions of objects that all stay alive.
    table = {
        kanji.literal: [each for each in dict.fromkeys(_readings(kanji)) if kana.is_kana(each[0])]
        for kanji in jmdict.read_kanji()
    }
    first, later, voiced = (Counter[tuple[str, KanjiReading]]() for _ in range(3))
    for form in jmdict.read_forms():
        spelling = form.spelling
        if not 1 < len(spelling) <= 4 or form.notes or not _KANJI.search(spelling):
            continue
        letters = align(spelling, form.reading, lambda kanji: table.get(kanji, []))
        for place, (said, source) in enumerate(letters or ()):
            if source and spelling[place] in table:
                key = (
                    spelling[place],
                    _as_used(source, spelling[place + 1 :], table[spelling[place]]),
                )
                (later if place else first)[key] += 1
                voiced[key] += said[0] == sandhi.voiced(source.reading)[0] != source.reading[0]
    rows = []
    for kanji, readings in sorted(table.items()):
        for each in sorted(readings, key=lambda r: -first[kanji, r] - later[kanji, r]):
            counts = (str(counter[kanji, each]) for counter in (first, later, voiced))
            rows.append((kanji, *each[:3], *counts))
    write_table("kanji.tsv", NOTE, COLUMNS, rows)


if __name__ == "__main__":
    main()
