"""The lattice: every morpheme that may start at each place of a text, and the cheapest path.

MAJO works on romaji, since a boundary may fall inside a kana, and pays for it with a longer input
(§4.4). Here the sound rules are compiled down to kana instead. A stem stops at its last whole kana,
and has a *continuation class*, as in two-level morphology. The class says which consonant is yet
to come: the k of 書, whether that is heard or lost. Each class has a table of the suffixes that
complete it, so meeting いた is what restores the k (§3.2).

`words`, `suffixes` and `unknown` make morphs, which know nothing of costs. `pricing` turns them
into the kernel's candidates, `dictionary` finds those by their text, and `search` gives the paths.
"""
