# cython: language_level=3, annotation_typing=False, infer_types=True
# cython: boundscheck=True, wraparound=False, nonecheck=True
"""The loops that take the time, on flat arrays of integers: a trie, the lattice with its Viterbi
search, and the perceptron. Nothing here knows Japanese, and no node is a Python object.

This is Cython's pure Python mode: kernel.pxd gives C types to the names here. Where there is a
compiler the module is compiled, and elsewhere it runs as it is. All sums are of integers, so both
give the same results. Bounds checks stay on, so a damaged array raises IndexError.
"""

from __future__ import annotations

from array import array
from collections.abc import Callable, Iterable, Sequence
from math import sqrt

IS_COMPILED = not __file__.endswith(".py")

PER_COST = 256
"""Costs and weights are whole numbers, so many to one unit of a cost file."""
MOST_WEIGHT = 32767
UNPRICED = -1
"""What a word trie has for a text whose candidates have yet to be made."""
EXCLUDED = 255
"""The loss of a node that training must do without."""
PER_LOSS = 20
"""Losses are whole numbers, so many to one error."""

# A group is the candidates that are spelt alike: a header of two numbers, then six for each.
_COUNT, _HAS_NOUN, _HEADER = 0, 1, 2
_COST, _LEFT, _RIGHT, _CONTINUATION, _LABEL, _SECOND_LABEL, _FIELDS = 0, 1, 2, 3, 4, 5, 6
# The letters that a cut's cost depends on: one or two before it, one or two after it, or both.
_ONE_BEFORE, _ONE_AFTER, _TWO_BEFORE, _AROUND, _TWO_AFTER, _WINDOWS = 0, 1, 2, 3, 4, 5

_END = 1  # The node for the end of the text. Node 0 is none.
_MOST_SUFFIXES = 24  # On one stem. Real chains have a quarter of that.
_MOST_NODES_A_LETTER = 2000
_MARGIN_LETTER = 0x3000  # What a window sees beyond the text
_NEVER = 1 << 30


def zeros(count: int, code: str = "i") -> array[int]:
    return array(code, [0]) * count


def _doubled(numbers: array[int]) -> array[int]:
    return array("i", bytes(numbers)) * 2


class Trie:
    """Numbers by text. Nodes lie level by level, so those from `children[n]` up to
    `children[n + 1]` are the children of node n, in the order of their `letters`.

    Node 0 is the root. `values[n]` is 0 where no key ends.
    """

    def __init__(self, letters: array[int], children: array[int], values: array[int]) -> None:
        self.arrays = (letters, children, values)
        self.letters, self.children, self.values = letters, children, values

    def __reduce__(self) -> tuple[object, ...]:
        return Trie, self.arrays

    def child(self, node: int, letter: int) -> int:
        """The node that a letter leads to, or 0."""
        low, high = self.children[node], self.children[node + 1]
        while low < high:
            middle = (low + high) >> 1
            found = self.letters[middle]
            if found == letter:
                return middle
            if found < letter:
                low = middle + 1
            else:
                high = middle
        return 0

    def node_of(self, key: str) -> int:
        """The node where a key ends, or -1."""
        node = 0
        for letter in key:
            node = self.child(node, ord(letter))
            if not node:
                return -1
        return node if self.values[node] else -1

    def get(self, key: str) -> int:
        node = self.node_of(key)
        return self.values[node] if node >= 0 else 0

    def __contains__(self, key: object) -> bool:
        return isinstance(key, str) and self.node_of(key) >= 0

    def prefixes(self, text: str) -> list[str]:
        """The keys that `text` begins with, the shortest first, but for the empty one."""
        found, node = [], 0
        for at in range(len(text)):
            node = self.child(node, ord(text[at]))
            if not node:
                break
            if self.values[node]:
                found.append(text[: at + 1])
        return found


