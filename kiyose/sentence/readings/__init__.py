"""Reading a sentence aloud: which of a spelling's readings is meant, and how numbers are said.

This is a pass over the morphemes that the lattice gives, and it knows nothing of the lattice.

context     what stands round a word, in the terms that the costs use
options     the readings that a word, or a run of words, may have
costs       what each option costs in a context, learned from text with readings
numbers     numbers with their counters, over the morphemes that they were cut into
sharing     giving each of several morphemes its part of one reading
reader      the pass: each word's cheapest reading, then numbers and compounds over them
guessing    the reading of a compound that no list has
training    learning the costs
words       the morphemes grouped into words as a reader knows them, with their meanings
"""

from kiyose.sentence.readings.reader import Reader

__all__ = ["Reader"]
