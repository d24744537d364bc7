"""The cheapest way to give one predicate's arguments their roles.

Each frame that the predicate may have is tried, and each way to put the arguments in its slots, one
to a slot. This is case analysis as in Kurohashi and Nagao's KNP, with classes of nouns for its
examples. An argument gets a role only if no analysis that is nearly as cheap says otherwise.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from kiyose.clause.meaning.frames import Voice
from kiyose.lexicon.frames import UNNAMED, Slot
from kiyose.roles import costs
from kiyose.roles.arguments import Argument
from kiyose.roles.costs import MARGIN, Predicate

_MOST_ARGUMENTS = 7
_LATER_CHANGE = 0.6
_POTENTIAL, _POTENTIAL_THAT_CAME_ABOUT = 0.6, 2.3
"""For taking られる as "can". 見られた is seldom "could see"."""
_HONORIFIC, _HONORIFIC_OF_ANYONE = 2.2, 4.8
"""For taking it as respect, for a teacher or the like and for anyone else."""
_NOBODY_TO_BLAME, _NOTHING_SUFFERED = 1.0, 1.5
"""An indirect passive is unlikely with no agent, or with a transitive verb and no object."""


class Choice(NamedTuple):
    """An argument's `role`, or nothing; and the `slot` that it fills, unless it is an adjunct."""

    role: str
    slot: Slot | None
    cost: float


class Analysis(NamedTuple):
    cost: float
    voice: Voice
    choices: tuple[Choice, ...]


def _choices(argument: Argument, voice: Voice, predicate: Predicate) -> list[Choice]:
    """Those that may be part of an analysis near the best."""
    nothing = costs.no_role(argument)
    choices = [Choice("", None, nothing)]
    choices += [Choice(role, None, cost) for role, cost in costs.adjunct_roles(argument, predicate)]
    for slot in voice.frame.slots:
        cost = costs.slot_cost(argument, slot, voice.frame, predicate.valency)
        if cost is not None and cost < nothing + MARGIN + costs.missing(slot):
            choices.append(Choice("" if slot.role == UNNAMED else slot.role, slot, cost))
    free = min(choice.cost for choice in choices if choice.slot is None)
    return [choice for choice in choices if choice.slot or choice.cost < free + MARGIN]


def _fillings(options: Sequence[list[Choice]]) -> Iterator[tuple[Choice, ...]]:
    """Each way to take one choice from each list, with no slot taken twice."""
    if not options:
        yield ()
        return
    for earlier in _fillings(options[:-1]):
        taken = [choice.slot for choice in earlier if choice.slot]
        yield from ((*earlier, choice) for choice in options[-1] if choice.slot not in taken)


def _cost_of_voice(
    voice: Voice, predicate: Predicate, arguments: Sequence[Argument], choices: Sequence[Choice]
) -> float:
    frame = voice.frame
    filled = {c.slot.role: each for c, each in zip(choices, arguments, strict=True) if c.slot}
    cost = _LATER_CHANGE * voice.rank
    # The passive of a thing seldom has an agent: the に of 賞は母に贈られた is none.
    promoted = [slot for slot in frame.slots if slot.particles == ("が",) and slot.role == "object"]
    if not (promoted and "object" in filled and not filled["object"].is_animate):
        cost += sum(costs.missing(slot) for slot in frame.slots if slot.role not in filled)
    if frame.slot("affected"):
        cost += _NOBODY_TO_BLAME * ("agent" not in filled)
        cost += _NOTHING_SUFFERED * bool(frame.slot("object") and "object" not in filled)
    if "POT" in voice.senses:
        came_about = "past" in predicate.kinds and "negative" not in predicate.kinds
        cost += _POTENTIAL_THAT_CAME_ABOUT if came_about else _POTENTIAL
    if "HON" in voice.senses:
        is_honoured = "subject" in filled and "honoured" in filled["subject"].classes
        cost += _HONORIFIC if is_honoured else _HONORIFIC_OF_ANYONE
    return cost


def assign(
    arguments: Sequence[Argument], voices: Sequence[Voice], predicate: Predicate
) -> tuple[Voice, list[Choice | None]]:
    """The likeliest voice, and for each argument its choice if that is clear."""
    kept = arguments[-_MOST_ARGUMENTS:]
    analyses = []
    for voice in voices:
        for choices in _fillings([_choices(argument, voice, predicate) for argument in kept]):
            cost = _cost_of_voice(voice, predicate, kept, choices)
            analyses.append(Analysis(cost + sum([each.cost for each in choices]), voice, choices))
    best = min(analyses, key=lambda analysis: analysis.cost)
    rivals = [each for each in analyses if each.cost < best.cost + MARGIN - 1e-6]
    clear: list[Choice | None] = [None] * (len(arguments) - len(kept))
    for place, choice in enumerate(best.choices):
        is_agreed = all(rival.choices[place].role == choice.role for rival in rivals)
        clear.append(choice if choice.role and is_agreed else None)
    return best.voice, clear
