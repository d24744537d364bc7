"""What the checker passes over, so that no report calls a text correct that was not checked."""

from __future__ import annotations

import re

from kiyose.messages import Message, message
from kiyose.script import kana

_JAPANESE = re.compile(f"[ぁ-ヺｦ-ﾝ{kana.KANJI}]")
_OLDER_LANGUAGE = re.compile(
    "[ゐゑ]|やう[なにで]|[でま]せう|だらう|(?:けり|(?<!と)なり|べし)(?:。|$)", re.MULTILINE
)


def has_japanese(text: str) -> bool:
    return bool(_JAPANESE.search(text))


def is_older_language(text: str) -> bool:
    """Whether it has signs of classical grammar or the old spelling, where 書きて is right."""
    return bool(_OLDER_LANGUAGE.search(text))


def without_findings(any_checked: bool, all_checked: bool) -> Message:
    """What may be said when nothing was found."""
    if not any_checked:
        return message("check.nothing-checked")
    return message("check.nothing-found" if all_checked else "check.partly-checked")


def text_without_findings(text: str, is_whole: bool = True) -> Message:
    """The same for one text, which `is_whole` if all its lines were read."""
    return without_findings(has_japanese(text), is_whole and not is_older_language(text))
