"""The shipped connection grammar, with its attributes and procedures taken from the lexicon."""

from __future__ import annotations

from kiyose.files import shipped
from kiyose.lexicon import Lexicon, Suffix
from kiyose.lexicon.entries import WordClass
from kiyose.lexicon.vocabulary import parts_of_speech
from kiyose.script import kana
from kiyose.sentence.connection.grammar import ConnectionGrammar
from kiyose.sentence.connection.rules import Side

GRAMMAR_FILE = shipped("cfg", "connection.cfg")
BY_CLASS = ("stem", "form")
"""The right attributes that stand for those of the classes: stem.consonant, form.te."""


def class_attribute(word_class: WordClass) -> str:
    """The right attribute of a stem or suffix of this class."""
    return f"{'stem' if word_class.category else 'form'}.{word_class.name}"


def dictionary_forms(suffix: Suffix) -> list[str]:
    """How an auxiliary is spelt as a word of its own."""
    forms = []
    for writing in suffix.writings:
        visible = "".join(suffix.sounds[len(suffix.sounds) - writing.visible :])
        forms.append(kana.to_kana(writing.head + visible + suffix.word_class.ending))
    return forms


class Connections(ConnectionGrammar):
    """cfg/connection.cfg. `auxiliaries` gives what each may follow, by its dictionary form."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._classes = lexicon.classes
        self._after = {suffix.key: suffix.after for suffix in lexicon.suffixes}
        self.auxiliaries: dict[str, frozenset[str]] = {}
        for suffix in lexicon.suffixes:
            is_predicate = suffix.word_class.category in ("Verb", "QVerb")
            if is_predicate and suffix.category in ("Aux", "Light"):
                for word in dictionary_forms(suffix):
                    self.auxiliaries[word] = suffix.after.union(self.auxiliaries.get(word, ()))
        parts = parts_of_speech().values()
        self.lefts = list(dict.fromkeys(part.left for part in parts))
        self.rights = list(dict.fromkeys(p.right for p in parts if p.right not in BY_CLASS))
        self.rights += map(class_attribute, lexicon.classes.values())
        procedures = {"sounds": self._is_bound, "licensed": self._is_licensed}
        super().__init__(GRAMMAR_FILE, {*self.lefts, *self.rights}, procedures)

    @staticmethod
    def _is_bound(_left: Side, right: Side) -> bool:
        """The lattice offers a bound suffix only where the sound rules give it."""
        return right.bound

    def _is_licensed(self, left: Side, right: Side) -> bool:
        """Whether the lexicon's `after` lets the right one follow."""
        kinds = self._kinds(left)
        if right.attribute.startswith(("verb", "adjective")):
            return not kinds.isdisjoint(self.auxiliaries.get(right.word, ()))
        is_users_suffix = not right.word
        return is_users_suffix or not kinds.isdisjoint(self._after.get(right.word, ()))

    def _kinds(self, side: Side) -> frozenset[str]:
        group, _, name = side.attribute.partition(".")
        if group not in BY_CLASS:
            return self._classes["noun"].kinds | self._classes["suru-noun"].kinds
        if name in ("conditional", "dewa"):
            return self._classes[name].kinds | {"must"}
        return self._classes[name].kinds

    def can_tell(self, side: Side, is_left: bool) -> bool:
        """Whether any rule or procedure looks at the word of this side."""
        if side.cited in self.words:
            return True
        needs_licence = side.word in self._after or side.word in self.auxiliaries
        return is_left and needs_licence and not side.bound
