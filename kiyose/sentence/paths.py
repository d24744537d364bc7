"""The paths through one sentence, in the spelling and with the costs that suit it."""

from __future__ import annotations

import re

from kiyose.script import kana
from kiyose.sentence.connection.table import EDGE
from kiyose.sentence.lattice.morphs import NO_LABEL
from kiyose.sentence.lattice.search import Path
from kiyose.sentence.model import Models
from kiyose.sentence.preparation import spelling
from kiyose.sentence.preparation.edits import Edited
from kiyose.sentence.records import Route, SentenceRecord, Stop, Token
from kiyose.sentence.tokens import surfaces_of, tokens_of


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
        for end, key in zip(self.best.ends, self.best.labels, strict=True):
            text = self._listed.text[start:end]
            is_long = len(text) > (3 if kana.is_kana(text) else 1)
            if is_long and "unknown" not in dictionary.labels.of(text, key).features:
                vouched.update(range(start, end))
            start = end
        return [place for place in places if not vouched.issuperset(range(*place.span()))]

    def sentence(self, path: Path, offset: int = 0) -> SentenceRecord:
        """`offset` is where the sentence starts in the text that was analysed."""
        tokens = tokens_of(self._model, path, self._listed, self._sentence, offset)
        return SentenceRecord(self._sentence, offset, tokens, path.cost, tokens)

    def has_open_cut(self) -> bool:
        """Whether the best path has a potential that is spelt as a stem of its own: か|え|る."""
        dictionary, ends = self._model.dictionary, [0, *self.best.ends]
        return any(
            dictionary.has(self._listed.text[ends[at - 1] : ends[at + 1]])
            for at, key in enumerate(self.best.labels)
            if key in dictionary.labels.of_potentials
        )

    def surfaces(self) -> list[str]:
        """Those of the best path's tokens."""
        if isinstance(self._listed.places, range):
            return surfaces_of(self._model, self.best, self._sentence)
        return [token.surface for token in self.sentence(self.best).morphemes]

    def route(self, path: Path, numbers: dict[int, int]) -> Route:
        """`numbers` has those that nodes were given on other routes."""
        model, lefts = self._model, [*path.lefts, EDGE]
        stops, start = [], 0
        for at, (node, end) in enumerate(zip(path.nodes, path.ends, strict=True)):
            text = self._listed.text[start:end]
            labels = [model.dictionary.labels.of(text, path.labels[at])]
            if path.second_labels[at] != NO_LABEL:
                labels.append(model.dictionary.labels.of(text, path.second_labels[at]))
            first, span = labels[0], (text, start, end)
            stop = Stop(
                number=numbers.setdefault(node, len(numbers)),
                token=Token(*span, first.pos, first.lemma, "", first.tags, first.features, False),
                lemmas=tuple(label.lemma for label in labels if label.sounds is not None),
                cost=self.lattice.price(node),
                cost_onward=model.connection(path.rights[at], lefts[at + 1]),
            )
            stops.append(stop)
            start = end
        return Route(model.connection(EDGE, lefts[0]), stops)
