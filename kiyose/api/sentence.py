"""What `analyze` gives.

What a program may never use is imported where it is used, so that it starts quickly.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

from nltk import Tree

from kiyose.api.analysis import Analysis
from kiyose.api.stages import Stages
from kiyose.api.syntax import Structure, Syntax, with_reading
from kiyose.clause.describe import check_language
from kiyose.clause.plain_words import chain
from kiyose.files import StrPath
from kiyose.sentence.records import Firing, PhraseRecord, SentenceRecord, Token, Word

if TYPE_CHECKING:
    from kiyose.api.roles import SentenceRoles
    from kiyose.sentence.predicates.finder import Predicate


class _Predicates:
    """Those of one sentence, `found` when first asked for.

    Its phrases hold this and not the sentence, so that no cycle keeps a sentence in memory.
    """

    def __init__(self, stages: Stages, structure: Structure) -> None:
        self.grammar, self._stages, self._structure = stages.engines.grammar, stages, structure

    @cached_property
    def found(self) -> list[Predicate | None]:
        from kiyose.api.idioms import note_idioms
        from kiyose.sentence.predicates.finder import Predicates

        record = self._stages.record
        verbs = (each for each in record.morphemes if record.firings and each.pos == "verb")
        lemmas = {(token.start, token.end): token.lemma for token in verbs}
        predicates = Predicates(self.grammar, record.original, self._stages.words, lemmas)
        found = predicates.of_phrases([each[-1].end for each in self._structure.phrases])
        note_idioms(filter(None, found), self._stages.words)
        return found

    @cached_property
    def roles(self) -> SentenceRoles:
        from kiyose.api.roles import SentenceRoles

        return SentenceRoles(self._stages, self._structure, self.found)


class Phrase:
    """A phrase (文節): a content word and what leans on it."""

    def __init__(self, structure: Structure, predicates: _Predicates, index: int) -> None:
        self._structure, self._predicates, self._index = structure, predicates, index
        morphemes = structure.phrases[index]
        self.morphemes = list(morphemes)
        self.start, self.end = morphemes[0].start, morphemes[-1].end
        self.text = "".join([token.surface for token in morphemes])

    @property
    def _found(self) -> Predicate | None:
        return self._predicates.found[self._index]

    @cached_property
    def predicate(self) -> Analysis | None:
        """The clause analysis of the predicate whose stem is in this phrase, if there is one."""
        return self._found and Analysis(self._predicates.grammar, self._found.derivation)

    @property
    def predicate_start(self) -> int | None:
        """Where the predicate's own text begins in the text that was analysed."""
        return self._found and self._found.start

    @property
    def head(self) -> int | None:
        """The index of the phrase that this one depends on. The last phrase has None."""
        return self._structure.best.heads[self._index]

    @property
    def relation(self) -> str:
        """What it is to its head, as the sentence grammar names it: Complement, Topic and so on."""
        return self._structure.best.relations[self._index]

    @property
    def role(self) -> str | None:
        """What it is to its predicate: subject, object, causee and so on; None if unclear."""
        role = self._predicates.roles.of(self._index)
        return role.name if role else None

    @property
    def role_in_clause(self) -> str | None:
        """What its noun is in the relative clause that describes it: the object, in 買った本."""
        role = self._predicates.roles.relative[self._index]
        return role.name if role else None

    def explain(self, lang: str = "en") -> list[str]:
        """Its role in plain words, and then what each of its particles does."""
        part = self._predicates.roles.part(self._index, check_language(lang))
        return [*part.says, *(f"{use.text}: {use.says}" for use in part.particles)]

    def describe(self, needs: Collection[str], lang: str) -> PhraseRecord:
        """The record that renderers take. It is no part of the public interface."""
        part = self._predicates.roles.part(self._index, lang) if "roles" in needs else None
        record = PhraseRecord(self.morphemes, part=part)
        if "predicates" in needs and self._found and self.predicate:
            derivation = self._found.derivation
            links = [link.name for link in chain(derivation, lang)]
            record = record._replace(predicate=derivation, predicate_end=self._found.end)
            return record._replace(chain=links, english=self.predicate.english)
        return record

    def to_dict(self, first: int = 0) -> dict[str, Any]:
        """Its morphemes are given as a range of the sentence's, which starts at `first`."""
        predicate = None
        if self.predicate:
            place = {"text": self.predicate.text, "start": self.predicate_start}
            predicate = place | self.predicate.to_dict()
        return {
            "text": self.text,
            "start": self.start,
            "end": self.end,
            "morphemes": [first, first + len(self.morphemes)],
            "predicate": predicate,
            "role": self.role,
            "role_in_clause": self.role_in_clause,
        }

    def __repr__(self) -> str:
        return f"<Phrase {_spaced(self.morphemes)}>"


