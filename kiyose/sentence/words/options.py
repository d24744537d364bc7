"""What a morpheme may be: each reading of it, and each entry of the dictionary that is so read."""

from __future__ import annotations

import functools
import math
import os
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from kiyose.lexicon import kanji
from kiyose.lexicon.dictionary import VERBS, Form, forms_of, forms_read
from kiyose.lexicon.senses import Sense, senses_of
from kiyose.phonology import sandhi
from kiyose.script import kana
from kiyose.sentence.rivals import Rival
from kiyose.sentence.words.guessing import guess_compound
from kiyose.sentence.words.line import INFLECTING, cited_reading, has_kanji

Traits = tuple[tuple[str, float], ...]
"""What is known of an option that other words share: names, each with how far it holds."""

MOST_REMEMBERED = 4096
_MOST_OF_A_KANJI = 2
"""How many of a lone kanji's readings that no word has are tried."""
_MOST_OPTIONS = 10
_VOUCHING_MARKS = frozenset("ELSU")
_LEAST_FREQUENCY, _LEAST_FREQUENCY_OF_NAME, _LEAST_COMPOUNDS = 0.05, 0.3, 2
_UNSEEN_IN_COMPOUNDS = 0.3
LOG_SCALE = 3.0
"""Logarithms of shares are divided by this, to be about as large as the other traits."""
_TELLING_LETTERS = frozenset("nr#cuqaxdmojpfsetiz")
_IN_A_COMPOUND = "-"
"""Marks the weights of a word that touches another: 家 is seldom いえ there."""
_GRAMMAR = frozenset("pxe")
_LETTERS_OF_CLASSES = {"vowel": "1", "kureru": "1", "zuru": "1", "kuru": "3", "suru": "3"}
_LETTERS_OF_CLASSES |= dict.fromkeys(["adjective", "yoi", "ii", "negative", "wish"], "a")
_LETTERS_OF_CLASSES |= dict.fromkeys(["sino", "aisu"], "35")


class Option(NamedTuple):
    """One thing that some text may be.

    `reading` is that of the text, and `cited` that of its dictionary form. `names` are those under
    which it has weights of its own. With no `form` of an entry, it may still be `listed` elsewhere.
    """

    reading: str
    cited: str
    traits: Traits = ()
    names: tuple[str, ...] = ()
    form: Form | None = None
    listed: Sense | None = None
    stem: Rival | None = None

    @property
    def is_guessed(self) -> bool:
        return ("guess", 1.0) in self.traits


@functools.cache
def _trait(name: str) -> tuple[str, float]:
    """There are few, and thousands of options that are kept share each."""
    return name, 1.0


def traits(*names: str) -> Traits:
    return tuple(map(_trait, names))


def _share(count: float, total: float) -> float:
    return math.log(count / total) / LOG_SCALE


def of_senses(senses: Sequence[Sense]) -> Iterator[Option]:
    """Each with its marks, and its share of the spelling's uses: alone, as head, and as tail."""
    alone = sum(sense.frequency for sense in senses)
    heads = sum(sense.head + _UNSEEN_IN_COMPOUNDS for sense in senses)
    tails = sum(sense.tail + _UNSEEN_IN_COMPOUNDS for sense in senses)
    for sense in senses:
        shares = (
            ("alone", _share(sense.frequency, alone)),
            ("head", _share(sense.head + _UNSEEN_IN_COMPOUNDS, heads)),
            ("tail", _share(sense.tail + _UNSEEN_IN_COMPOUNDS, tails)),
        )
        yield Option(sense.reading, sense.reading, traits(*sense.marks) + shares, listed=sense)


def _usefulness(sense: Sense) -> float:
    return sense.frequency + (sense.head + sense.tail) / 10


@functools.lru_cache(MOST_REMEMBERED)
def listed_senses(spelling: str, inflecting: bool) -> list[Sense]:
    senses = [each for each in senses_of(spelling) if (each.pos in INFLECTING) == inflecting]
    return sorted(senses, key=_usefulness, reverse=True)[:_MOST_OPTIONS]


