"""Taking turns at the one processor, so that one pupil cannot stall a class.

Python does one request's work at a time in any case. Here the order is chosen: first the
request whose sender has had the least time lately, and among equals the shortest. When too
many are waiting, the last in that order is turned away. So a flood of requests, or of long
texts, delays and refuses only itself.
"""

from __future__ import annotations

import collections
import contextlib
import threading
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

_HALF_LIFE_SECONDS = 10.0
"""How soon the time that a sender has had is forgotten."""
_PATIENCE = 0.02
"""A second of waiting makes up for this much work, so no long request is put off for ever."""
_NEGLIGIBLE_SECONDS = 0.001


class TurnedAway(Exception):
    """Too many requests were waiting, and this one was the last in order."""


@dataclass(eq=False)
class _Waiter:
    sender: str
    seconds: float
    since: float
    called: threading.Event = field(default_factory=threading.Event)
    admitted: bool = False


class Turns:
    def __init__(self, most_waiting: int, clock: Callable[[], float] = time.monotonic) -> None:
        self._most_waiting, self._clock = most_waiting, clock
        self._lock = threading.Lock()
        self._busy = False
        self._waiters: list[_Waiter] = []
        self._had: dict[str, float] = {}
        self._last_charged = clock()

    @property
    def waiting(self) -> int:
        return len(self._waiters)

    def _in_order(self) -> list[_Waiter]:
        """A sender's time counts what they are waiting for too, from their shortest request up."""
        now, owed, places = self._clock(), collections.Counter[str](), {}
        for waiter in sorted(self._waiters, key=lambda each: each.seconds):
            owed[waiter.sender] += 1
            work = self._had.get(waiter.sender, 0.0) + owed[waiter.sender] * waiter.seconds
            places[waiter] = work - _PATIENCE * (now - waiter.since)
        return sorted(places, key=places.__getitem__)

    def _call(self, waiter: _Waiter, admitted: bool) -> None:
        self._waiters.remove(waiter)
        waiter.admitted = admitted
        waiter.called.set()

    def _call_next(self) -> None:
        self._busy = bool(self._waiters)
        if self._waiters:
            self._call(self._in_order()[0], admitted=True)

    def _charge(self, sender: str, seconds: float) -> None:
        now = self._clock()
        kept = 0.5 ** ((now - self._last_charged) / _HALF_LIFE_SECONDS)
        faded = ((name, had * kept) for name, had in self._had.items())
        self._had = {name: had for name, had in faded if had > _NEGLIGIBLE_SECONDS}
        self._had[sender] = self._had.get(sender, 0.0) + seconds
        self._last_charged = now

    @contextlib.contextmanager
    def turn(self, sender: str, seconds: float) -> Iterator[None]:
        """Wait for the turn of a request that may take `seconds`. Raises TurnedAway."""
        waiter = _Waiter(sender, seconds, self._clock())
        with self._lock:
            self._waiters.append(waiter)
            if not self._busy:
                self._call_next()
            elif len(self._waiters) > self._most_waiting:
                self._call(self._in_order()[-1], admitted=False)
        waiter.called.wait()
        if not waiter.admitted:
            raise TurnedAway
        start = self._clock()
        try:
            yield
        finally:
            with self._lock:
                self._charge(sender, max(seconds, self._clock() - start))
                self._call_next()
