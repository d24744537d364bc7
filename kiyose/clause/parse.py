"""From typed text to analyses, or to the reason why there are none."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from kiyose import limits
from kiyose.clause import guess
from kiyose.clause.analysis import Analysis
from kiyose.clause.diagnose import diagnose
from kiyose.clause.generate import find_stems
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.ranking import select
from kiyose.errors import LimitError, NoForm, NoParse
from kiyose.lexicon import Stem
from kiyose.script import kana, typed
from kiyose.script.typed import Spelling

_JAPANESE = re.compile(f"[ぁ-ヺ{kana.KANJI}]")
_SURROGATE = re.compile("[\ud800-\udfff]")
_ANALYZE = "`kiyose analyze` takes running text"


def known_analyses(grammar: ClauseGrammar, text: str, tried: list[Spelling] | None = None) -> list[Analysis]:
    """The analyses with a stem from the lexicon. `tried` collects the spellings that had none."""
    if len(text) > limits.CLAUSE_CHARACTERS:
        raise LimitError(
            "limit",
            f"A clause is at most {limits.CLAUSE_CHARACTERS} characters; {_ANALYZE}.",
            text,
            limits.CLAUSE_CHARACTERS,
            message_ja=f"述語は {limits.CLAUSE_CHARACTERS} 文字までです。文章には kiyose analyze を使ってください。",
        )
    for group in typed.spellings(text if text.isalpha() else _SURROGATE.sub("\ufffd", text)):
        found = [
            Analysis(grammar, spelling, parse, parse.cost + spelling.cost)
            for spelling in group
            for parse in grammar.parse(spelling.sounds)
        ]
        if found:
            return select(found)[: limits.ANALYSES]
        if tried is not None:
            tried += group
    return []


def parse_all(grammar: ClauseGrammar, text: str) -> list[Analysis]:
    """Every analysis, best first. Raises NoParse, with the diagnosis, if there is none."""
    tried: list[Spelling] = []
    if found := known_analyses(grammar, text, tried):
        return found
    if not tried or not _JAPANESE.search(tried[0].text):
        raise _not_japanese(text)
    spelling = tried[0]
    if found := [
        a for each in tried[: 1 if spelling.is_romaji else None] for a in guess.noun_predicates(grammar, each)
    ]:
        return select(found)
    error = _refused_by_own_advice(grammar, spelling) or _other_word(grammar, spelling)
    error = (
        error
        or diagnose(grammar, tried[:4])
        or _sentence(grammar, spelling)
        or _other_word(grammar, spelling, usual=False)
    )
    if error is None and not spelling.is_romaji and (found := guess.guess(grammar, spelling)):
        return select(found)
    raise error or _stuck(grammar, spelling)


def stems_for(grammar: ClauseGrammar, lemma: str) -> list[Stem]:
    """The stems of a dictionary form that is to be inflected. A new word is guessed, as in parsing."""
    if stems := find_stems(grammar, lemma):
        return stems
    try:
        analyses = parse_all(grammar, lemma)
    except NoParse:
        analyses = []
    if stems := [a._stem for a in analyses if a.guessed and a.lemma == a._spelling.text]:
        return stems[:1]
    if stems := [a._stem for a in analyses if a._stem.word_class.name == "noun" and a.tags == ["COP", "NPST"]]:
        return stems[:1]
    lemmas = list(dict.fromkeys(analysis.lemma for analysis in analyses if not analysis.guessed))[:3]
    message = f"{lemma!r} is not the dictionary form of a verb or adjective that the lexicon has."
    raise NoForm("unknown-lemma", message, lemma, 0, lemmas, f"「{lemma}」は辞書にある用言の辞書形ではありません。")


def _not_japanese(text: str) -> NoParse:
    if not text.strip():
        return NoParse("empty", "There is no text to parse.", text, message_ja="入力が空です。")
    message = "This is not Japanese, in kana, kanji or romaji."
    return NoParse("not-japanese", message, text, message_ja="日本語（仮名・漢字・ローマ字）ではありません。")


def _refused_by_own_advice(grammar: ClauseGrammar, spelling: Spelling) -> NoParse | None:
    """The furthest refusal by advice that the user supplied."""
    own = {name for name, _ in grammar.settings.advice}
    events = grammar.chart(spelling.sounds, trace=True).events if grammar.settings.advice else []
    refusals = [(e.child.left, e.refusal) for e in events or () if e.child and e.refusal and e.refusal.advice in own]
    if not refusals:
        return None
    at, refusal = max(refusals, key=lambda pair: pair[0])
    return NoParse(refusal.advice, refusal.reason, spelling.typed, spelling.position(at))


def _other_word(grammar: ClauseGrammar, spelling: Spelling, usual: bool = True) -> NoParse | None:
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


def _predicate_at_end(grammar: ClauseGrammar, text: str, cuts: Iterable[int]) -> tuple[int, Sequence[Analysis]]:
    for cut in cuts:
        rest = Spelling(text[cut:])
        if found := known_analyses(grammar, rest.text) or guess.noun_predicates(grammar, rest):
            return cut, found
    return 0, ()


def _sentence(grammar: ClauseGrammar, spelling: Spelling) -> NoParse | None:
    """An error if this is a word and a particle, or a clause, with more after it."""
    text, vocabulary = spelling.text, grammar.lexicon.vocabulary

    def ends_phrase(cut: int) -> bool:
        before = text[:cut]
        if before[-1] in "、。,.!?を" or (before[-1] in "てでばらり" and known_analyses(grammar, before)):
            return True
        if any(w.pos.startswith("adverb") and w.is_usual and len(before) > 1 for w in vocabulary.get(before)):
            return True
        return any(
            word.pos.startswith("particle")
            and word.pos != "particle.final"
            and word.spelling in ("は", "が", "に", "で", "と", "へ", "も", "の", "から", "まで", "より")
            and (
                not re.match("[ぁ-ん]", before[-size - 1])
                or any(w.pos.startswith(("noun", "pronoun")) and size + 1 < cut for w in vocabulary.get(before[:-size]))
            )
            for size in (1, 2)
            if cut > size
            for word in vocabulary.get(before[-size:])
        )

    cuts = [cut for cut in range(1, len(text)) if ends_phrase(cut)]
    cut, found = _predicate_at_end(grammar, text, cuts)
    if not found and not any(text[cut - 1] in "、。を" or re.match("[^ぁ-ん]", text[cut]) for cut in cuts):
        return None
    return NoParse(
        "sentence",
        f"This is a phrase or a sentence, not one predicate; {_ANALYZE}.",
        spelling.typed,
        0,
        [text[cut:]] if found else [],
        "述語ひとつではなく、句や文のようです。文章には kiyose analyze を使ってください。",
    )


def _stuck(grammar: ClauseGrammar, spelling: Spelling) -> NoParse:
    """The error that says how far the parse got."""
    edges = [edge for edge in grammar.chart(spelling.sounds, trace=True).edges() if edge.left == 0]
    words = [edge.item.value for edge in edges if edge.ways is None and isinstance(edge.item.value.entry, Stem)]
    stems = [shape for shape in words if shape.writing.head or len(shape.written) > 3]
    if not stems or spelling.is_romaji:
        message = "This is not a predicate: it does not start with a verb or adjective that the lexicon has."
        return NoParse(
            "not-predicate", message, spelling.typed, 0, (), "辞書にある動詞・形容詞で始まる述語ではありません。"
        )
    reach, stem = max(edge.right for edge in edges), max(stems, key=lambda s: (len(s.written), -s.entry.cost)).entry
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
