"""The pass that chooses whatever changes a morpheme: its reading, or which stem it is.

First each word in doubt gets its best option. Then runs of words are read as one: a number with its
counter, or a compound that a dictionary lists (無人 + 島). What changes only the meaning is left
to `meanings`, so that furigana do not pay for it.
"""

from __future__ import annotations

from collections.abc import Sequence

from kiyose.cache import Memo
from kiyose.lexicon import Stem, dictionary, numerals, senses
from kiyose.lexicon.dictionary import forms_of
from kiyose.lexicon.vocabulary import parts_of_speech
from kiyose.phonology import sandhi
from kiyose.sentence.analyser import Analyser
from kiyose.sentence.records import Token
from kiyose.sentence.rivals import Rival
from kiyose.sentence.words import options, runs
from kiyose.sentence.words.choices import Choices, Whole
from kiyose.sentence.words.chooser import ALONE, ANYWHERE, Chooser
from kiyose.sentence.words.grouping import is_bound
from kiyose.sentence.words.guessing import guess_compound
from kiyose.sentence.words.line import INFINITIVE, INFLECTING, Line, has_kanji, key_of
from kiyose.sentence.words.numbers import number_at
from kiyose.sentence.words.options import MOST_REMEMBERED, Option
from kiyose.sentence.words.runs import Run
from kiyose.sentence.words.sharing import as_read, parts_of, put

_NEVER_FIRST = (
    *("particle", "ending", "symbol", "copula", "auxiliary"),
    *("suffix.verb", "suffix.potential", "suffix.contracted", "suffix.adjective"),
)
_BARE = Token("", 0, 0, "ending", INFINITIVE, "", (), {}, False)


