import unicodedata

import pytest

import kiyose


@pytest.mark.parametrize(
    ("typed", "headword", "segmentation"),
    [
        ("たべた", "食べる", "tabe-ta"),
        ("タベタ", "食べる", "tabe-ta"),
        ("ｻﾎﾞｯﾀ", "サボる", "sabot-ta"),
        ("サボッた", "サボる", "sabot-ta"),
        (unicodedata.normalize("NFD", "食べた"), "食べる", "tabe-ta"),
        ("食へ゛た", "食べる", "tabe-ta"),
        ("TABETA", "食べる", "tabe-ta"),
        ("hanashimashita", "話す", "hanas-imas-ita"),
        ("hanasimasita", "話す", "hanas-imas-ita"),
        ("nomō", "飲む", "nom-ou"),
        ("nomô", "飲む", "nom-ou"),
        ("matchatta", "待つ", "mat-tyat-ta"),
        ("tabete wa ikenai", "食べる", "tabe-tewa-ike-na-i"),
        ("tsuzuketa", "続ける", "tuduke-ta"),
        ("來る", "来る", "ku-ru"),
        ("讀んだ", "読む", "yon-da"),
        ("行なった", "行う", "okonat-ta"),
        ("行こ〜", "行く", "ik-ou"),
        ("食べまーす", "食べる", "tabe-mas-u"),
        ("「食べた。」", "食べる", "tabe-ta"),
        ("　食べて いる！？ ", "食べる", "tabe-te-i-ru"),
    ],
)
def test_input_as_people_type_it(typed, headword, segmentation):
    analysis = kiyose.parse(typed)
    assert (analysis.headword, analysis.segmentation, analysis.text) == (
        headword,
        segmentation,
        typed,
    )


@pytest.mark.parametrize(
    ("typed", "lemma"),
    [
        ("たべた", "たべる"),
        ("tabeta", "食べる"),
        ("勉強した", "勉強する"),
        ("静かな", "静かだ"),
        ("行なった", "行なう"),
    ],
)
def test_the_lemma_is_spelt_as_the_input_is(typed, lemma):
    assert kiyose.parse(typed).lemma == lemma


@pytest.mark.parametrize(
    ("typed", "parts"),
    [
        ("書かなかった", ["書か", "かな", "かった"]),
        ("「食べ た」", ["食べ", "た"]),
        ("ﾀﾍﾞﾀ", ["ﾀﾍﾞ", "ﾀ"]),
        ("kakanai", ["kak", "ana", "i"]),
        ("来た", ["来", "来た"]),
    ],
)
def test_offsets_index_the_input_as_typed(typed, parts):
    assert [typed[m.start : m.end] for m in kiyose.parse(typed).morphemes] == parts
