"""The words of a sentence: which entry of the dictionary each is, its reading, and its sense.

The lattice cuts the text. One learned chooser then settles whatever is left in doubt.

line       the morphemes of a sentence, and the context that they give each other
options    what one morpheme may be: its readings, its entries and its rival stems
runs       what several morphemes may be together: a compound, an idiom, or a number
chooser    the log-linear model that scores options and senses in a context
choices    what has been settled about one sentence
reader     the pass that chooses whatever changes a reading or a stem
spans      where the words lie, idioms and all. This and the next run only if words are asked for
meanings   the entry and the sense of each, as records
grouping   which suffixes belong to the word before them
numbers    numbers with their counters, over the morphemes that they were cut into
guessing   the reading of a compound that no list has
sharing    giving each of several morphemes its part of one reading
"""
