"""Saying what is wrong as a textbook would, from the mistake and its correction side by side.

Whatever a message says is right is read off the correction, so it cannot disagree with it.
"""

from __future__ import annotations

from collections.abc import Sequence

from kiyose.clause.derivation import Derivation
from kiyose.clause.diagnosis.mistakes import Mistake
from kiyose.clause.generation.chains import spell
from kiyose.clause.generation.steps import word_so_far
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.shapes import Shape
from kiyose.lexicon import Entry, Stem, Suffix
from kiyose.messages import Message, has_message, message
from kiyose.script import kana

_LEADS_ON = frozenset(["ku", "dewa", "de", "ni", "link", "honorific-ni", "attributive"])
"""Endings that are read together with what follows them: くない, じゃない, になる."""
_OWNERS = {"verb": "verbs", "adjective": "i-adjectives", "quality": "i-adjectives"}
_OWNERS |= dict.fromkeys(["nominal", "na", "noun"], "nouns")


def _cut(derivation: Derivation, index: int) -> int:
    """Where a morpheme starts in the text. A kana that two share goes to the first."""
    shapes, spelling = derivation.shapes, derivation.spelling
    count = sum(len(shape.written) for shape in shapes[:index])
    whole, length = spelling.whole_kana(count)
    entry = shapes[index].entry if index < len(shapes) else None
    is_linked = isinstance(entry, Suffix) and len(entry.sounds[0]) > 1
    has_linking_vowel = is_linked and shapes[index].written[:1] in tuple(kana.VOWELS)
    if has_linking_vowel:
        return len(spelling.whole_kana(count + 1)[0])
    return len(whole) if length == count else len(whole) + 1


def _piece_end(shapes: Sequence[Shape], start: int) -> int:
    """The index after the morphemes that a learner takes for one ending, from `start` on."""
    for index in range(start, len(shapes)):
        entry = shapes[index].entry
        goes_on = entry.word_class.category in ("Verb", "QVerb")
        if not goes_on and entry.word_class.name not in _LEADS_ON and entry.name != "か":  # type: ignore[union-attr]
            return index + 1
    return len(shapes)


def _form_name(suffix: Entry) -> Message:
    key = f"mistakes.form-{'.'.join(suffix.tags)}"
    return message(key if has_message(key) else "mistakes.form")


