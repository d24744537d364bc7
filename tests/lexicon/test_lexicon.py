import collections

import pytest

import kiyose
from kiyose.lexicon import Lexicon

WORDS = (
    "spelling\treading\tclass\tgloss\n"
    "蛸る\tたこる\tgodan\tblunder\n"
    "ぬるぽい\t\tadjective\tnullish\n"
)
SUFFIX = (
    "form\tafter\tgives\ttags\trank\tregister\ten\n"
    "-(i)yor-\tverb\tconsonant\tIPFV\t40>0\twestern\tbe doing\n"
)


def test_the_word_list_is_whole_and_has_no_onbin_stems():
    lexicon = Lexicon()
    records = list(lexicon.index.shipped_records())
    classes = collections.Counter(record[4] for record in records)
    assert min(classes[name] for name in ("consonant", "vowel", "na", "suru-noun")) > 5000
    assert [record[0] for record in records if record[2] == "書く"] == ["書k"]


def test_a_user_s_stems_parse_generate_and_analyse(write):
    parser = kiyose.Parser(lexicons=write("my.tsv", WORDS))
    for text in ("蛸った", "たこった", "takotta"):
        assert ("蛸る", "blunder", False) in [
            (a.headword, a.meaning, a.guessed) for a in parser.parse_all(text)
        ]
    assert parser.generate("ぬるぽい", "PST")[0].text == "ぬるぽかった"
    assert "蛸る" in [token.lemma for token in parser.analyze("また蛸った。")[0]]
    assert not any(a.meaning == "blunder" for a in kiyose.parse_all("蛸った"))


def test_a_user_s_suffix_takes_the_sound_rules(write):
    parser = kiyose.Parser(lexicons=[write("my.tsv", SUFFIX)])
    analysis = parser.parse("食べよった")
    assert (analysis.segmentation, analysis.tags, analysis.register) == (
        "tabe-yot-ta",
        ["IPFV", "PST"],
        "western",
    )
    assert parser.generate("書く", "IPFV")[0].text == "書きよる"
    assert ("IPFV",) in [token.tags for token in parser.analyze("手紙を書きよる。")[0]]


def test_a_user_s_noun_is_one_word_in_running_text(write):
    parser = kiyose.Parser(
        lexicons=write("my.csv", "spelling,reading,pos\n派生文法,はせいぶんぽう,noun\n")
    )
    assert parser.analyze("派生文法を学ぶ")[0].morphemes[0][:1] == ("派生文法",)
    assert kiyose.analyze("派生文法を学ぶ")[0].morphemes[0].surface == "派生"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932", "euc_jp"])
@pytest.mark.parametrize("delimiter", [",", "\t", ";"])
def test_a_lexicon_from_a_spreadsheet(write, encoding, delimiter):
    text = (
        '私の単語,,,\r\n\r\nSpelling,READING,Class,Gloss\r\n蛸る,タコル,五段,"blunder"\r\n,,,\r\n'
    )
    parser = kiyose.Parser(lexicons=write("my.csv", text.replace(",", delimiter), encoding))
    assert parser.parse("蛸った").meaning == "blunder"


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("蛸る\tたこる\tgodan\n", 1, "no header row"),
        ("spelling\treading\tclass\n蛸る\tたこる\tconsonnant\n", 2, "did you mean consonant"),
        ("spelling\tclass\n蛸る\tgodan\n", 2, "reading"),
        ("spelling\tclass\n\nたこる\tvowel\n", 3, "does not end"),
        ("spelling\tclass\tfrequency\nたこる\tgodan\tnan\n", 2, "number"),
        ("spelling\tclass\nたこる\tgodan\textra\n", 2, "3 cells"),
        ("spelling\treadng\tclass\n", 1, "did you mean reading"),
        ("form\tafter\n-(i)yor-\tverbs\n", 2, "did you mean verb"),
        ("form\tafter\trank\n-(i)yor-\tverb\thigh\n", 2, "rank"),
        ("spelling\tpos\n猫\tnuon\n", 2, "part of speech"),
    ],
)
def test_a_faulty_lexicon_is_refused_with_its_line(write, text, line, cause):
    with pytest.raises(kiyose.FileError, match=cause) as caught:
        kiyose.Parser(lexicons=write("my.tsv", text))
    assert (caught.value.line, caught.value.file[-6:]) == (line, "my.tsv")


def test_an_edited_lexicon_is_read_again(write):
    assert kiyose.Parser(lexicons=write("my.tsv", WORDS)).parse("蛸った").meaning == "blunder"
    assert (
        kiyose.Parser(lexicons=write("my.tsv", WORDS.replace("blunder", "err")))
        .parse("蛸った")
        .meaning
        == "err"
    )
