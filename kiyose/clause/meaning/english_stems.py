"""A stem's gloss as an English verb phrase, which suffixes can then act on."""

from __future__ import annotations

import functools
import re

from kiyose.clause.meaning.frames import is_transitive
from kiyose.clause.meaning.verb_phrases import SPEAKER, VerbPhrase, spaced
from kiyose.files import shipped
from kiyose.lexicon import Lexicon, Stem
from kiyose.lexicon.english import COUNT, EITHER, MASS, countability, forms_of, modals, words_of
from kiyose.lexicon.noun_classes import noun_classes
from kiyose.tables import Row, read_table

_ITEM = re.compile(r"(?:\([^)]*\)|[^,;(])+")
_BRACKETS = re.compile(r" *\(([^)]*)\)")
_PLAIN_WORDS = re.compile(r"[A-Za-z][A-Za-z0-9 '(),-]*")
_VERB = re.compile(r"(\S+(?: or \S+)?) *(.*)")
_VOWEL_SOUND = re.compile("(?!uni|use|usu|eu|one)[aeiou]|hour|hono|hones|heir", re.IGNORECASE)
_MOST_WORDS = 5
_FIXED = frozenset(["fixed"])
_QUALITY = frozenset(["state", "be", "quality"])
_COUNTED = frozenset(["person", "animal", "group", "place", "vehicle", "event"])
_UNCOUNTED = frozenset(["food", "money"])


@functools.cache
def _own_english() -> dict[tuple[str, str], Row]:
    rows = read_table(shipped("lexicon", "english-stems.tsv"), ["words", "sense", "english"])
    return {(word, row["sense"]): row for row in rows for word in row["words"].split()}


def kinds_of(verb: str, rest: str, takes_object: bool = False) -> frozenset[str]:
    """Whether a verb is an act, a change or a state, as english-words.tsv says."""
    if verb == "be" or verb in modals():
        return frozenset(["state", *{verb} & {"be", "can"}])
    for words in (spaced(verb, rest), spaced(verb, rest.partition(" ")[0]), verb):
        for kind in ("state", "change", "act"):
            if words in words_of(kind):
                return frozenset([kind])
        if words in words_of("change-alone"):
            return frozenset([] if takes_object else ["change"])
    return frozenset(["act"] if takes_object else [])


def _items(gloss: str) -> list[str]:
    return [item.strip() for item in _ITEM.findall(gloss) if item.strip()]


def _tidied(item: str) -> str:
    """Less what is said of the word's use. An object in brackets stays: "take (a photo)"."""

    def kept(brackets: re.Match[str]) -> str:
        words = brackets[1]
        is_object = words.startswith(("a ", "an ", "the ", "one's ")) and "," not in words
        is_inside = words in ("something", "someone") and brackets.end() < len(item)
        return brackets[0] if (is_object or is_inside) and brackets.start() else ""

    return _BRACKETS.sub(kept, item).strip()


def _after_passive(rest: str) -> str | None:
    """The "up" of "be picked up". A verb that has its object in the gloss has no passive."""
    words = _BRACKETS.sub("", rest).split()
    return " ".join(words) if words_of("particle").issuperset(words) else None


def _verb_phrase(text: str, takes_object: bool) -> VerbPhrase | None:
    subject = SPEAKER if text.startswith(SPEAKER + " ") else ""
    found = _VERB.fullmatch(text.removeprefix(subject).strip())
    if found is None:
        return None
    verb, rest = found.groups()
    if not forms_of(verb) and verb not in modals():
        verb, _, rest = text.partition(" ")
    is_made_of_noun = verb == "do" and rest and not rest.startswith(("it", "the ", "a ", "one's "))
    if is_made_of_noun or not (forms_of(verb) or verb in modals()):
        return None
    kinds = kinds_of(verb, rest, takes_object)
    is_phrasal = rest in words_of("particle") and verb not in ("be", "go", "come", "get")
    has_passive = takes_object and (is_phrasal or verb not in words_of("no-passive"))
    is_adjective = rest and forms_of(rest) is None and " " not in rest
    is_becoming = verb in ("get", "become") and (is_adjective or rest.endswith(("ed", " to")))
    # A preposition cannot be left with no object: "hopes for something".
    last = rest.rpartition(" ")[2]
    is_hanging = last in words_of("preposition") or (verb == "be" and last in ("in", "on"))
    return VerbPhrase(
        verb,
        spaced(rest, "something" * is_hanging),
        kinds,
        subject,
        resulting=spaced("be", rest, "something" * is_hanging)
        if is_becoming and rest not in words_of("particle")
        else "",
        after_passive=_after_passive(rest) if has_passive else None,
    )


