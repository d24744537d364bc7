"""A sentence's words as records, each with its entry, its sense here, and the others behind it."""

from __future__ import annotations

import bisect
import itertools
from collections.abc import Iterator, Sequence

from kiyose.learning.choices import probabilities
from kiyose.lexicon.dictionary import Form, forms_of
from kiyose.lexicon.number_words import counted_by, meaning_of_number
from kiyose.sentence.records import Meaning, Token, Word
from kiyose.sentence.words import runs
from kiyose.sentence.words.choices import Choices, Whole
from kiyose.sentence.words.chooser import Question, sense_question
from kiyose.sentence.words.function_words import by_grammar
from kiyose.sentence.words.line import INFLECTING, cited_reading, has_kanji
from kiyose.sentence.words.literal import with_literal
from kiyose.sentence.words.numbers import Number
from kiyose.sentence.words.options import Option
from kiyose.sentence.words.reader import Reader
from kiyose.sentence.words.spans import Span

_CLOSE = 0.6
"""A runner-up that is this likely, beside the winner, is worth showing."""
_SURU = "する"
_UNACCENTED = (
    "particle",
    "copula",
    "auxiliary",
    "ending",
    "symbol",
    "suffix.noun",
    "suffix.counter",
)
_VERBS_AND_ADJECTIVES = ("verb", "adjective.qualitative", "suffix.verb", "suffix.adjective")
_COUNTING = frozenset("cs")

_Weighed = tuple[float, Meaning]


