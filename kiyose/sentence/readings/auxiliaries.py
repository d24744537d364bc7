"""Which of the auxiliaries that have one form is meant: ある after て, or after では.

The corpora do not tell them apart, so the lattice's costs pick one by chance. The lexicon says
what each may follow.
"""

from __future__ import annotations

from kiyose.lexicon import Lexicon, Suffix
from kiyose.sentence.readings.context import Line


def auxiliaries_alike(lexicon: Lexicon) -> dict[str, list[Suffix]]:
    """By their form, those that share it with one of other tags."""
    by_form = {
        form: [each for each in suffixes if each.category == "Aux"]
        for form, suffixes in lexicon.by_form.items()
    }
    return {form: alike for form, alike in by_form.items() if len({s.tags for s in alike}) > 1}


def choose_auxiliary(line: Line, place: int, alike: list[Suffix], lexicon: Lexicon) -> None:
    """If the token has a tag that its host rules out, give it those of one that the host allows.

    は or も may stand between the two.
    """
    token, before = line.tokens[place], line.tokens[max(place - 2, 0) : place]
    hosts = [each.features.get("_class", "") for each in before if each.pos != "particle.adverbial"]
    host = lexicon.classes.get(hosts[-1]) if hosts else None
    allowed = [each.tags for each in alike if host and not each.after.isdisjoint(host.kinds)]
    if allowed and not any(set(token.tags).issubset(tags) for tags in allowed):
        line.tokens[place] = token._replace(tags=allowed[0])
