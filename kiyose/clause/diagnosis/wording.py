"""Saying what is wrong as a textbook would, from the mistake and its correction side by side.

Whatever a message says is right is read off the correction, so it cannot disagree with it.
"""

from __future__ import annotations

from collections.abc import Sequence

from kiyose.clause.derivation import Derivation
from kiyose.clause.diagnosis.mistakes import Mistake
from kiyose.clause.diagnosis.repairs import repeats_negative, repeats_suru
from kiyose.clause.generation.chains import spell
from kiyose.clause.generation.steps import word_so_far
from kiyose.clause.grammar import ClauseGrammar
from kiyose.clause.shapes import Shape
from kiyose.lexicon import Entry, Stem, Suffix
from kiyose.messages import Message, has_message, message
from kiyose.script import kana

_LEADS_ON = frozenset(["ku", "dewa", "de", "ni", "link", "honorific-ni", "attributive", "question"])
"""Endings that are read together with what follows them: くない, じゃない, かもしれない."""
_OWNERS = {
    "verb": "verbs",
    **dict.fromkeys(["adjective", "quality"], "i-adjectives"),
    **dict.fromkeys(["nominal", "na", "noun"], "nouns"),
}
_CAN = frozenset(["POT", "PASS"])
_VOICE = frozenset(["CAUS", "PASS", "POT"])


def _cut(derivation: Derivation, index: int) -> int:
    """Where a morpheme starts in the text. As in a textbook, a linking vowel stays behind."""
    shapes, spelling = derivation.shapes, derivation.spelling
    count = sum(len(shape.written) for shape in shapes[:index])
    for shape in shapes[index : index + 1]:
        if len(shape.entry.sounds[0]) > 1 and shape.written.startswith(tuple(kana.VOWELS)):
            return len(spelling.whole_kana(count + 1)[0])
    whole, length = spelling.whole_kana(count)
    return len(whole) if length == count else len(whole) + 1


def _piece_end(shapes: Sequence[Shape], start: int) -> int:
    """The index after the morphemes that a learner takes for one ending, from `start` on."""
    for index in range(start, len(shapes)):
        word_class = shapes[index].entry.word_class
        if word_class.category not in ("Verb", "QVerb") and word_class.name not in _LEADS_ON:
            return index + 1
    return len(shapes)


def _leads_on(suffix: Entry) -> bool:
    return suffix.word_class.name in {*_LEADS_ON, "infinitive"} or suffix.tags in ((), ("LNK",))


def _form_name(suffix: Entry) -> Message:
    key = f"mistakes.form-{'.'.join(suffix.tags)}"
    return message(key if has_message(key) else "mistakes.form")