class Meanings:
    """The words of one `reading`. `morphemes` are its own, as they were typed."""

    def __init__(self, reader: Reader, choices: Choices, morphemes: Sequence[Token]) -> None:
        self._reader, self._chooser = reader, reader.chooser
        self._choices, self._line, self._morphemes = choices, choices.line, morphemes
        self._starts = [
            token.start if token.surface else token.start - 0.5 for token in choices.morphemes
        ]

    def word(self, span: Span) -> Word:
        if span.whole:
            return self._of_whole(span, span.whole)
        return self._with_suru(span) if span.parts else self._of_morpheme(span.start, span.stop)

    def _with_suru(self, span: Span) -> Word:
        """It has the noun's entry. A first sense is given as a verb if a stem says it so: marry."""
        noun, verb = map(self.word, span.parts)
        stems = self._reader.lexicon.look_up(noun.headword + _SURU) if noun.sense == 1 else ()
        meaning = next((each.gloss for each in stems if each.reading == noun.reading), "")
        is_verb = meaning and not meaning.startswith("do ")
        return noun._replace(
            text=noun.text + verb.text,
            end=verb.end,
            headword=noun.headword + _SURU,
            reading=noun.reading + _SURU,
            meaning=meaning if is_verb else noun.meaning,
            parts=(noun, verb),
            morphemes=[*noun.morphemes, *verb.morphemes],
        )

    def _of_morpheme(self, place: int, stop: int) -> Word:
        question, token = self._choices.question(place), self._line.tokens[place]
        chosen = self._choices.chosen.get(place)
        if self._choices.is_users(place) and (gloss := self._reader.own_gloss(token)):
            return self._word(place, stop, [(1.0, self._unlisted(question.run, gloss))])
        if not (chosen and chosen.reading == token.reading):
            alike = [each for each in question.options if each.reading == token.reading]
            chosen = self._chooser.best(question._replace(options=alike or question.options))
        weighed = self._weighed(question, chosen)
        if meant := by_grammar(self._line, place, weighed[0][1]):
            others = [(0.0, each) for _, each in weighed if each[3:] != meant[3:]]
            weighed = [(1.0, meant), *others]
        return self._word(place, stop, weighed)

    def _of_whole(self, span: Span, whole: Whole) -> Word:
        places, line, stop = whole.places, self._line, span.stop
        number = self._choices.number_at(places)
        parts = self._counter(number, places) if number else map(self.word, span.parts)
        if whole.number:
            meaning = meaning_of_number(*whole.number[1:])
            return self._word(places.start, stop, [(1.0, self._unlisted(places, meaning))], parts)
        one_or_several = runs.run_question(line, whole.run, runs.said(line, places))
        question = one_or_several._replace(options=one_or_several.options[1:])
        chosen = whole.option or self._chooser.best(question)
        word = self._word(places.start, stop, self._weighed(question, chosen), parts)
        if not whole.run.has_particle:
            return word
        as_several, *_ = probabilities(self._chooser.scores(one_or_several))
        return with_literal(word, as_several)

    def _counter(self, number: Number, places: range) -> Iterator[Word]:
        """A number's parts: the numeral and the counter, where each is morphemes of its own."""
        line, counter = self._line, number.counter
        for place in places[1:] if counter else ():
            if counter and line.text_of(range(place, places.stop)) == counter.spelling:
                numeral = self._unlisted(
                    range(places.start, place), meaning_of_number(number.numeral)
                )
                forms = [each for each in forms_of(numeral.headword) if "#" in each.letters]
                numeral = numeral._replace(entry=forms[0].entry, sense=1) if forms else numeral
                yield self._word(places.start, place, [(1.0, numeral)])
                forms = [e for e in forms_of(counter.spelling) if e.reading == counter.reading]
                forms.sort(key=lambda form: form.letters.isdisjoint(_COUNTING))
                own = range(place, places.stop)
                unlisted = [(1.0, self._unlisted(own, counted_by(counter)))]
                yield self._word(
                    place, places.stop, self._senses(forms[0], own) if forms else unlisted
                )

    def _weighed(self, question: Question, chosen: Option) -> list[_Weighed]:
        """The senses of the chosen option and of its rivals, each with its probability."""
        if not chosen.form:
            lemma = self._line.tokens[question.run.start].lemma
            suffixes = self._reader.lexicon.by_form.get(lemma, ()) if chosen.stem else ()
            gloss = chosen.listed.gloss if chosen.listed else next((s.en for s in suffixes), "")
            return [(1.0, self._unlisted(question.run, gloss))]
        own = self._senses(chosen.form, question.run)
        rivals = [each.form for each in question.options if each.form]
        if len({form.entry for form in rivals}) < 2:
            return own
        shares: dict[int, float] = {}
        for option, share in zip(
            question.options, probabilities(self._chooser.scores(question)), strict=True
        ):
            entry = option.form.entry if option.form else 0
            shares[entry] = shares.get(entry, 0.0) + share
        best = max(shares.values())
        others = [(share * best, meaning) for share, meaning in own[1:]]
        for entry, form in {form.entry: form for form in reversed(rivals)}.items():
            if entry != chosen.form.entry:
                (share, meaning), *_ = self._senses(form, question.run)
                others.append((share * shares[entry], meaning))
        return [(own[0][0] * best, own[0][1]), *sorted(others, key=lambda each: -each[0])]

    def _senses(self, form: Form, run: range) -> list[_Weighed]:
        """The likeliest first."""
        question, senses = sense_question(form, self._line, run)
        shares = probabilities(self._chooser.scores(question)) if senses[1:] else [1.0]
        is_as_written = has_kanji(form.spelling) and "N" not in form.marks
        headword = form.spelling if is_as_written else form.headword
        weighed = [
            (share, Meaning(headword, form.reading, sense.meaning, form.entry, sense.number))
            for share, sense in zip(shares, senses, strict=True)
        ]
        return sorted(weighed, key=lambda each: -each[0])

    def _unlisted(self, run: range, gloss: str) -> Meaning:
        """A word that JMdict lacks. A stem has a gloss of its own."""
        tokens = self._line.tokens[run.start : run.stop]
        text, said = "".join([each.plain for each in tokens]), runs.said(self._line, run)
        last = tokens[-1]
        if last.pos not in INFLECTING:
            return Meaning(
                text, said, gloss or (last.features.get("gloss", "") if len(run) == 1 else "")
            )
        headword = text.removesuffix(last.plain) + last.lemma
        return Meaning(
            headword, cited_reading(text, said, headword), gloss or last.features.get("gloss", "")
        )

    def _word(
        self,
        start: int,
        stop: int,
        weighed: Sequence[_Weighed],
        parts: Iterator[Word] | None = None,
    ) -> Word:
        tokens = self._line.tokens
        first = bisect.bisect_left(self._starts, tokens[start].start)
        morphemes = self._morphemes[first : bisect.bisect_left(self._starts, tokens[stop - 1].end)]
        (share, meaning), *others = weighed
        return Word(
            "".join([token.surface for token in morphemes]),
            morphemes[0].start,
            morphemes[-1].end,
            *meaning,
            others=tuple([each for _, each in others]),
            parts=tuple(
                [each for each in parts or () if not each.entry or each.entry != meaning.entry]
            ),
            is_close=bool(others) and others[0][0] > _CLOSE * share,
            morphemes=morphemes,
            accent=self._accent(meaning, tokens[start:stop]),
        )

    def _accent(self, meaning: Meaning, tokens: Sequence[Token]) -> list[int]:
        """A particle or a suffix has none of its own."""
        if tokens[0].pos.startswith(_UNACCENTED):
            return []
        inflects = any(token.pos in _VERBS_AND_ADJECTIVES for token in tokens)
        spellings = [meaning.headword]
        if not has_kanji(meaning.headword):  # Its entry's kanji say which word the kana are.
            forms = forms_of(meaning.headword)
            spellings[:0] = [form.home for form in forms if form.entry == meaning.entry][:1]
        asked = itertools.product(dict.fromkeys([inflects, False]), spellings)
        accent = self._reader.lexicon.accent
        return next(filter(None, (accent(each, meaning.reading, kind) for kind, each in asked)), [])
