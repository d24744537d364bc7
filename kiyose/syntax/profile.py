"""What the sentence grammar needs to know of a phrase (文節): what it is, and how it ends."""

from __future__ import annotations

import functools
from collections.abc import Sequence

from kiyose.files import shipped
from kiyose.lexicon.usage import words_with
from kiyose.sentence.records import Token
from kiyose.tables import read_table

CATEGORIES = ("Noun", "Verb", "Adj", "Adv", "Adn")

# What a morpheme is to its phrase, by its part of speech or the first part of that. Those that
# are not here, such as endings and auxiliaries, inflect what stands before them.
_ROLES = {
    "Noun": "noun pronoun prefix suffix.noun suffix.counter suffix.special suffix.nominaliser",
    "Verb": "verb",
    "Adj": "adjective suffix.denominal",
    "Adv": "adverb conjunction interjection",
    "Adn": "adnominal",
    "particle": "particle",
    "symbol": "symbol",
}
_ROLE_OF = {pos: role for role, names in _ROLES.items() for pos in names.split()}
_HOSTS = {
    "Noun": "noun",
    "Verb": "predicate",
    "Adj": "predicate",
    "Adv": "adverb",
    "Adn": "adnominal",
}
_NOMINALISERS = ("の", "ん")
_NOUN_LIKE = ("", "infinitive")
_ONLY_OF_NOUNS = ("が", "を", "の")
_MARKS = {"symbol.comma": "、", "symbol.period": "。"}
_CLAUSE_PARTICLES = ("conjunction", "particle", "last-particle")
"""Classes whose members, such as から, が and けど, are better known by name."""


@functools.cache
def _role(pos: str) -> str:
    return _ROLE_OF.get(pos) or _ROLE_OF.get(pos.partition(".")[0], "")


