"""Adding to a derivation what it takes the grammar to know."""

from __future__ import annotations

from kiyose.clause.derivation import Derivation, Morpheme
from kiyose.clause.description import Description
from kiyose.clause.generation.forms import full_form
from kiyose.clause.generation.steps import steps
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.plain_words import chain, form_name
from kiyose.errors import UsageError
from kiyose.lexicon import Stem
from kiyose.messages import LANGUAGES, Message, message, translated
from kiyose.tables import unknown


def check_language(lang: str) -> str:
    if lang not in LANGUAGES:
        raise UsageError(unknown(message("words.language"), lang, LANGUAGES))
    return lang


def base_stem(grammar: ClauseGrammar, stem: Stem) -> Stem:
    """The stem itself, or the one that it stands in for: ある for ない."""
    return (grammar.lexicon.look_up(stem.lemma) or [stem])[0] if stem.lemma else stem


def lemma_reading(grammar: ClauseGrammar, derivation: Derivation) -> str:
    stem = base_stem(grammar, derivation.stem)
    return stem.cited(stem.reading)


def class_name(stem: Stem) -> Message:
    """What a textbook calls the word's class."""
    return Message(stem.word_class.en, stem.word_class.ja)


def _gloss(grammar: ClauseGrammar, morpheme: Morpheme, lang: str) -> str:
    if morpheme.kind == "stem":
        return ".".join([morpheme.gloss, *morpheme.tags])
    if lang == "ja" and morpheme.tags:
        return "・".join(grammar.lexicon.tags[tag].ja for tag in morpheme.tags)
    return morpheme.gloss


def describe(
    grammar: ClauseGrammar,
    derivation: Derivation,
    lang: str = "en",
    hepburn: bool = False,
    explain: bool = False,
) -> Description:
    return Description(
        derivation=derivation,
        lang=check_language(lang),
        hepburn=hepburn,
        lemma_reading=lemma_reading(grammar, derivation),
        full_form=full_form(grammar, derivation),
        word_class=translated(class_name(base_stem(grammar, derivation.stem)), lang),
        chain=chain(derivation, lang),
        form_name=translated(form_name(derivation) or "", lang),
        glosses=[_gloss(grammar, morpheme, lang) for morpheme in derivation.morphemes],
        steps=steps(grammar, derivation, lang) if explain else [],
    )
