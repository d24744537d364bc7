"""Building forms: find suffixes that express the tags, run the sound rules forwards, put the result on the chart.

The search asks the parser's own advice at every step, so there is no second account of what may follow what.
"""

from __future__ import annotations

import functools
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from kiyose import limits
from kiyose.clause.advice import PREFIX, Fault, attach
from kiyose.clause.derivation import Derivation
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.shapes import Shape, State, stem_index
from kiyose.lexicon import Entry, Lexicon, Stem, Suffix, Writing
from kiyose.phonology import Junction
from kiyose.script import kana
from kiyose.script.typed import Spelling

Request = Sequence[str | Suffix]
"""What to express, in order: tags, names of suffixes, or particular suffixes."""

_MOST_IMPLIED = 3
_MOST_STEPS = 4_000
_KANJI = re.compile(f"[{kana.KANJI}]")


class Draft(NamedTuple):
    """A form in the making. The last of its `shapes` may yet change, when a suffix is added."""

    shapes: tuple[Shape, ...]
    state: State
    rank: tuple[float, ...] = (0, 0, 0.0)


class _Menu:
    """The suffixes that a tag may call for: those marked `generate`, or any if none of the tag's is."""

    def __init__(self, lexicon: Lexicon) -> None:
        preferred = [suffix for suffix in lexicon.in_clauses if suffix.is_generated]
        self.by_tag = {
            tag: [
                s
                for s in preferred
                if tag in s.tags or tag in (sense.partition("@")[0] for sense in s.marked("sense:"))
            ]
            or [s for s in lexicon.in_clauses if tag in s.tags]
            for tag in lexicon.tags
        }
        self.prefixes = [suffix for suffix in preferred if suffix.category == "Pfx"]
        self.prefixed = {
            name for s in lexicon.in_clauses if "prefixed" in s.marks for name in (s.form, *s.tags)
        }
        self.implied = [
            s
            for s in preferred
            if s.category != "Pfx" and all(lexicon.tags[t].implied or t == "POL" for t in s.tags)
        ]


@functools.lru_cache(maxsize=24)
def _menu(grammar: ClauseGrammar) -> _Menu:
    return _Menu(grammar.lexicon)