class Reader:
    def __init__(self, analyser: Analyser, chooser: Chooser | None = None) -> None:
        self.lexicon = lexicon = analyser.grammar.lexicon
        self._analyser, self.chooser = analyser, chooser or Chooser()
        self._rivals = Memo(self._find_rivals, 2 * MOST_REMEMBERED)
        classes = lexicon.classes.values()
        self._inflecting = {each.name for each in classes if each.category in ("Verb", "QVerb")}
        self._starters = {pos for pos in parts_of_speech() if not pos.startswith(_NEVER_FIRST)}
        self._is_in_doubt = Memo(_is_in_doubt, 2 * MOST_REMEMBERED)
        self._stems = Memo(self._find_stem, MOST_REMEMBERED)
        for open_table in (senses.table, dictionary.table, numerals.counters, sandhi.rules):
            open_table()  # Now, so that the first sentence is no slower than the rest.
        self._own = {word.spelling for word in lexicon.words}
        for stem in map(lexicon.stem, lexicon.own_records):
            self._own.update([stem.spelling, stem.cited(stem.spelling)])

    def prepare(self, morphemes: Sequence[Token]) -> Choices:
        """A sentence of which nothing is chosen yet."""
        choices = Choices(line := Line(morphemes))
        for place, token in enumerate(line.tokens):
            features, is_stem = token.features, token.pos in INFLECTING
            if "ruby" in features or token.lemma in self._own:
                choices.given.add(place)
            if not is_stem and features.get("_class") in self._inflecting:
                choices.rivals[place] = (Rival(features["_citation"], features["_class"]),)
            elif is_stem or token.reading not in ("", token.surface):
                is_settled = self._is_settled(line, place)
                if not is_settled:
                    choices.unsettled.add(place)
                if is_stem:
                    own = Rival(token.lemma, features.get("_class", ""), place in line.potentials)
                    choices.rivals[place] = (
                        (own,) if is_settled else self._rivals_of(own, line, place)
                    )
        return choices

    def _is_settled(self, line: Line, place: int) -> bool:
        where = self.chooser.settled.get(key_of(line.tokens[place]))
        return where == ANYWHERE or (where == ALONE and not line.is_in_compound(place))

    def _rivals_of(self, own: Rival, line: Line, place: int) -> tuple[Rival, ...]:
        suffix = line.tokens[place + 1] if is_bound(line.tokens, place + 1) else _BARE
        return self._rivals[own, line.texts[place], suffix.plain, suffix.lemma]

    def _find_rivals(self, stem: tuple[Rival, str, str, str]) -> tuple[Rival, ...]:
        """The lattice's own choice first."""
        own, text, suffix, form = stem
        return tuple(dict.fromkeys([own, *self._analyser.rivals(text, suffix, form)]))

    def read(self, morphemes: Sequence[Token]) -> Choices:
        choices = self.prepare(morphemes)
        line, start = choices.line, 0
        for place in sorted(choices.unsettled - choices.given):
            token = line.tokens[place]
            if token.pos in INFLECTING or self._is_in_doubt[line.texts[place], token.reading]:
                question = choices.question(place)
                self._take(choices, place, self.chooser.best(question), len(question.options) > 1)
        for limit in (*sorted(choices.given), len(line.tokens)):
            while start < limit:
                if line.tokens[start].pos in self._starters and _may_start_run(choices, start):
                    start = self._read_run(choices, range(start, limit))
                else:
                    start += 1
            start = limit + 1
        if has_kanji("".join([token.reading for token in line.tokens])):
            _read_leftovers(line)
        return choices

    def _take(self, choices: Choices, place: int, option: Option, has_rivals: bool = True) -> None:
        """Make a morpheme what was chosen, which may be another stem: 行く for 行う."""
        token = choices.line.tokens[place]
        choices.chosen[place] = option
        if has_rivals and (stem := self._stem_of(option)):
            facts = {"gloss": stem.gloss, "_citation": stem.spelling}
            facts |= {"_class": stem.word_class.name, "_last": stem.sounds[-1]}
            token = token._replace(lemma=stem.spelling, features={**token.features, **facts})
        if has_kanji(choices.line.texts[place]):
            token = as_read(token, option.reading, option.is_guessed)
        choices.line.tokens[place] = token

    def own_gloss(self, token: Token) -> str:
        """What a user's lexicon says that a word means, if it has the word."""
        words = self.lexicon.vocabulary.own.get(token.lemma, ())
        stem_gloss = token.features.get("gloss", "") if token.lemma in self._own else ""
        return next((word.gloss for word in words), stem_gloss)

    def _stem_of(self, option: Option) -> Stem | None:
        """The clause grammar's stem for a verb or adjective that was chosen."""
        form = option.form
        return self._stems[option.stem, form.reading, form.entry] if option.stem and form else None

    def _find_stem(self, word: tuple[Rival, str, int]) -> Stem | None:
        (lemma, word_class, _), reading, entry = word

        def unlikeness(stem: Stem) -> tuple[bool, bool]:
            is_the_entry = any(form.entry == entry for form in forms_of(stem.headword)[:2])
            is_named = stem.headword != stem.reading and is_the_entry
            return not is_the_entry, not is_named

        stems = [
            stem
            for stem in self.lexicon.look_up(lemma)
            if stem.reading == reading
            and stem.category in ("Verb", "QVerb")
            and ("vowel" in stem.kinds) == ("vowel" in self.lexicon.classes[word_class].kinds)
        ]
        return min(stems, key=unlikeness, default=None)

    def _read_run(self, choices: Choices, free: range) -> int:
        """Read the longest word at the start of the `free` morphemes. Give the place after it."""
        number, listed = self.runs_at(choices, free)
        for run in reversed(listed):
            if self._take_whole(choices, run, bool(number)):
                return run.places.stop
        return number.stop if number else free.start + 1

    def runs_at(
        self, choices: Choices, free: range, by_reading: bool = False
    ) -> tuple[range | None, list[Run]]:
        """The places of the number that starts here, which is now read, and its rivals.

        Those are the words that take in all of it: 十分 may be じゅうぶん. With no number, they are
        all that start here. The shortest is first.
        """
        line, start = choices.line, free.start
        text, listed = line.texts[start], runs.listed_runs(line, free, choices.rivals, by_reading)
        if text[0] in numerals.numeral_letters() and (number := number_at(line, start, free.stop)):
            places = range(start, start + len(number.readings))
            put(line, start, number.readings)
            choices.add(Whole(Run(places, ()), number=number))
            is_certain = number.counter and (number.counter.after or number.counter.before)
            alike = [] if is_certain else runs.uninflected(line.text_of(places))
            longer = [run for run in listed if len(run.places) > len(places)]
            return places, [Run(places, alike)] * bool(alike) + longer
        if len(text) == 1 and (lone := runs.lone_kanji(line, free)):
            listed += [lone] * all(len(run.places) < len(lone.places) for run in listed)
        return None, listed

    def _take_whole(self, choices: Choices, run: Run, is_number: bool) -> bool:
        """Take a run as one word if it is, unless that would change nothing but its meaning."""
        line, places = choices.line, run.places
        if not is_number and runs.is_plain_compound(line, run):
            choices.add(Whole(run))
            return True
        said, last = runs.said(line, places), places.stop - 1
        is_in_kanji = has_kanji(line.text_of(places))
        may_differ = is_in_kanji and any(each.reading not in ("", said) for each in run.options)
        has_homophones = last in choices.chosen and not has_kanji(line.texts[last])
        has_homophones = has_homophones and len(places) > 1 and bool(choices.rivals[last])
        is_compound = is_in_kanji and not run.has_particle and not is_bound(line.tokens, last)
        if not (may_differ or has_homophones or is_compound):
            return False
        question = runs.run_question(line, run, said, is_number)
        if is_number:
            question = next(runs.number_questions(question))
        if is_number and line.texts[places.start][0] == "何":
            question = question._replace(options=list(filter(_is_usually_so, question.options)))
        option = self.chooser.best(question)
        if option is question.options[0]:
            return False
        choices.add(Whole(run, option))
        if option.reading != said and is_in_kanji:
            put(line, places.start, parts_of(line, places, option.reading), option.is_guessed)
        if option.stem and line.tokens[last].pos in INFLECTING:
            self._agree(choices, last, option)
        return True

    def _agree(self, choices: Choices, place: int, whole: Option) -> None:
        """The verb of an idiom is the one that the idiom is spelt with: 写真をとる has 撮る."""
        question, said = choices.question(place), choices.line.tokens[place].reading
        alike = [each for each in question.options if each.stem == whole.stem]
        alike = [each for each in alike if each.reading == said] or alike
        home = whole.form.home if whole.form else ""
        spelt = [each for each in alike if each.form and home.endswith(each.form.home)]
        if alike:
            option = self.chooser.best(question._replace(options=spelt or alike))
            self._take(choices, place, option._replace(reading=said))


