"""LINGOL's augmented context-free grammar on NLTK's chart parser. Nothing here knows any Japanese.

A rule has any number of children, *advice* on each child, a *COG* score and a *SEM* action
(Nishino, Washikita and Ishii, "Syntax Analysis of Japanese Sentences using Derivation Grammar",
§2.1). SEM computes a phrase's *state* from its children's. Advice sees the states of the children
found so far and of the next one, at the moment that an edge would be extended, and accepts it,
adds a cost, or refuses with a reason.

>>> grammar = Grammar.from_text('''
... S  -> NP  V(agree)
... NP -> "dogs"   sem=plural
... V  -> "bark"   sem=plural
... ''')
>>> def agree(before, verb):
...     return None if verb == before[0] else Refusal("the verb must agree")
>>> parser = LingolParser(grammar, {"plural": lambda word: "pl", "agree": agree})
>>> [str(parse.tree()) for parse in parser.parse(["dogs", "bark"])]
['(S (NP dogs) (V bark))']

Read the modules in this order:

    grammar, notation   the rules, and the file that they are written in
    words               what a lexicon gives
    advice              a dotted rule, and how its dot moves over one child
    chart               the edges
    rules               the algorithm: predict, scan and complete
    forest              the cheapest trees in a full chart
    parser              all of these, handed to NLTK's ChartParser

`memo` and `lookahead` only save work. The same trees are found without them.
"""

from kiyose.lingol.advice import Refusal
from kiyose.lingol.forest import Parse
from kiyose.lingol.grammar import Grammar
from kiyose.lingol.parser import LingolParser
from kiyose.lingol.words import Word

__all__ = ["Grammar", "LingolParser", "Parse", "Refusal", "Word"]
