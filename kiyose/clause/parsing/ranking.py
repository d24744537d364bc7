"""Which of a chart's parses are shown, and in what order: each distinct derivation once, the one
that a teacher would give first, and no far-fetched ones.

A cost is the negative logarithm of a frequency, so 2.3 more is ten times as rare.
"""

from __future__ import annotations

import itertools
from operator import attrgetter

from kiyose.clause.derivation import Derivation
from kiyose.clause.gaps import gap_of
from kiyose.lexicon import Lexicon, Suffix
from kiyose.lexicon.habits import habit
from kiyose.lexicon.parts import WHOLE
from kiyose.script import kana

_BEAM = 10.0
"""How much costlier than the best a derivation may be, before its suffixes are looked at."""
_CHAIN_BEAM = 8.0
"""The same for its suffixes alone: a rare word with ordinary suffixes is still worth showing."""
_DIALECT_BEAM = 5.0
"""Almost any kana parse in some dialect, so such a parse must be nearly as good as the best."""
_MARGIN = 4.0
"""How much likelier a listed phrase or its derivation must be, to put the other out of sight."""
_UNFINISHED_COSTS = {("INF",): 2.0, ("COP", "TOP"): 6.0}
"""By the last suffix's tags. 書き and 雨じゃ are common in text, and seldom typed alone."""
_OTHER_KANA_COST = 4.0
"""A word typed in katakana is seldom one that is listed in hiragana, or the other way round."""
_PREFIX_IN_HIRAGANA_COST, _PREFIX_IN_KATAKANA_COST = 2.0, 8.0
"""Any word in kana that starts with お can be read as having a prefix."""
_GAP_COST = 4.0
"""降りたい is おりたい, since rain has no wishes."""
_USUALLY_POTENTIAL_COST = 2.5
"""休めません is "cannot rest", though the corpora count each such form as the verb 休める."""
_RARE_SUFFIX = 8.0
"""The corpora have too few of a costlier suffix to tell any word's habit."""
_MOST_HABIT = 2.0
"""Habits are those of written prose, and must not outweigh how common a word is in speech."""
_COST = attrgetter("cost")


def _sameness(derivation: Derivation) -> list[tuple[object, ...]]:
    """Two derivations that share one of these differ only in a dictionary's choice of entry, in a
    silent suffix, or in which row of the patterns took the same words.
    """
    stem, tags, shapes = derivation.stem, tuple(derivation.tags), derivation.shapes
    written = tuple([shape.written for shape in shapes if shape.written])
    spoken = tuple([shape.spoken for shape in shapes if shape.spoken])
    kind = stem.sounds[-1:] if "consonant" in stem.kinds else stem.category
    word = stem.lemma or stem.headword
    keys: list[tuple[object, ...]] = [
        (stem.gloss, kind, stem.word_class.name == "zuru", written, tags),
        (word, spoken, tags),
    ]
    if any(suffix.is_pattern_word for suffix in derivation.affixes):
        keys.append((word, "".join(spoken), "with a pattern"))
    return keys


def _swallowed(whole: Derivation, parts: Derivation) -> list[Suffix]:
    """The suffixes of `parts` that are inside the stem of `whole`, if all else is the same."""
    kept, every = whole.affixes, parts.affixes
    extra = len(every) - len(kept)
    if extra <= 0 or [s.tags for s in every[extra:]] != [s.tags for s in kept]:
        return []
    sound_alike = "".join(whole.spoken) == "".join(parts.spoken)
    return every[:extra] if sound_alike else []


def _only_sound_alike(whole: Derivation, parts: Derivation) -> bool:
    """Whether they begin with different kanji: やくにたつ is 役に立つ, and has no 焼く in it."""
    first, other = whole.headword[:1], parts.headword[:1]
    return first != other and not kana.is_kana(first) and not kana.is_kana(other)


def _needless(whole: Derivation, parts: Derivation, inside: list[Suffix]) -> Derivation | None:
    """Of a word that a dictionary lists whole and the same word derived: the one not to show.

    Grammar wins over a mere phrase (分かりやすい), and comes before an idiom. A compound that is no
    matter of aspect (書き込む) stays whole. A potential such as 切れる is really ambiguous.
    """
    first, is_phrase = inside[0], whole.stem.mark == "phrase"
    if any(suffix.register and "CAUS" not in suffix.tags for suffix in inside):
        is_short_gerund = len(inside) == 1 and bool(first.full) and "GER" in first.tags
        is_likely = parts.cost < whole.cost + _MARGIN
        return whole if is_phrase and is_short_gerund and is_likely else None
    if any("compound" in suffix.marks and not suffix.is_generated for suffix in inside):
        return parts if whole.cost < parts.cost else whole
    if first.category == "DVSfx" and first.tags == ("POT",):
        return whole if is_phrase and whole.cost > parts.cost + _MARGIN else None
    is_built_on_commoner_word = parts.stem.cost < whole.stem.cost + (not parts.stem.mark)
    if whole.stem.mark in ("phrase", "idiom") and is_built_on_commoner_word:
        if _only_sound_alike(whole, parts):
            return None
        parts.cost, whole.cost = sorted([parts.cost, whole.cost])
        return whole if is_phrase else None
    return None


