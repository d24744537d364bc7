"""The paths through one sentence, in the spelling and with the costs that suit it."""

from __future__ import annotations

import re

from kiyose.script import kana
from kiyose.sentence.connection.table import EDGE
from kiyose.sentence.lattice.search import Path
from kiyose.sentence.model import Models
from kiyose.sentence.preparation import spelling
from kiyose.sentence.preparation.edits import Edited
from kiyose.sentence.records import Route, SentenceRecord, Stop, Token
from kiyose.sentence.tokens import tokens_of


class Search:
    """The `lattice` of a sentence, and its `best` path."""

    def __init__(self, models: Models, sentence: str) -> None:
        self._sentence, self._model = sentence, models.for_text(sentence)
        listed = spelling.without_spaces(spelling.as_listed(sentence))
        self._search(listed)
        places = spelling.doubtful_places(listed.text)
        if doubts := places and self._not_vouched_for(places):
            respelt = listed.further(spelling.respelling_edits(listed.text, doubts, self._cost))
            if respelt is not listed:
                self._search(respelt)

    def _search(self, listed: Edited) -> None:
        self._listed = listed
        spaces = spelling.cuts_at_spaces(listed, self._sentence)
        self.lattice = self._model.lattice(listed.text, spaces)
        self.best = self.lattice.best_path()

    def _cost(self, text: str) -> float:
        return self._model.lattice(text).best_path().cost

    def _not_vouched_for(self, places: list[re.Match[str]]) -> list[re.Match[str]]:
        """A listed word that is long enough vouches for its own spelling: らーめん, 人々, 文藝."""
        vouched: set[int] = set()
        start, dictionary = 0, self._model.dictionary
        for _, _, (_, _, _, _, _, keys, _), end, _ in self.best.nodes:
            text = self._listed.text[start:end]
            is_long = len(text) > (3 if kana.is_kana(text) else 1)
            if is_long and "unknown" not in dictionary.labels.of(text, keys[0]).features:
                vouched.update(range(start, end))
            start = end
        return [place for place in places if not vouched.issuperset(range(*place.span()))]

    def sentence(self, path: Path, offset: int = 0) -> SentenceRecord:
        """`offset` is where the sentence starts in the text that was analysed."""
        tokens = tokens_of(self._model, path, self._listed, self._sentence, offset)
        return SentenceRecord(self._sentence, offset, tokens, path.cost, tokens)

    def route(self, path: Path, numbers: dict[int, int]) -> Route:
        """`numbers` has those that nodes were given on other routes."""
        text = self._listed.text
        table, cuts = self._model.table, self._model.cuts(text)
        lefts = [left for _, left, *_ in path.nodes] + [EDGE]
        stops, start, is_bound = [], 0, False
        for node, next_left in zip(path.nodes, lefts[1:], strict=True):
            _, _, (cost, _, right, joint, _, keys, _), end, _ = node
            labels = [self._model.dictionary.labels.of(text[start:end], key) for key in keys]
            first, span = labels[0], (text[start:end], start, end)
            stop = Stop(
                number=numbers.setdefault(id(node), len(numbers)),
                token=Token(*span, first.pos, first.lemma, "", first.tags, first.features, False),
                lemmas=tuple(label.lemma for label in labels if label.sounds is not None),
                cost=cost + (0.0 if is_bound else cuts[start]),
                cost_onward=table.cost(right, next_left),
            )
            stops.append(stop)
            start, is_bound = end, bool(joint)
        return Route(table.cost(EDGE, lefts[0]), stops)
