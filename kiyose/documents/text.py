"""The text of a document, put in the order in which a person reads it."""

from __future__ import annotations

from dataclasses import dataclass, field

from kiyose import limits
from kiyose.errors import FileError
from kiyose.messages import message


def too_large(name: str) -> FileError:
    sizes = {"size": limits.DOCUMENT_BYTES, "tags": limits.DOCUMENT_TAGS}
    return FileError(message("files.document-too-large", **sizes), name)


def damaged(name: str) -> FileError:
    return FileError(message("files.damaged-document"), name)


@dataclass
class _Story:
    """Word's term for one flow of text: the body, a text box, a footnote or a header.

    `pieces` make the open paragraph, and the lines of the boxes in it are `anchored` till it ends.
    """

    lines: list[str] = field(default_factory=list)
    pieces: list[str] = field(default_factory=list)
    anchored: list[str] = field(default_factory=list)
    cells: list[str] = field(default_factory=list)
    cell_paragraphs: list[str] = field(default_factory=list)


class DocumentText:
    """What a reader fills. A paragraph is a line, and so is a table's row if it is `by_rows`.

    A file stores a text box or a note at its anchor, which may be in the middle of a word. Here
    each is a story of its own, so the paragraph around it stays whole.
    """

    def __init__(self, by_rows: bool = False) -> None:
        self._by_rows = by_rows
        self._story = _Story()
        self._outer: list[_Story] = []
        self._notes: list[str] = []

    def add(self, letters: str) -> None:
        self._story.pieces.append(letters)

    def end_paragraph(self, in_table: bool = False) -> None:
        story = self._story
        lines = story.cell_paragraphs if in_table and self._by_rows else story.lines
        if story.pieces or story.anchored:
            lines += "".join(story.pieces).split("\n") + story.anchored
            story.pieces, story.anchored = [], []
        else:
            lines.append("")

    def end_open_paragraph(self, in_table: bool = False) -> None:
        if self._story.pieces or self._story.anchored:
            self.end_paragraph(in_table)

    def end_cell(self) -> None:
        self.end_open_paragraph(in_table=True)
        story = self._story
        story.cells.append(" ".join(" ".join(story.cell_paragraphs).split()))
        story.cell_paragraphs = []

    def end_row(self) -> None:
        if self._by_rows:
            self._story.lines.append("\t".join(self._story.cells))
        self._story.cells = []

    def begin_story(self) -> None:
        self._outer.append(self._story)
        self._story = _Story()

    def _end_story(self) -> list[str]:
        self.end_open_paragraph()
        story, self._story = self._story, self._outer.pop()
        return story.lines + story.cell_paragraphs

    def end_box(self) -> None:
        """A text box follows the paragraph that it is anchored in."""
        lines = self._end_story()
        self._story.anchored += lines

    def end_note(self) -> None:
        """Notes, headers and footers follow the body, less blank lines and page numbers."""
        self._notes += [line for line in self._end_story() if any(map(str.isalpha, line))]

    def lines(self) -> list[str]:
        self.end_open_paragraph()
        story = self._story
        return story.lines + story.cell_paragraphs + self._notes
