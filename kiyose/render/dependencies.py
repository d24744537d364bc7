"""A sentence's tree as text: the arcs (係り受け) between its phrases, or brackets over them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from nltk import Tree

from kiyose.clause.derivation import Derivation
from kiyose.messages import has_message, say
from kiyose.render.roles import role_lines
from kiyose.render.style import printable
from kiyose.render.terminal import COLUMNS, GAP, chained, pad, width
from kiyose.sentence.records import PhraseRecord, SentenceRecord

_STEP = 3  # The columns between a phrase's end and its head's.


def phrase_text(phrase: PhraseRecord) -> str:
    return printable("".join([token.plain for token in phrase.morphemes])).strip()


def relation_name(relation: str, lang: str) -> str:
    """A label from a grammar of the user's own is shown as it is."""
    key = f"syntax.{relation}"
    return say(key, lang) if relation[:1].isupper() and has_message(key) else relation


def arc_label(phrase: PhraseRecord, lang: str) -> list[str]:
    """Its relation, and then its role in plain words if it has one."""
    role = phrase.part.on_arc if phrase.part else ""
    return [relation_name(phrase.relation, lang), *[role] * bool(role)]


def _arc_lines(phrases: Sequence[PhraseRecord]) -> list[str]:
    """A line for each phrase. Its arc runs to the right, and then down to the end of its head."""
    depths = [0] * len(phrases)
    for index in reversed(range(len(phrases))):
        head = phrases[index].head
        depths[index] = 0 if head is None else depths[head] + 1
    texts = list(map(phrase_text, phrases))
    right = max(width(text) + _STEP * depth for text, depth in zip(texts, depths, strict=True))
    lines = []
    falling: set[int] = set()  # The depths of the heads that an arc is on its way down to.
    for text, depth in zip(texts, depths, strict=True):
        falling.discard(depth)
        line = " " * (right - _STEP * depth - width(text)) + text
        if depth:
            line += "─" * (_STEP - 1) + ("┤" if depth - 1 in falling else "┐")
            falling.add(depth - 1)
        for outer in reversed(range(depth - 1)):
            line += " " * (_STEP - 1) + ("│" if outer in falling else " ")
        lines.append(line)
    return lines


def arcs_text(sentence: SentenceRecord, lang: str) -> str:
    """The arcs, each with its relation, and with a predicate's derivation if the record has it.

    A derivation that is too long for its line goes under the arcs, and the roles go last.
    """
    phrases = sentence.phrases
    names = [": ".join(arc_label(phrase, lang)) for phrase in phrases]
    widest = max(map(width, names))
    lines, below = [], []
    for arc, name, phrase in zip(_arc_lines(phrases), names, phrases, strict=True):
        line = arc + GAP + pad(name, widest) + GAP
        derivation = printable(phrase.predicate.romaji()) if phrase.predicate else ""
        if phrase.predicate and width(line + derivation) > COLUMNS:
            cut = chained(derivation.split("-"), "-", COLUMNS - len(GAP))
            below += ["", printable(phrase.predicate.text), *[GAP + part for part in cut]]
            derivation = ""
        lines.append((line + derivation).rstrip())
    roles = list(role_lines(phrases))
    return "\n".join([*lines, *below, *[""] * bool(roles), *roles])


def as_tree(sentences: Sequence[SentenceRecord], lang: str) -> str | None:
    return "\n\n".join([arcs_text(sentence, lang) for sentence in sentences]) or None


def with_derivations(sentence: SentenceRecord, expand: Callable[[Derivation], Tree]) -> Tree:
    """The sentence's tree, with `expand(derivation)` in place of the text of each predicate."""
    assert sentence.tree is not None
    phrases = iter(sentence.phrases)

    def parts(phrase: PhraseRecord) -> list[Any]:
        text = phrase_text(phrase)
        if not phrase.predicate:
            return [text]
        before, found, after = text.partition(phrase.predicate.text)
        inner = expand(phrase.predicate)
        return list(filter(None, [before, inner, after])) if found else [text, inner]

    def rebuilt(tree: Tree) -> Tree:
        children: list[Any] = []
        for child in tree:
            children += [rebuilt(child)] if isinstance(child, Tree) else parts(next(phrases))
        return Tree(tree.label(), children)

    return rebuilt(sentence.tree)


def _bracketed(tree: Tree | str) -> str:
    """Brackets in a leaf are spelt as in the Penn Treebank, and a space as an underscore."""
    if isinstance(tree, Tree):
        return f"({tree.label()} {' '.join(map(_bracketed, tree))})"
    leaf = "_".join(tree.replace("(", "-LRB-").replace(")", "-RRB-").split()) or "_"
    return leaf + " " if leaf.endswith("\\") else leaf  # Or it would escape the bracket after it.


def bracket_text(sentence: SentenceRecord) -> str:
    """One line that `nltk.Tree.fromstring` reads back."""
    return _bracketed(with_derivations(sentence, Derivation.tree))


def as_bracket(sentences: Sequence[SentenceRecord]) -> str | None:
    return "\n".join(map(bracket_text, sentences)) or None
