"""A last resort: stopping a request that the limits on size did not keep short."""

from __future__ import annotations

import contextlib
import ctypes
import threading
from collections.abc import Iterator


class OutOfTime(BaseException):
    """Like KeyboardInterrupt, it may come at any line, and no `except Exception` may swallow it."""


def _interrupt(thread: int) -> None:
    """Only the C API can raise an exception in another thread."""
    ctypes.pythonapi.PyThreadState_SetAsyncExc(ctypes.c_ulong(thread), ctypes.py_object(OutOfTime))


@contextlib.contextmanager
def deadline(seconds: float) -> Iterator[None]:
    """Raise OutOfTime in the block if it takes longer."""
    thread, is_running, lock = threading.get_ident(), True, threading.Lock()

    def interrupt() -> None:
        with lock:
            if is_running:
                _interrupt(thread)

    timer = threading.Timer(seconds, interrupt)
    timer.daemon = True
    timer.start()
    try:
        yield
    finally:
        with lock:
            is_running = False
        timer.cancel()  # An exception that was sent at the last moment arrives in this call.
