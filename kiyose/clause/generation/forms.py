"""From a stem and a request to the forms that the language has, or to why there are none."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from kiyose.clause.derivation import Derivation
from kiyose.clause.gaps import gap_of
from kiyose.clause.generation.by_example import without_patterns
from kiyose.clause.generation.chains import ChainSearch, writings_of
from kiyose.clause.generation.menu import Request
from kiyose.clause.generation.requests import read_request
from kiyose.clause.grammar import ClauseGrammar
from kiyose.errors import NoForm
from kiyose.lexicon import Stem, Suffix
from kiyose.lexicon.patterns import Pattern
from kiyose.lexicon.usage import Gap
from kiyose.messages import message


def _polite_later(request: Request) -> Iterator[Request]:
    """The request, then with POL moved on: です follows an adjective's past and negative."""
    wanted = list(request)
    yield wanted
    at = wanted.index("POL") if "POL" in wanted else len(wanted)
    while wanted[at + 1 : at + 2] in (["NEG"], ["PST"]):
        wanted = [*wanted[:at], wanted[at + 1], "POL", *wanted[at + 2 :]]
        at += 1
        yield wanted


def _say_what_is_meant(forms: Sequence[Derivation], request: Request) -> None:
    """食べられる may be either, but here just one was asked for."""
    asked = [tag for tag in ("PASS", "POT") if tag in request]
    for form in forms if len(asked) == 1 else ():
        form.meant = asked[0]


class Generator:
    """Forms as the language has them: with special verbs and stand-ins, and less its gaps.

    After a request that gave nothing, `gap` is the gap that it fell into, if it did.
    """

    def __init__(self, grammar: ClauseGrammar, search: ChainSearch | None = None) -> None:
        self._grammar, self._lexicon = grammar, grammar.lexicon
        self.search = search or ChainSearch(grammar)
        self.gap: Gap | None = None

    def forms(self, stem: Stem, request: Request) -> list[Derivation]:
        spelt_out = without_patterns(self._grammar, request)
        for ordered in (each for plain in spelt_out for each in _polite_later(plain)):
            regular = self._less_gaps(self.search.forms(stem, ordered), ordered)
            if forms := [*self._special(stem, ordered), *regular, *self._stood_in(stem, ordered)]:
                _say_what_is_meant(forms, ordered)
                names_pattern = any(isinstance(wanted, Pattern) for wanted in request)
                return forms[:1] if names_pattern else forms
        return []

    def _special(self, stem: Stem, request: Request) -> Iterator[Derivation]:
        """The forms of ご覧になる, for 見る and HON."""
        if request and isinstance(tag := request[0], str) and tag in ("HON", "HUM"):
            for lemma in self._lexicon.usage.special_verbs(stem, tag):
                for special in self._lexicon.look_up(lemma)[:1]:
                    yield from self.forms(special, request[1:])[:1]

    def _stood_in(self, stem: Stem, request: Request) -> Iterator[Derivation]:
        """The forms of ない, for ある and NEG."""
        for other in self._lexicon.stand_ins(stem):
            if tuple(request[: len(other.tags)]) == other.tags:
                yield from self.search.forms(other, request[len(other.tags) :])

    def _less_gaps(self, forms: Sequence[Derivation], request: Request) -> list[Derivation]:
        kept = []
        for form in forms:
            gap = gap_of(self._lexicon, form)
            if gap is None:
                kept.append(form)
                continue
            self.gap = gap
            for real in self._in_place_of(form, gap, request) if gap.is_wrong else [form]:
                real.note = gap.note
                kept.append(real)
        return list({form.text: form for form in reversed(kept)}.values())[::-1]

    def _in_place_of(self, form: Derivation, gap: Gap, request: Request) -> list[Derivation]:
        if gap.instead is None:
            return []
        if not gap.instead:
            bare = self.search.derivation(self.search.begin(form.stem).shapes)
            return [bare] if bare else []
        lacking = set(gap.chains[0]).difference(gap.instead)
        shorter = [wanted for wanted in request if wanted not in lacking]
        return self.search.forms(form.stem, shorter)[:1] if len(shorter) < len(request) else []


def _no_form(grammar: ClauseGrammar, generator: Generator, asked: str) -> NoForm:
    search = generator.search
    if generator.gap:
        code, reason = "gap", generator.gap.note
    elif search.refused and (found := grammar.own_refusal(search.refused)):
        _, refusal = found
        said = message("clause.no-form-by-own-advice", asked=asked, reason=refusal.reason)
        return NoForm(refusal.advice, said, asked)
    elif search.obstacle and search.obstacle.fault.name == "potential-twice":
        code, reason = "gap", message("clause.already-potential")
    elif search.obstacle:
        _, fault, left, right = search.obstacle
        code, reason = fault.advice, fault.reason(left, right)
    else:
        code, reason = "order", message("clause.left-unfinished")
    return NoForm(code, message("clause.no-form", asked=asked, reason=reason), asked)


def generate_from(
    grammar: ClauseGrammar, stems: Sequence[Stem], tags: Sequence[str]
) -> list[Derivation]:
    """The forms of each stem, or NoForm. Homophones do not fill a gap in the commonest word."""
    request, generator = read_request(grammar.lexicon, tags), Generator(grammar)
    unique: dict[tuple[str, str], Derivation] = {}
    for stem in stems:
        for form in generator.forms(stem, request):
            unique.setdefault((form.text, form.stem.gloss), form)
        if generator.gap and not unique:
            break
    if unique:
        return list(unique.values())
    lemma = stems[0].lemma or stems[0].cited(stems[0].spelling)
    names = (wanted if isinstance(wanted, str) else wanted.name for wanted in request)
    raise _no_form(grammar, generator, " ".join([lemma, *names]))


def full_form(grammar: ClauseGrammar, derivation: Derivation) -> str | None:
    """The form generated again with each contraction spelt out, if that changes it."""
    if not any(derivation.registers):
        return None
    request: list[str | Suffix] = []
    host_kinds = derivation.stem.kinds
    for suffix in derivation.suffixes:
        if suffix.category == "GQVSfx" and request and request[-1] == "-i":
            request.pop()  # ん and へん become ない, which is a stem again before かった.
        # A row of the same form with other hosts may be the one that the full form needs.
        request += suffix.full or [suffix.name if "dependent" in host_kinds else suffix]
        host_kinds = suffix.kinds
    search = ChainSearch(grammar, writings_of(derivation.shapes))
    forms = search.forms(derivation.stem, request, derivation.prefix)
    return forms[0].text if forms and forms[0].reading != derivation.reading else None