class Candidates:
    """Groups of candidates, end to end in one `table`. Its first `used` numbers are taken.

    The table starts with the candidate that stands for both ends of a text, which is all zeros.
    """

    def __init__(self, stored: array[int] | None = None) -> None:
        self.table = zeros(_FIELDS) if stored is None else stored
        self.used = len(self.table)

    def add(self, has_noun: bool, fields: Sequence[int]) -> int:
        """Put in a group, given the fields of its candidates in a row, and give its place."""
        place, group = self.used, array("i", [len(fields) // _FIELDS, has_noun, *fields])
        while place + len(group) > len(self.table):
            self.table = _doubled(self.table)
        for number in group:
            self.table[self.used] = number
            self.used += 1
        return place

    def stored(self) -> array[int]:
        """The table, less its spare room."""
        return array("i", bytes(self.table[: self.used]))

    def fields(self, candidate: int) -> list[int]:
        return [self.table[candidate + field] for field in range(_FIELDS)]


class Dictionary:
    """What a lattice is made from. The tries lead to groups of the `candidates`.

    Each word is in one of the tries of `words`. `price(text)` gives the group of an UNPRICED one.
    A key of `suffixes` is the number of a continuation class, as a letter, and then a text.
    """

    def __init__(
        self,
        candidates: Candidates,
        words: Sequence[Trie],
        suffixes: Trie,
        price: Callable[[str], int],
    ) -> None:
        self.candidates, self.words, self.suffixes = candidates, list(words), suffixes
        self.price = price


class Contexts:
    """For each context id of one side: its place in the rules' table, and the places of its own
    name and its attribute's among the weights. A right context's are rows, a left one's columns.
    """

    def __init__(self, rule: array[int], own: array[int], shared: array[int]) -> None:
        self.rule, self.own, self.shared = rule, own, shared


class Costs:
    """What connections and cuts cost. Context id 0 is the start or end of the text.

    `windows` leads from one or two letters to the first of their `weights`, one for each window.
    """

    def __init__(
        self,
        weights: array[int],
        rules: array[int],
        rights: Contexts,
        lefts: Contexts,
        windows: Trie,
    ) -> None:
        self.weights, self.rules, self.windows = weights, rules, windows
        self.rights, self.lefts = rights, lefts

    def connection(self, right: int, left: int) -> int:
        """What the rules say, and the weight of each name of one side with each of the other."""
        own, shared = self.rights.own[right], self.rights.shared[right]
        own_left, shared_left = self.lefts.own[left], self.lefts.shared[left]
        return (
            self.rules[self.rights.rule[right] + self.lefts.rule[left]]
            + self.weights[own + own_left]
            + self.weights[own + shared_left]
            + self.weights[shared + own_left]
            + self.weights[shared + shared_left]
        )

    def cut_features(self, text: str) -> array[int]:
        """For each place in the text, the weight of each window, by its number. 0 is for none."""
        size, windows = len(text), self.windows
        features = zeros((size + 2) * _WINDOWS)
        before = windows.child(0, _MARGIN_LETTER)
        for at in range(-1, size + 1):
            letter = ord(text[at]) if 0 <= at < size else _MARGIN_LETTER
            alone = windows.child(0, letter)
            pair = windows.child(before, letter) if before else 0
            one, two = windows.values[alone], windows.values[pair]
            if one:
                features[(at + 1) * _WINDOWS + _ONE_BEFORE] = one + _ONE_BEFORE
                if at >= 0:
                    features[at * _WINDOWS + _ONE_AFTER] = one + _ONE_AFTER
            if two:
                features[(at + 1) * _WINDOWS + _TWO_BEFORE] = two + _TWO_BEFORE
                if at >= 0:
                    features[at * _WINDOWS + _AROUND] = two + _AROUND
                if at >= 1:
                    features[(at - 1) * _WINDOWS + _TWO_AFTER] = two + _TWO_AFTER
            before = alone
        return features

    def cuts(self, text: str) -> array[int]:
        """The cost of starting a word at each place. The last is 0, for what starts no word."""
        features = self.cut_features(text)
        costs = zeros(len(text) + 1)
        for at in range(len(text)):
            total = 0
            for feature in range(at * _WINDOWS, (at + 1) * _WINDOWS):
                total += self.weights[features[feature]]
            costs[at] = total
        return costs


class Lattice:
    """Every candidate that has a way to the end of the text, found from the end as MAJO does it.

    Nodes are numbers. Each comes after all that may follow it, and the last, `first`, stands for
    the start of the text. Those that may follow node n are `following[n]`, its `sibling`, and so
    on up to 0. A word pays for the cut at `cut[n]`; a bound suffix has the text's length there.

    `guesses` has the unknown words, by stretches of the text: a stretch's start, the number of its
    words, and for each its offset, length and group.
    """

    def __init__(self, dictionary: Dictionary, text: str, guesses: array[int]) -> None:
        self.dictionary, self.text = dictionary, text
        self.candidates = self.dictionary.candidates
        size = len(text)
        room = 8 * size + 8
        self.candidate, self.start, self.end = zeros(room), zeros(room), zeros(room)
        self.cut, self.following, self.sibling = zeros(room), zeros(room), zeros(room)
        self.words, self.noun_from = zeros(size + 1), zeros(size + 1)
        self.last_memo, self.memos, self.memos_used = zeros(size + 1), zeros(3 * room), 3
        self.first = 0
        self.words[size] = self._add(0, size, size, size, 0, 0)
        self._fill(guesses)
        self._add(0, 0, 0, size, self.words[0], 0)
        self.price, self.next = zeros(self.first + 1), zeros(self.first + 1)
        self.rest = zeros(self.first + 1, "q")

    def _add(
        self, candidate: int, start: int, end: int, cut: int, following: int, sibling: int
    ) -> int:
        node = self.first = self.first + 1
        if node == len(self.candidate):
            if node > _MOST_NODES_A_LETTER * (len(self.text) + 1):
                raise IndexError("too many nodes")
            self.candidate, self.cut = _doubled(self.candidate), _doubled(self.cut)
            self.start, self.end = _doubled(self.start), _doubled(self.end)
            self.following, self.sibling = _doubled(self.following), _doubled(self.sibling)
        self.candidate[node], self.start[node], self.end[node] = candidate, start, end
        self.cut[node], self.following[node], self.sibling[node] = cut, following, sibling
        return node

    def _fill(self, guesses: array[int]) -> None:
        size = len(self.text)
        # The guesses that start at one place are chained: `first_at` has one, `after` the next.
        first_at, after = zeros(size), zeros(len(guesses))
        at = 0
        while at < len(guesses):
            stretch, count = guesses[at], max(guesses[at + 1], 0)
            for number in range(count - 1, -1, -1):
                guess = at + 2 + 3 * number
                start = stretch + guesses[guess]
                after[guess], first_at[start] = first_at[start], guess
            at += 2 + 3 * count
        for start in range(size - 1, -1, -1):
            for trie in self.dictionary.words:
                self._look_up(trie, start)
            guess = first_at[start]
            while guess:
                self._add_words(guesses[guess + 2], start, start + guesses[guess + 1])
                guess = after[guess]

    def _look_up(self, trie: Trie, start: int) -> None:
        text, node = self.text, 0
        for end in range(start + 1, len(text) + 1):
            node = trie.child(node, ord(text[end - 1]))
            if not node:
                return
            group = trie.values[node]
            if group < 0:
                group = trie.values[node] = self.dictionary.price(text[start:end])
            if group:
                self._add_words(group, start, end)

    def _add_words(self, group: int, start: int, end: int) -> None:
        """A group with a noun is not tried where another has one: listed nouns bar unknown ones."""
        if self.candidates.table[group + _HAS_NOUN]:
            if self.noun_from[end] == start + 1:
                return
            self.noun_from[end] = start + 1
        self.words[start] = self._add_group(group, start, end, 0, self.words[start])

    def _add_group(self, group: int, start: int, end: int, depth: int, sibling: int) -> int:
        """Chain a group's candidates before `sibling`. `depth` counts the suffixes since a stem."""
        cut = len(self.text) if depth else start
        for number in range(self.candidates.table[group + _COUNT]):
            candidate = group + _HEADER + number * _FIELDS
            continuation = self.candidates.table[candidate + _CONTINUATION]
            following = (
                self._suffixes(end, continuation, depth + 1) if continuation else self.words[end]
            )
            if following:
                sibling = self._add(candidate, start, end, cut, following, sibling)
        return sibling

    def _suffixes(self, start: int, continuation: int, depth: int) -> int:
        """The nodes that complete a stem of this continuation class here. They are made once."""
        memo = self.last_memo[start]
        while memo:
            if self.memos[memo] == continuation:
                return self.memos[memo + 1]
            memo = self.memos[memo + 2]
        if depth > _MOST_SUFFIXES:
            return 0
        text, trie = self.text, self.dictionary.suffixes
        found, end = 0, start
        node = trie.child(0, continuation)
        while node:
            if trie.values[node]:
                found = self._add_group(trie.values[node], start, end, depth, found)
            node = trie.child(node, ord(text[end])) if end < len(text) else 0
            end += 1
        memo = self.memos_used
        self.memos_used += 3
        if self.memos_used > len(self.memos):
            self.memos = _doubled(self.memos)
        self.memos[memo], self.memos[memo + 1] = continuation, found
        self.memos[memo + 2], self.last_memo[start] = self.last_memo[start], memo
        return found

    def set_prices(self, cuts: array[int]) -> None:
        """Each node costs what its candidate does, and its cut."""
        table = self.candidates.table
        for node in range(_END, self.first + 1):
            self.price[node] = table[self.candidate[node] + _COST] + cuts[self.cut[node]]

    def search(self, costs: Costs) -> int:
        """The least cost of a path, by Viterbi's recurrence.

        `rest[n]` becomes the least cost from node n to the end, and `next[n]` its back-pointer.
        """
        table, candidate = self.candidates.table, self.candidate
        sibling, rest = self.sibling, self.rest
        for node in range(_END + 1, self.first + 1):
            right = table[candidate[node] + _RIGHT]
            least, best = 0, 0
            after = self.following[node]
            while after:
                cost = rest[after] + costs.connection(right, table[candidate[after] + _LEFT])
                if not best or cost <= least:
                    least, best = cost, after
                after = sibling[after]
            rest[node], self.next[node] = least + self.price[node], best
        return rest[self.first]

    def best_from(self, node: int) -> list[int]:
        """The nodes of the cheapest way from this one, less the end of the text."""
        nodes = []
        while node > _END:
            nodes.append(node)
            node = self.next[node]
        return nodes

    def successors(self, node: int) -> list[int]:
        """The nodes that may follow this one."""
        nodes, after = [], self.following[node]
        while after:
            nodes.append(after)
            after = self.sibling[after]
        return nodes[::-1]

    def columns(self, nodes: Iterable[int]) -> tuple[list[int], ...]:
        """For these nodes: their ends, left and right context ids, labels and second labels."""
        table = self.candidates.table
        ends, lefts, rights, labels, seconds = [], [], [], [], []
        for node in nodes:
            candidate = self.candidate[node]
            ends.append(self.end[node])
            lefts.append(table[candidate + _LEFT])
            rights.append(table[candidate + _RIGHT])
            labels.append(table[candidate + _LABEL])
            seconds.append(table[candidate + _SECOND_LABEL])
        return ends, lefts, rights, labels, seconds

    def losses(self, loss: Callable[[int, int, int], int]) -> bytes:
        """By node, `loss(label, start, end)`. The ends of the text have none."""
        table, found = self.candidates.table, bytearray(self.first + 1)
        for node in range(_END + 1, self.first):
            label = table[self.candidate[node] + _LABEL]
            found[node] = loss(label, self.start[node], self.end[node])
        return bytes(found)


class Features:
    """The features of some items: those of item n are `numbers[starts[n] : starts[n + 1]]`."""

    def __init__(self, numbers: array[int], starts: array[int]) -> None:
        self.numbers, self.starts = numbers, starts


class Perceptron:
    """An averaged structured perceptron, for costs: less is better.

    An update moves the `weights` toward the cheapest answer of least loss, which is hoped for, and
    away from the answer that is cheapest once `margin` is taken off for each error, which is
    feared. A weight's steps start at `step` and shrink after `patience` updates, as in AdaGrad.
    Those from `first_gentle` on take half steps. Weight 0 stands for no feature, and stays 0.
    """

    def __init__(
        self, weights: array[int], margin: float, step: float, patience: float, first_gentle: int
    ) -> None:
        size = len(weights)
        self.weights, self.first_gentle = weights, first_gentle
        self.margin = round(margin * PER_COST / PER_LOSS)
        self.hope = 1000 * PER_COST // PER_LOSS  # More than any weights, less than a broken rule
        self.step, self.patience, self.clock = step * PER_COST, patience, 1
        self.timed_steps, self.squares = zeros(size, "q"), zeros(size)
        self.counts, self.counted, self.counted_used = zeros(size, "h"), zeros(1024), 0

    def _count(self, feature: int, sign: int) -> None:
        if self.counted_used == len(self.counted):
            self.counted = _doubled(self.counted)
        self.counted[self.counted_used] = feature
        self.counted_used += 1
        self.counts[feature] += sign

    def _update(self, is_wanted: bool) -> None:
        """Move each weight by its count, if that is wanted, and clear the counts."""
        for at in range(self.counted_used):
            feature = self.counted[at]
            count, self.counts[feature] = self.counts[feature], 0
            if is_wanted and count and feature:
                self.squares[feature] += count * count
                size = abs(count) * self.step / sqrt(1 + self.squares[feature] / self.patience)
                step = int((size / 2 if feature >= self.first_gentle else size) + 0.5)
                old = self.weights[feature]
                new = max(-MOST_WEIGHT, min(old + step if count > 0 else old - step, MOST_WEIGHT))
                self.weights[feature] = new
                self.timed_steps[feature] += (new - old) * self.clock
        self.counted_used = 0

    def _total(self, features: Features, item: int) -> int:
        total = 0
        for at in range(features.starts[item], features.starts[item + 1]):
            total += self.weights[features.numbers[at]]
        return total

    def _count_item(self, features: Features, item: int, sign: int) -> None:
        for at in range(features.starts[item], features.starts[item + 1]):
            self._count(features.numbers[at], sign)

    def learn_choice(self, features: Features, first: int, losses: bytes) -> None:
        """Learn from a choice among the items from `first` on, each of which has a loss."""
        self.clock += 1
        feared = hoped = 0
        least_feared = least_hoped = 0
        for item in range(len(losses)):
            cost = self._total(features, first + item)
            if not item or cost - self.margin * losses[item] < least_feared:
                least_feared, feared = cost - self.margin * losses[item], item
            if not item or cost + self.hope * losses[item] < least_hoped:
                least_hoped, hoped = cost + self.hope * losses[item], item
        if losses[feared] > losses[hoped]:
            self._count_item(features, first + feared, 1)
            self._count_item(features, first + hoped, -1)
            self._update(True)

    def learn_path(self, lattice: Lattice, costs: Costs, features: Features, losses: bytes) -> None:
        """Learn from a lattice with a loss for each node. A candidate's label is its item."""
        self.clock += 1
        lattice.set_prices(costs.cuts(lattice.text))
        table, excluded = lattice.candidates.table, EXCLUDED
        for node in range(_END + 1, lattice.first):
            cost = self._total(features, table[lattice.candidate[node] + _LABEL])
            cost = _NEVER if losses[node] == excluded else cost - self.margin * losses[node]
            lattice.price[node] += cost
        feared_loss = self._count_path(lattice, costs, features, losses, 1)
        hoped_loss = 0
        if feared_loss:
            for node in range(_END + 1, lattice.first):
                lattice.price[node] += (self.margin + self.hope) * losses[node]
            hoped_loss = self._count_path(lattice, costs, features, losses, -1)
        self._update(feared_loss > hoped_loss)

    def _count_path(
        self, lattice: Lattice, costs: Costs, features: Features, losses: bytes, sign: int
    ) -> int:
        """Count the features of the cheapest path, and give its loss."""
        lattice.search(costs)
        table, rights, lefts = lattice.candidates.table, costs.rights, costs.lefts
        of_cuts = costs.cut_features(lattice.text)
        node, loss = lattice.first, 0
        while node > _END:
            right = table[lattice.candidate[node] + _RIGHT]
            node = lattice.next[node]
            left = table[lattice.candidate[node] + _LEFT]
            self._count(rights.own[right] + lefts.own[left], sign)
            self._count(rights.own[right] + lefts.shared[left], sign)
            self._count(rights.shared[right] + lefts.own[left], sign)
            self._count(rights.shared[right] + lefts.shared[left], sign)
            if node > _END:
                loss += losses[node]
                self._count_item(features, table[lattice.candidate[node] + _LABEL], sign)
            if lattice.cut[node] < len(lattice.text):
                for window in range(_WINDOWS):
                    self._count(of_cuts[lattice.cut[node] * _WINDOWS + window], sign)
        return loss

    def averages(self) -> dict[int, float]:
        """The average of each weight that has moved, over all the examples that were seen."""
        found = {}
        for feature in range(len(self.weights)):
            if self.squares[feature]:
                average = self.weights[feature] - self.timed_steps[feature] / self.clock
                found[feature] = average / PER_COST
        return found
