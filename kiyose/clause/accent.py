"""The pitch accent of a form, composed from left to right as its morphemes are.

A word is unaccented, or has a fall after some mora. The stem of an accented verb or adjective has
no fall of its own: it is *open*, and the next suffix places it. An auxiliary or the noun of a
pattern starts a new word, so a long form may fall more than once.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from kiyose.clause.shapes import Shape, spoken_forms, stem_index
from kiyose.lexicon import Entry, Lexicon, Stem, Suffix, accents
from kiyose.lexicon.accents import AccentRule
from kiyose.messages import Message, joined, message
from kiyose.phonology import pitch

_FLAT, _OPEN = 0, -1
_MOST_VARIANTS = 3
_OF_TOKYO = ("", "colloquial", "slang", "classical")
"""The registers that have an accent here. The dialects have systems of their own."""


class Contour(NamedTuple):
    """One way to say a form. Each of its `peaks` is the first mora of a word that falls, and the
    mora that it falls after. The morpheme at `decided_by` settled the first, for this `reason`.
    """

    peaks: tuple[tuple[int, int], ...]
    decided_by: int = 0
    reason: Message = Message("")

    @property
    def fall(self) -> int:
        """The mora after which the pitch first falls, or 0."""
        return self.peaks[0][1] if self.peaks else 0


class _State(NamedTuple):
    """The words that are `done`, and the word that began at the mora `start`.

    Its `fall` is a mora, _FLAT or _OPEN. `listed` is the mora where its dictionary form falls.
    `weak` is the mora after that, if the fall would else be there: the え of 帰る.
    """

    done: Contour
    start: int = 1
    fall: int = _FLAT
    listed: int = 0
    weak: int = 0

    def decided(self, index: int, reason: Message) -> _State:
        is_first_word = not self.done.peaks
        return self._replace(done=Contour((), index, reason)) if is_first_word else self

    def finished(self) -> Contour:
        if self.fall in (_FLAT, _OPEN):
            return self.done
        return self.done._replace(peaks=(*self.done.peaks, (self.start, self.fall)))


class _Form:
    """The morae of a form. `before[n]` of them are heard before morpheme n's own first."""

    def __init__(self, shapes: Sequence[Shape]) -> None:
        self.entries, spoken = [shape.entry for shape in shapes], spoken_forms(shapes)
        self.morae = pitch.morae("".join(spoken))
        lengths = [len(pitch.morae(sounds)) for sounds in spoken]
        earlier = itertools.accumulate(lengths, initial=0)
        linking = map(_has_linking_mora, self.entries, spoken)
        self.before = [count + extra for count, extra in zip(earlier, linking, strict=False)]
        self._starts = {count + 1 for count in self.before}

    def words(self, done: Contour, index: int, falls: Sequence[int]) -> Iterator[_State]:
        """The states of a word that begins with this morpheme, and has these dictionary accents."""
        entry, before = self.entries[index], self.before[index]
        if not _inflects(entry):
            yield from (_State(done, before + 1, fall and before + fall) for fall in falls)
            return
        last = len(pitch.morae("".join(entry.sounds)))  # A regular fall is on the stem's last mora.
        # The fall that some speakers give to an unaccented adjective does not move.
        may_move = entry.category != "QVerb" or falls[0] != _FLAT
        for fall in falls:
            if fall and fall >= last - 1 and may_move:
                weak = before + last if fall == last - 1 else 0
                yield _State(done, before + 1, _OPEN, before + fall, weak)
            else:
                yield _State(done, before + 1, fall and before + fall)

    def after_rule(self, state: _State, index: int, rule: AccentRule) -> Iterator[_State]:
        before, reason = self.before[index], _said(rule, self.entries[index])
        is_imposed = rule.accented == rule.unaccented
        if state.fall == _OPEN and not is_imposed and self._is_suffix(state.done.decided_by):
            # The た of ました only places a fall that ます brought.
            index, reason = state.done.decided_by, state.done.reason
        if rule.name == "genitive" and state.fall == before > state.start:
            yield state._replace(fall=_FLAT).decided(index, reason)
        elif state.fall > 0 and not rule.overrides:
            yield state
        else:
            for outcome in rule.unaccented if state.fall == _FLAT else rule.accented:
                if outcome in ("flat", "open"):
                    changed = state._replace(fall=_FLAT if outcome == "flat" else _OPEN)
                    yield (
                        changed.decided(index, reason) if changed != state or is_imposed else state
                    )
                else:
                    mora = min(max(before + int(outcome), state.start), len(self.morae))
                    yield from self._with_fall(state, mora, index, reason)

    def _is_suffix(self, index: int) -> bool:
        return isinstance(self.entries[index], Suffix)

    def _with_fall(self, state: _State, mora: int, index: int, reason: Message) -> Iterator[_State]:
        """The fall on this mora, or where the shifts take it."""
        shift = None if mora == state.listed else pitch.shift_at(self.morae, mora, self._starts)
        if mora == state.weak or (shift and not shift.is_optional and mora > state.start):
            why = shift.says if shift else message("accent.as-dictionary-form")
            yield state._replace(fall=mora - 1).decided(index, joined([reason, why], "semicolon"))
            return
        yield state._replace(fall=mora).decided(index, reason)
        if shift and shift.is_optional and state.fall == _OPEN:
            other = mora - 1 if mora > state.start else mora + 1
            if not pitch.shift_at(self.morae, other, self._starts):
                yield state._replace(fall=other).decided(index, shift.says)


