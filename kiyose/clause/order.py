"""Which morpheme may come next, whatever its shape: what the advice `order` asks, and the SEM
action `attach` that keeps the state for it.

Suffixes come in the order of their ranks, as Nishino, Washikita and Ishii propose in §2.6. The
words of a pattern come in the order of its row.
"""

from __future__ import annotations

import functools

from kiyose.clause.faults import Fault
from kiyose.clause.shapes import AUXILIARY, PREFIX, State
from kiyose.lexicon import Entry, Stem, Suffix
from kiyose.lexicon.parts import WHOLE, Rest, after_taking

_POLITE_RANK = 50
"""The rank of ます and です. Most patterns follow plain forms only."""
_REPEATABLE = frozenset(["NEG", "BECOME"])
_CAN = frozenset(["POT", "POSS"])
_OTHERS_ACT = frozenset(["RCV", "WANT"])
_OTHER_PREFIX = {"o-": "takes-go", "go-": "takes-o"}
"""The trait of the words that a prefix does not go with."""

_MOST_REMEMBERED = 4096

_fault = functools.cache(functools.partial(Fault.named, "order"))


def _is_passed_over(suffix: Suffix) -> bool:
    """Whether it may stand inside any pattern: ます, and the ある of ではありません."""
    return suffix.word_class.name == "masu" or (suffix.category, suffix.tags) == ("Aux", ("COP",))


@functools.lru_cache(_MOST_REMEMBERED)
def _taken(rest: Rest, suffix: Suffix) -> Rest:
    labels = suffix.labels
    fitting = (parts for parts in rest if parts and parts[0] in labels)
    return frozenset([way for parts in fitting for way in after_taking(parts, labels)])


def _rest_after(left: State, suffix: Suffix) -> Rest:
    """How a pattern may go on once the suffix has come. It is empty if the suffix may not come."""
    if left.rest == WHOLE and not suffix.openings:
        return frozenset() if suffix.is_pattern_word else WHOLE
    ways = set(_taken(left.rest, suffix))
    if _is_passed_over(suffix):
        ways.update(left.rest)
    if () in left.rest:
        host, is_polite = left.shape.entry.kinds, left.floor >= _POLITE_RANK
        if not suffix.is_pattern_word:
            ways.add(())
        for opening in suffix.openings:
            fits = not opening.after or not opening.after.isdisjoint(host)
            if fits and (opening.follows_polite_forms or not is_polite):
                ways.update(opening.rest)
    return frozenset(ways)


def attach(*states: State) -> State:
    """SEM: the state of a phrase made of these, in order."""
    return states[0] if len(states) == 1 else functools.reduce(_attach_one, states)


def _required_after(left: State, suffix: Suffix) -> str:
    """What must still come once this suffix has."""
    host = left.shape.entry
    if "ADV" in suffix.tags and isinstance(host, Suffix) and "no-adverb" in host.marks:
        return AUXILIARY
    is_its_auxiliary = left.required == PREFIX and "prefixed" in suffix.marks
    is_satisfied = is_its_auxiliary or left.required in (*suffix.tags, AUXILIARY)
    return suffix.needs or ("" if is_satisfied else left.required)


def _attach_one(left: State, right: State) -> State:
    entry, host = right.shape.entry, left.shape.entry
    if isinstance(entry, Stem):  # The left one is its prefix.
        required = PREFIX if entry.category in ("Verb", "Noun") else ""
        prefix = host if isinstance(host, Suffix) else None
        return right._replace(
            last=prefix, required=required, traits=entry.traits, faults=left.faults
        )
    required = _required_after(left, entry)
    floor, last = left.floor, left.last
    if entry.leaves is not None:
        floor = entry.leaves
        last = entry if entry.leaves < (entry.rank or 0) else last
    # A word that was let in where it may not come still opens its patterns.
    opened = (opening.rest for opening in entry.openings)
    rest = _rest_after(left, entry) or frozenset().union(*opened) or WHOLE
    traits = left.traits if required == PREFIX else frozenset()
    shape = right.shape.same_end or right.shape
    return State(shape, floor, last, required, rest, traits, left.faults)


def _prefix_fault(prefix: Suffix, word: State) -> Fault | None:
    stem = word.shape.entry
    if not isinstance(stem, Stem) or word.last or stem.lemma:
        return _fault("misshapen")
    if prefix.after.isdisjoint(stem.kinds) or _OTHER_PREFIX.get(prefix.form) in stem.traits:
        return _fault("wrong-prefix")
    return None


def _keigo_fault(left: State, suffix: Suffix) -> Fault | None:
    if "prefixed" not in suffix.marks:
        return None if "keeps-prefix" in suffix.marks else _fault("stray-prefix")
    # In お読みいただく it is the other person who reads, so the verb is honorific and not humble.
    is_own_act = "HUM" in suffix.tags and _OTHERS_ACT.isdisjoint(suffix.tags)
    trait = "no-regular-HUM" if is_own_act else "no-regular-HON"
    return _fault("special-verb") if trait in left.traits else None


def _says_can_twice(host: Entry, suffix: Suffix) -> bool:
    """書けれる and できられる do. A compound verb or a pattern may say it again: 書け得る."""
    traits = host.traits if isinstance(host, Stem) else frozenset()
    says_can = "potential" in traits or not _CAN.isdisjoint(host.tags)
    if suffix.category != "DVSfx":
        return False
    if "POT" in suffix.tags:
        return says_can or (isinstance(host, Suffix) and "PASS" in host.tags)
    return says_can and "POT" in suffix.senses(host.kinds) and "passive-as-honorific" not in traits


def is_outranked(suffix: Suffix, floor: float) -> bool:
    """Whether the suffixes so far have reached this one's rank."""
    return suffix.rank is not None and suffix.rank <= floor


def withholds(suffix: Suffix, required: str) -> bool:
    """Whether a tag is required next, and this suffix lacks it. ます may come between."""
    return bool(required) and required not in suffix.tags and suffix.word_class.name != "masu"


def order_fault(left: State, right: State) -> Fault | None:
    """What is wrong with the place of `right` after `left`."""
    suffix, host = right.shape.entry, left.shape.entry
    if isinstance(host, Suffix) and host.category == "Pfx":
        return _prefix_fault(host, right)
    if isinstance(suffix, Stem):
        return None
    if not _rest_after(left, suffix):
        wants_plain_form = left.floor >= _POLITE_RANK and () in left.rest and suffix.openings
        return _fault("outranked" if wants_plain_form else "not-this-pattern")
    if _says_can_twice(host, suffix):
        return _fault("potential-twice")
    if is_outranked(suffix, left.floor):
        return _fault("outranked")
    if suffix is left.last and _REPEATABLE.isdisjoint(suffix.tags):
        return _fault("repeated")
    if left.required == PREFIX:
        return _keigo_fault(left, suffix)
    if "prefixed" in suffix.marks:
        return _fault("no-prefix")
    if left.required == AUXILIARY:
        leads_on = suffix.category in ("Aux", "Link") and not suffix.is_pattern_word
        return None if leads_on else _fault("not-this-pattern")
    if withholds(suffix, left.required):
        return _fault("owed", tag=left.required)
    return None
