"""Filling a template. Besides what its view found, each has `state` and the catalogue as `t`."""

from __future__ import annotations

from typing import Any

from flask import current_app, render_template

from kiyose.messages import say, translated
from kiyose.web.state import Address


def draw(template: str, state: Address, **found: Any) -> str:
    return render_template(
        f"{template}.html",
        state=state,
        t=lambda key, **values: say(key, state.lang, **values),
        said=lambda text: translated(text, state.lang),
        is_shared=bool(current_app.config["CLASS_ADDRESSES"]),
        **found,
    )