def _reconcile(derivations: list[Derivation]) -> list[Derivation]:
    dropped = []
    for whole, parts in itertools.permutations(derivations, 2):
        if len(whole.shapes) < len(parts.shapes) and (inside := _swallowed(whole, parts)):
            dropped.append(_needless(whole, parts, inside))
    return [each for each in derivations if each not in dropped] or derivations


def _typing_cost(derivation: Derivation) -> float:
    """What the chart cannot know, since it sees phonemes: how people type."""
    stem = derivation.stem
    cost = unfinished_cost(derivation) + script_cost(derivation)
    if stem.rest != WHOLE and not stem.register:  # Its words are counted in its own frequency.
        cost -= sum(suffix.cost for suffix in derivation.affixes if suffix.is_pattern_word)
    return cost


def unfinished_cost(derivation: Derivation) -> float:
    """How unlikely it is that anyone would stop where this does."""
    return _UNFINISHED_COSTS.get(derivation.shapes[-1].entry.tags, 0.0)


def script_cost(derivation: Derivation) -> float:
    """How unlikely it is that the stem, and any prefix, would be typed in these kana."""
    text = derivation.spelling.text
    cost = _OTHER_KANA_COST * _is_in_other_kana(derivation)
    if derivation.stem_at and kana.is_kana(text[:2]):
        cost += _PREFIX_IN_HIRAGANA_COST if is_hiragana(text) else _PREFIX_IN_KATAKANA_COST
    return cost


def _is_in_other_kana(derivation: Derivation) -> bool:
    first = derivation.spelling.text[derivation.stem_at : derivation.stem_at + 1]
    return is_hiragana(first) != is_hiragana(derivation.stem.spelling) and kana.is_kana(first)


def is_hiragana(text: str) -> bool:
    return text < "ァ"


def _usage_cost(lexicon: Lexicon, derivation: Derivation) -> float:
    """How much more or less than other words this one takes its suffixes."""
    stem = derivation.stem
    common = (s for s in derivation.affixes if s.counted_cost < _RARE_SUFFIX or s.is_generated)
    cost = min(sum(habit(stem, suffix) for suffix in common), _MOST_HABIT)
    cost += _USUALLY_POTENTIAL_COST * ("usually-potential" in stem.traits)
    return cost + _GAP_COST * bool(stem.traits and gap_of(lexicon, derivation))


def _is_far_fetched(derivation: Derivation, best: Derivation) -> bool:
    if derivation.cost <= best.cost + _DIALECT_BEAM:
        return False
    if derivation.stem.word_class.name == "noun" != best.stem.word_class.name:
        return True
    register = derivation.register
    if register not in ("standard", "colloquial", "classical") and register != best.register:
        return True
    chain, best_chain = derivation.cost - derivation.stem.cost, best.cost - best.stem.cost
    if derivation.cost <= best.cost + _BEAM or chain <= best_chain + _CHAIN_BEAM:
        return False
    is_everyday = all(suffix.is_generated for suffix in derivation.affixes)
    has_one_more_tag = len(derivation.tags) <= len(best.tags) + 1
    if is_everyday and has_one_more_tag and derivation.stem.cost < best.stem.cost:
        return False  # A commoner word with one more suffix: おかす from おく.
    is_told_by_kanji = register == "standard" and bool(derivation.stem.writing.head)
    return not is_told_by_kanji or "INF" in derivation.tags


def select(lexicon: Lexicon, derivations: list[Derivation]) -> list[Derivation]:
    """The derivations worth showing, best first."""
    if len(derivations) < 2:
        return derivations
    for derivation in derivations:
        derivation.cost += _typing_cost(derivation)
    seen: set[tuple[object, ...]] = set()
    distinct = []
    for derivation in sorted(derivations, key=_COST):
        keys = _sameness(derivation)
        if seen.isdisjoint(keys):
            derivation.cost = round(derivation.cost + _usage_cost(lexicon, derivation), 2)
            distinct.append(derivation)
        seen.update(keys)
    if len(distinct) == 1:
        return distinct
    kept = sorted(_reconcile(distinct), key=_COST)
    return [each for each in kept if not _is_far_fetched(each, kept[0])]
