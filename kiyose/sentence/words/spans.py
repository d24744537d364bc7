"""Where each word of a sentence lies, with the idioms and compounds that only change a meaning."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from kiyose.lexicon.number_words import numbers_at_start
from kiyose.lexicon.senses import Sense
from kiyose.lexicon.usage import words_with
from kiyose.sentence.words import runs
from kiyose.sentence.words.choices import Choices, Whole
from kiyose.sentence.words.grouping import end_of_word
from kiyose.sentence.words.line import INFINITIVE, NOUN_LIKE, Line, has_kanji
from kiyose.sentence.words.options import Option
from kiyose.sentence.words.reader import Reader

_STARTING = ("noun", "pronoun", "adjective", "adverb")
_LEANING = ("particle", "suffix", "ending", "copula", "auxiliary", "symbol")


class Span(NamedTuple):
    """The places of a word with its suffixes. If several morphemes are listed, it is a `whole`.

    One that has `parts` and is no whole is a noun with する.
    """

    start: int
    stop: int
    whole: Whole | None = None
    parts: Sequence[Span] = ()


def find_spans(reader: Reader, choices: Choices) -> list[Span]:
    """Punctuation is no word."""
    count = len(choices.line.tokens)
    spans: list[Span] = []
    for span in _between(reader, choices, range(count), count, are_parts=False):
        if (
            spans
            and spans[-1].stop == span.start
            and not span.whole
            and choices.line.is_light(span.start)
        ):
            span = Span(spans[-1].start, span.stop, None, (spans.pop(), span))
        spans.append(span)
    return spans


def _between(
    reader: Reader, choices: Choices, places: range, end: int, are_parts: bool = True
) -> Iterator[Span]:
    """The words that start at these places. The suffixes of the last may go on to `end`."""
    taken = [
        whole
        for start in places
        for whole in choices.wholes.get(start, ())
        if whole.places.stop <= places.stop and not (are_parts and whole.places == places)
    ]
    inside = {place for whole in taken for place in whole.places[1:]}
    longest = {whole.places.start: whole for whole in taken}
    start, tokens = places.start, choices.line.tokens
    while start < places.stop:
        if tokens[start].pos.startswith("symbol"):
            start += 1
            continue
        free = range(start, places.stop - (are_parts and start == places.start))
        whole = longest.get(start)
        whole = _longer(reader, choices, free, whole, inside) or whole
        whole = whole or _counted_in_kana(choices.line, free)
        stop = min(end_of_word(tokens, whole.places.stop if whole else start + 1), end)
        if not whole or choices.number_at(whole.places):
            yield Span(start, stop, whole)
        else:
            parts = list(_own_words(_between(reader, choices, whole.places, stop), whole))
            is_explained = any(_is_explained(each) for each in _options(whole))
            is_guessed = whole.option and whole.option.is_guessed
            yield from [Span(start, stop, whole, parts)] if is_explained or is_guessed else parts
        start = stop


def _counted_in_kana(line: Line, free: range) -> Whole | None:
    """にひき, where the lattice found a numeral and its counter."""
    stop = next((n for n in free if line.tokens[n].pos != "noun.numeral"), free.stop)
    if not free.start < stop < free.stop or line.tokens[stop].pos != "suffix.counter":
        return None
    places = range(free.start, stop + 1)
    text = line.text_of(places)
    for row in numbers_at_start(text):
        if row.spelling == text:
            listed = Sense(text, text, row.pos, "", row.frequency, gloss=row.gloss)
            return Whole(runs.Run(places, ()), Option(text, text, listed=listed))
    return None


def _own_words(parts: Iterable[Span], whole: Whole) -> Iterator[Span]:
    """An idiom is no part of another, nor is a word a part of itself."""
    entries = {each.form.entry for each in _options(whole) if each.form}
    for part in parts:
        inner = _options(part.whole) if part.whole and part.parts else ()
        is_idiom = part.whole and part.whole.run.has_particle
        is_itself = any(each.form and each.form.entry in entries for each in inner)
        yield from part.parts if is_itself or (is_idiom and inner) else [part]


def _options(whole: Whole) -> Sequence[Option]:
    return [whole.option] if whole.option else whole.run.options


def _is_explained(option: Option) -> bool:
    """ご利用 is listed with no meaning, and is better given as its parts. A name needs none."""
    listed = option.listed
    return bool(option.form or (listed and (listed.gloss or listed.pos.startswith("noun.proper"))))


def _longer(
    reader: Reader, choices: Choices, free: range, taken: Whole | None, inside: set[int]
) -> Whole | None:
    """A listed word that is read as its parts are, and that cuts none that the reader took."""
    line, is_number = choices.line, bool(taken and taken.number)
    least = taken.places.stop + (not is_number) if taken else 0
    listed = runs.listed_runs(line, free, choices.rivals, by_reading=True)
    if taken and is_number and len(taken.places) == 1 and len(free) > 0:
        listed.insert(0, taken.run._replace(options=runs.uninflected(line.texts[free.start])))
    for run in reversed(listed):
        if run.places.stop < least or run.places.stop in inside:
            continue
        if any(choices.is_users(place) for place in run.places):
            continue
        question = runs.run_question(line, run, runs.said(line, run.places), is_number)
        as_it_is, *found = question.options
        verb, in_kana = choices.chosen.get(run.places[-1]), not has_kanji(line.text_of(run.places))
        alike = [
            each
            for each in found
            if each.form
            and (in_kana or each.reading == as_it_is.reading)
            and (not each.stem or not verb or each.stem == verb.stem)
        ]
        question = question._replace(options=[as_it_is, *alike])
        option = reader.chooser.best(question)
        if option is not as_it_is:
            return Whole(run, option)
    return None


def with_phrase_starts(choices: Choices, spans: Sequence[Span], likely: Iterable[int]) -> list[int]:
    """The morphemes that start a phrase: the `likely` ones and those after a space, in no word."""
    line, inside = choices.line, set(_inside_words(choices, spans))
    starts = {choices.morphemes[place].start for place in likely}
    starts.update(line.tokens[n].start for n in range(len(line.tokens)) if _is_set_apart(line, n))
    for span in (each for each in spans if each.whole and each.stop < len(line.tokens)):
        is_cut = any(token.start in starts for token in line.tokens[span.start + 1 : span.stop])
        following = line.tokens[span.stop]
        if (is_cut or _is_adverbial(line, span)) and following.pos.startswith(_STARTING):
            starts.add(following.start)  # 一日中|雨が
    starts -= inside
    return [n for n, each in enumerate(choices.morphemes) if each.surface and each.start in starts]


def _is_adverbial(line: Line, span: Span) -> bool:
    """Whether a word that ends in a suffix is listed as an adverb, and so starts no compound."""
    forms = [each.form for each in _options(span.whole) if each.form] if span.whole else []
    is_suffixed = line.tokens[span.stop - 1].pos == "suffix.noun"
    return is_suffixed and any("d" in form.senses[0].letters for form in forms)


def _is_set_apart(line: Line, place: int) -> bool:
    """A space parts phrases, but not a word from its particle, nor New York, nor 山田 太郎."""
    if not line.follows_space(place):
        return False
    before, token = line.tokens[place - 1 : place + 1]
    is_one_name = before.pos == token.pos == "noun.proper.person"
    is_foreign = before.plain[-1].isascii() and token.plain[0].isascii()
    is_leaning = token.pos.startswith(_LEANING) or before.pos.startswith(("prefix", "symbol.open"))
    is_light = before.pos == "noun.verbal" and token.lemma in words_with("light")
    return not (is_one_name or is_foreign or is_leaning or is_light)


def _inside_words(choices: Choices, spans: Iterable[Span]) -> Iterator[int]:
    """Where a morpheme starts but no phrase may. An idiom may be cut after a particle."""
    tokens = choices.line.tokens
    for span in spans:
        if not span.parts:
            yield from (tokens[place].start for place in range(span.start + 1, span.stop))
        for part in span.parts[1:]:
            before = tokens[part.start - 1]
            if before.pos.startswith((*NOUN_LIKE, "verb")) or before.lemma == INFINITIVE:
                yield tokens[part.start].start
        yield from _inside_words(choices, span.parts)
