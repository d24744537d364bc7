"""The cost file: what training learned. docs/sentences.md describes its format."""

from __future__ import annotations

from dataclasses import dataclass, field

from kiyose import limits
from kiyose.errors import FileError
from kiyose.files import StrPath, read_lines, write_atomically
from kiyose.lexicon.vocabulary import parts_of_speech
from kiyose.tables import finite

FORMAT = "kiyose costs 1"


@dataclass
class Costs:
    """`weights` of words' features, costs of `pairs` of sides, the `common` words that have sides of their own,
    and the `words` (spelling, reading, part of speech or stem class) that the corpus has and the lexicon lacks.
    """

    weights: dict[str, float] = field(default_factory=dict)
    pairs: dict[tuple[str, str], float] = field(default_factory=dict)
    common: set[str] = field(default_factory=set)
    words: list[tuple[str, str, str]] = field(default_factory=list)

    def save(self, path: StrPath, note: str = "") -> None:
        lines = [FORMAT, *(f"# {line}" for line in note.splitlines())]
        lines += [f"common\t{word}" for word in sorted(self.common)]
        lines += ["\t".join(["word", *word]) for word in sorted(self.words)]
        lines += [f"weight\t{name}\t{value:g}" for name, value in sorted(self.weights.items())]
        lines += [
            f"pair\t{left}\t{right}\t{value:g}"
            for (left, right), value in sorted(self.pairs.items())
        ]
        write_atomically(path, ("\n".join(lines) + "\nend\n").encode())


def read_costs(path: StrPath, classes: set[str]) -> Costs:
    lines = [
        (n, line.rstrip(" \t"))
        for n, line in enumerate(read_lines(path, None, limits.TABLE_FILE_BYTES), 1)
    ]
    lines = [(number, line) for number, line in lines if line.strip() and line[0] != "#"]
    if not lines or lines[0][1] != FORMAT:
        raise FileError(
            f"this is not a cost file that this release reads: it must start with `{FORMAT}`",
            path,
            1,
        )
    if lines[-1][1] != "end":
        raise FileError("the file is cut short: its last line must be `end`", path, lines[-1][0])
    costs = Costs()
    for number, line in lines[1:-1]:
        match line.split("\t"):
            case ["weight", name, text] if (value := finite(text)) is not None:
                costs.weights[name] = value
            case ["pair", left, right, text] if (value := finite(text)) is not None:
                costs.pairs[left, right] = value
            case ["common", word]:
                costs.common.add(word)
            case ["word", spelling, reading, kind] if spelling and (
                kind in classes or kind in parts_of_speech()
            ):
                costs.words.append((spelling, reading, kind))
            case _:
                raise FileError(
                    "expected a common, word, weight or pair line, with tabs between its fields",
                    path,
                    number,
                )
    return costs
