"""Running text, by the path of least cost (Ogawa and others, 派生文法による日本語形態素解析).

connection/   which morpheme may follow which
lattice/      the morphemes that may start at each place of a text, and the search among them
training/     learning the costs from a corpus, and scoring the result

`analyser` goes from a text to the plain records of `records`.
"""
