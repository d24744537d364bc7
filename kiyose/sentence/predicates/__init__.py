"""The predicates of a sentence, each parsed on the clause grammar's chart from its word's own stem.

stems      the stems that the chart is given for a word
openings   the words of a phrase that may start a predicate
finder     the longest predicate that the chart finds from one of those
"""