class Profile:
    """The `index`th phrase of a sentence, which is made of `morphemes`.

    category:   Noun, Verb, Adj, Adv or Adn: that of its last content word, the `head`
    word:       the head's lemma; of noun + する, the noun's
    suffixes:   the lemmas of the derivational suffixes and auxiliaries after the head
    form:       the class of its last suffix, such as te or plain; nothing if it does not inflect
    particles:  the particles after that, the last of them being its `particle`
    mark:       the comma, full stop or other symbol at its end
    host:       what its last particle or suffix stands on: noun, predicate, adverb or adnominal
    copula:     whether it makes a predicate of a word that is none
    sort:       noun, predicate, adverb or adnominal: what it is, with that copula
    functions:  what its ending lets it do; cfg/phrase-functions.tsv has them
    opens, closes:  how many brackets it has of each kind
    """

    def __init__(self, index: int, morphemes: Sequence[Token], is_last: bool) -> None:
        self.index = index
        self.morphemes = morphemes
        self.is_last = is_last
        self.first = self.head = morphemes[0]
        self.category, self.host, self.word = "Noun", "", self.head.lemma
        self.form = self.mark = ""
        self.suffixes: tuple[str, ...] = ()
        self.particles: tuple[str, ...] = ()
        self.copula = False
        self.opens = self.closes = 0
        for token in morphemes:
            role = _role(token.pos)
            if self.host == "predicate" and self.form in _NOUN_LIKE and self._is_made_a_noun(token):
                self.category, self.host, self.form = "Noun", "noun", ""
            if role == "particle":
                self.particles += (token.lemma,)
                self.mark = ""
            elif role == "symbol":
                self._take_symbol(token)
            elif not role:
                self._take_suffix(token)
            elif self.form and token.lemma in _NOMINALISERS:
                self.host, self.form, self.particles = "noun", "nominalised", ()
            elif role == "Adv" and (self.particles or self.mark and self.host):
                self.particles += (token.lemma,)  # As in 友達と共に and 東京、そして.
            elif token.pos == "conjunction" and self.host:
                self.particles += (token.lemma,)
            else:
                self._take_content_word(token, role)
        self.particle = self.particles[-1] if self.particles else ""
        self.sort = "predicate" if self.copula else _HOSTS[self.category]
        self.functions = frozenset[str]() if is_last else self._look_up_functions()

    def _look_up_functions(self) -> frozenset[str]:
        stands_on = "」" if self.closes and self.particles else self.form or self.head.pos
        ending = (stands_on, *self.particles)[-2:]
        return _functions(self.host or "noun", ending, self.mark != "")

    def _is_made_a_noun(self, follower: Token) -> bool:
        """Whether a bare stem or infinitive is used as a noun: 秘密を, 組み合わせです."""
        if self.category not in ("Verb", "Adj") or self.particles or self.suffixes:
            return False
        is_case = follower.pos == "particle.case" and follower.lemma in _ONLY_OF_NOUNS
        return is_case or follower.pos == "copula"

    def _take_content_word(self, token: Token, category: str) -> None:
        if not self.host:
            self.first = token
        if not self.host or token.lemma not in words_with("light"):
            self.word = token.lemma
        self.head, self.category, self.host = token, category, _HOSTS[category]
        self.form = self.mark = ""
        self.suffixes = self.particles = ()
        self.copula = False

    def _take_suffix(self, token: Token) -> None:
        form = token.features.get("_class", "")
        self.form = token.features.get("_citation", form) if form in _CLAUSE_PARTICLES else form
        if token.pos != "ending":
            self.suffixes += (token.lemma,)
        self.copula = self.category not in ("Verb", "Adj")
        self.host, self.particles, self.mark = "predicate", (), ""

    def _take_symbol(self, token: Token) -> None:
        if token.pos == "symbol.open":
            self.opens += 1
        elif token.pos == "symbol.close":
            self.closes += 1
        elif token.pos != "symbol.space":
            self.mark = _MARKS.get(token.pos) or token.lemma[:1]

    @property
    def text(self) -> str:
        return "".join([token.surface for token in self.morphemes])

    def is_a(self, kind: str) -> bool:
        """Whether cfg/phrase-heads.tsv lists its head under this kind."""
        words = _heads()[kind]
        return self.word in words or self.head.pos in words

    def __repr__(self) -> str:
        return f"<{self.category} {self.text}>"


def meaning_of(token: Token) -> str:
    """A broad class for a word: ours if it has one, or else JUMAN's, or its part of speech."""
    return _classes().get(token.lemma) or token.features.get("sem") or token.pos


def profiles(phrases: Sequence[Sequence[Token]]) -> list[Profile]:
    last = len(phrases) - 1
    return [Profile(index, phrase, index == last) for index, phrase in enumerate(phrases)]


@functools.lru_cache(maxsize=4096)
def _functions(host: str, ending: tuple[str, ...], has_mark: bool) -> frozenset[str]:
    """Those of the row that names the ending most exactly."""
    last = ending[-1]
    names = ["+".join(ending), last]
    if len(ending) == 1 and host == "noun":
        names.append("symbol" if last.startswith("symbol") else "noun")
    table = _endings()
    for name in names:
        for key in ((host, name + "、"), (host, name)) if has_mark else ((host, name),):
            if key in table:
                return table[key]
    return table[host, "*"]


@functools.cache
def _endings() -> dict[tuple[str, str], frozenset[str]]:
    rows = read_table(shipped("cfg", "phrase-functions.tsv"), ["after", "endings", "functions"])
    return {
        (row["after"], ending): frozenset(row["functions"].split())
        for row in rows
        for ending in row["endings"].split()
    }


@functools.cache
def _heads() -> dict[str, frozenset[str]]:
    rows = read_table(shipped("cfg", "phrase-heads.tsv"), ["kind", "words"])
    return {row["kind"]: frozenset(row["words"].split()) for row in rows}


@functools.cache
def _classes() -> dict[str, str]:
    return {word: kind for kind in ("when", "degree") for word in _heads()[kind]}
