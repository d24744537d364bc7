"""Answering each input in turn, in one process or several."""

from __future__ import annotations

import collections
import gc
import io
import itertools
import sys
from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple, TypeVar

from kiyose.cli import terminal
from kiyose.cli.help import language
from kiyose.cli.inputs import Line
from kiyose.cli.outputs import refuse_to_overwrite_inputs
from kiyose.errors import FileError, InputError
from kiyose.files import write_atomically
from kiyose.messages import say
from kiyose.render.errors import error_text

T = TypeVar("T")

_CHUNK_LINES = 64
_CHUNKS_AHEAD = 2
"""For each process. It keeps them all busy, and memory flat."""
_QUIET_SECONDS = 2
_COLLECTIONS = (5_000, 20, 100)
"""The rubbish of a few lines is quickest to collect while the processor still has it cached."""


class Answer(NamedTuple):
    """What an input gives: a `result` for standard output, and a `message` for standard error."""

    result: str | None = None
    message: str = ""
    failed: bool = False


class Frame(NamedTuple):
    """What goes before, between and after the results."""

    start: str = ""
    between: str = ""
    end: str = ""


Job = Callable[[Line], Answer]
NO_FRAME = Frame()


def refusal(error: InputError, line: Line, lang: str, result: str | None = None) -> Answer:
    """A `result` such as JSON carries its own error, so only a limit is reported beside it."""
    if result and error.code != "limit":
        return Answer(result, failed=True)
    place = f"{line.place}:\n" if line.place else ""
    return Answer(
        result, place + error_text(error, lang, terminal.has_colour(sys.stderr)), failed=True
    )


_job_of_this_process: Callable[[Line], Any] | None = None


def _adopt(job: Callable[[Line], Any]) -> None:
    global _job_of_this_process
    _job_of_this_process = job


def _run_chunk(lines: list[Line]) -> list[Any]:
    assert _job_of_this_process is not None
    return [_job_of_this_process(line) for line in lines]


def _next_chunk(lines: Iterator[Line]) -> tuple[list[Line], FileError | None]:
    """Some lines, and the fault that cut them short if one did. They are answered first."""
    chunk = []
    try:
        for line in itertools.islice(lines, _CHUNK_LINES):
            chunk.append(line)
    except FileError as fault:
        return chunk, fault
    return chunk, None


def _in_parallel(job: Callable[[Line], T], lines: Iterator[Line], jobs: int) -> Iterator[T]:
    """Answers in the order of the lines, with only a few chunks in hand at a time."""
    from concurrent.futures import Future, ProcessPoolExecutor

    pending: collections.deque[Future[list[T]]] = collections.deque()
    fault = None
    with ProcessPoolExecutor(jobs, initializer=_adopt, initargs=(job,)) as pool:
        while not fault:
            chunk, fault = _next_chunk(lines)
            if not chunk:
                break
            pending.append(pool.submit(_run_chunk, chunk))
            if len(pending) > _CHUNKS_AHEAD * jobs:
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()
    if fault:
        raise fault


def answers(job: Callable[[Line], T], lines: Iterator[Line], jobs: int) -> Iterator[T]:
    """What the job gives for each line, in order, from so many processes."""
    # The first is answered here, so that whatever must be compiled or loaded is so only once.
    yield from map(job, itertools.islice(lines, 1))
    gc.freeze()  # All that stays to the end, and the collector need not look at it again.
    gc.set_threshold(*_COLLECTIONS)
    yield from _in_parallel(job, lines, jobs) if jobs > 1 else map(job, lines)


def with_progress(items: Iterable[T]) -> Iterable[T]:
    """A count on the terminal once a run has taken a while, unless the results go there too."""
    if not sys.stderr.isatty() or sys.stdout.isatty():
        return items
    from tqdm import tqdm

    return tqdm(items, unit=say("command.lines", language()), delay=_QUIET_SECONDS, leave=False)


def run(
    job: Job,
    lines: Iterator[Line],
    jobs: int = 1,
    frame: tuple[str, str, str] = NO_FRAME,
    path: str | None = None,
) -> int:
    """Answer every line, and give the exit status.

    The file `path` is written at the end, unless every line failed.
    """
    refuse_to_overwrite_inputs(path)
    start, between, end = frame
    kept = io.StringIO()
    out = kept if path else sys.stdout
    answered = failed = False
    out.write(start)
    for answer in with_progress(answers(job, lines, jobs)):
        if answer.result is not None:
            out.write(f"{between if answered else ''}{answer.result}\n")
            out.flush()
            answered = True
        if answer.message:
            terminal.report(answer.message)
        failed |= answer.failed
    out.write(end)
    if path and (answered or not failed):
        write_atomically(path, kept.getvalue().encode("utf-8", "replace"))
    return int(failed)
