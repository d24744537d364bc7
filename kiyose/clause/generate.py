"""Generation: find suffixes that express the tags, run the sound rules forwards, and put the result on the chart.

The search asks the parser's own advice at every step, so there is no second account of what may follow what.
"""

from __future__ import annotations

import functools
import os
import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from kiyose import limits
from kiyose.clause.advice import PREFIX, Fault, attach
from kiyose.clause.analysis import Analysis
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.shapes import Shape, State, stem_index
from kiyose.errors import LimitError, NoForm
from kiyose.lexicon import Entry, Lexicon, Stem, Suffix, Writing
from kiyose.phonology import Junction
from kiyose.script import kana, typed
from kiyose.script.typed import Spelling
from kiyose.tables import near, unknown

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
        preferred = [suffix for suffix in lexicon.in_clauses if "generate" in suffix.marks]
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
        self.prefixed = {name for s in lexicon.in_clauses if "prefixed" in s.marks for name in (s.form, *s.tags)}
        self.implied = [
            s for s in preferred if s.category != "Pfx" and all(lexicon.tags[t].implied or t == "POL" for t in s.tags)
        ]


@functools.lru_cache(maxsize=24)
def _menu(grammar: ClauseGrammar) -> _Menu:
    return _Menu(grammar.lexicon)


class Search:
    """The forms of one stem. `obstacle` is the broken rule that came nearest to the end of a failed request."""

    def __init__(self, grammar: ClauseGrammar, writings: Mapping[Suffix, Writing] | None = None) -> None:
        self._grammar, self._lexicon, self._writings = grammar, grammar.lexicon, writings or {}
        self._usable, self._menu = self._lexicon.in_clauses, _menu(grammar)
        self._steps = 0
        self.obstacle: tuple[tuple[int, bool], Fault, Shape, Shape] | None = None

    def _shape(self, entry: Entry, junction: Junction | None = None) -> Shape:
        if isinstance(entry, Stem):
            writing = entry.writing
        else:  # A suffix is written in kanji only where school grammar's name for it is.
            in_kanji = len(entry.writings) > 1 and _KANJI.search(entry.school.rpartition("+")[2].partition("/")[0])
            writing = self._writings.get(entry) or entry.writings[bool(in_kanji)]
        return Shape(entry, writing, self._grammar.sounds.ending(entry, writing), junction.onset if junction else ())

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
                nearness = (-remaining, not verdict.misplaced)
                if remaining and (self.obstacle is None or nearness > self.obstacle[0]):
                    self.obstacle = nearness, verdict, left, right
                continue
            unusual, length, cost, *places = draft.rank
            rank = (unusual + bool(suffix.register), length + 1, cost + verdict, *places, self._usable[suffix])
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
        return self._lexicon.tags[tag].implied or (tag == "POL" and "masen" in draft.shapes[-1].entry.kinds)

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
        if implied < _MOST_IMPLIED and not (direct and (not isinstance(request[0], str) or request[0][0] == "-")):
            for suffix in self._fitting(draft):
                if request[0] not in suffix.tags and all(self._is_implied(tag, draft) for tag in suffix.tags):
                    for longer in self.extend(draft, suffix):
                        yield from self.express(longer, request, implied + 1)

    def finish(self, draft: Draft) -> Iterator[Draft]:
        """The draft as a whole clause: with the non-past ending, if it still needs one."""
        last = draft.shapes[-1].entry
        if not last.word_class.category or {"noun", "bare"} <= last.kinds:
            yield draft
            return
        for suffix in self._fitting(draft):
            if set(suffix.tags) <= {"NPST", "COP"} and (suffix.tags[-1:] == ("NPST",) or suffix.category == "Light"):
                for longer in self.extend(draft, suffix):
                    yield from self.finish(longer)

    def forms(self, stem: Stem, request: Request, prefix: Suffix | None = None) -> list[Analysis]:
        """Every form of the stem that expresses the request, the standard ones first."""
        self._steps = 0
        starts = [self.begin(stem, prefix)]
        if prefix is None and stem.category in ("Verb", "Noun") and self._menu.prefixed.intersection(request):
            starts += [self.begin(stem, s) for s in self._menu.prefixes if s.after & stem.kinds][-1:]
        drafts = [done for start in starts for draft in self.express(start, request) for done in self.finish(draft)]
        drafts = [draft for draft in drafts if prefix or draft.state.owes != PREFIX]
        drafts.sort(key=lambda draft: draft.rank)
        analyses = (self.analysis(draft.shapes) for draft in drafts[: limits.ANALYSES])
        return list({analysis.text: analysis for analysis in reversed(list(filter(None, analyses)))}.values())[::-1]

    def analysis(self, shapes: Sequence[Shape]) -> Analysis | None:
        parse = self._grammar.parse_shapes(shapes)
        return parse and Analysis(self._grammar, Spelling(spell(shapes)), parse)


def spell(shapes: Sequence[Shape]) -> str:
    """The written form of a chain of morphemes. The stem keeps its own script."""
    at = stem_index(shapes)
    stem = shapes[at].entry
    assert isinstance(stem, Stem)
    before, rest = ("".join(shape.written for shape in part) for part in (shapes[:at], shapes[at:]))
    listed = Spelling(stem.spelling)
    own, length = listed.whole_kana(len(os.path.commonprefix([listed.sounds, shapes[at].written])))
    return kana.to_kana(before) + own + kana.to_kana(rest[length:])


