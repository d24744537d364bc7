"""Analysed text in our own formats and in other analysers'."""

from __future__ import annotations

import functools
import re
from collections.abc import Iterator, Sequence

from kiyose.files import shipped
from kiyose.render.style import printable
from kiyose.script import kana
from kiyose.sentence.results import Firing, Sentence, Token
from kiyose.tables import read_table

_JUMAN_ESCAPES = str.maketrans(
    {" ": "\\␣", "\t": "\\t"} | dict.fromkeys("\0\n\r\v\f\x1c\x1d\x1e\x85\u2028\u2029", "\\␣")
)
_UD_FEATURE = re.compile("[A-Z][A-Za-z]*")
_LONG_VOWEL = re.compile(
    "(?<=[オコソトノホモヨロヲゴゾドボポョ])[ウオ]|(?<=[ウクスツヌフムユルグズヅブプュ])ウ"
)


def _tokens(sentences: Sequence[Sentence]) -> Iterator[Token]:
    return (token for sentence in sentences for token in sentence.morphemes if token.surface)


def kind_of(token: Token) -> str:
    """The kind of morpheme that a token is drawn as."""
    if token.pos in ("ending", "copula") or (
        token.pos == "auxiliary" and not token.features.get("_last")
    ):
        return "grammatical"
    if token.pos.startswith(("suffix", "auxiliary", "ending")):
        return "derivational" if token.lemma.startswith("-") or not token.tags else "auxiliary"
    return (
        "prefix"
        if token.pos.startswith("prefix")
        else "particle"
        if token.pos.startswith(("particle", "symbol"))
        else "stem"
    )


def _notes(token: Token) -> str:
    said = [
        ".".join(token.tags),
        *(token.features.get(name, "") for name in ("type", "form", "expression")),
    ]
    return " ".join(
        filter(None, [*said, token.features.get("gloss", ""), "?" * ("unknown" in token.features)])
    )


def as_text(sentences: Sequence[Sentence]) -> str:
    """A line for each morpheme. The first of a phrase is marked, and names the phrase's predicate."""
    from kiyose.render.text import table

    blocks = []
    for sentence in sentences:
        rows = []
        for phrase in sentence.phrases:
            for number, token in enumerate(phrase.morphemes):
                predicate = (
                    f"⟨{phrase.predicate.segmentation}⟩" if not number and phrase.predicate else ""
                )
                cells = [token.surface[:40] or "∅", token.reading[:40], token.pos, token.lemma[:40]]
                rows.append(
                    [" " if number else "*", *cells, f"{_notes(token)} {predicate}".strip()]
                )
        blocks.append("\n".join([printable(sentence.text).rstrip(), *table(rows)]))
    return "\n\n".join(blocks)


def as_wakati(sentences: Sequence[Sentence]) -> str:
    return " ".join([token.surface for token in _tokens(sentences) if not token.surface.isspace()])


@functools.cache
def _juman_numbers() -> dict[tuple[str, str, str], int]:
    numbers = {}
    for row in read_table(shipped("cfg", "juman-ids.tsv"), ["kind", "name", "number"]):
        numbers[row["kind"], row["name"], ""] = int(row["number"])
        numbers |= {
            (row["kind"], row["name"], member): n
            for n, member in enumerate(row["members"].split(), 1)
        }
    return numbers


@functools.lru_cache(maxsize=4096)
def _juman_labels(pos: str, conjugation: str, form: str) -> str:
    numbers = _juman_numbers()
    major, _, minor = "_".join(pos.split()).partition("/")
    if ("pos", major, "") not in numbers:  # A label from the user's own rules.
        major, minor = "未定義語", "その他"
    pairs = (
        ("pos", major, minor or "*"),
        ("type", conjugation or "*", form if conjugation and form else "*"),
    )
    return " ".join(
        f"{name} {numbers.get((kind, name, ''), 0)} {member} {numbers.get((kind, name, member), 0)}"
        for kind, name, member in pairs
    )


