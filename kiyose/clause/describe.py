"""Adding to a derivation what it takes the grammar to know.

The meaning is imported only here, where it is shown.
"""

from __future__ import annotations

from kiyose.clause.derivation import Derivation, Morpheme
from kiyose.clause.description import Description, ParadigmForm
from kiyose.clause.generation.forms import full_form
from kiyose.clause.generation.steps import steps
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.plain_words import chain, form_name
from kiyose.errors import UsageError
from kiyose.messages import LANGUAGES, Message, message, translated
from kiyose.tables import unknown


def check_language(lang: str) -> str:
    if lang not in LANGUAGES:
        raise UsageError(unknown(message("words.language"), lang, LANGUAGES))
    return lang


def _word_class(grammar: ClauseGrammar, derivation: Derivation) -> Message:
    """A set phrase has a stem's class only so that it can be cut, and is no verb to a learner."""
    if grammar.lexicon.set_phrase_of(derivation.stem):
        return message("plain.set-phrase")
    return grammar.lexicon.base_stem(derivation.stem).word_class.textbook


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
    from kiyose.clause.examples import examples, twin
    from kiyose.clause.meaning.english import english

    return Description(
        derivation=derivation,
        lang=check_language(lang),
        hepburn=hepburn,
        lemma_reading=grammar.lexicon.lemma_reading(derivation.stem),
        full_form=full_form(grammar, derivation),
        word_class=translated(_word_class(grammar, derivation), lang),
        chain=chain(derivation, lang),
        form_name=translated(form_name(derivation) or "", lang),
        glosses=[_gloss(grammar, morpheme, lang) for morpheme in derivation.morphemes],
        steps=steps(grammar, derivation, lang) if explain else [],
        contours=derivation.contours,
        english=english(grammar.lexicon, derivation),
        examples=list(examples(grammar, derivation)),
        twin=translated(twin(grammar, derivation) or "", lang),
    )


def describe_in_table(grammar: ClauseGrammar, derivation: Derivation) -> ParadigmForm:
    from kiyose.clause.examples import examples
    from kiyose.clause.meaning.english import english

    example = next(examples(grammar, derivation), None)
    changed = example.sentences[1:] if example else []
    return ParadigmForm(derivation, english(grammar.lexicon, derivation), "".join(changed[-1:]))