class Wording:
    """The message for the first fault of a mistake.

    The `suffix` is the one at fault, and the `base` is the stem that the learner built it on.
    """

    def __init__(self, grammar: ClauseGrammar, mistake: Mistake, meant: Derivation) -> None:
        self._grammar, self._typed, self._meant = grammar, mistake.derivation, meant
        self._shapes = mistake.derivation.shapes
        self._index, self._fault = mistake.faults[0]
        left, right = self._shapes[self._index - 1 : self._index + 1]
        self._reason = self._fault.reason(left, right)
        self._is_tensed_desu = "desu" in left.entry.kinds and self._fault.name == "outranked"
        if self._is_tensed_desu:  # In 高いでした the wrong piece is でした, and not its た.
            self._index -= 1
            self._reason = message("faults.only-polite", left=left.entry.form)
        self._suffix = self._shapes[self._index].entry
        stems = [n for n in range(self._index) if self._shapes[n].entry.word_class.category]
        self._base_at = stems[-1] if stems else self._typed.stem_at
        self._base = self._shapes[self._base_at].entry

    def message(self) -> Message:
        return message("mistakes.with-reason", plainly=self._plainly(), reason=self._reason)

    def _plainly(self) -> Message:
        name, typed, meant = self._fault.name, self._typed, self._meant
        if name == "wrong-prefix":
            prefixes = {"right": meant.text[0], "wrong": typed.spelling.text[0]}
            return message("mistakes.prefix", word=typed.stem.spelling, **prefixes)
        if name == "special-verb" and meant.stem is typed.stem:
            return message("mistakes.no-special-verb", word=typed.lemma)
        if name == "special-verb":
            return message("mistakes.special-verb", word=typed.lemma, right=meant.lemma)
        if name == "stray-prefix":
            return message("mistakes.stray-prefix")
        if repeated := self._repetition():
            return repeated
        if self._fault.misplaced or self._fault.advice == "order":
            return self._wrong_join()
        return self._wrong_shape()

    def _repetition(self) -> Message | None:
        """The message for a suffix that says what has been said."""
        shapes, index = self._shapes, self._index
        piece = self._text(index, _piece_end(shapes, index))
        is_potential = "POT" in self._suffix.tags and not _CAN.isdisjoint(self._base.tags)
        if self._fault.name == "potential-twice" or is_potential:
            return message("mistakes.potential-twice", word=self._word(), piece=piece)
        if repeats_suru(shapes, index):
            return message("mistakes.suru-twice", piece=piece, before=self._text(index - 2, index))
        if repeats_negative(shapes, index):
            before = self._text(0, index)
            return message("mistakes.negative-twice", before=before, right=self._meant.text)
        return None

    def _word(self) -> str:
        """The dictionary form of the base."""
        if isinstance(self._base, Stem) and self._base.category not in ("Verb", "QVerb"):
            return self._base.spelling
        shapes = self._shapes[self._typed.stem_at : self._base_at + 1]
        return spell(word_so_far(self._grammar, shapes))

    def _subject(self, kind: Message | None = None) -> Message:
        """What the base is: "高い is an い-adjective"."""
        base, word = self._base, self._word()
        if not isinstance(base, Stem):
            like = "adjective" if "adjective" in base.kinds else base.word_class.name
            kind = kind or self._grammar.lexicon.classes[like].textbook
            return message("mistakes.behaves", word=word, kind=kind)
        looks_like_ru_verb = "consonant" in base.kinds and base.sounds.endswith(("ir", "er"))
        looks_like_i_adjective = "na" in base.kinds and word.endswith("い")
        if kind is None and (looks_like_ru_verb or looks_like_i_adjective):
            key = "mistakes.is-despite"
        elif kind is None and "consonant" in base.kinds:
            key = "mistakes.is-ending-in"
        else:
            return message("mistakes.is", word=word, kind=kind or base.word_class.textbook)
        return message(key, word=word, kind=base.word_class.textbook, letter=word[-1])

    def _right_form(self) -> dict[str, str]:
        """The `form` that the correction makes of the base, by name, and the `right` word."""
        shapes, stem_at = self._meant.shapes, self._meant.stem_at
        at = self._base_at - self._typed.stem_at + stem_at + 1
        if self._meant.stem.tags:  # ない stands for ある and its negative.
            return {"form": _form_name(self._suffix), "right": self._meant.stem.spelling}
        is_same_word = at < len(shapes) and shapes[at - 1].entry.form == self._base.form
        if not is_same_word or _leads_on(shapes[at].entry):
            return {"form": message("mistakes.form"), "right": self._meant.text}
        word = word_so_far(self._grammar, shapes[stem_at : at + 1])
        return {"form": _form_name(shapes[at].entry), "right": spell(word)}

    def _wrong_shape(self) -> Message:
        is_irregular = self._fault.exception or "ii" in self._base.kinds
        if is_irregular:
            return message("mistakes.irregular", word=self._word(), **self._right_form())
        if self._base.word_class.name in ("consonant", "vowel"):
            return message("mistakes.so-its-form", subject=self._subject(), **self._right_form())
        return message("mistakes.its-form", word=self._word(), **self._right_form())

    def _text(self, start: int, end: int) -> str:
        typed = self._typed
        return typed.spelling.text[_cut(typed, start) : _cut(typed, end)]

    def _kept_at(self) -> int | None:
        """Where the correction has the same suffix on the same base, if it does."""
        shapes, name = self._meant.shapes, self._suffix.form.strip("-")
        base = None
        for index, shape in enumerate(shapes):
            if base and index > self._meant.stem_at and shape.entry.form.strip("-") == name:
                is_negative_gerund = shapes[index - 1].entry.word_class.name == "naide"
                if base.form == self._base.form or is_negative_gerund:
                    return index
            base = shape.entry if shape.entry.word_class.category else base
        return None

    def _wrong_join(self) -> Message:
        piece = self._text(self._index, _piece_end(self._shapes, self._index))
        at = None if self._is_tensed_desu else self._kept_at()
        if at is not None and "ii" in self._base.kinds:
            return self._wrong_shape()
        if at is not None and piece in self._meant.text[1:]:
            return self._wrong_form(piece, at)
        if self._base.word_class.name == "masu":
            return self._after_masu(piece)
        if self._fault.name == "outranked" and not _VOICE.isdisjoint(self._suffix.tags):
            return message("mistakes.order", piece=piece, before=self._word())
        return self._wrong_class(piece) if at is None else self._wrong_shape()

    def _after_masu(self, piece: str) -> Message:
        meant, tags = self._meant, self._suffix.tags
        has_own_ending = self._shapes[self._index - 1].entry.tags not in (("POL",), ("NPST",))
        if not has_own_ending and meant.tags[-len(tags) - 1 :] == ["POL", *tags]:
            return self._wrong_shape()  # ます has an ending for this: ません.
        if self._suffix.category in ("Aux", "Prt") and piece in meant.text[1:]:
            right = meant.text[: meant.text.index(piece, 1)]
            return message("mistakes.needs-plain", piece=piece, right=right)
        if has_own_ending:
            return message("mistakes.not-after", piece=piece, before=self._text(0, self._index))
        return message("mistakes.order", piece=piece, before=self._word())

    def _wrong_form(self, piece: str, at: int) -> Message:
        """The suffix is right, and the form before it is wrong."""
        right = self._meant.text[: self._meant.text.rindex(piece)]
        wrong = self._text(0, self._index)
        given = self._shapes[self._index - 1].entry
        if "COP" in given.tags and wrong.startswith(right):
            return message("mistakes.needless", piece=wrong[len(right) :], following=piece)
        wanted = self._name_of_host(self._meant.shapes[at - 1])
        given_name = given.word_class.textbook
        if wanted is None or given.word_class.category or wanted == given_name:
            return message("mistakes.needs-piece", piece=piece, right=right, wrong=wrong)
        names = {"wanted": wanted, "given": given_name}
        return message("mistakes.needs-form", piece=piece, right=right, **names)

    def _name_of_host(self, host: Shape) -> Message | None:
        word_class, suffix = host.entry.word_class, self._suffix
        if not word_class.category:
            return word_class.textbook
        if word_class.category != "Verb":
            is_adjective = word_class.category == "QVerb"
            return message("mistakes.stem-QVerb" if is_adjective else "mistakes.stem-QNoun")
        key = f"mistakes.stem-{suffix.sounds[0].strip('()')}"
        is_linked = isinstance(suffix, Suffix) and len(suffix.sounds[0]) > 1
        has_onbin = isinstance(suffix, Suffix) and "t-suffix" in suffix.marks
        return message(key) if is_linked and not has_onbin and has_message(key) else None

    def _wrong_class(self, piece: str) -> Message:
        """The suffix belongs to another class of word."""
        base, suffix = self._base, self._suffix
        assert isinstance(suffix, Suffix)
        could_follow_base = not suffix.after.isdisjoint(base.kinds)
        if could_follow_base or ("desu" in base.kinds and not isinstance(base, Stem)):
            before = self._text(0, self._index)
            return message("mistakes.not-after", piece=piece, before=before)
        subject = self._subject(message("mistakes.a-verb") if "verb" in base.kinds else None)
        sentence = message("mistakes.takes-no", subject=subject, piece=piece)
        pieces = self._shapes[self._index : _piece_end(self._shapes, self._index)]
        tags = {tag for shape in pieces for tag in shape.entry.tags}
        if "adjective" in base.kinds and "NEG" in tags:
            return message("mistakes.own-negative", sentence=sentence)
        if "adjective" in base.kinds and "desu" in suffix.kinds and "PST" in tags:
            return message("mistakes.own-past", sentence=sentence)
        if "verb" in base.kinds and "POL" in tags:
            return message("mistakes.own-polite", sentence=sentence)
        owners = {_OWNERS[kind] for kind in suffix.after if kind in _OWNERS}
        if len(owners) != 1:
            return sentence
        kind = message(f"mistakes.{owners.pop()}")
        return message("mistakes.only-for", sentence=sentence, kind=kind)
