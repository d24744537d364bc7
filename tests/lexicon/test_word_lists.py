"""The derived word lists say what a teacher would."""

import pytest

from kiyose.lexicon import Lexicon, kanji, senses, stems, vocabulary
from kiyose.lexicon.core import core_words
from kiyose.lexicon.sorted_table import SortedTable
from kiyose.script import kana


@pytest.fixture(scope="module")
def lexicon():
    return Lexicon()


@pytest.mark.parametrize(
    ("typed", "headword", "reading", "meaning"),
    [
        ("ならう", "習う", "ならう", "learn"),
        ("かう", "買う", "かう", "buy"),
        ("あける", "開ける", "あける", "open"),
        ("いる", "いる", "いる", "be"),
        ("つく", "着く", "つく", "arrive"),
        ("かえる", "帰る", "かえる", "home"),
        ("降りる", "降りる", "おりる", "get off"),
        ("直す", "直す", "なおす", "fix"),
        ("速い", "速い", "はやい", "fast"),
        ("結婚する", "結婚", "けっこん", "marry"),
        ("承認する", "承認", "しょうにん", "approve"),
        ("阻害する", "阻害", "そがい", "obstruct"),
    ],
)
def test_the_commonest_stem_is_the_everyday_one(lexicon, typed, headword, reading, meaning):
    stem = lexicon.look_up(typed)[0]
    assert (stem.headword, stem.reading) == (headword, reading)
    assert meaning in stem.gloss


def test_every_real_reading_is_kept_with_a_meaning_of_its_own(lexicon):
    for spelling, readings in [("開く", {"あく", "ひらく"}), ("止める", {"とめる", "やめる"})]:
        found = [stem for stem in lexicon.look_up(spelling) if stem.reading in readings]
        assert len({stem.reading for stem in found}) == len({stem.gloss for stem in found}) == 2
    assert lexicon.look_up("行く")[0].cost < lexicon.look_up("行う")[0].cost


def test_every_stem_has_a_meaning_and_every_core_word_a_stem(lexicon):
    assert [each.spelling for each in lexicon.index.shipped_records() if not each.gloss] == []
    predicates = [word for word in core_words() if word.word_class not in ("noun", "other")]
    assert len(predicates) > 900
    for word in predicates:
        assert word.reading in [stem.reading for stem in lexicon.look_up(word.spelling)], word


@pytest.mark.parametrize(
    "spelling", ["働らく", "食る", "話なす", "読みずらい", "少い", "短かい", "落る"]
)
def test_wrong_okurigana_are_not_listed_as_right(lexicon, spelling):
    assert lexicon.look_up(spelling) == []


@pytest.mark.parametrize("spelling", ["行なう", "表わす", "終る", "変る", "生れる", "申込む"])
def test_permitted_okurigana_are_listed(lexicon, spelling):
    assert lexicon.look_up(spelling)


def test_a_misspelling_names_the_word_meant(lexicon):
    key = stems.fixed_part(kana.phonemes("短か"))
    assert [each.headword for each in lexicon.index.misspelt(key)] == ["短い"]


def test_a_rare_word_is_not_found_by_a_short_reading(lexicon):
    assert "壮" not in [stem.headword for stem in lexicon.look_up("そう")]


@pytest.mark.parametrize(
    ("text", "spelling", "headword", "reading", "gloss"),
    [
        ("ねこです", "ねこ", "猫", "ねこ", "cat"),
        ("ネコです", "ネコ", "猫", "ねこ", "cat"),
        ("がくせいです", "がくせい", "学生", "がくせい", "student"),
        ("こおひいです", "こおひい", "コーヒー", "こおひい", "coffee"),
        ("今日です", "今日", "", "きょう", "today"),
        ("水です", "水", "", "みず", "water"),
        ("男の子です", "男の子", "", "おとこのこ", "boy"),
        ("田中です", "田中", "", "たなか", ""),
    ],
)
def test_a_noun_is_found_as_it_is_typed(lexicon, text, spelling, headword, reading, gloss):
    nouns = [word for word in lexicon.vocabulary.nouns_at_start(text) if word.spelling == spelling]
    assert (nouns[0].headword, nouns[0].reading, nouns[0].gloss) == (headword, reading, gloss)
    assert nouns == sorted(nouns, key=lambda word: -word.frequency)


def test_a_spelling_has_all_its_readings_but_a_noun_no_bound_ones(lexicon):
    assert [word.reading for word in lexicon.vocabulary.readings("今日")][:2] == [
        "きょう",
        "こんにち",
    ]
    assert "がいしゃ" in [word.reading for word in lexicon.vocabulary.readings("会社")]
    assert "がいしゃ" not in [word.reading for word in lexicon.vocabulary.nouns_at_start("会社だ")]


@pytest.mark.parametrize("path", [senses.SOURCE, vocabulary.SOURCE, kanji.SOURCE])
def test_the_searched_tables_are_sorted(path):
    keys = [row[0] for row in SortedTable(path)]
    assert len(keys) > 10_000
    assert keys == sorted(keys)


@pytest.mark.parametrize("rows_to_a_key", [1, 7, 50])
@pytest.mark.parametrize("has_pread", [True, False])
def test_a_sorted_table_finds_every_row_across_its_blocks(
    write, monkeypatch, rows_to_a_key, has_pread
):
    if not has_pread:
        monkeypatch.delattr("os.pread", raising=False)
    rows = sorted([f"語{n // rows_to_a_key}", str(n), "x" * 90] for n in range(100 * rows_to_a_key))
    lines = "".join("\t".join(row) + "\n" for row in rows)
    table = SortedTable(write("table.tsv", "# A note\nkey\tnumber\tpadding\n" + lines))
    assert list(table) == rows
    for key in {row[0] for row in rows}:
        assert table.has_prefix(key) and not table.has_prefix(key + "x")
        assert table.get(key) == [row for row in rows if row[0] == key]
    assert table.get("語") == table.get("key") == table.get("龍") == table.get("\ud800") == []
    assert list(table.prefixes("語123")) == ["語", "語1", "語12"]