class ChainSearch:
    """The forms of one stem. `obstacle` is the broken rule that came nearest to the end of a failed request.

    `refused` is the sounds of a form that the built-in advice let through and the chart did not.
    """

    def __init__(
        self, grammar: ClauseGrammar, writings: Mapping[Suffix, Writing] | None = None
    ) -> None:
        self._grammar, self._lexicon, self._writings = grammar, grammar.lexicon, writings or {}
        self._usable, self._menu = self._lexicon.in_clauses, _menu(grammar)
        self._steps, self.refused = 0, ""
        self.obstacle: tuple[tuple[int, bool], Fault, Shape, Shape] | None = None

    def _shape(self, entry: Entry, junction: Junction | None = None) -> Shape:
        if isinstance(entry, Stem):
            writing = entry.writing
        else:  # A suffix is written in kanji only where school grammar's name for it is.
            in_kanji = len(entry.writings) > 1 and _KANJI.search(
                entry.school.rpartition("+")[2].partition("/")[0]
            )
            writing = self._writings.get(entry) or entry.writings[bool(in_kanji)]
        return Shape(
            entry,
            writing,
            self._grammar.sounds.ending(entry, writing),
            junction.onset if junction else (),
        )

    def begin(self, stem: Entry, prefix: Suffix | None = None) -> Draft:
        shapes = tuple(self._shape(entry) for entry in (prefix, stem) if entry)
        return Draft(shapes, attach(*map(State, shapes)))

    def extend(self, draft: Draft, suffix: Suffix, remaining: int = 0) -> Iterator[Draft]:
        """The draft with one more suffix, in each standard way of joining it."""
        host, advice, sounds = draft.shapes[-1], self._grammar.advice, self._grammar.sounds
        junctions = sounds.phonology.join(host.ending, sounds.onset(suffix))
        marked = "contracted-only" in suffix.marks
        for junction in [j for j in junctions if bool(j.register) == marked] or junctions[:1]:
            left = Shape(host.entry, host.writing, host.ending, host.onset, junction.coda)
            right = self._shape(suffix, junction)
            verdict = advice.judge(draft.state._replace(shape=left), State(right))
            if isinstance(verdict, Fault):
                unasked = host.entry.category == "Aux" and host.entry in self._menu.implied
                nearness = (-remaining, not verdict.misplaced and not unasked)
                if remaining and (self.obstacle is None or nearness > self.obstacle[0]):
                    self.obstacle = nearness, verdict, left, right
                continue
            unusual, length, cost, *places = draft.rank
            rank = (
                unusual + bool(suffix.register),
                length + 1,
                cost + verdict,
                *places,
                self._usable[suffix],
            )
            yield Draft((*draft.shapes[:-1], left, right), attach(draft.state, State(right)), rank)

    def _options(self, draft: Draft, request: Request) -> Iterator[tuple[Suffix, int]]:
        """The suffixes that express the start of the request, and how much of it each expresses."""
        wanted, host = request[0], draft.shapes[-1].entry
        if isinstance(wanted, Suffix) or wanted not in self._lexicon.tags:
            named = [wanted] if isinstance(wanted, Suffix) else self._lexicon.by_form[wanted]
            yield from ((suffix, 1) for suffix in named if suffix in self._usable)
            return
        for suffix in self._menu.by_tag[wanted]:
            if wanted in suffix.tags:
                used = 0
                for tag in suffix.tags:
                    if used < len(request) and request[used] == tag:
                        used += 1
                    elif not self._is_implied(tag, draft):
                        break
                else:
                    # NEG alone is not ないで: an implied tag may lead on to something, but not end the form.
                    if used and (used < len(request) or suffix.tags[-1] in (request[-1], "NPST")):
                        yield suffix, used
            elif wanted in suffix.senses(host.kinds):
                yield suffix, 1

    def _is_implied(self, tag: str, draft: Draft) -> bool:
        """Whether a tag may come unasked. ませんでした says POL twice, and the second one is free."""
        return self._lexicon.tags[tag].implied or (
            tag == "POL" and "masen" in draft.shapes[-1].entry.kinds
        )

    def _fitting(self, draft: Draft) -> list[Suffix]:
        kinds = draft.shapes[-1].entry.kinds
        return [suffix for suffix in self._menu.implied if not suffix.after.isdisjoint(kinds)]

    def express(self, draft: Draft, request: Request, implied: int = 0) -> Iterator[Draft]:
        """Drafts that express the request, with implied suffixes (the て of ている) put in where needed."""
        if not request:
            yield draft
            return
        self._steps += 1
        if self._steps > _MOST_STEPS:
            return
        direct = False
        for suffix, used in self._options(draft, request):
            for longer in self.extend(draft, suffix, len(request)):
                direct = True
                yield from self.express(longer, request[used:])
        if implied < _MOST_IMPLIED and not (
            direct and (not isinstance(request[0], str) or request[0][0] == "-")
        ):
            for suffix in self._fitting(draft):
                if request[0] not in suffix.tags and all(
                    self._is_implied(tag, draft) for tag in suffix.tags
                ):
                    for longer in self.extend(draft, suffix):
                        yield from self.express(longer, request, implied + 1)

    def finish(self, draft: Draft) -> Iterator[Draft]:
        """The draft as a whole clause: with the non-past ending, if it still needs one."""
        last = draft.shapes[-1].entry
        if not last.word_class.category or {"noun", "bare"} <= last.kinds:
            yield draft
            return
        for suffix in self._fitting(draft):
            if set(suffix.tags) <= {"NPST", "COP"} and (
                suffix.tags[-1:] == ("NPST",) or suffix.category == "Light"
            ):
                for longer in self.extend(draft, suffix):
                    yield from self.finish(longer)

    def forms(self, stem: Stem, request: Request, prefix: Suffix | None = None) -> list[Derivation]:
        """Every form of the stem that expresses the request, the standard ones first."""
        self._steps = 0
        starts = [self.begin(stem, prefix)]
        if (
            prefix is None
            and stem.category in ("Verb", "Noun")
            and self._menu.prefixed.intersection(request)
        ):
            starts += [self.begin(stem, s) for s in self._menu.prefixes if s.after & stem.kinds][
                -1:
            ]
        drafts = [
            done
            for start in starts
            for draft in self.express(start, request)
            for done in self.finish(draft)
        ]
        drafts = [draft for draft in drafts if prefix or draft.state.owes != PREFIX]
        drafts.sort(key=lambda draft: draft.rank)
        analyses = (self.derivation(draft.shapes) for draft in drafts[: limits.ANALYSES])
        return list(
            {
                analysis.text: analysis for analysis in reversed(list(filter(None, analyses)))
            }.values()
        )[::-1]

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
    before, rest = ("".join(shape.written for shape in part) for part in (shapes[:at], shapes[at:]))
    own, length = Spelling(stem.spelling).shared_kana(shapes[at].written)
    return kana.to_kana(before) + own + kana.to_kana(rest[length:])


def writings_of(shapes: Sequence[Shape]) -> dict[Suffix, Writing]:
    """How these suffixes were written, so that a form made from them is written the same way."""
    return {shape.entry: shape.writing for shape in shapes if isinstance(shape.entry, Suffix)}
