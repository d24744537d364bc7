"""One predicate (述語): its grammar, and that grammar used three ways.

shapes, scanner, advice, grammar    the words, the advice, and the grammar that binds them
derivation, school, description     plain records of what was found
parsing/, generation/, diagnosis/   text to morphemes; tags to text; why a text is wrong
answers, describe                   the three together: what a text gets, and what is said of it
"""
