"""Who does what to whom: the frame of a stem, as its suffixes change it."""

from __future__ import annotations

from typing import NamedTuple

from kiyose.clause.derivation import Derivation
from kiyose.clause.meaning.sem import evaluate, frame_actions
from kiyose.lexicon import Lexicon, Stem
from kiyose.lexicon.frames import Frame, read_changes
from kiyose.lexicon.valency import Valency, settled_frames, valency

_MOST_VOICES = 12


class Voice(NamedTuple):
    """One way to take a predicate's suffixes, and the `frame` that it then has.

    `senses` are the other meanings that were chosen for them, such as POT for られる. Its `rank` is
    0 if each did the first thing that its row says. `stages` are the frames on the way, each with
    the index of the morpheme that made it.
    """

    frame: Frame
    senses: tuple[str, ...] = ()
    rank: int = 0
    stages: tuple[tuple[int, Frame], ...] = ()


def valency_of(lexicon: Lexicon, stem: Stem) -> Valency:
    """できる stands for a form of する, and has a frame of its own all the same."""
    if stem.tags and (stem.spelling, "") in settled_frames():
        return valency(stem.spelling, stem.reading)
    stem = lexicon.base_stem(stem)
    own = lexicon.own_frames.get((stem.headword, stem.reading), "")
    found = valency(stem.headword, stem.reading, stem.category in ("QVerb", "QNoun"), own)
    if found.is_known or stem.category != "Verb":
        return found
    # In a sentence, a stem may have the dictionary's headword and not the word list's.
    listed = (each for each in lexicon.look_up(stem.spelling) if each.reading == stem.reading)
    return next((valency(each.headword, each.reading) for each in listed), found)


def is_transitive(lexicon: Lexicon, stem: Stem) -> bool:
    """Whether its gloss can be taken as that of a verb with an object."""
    return valency_of(lexicon, lexicon.base_stem(stem)).is_transitive


def voices(lexicon: Lexicon, derivation: Derivation, frame: Frame | None = None) -> list[Voice]:
    """The frames that the whole form may have, the likeliest first. `frame` replaces the stem's."""
    actions = frame_actions(lexicon, derivation)

    def act(so_far: list[Voice], number: int) -> list[Voice]:
        action, made = actions[number], []
        for voice in so_far:
            for sense, each in (("", action), *action.senses):
                changed = (change.applied(voice.frame) for change in read_changes(each.frame))
                senses = (*voice.senses, sense) if sense else voice.senses
                for rank, new in enumerate(list(filter(None, changed)) or [voice.frame]):
                    stages = (*voice.stages, (action.at, new))
                    made.append(Voice(new, senses, voice.rank + rank, stages))
        return made[:_MOST_VOICES]

    frame = frame or valency_of(lexicon, derivation.stem).frame
    start = Voice(frame, stages=((derivation.stem_at, frame),))
    found = evaluate(derivation, [start], actions, act) if actions else [start]
    return [voice for voice in found if derivation.meant in voice.senses] or found
