"""From any text to sentences of morphemes."""

from __future__ import annotations

import functools
import itertools
import os
import re
import unicodedata
from collections.abc import Iterator, Sequence

from kiyose import limits
from kiyose.clause.grammar import ClauseGrammar
from kiyose.errors import LimitError, UsageError
from kiyose.lexicon.vocabulary import widened
from kiyose.script import kana
from kiyose.sentence.lattice import Lattice, Path, best_path
from kiyose.sentence.model import Model
from kiyose.sentence.pieces import Part
from kiyose.sentence.records import Route, SentenceRecord, Stop, Token

_SENTENCE_END = re.compile(
    r"[。！？!?｡][。！？!?｡]*+(?![」』）)｣”’】〕]|と[、言い思]|って)\s*+|[\r\n]\s*+"
)
_UNTIDY = re.compile("[^\0-\u02ff\u2010-\u3098\u309d-\u9fff！-～]")
_CLUSTER = re.compile(
    "[^\ufe00-\ufe0f][\u0300-\u036f\u3099\u309aﾞﾟ\ufe00-\ufe0f\U000e0100-\U000e01ef]*|.", re.DOTALL
)
_SPACE = dict.fromkeys(map(ord, "\t\n\r\v\f\xa0\0"), "　")
_OKURIGANA = "っらりるれろん"
_new_token = tuple.__new__


def tidied(text: str) -> tuple[str, Sequence[int]]:
    """The text as the word list would spell it, and for each of its places the place in `text`."""
    if not _UNTIDY.search(text):
        return widened(text).translate(_SPACE), range(len(text) + 1)
    clusters = list(_CLUSTER.finditer(text))
    letters = (
        unicodedata.normalize("NFKC" if "｡" <= c[0] <= "ﾟﾟ" else "NFC", c[0])[0] for c in clusters
    )
    tidy = re.sub("[\ud800-\udfff]", "\ufffd", "".join(letters))
    return widened(tidy).translate(_SPACE), [cluster.start() for cluster in clusters] + [len(text)]


class Analyser:
    """The clause grammar's lexicon and sound rules, with a connection table and costs."""

    def __init__(self, grammar: ClauseGrammar, costs: str | None) -> None:
        self.grammar, self.model = grammar, Model(grammar, costs)

    def sentences(self, text: str) -> Iterator[SentenceRecord]:
        start = 0
        for end in itertools.chain(
            (found.end() for found in _SENTENCE_END.finditer(text)), [len(text)]
        ):
            if end > start:
                tidy, places = self._prepared(text[start:end])
                cost, path = best_path(
                    self.model.dictionary, self.model.opening, self.model.cuts(tidy), tidy
                )
                yield self._sentence(text[start:end], start, tidy, places, cost, path)
            start = end

    def routes(self, text: str) -> list[Route]:
        """The cheapest paths, to be drawn. The whole lattice has too many nodes to read."""
        if len(text) > limits.LATTICE_PICTURE_CHARACTERS:
            raise LimitError.past(
                "A line whose lattice is drawn", limits.LATTICE_PICTURE_CHARACTERS
            )
        model, (tidy, _) = self.model, self._prepared(text)
        cuts = [*model.cuts(tidy), 0.0]
        numbers: dict[object, int] = {}
        routes = []
        for _, nodes in Lattice(model.dictionary, tidy).paths(model.opening, cuts, 24):
            stops = []
            for node, left in zip(nodes, [*(n.left for n in nodes[1:]), 0], strict=True):
                piece, part = node.piece, node.piece.parts[0]
                place = (tidy[node.start : node.end], node.start, node.end)
                token = Token(*place, part.pos, part.lemma, "", part.tags, part.attributes, False)
                lemmas = tuple(part.lemma for part in piece.parts if part.shape)
                number = numbers.setdefault(node, len(numbers))
                cost = piece.cost + cuts[node.cut]
                stops.append(Stop(number, token, lemmas, cost, piece.row[left]))
            routes.append(Route(model.opening[nodes[0].left], stops))
        return routes

    def best_paths(self, text: str, count: int) -> list[SentenceRecord]:
        """The cheapest analyses of one sentence that differ in something that is shown."""
        if not 0 < count <= limits.PATHS:
            raise UsageError(f"the number of paths must be from 1 to {limits.PATHS}")
        if len(text) > limits.PATHS_CHARACTERS:
            raise LimitError.past("A line whose best paths are listed", limits.PATHS_CHARACTERS)
        if not text:
            return []
        (tidy, places), model = self._prepared(text), self.model
        found: dict[tuple[object, ...], SentenceRecord] = {}
        for cost, nodes in Lattice(model.dictionary, tidy).paths(
            model.opening, model.cuts(tidy), 20 * count
        ):
            sentence = self._sentence(
                text, 0, tidy, places, cost, [(n.start, n.end, n.piece) for n in nodes]
            )
            found.setdefault(
                tuple((t.end, t.pos, t.lemma, t.tags) for t in sentence.morphemes), sentence
            )
            if len(found) == count:
                break
        return list(found.values())

    @staticmethod
    def _prepared(text: str) -> tuple[str, Sequence[int]]:
        if len(text) > limits.LINE_CHARACTERS:
            raise LimitError.past("A sentence", limits.LINE_CHARACTERS)
        return tidied(text)

    def _sentence(
        self, text: str, offset: int, tidy: str, places: Sequence[int], cost: float, path: Path
    ) -> SentenceRecord:
        boundaries, right = self.model.boundaries, 0
        starts: list[tuple[int, Part, bool]] = []
        for start, end, piece in path:
            opens = not right or boundaries[right][piece.left] == 1
            for part in piece.parts:
                # A shared kana goes to the morpheme that begins it, unless that would leave an ending with nothing.
                shares = part.shares
                if shares and (
                    start + shares < end or part.attributes["_corpus"] or starts[-1][0] == start
                ):
                    starts.append((start + shares, part, opens))
                else:
                    starts.append((start, part, opens))
                opens = False
            right = piece.right
        tokens, end, b, following = [], len(tidy), len(text), None
        for start, part, opens in reversed(starts):
            a, lemma, reading = places[start], part.lemma, part.reading
            surface = text[a:b]
            if part.shape:
                reading = part.read(tidy[start:end], following)
            elif "unknown" in part.attributes:
                spelt = tidy[start:end] if kana.is_kana(tidy[start:end]) else surface
                lemma, reading = (
                    spelt.rstrip(_OKURIGANA) + lemma if lemma else spelt,
                    kana.hiragana(spelt),
                )
            elif surface.isascii():  # The word list has such words in full width.
                lemma, reading = surface, reading if kana.is_kana(reading) else surface
            fields = (
                surface,
                offset + a,
                offset + b,
                part.pos,
                lemma,
                reading,
                part.tags,
                part.attributes,
                opens,
            )
            tokens.append(_new_token(Token, fields))
            end, b, following = start, a, part
        tokens.reverse()
        return SentenceRecord(text, offset, tokens, cost, tokens)


@functools.lru_cache(maxsize=4)
def _load(grammar: ClauseGrammar, costs: str | None, _stamp: object) -> Analyser:
    return Analyser(grammar, costs)


def load_analyser(grammar: ClauseGrammar, costs: str | None) -> Analyser:
    """The analyser for a grammar and a cost file; one that was loaded lately is used again."""
    stat = os.stat(costs) if costs and os.path.exists(costs) else None
    return _load(grammar, costs, stat and (stat.st_mtime_ns, stat.st_size))
