import pytest

from kiyose.script import kana


@pytest.mark.parametrize(
    ("text", "sounds"),
    [
        ("書かない", "書kanai"),
        ("しちゃった", "sityaQta"),
        ("コピー", "kopii"),
        ("かんい", "kaNi"),
        ("かに", "kani"),
    ],
)
def test_phonemes(text, sounds):
    assert kana.phonemes(text) == sounds


def test_every_syllable_comes_back():
    assert [s for s in kana.SYLLABLES.values() if kana.to_kana(kana.phonemes(s)) != s] == []


def test_latin_letters_are_not_phonemes():
    assert kana.phonemes("ka") != kana.phonemes("か")


@pytest.mark.parametrize(
    ("sounds", "nihon", "hepburn"),
    [
        ("mat-imas-ita", "mat-imas-ita", "mach-imash-ita"),
        ("maQ-tyaQ-ta", "mat-tyat-ta", "mat-chat-ta"),
        ("tat-u", "tat-u", "tats-u"),
        ("kaNi", "kan'i", "kan'i"),
    ],
)
def test_romanise(sounds, nihon, hepburn):
    assert (kana.romanise(sounds), kana.romanise(sounds, hepburn=True)) == (nihon, hepburn)
