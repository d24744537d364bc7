import pytest

from kiyose.lexicon import numerals
from kiyose.lexicon.kanji import align, guess_reading
from kiyose.lexicon.number_words import numbers_at_start
from kiyose.phonology import sandhi

NUMBERS = """
三百=さんびゃく 600=ろっぴゃく 八千=はっせん 三千百=さんぜんひゃく 四百=よんひゃく
1,500=せんごひゃく 10000=いちまん 10000000=いっせんまん
1万5000=いちまんごせん 一兆=いっちょう 二〇二四=にせんにじゅうよん 1.5=いってんご
0.25=れいてんにご 007=ぜろぜろなな 二三=にさん 何百=なんびゃく 数千=すうせん 0=ぜろ
"""
COUNTED = """
一匹=いっぴき 3匹=さんびき 四匹=よんひき 100本=ひゃっぽん 1000本=せんぼん
何本=なんぼん 三分=さんぷん 四分=よんぷん 十分=じゅっぷん 六冊=ろくさつ 六個=ろっこ
三階=さんがい 一人=ひとり 2人=ふたり 十一人=じゅういちにん 14人=じゅうよにん 2日=ふつか
20日=はつか 24日=にじゅうよっか 19日=じゅうくにち 一日=いちにち 4月=しがつ 九時=くじ
二十歳=はたち 21歳=にじゅういっさい 八つ=やっつ 幾つ=いくつ 一晩=ひとばん 1か月=いっかげつ
10%=じゅっぱーせんと 四月一日=しがつついたち 3時15分=さんじじゅうごふん
1.4人=いってんよんにん
"""


@pytest.mark.parametrize("pair", NUMBERS.split())
def test_a_number_is_read(pair):
    number, reading = pair.split("=")
    assert numerals.read_number(number) == reading


@pytest.mark.parametrize("text", ["", "猫", "3匹", "1,50", ".5", "1."])
def test_what_is_no_number_has_no_reading(text):
    assert numerals.read_number(text) == ""


@pytest.mark.parametrize("pair", COUNTED.split())
def test_a_number_is_read_with_its_counter(pair):
    text, reading = pair.split("=")
    word = numbers_at_start(text + "です")[0]
    assert (len(word.spelling), word.reading) == (len(text), reading)


def test_a_number_is_found_in_kana_only_as_it_is_said():
    assert numbers_at_start("はっさいです")[0].headword == "八歳"
    assert "六匹" not in [word.headword for word in numbers_at_start("ろくひきです")]
    assert numbers_at_start("何です") == numbers_at_start("ねこです") == []


def test_every_counter_names_known_rules():
    named = {rule for rows in numerals.counters().values() for row in rows for rule in row.rules}
    assert named and named <= set(sandhi.rules())


def test_rendaku_obeys_lymans_law():
    assert sandhi.voiced("かさ") == "がさ"
    assert sandhi.can_be_voiced("かさ")
    assert not sandhi.can_be_voiced("かぜ")
    assert not sandhi.can_be_voiced("やま")


def test_a_reading_is_shared_among_its_kanji_unless_it_is_read_whole():
    assert [letter.said for letter in align("人々", "ひとびと")] == ["ひと", "びと"]
    assert [letter.said for letter in align("出発", "しゅっぱつ")] == ["しゅっ", "ぱつ"]
    assert align("今日", "きょう") is None


@pytest.mark.parametrize(
    "pair", ["鉄塊砲=てっかいほう", "氷刃=ひょうじん", "猫耳=ねこみみ", "発泡=はっぽう"]
)
def test_an_unlisted_compound_is_read_from_its_kanji(pair):
    spelling, reading = pair.split("=")
    assert guess_reading(spelling) == reading
