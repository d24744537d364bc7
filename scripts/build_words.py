"""Rebuild lexicon/words.tsv: the nouns, names, particles, adverbs, affixes and symbols of running text.

    python scripts/build_words.py ROOT

ROOT holds Debian's `edict`, `juman-dic` and `mecab-ipadic`. The JUMAN dictionary gives the units, since the
training corpora use them. The others add names and short nouns, and training learns how far to trust each.
"""

from __future__ import annotations

import re
import sys
from collections.abc import Iterator
from pathlib import Path

from dictionaries import read_edict, read_juman

from kiyose.files import shipped, write_atomically
from kiyose.lexicon.vocabulary import parts_of_speech, widened
from kiyose.script import kana

HEADER = """\
# Built by scripts/build_words.py; see NOTICE. A reading is left out where it is the spelling in hiragana.
# Sources: J JUMAN, j an unusual spelling in it, A its automatic list, W its Wikipedia list, I IPADIC,
# E a common word in EDICT, e any other.
spelling\treading\tpos\tsources\tsem
"""
BY_CORPUS_TAG = {
    part.corpus: name
    for name, part in parts_of_speech().items()
    if part.right not in ("stem", "form")
}
IPADIC = {
    "人名": "noun.proper.person",
    "地域": "noun.proper.place",
    "組織": "noun.proper.organisation",
}
IPADIC_NOUNS = {"一般": "noun.common", "サ変接続": "noun.verbal", "固有名詞": "noun.proper.other"}
OUT_OF_USE = ("arch", "obs", "obsc", "ok", "ik", "iK")
SHORT = re.compile(
    f"[{kana.KANJI}]{{1,3}}|[ァ-ヴー]{{2,9}}|[{kana.KANJI}][ぁ-ん]{{1,2}}[{kana.KANJI}]?"
)
PLAIN = re.compile(f"[{kana.KANJI}]{{2,3}}|[ァ-ヴー]{{2,8}}")

Word = tuple[str, str, str, str]


def juman_words(root: Path, senses: dict[tuple[str, str], str]) -> Iterator[Word]:
    for path in sorted(
        (root / "usr/share/juman").glob("*/*.dic"),
        key=lambda path: (path.parent.name != "dic", path),
    ):
        source = {"autodic": "A", "wikipediadic": "W"}.get(path.parent.name, "J")
        for entry in read_juman(path) if path.stem not in ("Emoticon", "Rengo") else ():
            pos = BY_CORPUS_TAG.get(f"{entry.pos}/{entry.subpos}")
            if entry.conjugation == "タル形容詞":
                pos, entry = (
                    "adverb.plain",
                    entry._replace(
                        spellings={s[:-2]: 1 for s in entry.spellings}, reading=entry.reading[:-2]
                    ),
                )
            for spelling, cost in entry.spellings.items() if pos else ():
                if "カテゴリ" in entry.notes and cost < 1.3:
                    senses.setdefault(
                        (spelling, pos or ""), "\t" + re.split("[-;]", entry.notes["カテゴリ"])[0]
                    )
                if source != "W" or PLAIN.fullmatch(spelling):
                    yield (
                        spelling,
                        entry.reading,
                        pos or "",
                        "j" if source == "J" and cost > 1.3 else source,
                    )


def ipadic_words(root: Path) -> Iterator[Word]:
    for path in sorted((root / "usr/share/mecab/dic/ipadic").glob("*.csv")):
        for line in path.read_text("euc_jp").splitlines():
            spelling, _, _, _, major, kind, subkind, *_, reading, _ = line.split(",")
            pos = (
                IPADIC.get(subkind) or IPADIC_NOUNS.get(kind)
                if major == "名詞" and kind != "接尾"
                else None
            )
            pos = {"副詞": "adverb.plain", "感動詞": "interjection"}.get(major, pos)
            if pos and (SHORT.fullmatch(spelling) or not pos.startswith("noun.proper")):
                yield spelling, reading, pos, "I"


def edict_words(root: Path) -> Iterator[Word]:
    for entry in read_edict(root):
        sense = entry.senses[0]
        is_noun = "n" in sense.pos and "exp" not in sense.pos and sense.notes.isdisjoint(OUT_OF_USE)
        if is_noun and (entry.common or SHORT.fullmatch(entry.spelling)):
            pos = "noun.verbal" if "vs" in sense.pos else "noun.common"
            yield entry.spelling, entry.reading, pos, "eE"[entry.common]


def main(root: Path) -> None:
    readings: dict[tuple[str, str], str] = {}
    sources: dict[tuple[str, str], dict[str, None]] = {}
    senses: dict[tuple[str, str], str] = {}
    in_juman: set[str] = set()
    edict = sorted(edict_words(root), key=lambda word: word[3])
    for spelling, reading, pos, source in (*juman_words(root, senses), *edict, *ipadic_words(root)):
        key = (widened(spelling), pos)
        if not spelling or (
            key[0] in in_juman and source not in "Jj" and key not in sources and "proper" not in pos
        ):
            continue
        if source == "J" and not pos.startswith(("suffix", "prefix", "noun.proper")):
            in_juman.add(key[0])
        if kana.is_kana(reading) and (
            key not in readings
            or (source == "E" and "J" not in sources[key] and "E" not in sources[key])
        ):
            readings[key] = kana.hiragana(reading)
        sources.setdefault(key, {})[source] = None
    lines = []
    for key in sorted(sources):
        reading = readings.get(key, "")
        cells = [
            key[0],
            reading * (reading != kana.hiragana(key[0])),
            key[1],
            "".join(sorted(sources[key])),
        ]
        lines.append("\t".join(cells) + senses.get(key, "") + "\n")
    write_atomically(shipped("lexicon", "words.tsv"), (HEADER + "".join(lines)).encode())
    print(f"{len(lines):,} words")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
