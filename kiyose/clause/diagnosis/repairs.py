"""Generating what a learner meant, from the morphemes of their mistake."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence

from kiyose.clause.derivation import Derivation
from kiyose.clause.diagnosis.mistakes import Mistake
from kiyose.clause.diagnosis.verdict import is_disputed
from kiyose.clause.gaps import gap_of
from kiyose.clause.generation.chains import ChainSearch, writings_of
from kiyose.clause.generation.forms import Generator
from kiyose.clause.generation.menu import Request
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.shapes import Shape
from kiyose.lexicon import Entry, Suffix

_IDLE = frozenset(["NPST", "INF", "ADV", "ATTR", "COP", "GER", "TOP", "DAT", "LNK"])
"""An ending with only these tags says nothing that a correction must keep."""
_INFLECTIONAL = _IDLE | {"NEG", "POL", "BECOME", "DO"}
"""An auxiliary with only these tags is one that each class of word has its own way to say."""
_USUAL_ORDER = ("CAUS", "PASS", "POT", "PROG", "DES", "POL", "NEG", "PST")


def _is_inflection(suffix: Suffix) -> bool:
    if suffix.is_pattern_word or not suffix.tags:
        return False
    if suffix.category in ("Aux", "Light", "Link", "Prt"):
        return set(suffix.tags) <= _INFLECTIONAL
    return suffix.is_generated and not set(suffix.tags).isdisjoint({*_IDLE, *_USUAL_ORDER, "COND"})


def _by_meaning(suffixes: Sequence[Suffix]) -> list[str]:
    """The inflections as tags, which any class of word can express, and the rest by name."""
    request: list[str] = []
    for suffix, following in itertools.zip_longest(suffixes, suffixes[1:]):
        if not _is_inflection(suffix):
            request.append(suffix.name)
            continue
        keeps = {"GER", "ADV"} if following is None or following.category == "Prt" else set()
        if suffix.word_class.name in ("must", "concessive"):  # Their tags are all that they say.
            keeps = {"GER", "TOP"}
        for tag in suffix.tags:
            is_said_again = tag in ("POL", "PST") and tag in request[-3:]
            if (tag not in _IDLE or tag in keeps) and not is_said_again:
                request.append(tag)
    return request


def _in_usual_order(request: Sequence[str]) -> list[str]:
    """The request with each run of voice, politeness, negation and tense sorted."""
    runs = itertools.groupby(request, key=lambda wanted: wanted in _USUAL_ORDER)
    return [
        wanted
        for is_sorted, run in runs
        for wanted in (sorted(dict.fromkeys(run), key=_USUAL_ORDER.index) if is_sorted else run)
    ]


def _follows_the_past(entry: Entry) -> bool:
    """Whether it begins a pattern that is usually said of the past, as こと and ほう do."""
    return isinstance(entry, Suffix) and entry.is_pattern_word and "adnominal" in entry.after


def repeats_suru(shapes: Sequence[Shape], index: int) -> bool:
    """Whether this morpheme is a keigo form of する, after a form of the plain する."""
    verb, suffix = shapes[max(index - 2, 0)].entry, shapes[index].entry
    if not isinstance(verb, Suffix) or not isinstance(suffix, Suffix):
        return False
    return verb.word_class.name == "suru" and "prefixed" in suffix.marks


def repeats_negative(shapes: Sequence[Shape], index: int) -> bool:
    """Whether this negates a finished negative again, as in 行かないません and 行かないなければ."""
    before = {tag for shape in shapes[max(index - 2, 1) : index] for tag in shape.entry.tags}
    after = [tag for shape in shapes[index : index + 2] for tag in shape.entry.tags]
    is_finished = shapes[index - 1].entry.word_class.name in ("adjective-plain", "masen")
    return is_finished and "NEG" in before and (after[:1] == ["NEG"] or after[:2] == ["POL", "NEG"])


class Repairer:
    """Ways to put one mistake right, from the one that changes least."""

    def __init__(self, grammar: ClauseGrammar, mistake: Mistake) -> None:
        self._grammar, self._mistake, self._stem = grammar, mistake, mistake.stem
        self._search = ChainSearch(grammar, writings_of(mistake.derivation.shapes))

    def _idle_endings(self) -> list[int]:
        """Where an ending finished the form too soon, as -(r)u does in 書くない."""
        shapes, idle = self._mistake.derivation.shapes, []
        for index, fault in self._mistake.faults:
            host = shapes[index - 1].entry
            if fault.misplaced and isinstance(host, Suffix) and not host.word_class.category:
                is_filler = host.word_class.name in ("command", "short-volitional")
                idle += [index - 1] if is_filler or set(host.tags) <= _IDLE else []
        return idle

    def _prefix(self) -> Suffix | None:
        """The prefix that was typed, or the other one if that was the mistake."""
        typed = self._mistake.derivation.prefix
        if all(fault.name != "wrong-prefix" for _, fault in self._mistake.faults):
            return typed
        others = (s for s in self._grammar.lexicon.in_clauses if s.category == "Pfx")
        return next(prefix for prefix in others if prefix is not typed)

    def _with_special_verb(self) -> list[Derivation]:
        index, _ = next(each for each in self._mistake.faults if each[1].name == "special-verb")
        auxiliary = self._mistake.derivation.shapes[index].entry
        assert isinstance(auxiliary, Suffix)
        rest = self._mistake.suffixes(without=range(index + 1))
        asks_a_favour = not {"BEN", "RCV"}.isdisjoint(auxiliary.tags)
        tag = "HON" if "HON" in auxiliary.tags or asks_a_favour else "HUM"
        request = [tag, *([auxiliary.name] if asks_a_favour else []), *_by_meaning(rest)]
        forms = Generator(self._grammar, self._search).forms(self._stem, request)
        # The honorific られる takes no ください: 着られてください is no correction.
        return [form for form in forms if not (asks_a_favour and "PASS" in form.tags)]

    def _without_repetition(self) -> Iterator[Request]:
        """The request less one of two morphemes that say the same, if that is the mistake."""
        shapes, (index, fault) = self._mistake.derivation.shapes, self._mistake.faults[0]
        if fault.name == "potential-twice":
            yield self._mistake.suffixes(without=[index])  # 書けられる
            yield _by_meaning(self._mistake.suffixes(without=[index]))
        elif self._mistake.faults[-1][1].name == "potential-twice":  # 食べませられる
            yield _in_usual_order(_by_meaning(self._mistake.suffixes(without=[index])))
        elif repeats_suru(shapes, index):
            yield self._mistake.suffixes(without=[index - 2, index - 1])  # ご連絡しいたします
        elif repeats_negative(shapes, index):
            yield _in_usual_order(_by_meaning(self._mistake.suffixes()))

    def _with_other_ending(self, kept: Sequence[Suffix]) -> Iterator[Request]:
        """The request with the ending that a pattern needs in place of the first idle one."""
        derivation = self._mistake.derivation
        for index in self._idle_endings()[:1]:
            host, ending, following = (each.entry for each in derivation.shapes[index - 1 :][:3])
            at = index - derivation.stem_at - 1
            if ending.word_class.name == "te" and _follows_the_past(following):
                yield [*kept[:at], "PST", *kept[at:]]  # 見てことがある is near 見たことがある.
            elif "NEG" in host.tags and "OBL" in following.tags:
                yield [*kept[:at], "-kereba", *kept[at:]]  # 行かないなりません

    def _requests(self) -> Iterator[Request]:
        yield from self._without_repetition()
        yield self._mistake.suffixes()
        kept = self._mistake.suffixes(without=self._idle_endings())
        shapes, (index, _) = self._mistake.derivation.shapes, self._mistake.faults[0]
        yield from self._with_other_ending(kept)
        yield kept
        polite = [n for n, suffix in enumerate(kept) if suffix.word_class.name == "masu"]
        if polite and shapes[index].entry.category in ("Aux", "Prt"):
            # 行きますつもりです is polite too soon. Only the end of a predicate shows its style.
            after = _by_meaning(kept[polite[0] + 1 : polite[0] + 2])
            yield [*kept[: polite[0]], *after, *kept[polite[0] + 2 :]]
        meant = _by_meaning(kept)
        yield meant
        yield _in_usual_order(meant)
        has_tense = shapes[index - 1].entry.word_class.name in ("past", "volitional")
        if has_tense and set(shapes[index].entry.tags).isdisjoint(_USUAL_ORDER):
            yield self._mistake.suffixes(without=[index - 1])  # 歩いたながら has no place for it.

    def corrections(self) -> list[Derivation]:
        """The forms of the first way that gives any."""
        if any(fault.name == "special-verb" for _, fault in self._mistake.faults):
            return self._with_special_verb()[:3]
        prefix, generator = self._prefix(), Generator(self._grammar, self._search)
        for request in self._requests():
            forms = self._search.forms(self._stem, request, prefix) if prefix else []
            if not prefix or (forms and self._mistake.faults[0][1].name == "stray-prefix"):
                forms += self._nearest(generator.forms(self._stem, request))
            forms += self._as_potential(forms)
            if forms := [form for form in forms if self._is_fit_to_teach(form)]:
                return [self._ending_as_typed(form) for form in forms[:3]]
        return []

    def _nearest(self, forms: Sequence[Derivation]) -> list[Derivation]:
        """Those that keep most of the suffixes typed: なければ does not become なかったら."""
        typed = {suffix.form for suffix in self._mistake.derivation.suffixes}
        shared = [len(typed.intersection(s.form for s in form.suffixes)) for form in forms]
        return [form for form, count in zip(forms, shared, strict=True) if count == max(shared)]

    def _as_potential(self, forms: Sequence[Derivation]) -> list[Derivation]:
        """泳ぎられる may be the passive, but it is also how る-verbs say "can"."""
        is_passive = bool(forms) and forms[0].tags[:1] == ["PASS"]
        if not is_passive or "consonant" not in self._stem.kinds or self._mistake.faults[0][0] > 2:
            return []
        return self._search.forms(self._stem, ["POT", *forms[0].suffixes[1:]])[:1]

    def _ending_as_typed(self, form: Derivation) -> Derivation:
        """Generation finishes みたい with だ. If that was left off, so it is in the correction."""
        is_bare = self._mistake.derivation.shapes[-1].entry.word_class.category == "QNoun"
        has_copula = form.shapes[-1].entry.category == "Cop"
        shorter = self._search.derivation(form.shapes[:-1]) if is_bare and has_copula else None
        return shorter or form

    def _is_fit_to_teach(self, form: Derivation) -> bool:
        """A correction is as standard as what was typed, apart from the じゃ of textbooks."""
        gap = gap_of(self._grammar.lexicon, form)
        typed = {suffix.form for suffix in self._mistake.derivation.suffixes}
        last, typed_last = form.shapes[-1].entry, self._mistake.derivation.shapes[-1].entry
        if "infinitive" in last.kinds and last is not typed_last:
            return False
        classes = [suffix.word_class.name for suffix in form.suffixes]
        if classes[:1] == ["de"] and "NEG" in form.tags[2:4]:  # Textbooks teach では and じゃ.
            return False
        if form.prefix and not self._mistake.derivation.prefix:
            return False
        if any(map(is_disputed, form.suffixes)):
            return False
        marked = [s for s in form.suffixes if s.register and s.form not in typed]
        return not (gap and gap.is_wrong) and all(s.word_class.name == "dewa" for s in marked)
