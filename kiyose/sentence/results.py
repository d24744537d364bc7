"""The result of analysing running text."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

if TYPE_CHECKING:
    from kiyose.api.analysis import Analysis
    from kiyose.clause.grammar import ClauseGrammar


class Token(NamedTuple):
    """A morpheme of running text, or a word that rewrite rules made of morphemes.

    `start` and `end` index the text that was analysed. A kana that two morphemes share is in one `surface`
    only, and a silent suffix has none. `features` holds what else rules may test or have set.
    """

    surface: str
    start: int
    end: int
    pos: str
    lemma: str
    reading: str
    tags: tuple[str, ...]
    features: Mapping[str, str]
    starts_phrase: bool

    def to_dict(self) -> dict[str, Any]:
        features = {
            name: value for name, value in self.features.items() if value and name[0] != "_"
        }
        fields = dict(zip(self._fields[:6], self, strict=False))
        return fields | {"tags": list(self.tags), "features": features}


class Firing(NamedTuple):
    """A rewrite rule at work: where it stands, and the tokens before and after."""

    rule: str
    file: str
    line: int
    before: tuple[Token, ...]
    after: tuple[Token, ...]


class Phrase:
    """A phrase (文節): a content word and what leans on it."""

    def __init__(
        self, morphemes: Sequence[Token], find: Callable[[int, int], tuple[int, Analysis] | None]
    ) -> None:
        self.morphemes, self._find = list(morphemes), find
        self.start, self.end = morphemes[0].start, morphemes[-1].end
        self.text = "".join(token.surface for token in morphemes)

    @cached_property
    def _found(self) -> tuple[int, Analysis] | None:
        return self._find(self.start, self.end)

    @property
    def predicate(self) -> Analysis | None:
        """The clause analysis of the phrase's predicate, if it has one."""
        return self._found and self._found[1]

    @property
    def predicate_start(self) -> int | None:
        """Where the predicate's own text begins in the text that was analysed."""
        return self._found and self._found[0]

    def __repr__(self) -> str:
        return f"<Phrase {' '.join(token.surface for token in self.morphemes if token.surface)}>"


class Sentence:
    """`text`, which begins at `start` of what was analysed, as `morphemes` whose surfaces join to give it back."""

    def __init__(
        self, text: str, start: int, morphemes: list[Token], cost: float, grammar: ClauseGrammar,
        original: list[Token] | None = None, firings: tuple[Firing, ...] = (),
    ) -> None:  # fmt: skip
        self.text, self.start, self.morphemes, self.cost, self.firings = (
            text,
            start,
            morphemes,
            cost,
            firings,
        )
        self._grammar, self._original = grammar, morphemes if original is None else original

    def _rewritten(self, morphemes: list[Token], firings: Sequence[Firing]) -> Sentence:
        return Sentence(
            self.text,
            self.start,
            morphemes,
            self.cost,
            self._grammar,
            self._original,
            (*self.firings, *firings),
        )

    @cached_property
    def phrases(self) -> list[Phrase]:
        cuts = [n for n, token in enumerate(self.morphemes) if token.starts_phrase or not n] + [
            len(self.morphemes)
        ]
        return [
            Phrase(self.morphemes[a:b], self._predicate_in) for a, b in itertools.pairwise(cuts)
        ]

    def _predicate_in(self, start: int, end: int) -> tuple[int, Analysis] | None:
        from kiyose.api.analysis import Analysis
        from kiyose.sentence.predicates import find_predicate

        found = find_predicate(self._grammar, self._relemmatised, start, end)
        return found and (found[0], Analysis(self._grammar, found[1]))

    @cached_property
    def _relemmatised(self) -> list[Token]:
        """The lattice's own morphemes, which the chart can parse, with any lemma that a rule gave a verb."""
        lemmas = {(token.start, token.end): token.lemma for token in self.morphemes}
        return [
            t._replace(lemma=lemmas.get(t[1:3], t.lemma)) if t.pos == "verb" else t
            for t in self._original
        ]

    @property
    def predicates(self) -> list[Analysis]:
        """The clause analysis, with its tree, of each predicate in turn."""
        return [phrase.predicate for phrase in self.phrases if phrase.predicate]

    def __iter__(self) -> Iterator[Token]:
        return iter(self.morphemes)

    def __repr__(self) -> str:
        return f"<Sentence {' | '.join(repr(phrase)[8:-1] for phrase in self.phrases)}>"

    def __reduce__(self) -> tuple[object, ...]:
        return Sentence, (
            self.text,
            self.start,
            self.morphemes,
            self.cost,
            self._grammar,
            self._original,
            self.firings,
        )

    def to_dict(self) -> dict[str, Any]:
        """What `--format json` prints. A phrase gives its morphemes as a range of indexes."""
        phrases, first = [], 0
        for phrase in self.phrases:
            found = phrase.predicate
            predicate = found and {
                "text": found.text,
                "start": phrase.predicate_start,
                **found.to_dict(),
            }
            span = [first, first := first + len(phrase.morphemes)]
            phrases.append(
                {
                    "text": phrase.text,
                    "start": phrase.start,
                    "end": phrase.end,
                    "morphemes": span,
                    "predicate": predicate,
                }
            )
        morphemes = [token.to_dict() for token in self.morphemes]
        return {
            "text": self.text,
            "start": self.start,
            "cost": round(self.cost, 2),
            "morphemes": morphemes,
            "phrases": phrases,
        }

    def _repr_html_(self) -> str:
        from kiyose.render.sentences import sentence_html

        return sentence_html(self)
