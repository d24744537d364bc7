"""An English verb phrase, and the forms that it can take.

Japanese leaves the subject out, so a phrase has none, and agrees with "he" or "she". A form that
cannot hold all that the phrase says is None: "not eat" has no participle, so "has not eaten" is
never made of it by mistake.

>>> eat = VerbPhrase("eat")
>>> eat.negated().in_past().said(), eat.negated().infinitive(), eat.in_past().question()
('did not eat', 'not to eat', 'did … eat?')
"""

from __future__ import annotations

from typing import NamedTuple

from kiyose.lexicon.english import Forms, forms_of, modals

SOMEONE = "…"
"""Stands for the subject where English cannot do without one."""
SPEAKER = "I"
"""The subject of what one can say only of oneself: "want to eat". It is shown only as "you"."""
DUMMY_SUBJECTS = ("it", "there")

_NO_FORMS = Forms("", "", "", "")


def spaced(*words: str) -> str:
    return " ".join(filter(None, words))


class VerbPhrase(NamedTuple):
    """A `verb` in its base form and the `rest`. With no verb, the rest is fixed text: "let's go".

    `kinds` are those of lexicon/templates.py. `resulting` is the state that the act leaves, if
    English has a word for it, and `after_passive` what follows the participle, if it has a passive.
    """

    verb: str
    rest: str = ""
    kinds: frozenset[str] = frozenset()
    subject: str = ""
    adverb: str = ""
    is_negative: bool = False
    is_past: bool = False
    resulting: str = ""
    after_passive: str | None = None

    @property
    def _forms(self) -> Forms:
        return forms_of(self.verb) or _NO_FORMS

    @property
    def is_plain(self) -> bool:
        """Whether it is affirmative, has no tense, and can be put inside another phrase."""
        return not (self.is_negative or self.is_past) and self._can_be_embedded

    @property
    def _can_be_embedded(self) -> bool:
        return bool(self.verb) and self.subject not in DUMMY_SUBJECTS

    def negated(self) -> VerbPhrase | None:
        """A second negative, or one outside an adverb ("not probably"), would be misread."""
        can_be = self.verb and not (self.is_negative or self.adverb)
        return self._replace(is_negative=True) if can_be else None

    def in_past(self) -> VerbPhrase | None:
        return self._replace(is_past=True) if self.verb and not self.is_past else None

    def _without_modal(self) -> VerbPhrase | None:
        """ "can eat" as "be able to eat"."""
        modal = modals().get(self.verb)
        if modal is None:
            return self
        paraphrase = modal.negative_paraphrase if self.is_negative else modal.paraphrase
        verb, _, rest = paraphrase.partition(" ")
        return self._replace(verb=verb, rest=spaced(rest, self.rest)) if verb else None

    def _auxiliary(self, person: str) -> str:
        """The word that "not" follows, and that comes first in a question; or nothing for "do"."""
        if self.verb == "be":
            present, past = {SPEAKER: ("am", "was"), "you": ("are", "were")}.get(
                person, ("is", "was")
            )
            return past if self.is_past else present
        return self._inflected(self.verb, person) if "perfect" in self.kinds else ""

    def _inflected(self, verb: str, person: str) -> str:
        forms = forms_of(verb) or _NO_FORMS
        if self.is_past:
            return forms.past
        return verb if person in (SPEAKER, "you") else forms.present

    def _finite(self, person: str, is_question: bool = False) -> tuple[str, str] | None:
        """The auxiliary with any "not", and all that follows it."""
        if modal := modals().get(self.verb):
            present, past = (
                (modal.negative, modal.past_negative)
                if self.is_negative
                else (self.verb, modal.past)
            )
            if auxiliary := past if self.is_past else present:
                return auxiliary, self.rest
            paraphrased = self._without_modal()
            return paraphrased._finite(person, is_question) if paraphrased else None
        negation = "not" * self.is_negative
        if auxiliary := self._auxiliary(person):
            return spaced(auxiliary, negation), self.rest
        if self.is_negative or is_question:
            return spaced(self._inflected("do", person), negation), spaced(self.verb, self.rest)
        return "", spaced(self._inflected(self.verb, person), self.rest)

    def _statement(self, subject: str, person: str) -> str | None:
        parts = self._finite(person) if self.verb else None
        if parts is None:
            return None
        auxiliary, rest = parts
        if self.is_negative:
            return spaced(subject, self.adverb, auxiliary, rest)
        return spaced(subject, auxiliary, self.adverb, rest)

    def said(self) -> str | None:
        """did not eat."""
        if not self.verb:
            return self.rest
        return self._statement("" if self.subject == SPEAKER else self.subject, self.subject)

    def clause(self) -> str | None:
        """… did not eat."""
        return self._statement(self.subject if self.subject in DUMMY_SUBJECTS else SOMEONE, "")

    def question(self) -> str | None:
        """did … not eat?"""
        subject = "you" if self.subject == SPEAKER else self.subject or SOMEONE
        parts = self._finite(subject, is_question=True) if self.verb else None
        if parts is None:
            return None
        auxiliary = parts[0].removesuffix("not").strip()
        return spaced(auxiliary, subject, self.adverb, "not" * self.is_negative, parts[1]) + "?"

    def _untensed(self, form: str) -> tuple[str, str] | None:
        """Any "not", and the phrase as a `base` or a `gerund`. A past is put as a perfect."""
        plain = self._without_modal() if self._can_be_embedded else None
        if plain is None:
            return None
        words = [plain.verb if form == "base" else plain._forms.gerund]
        if plain.is_past and "perfect" not in plain.kinds:
            words = ["have" if form == "base" else "having", plain._forms.participle]
        if plain.is_negative and plain.adverb:
            return None
        return "not" * plain.is_negative, spaced(plain.adverb, *words, plain.rest)

    def bare(self) -> str | None:
        """not have eaten, as it follows "might"."""
        parts = self._untensed("base")
        return parts and spaced(*parts)

    def base(self) -> str | None:
        """eat."""
        return self.bare() if self.is_plain else None

    def infinitive(self) -> str | None:
        """not to have eaten."""
        parts = self._untensed("base")
        return parts and spaced(parts[0], "to", parts[1])

    def gerund(self) -> str | None:
        """not having eaten."""
        parts = self._untensed("gerund")
        return parts and spaced(*parts)

    def participle(self) -> str | None:
        """eaten."""
        plain = self._without_modal() if self.is_plain and "perfect" not in self.kinds else None
        return plain and spaced(plain.adverb, plain._forms.participle, plain.rest)

    def experienced(self) -> str | None:
        """The participle of an experience, in which one who went has "been"."""
        if self.verb == "go" and self.is_plain and not self.adverb:
            return spaced("been", self.rest)
        return self.participle()

    def complement(self) -> str | None:
        """The "expensive" of "be expensive", and the "able to swim" of "can swim"."""
        plain = self._without_modal() if self.is_plain and not self.adverb else None
        return plain.rest if plain and not self.kinds.isdisjoint(["be", "can"]) else None

    def passive(self) -> str | None:
        """The "waited for" of "be waited for"."""
        if self.after_passive is None or not self.is_plain:
            return None
        return spaced(self._forms.participle, self.after_passive)

    def result(self) -> VerbPhrase | None:
        """ "be dead", of "die"."""
        verb, _, rest = self.resulting.partition(" ")
        kinds = frozenset(["state", *{verb} & {"be"}])
        return VerbPhrase(verb, rest, kinds) if verb and self.is_plain else None
