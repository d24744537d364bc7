"""Exercises as an Anki deck. It needs the `anki` extra."""

from __future__ import annotations

import tempfile
import zlib
from pathlib import Path

from kiyose.errors import UsageError
from kiyose.messages import message, say
from kiyose.render.html import credit_html, escape
from kiyose.render.worksheets import Sheet, key_of, question, spoken_html
from kiyose.teach.exercises import Exercise

_NOTE_TYPE = 1_607_392_651
"""Anki knows a note type by this number, so it never changes."""
_FIELDS = ("Prompt", "Answer", "Word", "Reading", "Hint", "Task", "Answer reading", "Morphemes")
_FRONT = (
    '<div class="word" lang="ja">{{Word}}</div><div lang="ja">{{Reading}}</div>'
    "<div>{{Hint}}</div><p><b>{{Task}}</b></p>"
)
_BACK = (
    '{{FrontSide}}<hr id="answer"><div class="word" lang="ja">{{Answer}}</div>'
    '<div lang="ja">{{Answer reading}}</div><p>{{Morphemes}}</p>'
)
_CSS = ".card { font: 20px sans-serif; text-align: center; } .word { font-size: 1.8em; }"


def _fields(exercise: Exercise, lang: str) -> list[str]:
    form, asked = exercise.forms[0], question(exercise, lang)
    prompt = exercise.to_dict(lang)["prompt"]
    texts = map(escape, [prompt, key_of(exercise, lang), *asked])
    return [*texts, spoken_html(exercise), escape(form.romaji())]


def sheet_deck(sheet: Sheet) -> bytes:
    """A card keeps its identity from deck to deck, so importing it again makes no duplicate."""
    try:
        import genanki
    except ModuleNotFoundError as error:
        cause = message("command.needs-extra", what=".apkg", package=error.name, extra="anki")
        raise UsageError(cause) from None
    card = {"name": "Drill", "qfmt": _FRONT, "afmt": _BACK}
    fields = [{"name": name} for name in _FIELDS]
    model = genanki.Model(_NOTE_TYPE, "kiyose drill", fields, [card], _CSS)
    name = f"kiyose::{say('drill.title', sheet.lang)}"
    deck = genanki.Deck(zlib.crc32(name.encode()), name, credit_html(sheet.lang))
    for exercise in sheet.exercises:
        guid = genanki.guid_for(exercise.stem.key, *exercise.request, exercise.direction)
        note_fields = _fields(exercise, sheet.lang)
        deck.add_note(genanki.Note(model, note_fields, tags=exercise.tags, guid=guid))
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "deck.apkg")
        genanki.Package(deck).write_to_file(path)
        return path.read_bytes()
