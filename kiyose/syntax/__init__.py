"""From a sentence's morphemes to its tree, on the LINGOL chart. cfg/sentence.cfg is the grammar.

boundaries    where phrases (文節) begin
profile       what each phrase is, and how it ends
advice        the hooks that the grammar names
attachment    the COG score of one phrase depending on another, from `features`
parser        the chart over the phrases, and the `reading` that it gives
pieces        how a very long sentence is cut
trace         the parse as steps to look at
weights       what is learned; `learning` and `training` learn it, and `evaluation` scores it
"""
