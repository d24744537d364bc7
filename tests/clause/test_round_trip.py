"""The common forms of the commonest thousand predicates come back as the words they were made of.

So do their mistakes: a correction parses, is standard, and says what the mistake said.
A seeded sample is tried. With KIYOSE_EXAMPLES=1000 or more, every word is.
"""

import functools
import os
import random

import pytest

import kiyose
from kiyose.clause.generation.paradigm import standard_form
from kiyose.clause.grammar import Settings, load
from kiyose.lexicon.core import core_words

WORDS = min(int(os.environ.get("KIYOSE_EXAMPLES", "60")), 1000)
CATEGORIES = {"verb": "Verb", "adjective": "QVerb", "na": "QNoun", "suru-noun": "Noun"}
FORMS = {
    "Verb": "NPST, PST, NEG, NEG PST, POL, POL PST, POL NEG, GER, PROG POL, DES, VOL, POT, COND, "
    "PASS, NPST n POL, PST n POL, NPST POL CONJ, NPST CSL, SEEM POL, VOL to omow- POL",
    "QVerb": "NPST, PST, NEG, POL, GER, ADV BECOME, COND, NPST n POL, PST n POL, NPST n -zya NEG, "
    "POL CONJ, SEEM POL, NPST CSL, EXC",
    "QNoun": "NPST, PST, -zya NEG, POL, POL PST, GER, ATTR, ATTR n POL, POL CONJ, COND, BECOME",
    "Noun": "NPST, NEG, POL, POL PST, PROG POL",
}
TEN_TIMES_AS_RARE = 2.3
SHORTER_HOMOPHONES = (
    *("かたくない", "ほったんです", "ときそうです", "だいたんです", "きゅうなんです", "まかない"),
    *("うれたんです", "こいんじゃない", "こいんです", "にそうです", "ふんだんです"),
    *("からかった", "からかったんです"),
)
"""Rarer words that are still the likelier, since the common word needs many suffixes to match."""


@functools.cache
def commonest_thousand():
    lexicon, found = load(Settings()).lexicon, []
    for word in (word for word in core_words() if word.word_class in CATEGORIES):
        wanted = (word.reading, CATEGORIES[word.word_class])
        stem = next(s for s in lexicon.look_up(word.spelling) if (s.reading, s.category) == wanted)
        found.append((-word.level, stem.cost, stem))
    return [stem for *_, stem in sorted(found, key=lambda each: each[:2])[:1000]]


def sample():
    return random.Random(0).sample(commonest_thousand(), WORDS)


def form_of(stem, request):
    return standard_form(load(Settings()), stem, request)


def is_core(analysis):
    spellings = (analysis.derivation.stem.headword, analysis.lemma)
    return any(word.spelling in spellings for word in core_words())


def is_real_rival(first, stem, texts):
    """Only context tells かった's 買う from its 勝つ, or まとう ‘wear’ from ‘let us wait’."""
    other = first.derivation.stem
    is_a_form_of_it = first.lemma_reading in texts or first.meaning == stem.gloss
    return is_core(first) or is_a_form_of_it or other.cost < stem.cost + TEN_TIMES_AS_RARE


def test_no_rare_word_that_sounds_the_same_comes_first():
    lost, tried = [], 0
    for stem in sample():
        forms = (form_of(stem, request) for request in FORMS[stem.category].split(", "))
        texts = {text for form in forms if form for text in (form.text, form.reading)}
        for text in sorted(texts):
            found, tried = kiyose.parse_all(text), tried + 1
            if not found:
                lost.append(f"{text} is refused")
            elif text not in SHORTER_HOMOPHONES and not is_real_rival(found[0], stem, texts):
                lost.append(f"{text} is {found[0].headword}")
    assert tried > 10 * WORDS and lost == []


MISTAKES = {
    "Verb": [
        ("NPST", "ない", "NEG"),
        ("NPST", "ました", "POL PST"),
        ("NPST", "たい", "DES"),
        ("PST", "ません", "POL NEG PST"),
        ("POL PST", "ない", "POL NEG PST"),
        ("NEG", "ません", "POL NEG"),
        ("NEG", "でした", "POL NEG PST"),
        ("NEG", "なければならない", "NEG COND OBL"),
        ("DES", "ました", "DES POL PST"),
        ("POT", "ません", "POT POL NEG"),
    ],
    "QVerb": [
        ("NPST", "でした", "POL PST"),
        ("NPST", "くなかった", "NEG PST"),
        ("PST", "ない", "NEG PST"),
        ("NPST", "ません", "POL NEG"),
    ],
    "QNoun": [("NPST", "です", "POL"), ("NPST", "かった", "PST"), ("PST", "ない", "NEG PST")],
}
"""A right form, what a learner adds to it, and all that they mean."""
MISTAKES["Noun"] = MISTAKES["Verb"][:5]
MEANINGFUL = {"NEG", "PST", "POL", "DES", "CAUS", "COND", "OBL", "VOL", "IMP"}


def is_standard(analysis):
    """じゃ is what textbooks teach."""
    return all(not each.register or each.form == "zya" for each in analysis.morphemes)


@pytest.mark.parametrize("part", range(3))
def test_a_correction_is_standard_and_keeps_the_meaning(part):
    wrong, corrected = [], 0
    for stem in sample()[part::6]:
        for request, added, meant in MISTAKES[stem.category]:
            form = form_of(stem, request)
            try:
                kiyose.parse(form.text + added if form else "書く")
            except kiyose.NoParse as error:
                wanted = MEANINGFUL.intersection(meant.split())
                is_correction = error.code not in ("sentence", "not-predicate")
                for text in error.suggestions if is_correction else ():
                    corrected += 1
                    found = list(filter(is_standard, kiyose.parse_all(text)))
                    is_other_word = found and all(a.headword != form.headword for a in found)
                    if is_other_word and (text != error.suggestions[0] or is_core(found[0])):
                        continue  # いたいました may well be about いたす.
                    if not any(MEANINGFUL.intersection(each.tags) == wanted for each in found):
                        wrong.append(f"{error.text} → {text}")
    assert corrected > WORDS // 3 and wrong == []
