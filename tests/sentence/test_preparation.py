"""Text as it comes: odd characters, markup, sentence ends, addresses and drawls."""

import pytest

import kiyose


def tokens(text):
    found = [token for sentence in kiyose.analyze(text) for token in sentence]
    assert "".join(token.surface for token in found) == text
    assert all(text[token.start : token.end] == token.surface for token in found)
    return found


def lemmas(text):
    return [token.lemma for token in tokens(text)]


def reading(text):
    return "".join(token.reading for token in tokens(text))


@pytest.mark.parametrize(
    ("text", "lemma"),
    [
        ("パンを⾷べた", "食べる"),
        ("⻑い道", "長い"),
        ("学\u200b校へ行く", "学校"),
        ("\ufeff学校へ行\u00adく", "行く"),
        ("子を𠮟った", "叱る"),
        ("葛\U000e0100藤がある", "葛藤"),
        ("ﾃﾚﾋﾞを見る", "テレビ"),
        ("本か\u3099ある", "が"),
        ("こゝろが痛む", "こころ"),
        ("時〻行く", "時々"),
        ("民主々義の国", "主義"),
        ("本を讀み續けた", "続ける"),
    ],
)
def test_a_character_is_taken_for_what_it_stands_for(text, lemma):
    assert lemma in lemmas(text)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("スヽメ", "すすめ"),
        ("みすゞ", "みすず"),
        ("いろ／＼ある", "いろいろある"),
        ("しみ〴〵と", "しみじみと"),
        ("ヽ(^o^)", "ヽ(^o^)"),
    ],
)
def test_repeat_marks(text, said):
    assert reading(text) == said


@pytest.mark.parametrize(
    ("text", "lemma"),
    [
        ("これはすごーい", "すごい"),
        ("これはすご〜〜い", "すごい"),
        ("値段が高ーい", "高い"),
        ("早く帰ろー", "帰る"),
        ("今から行きまーす", "-(i)mas-"),
        ("そんなの知らねーよ", "-(a)na-"),
        ("これはひっどい本だ", "ひどい"),
        ("コーヒーを飲む", "コーヒー"),
    ],
)
def test_a_drawl_is_part_of_its_word(text, lemma):
    found = tokens(text)
    assert lemma in [token.lemma for token in found]
    assert not [token for token in found if token.pos.startswith("symbol")]


def test_a_drawl_is_read_as_typed_and_a_range_is_no_drawl():
    assert reading("値段が高ーい") == "ねだんがたかーい"
    assert "〜" in lemmas("月曜〜金曜")


@pytest.mark.parametrize(
    ("text", "lemma", "said"),
    [
        ("囁《ささや》いた", "囁く", "ささやいた"),
        ("歩(ある)いた", "歩く", "あるいた"),
        ("歩（ある）いた", "歩く", "あるいた"),
        ("歩[ある]いた", "歩く", "あるいた"),
        ("毎日学校(がっこう)へ", "学校", "まいにちがっこうへ"),
        ("今日《こんにち》の", "今日", "こんにちの"),
        ("倫敦《ロンドン》へ", "倫敦", "ろんどんへ"),
        ("あの｜強敵《とも》と", "強敵", "あのともと"),
        ("それを行《おこな》った", "行う", "それをおこなった"),
        ("振《ふ》り返《かえ》る", "振り返る", "ふりかえる"),
        ("走［＃「走」に傍点］った", "走る", "はしった"),
        ("<ruby>学<rt>がっ</rt>校<rt>こう</rt></ruby>へ", "学校", "がっこうへ"),
        ("<ruby><rb>泳</rb><rp>(</rp><rt>およ</rt><rp>)</rp></ruby>いだ", "泳ぐ", "およいだ"),
        ('食<b class="x">べ</b>た', "食べる", "たべた"),
        ("{\\an8}<i>走</i>った", "走る", "はしった"),
        ("&#x5B66;校", "学校", "がっこう"),
    ],
)
def test_markup_breaks_no_word_and_ruby_is_the_reading(text, lemma, said):
    assert lemma in lemmas(text)
    assert reading(text) == said


@pytest.mark.parametrize(
    ("text", "word"),
    [("明日(たぶん)行く", "("), ("絵の《最後の晩餐》を", "晩餐"), ("List<String>を", "String")],
)
def test_what_only_looks_like_markup_stays(text, word):
    assert word in [token.surface for token in tokens(text)]


