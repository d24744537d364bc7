"""Input, output and batches for the commands."""

from __future__ import annotations

import collections
import io
import itertools
import os
import re
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple, TypeVar

import click

from kiyose import limits
from kiyose.cli import options
from kiyose.files import open_binary, stream_lines, write_atomically

T = TypeVar("T")

_CHUNK = 64
_QUIET_SECONDS = 2


class Line(NamedTuple):
    """One input. `place` is its file and line, if it came from a file; `number` counts the inputs from 1."""

    text: str
    place: str
    number: int


class Answer(NamedTuple):
    """What an input gives: a result for standard output, a message for standard error, and whether it failed."""

    result: str | None = None
    message: str = ""
    failed: bool = False


Job = Callable[[Line], Answer]


def use_utf8() -> None:
    """Write UTF-8, except to a terminal whose own encoding has Japanese."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            speaks_japanese = stream.isatty() and "あ".encode(stream.encoding, "ignore")
            stream.reconfigure(encoding=None if speaks_japanese else "utf-8", errors="replace")


def argument(word: str) -> str:
    """An argument as UTF-8, if a locale that has no Japanese misread it. A path that exists is left alone."""
    if word.isascii() or "あ".encode(sys.getfilesystemencoding(), "ignore") or os.path.exists(word):
        return word
    try:
        return os.fsencode(word).decode("utf-8")
    except UnicodeError:
        return word


def say(message: str) -> None:
    print(message, file=sys.stderr)


def read_inputs(
    texts: Sequence[str],
    file: str | None,
    encoding: str | None,
    keep_blank: bool = False,
    strip: bool = True,
) -> Iterator[Line]:
    """The arguments and then the lines of the file, as they arrive. With neither, what is piped in."""
    if not texts and not file:
        if sys.stdin is None or sys.stdin.isatty():
            raise click.UsageError("Give some text, or --file.")
        file = "-"
    stream = None if not file else sys.stdin.buffer if file == "-" else open_binary(file)
    name = "standard input" if file == "-" else file

    def lines() -> Iterator[tuple[str, str]]:
        yield from (
            (line, "")
            for text in texts
            for line in ([text] if strip else re.split(r"\r\n?|\n", text))
        )
        if stream:
            with stream:
                for number, line in enumerate(
                    stream_lines(stream, name, encoding, limits.LINE_CHARACTERS), 1
                ):
                    if keep_blank or line.strip():
                        yield (
                            line.strip() if strip and len(line) <= limits.LINE_CHARACTERS else line,
                            f"{name}:{number}",
                        )

    inputs = (Line(text, place, number) for number, (text, place) in enumerate(lines(), 1))
    first = next(inputs, None)  # An unreadable file is refused before anything is printed.
    if first is None and not texts and click.get_current_context().params.get("file") is None:
        raise click.UsageError("Give some text, or --file.")
    return itertools.chain([first] if first else [], inputs)


_job: Job | None = None


def _adopt(job: Job) -> None:
    global _job
    _job = job


def _run_chunk(lines: list[Line]) -> list[Answer]:
    assert _job is not None
    return [_job(line) for line in lines]


def _in_parallel(job: Job, lines: Iterator[Line], jobs: int) -> Iterator[Answer]:
    """Answers in the order of the lines, with only a few chunks in hand at a time."""
    from concurrent.futures import Future, ProcessPoolExecutor

    yield from map(
        job, itertools.islice(lines, 1)
    )  # Whatever must be compiled is compiled once, here.
    pending: collections.deque[Future[list[Answer]]] = collections.deque()
    with ProcessPoolExecutor(jobs, initializer=_adopt, initargs=(job,)) as pool:
        while chunk := list(itertools.islice(lines, _CHUNK)):
            pending.append(pool.submit(_run_chunk, chunk))
            if len(pending) > 2 * jobs:
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()


def with_progress(items: Iterable[T]) -> Iterable[T]:
    """A count on the terminal once a run has taken a while, unless the results are going there too."""
    if not sys.stderr.isatty() or sys.stdout.isatty():
        return items
    from tqdm import tqdm

    return tqdm(items, unit=" lines", delay=_QUIET_SECONDS, leave=False)


def run(
    job: Job,
    lines: Iterator[Line],
    jobs: int = 1,
    frame: tuple[str, str, str] = ("", "", ""),
    path: str | None = None,
) -> int:
    """Answer every line, and give the exit status. `frame` is what goes before, between and after results."""
    options.refuse_to_overwrite_inputs(path)
    out = io.StringIO() if path else sys.stdout
    status, answered = 0, False
    out.write(frame[0])
    for answer in with_progress(_in_parallel(job, lines, jobs) if jobs > 1 else map(job, lines)):
        if answer.result is not None:
            out.write(frame[1] * answered + answer.result + "\n")
            out.flush()
            answered = True
        if answer.message:
            say(answer.message)
        status |= answer.failed
    out.write(frame[2])
    if path and isinstance(out, io.StringIO) and (answered or not status):
        write_atomically(path, out.getvalue().encode("utf-8", "replace"))
    return status
