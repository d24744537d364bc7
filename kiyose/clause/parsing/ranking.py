"""Which of a chart's parses are shown: each real reading once, and no far-fetched ones."""

from __future__ import annotations

import itertools
from operator import attrgetter

from kiyose.clause.derivation import Derivation
from kiyose.clause.shapes import spoken_forms
from kiyose.lexicon import Lexicon, Suffix
from kiyose.script import kana

_BEAM = 10.0
"""How much costlier than the best a reading may be, before the rarity of its suffixes counts against it."""
_CHAIN_BEAM = 8.0
_MARGIN = 4.0
_INFINITIVE_COST = 2.0
_OTHER_KANA_COST = 4.0
_RARE = 8.0
_MOST_HABIT = 4.0
_COST = attrgetter("cost")


def _sameness(derivation: Derivation) -> list[tuple[object, ...]]:
    """Two analyses that share one of these differ only in a dictionary's choice of entry, or a silent suffix."""
    stem, tags = derivation.stem, tuple(derivation.tags)
    written = tuple([shape.written for shape in derivation.shapes if shape.written])
    spoken = tuple([shape.spoken for shape in derivation.shapes if shape.spoken])
    kind = stem.sounds[-1] if "consonant" in stem.kinds else stem.category
    return [
        (stem.gloss, kind, stem.word_class.name == "zuru", written, tags),
        (stem.lemma or stem.headword, spoken, tags),
    ]


def _swallowed(whole: Derivation, parts: Derivation) -> list[Suffix]:
    """The suffixes of `parts` that the stem of `whole` has inside it, if the two are otherwise the same."""
    kept, every = whole.affixes, parts.affixes
    extra = len(every) - len(kept)
    if extra <= 0 or [s.tags for s in every[extra:]] != [s.tags for s in kept]:
        return []
    return (
        every[:extra]
        if "".join(spoken_forms(whole.shapes)) == "".join(spoken_forms(parts.shapes))
        else []
    )


def _reconcile(analyses: list[Derivation]) -> list[Derivation]:
    """Choose between a word that a dictionary lists whole (分かりやすい, 書き込む) and the same word derived.

    Grammar wins over a mere phrase, and comes before an idiom. A compound that is no matter of aspect stays whole.
    A potential, such as 切れる, is really ambiguous, and is left to the costs.
    """
    dropped = []
    for whole, parts in itertools.permutations(analyses, 2):
        inside = _swallowed(whole, parts) if len(whole.shapes) < len(parts.shapes) else []
        if not inside:
            continue
        first, is_phrase = inside[0], whole.stem.mark == "phrase"
        if any(suffix.register and "CAUS" not in suffix.tags for suffix in inside):
            is_short_gerund = len(inside) == 1 and first.full and "GER" in first.tags
            if is_phrase and is_short_gerund and parts.cost < whole.cost + _MARGIN:
                dropped.append(whole)
        elif any("compound" in suffix.marks and not suffix.is_generated for suffix in inside):
            dropped.append(parts if whole.cost < parts.cost else whole)
        elif first.category == "DVSfx" and first.tags == ("POT",):
            if is_phrase and whole.cost > parts.cost + _MARGIN:
                dropped.append(whole)
        elif whole.stem.mark and parts.stem.cost < whole.stem.cost + (not parts.stem.mark):
            if is_phrase:
                dropped.append(whole)
            parts.cost, whole.cost = sorted([parts.cost, whole.cost])
    return [
        derivation for derivation in analyses if not any(derivation is other for other in dropped)
    ] or analyses


def _weigh_typing(derivation: Derivation) -> None:
    """Add what the chart cannot know: few people type a bare infinitive, or a word or its お in the other kana."""
    stem, text = derivation.stem, derivation.spelling.text
    cost = _INFINITIVE_COST * (derivation.shapes[-1].entry.tags == ("INF",))
    typed = text[derivation.stem_at : derivation.stem_at + 1]
    cost += _OTHER_KANA_COST * (kana.is_kana(typed) and (typed < "ァ") != (stem.spelling < "ァ"))
    if derivation.stem_at and kana.is_kana(
        text[:2]
    ):  # Any word in kana that starts with お can be read with a prefix.
        cost += _OTHER_KANA_COST * (0.5 if text < "ァ" else 2)
    derivation.cost += cost


def _weigh_habits(lexicon: Lexicon, derivation: Derivation) -> None:
    """Add how much more or less than other words this one takes its suffixes."""
    stem, habit = derivation.stem, lexicon.habit
    cost = sum(habit(stem, s) for s in derivation.affixes if s.cost < _RARE or s.is_generated)
    derivation.cost = round(derivation.cost + min(cost, _MOST_HABIT), 2)


def _is_far_fetched(derivation: Derivation, best: Derivation) -> bool:
    chain, best_chain = (a.cost - a.stem.cost for a in (derivation, best))
    if derivation.cost <= best.cost + _BEAM or chain <= best_chain + _CHAIN_BEAM:
        return False
    everyday = (
        all(suffix.is_generated for suffix in derivation.affixes)
        and len(derivation.tags) <= len(best.tags) + 1
    )
    if (
        everyday and derivation.stem.cost < best.stem.cost
    ):  # A commoner word with one more suffix: おかす from おく.
        return False
    return (
        derivation.register != "standard"
        or not derivation.stem.writing.head
        or "INF" in derivation.tags
    )


def select(lexicon: Lexicon, analyses: list[Derivation]) -> list[Derivation]:
    """The analyses worth showing, best first."""
    if len(analyses) < 2:
        return analyses
    for derivation in analyses:
        _weigh_typing(derivation)
    analyses.sort(key=_COST)
    seen: set[tuple[object, ...]] = set()
    distinct = []
    for derivation in analyses:
        keys = _sameness(derivation)
        if seen.isdisjoint(keys):
            distinct.append(derivation)
            _weigh_habits(lexicon, derivation)
        seen.update(keys)
    if len(distinct) == 1:
        return distinct
    kept = sorted(_reconcile(distinct), key=_COST)
    return [derivation for derivation in kept if not _is_far_fetched(derivation, kept[0])]