def _with_article(stem: Stem, noun: str) -> str | None:
    """ "a student" or "water"; None where it could be either, as "(a) trouble" could."""
    classes = set(noun_classes(stem.spelling, stem.reading))
    first, last = noun.split()[0], re.split(" (?:of|for|in|to) ", noun)[0].split()[-1]
    if first in words_of("no-noun"):
        return None
    if first in words_of("determiner") or noun in words_of("no-article") or last[0].isupper():
        return None if "person" in classes and last[0].isupper() and last != "I" else noun
    count = countability(last)
    if count == EITHER and classes & (_COUNTED | _UNCOUNTED):
        count = COUNT if classes & _COUNTED else MASS
    article = "an" if _VOWEL_SOUND.match(noun) else "a"
    articles = {COUNT: article, MASS: ""}
    is_plural = last.endswith("s") and countability(last[:-1])
    return spaced(articles[count], noun) if count in articles else noun if is_plural else None


def _of_item(lexicon: Lexicon, stem: Stem, item: str) -> VerbPhrase | None:
    if not _PLAIN_WORDS.fullmatch(item) or len(item.split()) > _MOST_WORDS:
        return None
    if stem.category in ("Verb", "Noun"):
        return _verb_phrase(item, is_transitive(lexicon, stem))
    if "noun" not in stem.kinds:
        return VerbPhrase("be", item.removeprefix("be "), _QUALITY)
    noun = _with_article(stem, _BRACKETS.sub("", item))
    return VerbPhrase("be", noun, _QUALITY | {"noun"}) if noun else None


def of_set_phrase(meaning: str, inflects: bool = False) -> VerbPhrase | None:
    """A greeting is fixed text. A phrase that ends in a verb, as 気をつける does, inflects."""
    first = _BRACKETS.sub("", meaning.split("; ")[0])
    if first.startswith("said "):  # いただきます is only described.
        return None
    return _verb_phrase(first, takes_object=False) if inflects else VerbPhrase("", first, _FIXED)


def idiom_phrase(stem: Stem, meaning: str) -> VerbPhrase | None:
    """That of an idiom which ends in this stem. Its object is in it already: 腹を立てる."""
    item = _tidied("".join(_items(meaning)[:1]))
    if not _PLAIN_WORDS.fullmatch(item):
        return None
    if stem.category == "Verb":
        return _verb_phrase(item, takes_object=False)
    is_noun = item.partition(" ")[0].endswith("ing") and " " in item  # "waking up early"
    return None if is_noun else VerbPhrase("be", item.removeprefix("be "), _QUALITY)


def stem_phrase(lexicon: Lexicon, stem: Stem) -> VerbPhrase | None:
    """The stem's first sense, or None if that is not known, or is not fit to be inflected."""
    if phrase := lexicon.set_phrase_of(stem):
        inflects = stem.category == "Verb" and not any(phrase.runs)
        return None if phrase.register else of_set_phrase(phrase.en, inflects)
    stem = lexicon.base_stem(stem)
    items = _items(stem.gloss)
    if not items or " + " in stem.gloss:  # A compound that no list has is glossed part by part.
        return None
    row = _own_english().get((stem.headword, items[0]))
    if row is None:
        made = _of_item(lexicon, stem, _tidied(items[0]))
    else:
        made = _verb_phrase(row["english"] or _tidied(items[0]), is_transitive(lexicon, stem))
    if made and row:
        passive = row["passive"].removeprefix("+")
        made = made._replace(
            kinds=frozenset(row["kinds"].split()) or made.kinds,
            resulting=row["resulting"] or made.resulting,
            after_passive=None
            if passive == "-"
            else passive
            if row["passive"]
            else made.after_passive,
        )
    is_unwilled = any(trait.startswith("involuntary") for trait in stem.traits)
    return made._replace(kinds=made.kinds | {"unwilled"}) if made and is_unwilled else made
