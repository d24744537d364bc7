"""Terminal text, lined up by display width so that it stays straight under wide characters."""

from __future__ import annotations

import itertools
import unicodedata
from collections.abc import Iterator, Sequence

from nltk import Tree

from kiyose.clause.derivation import ZERO
from kiyose.clause.description import Description
from kiyose.clause.shapes import spoken_forms
from kiyose.errors import InputError
from kiyose.render.style import LOOKS, label, printable
from kiyose.script import kana


def width(text: str) -> int:
    """Columns on a terminal. The wcwidth package does the same, but importing it takes a twentieth of a command."""
    if text.isascii():
        return len(text)
    shown = (letter for letter in text if unicodedata.category(letter) not in ("Mn", "Me", "Cf"))
    return sum(1 + (unicodedata.east_asian_width(letter) in "WF") for letter in shown)


def pad(text: str, columns: int) -> str:
    return printable(text) + " " * (columns - width(text))


def table(rows: Sequence[Sequence[str]], colours: Sequence[Sequence[int]] = ()) -> list[str]:
    """Rows with their columns lined up. `colours` gives a terminal colour for each cell, or 0."""
    widths = [max(map(width, column)) for column in itertools.zip_longest(*rows, fillvalue="")]
    lines = []
    for row, codes in itertools.zip_longest(rows, colours, fillvalue=()):
        cells = (pad(cell, columns) for cell, columns in zip(row, widths, strict=False))
        painted = (
            f"\x1b[{c}m{cell}\x1b[0m" if c else cell
            for cell, c in itertools.zip_longest(cells, codes)
        )
        lines.append("  ".join(painted).rstrip())
    return lines


def written(shown: Description) -> list[tuple[str, str]]:
    """Each morpheme as typed and in kana. A kana that starts in the morpheme before is in brackets: たがら, (ら)な."""
    pairs, end, spoken = [], 0, ""
    for morpheme, sounds in zip(
        shown.derivation.morphemes, spoken_forms(shown.derivation.shapes), strict=True
    ):
        text, said = morpheme.text, morpheme.kana
        if text and morpheme.start < end:
            text = f"({text[: end - morpheme.start]}){text[end - morpheme.start :]}"
        if said and spoken[-1:].islower() and spoken[-1] not in kana.VOWELS:
            first = kana.MORA.findall(said)[0]
            said = f"({first}){said[len(first) :]}"
        pairs.append((text, said))
        end, spoken = max(end, morpheme.end), spoken + sounds
    return pairs


def facts(shown: Description) -> list[tuple[str, str]]:
    """What is said of an analysis under its gloss, as (label, value)."""
    lemma, reading = shown.derivation.lemma, shown.lemma_reading
    lemma += f" [{reading}]" * (reading != lemma) + f" = {shown.derivation.headword}" * (
        shown.derivation.headword != lemma
    )
    pairs = [
        ("lemma", lemma + f" ‘{shown.derivation.stem.gloss}’" * bool(shown.derivation.stem.gloss)),
        ("reading", shown.derivation.reading),
        (
            "guessed",
            label("not in the lexicon; guessed from its shape", shown.lang)
            * shown.derivation.stem.guessed,
        ),
        (
            "register",
            label(shown.derivation.register, shown.lang)
            * (shown.derivation.register != "standard"),
        ),
        ("full form", shown.full_form or ""),
        ("plain verb", ", ".join(shown.derivation.stem.plain.split())),
    ]
    return [(label(name, shown.lang), value) for name, value in pairs if value]


def _branches(tree: Tree, indent: str = "", joint: str = "") -> Iterator[tuple[str, bool]]:
    is_word = not isinstance(tree[0], Tree)
    yield indent + joint + tree.label(), is_word
    deeper = indent + {"": "", "├─ ": "│  ", "└─ ": "   "}[joint]
    for number, child in enumerate(() if is_word else tree, 1):
        yield from _branches(child, deeper, "└─ " if number == len(tree) else "├─ ")


def analysis_text(shown: Description, colour: bool = False) -> str:
    """The segmentation, the gloss, the lemma and the tree."""
    morphemes, forms = shown.derivation.morphemes, [form or ZERO for form in shown.forms]
    glosses = shown.glosses
    codes = [LOOKS[morpheme.kind].terminal * colour for morpheme in morphemes]
    texts = [text for text, _ in written(shown)]
    interlinear = table([texts, forms, glosses], [codes] * 3)
    leaves = zip(codes, texts, forms, (m.underlying for m in morphemes), glosses, strict=True)
    rows, colours = [], []
    for branch, is_word in _branches(shown.derivation.tree()):
        code, *cells = next(leaves) if is_word else (0,)
        rows.append([branch, *cells])
        colours.append([0, *[code] * len(cells)])
    blocks = [
        [printable(shown.derivation.text), shown.segmentation],
        interlinear,
        table(facts(shown)),
        table(rows, colours),
    ]
    return "\n\n".join("\n".join(block) for block in blocks)


def derivation_text(shown: Description) -> str:
    steps = shown.steps
    lines = [" → ".join(dict.fromkeys(step.form for step in steps))]
    for number, step in enumerate(steps, 1):
        said = [
            (label(name, shown.lang), getattr(step, name))
            for name in ("meaning", "sound", "school")
        ]
        lines += [
            "",
            f"{number}. {step.form}   {'+ ' * (number > 1)}{step.morpheme} {'.'.join(step.tags)}".rstrip(),
        ]
        lines += ["   " + line for line in table([pair for pair in said if pair[1]])]
    return "\n".join(lines)


def error_text(error: InputError, lang: str = "en") -> str:
    """The input with a caret under the fault, the broken rule, and the corrections."""
    lines = []
    if error.text and error.code != "limit":
        lines = [printable(error.text), " " * width(error.text[: error.position]) + "^"]
    lines.append(f"{error.code}: {printable(error.to_dict(lang)['message'])}")
    if error.suggestions:
        lines.append(f"{label('try', lang)}: {printable(', '.join(error.suggestions))}")
    return "\n".join(lines)
