"""Rules that rewrite chains of words, after the paper on the post-processor of the analyser Maja.

`files` reads rule sets, with `notation` for a single rule; `rules` is what they are read into.
`index` says which patterns a word fits, `matching` finds where a rule applies, `results` makes its
new tokens, and `engine` runs them all.
"""
