"""Each set here has rows that kiyose gets right, and rows whose labels are made wrong."""

import pytest

import kiyose
from kiyose.evaluation.sets import read_set

SETS = {
    "predicates": (
        "text|gold|segmentation\n書かない|書く:NEG|kak-ana-i\n書いた|読む:*|*\n書きた|*:*|*\n食べた|*:PST|x",
        {"first": 25, "listed": 25, "guessed": 0, "accused": 25},
    ),
    "mistakes": (
        "text|kind|correction\n書きた|a|書いた\n読みて|a|飲んで\n書いた|a|*",
        {"rejected": 200 / 3, "corrected": 50, "corrected-first": 50},
    ),
    "generation": (
        "lemma|tags|form\n書く|NEG PST|書かなかった\n書く|NO-SUCH-TAG|書く",
        {"generated": 50, "forms": 0.5},
    ),
    "common-words": (
        "text|headword|reading|meaning\n書いた|書く|かいた|write\n書いた|書く|かいた|swim",
        {"commonest-first": 50},
    ),
    "accents": (
        "text|reading|fall\n書く|かく|1\n高く|たかく|2\n好き|すき|0\n行かへん|いかへん|2",
        {"accent-first": 50, "accent-listed": 75, "no-accent": 25},
    ),
    "texts": (
        "text|look-at|right\n本\\u3002犬。|sentences|2\n猫|reading|ねこ\n猫|word|犬\n見た|lemma|見る",
        {"right": 75},
    ),
    "readings": (
        "text\n私(わたくし)は本(ほん)を読(よ)む。\n猫(いぬ)だ。",
        {"misread": 25, "wholly-read": 50},
    ),
    "checking": (
        "text|span|corrected|kind\n本を読みて、寝ました。|2-5|本を読んで、寝ました。|form-te\n"
        "本を読んだ。|0-1|絵を見た。|word\n本を読んだ。|-|-|correct\n本を読みて、寝ました。|-|-|correct",
        {"found": 50, "mended": 50, "alarms": 50, "found:form": 100, "found:word": 0},
    ),
    "entries": (
        "text|words|english\n猫だ。|0-1:1467640:1:w 1-2:1:0:-|\n猫だ。|0-1:1467640:3:w 0-2:1:0:x|",
        {"entries": 100, "idioms": 0, "senses": 50, "later-senses": 0},
    ),
    "meanings": (
        "text|reading|words\n猫と犬。|ねこといぬ。|猫=猫=dog/Cat;犬=cat",
        {"meanings": 50},
    ),
    "annotated": (
        "phrases|words\n弟(おとうと)が>2 本(ほん)を 読(よ)んだ。|\n"
        "弟(あに)が 本(ほん)を 読(よ)んだ。|",
        {"misread": 100 / 6, "heads": 75, "alarms": 0},
    ),
}


@pytest.fixture
def table(write):
    return lambda text: write("set.tsv", text.replace("|", "\t"))


@pytest.mark.parametrize("kind", SETS)
def test_a_set_is_told_by_its_header_and_scored(table, kind):
    text, wanted = SETS[kind]
    labelled = read_set(table(text))
    figures = labelled.score(kiyose.Parser())
    assert labelled.kind.name == kind
    assert {name: figures[name] for name in wanted} == pytest.approx(wanted)
    assert figures.misses


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("# note\nword|label\n本|名詞", "set.tsv:2: .* header of no known set"),
        ("text|gold\n", "set.tsv: the set has a header and no rows"),
        ("text|gold\n書く|書く:\n\n書いた", "set.tsv:4: the column `gold` is empty"),
        ("text|gold\n書く|書く", "set.tsv:2: the label `書く`"),
        ("text|span|right\n本だ|1-9|本", "set.tsv:2: the label `1-9`"),
        ("text|look-at|right\n本|lema|本", "set.tsv:2: .*lemma"),
        ("text|words|english\n本|0-1:12|", "set.tsv:2: the label `0-1:12`"),
        ("text|reading|words\n本|ほん|猫=cat", "set.tsv:2: the label `猫=cat`"),
        ("phrases|words\n本を>2 読む|", "set.tsv:2: the label `本を>2`"),
    ],
)
def test_a_faulty_set_is_named_with_its_line(table, text, cause):
    with pytest.raises(kiyose.FileError, match=cause):
        read_set(table(text)).score(kiyose.Parser())


def test_the_command_takes_tables_and_corpora_together_and_from_a_pipe(cli, table, write):
    corpus = write("one.knp", "* -1D\n本 ほん 本 名詞 6 普通名詞 1 * 0 * 0\nEOS\n")
    readings, piped = table(SETS["readings"][0]), "lemma\ttags\tform\n書く\tPST\t書いた\n"
    done = cli("evaluate", readings, corpus, "/dev/stdin", "--examples", "1", stdin=piped)
    of_readings, of_corpus, of_pipe = done.stdout.split("\n\n")
    assert of_readings.splitlines()[1].split()[:4] == ["misread", "25.00", "of", "4"]
    assert of_readings.endswith("猫だ。  wanted: 猫 いぬ  found: ねこ")
    assert of_corpus.startswith("one.knp: 1 words") and "\nphrases: " in of_corpus
    assert of_pipe.startswith("stdin: generation")
