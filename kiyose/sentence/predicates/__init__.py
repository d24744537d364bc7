"""The predicates of a sentence, each parsed on the clause grammar's chart.

A predicate belongs to the phrase that has its stem. It runs on over the next phrases where the
clause grammar takes them for a pattern or an auxiliary, as in 読んだ|ことが|ある.

finder    the longest stretch that parses, from each phrase
openings  where a predicate may start
ends      where it may end
parsing   a stretch on the chart, with the stem that the lattice found
"""

from kiyose.sentence.predicates.finder import Predicate, find_predicates

__all__ = ["Predicate", "find_predicates"]
