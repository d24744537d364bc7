"""The lattice: every morpheme that may start at each place of a text, and the cheapest path.

MAJO works on romaji, since a boundary may fall inside a kana, and pays for it with a longer input
(§4.4). Here the sound rules are compiled down to kana instead. A stem stops at its last whole kana,
and leaves a *joint* that says what it still owes: the k of 書, whether that is heard or lost. Each
joint has a table of the suffixes that complete it, so meeting いた is what restores the k (§3.2).

`words`, `suffixes` and `unknown` make morphs, which know nothing of costs. `dictionary` prices them
and finds them by their text, and `search` joins them.
"""
