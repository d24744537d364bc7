"""One way to understand a sentence: which phrase depends on which, and its tree."""

from __future__ import annotations

import functools
from collections.abc import Sequence

from nltk import Tree

from kiyose.lingol import Parse
from kiyose.syntax.profile import Profile

ROOT, FRAGMENT = "Sentence", "Fragment"


class Reading:
    """`heads[n]` is the phrase that the nth depends on, and `relations[n]` what it is to that.

    The last phrase has None and "". `parts` are the parses of the pieces that the sentence was cut
    into, or a lone phrase where the grammar gave none. Nearly always there is one, and otherwise
    each hangs from the last as a fragment.
    """

    def __init__(self, parts: Sequence[Parse | Profile]) -> None:
        self._parts = parts
        self.cost = sum([part.cost for part in parts if isinstance(part, Parse)])
        sizes = [len(part.words) if isinstance(part, Parse) else 1 for part in parts]
        count = sum(sizes)
        self.heads: list[int | None] = [count - 1] * count
        self.relations = [FRAGMENT] * count
        offset = 0
        for part, size in zip(parts, sizes, strict=True):
            if isinstance(part, Parse):
                self._take_arcs(part, offset)
            offset += size
        if count:
            self.heads[-1], self.relations[-1] = None, ""

    def _take_arcs(self, parse: Parse, offset: int) -> None:
        """Heads come last in Japanese, so the head of any edge is the phrase at its right end."""
        for edge, children in parse.branches():
            for dependent in children[:-1]:
                self.heads[offset + dependent.right - 1] = offset + edge.right - 1
                self.relations[offset + dependent.right - 1] = dependent.category

    @functools.cached_property
    def tree(self) -> Tree:
        """Its leaves are the texts of the phrases."""
        trees = [_tree(part) for part in self._parts]
        if len(trees) == 1 and isinstance(self._parts[0], Parse):
            return trees[0]
        inner = [list(tree) if tree.label() == ROOT else [tree] for tree in trees]
        fragments = [Tree(FRAGMENT, children) for children in inner[:-1]]
        return Tree(ROOT, fragments + inner[-1] if inner else [])


def _tree(part: Parse | Profile) -> Tree:
    if isinstance(part, Profile):
        return Tree(part.category, [part.text])
    return part.tree(lambda index: part.words[index].item.value.text)
