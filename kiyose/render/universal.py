"""From arcs between phrases to arcs between words, in the manner of UD Japanese.

A phrase is one or more *groups*: content words, and the function words that lean on them. Function
words depend on the group's last content word, and it has the group's arc.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from kiyose.sentence.records import PhraseRecord, Token

_NOMINAL = ("NOUN", "PROPN", "PRON", "NUM")
_OF_NOUNS = ("Modifier", "Relative", "Conjunct")
_SUBJECT_MARKERS = {"Complement": ("が", "の"), "Topic": ("は", "も")}
_BY_RELATION = {"Subordinate": "advcl", "Quotation": "ccomp", "Relative": "acl", "Fragment": "dep"}
_OF_UNINFLECTED = {"ADV": "advmod", "CCONJ": "cc", "INTJ": "discourse", "DET": "det"}
_TAKES_NO_DEPENDENTS = {"cc": "advmod", "det": "amod"}
"""UD allows these relations only to a word that stands alone; the others serve otherwise."""


@dataclass
class Word:
    """A line of CoNLL-U. `head` is None for the root."""

    token: Token
    upos: str
    deprel: str
    starts_phrase: bool
    head: Word | None = None


@dataclass
class _Group:
    head: Word
    leaning: list[Word] = field(default_factory=list)
    has_dependents: bool = False

    @property
    def is_predicate(self) -> bool:
        has_copula = any(word.deprel == "cop" for word in self.leaning)
        return self.head.upos in ("VERB", "ADJ") or has_copula

    @property
    def particles(self) -> list[str]:
        return [word.token.lemma for word in self.leaning if word.upos == "ADP"]


def universal_words(phrases: Sequence[PhraseRecord], kept: Sequence[Sequence[Token]]) -> list[Word]:
    """The words that are `kept` of each phrase, with their heads and relations."""
    words = [[_word(token, not n) for n, token in enumerate(tokens)] for tokens in kept]
    groups = {index: _groups(each) for index, each in enumerate(words) if each}
    if not groups:
        return []
    last = max(groups)
    arcs: list[tuple[_Group, _Group, str]] = []
    for index, own in groups.items():
        arcs += [
            (one, next_, _inner_relation(next_)) for one, next_ in zip(own, own[1:], strict=False)
        ]
        if index != last:
            head, relation = phrases[index].head, phrases[index].relation
            of_head = groups[head if head is not None and head in groups else last]
            arcs.append((own[-1], _receiver(of_head, relation), relation))
    for _, head_group, _ in arcs:
        head_group.has_dependents = True
    # The nearest comes first, so that of two subjects it is the further that is the outer one.
    filled: set[tuple[int, str]] = set()
    for group, head_group, relation in reversed(arcs):
        group.head.head = head_group.head
        deprel = _once(_deprel(group, relation), id(head_group), filled)
        is_of_a_noun = not head_group.is_predicate and head_group.head.upos in _NOMINAL
        group.head.deprel = "nmod" if deprel == "obl" and is_of_a_noun else deprel
    groups[last][-1].head.deprel = "root"
    return [word for each in words for word in each]


def _word(token: Token, starts_phrase: bool) -> Word:
    features = token.features
    return Word(token, features.get("upos", "X"), features.get("deprel", ""), starts_phrase)


def _groups(words: Sequence[Word]) -> list[_Group]:
    """Give each word of a phrase its arc, but for the head of each group."""
    if all(word.deprel for word in words):
        stand_in = next((word for word in words if word.upos != "PUNCT"), words[0])
        stand_in.upos = "SYM" if stand_in.upos == "PUNCT" else stand_in.upos
        stand_in.deprel = ""
    groups = []
    for run in _runs(words):
        contents = [word for word in run if not word.deprel]
        group = _Group(contents[-1])
        group.leaning = [word for word in run if word.deprel]
        host = group.head
        for word in run:
            if word.deprel == "fixed" and host is not group.head:
                word.head = host
            elif word is not group.head:
                word.head, word.deprel = group.head, _within_group(word)
                host = word if word.deprel in ("mark", "cop", "aux") else group.head
        groups.append(group)
    return groups


def _runs(words: Sequence[Word]) -> list[list[Word]]:
    """A new group starts at a content word that follows a particle or an inflected word."""
    runs: list[list[Word]] = [[]]
    has_content = is_closed = False
    for word in words:
        if word.upos == "SYM" and is_closed and not word.deprel:
            word.deprel = "dep"
        if word.upos == "CCONJ" and has_content:
            word.deprel = "cc"
        if not word.deprel and is_closed:
            runs.append([])
            is_closed = False
        runs[-1].append(word)
        has_content |= not word.deprel
        inflects = word.token.features.get("form", "語幹") not in ("語幹", "")
        is_closed |= has_content and (inflects or word.deprel not in ("", "punct"))
    return runs


def _within_group(word: Word) -> str:
    if word.deprel:
        return "dep" if word.deprel == "fixed" else word.deprel
    return {"NUM": "nummod", "CCONJ": "cc"}.get(word.upos, "compound")


def _inner_relation(head: _Group) -> str:
    """What a group is to the next one in its phrase, as 行く is to こと, and ことが to できる."""
    return "Adverbial" if head.head.upos in ("VERB", "ADJ") else "Modifier"


def _receiver(groups: Sequence[_Group], relation: str) -> _Group:
    """In 学校に 行くことができる, the complement belongs to 行く."""
    if relation in _OF_NOUNS:
        return groups[0]
    return next((group for group in groups if group.is_predicate), groups[-1])


def _deprel(group: _Group, relation: str) -> str:
    upos, particles = group.head.upos, group.particles
    if relation in _BY_RELATION:
        return _BY_RELATION[relation]
    if upos in _OF_UNINFLECTED and not particles:
        deprel = _OF_UNINFLECTED[upos]
        stands_alone = not group.has_dependents and all(w.upos == "PUNCT" for w in group.leaning)
        return deprel if stands_alone else _TAKES_NO_DEPENDENTS.get(deprel, deprel)
    if relation in _OF_NOUNS:
        if not group.is_predicate:
            return "nmod"
        return "amod" if upos == "ADJ" and not group.has_dependents else "acl"
    markers = _SUBJECT_MARKERS.get(relation, ("が",))
    is_a_time = group.head.token.features.get("sem") == "時間" and relation == "Topic"
    is_subject = len(particles) == 1 and particles[0] in markers and not is_a_time
    if is_subject or particles[-1:] == ["が"]:
        return "csubj" if group.is_predicate else "nsubj"
    if "を" in particles:
        return "ccomp" if group.is_predicate else "obj"
    if upos == "ADV":
        return "advmod"
    return "advcl" if group.is_predicate else "obl"


def _once(deprel: str, head: int, filled: set[tuple[int, str]]) -> str:
    """A predicate has one subject and one object. 象は鼻が長い has an outer subject too."""
    place = (head, deprel.replace("csubj", "nsubj"))
    if place not in filled:
        filled.add(place)
        return deprel
    return {"nsubj": "nsubj:outer", "csubj": "csubj:outer", "obj": "obl"}.get(deprel, deprel)