def _is_likely(sense: Sense, usual: str) -> bool:
    """Most of a common kanji's readings are names and rarities, which would only cost time."""
    is_vouched_for = sense.reading == usual or not _VOUCHING_MARKS.isdisjoint(sense.marks)
    is_used = sense.frequency >= _LEAST_FREQUENCY or sense.head + sense.tail >= _LEAST_COMPOUNDS
    is_name = sense.pos.startswith("noun.proper") and sense.frequency < _LEAST_FREQUENCY_OF_NAME
    return is_vouched_for or (is_used and not is_name)


def _of_lone_kanji(letter: str) -> Iterator[Option]:
    readings = [each for each in kanji.readings_of(letter) if not each.okurigana]
    total = sum(each.first + each.later + 1 for each in readings)
    for each in readings[:_MOST_OF_A_KANJI]:
        share = _share(each.first + each.later + 1, total)
        yield Option(each.reading, each.reading, ((f"kanji-{each.kind}", 1.0), ("kanji", share)))


@functools.lru_cache(MOST_REMEMBERED)
def guessed(text: str) -> Option:
    reading = guess_compound(text)
    return Option(reading, reading, traits("guess", f"guess-{min(len(text), 3)}"))


def is_in_doubt(text: str, usual: str) -> bool:
    """Whether a word in kanji may not have the `usual` reading that the lattice gave it."""
    others = (each for each in senses_of(text) if each.reading != usual)
    return len(text) == 1 or not kana.is_kana(usual) or any(_is_likely(s, "") for s in others)


def _readings(text: str, usual: str, is_tail: bool, is_in_compound: bool) -> list[Option]:
    senses = [each for each in listed_senses(text, False) if _is_likely(each, usual)]
    if not is_tail:
        senses = [each for each in senses if "v" not in each.marks] or senses
    options = {option.reading: option for option in of_senses(senses)}
    if kana.is_kana(usual):
        listed = options.get(usual) or Option(usual, usual)
        options[usual] = listed._replace(traits=listed.traits + traits("usual"))
    if len(text) == 1 and (is_in_compound or not options):
        for option in _of_lone_kanji(text):
            listed = options.get(option.reading) or option._replace(traits=traits("guess"))
            options[option.reading] = listed._replace(traits=listed.traits + option.traits)
    first = next(iter(options.values()), None) or guessed(text)
    is_native = first.listed and "o" not in first.listed.marks
    if is_tail and len(text) == 1 and is_native and sandhi.can_be_voiced(first.reading):
        voiced = sandhi.voiced(first.reading)
        options.setdefault(voiced, first._replace(reading=voiced, traits=traits("rendaku")))
    return list(options.values()) or [first]


def with_form(option: Option, form: Form) -> Option:
    facts = [*(f"is {letter}" for letter in sorted(form.letters & _TELLING_LETTERS))]
    facts += [f"marked {mark}" for mark in form.marks]
    more = (*traits("entry", *facts), ("band", form.band / LOG_SCALE))
    return option._replace(form=form, cited=form.reading, traits=option.traits + more)


def with_forms(readings: Iterable[Option], forms: Sequence[Form]) -> list[Option]:
    """An option for each entry that has one of the readings, with rendaku or without."""
    options = []
    for option in readings:
        alike = [form for form in forms if form.reading == option.cited]
        alike = alike or [form for form in forms if sandhi.voiced(form.reading) == option.cited]
        options += [with_form(option, form) for form in alike] or [option]
    return options


def named(spelling: str, options: Sequence[Option], sign: str = "") -> list[Option]:
    """An entry's weights serve all its spellings. A reading has its own where no entry tells it.

    A noun in kana has those of its classes too: what is eaten is likely to be food.
    """
    entries = [option.form.entry for option in options if option.form]
    found = []
    for option in options:
        names = [f"{option.form.entry}{sign}"] if option.form else []
        if not option.form or entries.count(option.form.entry) > 1:
            is_potential = option.stem and option.stem.is_potential
            names.append(f"{spelling} {option.cited if option.stem else option.reading}{sign}")
            names[-1] += " can" if is_potential else ""
        if option.form and not sign and not has_kanji(spelling):
            names += option.form.classes
        found.append(option._replace(names=tuple(names)))
    return found


