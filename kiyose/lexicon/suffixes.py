"""Reading the tables of classes, tags and suffixes."""

from __future__ import annotations

import functools
import re
from collections.abc import Mapping

from kiyose.files import generated, shipped
from kiyose.lexicon.entries import Suffix, Tag, WordClass, Writing, cost_of
from kiyose.messages import Message, message
from kiyose.script import kana
from kiyose.tables import Row, finite, read_table, unknown

SUFFIX_FILES = ("suffixes.tsv", "auxiliaries.tsv", "particles.tsv")
SUFFIX_CATEGORIES = (
    *("DVSfx", "GVSfx", "DQVSfx", "GQVSfx", "Cop"),
    *("Pfx", "Light", "Aux", "Link", "Prt"),
)
MARKS = (
    *("generate", "taught", "t-suffix", "u-form", "geminates", "nasalises", "short-passive"),
    *("compound", "prefixed", "keeps-prefix", "contracted-only", "lattice-only", "no-adverb"),
)

_UNSEEN = 4.0
"""Added to each count, so that a suffix which the corpora lack is rare and not impossible."""
_UNSEEN_IF_TAUGHT = 40.0
"""The corpora are written prose, and have few of the forms that people say every day."""
_REGISTER_COST = 3.0
"""A standard analysis is the likelier, where a form has a colloquial or dialect one too."""
_FORM = re.compile(r"-?(\([a-z]\))?([a-zNQW']*)-?")


@functools.cache
def _shared(names: frozenset[str]) -> frozenset[str]:
    """Equal sets as one object, which is quicker to load and to compare."""
    return names


def _word_class(row: Row) -> WordClass:
    finished = [] if row["category"] else ["finished"]
    return WordClass(
        name=row["class"],
        category=row["category"],
        ending=row["ending"],
        kinds=frozenset([row["class"], *row["kinds"].split(), *finished]),
        school=row["school"],
        en=row["en"],
        ja=row["ja"],
        textbook=Message(row["textbook"] or row["en"], row["textbook_ja"] or row["ja"]),
    )


def read_classes() -> dict[str, WordClass]:
    rows = read_table(shipped("lexicon", "classes.tsv"), ["class"])
    return {row["class"]: _word_class(row) for row in rows}


def read_tags() -> dict[str, Tag]:
    rows = read_table(shipped("lexicon", "tags.tsv"), ["tag"])
    return {
        row["tag"]: Tag(row["tag"], bool(row["implied"]), row["en"], row["ja"], row["school"])
        for row in rows
    }


def read_counts() -> dict[str, float]:
    rows = read_table(generated("suffix-counts.tsv"), ["suffix", "count"])
    return {row["suffix"]: row.number("count") for row in rows}


def read_tag_list(row: Row) -> tuple[str, ...]:
    tags = tuple(row["tags"].upper().replace(".", " ").split())
    if not all(re.fullmatch("[A-Z0-9]+", tag) for tag in tags):
        raise row.fault(message("lexicon.bad-tags", tags=row["tags"]))
    return tags


def _sounds(row: Row) -> tuple[str, ...]:
    form = row["form"]
    if re.search("[ぁ-ヶ]", form):
        form = re.sub("[ぁ-ヶー]+", lambda run: kana.phonemes(run[0]), form)
    found = _FORM.fullmatch(form)
    if not found or not (found[1] or found[2]):
        raise row.fault(message("lexicon.bad-form", form=row["form"]))
    return (*filter(None, [found[1]]), *kana.from_notation(found[2]))


def _ranks(row: Row, is_stem: bool) -> tuple[float | None, float | None]:
    before, arrow, after = row["rank"].partition(">")
    rank, leaves = finite(before), finite(after)
    if (before and rank is None) or (arrow and leaves is None):
        raise row.fault(message("lexicon.bad-rank", rank=row["rank"]))
    return rank, rank if is_stem and not arrow else leaves


def _category(
    row: Row, after: frozenset[str], word_class: WordClass, classes: Mapping[str, WordClass]
) -> str:
    if row["category"]:
        by_fold = {category.casefold(): category for category in SUFFIX_CATEGORIES}
        if row["category"].casefold() not in by_fold:
            raise row.fault(unknown(message("words.category"), row["category"], SUFFIX_CATEGORIES))
        return by_fold[row["category"].casefold()]
    hosts = {other.category for other in classes.values() if other.kinds & after}
    if not hosts & {"Verb", "QVerb", "QNoun"}:
        return "Aux" if word_class.category else "Prt"
    return ("D" if word_class.category else "G") + ("VSfx" if "Verb" in hosts else "QVSfx")


def _writings(row: Row, sounds: tuple[str, ...], word_class: WordClass) -> tuple[Writing, ...]:
    """In kana, and then in each of the row's spellings. A linking sound leads any kanji."""
    lead = int(len(sounds[0]) > 1)
    writings = [Writing(lead, "", len(sounds) - lead)]
    for spelling in row["spellings"].split():
        whole = kana.phonemes(spelling)
        spelt = word_class.stem_of(whole) if word_class.category else whole
        if not spelt:
            name = word_class.name
            raise row.fault(message("lexicon.bad-spelling", spelling=spelling, name=name))
        writings.append(Writing.of(spelt, sounds, lead))
    return tuple(writings)


def _marks(row: Row) -> frozenset[str]:
    marks = frozenset(row["marks"].split())
    for mark in marks.difference(MARKS):
        if not mark.startswith(("needs:", "sense:")):
            raise row.fault(unknown(message("words.mark"), mark, MARKS))
    return marks


def read_suffix(
    row: Row, classes: Mapping[str, WordClass], counts: Mapping[str, float], unseen: float = _UNSEEN
) -> Suffix:
    """A row of a suffix table. It costs as if the corpora had it `unseen` more times."""
    sounds, tags = _sounds(row), read_tag_list(row)
    after = frozenset(row["after"].lower().split())
    gives, *more_kinds = row["gives"].lower().split() or ["closed"]
    if gives not in classes:
        raise row.fault(unknown(message("words.class"), gives, classes))
    if not after:
        raise row.fault(message("lexicon.no-host"))
    marks, word_class = _marks(row), classes[gives]
    writings = _writings(row, sounds, word_class)
    rank, leaves = _ranks(row, bool(word_class.category))
    form = row["form"].replace("Wa", "wa")
    hosts = "+".join(sorted(row["was"].split() or after))
    key = f"{form} {'.'.join(tags) or '-'} {hosts}"
    is_taught = not marks.isdisjoint(["generate", "taught"]) and not row["register"]
    count = counts.get(key, 0.0) + max(unseen, _UNSEEN_IF_TAUGHT * is_taught)
    cost = cost_of(count) + _REGISTER_COST * bool(row["register"])
    return Suffix(
        form=form,
        name=row["name"] or form,
        key=key,
        sounds=sounds,
        writings=writings,
        category=_category(row, after, word_class, classes),
        after=_shared(after),
        word_class=word_class,
        kinds=_shared(word_class.kinds.union(more_kinds, tags)),
        tags=tags,
        rank=rank,
        leaves=leaves,
        marks=_shared(marks),
        register=row["register"],
        full=tuple(row["full"].replace("Wa", "wa").split()),
        school=row["school"],
        pos=row["pos"],
        en=row["en"] or row["gloss"],
        ja=row["ja"] or row["en"] or row["gloss"],
        cost=row.number("cost", cost),
        counted_cost=cost,
        english=row["english"],
        frame=row["frame"],
        accent=row["accent"],
    )
