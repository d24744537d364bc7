"""The cost file: what training learned. docs/sentences.md describes its format."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, field

from kiyose import limits
from kiyose.errors import FileError
from kiyose.files import StrPath, read_lines, write_atomically
from kiyose.lexicon.vocabulary import parts_of_speech
from kiyose.messages import message
from kiyose.tables import finite

FORMAT = "kiyose costs 1"


@dataclass
class Costs:
    """What a cost file holds.

    weights:  the cost of each feature of a word or a cut
    pairs:    what is added to the connection of two sides
    common:   the words that have sides of their own
    words:    those that the corpus has and the lexicon lacks: spelling, reading and kind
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
        lines += [f"pair\t{a}\t{b}\t{value:g}" for (a, b), value in sorted(self.pairs.items())]
        write_atomically(path, ("\n".join(lines) + "\nend\n").encode())


def read_costs(path: StrPath, classes: Collection[str]) -> Costs:
    """A new word's kind must be a part of speech or one of `classes`."""
    numbered = enumerate(read_lines(path, None, limits.TABLE_FILE_BYTES), 1)
    lines = [(n, line.rstrip(" \t")) for n, line in numbered if line.strip() and line[0] != "#"]
    if not lines or lines[0][1] != FORMAT:
        raise FileError(message("training.not-costs", first_line=FORMAT), path, 1)
    last_number, last_line = lines[-1]
    if last_line != "end":
        raise FileError(message("training.cut-short"), path, last_number)
    costs, kinds = Costs(), {*classes, *parts_of_speech()}
    for number, line in lines[1:-1]:
        match line.split("\t"):
            case ["weight", name, text] if (value := finite(text)) is not None:
                costs.weights[name] = value
            case ["pair", left, right, text] if (value := finite(text)) is not None:
                costs.pairs[left, right] = value
            case ["common", word]:
                costs.common.add(word)
            case ["word", spelling, reading, kind] if spelling and kind in kinds:
                costs.words.append((spelling, reading, kind))
            case ["start" | "cog", *_]:
                pass  # These are for kiyose.syntax, which reads them when it needs them.
            case _:
                raise FileError(message("training.bad-cost-line"), path, number)
    return costs
