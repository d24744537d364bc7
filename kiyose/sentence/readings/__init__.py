"""Reading a sentence aloud: which of a spelling's readings is meant, and how numbers are said.

This is a pass over the morphemes that the lattice gives, and it knows nothing of the lattice.

reader        the pass: each word's cheapest reading, then numbers and compounds over them
single_words  choosing the reading of one morpheme
homophones    choosing among the verbs or adjectives that are spelt alike
auxiliaries   choosing among the auxiliaries that have one form
runs          reading several as one word
numbers       numbers with their counters, over the morphemes that they were cut into
guessing      the reading of a compound that no list has
sharing       giving each of several morphemes its part of one reading
options       the readings that a word, or a run of words, may have
context       what stands round a word, in the terms that the costs use
cues          contexts that tell common homographs apart, stated outright
costs         what each option costs in a context
training      learning the costs from text with readings
words         the morphemes grouped into words as a reader knows them
"""

from kiyose.sentence.readings.reader import Reader

__all__ = ["Reader"]
