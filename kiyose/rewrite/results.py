"""Making the tokens that a rule puts in place of its target."""

from __future__ import annotations

from collections.abc import Sequence

from kiyose.rewrite.rules import Bindings, Result, Rule
from kiyose.script import kana
from kiyose.sentence.records import Token, new_record


def made_by(rule: Rule, bindings: Bindings) -> list[Token] | None:
    """The new tokens, or None if the rule's results do not spell this target."""
    target, results = bindings["0"], rule.results
    if len(target) == len(results) == 1 and results[0].surface in ("*", ""):
        return [labelled(target[0], results[0], bindings)]
    lengths = _lengths(results, bindings, "".join([token.surface for token in target]))
    if lengths is None:
        return None
    made, start = [], target[0].start
    untagged = list(target)  # The words whose tags have yet to be given to a new token.
    for result, length in zip(results, lengths, strict=True):
        source = bindings.get(result.source, ()) if result.source else ()
        if len(source) == 1:
            token = source[0]
            untagged = [word for word in untagged if word is not token]
        elif source or not result.source:
            end = start + length
            tags = tuple([tag for word in untagged if word.end <= end for tag in word.tags])
            untagged = [word for word in untagged if word.end > end]
            token = _stretch(target, start, end, tags)
        else:
            continue  # An optional word that was not there.
        made.append(labelled(token, result, bindings))
        start += length
    return made


def _lengths(results: Sequence[Result], bindings: Bindings, text: str) -> list[int] | None:
    """How much of the target's text each result takes, if they spell it.

    In a result's surface, _ is any one letter, and * is as many as are left over.
    """
    if len(results) == 1 and results[0].surface == "*":
        return [len(text)]

    def spelt(result: Result, star: str) -> str:
        if result.source:
            return "".join([token.surface for token in bindings[result.source]])
        return result.surface.replace("*", star)

    spare = len(text) - sum(len(spelt(result, "")) for result in results)
    shapes = [spelt(result, "_" * spare) for result in results]
    whole = "".join(shapes)
    if len(whole) != len(text) or any(a not in (b, "_") for a, b in zip(whole, text, strict=True)):
        return None
    return list(map(len, shapes))


def _stretch(target: Sequence[Token], start: int, end: int, tags: tuple[str, ...]) -> Token:
    """The target from `start` to `end` as one token, labelled as the word that it starts in."""
    inside = [word for word in target if word.start < end and word.end > start]
    first = inside[0] if inside else next(w for w in target if w.start <= start <= w.end)
    surface = reading = ""
    for word in inside:
        if start <= word.start and word.end <= end:
            surface, reading = surface + word.surface, reading + word.reading
        else:
            left, right = max(start - word.start, 0), min(end, word.end) - word.start
            surface += word.surface[left:right]
            reading += word.reading[_in_reading(word, left) : _in_reading(word, right)]
    lemma = first.lemma if (first.start, first.end) == (start, end) else surface
    opens = first.starts_phrase and start == first.start < end
    return Token(surface, start, end, first.pos, lemma, reading, tags, first.features, opens)


def _in_reading(word: Token, place: int) -> int:
    """Where a place in a word's surface falls in its reading, which kanji make longer."""
    rest = word.surface[place:]
    if place and (not rest or kana.is_kana(rest)):
        return len(word.reading) - len(rest)
    return place


def labelled(token: Token, result: Result, bindings: Bindings) -> Token:
    if not result.settings:
        return token
    values = {name: template(bindings) for name, template in result.settings}
    pos = values.pop("pos", "") or token.pos
    lemma = values.pop("lemma", "") or token.lemma
    reading = values.pop("reading", "") or token.reading
    tags = token.tags
    if "tags" in values:
        tags = tuple(values.pop("tags").replace("+", " ").replace(".", " ").split())
    features = {**token.features, **values} if values else token.features
    return new_record(Token, (*token[:3], pos, lemma, reading, tags, features, token.starts_phrase))
