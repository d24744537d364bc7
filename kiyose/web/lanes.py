"""Two queues of requests, so that a composition that is being checked holds up no quick look-up."""

from __future__ import annotations

import functools
from collections.abc import Callable
from typing import Any, NamedTuple

from flask import request
from werkzeug.exceptions import ServiceUnavailable, TooManyRequests

from kiyose import limits
from kiyose.messages import message
from kiyose.web.deadline import OutOfTime, deadline
from kiyose.web.turns import TurnedAway, Turns

_SECONDS_TO_START, _SECONDS_TO_A_CHARACTER = 0.05, 0.001
"""A rough price for a request. It only has to put short ones before long ones."""
_LONGEST_QUICK_TEXT = 40
_SLOW_PATHS = ("/chart", "/drill.", "/tree.")
_RETRY_SECONDS = 2


class _Lane(NamedTuple):
    """`most_seconds` is several times what its longest request takes on a slow computer."""

    turns: Turns
    most_seconds: int


class Lanes:
    def __init__(self) -> None:
        self._quick = _Lane(Turns(limits.PAGE_WAITING), most_seconds=10)
        self._slow = _Lane(Turns(limits.PAGE_WAITING), most_seconds=30)

    def _lane(self) -> _Lane:
        is_long = len(request.args.get("q", "")) > _LONGEST_QUICK_TEXT
        return self._slow if is_long or request.path.startswith(_SLOW_PATHS) else self._quick

    def in_turn(self, view: Callable[..., Any]) -> Callable[..., Any]:
        """The view, made to wait for its turn and to keep to its time."""

        @functools.wraps(view)
        def waiting_view(**arguments: str) -> Any:
            lane, sender = self._lane(), request.remote_addr or ""
            size = sum(len(value) for _, value in request.args.items(multi=True))
            price = _SECONDS_TO_START + size * _SECONDS_TO_A_CHARACTER
            try:
                with lane.turns.turn(sender, price), deadline(lane.most_seconds):
                    return view(**arguments)
            except TurnedAway:
                raise TooManyRequests(message("page.busy"), retry_after=_RETRY_SECONDS) from None
            except OutOfTime:
                cause = message("page.too-slow", seconds=lane.most_seconds)
                raise ServiceUnavailable(cause) from None

        return waiting_view
