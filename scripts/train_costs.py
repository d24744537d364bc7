"""Learn costs.tsv, the costs of the lattice.

    python scripts/train_costs.py words-train.tsv.gz CORPUS...

It is `kiyose train --words-only` on the corpora, with the everyday sentences of the Tanaka Corpus
besides, as they are and spelt in kana. Their index to JMdict says which paths are wrong.
"""

from __future__ import annotations

import functools
import gc
import os
import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sources import jmdict

import kiyose
from kiyose.clause.grammar import Settings, load
from kiyose.files import generated
from kiyose.lexicon import vocabulary
from kiyose.script import kana
from kiyose.sentence.lattice.kana_table import is_in_kana
from kiyose.sentence.training import trainer
from kiyose.sentence.training.corpus import corpus_lines, read_corpus
from kiyose.sentence.training.indexed import IndexedSentence, IndexedWord, Kind

EPOCHS, COMMON_WORDS = 10, 400
SHARE_IN_KANA = 2
"""One sentence in so many is spelt in kana too."""

_KANJI = re.compile(f"[{kana.KANJI}々]")
_UP_TO_LAST_KANJI = re.compile(f".*[{kana.KANJI}々]")
_NUMBER = re.compile("[〇一二三四五六七八九十百千万億兆０-９0-9]+")
"""The index cuts 四百 in two, and the corpora do not."""
_HIRAGANA = re.compile("[ぁ-ん]")
_TWO_WORDS = re.compile(f"[{kana.KANJI}].*[{kana.KANJI}]|[ぁ-ん][{kana.KANJI}]")
_LONGEST_SIMPLE_PREDICATE = 4
_UNINFLECTED = ("n", "vs", "pn", "adv", "adj-no", "adj-na")


class Word(NamedTuple):
    """A word of the index, as one sentence spells it."""

    kind: Kind
    lemmas: frozenset[str]
    lemma: str
    in_kana: str


@functools.cache
def _entries() -> dict[int, list[jmdict.Form]]:
    entries = defaultdict(list)
    for form in jmdict.read_forms():
        entries[form.entry].append(form)
    return entries


def _form_of(forms: Sequence[jmdict.Form], surface: str) -> jmdict.Form | None:
    """The usual one of the forms that have the surface's kanji."""
    head = _UP_TO_LAST_KANJI.match(surface)
    fitting = [form for form in forms if form.spelling.startswith(head[0])] if head else forms
    return min(fitting, key=lambda form: form.places[::-1], default=None)


def _in_kana(form: jmdict.Form, surface: str) -> str:
    head = _UP_TO_LAST_KANJI.match(surface)
    if not head:
        return surface
    if "vk" in form.senses[0].pos:  # The kanji of 来る is read as its suffix says.
        return next((each.reading for each in kiyose.parse_all(surface)), surface)
    okurigana = form.spelling[head.end() :]
    if _KANJI.search(okurigana) or not form.reading.endswith(okurigana):
        return surface
    return form.reading.removesuffix(okurigana) + surface[head.end() :]


def _kind(form: jmdict.Form, surface: str) -> Kind:
    pos = form.senses[0].pos
    if "int" in pos and any(row[1] == "interjection" for row in vocabulary.rows(surface)):
        return Kind.UNIT
    if "exp" in pos or "aux" in pos:
        return Kind.PHRASE
    if any(code.startswith(("v1", "v5", "vk", "vs-s", "adj-i")) for code in pos):
        is_long = len(form.reading) > _LONGEST_SIMPLE_PREDICATE or _TWO_WORDS.search(form.spelling)
        return Kind.PHRASE if is_long and form.reading != "できる" else Kind.PREDICATE
    if pos[:1] == ("prt",):
        return Kind.PARTICLE
    is_whole = surface in (form.spelling, form.reading) or not _KANJI.search(surface)
    if not pos or pos[0] not in _UNINFLECTED or not is_whole:
        return Kind.PHRASE
    listed = [row for spelling in (surface, form.spelling) for row in vocabulary.rows(spelling)]
    if "adj-na" not in pos and any("J" in sources for _, _, sources, _ in listed):
        return Kind.UNIT
    return Kind.PHRASE if _HIRAGANA.search(form.spelling) or "adj-na" in pos else Kind.COMPOUND


@functools.cache
def _word(entry: int, surface: str) -> Word:
    forms = _entries().get(entry, ())
    form = _form_of(forms, surface)
    if form is None or not form.senses:
        return Word(Kind.PHRASE, frozenset(), "", surface)
    lemmas = frozenset(text for each in forms for text in (each.spelling, each.reading))
    lemma = form.spelling if _KANJI.search(surface) else form.reading
    return Word(_kind(form, surface), lemmas, lemma, _in_kana(form, surface))


def _pieces(line: str) -> Iterator[tuple[str, Word | None]]:
    """A sentence from left to right: its indexed words, and what lies between them."""
    text, index, *_ = line.split("\t")
    done = 0
    for item in index.split():
        span, entry, *_ = item.split(":")
        start, end = map(int, span.split("-"))
        if start >= done and entry.isdigit() and not _NUMBER.fullmatch(text, start, end):
            yield text[done:start], None
            yield text[start:end], _word(int(entry), text[start:end])
            done = end
    yield text[done:], None


def _sentence(pieces: Sequence[tuple[str, Word | None]], in_kana: bool) -> IndexedSentence:
    text, words = "", []
    for surface, word in pieces:
        start = len(text)
        text += word.in_kana if word and in_kana else surface
        if word:
            words.append(IndexedWord(start, len(text), word.kind, word.lemmas))
    return IndexedSentence(text, words)


def everyday(path: str) -> tuple[trainer.Further, trainer.Further]:
    """The sentences as they are, and some of them in kana."""
    sentences = [list(_pieces(line)) for line in list(corpus_lines(path))[1:] if line]
    for pieces in sentences[:: trainer.SHARE_WITHOUT_FULL_STOP]:
        pieces[-1] = (pieces[-1][0].removesuffix("。"), None)
    words = [word for pieces in sentences for _, word in pieces if word]
    simple = [word for word in words if word.kind in (Kind.PREDICATE, Kind.UNIT)]
    lemmas = Counter(word.lemma for word in simple)
    read = Counter(word.in_kana for word in simple if word.kind is Kind.UNIT)
    in_kana = (_sentence(pieces, True) for pieces in sentences[::SHARE_IN_KANA])
    return (
        trainer.Further((_sentence(pieces, False) for pieces in sentences), _commonest(lemmas)),
        trainer.Further((each for each in in_kana if is_in_kana(each.text)), _commonest(read)),
    )


def _commonest(counts: Counter[str]) -> set[str]:
    return {vocabulary.widened(word) for word, _ in counts.most_common(COMMON_WORDS)}


def main(words: str, *corpora: str) -> None:
    gc.disable()  # Millions of objects stay alive, and none is in a cycle.
    corpus = [sentence for path in corpora for sentence in read_corpus(path)]
    costs = trainer.train(load(Settings()), corpus, trainer.Schedule(EPOCHS), *everyday(words))
    names = ", ".join(map(os.path.basename, (*corpora, words)))
    costs.save(generated("costs.tsv"), f"Learned by scripts/train_costs.py from {names}.")


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