def test_markup_goes_with_the_word_that_it_is_on():
    assert [token.surface for token in tokens("<b>猫</b>が｜犬《いぬ》と")] == [
        *("<b>猫</b>", "が", "｜犬《いぬ》", "と")
    ]
    assert reading("［＃改ページ］") == ""


def test_rules_and_predicates_see_through_markup():
    (sentence,) = kiyose.Parser(rewrite="juman").analyze("字が書《か》けた")
    assert sentence.morphemes[-1][:5:4] == ("書《か》けた", "書ける")
    assert sentence.predicates[0].segmentation == "kak-e-ta"


@pytest.mark.parametrize(
    "parted",
    [
        "母は「寒いね。帰ろう」と言った。",
        "雨が降る．|風が吹く．",
        "雨が降る︒|風が吹く︒",
        "「行こう。」|「いやだ。」|二人は黙った。",
        "「行く。」と言った。 |雨だ！\n|はい",
        "「行こう。」の一言で決まった。",
        "映画『走れ！』第二作を見た。",
        "彼（三十歳。会社員）が来た。|驚いた。",
        "円周率は３．１４だ。|約3.1でもよい。",
        "１．はじめに",
        "https://example.org/?q=1!aを見た。|よかった。",
        "Yahoo!の記事だ。",
        "「閉じない。|次の文だ。",
        "行くぞ！と叫んだ。|とても大きな声だ！|とても驚いた。",
        "えっ！？|本当？",
        "<p>一つ目</p>|二つ目<br>|三つ目",
    ],
)
def test_sentence_ends(parted):
    assert [s.text for s in kiyose.analyze(parted.replace("|", ""))] == parted.split("|")


@pytest.mark.parametrize(
    "word",
    [
        "https://example.org/a?b=1&c=2#d",
        "www.example.co.jp",
        "taro.yamada+x@example.org",
        "example.com",
        "👍🏿",
        "👨‍👩‍👧",
        "🇯🇵",
        "❤️",
        "1️⃣",
    ],
)
def test_an_address_or_emoji_is_one_word(word):
    found = tokens(f"詳細は{word}、または{word}にある")
    assert [token[3:5] for token in found if token.surface == word] == [found[2][3:5]] * 2
    assert found[2].lemma == word


def test_two_flags_are_two_words_and_a_full_stop_is_no_part_of_a_url():
    assert [token.surface for token in tokens("🇯🇵🇫🇷")] == ["🇯🇵", "🇫🇷"]
    assert [token.surface for token in tokens("(http://example.org/a.)")][2:] == [".", ")"]


WRAPPED = "昨日は学\n校へ行かなかっ\nた。\n\n見出し\n　この段落だ。"


def test_wrapped_lines_are_joined_only_when_asked(cli):
    joined = cli("analyze", "--join-lines", "--format", "wakati", "--file", "-", stdin=WRAPPED)
    assert joined.stdout == "昨日 は 学校 へ 行か な かった 。\n\n見出し\nこの 段落 だ 。\n"
    assert "学校" not in lemmas(WRAPPED)


@pytest.mark.parametrize(
    ("text", "said", "lemma"),
    [
        (
            "<ruby><rb>大</rb><rt>・</rt></ruby><ruby><rb>切</rb><rt>・</rt></ruby>な話",
            "たいせつなはなし",
            "大切だ",
        ),
        ("大切《・・》な話", "たいせつなはなし", "大切だ"),
        (
            "<ruby><rb>料</rb><rt>りょう</rt> <rb>理</rb><rt>り</rt></ruby>をする",
            "りょうりをする",
            "料理",
        ),
        (
            "<ruby>\n <rb>料</rb><rb>理</rb>\n <rt>りょう</rt><rt>り</rt>\n</ruby>だ",
            "りょうりだ",
            "料理",
        ),
        ("私[わたし;h]は", "わたしは", "私"),
        ("食[た,たべる;k2]べた", "たべた", "食べる"),
        ("これ[;h]は", "これは", "これ"),
        ("ヸオロン", "ゔぃおろん", "ヴィオロン"),
    ],
)
def test_emphasis_layout_and_accent_marks_are_no_part_of_a_word(text, said, lemma):
    assert reading(text) == said and lemma in lemmas(text)
