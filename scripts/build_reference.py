"""Write docs/suffixes.md, the reference of all suffixes and tags, from the lexicon.

python scripts/build_reference.py [--check]
"""

from __future__ import annotations

import sys
from pathlib import Path

from kiyose.lexicon import Lexicon, Suffix
from kiyose.render.markdown import markdown, markdown_table

PAGE = Path(__file__).parent.parent / "docs" / "suffixes.md"
SECTIONS = {
    "Derivational suffixes (派生接尾辞)": ("DVSfx", "DQVSfx"),
    "Grammatical suffixes (統語接尾辞)": ("GVSfx", "GQVSfx"),
    "The copula (繋辞)": ("Cop",),
    "Auxiliaries and light verbs (補助用言)": ("Aux", "Light"),
    "Prefixes and particles (接頭辞・助詞)": ("Pfx", "Link", "Prt"),
}
HEAD = """# Suffixes and tags

`scripts/build_reference.py` writes this page from `lexicon/`. [Lexicons](lexicon.md) explains the columns.
A form in bold is one that `generate` chooses for its tags; any other can be asked for by name."""


def row(suffix: Suffix) -> list[str]:
    ranks = [f"{rank:g}" if rank is not None else "" for rank in (suffix.rank, suffix.leaves)]
    cells = [
        ".".join(suffix.tags),
        f"{suffix.en} ({suffix.ja})",
        " ".join(sorted(suffix.after)),
        suffix.word_class.name,
        ranks[0] if suffix.leaves in (None, suffix.rank) else ">".join(ranks),
        ": ".join(filter(None, [suffix.register, " ".join(suffix.full)])),
    ]
    return [
        f"**`{suffix.form}`**" if suffix.is_generated else f"`{suffix.form}`",
        *map(markdown, cells),
    ]


def page() -> str:
    lexicon = Lexicon()
    tags = ([tag.tag, tag.en, tag.ja, tag.school] for tag in lexicon.tags.values())
    blocks = [HEAD, "## Tags", markdown_table(["Tag", "Name", "Japanese", "School grammar"], tags)]
    for title, categories in SECTIONS.items():
        rows = (row(suffix) for suffix in lexicon.in_clauses if suffix.category in categories)
        blocks += [
            f"## {title}",
            markdown_table(["Form", "Tags", "Meaning", "After", "Gives", "Rank", "Register"], rows),
        ]
    classes = (
        [c.name, f"{c.en} ({c.ja})", " ".join(sorted(c.kinds - {c.name}))]
        for c in lexicon.classes.values()
    )
    return (
        "\n\n".join(
            [
                *blocks,
                "## Classes",
                markdown_table(["Class", "What it is", "Also counts as"], classes),
            ]
        )
        + "\n"
    )


if __name__ == "__main__":
    if sys.argv[1:] != ["--check"]:
        PAGE.write_text(page(), "utf-8")
    elif PAGE.read_text("utf-8") != page():
        sys.exit("docs/suffixes.md is out of date; run scripts/build_reference.py")