def _uninflected_forms(text: str, pos: str, usual: str) -> list[Form]:
    """A particle is never the noun that it sounds like. ネコ and ゴミ may be listed in hiragana."""
    forms = forms_of(text) or forms_of(kana.hiragana(text)) or forms_of(text.rstrip("ー"))
    forms = [each for each in forms or forms_read(text, usual) if "N" not in each.marks]
    if pos.startswith(("particle", "copula", "auxiliary", "ending")):
        return [each for each in forms if each.letters & _GRAMMAR] or forms
    return [each for each in forms if each.letters - VERBS - set("tikz")][:_MOST_OPTIONS] or forms


@functools.lru_cache(MOST_REMEMBERED)
def of_word(text: str, pos: str, usual: str, is_tail: bool, is_in_compound: bool) -> list[Option]:
    """Those of a word that does not inflect. `usual` is the reading that the lattice gave it."""
    forms = _uninflected_forms(text, pos, usual)
    if has_kanji(text):
        options = with_forms(_readings(text, usual, is_tail, is_in_compound), forms)
        if len(options) == 1 and not options[0].form and not pos.startswith("noun.proper"):
            options = [with_form(options[0], form) for form in forms[:1]] or options
    else:
        options = [with_form(Option(usual, usual), form) for form in forms]
    if not options or (pos == "noun.proper.person" and all(each.form for each in options)):
        options.append(Option(usual, usual, traits("usual", "name")))
    return named(text, options, _IN_A_COMPOUND * (is_tail or is_in_compound))


def inflected(option: Option, spelling: str, text: str) -> Option | None:
    """An option for the dictionary form `spelling`, as it reads the form `text`."""
    shared = len(os.path.commonprefix([text, spelling]))
    if not option.reading.endswith(ending := kana.hiragana(spelling[shared:])):
        return None
    reading = option.reading.removesuffix(ending) + kana.hiragana(text[shared:])
    return option._replace(reading=reading)


def forms_of_class(spelling: str, word_class: str) -> list[Form]:
    letters = _LETTERS_OF_CLASSES.get(word_class, "5")
    forms = forms_of(spelling) or forms_of(kana.hiragana(spelling))
    return [each for each in forms if not each.letters.isdisjoint(letters)]


def _of_rival(text: str, usual: str, rival: Rival, is_own: bool) -> Iterator[Option]:
    """The lattice has read 来る and する, whose readings go by their endings."""
    lemma = rival.lemma
    forms = forms_of_class(lemma, rival.word_class)
    if is_own and not forms:
        forms = [each for each in forms_of(lemma) if each.letters & (VERBS | _GRAMMAR | {"a"})]
    if is_own and not forms:
        forms = forms_read(lemma, cited_reading(text, usual, lemma))
    forms = [each for each in forms if "N" not in each.marks]
    if not has_kanji(lemma) or rival.word_class in ("kuru", "suru"):
        yield from (with_form(Option(usual, usual), form) for form in forms[:_MOST_OPTIONS])
        return
    senses = listed_senses(lemma, True)
    if not senses and is_own and forms:
        yield with_form(Option(usual, usual), forms[0])
    if "良" in text and not usual.endswith("い"):  # いい has no other forms: 良かった is よかった.
        senses = [each for each in senses if not each.reading.endswith("いい")]
    for option in with_forms(of_senses(senses), forms):
        found = inflected(option, lemma, text)
        is_usual = bool(found and is_own and found.reading == usual)
        if found and (is_usual or (found.form and (is_own or "C" in found.form.marks))):
            yield found._replace(traits=found.traits + traits("usual") * is_usual)


@functools.lru_cache(MOST_REMEMBERED)
def of_stem(text: str, usual: str, rivals: tuple[Rival, ...]) -> list[Option]:
    """Those of a verb or adjective. The first of the `rivals` is the one that the lattice took."""
    options = [
        option._replace(stem=rival, traits=option.traits + traits("can") * rival.is_potential)
        for rival in rivals
        for option in _of_rival(text, usual, rival, rival is rivals[0])
    ]
    options = [each for each in options if each.form] or options
    # One entry may be listed as stems of two classes.
    distinct = {
        (each.form, each.reading, each.stem and each.stem.is_potential): each
        for each in options[::-1]
    }
    options = [each for each in options if each in distinct.values()]
    if not any(each.reading == usual for each in options):
        is_read = kana.is_kana(usual)
        reading = usual if is_read else kanji.guess_reading(text, rivals[0].lemma[-1:])
        options.append(Option(reading, "", traits("usual" if is_read else "guess"), stem=rivals[0]))
    return named(text, options)