class Sentence:
    """`text`, which begins at `start` of what was analysed, as `morphemes` that spell it.

    >>> import kiyose
    >>> kiyose.analyze("本を読んだ。")
    [<Sentence 本 を | 読ん だ 。>]
    """

    def __init__(self, syntax: Syntax, stages: Stages) -> None:
        self.grammar, self.syntax, self._stages = stages.engines.grammar, syntax, stages
        self.cost: float = stages.cut.cost

    @property
    def record(self) -> SentenceRecord:
        return self._stages.record

    @property
    def text(self) -> str:
        return self.record.text

    @property
    def start(self) -> int:
        return self.record.start

    @property
    def morphemes(self) -> list[Token]:
        return self.record.morphemes

    @property
    def firings(self) -> tuple[Firing, ...]:
        return self.record.firings

    @property
    def words(self) -> list[Word]:
        """Its words in order, each with the dictionary's entry and the sense that it has here."""
        return self._stages.words

    @cached_property
    def structure(self) -> Structure:
        return Structure(self.syntax, self._stages)

    @property
    def tree(self) -> Tree:
        """The likeliest tree of the whole sentence. Its leaves are the texts of the phrases."""
        return self.structure.best.tree

    @property
    def trees(self) -> list[Tree]:
        """That tree, and then one for each other reading that the advice allows."""
        return [reading.tree for reading in self.structure.readings()]

    @cached_property
    def phrases(self) -> list[Phrase]:
        structure = self.structure
        predicates = _Predicates(self._stages, structure)
        return [Phrase(structure, predicates, index) for index in range(len(structure.phrases))]

    @property
    def predicates(self) -> list[Analysis]:
        """The clause analysis, with its tree, of each predicate in turn."""
        return [phrase.predicate for phrase in self.phrases if phrase.predicate]

    @property
    def furigana(self) -> str:
        """The text with the reading of its kanji in brackets: 弟(おとうと)に."""
        from kiyose.render.furigana import furigana

        return furigana(self.record.original)

    def romaji(self) -> str:
        """The text in Hepburn romaji, with spaces between its words."""
        from kiyose.render.hepburn import romaji

        return romaji(self.record.original)

    def draw(self, path: StrPath, arcs: bool = False, lang: str = "en") -> None:
        """Save the tree, or with `arcs` its 係り受け, as .svg, .png, .dot or .pdf."""
        from kiyose.render.sentence_pictures import draw_sentences

        draw_sentences(
            [self.describe(["tree", "roles"] if arcs else ["tree"], lang)], path, arcs, lang
        )

    def describe(self, needs: Collection[str] = (), lang: str = "en") -> SentenceRecord:
        """The record that renderers take. It is no part of the public interface.

        `needs` names what to work out for it: words; phrases, and with them their predicates,
        their roles, their heads, or heads and the tree.
        """
        record = self.record._replace(words=self.words) if "words" in needs else self.record
        if all(need == "words" for need in needs):
            return record
        record = record._replace(phrases=[phrase.describe(needs, lang) for phrase in self.phrases])
        if "heads" in needs or "tree" in needs:
            return with_reading(record, self.structure.best, tree="tree" in needs)
        return record

    def to_dict(self) -> dict[str, Any]:
        """What `--format json` prints."""
        phrases, first = [], 0
        for phrase in self.phrases:
            phrases.append(phrase.to_dict(first))
            first += len(phrase.morphemes)
        return {
            "text": self.text,
            "start": self.start,
            "cost": round(self.cost, 2),
            "morphemes": [token.to_dict() for token in self.morphemes],
            "words": [word.to_dict() for word in self.words],
            "phrases": phrases,
        }

    def __iter__(self) -> Iterator[Token]:
        return iter(self.morphemes)

    def __repr__(self) -> str:
        return f"<Sentence {' | '.join(_spaced(phrase.morphemes) for phrase in self.phrases)}>"

    def __reduce__(self) -> tuple[object, ...]:
        return Sentence, (self.syntax, self._stages)

    def _repr_html_(self) -> str:
        from kiyose.render.sentences import sentence_html

        return sentence_html(self.describe(["phrases"]))


def _spaced(morphemes: Sequence[Token]) -> str:
    return " ".join(token.surface for token in morphemes if token.surface)
