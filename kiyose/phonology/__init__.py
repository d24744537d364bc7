"""Two-level sound rules with conditions on category: what a junction of two morphemes sounds like.

After Yoshimura, Miura and Shudo's MONJU. `Phonology.join` runs the rules forwards, from two lexical
forms to their surfaces. `codas` and `onsets` run them backwards: they give every shape in which a
morpheme may be met.
"""

from kiyose.phonology.junctions import (
    FIRST_SOUND_DROPPED,
    Edits,
    Ending,
    Junction,
    Onset,
    Phonology,
)
from kiyose.phonology.rules import SoundRule, read_rules

__all__ = [
    "FIRST_SOUND_DROPPED",
    "Edits",
    "Ending",
    "Junction",
    "Onset",
    "Phonology",
    "SoundRule",
    "read_rules",
]
