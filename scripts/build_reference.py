"""Write docs/suffixes.md and docs/patterns.md, the reference pages, from the lexicon.

python scripts/build_reference.py [--check]
"""

from __future__ import annotations

import sys
from collections.abc import Iterable, Sequence
from pathlib import Path

from kiyose.lexicon import Lexicon, Suffix
from kiyose.render.markdown import markdown, markdown_table

DOCS = Path(__file__).parent.parent / "docs"
SECTIONS = {
    "Derivational suffixes (派生接尾辞)": ("DVSfx", "DQVSfx"),
    "Grammatical suffixes (統語接尾辞)": ("GVSfx", "GQVSfx"),
    "The copula (繋辞)": ("Cop",),
    "Auxiliaries and light verbs (補助用言)": ("Aux", "Light"),
    "Prefixes and particles (接頭辞・助詞)": ("Pfx", "Link", "Prt"),
}
SUFFIXES = """# Suffixes and tags

`scripts/build_reference.py` writes this page from `lexicon/`. [Lexicons](lexicon.md) explains the
columns. A form in bold is one that `generate` chooses for its tags; any other can be asked for by
name."""
PATTERNS = """# Patterns and set phrases

`scripts/build_reference.py` writes this page from `lexicon/`. Each pattern (文型) can be made
polite, past or negative, and `generate` takes its name. The JLPT publishes no list, so the levels
are a rough guide. They and the meanings are model-labelled."""


def section(title: str, header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return f"## {title}\n\n{markdown_table(header, rows)}"


def suffix_row(suffix: Suffix) -> list[str]:
    ranks = [f"{rank:g}" if rank is not None else "" for rank in (suffix.rank, suffix.leaves)]
    cells = [
        ".".join(suffix.tags),
        f"{suffix.en} ({suffix.ja})",
        " ".join(sorted(suffix.after)),
        suffix.word_class.name,
        ranks[0] if suffix.leaves in (None, suffix.rank) else ">".join(ranks),
        ": ".join(filter(None, [suffix.register, " ".join(suffix.full)])),
    ]
    form = f"**`{suffix.form}`**" if suffix.is_generated else f"`{suffix.form}`"
    return [form, *map(markdown, cells)]


def suffix_page(lexicon: Lexicon) -> list[str]:
    tags = ([tag.tag, tag.en, tag.ja, tag.school] for tag in lexicon.tags.values())
    blocks = [SUFFIXES, section("Tags", ["Tag", "Name", "Japanese", "School grammar"], tags)]
    suffixes = [suffix for suffix in lexicon.in_clauses if not suffix.is_pattern_word]
    header = ["Form", "Tags", "Meaning", "After", "Gives", "Rank", "Register"]
    for title, categories in SECTIONS.items():
        rows = (suffix_row(suffix) for suffix in suffixes if suffix.category in categories)
        blocks.append(section(title, header, rows))
    classes = (
        [each.name, f"{each.en} ({each.ja})", " ".join(sorted(each.kinds - {each.name}))]
        for each in lexicon.classes.values()
    )
    return [*blocks, section("Classes", ["Class", "What it is", "Also counts as"], classes)]


def pattern_page(lexicon: Lexicon) -> list[str]:
    blocks = [PATTERNS]
    for level in sorted({pattern.level for pattern in lexicon.patterns}, reverse=True):
        rows = {
            pattern.name: [pattern.name, pattern.en, pattern.ja, pattern.example]
            for pattern in reversed(lexicon.patterns.all)
            if pattern.level == level
        }
        header = ["Pattern", "Meaning", "Japanese", "Example"]
        blocks.append(section(level, header, reversed(rows.values())))
    phrases = dict.fromkeys((p.phrase, p.en, p.ja) for p in lexicon.set_phrases if not p.register)
    columns = ["Phrase", "Meaning", "Japanese"]
    return [*blocks, section("Set phrases (決まり文句)", columns, phrases)]


def main(check: bool) -> None:
    lexicon = Lexicon()
    for name, page in (("suffixes.md", suffix_page), ("patterns.md", pattern_page)):
        text = "\n\n".join(page(lexicon)) + "\n"
        if not check:
            (DOCS / name).write_text(text, "utf-8")
        elif (DOCS / name).read_text("utf-8") != text:
            sys.exit(f"docs/{name} is out of date; run scripts/build_reference.py")


if __name__ == "__main__":
    main(check=sys.argv[1:] == ["--check"])