def _may_start_run(choices: Choices, place: int) -> bool:
    """Whether a run from here could change a reading. An idiom of settled words cannot."""
    line, unsettled = choices.line, choices.unsettled
    if line.texts[place][0] in numerals.numeral_letters():
        return True
    following = line.tokens[place + 1] if place + 1 < len(line.tokens) else _BARE
    if place in unsettled or not following.pos.startswith(_NEVER_FIRST):
        return True
    if line.tokens[place].pos == "verb":  # With no suffix, it may be a noun.
        return following.lemma == INFINITIVE or not is_bound(line.tokens, place + 1)
    return following.pos.startswith("particle") and place + 2 in unsettled


def _is_usually_so(option: Option) -> bool:
    """いつ and いつごろ are seldom spelt with 何時, so the number is meant."""
    marks = option.form.marks if option.form else ""
    return "U" not in marks and ("V" not in marks or "C" in marks)


def _is_in_doubt(word: tuple[str, str]) -> bool:
    return bool(has_kanji(word[0])) and options.is_in_doubt(*word)


def _read_leftovers(line: Line) -> None:
    """Read signs, and words listed with no reading. A lone 々 repeats the word before it."""
    for place, token in enumerate(line.tokens):
        if has_kanji(token.reading):
            repeats = place and token.reading == "々" and has_kanji(line.texts[place - 1])
            reading = line.tokens[place - 1].reading if repeats else guess_compound(token.reading)
            line.tokens[place] = as_read(token, reading, is_guessed=True)