class Wording:
    """The message for the first fault of a mistake."""

    def __init__(self, grammar: ClauseGrammar, mistake: Mistake, meant: Derivation) -> None:
        self._grammar, self._typed, self._meant = grammar, mistake.derivation, meant
        self._shapes = mistake.derivation.shapes
        self._index, self._fault = mistake.faults[0]
        self._reason = self._fault.reason(*self._shapes[self._index - 1 : self._index + 1])
        if self._shapes[self._index - 1].entry.word_class.name == "desu":
            self._index -= 1  # In 高いでした the wrong piece is でした, and not its た.
        self._suffix = self._shapes[self._index].entry
        stems = [n for n in range(self._index) if self._shapes[n].entry.word_class.category]
        self._base_at = stems[-1] if stems else self._typed.stem_at
        self._base = self._shapes[self._base_at].entry

    def message(self) -> Message:
        return message("mistakes.with-reason", plainly=self._plainly(), reason=self._reason)

    def _plainly(self) -> Message:
        name = self._fault.name
        if name == "wrong-prefix":
            right, wrong = self._meant.text[0], self._typed.spelling.text[0]
            return message(
                "mistakes.prefix", word=self._typed.stem.spelling, right=right, wrong=wrong
            )
        if name == "special-verb":
            word, right = self._typed.lemma, self._meant.lemma
            if self._meant.stem is self._typed.stem:
                return message("mistakes.no-special-verb", word=word)
            return message("mistakes.special-verb", word=word, right=right)
        if name == "stray-prefix":
            return message("mistakes.stray-prefix")
        if self._fault.misplaced or self._fault.advice == "order":
            return self._wrong_join()
        return self._wrong_shape()

    def _word(self) -> str:
        """The dictionary form of what the faulty suffix was put on."""
        if isinstance(self._base, Stem) and self._base.category not in ("Verb", "QVerb"):
            return self._base.spelling
        first = self._typed.stem_at
        return spell(word_so_far(self._grammar, self._shapes[first : self._base_at + 1]))

    def _subject(self, kind: Message | None = None) -> Message:
        classes, base = self._grammar.lexicon.classes, self._base
        if isinstance(base, Stem):
            return message("mistakes.is", word=self._word(), kind=kind or base.word_class.textbook)
        like = classes["adjective"] if "adjective" in base.kinds else base.word_class
        return message("mistakes.behaves", word=self._word(), kind=kind or like.textbook)

    def _right_form(self) -> tuple[Message, str]:
        """The name of the form that the correction makes of the base, and that form."""
        shapes = self._meant.shapes
        at = self._base_at - self._typed.stem_at + self._meant.stem_at + 1
        is_same_word = at < len(shapes) and shapes[at - 1].entry.form == self._base.form
        if not is_same_word:  # ない for あらない.
            return _form_name(self._suffix), self._meant.text
        end = at + 1
        if shapes[at].entry.word_class.name in _LEADS_ON | {"infinitive"}:
            return message("mistakes.form"), self._meant.text
        word = word_so_far(self._grammar, shapes[self._meant.stem_at : end])
        return _form_name(shapes[at].entry), spell(word)

    def _wrong_shape(self) -> Message:
        word, (form, right) = self._word(), self._right_form()
        if self._fault.exception or self._fault.advice == "irregular":
            return message("mistakes.irregular", word=word, form=form, right=right)
        if self._base.word_class.name not in ("consonant", "vowel"):
            return message("mistakes.its-form", word=word, form=form, right=right)
        subject = self._subject()
        if "consonant" in self._base.kinds and isinstance(self._base, Stem):
            looks_like_ru_verb = self._base.sounds.endswith(("ir", "er"))
            key = "mistakes.despite" if looks_like_ru_verb else "mistakes.ends-in"
            subject = message(key, subject=subject, letter=word[-1])
        return message("mistakes.so-its-form", subject=subject, form=form, right=right)

    def _text(self, derivation: Derivation, start: int, end: int) -> str:
        return derivation.spelling.text[_cut(derivation, start) : _cut(derivation, end)]

    def _wrong_join(self) -> Message:
        index, shapes = self._index, self._shapes
        piece = self._text(self._typed, index, _piece_end(shapes, index))
        kept = (
            n
            for n, shape in enumerate(self._meant.shapes)
            if shape.entry.form == self._suffix.form and n > self._meant.stem_at
        )
        at = next(kept, None)
        is_same_base = at is not None and self._is_on_the_base(at)
        if at is not None and is_same_base and piece in self._meant.text:
            return self._wrong_form(piece, at)
        if (
            self._base.word_class.name == "masu"
            or self._fault.name == "outranked"
            and self._is_voice()
        ):
            before = self._text(self._typed, self._base_at, index) or self._word()
            return message("mistakes.order", piece=piece, before=before)
        if at is not None and is_same_base:
            form, right = self._right_form()
            return message("mistakes.its-form", word=self._word(), form=form, right=right)
        return self._wrong_class(piece)

    def _is_voice(self) -> bool:
        return not {"CAUS", "PASS", "POT"}.isdisjoint(self._suffix.tags)

    def _is_on_the_base(self, at: int) -> bool:
        """Whether, in the correction, only endings stand between the base and the suffix."""
        hosts = (shape.entry for shape in reversed(self._meant.shapes[:at]))
        base = next((host for host in hosts if host.word_class.category), None)
        is_same = base is not None and base.form == self._base.form
        return is_same or self._meant.shapes[at - 1].entry.word_class.name == "naide"

    def _wrong_form(self, piece: str, at: int) -> Message:
        """The suffix is right, and the form before it is wrong."""
        right = self._meant.text[: self._meant.text.rindex(piece)]
        wrong = self._typed.spelling.text[: _cut(self._typed, self._index)]
        given, wanted = self._shapes[self._index - 1].entry, self._meant.shapes[at - 1]
        if "COP" in given.tags and wrong.startswith(right):
            return message("mistakes.needless", piece=wrong[len(right) :], following=piece)
        wanted_name = self._name_of_host(wanted)
        if (
            wanted_name is None
            or given.word_class.category
            or wanted_name == given.word_class.textbook
        ):
            return message("mistakes.needs-piece", piece=piece, right=right, wrong=wrong)
        names = {"wanted": wanted_name, "given": given.word_class.textbook}
        return message("mistakes.needs-form", piece=piece, right=right, **names)

    def _name_of_host(self, host: Shape) -> Message | None:
        word_class = host.entry.word_class
        if not word_class.category:
            return word_class.textbook
        if word_class.category != "Verb":
            return message(f"mistakes.stem-{word_class.category.replace('Noun', 'QNoun')[-5:]}")
        assert isinstance(self._suffix, Suffix)
        key = f"mistakes.stem-{self._suffix.sounds[0].strip('()')}"
        is_plain_link = "t-suffix" not in self._suffix.marks and len(self._suffix.sounds[0]) > 1
        return message(key) if is_plain_link and has_message(key) else None

    def _wrong_class(self, piece: str) -> Message:
        """The suffix belongs to another class of word."""
        base, suffix = self._base, self._suffix
        assert isinstance(suffix, Suffix)
        subject = self._subject(message("mistakes.a-verb") if "verb" in base.kinds else None)
        if "na" in base.kinds and self._word().endswith("い"):
            subject = message("mistakes.despite", subject=subject, letter="い")
        sentence = message("mistakes.takes-no", subject=subject, piece=piece)
        pieces = self._shapes[self._index : _piece_end(self._shapes, self._index)]
        tags = {tag for shape in pieces for tag in shape.entry.tags}
        if "adjective" in base.kinds and "NEG" in tags:
            return message("mistakes.own-negative", sentence=sentence)
        if "adjective" in base.kinds and {"POL", "PST"} <= tags:
            return message("mistakes.own-past", sentence=sentence)
        if "verb" in base.kinds and "POL" in tags:
            return message("mistakes.own-polite", sentence=sentence)
        owners = {_OWNERS[kind] for kind in suffix.after if kind in _OWNERS}
        if len(owners) != 1 or not suffix.after.isdisjoint(base.kinds):
            return sentence
        return message(
            "mistakes.only-for", sentence=sentence, kind=message(f"mistakes.{owners.pop()}")
        )
