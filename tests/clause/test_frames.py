"""Frames, and what suffixes do to them."""

import collections

import pytest

import kiyose
from kiyose.clause.meaning.frames import voices
from kiyose.files import shipped
from kiyose.lexicon.frames import read_frame
from kiyose.lexicon.valency import settled_frames, valency
from kiyose.tables import read_table


@pytest.fixture(scope="module")
def lexicon():
    return kiyose.Parser().clause_grammar.lexicon


@pytest.mark.parametrize(
    "frames",
    [
        "AがBを食べる CがAにBを食べさせる AがCにBを食べさせられる",
        "Aが泣く BがAを泣かせる",
        "AがBを渡る CがAにBを渡らせる",
        "AがBを叱る BがAに叱られる",
        "Aが泣く BがAに泣かれる",
        "AがBを読む AはBが読める",
        "AがBを食べる AはBが食べれる",
        "AがBを飲む AはBが飲みたい",
        "AはBがほしい AがBをほしがる",
        "AがBを閉める Bが閉めてある",
        "AがBを読む CがAにBを読んでもらう",
        "AがBを読む AがCのためにBを読んであげる",
        "AがBを読む CがAにBを読んでほしい",
        "Aが静かだ BがAを静かにする",
    ],
)
def test_each_suffix_changes_the_frame_that_it_is_given(frames):
    word = frames.split()[-1]
    start = max(word.rfind(letter) for letter in "ABC") + 2
    assert kiyose.parse(word[start:]).frames == frames.split()


@pytest.mark.parametrize(
    "text", ["食べていました", "食べると思われる", "食べるようにする", "食べたりする"]
)
def test_other_suffixes_and_those_of_a_later_verb_leave_it_alone(text):
    assert kiyose.parse(text).frames == ["AがBを食べる"]


def test_tai_takes_no_ga_from_a_causee():
    assert kiyose.parse("食べさせられたい").frames[-1] == "AがCにBを食べさせられる"


def test_a_passive_may_be_direct_or_indirect_or_no_passive(lexicon):
    found = voices(lexicon, kiyose.parse("食べられる").derivation)
    first_marked = [
        (voice.senses, next(s.role for s in voice.frame.slots if s.particles[0] == "が"))
        for voice in found
    ]
    assert first_marked == [
        ((), "object"),
        ((), "affected"),
        (("HON",), "subject"),
        (("POT",), "subject"),
    ]


@pytest.mark.parametrize(
    "pair", ["閉まる 閉める", "壊れる 壊す", "消える 消す", "増える 増やす", "入る 入れる"]
)
def test_twins_name_each_other(pair):
    one, other = pair.split()
    assert (kiyose.parse(one).twin, kiyose.parse(other).twin) == (other, one)


@pytest.mark.parametrize("verb", ["食べる", "分かる", "照れる", "勉強する"])
def test_a_likeness_of_shape_makes_no_twin(verb):
    assert kiyose.parse(verb).twin is None


def test_a_word_that_no_table_settles_has_a_derived_frame():
    assert ("供給", "") not in settled_frames() and ("飛び降りる", "") not in settled_frames()
    assert valency("供給", "きょうきゅう").frame.slot("recipient").particles[0] == "に"
    assert valency("飛び降りる", "とびおりる").frame.slot("source")
    assert valency("食べる", "たべる").share("を", ["food"]) > valency("読む", "よむ").share(
        "を", ["food"]
    )


def test_each_settled_word_is_a_headword_and_is_listed_once(lexicon):
    rows = list(read_table(shipped("lexicon", "frames.tsv"), ["frame", "words"]))
    assert all(read_frame(row["frame"]).slots for row in rows)
    listed = collections.Counter(word for row in rows for word in row["words"].split())
    assert max(listed.values()) == 1
    spellings = [word for word, _ in settled_frames() if word != "いい"]  # The tree's own name
    assert not [w for w in spellings if w not in [stem.headword for stem in lexicon.look_up(w)]]


def test_parse_and_paradigm_show_the_frame_and_the_twin(cli):
    for command in ("parse", "paradigm"):
        shown = cli(command, "閉める").stdout
        assert "AがBを閉める (A=subject, B=object)" in shown and "閉まる (intransitive" in shown
    assert "AがCにBを閉めさせられる" in shown


def own_word(write, frame):
    table = f"spelling\tclass\tgloss\tframe\nバグる\tconsonant\tgo wrong\t{frame}\n"
    return kiyose.Parser(lexicons=[write("own.tsv", table)])


def test_a_users_lexicon_gives_a_frame(write):
    parser = own_word(write, "に：cause")
    assert parser.parse("バグらせた").frames == ["AがBにバグる", "CがAをBにバグらせる"]
    assert parser.analyze("騒音にバグった。")[0].phrases[0].role == "cause"


@pytest.mark.parametrize(
    ("frame", "cause"),
    [
        ("を:objet", "mean object"),
        ("は:object", "particle"),
        ("を:object(fod)", "mean food"),
        ("を: object", "slot"),
    ],
)
def test_a_faulty_frame_is_refused_with_its_line(write, frame, cause):
    with pytest.raises(kiyose.FileError, match=f"own.tsv:2: in the column frame: .*{cause}"):
        own_word(write, frame)
