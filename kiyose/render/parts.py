"""The parts that every format shows of an analysis: its pieces, its facts and its steps."""

from __future__ import annotations

import unicodedata
from typing import NamedTuple

from kiyose.clause.derivation import ZERO
from kiyose.clause.description import Description, Step
from kiyose.clause.patterns import SET_PHRASE
from kiyose.clause.shapes import spoken_forms
from kiyose.messages import has_message, joined, message, say, translated
from kiyose.render.pitch import accent_text
from kiyose.script import kana

ARROW = " → "
STEP_COLUMNS = ("form", "morpheme", "meaning", "sound", "school")


class Piece(NamedTuple):
    """A morpheme as it is shown: as typed (`text`), in `kana` and in romaji (`form`).

    A kana that starts in the morpheme before is in brackets: たがら, (ら)な. The `text` and
    `kana` of a silent morpheme are empty, and its `form` is ∅.
    """

    kind: str
    text: str
    kana: str
    form: str
    underlying: str
    gloss: str

    @property
    def spelt(self) -> str:
        """書か [かか]: as typed, and its kana if those differ. Romaji is given as kana."""
        is_romaji = all("LATIN" in unicodedata.name(c, "") for c in self.text if c.isalpha())
        kana_is_enough = is_romaji or self.text == self.kana
        return self.kana if kana_is_enough else f"{self.text} [{self.kana}]"


def label(name: str, lang: str) -> str:
    """A row of labels.tsv. A name from a user's own lexicon, such as a register, is as it is."""
    return say(f"labels.{name}", lang) if has_message(f"labels.{name}") else name


def _bracketed(text: str, shared: int) -> str:
    return f"({text[:shared]}){text[shared:]}" if text and shared > 0 else text


def pieces(shown: Description) -> list[Piece]:
    derivation = shown.derivation
    sounds, forms = spoken_forms(derivation.shapes), shown.forms
    found, typed_so_far = [], 0
    for index, morpheme in enumerate(derivation.morphemes):
        last_sound = "".join(sounds[:index])[-1:]
        starts_mid_kana = morpheme.kana and last_sound.islower() and last_sound not in kana.VOWELS
        shared_kana = len(kana.MORA.findall(morpheme.kana)[0]) if starts_mid_kana else 0
        piece = Piece(
            kind=morpheme.kind,
            text=_bracketed(morpheme.text, typed_so_far - morpheme.start),
            kana=_bracketed(morpheme.kana, shared_kana),
            form=forms[index] or ZERO,
            underlying=morpheme.underlying,
            gloss=shown.glosses[index],
        )
        found.append(piece)
        typed_so_far = max(typed_so_far, morpheme.end)
    return found


def dictionary_entry(shown: Description) -> str:
    """たべる = 食べる ‘eat’, or 食べる [たべる] ‘eat’."""
    derivation = shown.derivation
    words = [derivation.lemma]
    if shown.lemma_reading != derivation.lemma:
        words.append(f"[{shown.lemma_reading}]")
    if derivation.headword != derivation.lemma:
        words.append(f"= {derivation.headword}")
    if derivation.stem.gloss:
        words.append(f"‘{derivation.stem.gloss}’")
    return " ".join(words)


def chain_words(shown: Description) -> list[str]:
    """The dictionary form with its meaning, and then each link of the plain chain."""
    links = [f"{link.pattern} ‘{link.name}’" if link.pattern else link.name for link in shown.chain]
    return [dictionary_entry(shown), *links]


def quoted_english(english: str | None) -> str:
    return f"“{english}”" if english else ""


def chain_line(shown: Description) -> str:
    """The English, and then the chain."""
    return " ".join(filter(None, [quoted_english(shown.english), ARROW.join(chain_words(shown))]))


def frame_facts(shown: Description) -> list[tuple[str, str]]:
    """Who does what, by a made-up example; and the verb's twin."""
    lang = shown.lang
    said: list[tuple[str, str]] = []
    for example in shown.examples:
        cast = (
            say("roles.letter", lang, letter=letter, role=message(f"roles.{role}"))
            for letter, role in example.cast
        )
        roles = say("roles.cast", lang, roles=say("roles.between", lang).join(cast))
        name = "roles.other-frame" if said else "roles.frame"
        said.append((say(name, lang), ARROW.join(example.sentences[bool(said) :]) + roles))
    return said + [(say("roles.twin", lang), shown.twin)] * bool(shown.twin)


def _levels(shown: Description) -> str:
    """The rough JLPT level of each pattern."""
    patterns = [each for each in shown.derivation.patterns if each.level not in ("", SET_PHRASE)]
    levels = [message("plain.pattern-level", name=each.name, level=each.level) for each in patterns]
    return say("plain.levels-note", shown.lang, patterns=joined(levels)) if levels else ""


def facts(shown: Description) -> list[tuple[str, str]]:
    """What is said of an analysis under its chain, as (label, value)."""
    derivation, lang = shown.derivation, shown.lang
    is_standard = derivation.register == "standard"
    values = {
        "form": shown.form_name,
        "note": translated(derivation.note, lang),
        "pattern": _levels(shown),
        "class": shown.word_class,
        "reading": derivation.reading,
        "accent": accent_text(derivation.reading, shown.contours),
        "guessed": label("why-guessed", lang) if derivation.stem.guessed else "",
        "register": "" if is_standard else label(derivation.register, lang),
        "full-form": shown.full_form,
        "plain-verb": ", ".join(derivation.stem.plain.split()),
    }
    said = [(label(name, lang), value) for name, value in values.items() if value]
    after_form = bool(shown.form_name)
    return [*said[:after_form], *frame_facts(shown), *said[after_form:]]


def step_table(shown: Description) -> list[list[str]]:
    """A row of headings, and a row for each step of the derivation."""
    headings = [label(name, shown.lang) for name in STEP_COLUMNS]
    return [headings, *(_step_cells(step, shown.lang) for step in shown.steps)]


def _step_cells(step: Step, lang: str) -> list[str]:
    """Only one step decides the accent, so that is said with its sounds."""
    accent = step.accent and f"{label('accent', lang)}: {step.accent}"
    cells = vars(step) | {"sound": " — ".join(filter(None, [step.sound, accent]))}
    return [cells[name] for name in STEP_COLUMNS]
