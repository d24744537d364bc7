"""Checking a learner's text for wrongly formed predicates.

The analyser reads any text as some words or other, so a mistake shows only as an odd reading.
`suspects` finds the odd places cheaply, the clause diagnoser says what mistake each could be, and
`evidence` weighs that against the text as it stands. No list of error patterns is kept here: what
is odd was learned, and what is wrong is the grammar's to say. `style` remarks on what is not wrong.
"""
