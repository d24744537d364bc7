"""Building forms: find suffixes that express the tags, run the sound rules forwards, and put the
result on the chart.

The search asks the parser's own advice at every step, so there is no second description of what may
follow what.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from kiyose import limits
from kiyose.clause.derivation import Derivation
from kiyose.clause.faults import Fault
from kiyose.clause.generation.menu import Request, menu_of
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.order import attach
from kiyose.clause.shapes import PREFIX, Shape, State, stem_index
from kiyose.lexicon import Entry, Stem, Suffix, Writing
from kiyose.lexicon.parts import WHOLE
from kiyose.lexicon.patterns import Pattern
from kiyose.phonology import Junction
from kiyose.script import kana
from kiyose.script.typed import Spelling

_MOST_IMPLIED = 3
_MOST_STEPS = 4_000


class Rank(NamedTuple):
    """Forms sort by this: the standard first, then the short, then as the tables list suffixes."""

    marked_suffixes: int = 0
    length: int = 0
    cost: float = 0.0
    places: tuple[int, ...] = ()


class Draft(NamedTuple):
    """A form in the making. The last of its `shapes` may yet change, when a suffix is added."""

    shapes: tuple[Shape, ...]
    state: State
    rank: Rank = Rank()


class Obstacle(NamedTuple):
    """A rule that stopped the search. The greater its `nearness`, the more it tells the user."""

    nearness: tuple[int, bool]
    fault: Fault
    left: Shape
    right: Shape


class ChainSearch:
    """The forms of one stem. Suffixes are spelt as `writings` says, or else in the usual way.

    `obstacle` is the broken rule that came nearest to the end of a failed request. `refused` is
    the sounds of a form that the built-in advice let through and the chart did not.
    """

    def __init__(
        self, grammar: ClauseGrammar, writings: Mapping[Suffix, Writing] | None = None
    ) -> None:
        self._grammar, self._lexicon = grammar, grammar.lexicon
        self._menu = menu_of(grammar.lexicon)
        self._writings = {suffix.form: writing for suffix, writing in (writings or {}).items()}
        self._steps, self.refused = 0, ""
        self.obstacle: Obstacle | None = None

    def _shape(self, entry: Entry, junction: Junction | None = None) -> Shape:
        if isinstance(entry, Stem):
            writing = entry.writing
        elif self._writings.get(entry.form) in entry.writings:
            writing = self._writings[entry.form]
        else:
            writing = entry.writings[entry.is_usually_in_kanji]
        ending = self._grammar.sounds.ending(entry, writing)
        return Shape(entry, writing, ending, junction.onset if junction else ())

    def begin(self, stem: Entry, prefix: Suffix | None = None) -> Draft:
        shapes = tuple(self._shape(entry) for entry in (prefix, stem) if entry)
        return Draft(shapes, attach(*map(State.of, shapes)))

    def extend(self, draft: Draft, suffix: Suffix, remaining: int = 0) -> Iterator[Draft]:
        """The draft with one more suffix, in each standard way of joining it."""
        host, sounds = draft.shapes[-1], self._grammar.sounds
        junctions = sounds.phonology.join(host.ending, sounds.onset(suffix))
        is_contraction = "contracted-only" in suffix.marks
        standard = [each for each in junctions if bool(each.register) == is_contraction]
        for junction in standard or junctions[:1]:
            left = Shape(host.entry, host.writing, host.ending, host.onset, junction.coda)
            right = self._shape(suffix, junction)
            verdict = self._grammar.advice.judge(draft.state._replace(shape=left), State(right))
            if isinstance(verdict, Fault):
                self._note_obstacle(verdict, left, right, remaining)
                continue
            rank = Rank(
                marked_suffixes=draft.rank.marked_suffixes + bool(suffix.register),
                length=draft.rank.length + 1,
                cost=draft.rank.cost + verdict,
                places=(*draft.rank.places, self._lexicon.in_clauses[suffix]),
            )
            yield Draft((*draft.shapes[:-1], left, right), attach(draft.state, State(right)), rank)

    def _note_obstacle(self, fault: Fault, left: Shape, right: Shape, remaining: int) -> None:
        after_unasked = left.entry.category == "Aux" and left.entry in self._menu.implied
        nearness = (-remaining, not fault.misplaced and not after_unasked)
        if remaining and (self.obstacle is None or nearness > self.obstacle.nearness):
            self.obstacle = Obstacle(nearness, fault, left, right)

    def _tags_used(self, suffix: Suffix, draft: Draft, request: Request) -> int:
        """How many tags at the start of the request the suffix expresses, if it adds no other."""
        used = 0
        for tag in suffix.tags:
            if used < len(request) and request[used] == tag:
                used += 1
            elif not self._is_implied(tag, draft):
                return 0
        # NEG alone is not ないで: an implied tag may lead on to something, but not end the form.
        ends_unasked = used == len(request) and suffix.tags[-1] not in (request[-1], "NPST")
        return 0 if ends_unasked else used

    def _options(self, draft: Draft, request: Request) -> Iterator[tuple[Suffix, int]]:
        """The suffixes that express the start of the request, and how much of it each does."""
        wanted = request[0]
        if isinstance(wanted, Suffix):
            yield wanted, 1
        elif isinstance(wanted, str) and wanted not in self._lexicon.tags:
            yield from ((suffix, 1) for suffix in self._menu.named(wanted))
        elif isinstance(wanted, str):
            for suffix in self._menu.suffixes_for(wanted):
                if wanted in suffix.senses(draft.shapes[-1].entry.kinds):
                    yield suffix, 1
                elif wanted in suffix.tags and (used := self._tags_used(suffix, draft, request)):
                    yield suffix, used

    def _is_implied(self, tag: str, draft: Draft) -> bool:
        """Whether a tag may come unasked. ませんでした says POL twice, and the second is free."""
        is_second_polite = tag == "POL" and "masen" in draft.shapes[-1].entry.kinds
        return self._lexicon.tags[tag].implied or is_second_polite

    def _fitting(self, draft: Draft, suffixes: Sequence[Suffix]) -> list[Suffix]:
        kinds = draft.shapes[-1].entry.kinds
        return [suffix for suffix in suffixes if not suffix.after.isdisjoint(kinds)]

    def _unasked(self, draft: Draft, wanted: str | Suffix) -> Iterator[Suffix]:
        """What may be put in before the next thing that is wanted."""
        for suffix in self._fitting(draft, self._menu.implied):
            if wanted not in suffix.tags and all(self._is_implied(t, draft) for t in suffix.tags):
                yield suffix
        if wanted not in self._lexicon.tags:
            connectors = self._fitting(draft, self._menu.connectors)
            hosts = self._menu.hosts_of(wanted)
            yield from [each for each in connectors if not hosts.isdisjoint(each.kinds)][:1]

    def express(self, draft: Draft, request: Request, implied: int = 0) -> Iterator[Draft]:
        """Drafts that express the request, with implied suffixes put in where they are needed."""
        if not request:
            yield draft
            return
        self._steps += 1
        if self._steps > _MOST_STEPS:
            return
        wanted = request[0]
        if isinstance(wanted, Pattern):
            for words in self._menu.spelt_out(wanted.runs, request[1:]):
                yield from self.express(draft, words)
            return
        is_tag, was_direct = wanted in self._lexicon.tags, False
        for suffix, used in self._options(draft, request):
            for longer in self.extend(draft, suffix, len(request)):
                was_direct = True
                yield from self.express(longer, request[used:])
        if isinstance(wanted, str) and not implied:
            for pattern in self._menu.patterns_for(wanted):
                yield from self.express(draft, [pattern, *request[1:]])
        if implied < _MOST_IMPLIED and (is_tag or not was_direct):
            for suffix in self._unasked(draft, wanted):
                for longer in self.extend(draft, suffix):
                    yield from self.express(longer, request, implied + 1)

    def finish(self, draft: Draft) -> Iterator[Draft]:
        """The draft as a whole clause: with the non-past ending, if it still needs one."""
        last = draft.shapes[-1].entry
        stands_alone = "bare" in last.kinds and "na" not in last.kinds
        if not last.word_class.category or stands_alone:
            yield draft
            return
        for suffix in self._fitting(draft, self._menu.implied):
            is_ending = suffix.tags[-1:] == ("NPST",) and set(suffix.tags) <= {"NPST", "COP"}
            if is_ending or (suffix.category == "Light" and not suffix.tags):
                for longer in self.extend(draft, suffix):
                    yield from self.finish(longer)

    def _requests(self, stem: Stem, request: Request) -> list[Request]:
        """The request itself, or for a set phrase its own words and then the request."""
        phrase = self._lexicon.set_phrase_of(stem) if stem.rest != WHOLE else None
        if phrase is None:
            return [request]
        more = [wanted for wanted in request if wanted != "NPST"]
        return [request, *self._menu.spelt_out(phrase.runs, more)]

    def forms(self, stem: Stem, request: Request, prefix: Suffix | None = None) -> list[Derivation]:
        """Every form of the stem that expresses the request, the standard ones first."""
        self._steps = 0
        starts = [self.begin(stem, prefix)]
        if prefix is None and (fitting_prefix := self._menu.prefix_for(stem, request)):
            starts.append(self.begin(stem, fitting_prefix))
        drafts = [
            done
            for start in starts
            for wanted in self._requests(stem, request)
            for draft in self.express(start, wanted)
            for done in self.finish(draft)
            if self._grammar.advice.may_end(done.state)
            and (prefix or done.state.required != PREFIX)
        ]
        drafts.sort(key=lambda draft: draft.rank)
        by_text: dict[str, Derivation] = {}
        for draft in drafts[: limits.ANALYSES]:
            if derivation := self.derivation(draft.shapes):
                by_text.setdefault(derivation.text, derivation)
        return list(by_text.values())

    def derivation(self, shapes: Sequence[Shape]) -> Derivation | None:
        parse = self._grammar.parse_shapes(shapes)
        if parse is None:
            self.refused = self.refused or "".join(shape.written for shape in shapes)
            return None
        return self._grammar.derivation(Spelling(spell(shapes)), parse)


def spell(shapes: Sequence[Shape]) -> str:
    """The written form of a chain of morphemes. The stem keeps its own script."""
    at = stem_index(shapes)
    stem = shapes[at].entry
    assert isinstance(stem, Stem)
    before = "".join(shape.written for shape in shapes[:at])
    rest = "".join(shape.written for shape in shapes[at:])
    own, length = Spelling(stem.spelling).shared_kana(shapes[at].written)
    return kana.to_kana(before) + own + kana.to_kana(rest[length:])


def writings_of(shapes: Sequence[Shape]) -> dict[Suffix, Writing]:
    """How these suffixes were written, so that a form made from them is written the same way."""
    return {shape.entry: shape.writing for shape in shapes if isinstance(shape.entry, Suffix)}
