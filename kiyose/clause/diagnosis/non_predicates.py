"""The errors for input that is no mistake on a predicate, because it is no predicate: a noun, a sentence, English."""

from __future__ import annotations

import functools
import re
from collections.abc import Iterable, Sequence

from kiyose.clause.derivation import Derivation
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.parsing import guessing
from kiyose.clause.parsing.parser import ANALYZE, parse_listed
from kiyose.errors import NoParse
from kiyose.files import shipped
from kiyose.lexicon import Stem
from kiyose.script import kana
from kiyose.script.typed import Spelling
from kiyose.tables import read_table


def require_japanese(text: str, spellings: Sequence[Spelling]) -> None:
    if not text.strip():
        raise NoParse("empty", "There is no text to parse.", text, message_ja="入力が空です。")
    if not spellings or not re.search(f"[ぁ-ヺ{kana.KANJI}]", spellings[0].text):
        message = "This is not Japanese, in kana, kanji or romaji."
        raise NoParse(
            "not-japanese",
            message,
            text,
            message_ja="日本語（仮名・漢字・ローマ字）ではありません。",
        )


def by_own_advice(grammar: ClauseGrammar, spelling: Spelling) -> NoParse | None:
    found = grammar.own_refusal(spelling.sounds)
    if found is None:
        return None
    at, refusal = found
    return NoParse(refusal.advice, refusal.reason, spelling.typed, spelling.position(at))


def other_word(grammar: ClauseGrammar, spelling: Spelling, usual: bool = True) -> NoParse | None:
    vocabulary = grammar.lexicon.vocabulary
    words = [
        w
        for w in vocabulary.at_start(spelling.text)
        if len(w.spelling) == len(spelling.text) and (w.is_usual or not usual)
    ]
    nouns = [
        stem
        for stem in grammar.lexicon.look_up(spelling.text)
        if stem.category == "Noun" and stem.spelling == spelling.text
    ]
    if not words and not nouns:
        return None
    part = vocabulary.part_of_speech("noun.verbal" if nouns else words[0].pos)
    kind = part.name.partition(".")[0]
    message = f"{spelling.text} is {'an' if kind[0] in 'aeiou' else 'a'} {kind}, not a predicate."
    suggestions = [stem.cited(stem.spelling) for stem in nouns[:1]]
    return NoParse(
        "not-predicate",
        message,
        spelling.typed,
        0,
        suggestions,
        f"「{spelling.text}」は{part.ja}で、述語ではありません。",
    )


def _predicate_at_end(
    grammar: ClauseGrammar, text: str, cuts: Iterable[int]
) -> tuple[int, Sequence[Derivation]]:
    for cut in cuts:
        rest = Spelling(text[cut:])
        if found := parse_listed(grammar, rest.text) or guessing.noun_predicates(grammar, rest):
            return cut, found
    return 0, ()


@functools.cache
def _phrase_ends() -> dict[str, bool]:
    return {
        row["text"]: bool(row["always"])
        for row in read_table(shipped("lexicon", "phrase-ends.tsv"), ["text"])
    }


def _ends_phrase(grammar: ClauseGrammar, before: str) -> bool:
    """Whether this ends in punctuation or a particle on a noun, or is an adverb or a clause that leads on."""
    vocabulary = grammar.lexicon.vocabulary
    for ending, always in _phrase_ends().items():
        if (host := before.removesuffix(ending)) != before and (always or host):
            is_noun = len(host) > 1 and any(
                w.pos.startswith(("noun", "pronoun")) for w in vocabulary.get(host)
            )
            if always or is_noun or not re.match("[ぁ-ん]", host[-1]):
                return True
    if len(before) > 1 and any(
        word.pos.startswith("adverb") and word.is_usual for word in vocabulary.get(before)
    ):
        return True
    return any(
        a.tags[-1:] in (["GER"], ["COND"], ["ALT"], ["SIM"])
        for a in parse_listed(grammar, before)[:1]
    )


def sentence(grammar: ClauseGrammar, spelling: Spelling) -> NoParse | None:
    """An error if this is a word and a particle, or a clause, with more after it."""
    text = spelling.text
    cuts = [cut for cut in range(1, len(text)) if _ends_phrase(grammar, text[:cut])]
    cut, found = _predicate_at_end(grammar, text, cuts)
    if not found and not any(
        _phrase_ends().get(text[cut - 1]) or re.match("[^ぁ-ん]", text[cut]) for cut in cuts
    ):
        return None
    return NoParse(
        "sentence",
        f"This is a phrase or a sentence, not one predicate; {ANALYZE}.",
        spelling.typed,
        0,
        [text[cut:]] if found else [],
        "述語ひとつではなく、句や文のようです。文章には kiyose analyze を使ってください。",
    )


def stuck(grammar: ClauseGrammar, spelling: Spelling) -> NoParse:
    """The error that says how far the parse got."""
    edges = [edge for edge in grammar.chart(spelling.sounds, trace=True).edges() if edge.left == 0]
    words = [
        edge.item.value
        for edge in edges
        if edge.ways is None and isinstance(edge.item.value.entry, Stem)
    ]
    stems = [shape for shape in words if shape.writing.head or len(shape.written) > 3]
    if not stems or spelling.is_romaji:
        message = "This is not a predicate: it does not start with a verb or adjective that the lexicon has."
        return NoParse(
            "not-predicate",
            message,
            spelling.typed,
            0,
            (),
            "辞書にある動詞・形容詞で始まる述語ではありません。",
        )
    reach, stem = (
        max(edge.right for edge in edges),
        max(stems, key=lambda s: 2 * len(s.written) - s.entry.cost).entry,
    )
    lemma = stem.cited(stem.spelling)
    if reach == len(spelling.sounds):
        message = f"This is a stem of {lemma} with no ending."
        return NoParse(
            "unfinished",
            message,
            spelling.typed,
            len(spelling.typed),
            [lemma],
            f"「{lemma}」の語幹で終わっており、統語接尾辞がありません。",
        )
    message = f"This starts like {lemma}, but no suffix that may follow fits here."
    return NoParse(
        "unknown-suffix",
        message,
        spelling.typed,
        spelling.position(reach),
        [lemma],
        f"「{lemma}」で始まりますが、ここに続く接尾辞がありません。",
    )