def as_juman(sentences: Sequence[Sentence]) -> str:
    """JUMAN's eleven fields. A space is written as Juman++ writes it."""
    lines = []
    for token in _tokens(sentences):
        fields = (token.surface, token.reading or token.surface, token.lemma or token.surface)
        words = " ".join(
            [field if field.isalpha() else field.translate(_JUMAN_ESCAPES) for field in fields]
        )
        labels = _juman_labels(
            token.pos, token.features.get("type", ""), token.features.get("form", "")
        )
        lines.append(f"{words} {labels}")
    return "\n".join([*lines, "EOS"])


def _csv_field(text: str) -> str:
    return '"' + text.replace('"', '""') + '"' if "," in text or '"' in text else text


def as_mecab(sentences: Sequence[Sentence]) -> str:
    """IPADIC's columns. As in MeCab, spaces and tabs between words are left out."""
    lines = []
    for token in _tokens(sentences):
        if token.surface.isspace() and token.surface != "　":
            continue
        reading = kana.katakana(token.reading)
        spoken = (
            {"ハ": "ワ", "ヘ": "エ"}.get(reading, reading)
            if token.pos.startswith("助詞")
            else reading
        )
        if not token.pos.startswith("動詞"):
            spoken = _LONG_VOWEL.sub("ー", spoken)
        pos = [*token.pos.split("/"), "", "", ""][:4]
        fields = [
            *pos,
            token.features.get("type"),
            token.features.get("form"),
            token.lemma,
            reading,
            spoken,
        ]
        lines.append(
            f"{printable(token.surface)}\t{','.join(_csv_field(printable(field or '*')) for field in fields)}"
        )
    return "\n".join([*lines, "EOS"])


def as_conllu(sentences: Sequence[Sentence], name: str) -> str:
    """One block for each sentence, with no heads. A feature whose name has a capital is Universal Dependencies'."""
    blocks = []
    for number, sentence in enumerate(sentences, 1):
        tokens, lines = list(_tokens([sentence])), list[str]()
        for token, after in zip(tokens, [*tokens[1:], None], strict=True):
            if surface := printable(token.surface).strip():
                features = "|".join(
                    f"{k}={v}"
                    for k, v in sorted(token.features.items())
                    if v and _UD_FEATURE.fullmatch(k)
                )
                xpos = "-".join(
                    filter(
                        None,
                        [
                            token.pos.replace("/", "-"),
                            token.features.get("type"),
                            token.features.get("form"),
                        ],
                    )
                )
                misc = "_" if after and after.surface.isspace() else "SpaceAfter=No"
                lemma = printable(token.lemma).strip() or surface
                lines.append(
                    "\t".join(
                        [
                            str(len(lines) + 1),
                            surface,
                            lemma,
                            token.features.get("upos", "X"),
                            xpos,
                            features or "_",
                            "_",
                            "_",
                            "_",
                            misc,
                        ]
                    )
                )
        if lines:
            blocks.append(
                "\n".join(
                    [
                        f"# sent_id = {name}-{number}",
                        f"# text = {printable(sentence.text).strip()}",
                        *lines,
                        "",
                    ]
                )
            )
    return "\n".join(blocks)


def firing_text(firing: Firing) -> str:
    before, after = (
        " ".join(f"{printable(t.surface) or '∅'}({t.pos})" for t in side)
        for side in (firing.before, firing.after)
    )
    name = (
        firing.file.removeprefix(str(shipped("cfg", ""))).lstrip("/\\")
        if firing.file.startswith(str(shipped("cfg", "")))
        else firing.file
    )
    span = f"{firing.before[0].start}-{firing.before[-1].end}"
    return f"{name}:{firing.line}: {firing.rule} at {span}: {before} -> {after}"


def sentence_html(sentence: Sentence) -> str:
    from kiyose.render.html import STYLE, escape

    def chip(token: Token) -> str:
        said = f"<small>{escape(token.pos)}</small><small>{escape(_notes(token))}</small>"
        return f'<span class="morpheme {kind_of(token)}"><b lang="ja">{escape(token.surface or "∅")}</b>{said}</span>'

    phrases = "".join(
        f'<span class="gloss" style="gap:2px;margin-right:.8em">{"".join(map(chip, p.morphemes))}</span>'
        for p in sentence.phrases
    )
    return f'{STYLE}<div class="kiyose"><div class="gloss">{phrases}</div></div>'
