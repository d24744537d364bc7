"""A last resort: stopping a request that the limits on size did not keep short."""

from __future__ import annotations

import contextlib
import ctypes
import threading
from collections.abc import Iterator


class OutOfTime(BaseException):
    """Like KeyboardInterrupt, it may come at any line, and no `except Exception` may swallow it."""


def _raise_in(thread: int, exception: type[BaseException] | None) -> None:
    """None takes back an exception that has not arrived yet. Only the C API can do this."""
    value = ctypes.py_object(exception) if exception else None
    ctypes.pythonapi.PyThreadState_SetAsyncExc(ctypes.c_ulong(thread), value)


@contextlib.contextmanager
def deadline(seconds: float) -> Iterator[None]:
    """Raise OutOfTime in the block if it takes longer."""
    thread, is_running, lock = threading.get_ident(), True, threading.Lock()

    def interrupt() -> None:
        with lock:
            if is_running:
                _raise_in(thread, OutOfTime)

    timer = threading.Timer(seconds, interrupt)
    timer.daemon = True
    timer.start()
    try:
        yield
    finally:
        with lock:
            is_running = False
            _raise_in(thread, None)
        timer.cancel()