def read_request(grammar: ClauseGrammar, tags: Sequence[str]) -> list[str]:
    """Tags in capitals and names of suffixes as the lexicon has them, or an error that lists the near ones."""
    lexicon, request = grammar.lexicon, []
    for word in (part for tag in tags for part in re.split(r"[\s.,+]+", unicodedata.normalize("NFKC", tag)) if part):
        names = [form for form in (word, f"-{word}", f"-{word}-", f"{word}-") if form in lexicon.by_form]
        if word.upper() not in lexicon.tags and not names:
            known = [*lexicon.tags] if word.isalnum() else [*lexicon.by_form]
            spelt_out = [tag.tag for tag in lexicon.tags.values() if word.lower() in (tag.en, tag.ja)]
            message = unknown("tag" if word.isalnum() else "suffix", word, known).partition(";")[0]
            close = spelt_out or near(word, known)
            raise NoForm("unknown-tag", message + ".", word, 0, close, f"タグ {word} はありません。")
        request.append(names[0] if names and (word.islower() or word.upper() not in lexicon.tags) else word.upper())
    if len(request) > limits.TAGS:
        raise LimitError.past("The request", limits.TAGS, "tags")
    return request


def _polite_later(request: list[str]) -> Iterator[list[str]]:
    """The request, then the same with POL moved on: です follows the past and the negative of an adjective."""
    yield request
    at = request.index("POL") if "POL" in request else len(request)
    while request[at + 1 : at + 2] in (["NEG"], ["PST"]):
        request = [*request[:at], request[at + 1], "POL", *request[at + 2 :]]
        at += 1
        yield request


def forms_of(search: Search, grammar: ClauseGrammar, stem: Stem, request: list[str]) -> list[Analysis]:
    """The forms of a stem, with those of the stems that stand in for it (ない for ある and NEG)."""
    for ordered in _polite_later(request):
        forms = search.forms(stem, ordered)
        for other in grammar.lexicon.stand_ins(stem):
            if tuple(ordered[: len(other.tags)]) == other.tags:
                forms += search.forms(other, ordered[len(other.tags) :])
        if forms:
            return forms
    return []


def generate_from(grammar: ClauseGrammar, stems: Sequence[Stem], tags: Sequence[str]) -> list[Analysis]:
    request, search = read_request(grammar, tags), Search(grammar)
    unique: dict[tuple[str, str], Analysis] = {}
    for stem in stems:
        for form in forms_of(search, grammar, stem, request):
            unique.setdefault((form.text, form.meaning), form)
    if unique:
        return list(unique.values())
    asked = f"{stems[0].cited(stems[0].spelling)} {' '.join(request)}"
    if search.obstacle is None:
        raise NoForm(
            "order",
            f"No form of {asked}: the clause would be left unfinished.",
            asked,
            message_ja=f"{asked} では節が完結しません。",
        )
    _, fault, left, right = search.obstacle
    message = f"No form of {asked}: {fault.said('en', left, right)}."
    raise NoForm(
        fault.advice, message, asked, message_ja=f"{asked} の形はありません。{fault.said('ja', left, right)}。"
    )


def find_stems(grammar: ClauseGrammar, lemma: str) -> list[Stem]:
    """The words with this dictionary form, however it is typed."""
    if len(lemma) > limits.CLAUSE_CHARACTERS:
        raise LimitError.past("The lemma", limits.CLAUSE_CHARACTERS)
    for group in typed.spellings(lemma):
        stems = [stem for spelling in group if spelling.text for stem in grammar.lexicon.look_up(spelling.text)]
        if stems and group[0].is_romaji:
            usual = ((stem, grammar.lexicon.look_up(stem.cited(stem.headword))) for stem in stems)
            stems = [next((s for s in found if s.sounds == stem.sounds), stem) for stem, found in usual]
        elif stems:
            stems = [stem for stem in stems if stem.spelling in group[0].text] or stems
        if stems:
            return [stem for stem in stems if stem.mark != "phrase"] or stems
    return []


def uncontracted(analysis: Analysis) -> str | None:
    """The analysis generated again, with each contraction replaced by the suffixes that it stands for."""
    suffixes = [shape for shape in analysis._shapes if isinstance(shape.entry, Suffix)]
    search = Search(analysis._grammar, {s.entry: s.writing for s in suffixes if isinstance(s.entry, Suffix)})
    prefix = analysis._shapes[0].entry if analysis._at else None
    rest = [shape.entry for shape in analysis._shapes[analysis._at + 1 :] if isinstance(shape.entry, Suffix)]
    request: list[str | Suffix] = []
    for suffix in rest:
        if suffix.category == "GQVSfx" and request and request[-1] == "-i":
            request.pop()  # ん and へん become ない, which is a stem again before かった.
        request += suffix.full or [suffix]
    forms = search.forms(analysis._stem, request, prefix if isinstance(prefix, Suffix) else None)
    return forms[0].text if forms and forms[0].reading != analysis.reading else None
