"""Text as it comes, made ready for the lattice.

`plain` takes out `markup` and odd `characters`, and puts them back into the tokens at the very end.
Between the two, `ends` finds the sentences, `spelling` gives each as the word list would spell it,
and `ruby` gives words the readings that their author did.
"""