def _has_linking_mora(entry: Entry, spoken: str) -> bool:
    """Whether a suffix begins with a mora that counts as its stem's: the a of kak-ana-i."""
    if isinstance(entry, Stem) or len(entry.sounds[0]) == 1:
        return False
    heard = pitch.morae(spoken)
    return len(heard) > len(pitch.morae("".join(entry.sounds[1:]))) and len(heard[0]) == 1


def _inflects(entry: Entry) -> bool:
    return entry.word_class.category in ("Verb", "QVerb")


def _rule_of(suffix: Suffix, host: Entry) -> AccentRule | None:
    """A cell may have several, as `keep@nominal preaccent`. The first that fits the host counts."""
    for choice in suffix.accent.split():
        name, _, kind = choice.partition("@")
        if not kind or kind in host.kinds:
            return accents.rules().get(name)
    return None


def _stem_states(lexicon: Lexicon, form: _Form, index: int) -> list[_State]:
    stem, prefix = form.entries[index], form.entries[0]
    assert isinstance(stem, Stem)
    if stem.guessed or (lexicon.set_phrase_of(stem) and not _inflects(stem)):
        return []
    falls = accents.accents_of(stem.headword, stem.reading, _inflects(stem), lexicon.own_accents)
    if not stem.sounds:
        falls = (_FLAT,)  # です or じゃない, with no noun
    is_flat, word = falls[:1] == (_FLAT,), stem.cited(stem.headword)
    if isinstance(prefix, Suffix):
        # A verb with お is flat. A noun is irregular (おで＼んわ), unless it is flat and takes ご.
        rule = _rule_of(prefix, stem)
        is_regular = rule and (stem.category == "Verb" if rule.name == "prefix" else is_flat)
        return [_State(Contour((), 0, _said(rule, prefix)))] if rule and is_regular else []
    reason = message("accent.flat-stem" if is_flat else "accent.stem", word=word)
    return list(form.words(Contour((), index, reason), index, falls)) if falls else []


def _said(rule: AccentRule, suffix: Entry) -> Message:
    return Message(*(text.replace("{suffix}", suffix.form) for text in (rule.says, rule.says.ja)))


def _after_suffix(form: _Form, state: _State, index: int) -> Iterator[_State]:
    suffix = form.entries[index]
    assert isinstance(suffix, Suffix)
    if falls := accents.numbers_in(suffix.accent):
        if state.fall != _OPEN:
            for word in form.words(state.finished(), index, falls):
                reason = message("accent.own-word", suffix=suffix.form)
                yield word.decided(index, reason) if word.fall != _FLAT else word
    elif rule := _rule_of(suffix, form.entries[index - 1]):
        yield from form.after_rule(state, index, rule)


def contours(lexicon: Lexicon, shapes: Sequence[Shape], registers: Iterable[str]) -> list[Contour]:
    """The usual ways to say a form by itself in Tokyo, the commonest first, each with another first
    fall. There are none if a morpheme's accent is not known, or the form is dialect.
    """
    if any(register not in _OF_TOKYO for register in registers):
        return []
    form, stem_at = _Form(shapes), stem_index(shapes)
    states = _stem_states(lexicon, form, stem_at)
    for index in range(stem_at + 1, len(shapes)):
        distinct: dict[tuple[int, int], _State] = {}
        for state in states:
            for following in _after_suffix(form, state, index):
                distinct.setdefault((following.done.fall, following.fall), following)
        states = list(distinct.values())
    by_fall: dict[int, Contour] = {}
    for state in states:
        if state.fall != _OPEN:
            by_fall.setdefault(state.finished().fall, state.finished())
    return list(by_fall.values())[:_MOST_VARIANTS]
