"""Checking a learner's text for wrongly formed predicates.

The analyser segments any text into some words or other, so a mistake shows only as an unlikely
analysis. There are three stages: detection (`suspects`), candidate corrections from the clause
diagnoser (`candidates`), and their ranking by a classifier (`evidence`, `mistakes`). No list of
error patterns is kept here: what is unlikely was learned, and what is wrong is the grammar's to
say. `style` and `politeness` remark on what is not wrong.
"""
