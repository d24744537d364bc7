"""Patterns are built from words, so each takes the endings and particles that its words take."""

import pytest

import kiyose

LEXICON = kiyose.Parser().clause_grammar.lexicon


def names(text):
    return [pattern.name for pattern in kiyose.parse(text).patterns]


def test_the_example_of_each_pattern_is_named_as_that_pattern():
    patterns = list(LEXICON.patterns)
    assert len(patterns) > 350
    assert [p.example for p in patterns if p.name not in names(p.example)] == []
    assert {pattern.level for pattern in patterns} == {"N5", "N4", "N3", "N2", "N1"}
    assert all(pattern.en and pattern.ja for pattern in patterns)


@pytest.mark.parametrize(
    ("name", "texts"),
    [
        ("〜ことがある", "行くこともある 行くこともありません 行くことさえあった 行くことあるよ"),
        ("〜たことがある", "行ったことない 行ったこともございません 行った事がねえ"),
        ("〜ことはない", "行くことはない 行くことはありませんでした"),
        ("〜はずがない", "来るはずがない 来るはずもなかった 来るはずないでしょう 雨のはずがない"),
        ("〜つもりはない", "行くつもりはない 行くつもりなんかありません"),
        (
            "〜わけにはいかない",
            "休むわけにもいきません 休まないわけにいかなかった 休むわけにはいかん",
        ),
        ("〜に違いない", "来るに違いない 来たに違いありません 犯人に違いなかった"),
        ("〜しかない", "行くしかなかった 行くっきゃない 行くしかありません"),
        ("〜てたまらない", "寒くてたまりません 心配でたまらなかった 見たくてたまんない"),
        ("〜そうにない", "終わりそうにもない 終わりそうにありません"),
        (
            "〜なければならない",
            "行かなきゃなんない 行かないといけません 行かねばならぬ 行かなあかん",
        ),
        ("〜てしまう", "読んでしまった 読んじゃった 読んでもうた"),
    ],
)
def test_a_pattern_is_polite_past_negative_contracted_or_without_its_particle(name, texts):
    assert [text for text in texts.split() if name not in names(text)] == []


def test_patterns_chain_and_know_their_morphemes():
    analysis = kiyose.parse("読んでおいたほうがいいかもしれない")
    assert [p.name for p in analysis.patterns] == ["〜ておく", "〜たほうがいい", "〜かもしれない"]
    last = analysis.patterns[-1]
    words = analysis.morphemes[last.first : last.last + 1]
    assert [word.form for word in words] == ["ka", "mo", "sire", "na"]
    assert analysis.to_dict()["patterns"][1]["level"] == "N5"


@pytest.mark.parametrize(
    "text",
    [
        "行くことが",
        "行くことをある",
        "行くはずをする",
        "行くわけにはいく",
        "行くしかある",
        "行くかどう",
        "行くに違い",
        "行ったことができる",
        "行くことだがある",
        "行くざるを得ない",
        "寒くてたまる",
        "行きますことができる",
    ],
)
def test_the_words_of_a_pattern_do_not_combine_freely(text):
    assert kiyose.parse_all(text) == []


def test_a_pattern_with_nothing_before_it_is_explained():
    with pytest.raises(kiyose.NoParse, match="is a pattern") as caught:
        kiyose.parse("わけにはいかない")
    assert caught.value.code == "not-predicate"


@pytest.mark.parametrize(
    ("request_", "form"),
    [
        ("書く わけにはいかない", "書くわけにはいかない"),
        ("書く わけにはいかない POL PST", "書くわけにはいきませんでした"),
        ("書く PST 〜ことがある NEG", "書いたことがない"),
        ("雨だ かもしれない POL", "雨かもしれません"),
    ],
)
def test_a_pattern_is_generated_by_its_name(request_, form):
    assert kiyose.generate(*request_.split())[0].text == form


def test_each_set_phrase_is_named():
    phrases = [phrase.phrase for phrase in LEXICON.set_phrases if not phrase.register]
    assert [phrase for phrase in phrases if phrase not in names(phrase)] == []


@pytest.mark.parametrize(
    ("text", "lemma", "meaning"),
    [
        ("すみませんでした", "すみません", "sorry"),
        ("すいません", "すみません", "sorry"),
        ("申し訳ございません", "申し訳ない", "sorry"),
        ("ありがとうございました", "ありがとう", "thank you"),
        ("遅れてすみません", "遅れる", "late"),
        ("住みません", "住む", "live"),
        ("いただきました", "いただく", "receive"),
    ],
)
def test_a_set_phrase_has_its_own_meaning_and_takes_no_other_s(text, lemma, meaning):
    analysis = kiyose.parse(text)
    assert analysis.lemma == lemma and meaning in analysis.meaning


@pytest.mark.parametrize(
    ("lemma", "request_", "form"),
    [
        ("書く", "はずがない", "書くはずがない"),
        ("書く", "はずがない POL", "書くはずがありません"),
        ("書く", "たことがある NEG", "書いたことがない"),
        ("書く", "たほうがいい PST", "書いたほうがよかった"),
        ("書く", "てもいい", "書いてもいい"),
        ("書く", "ないでください", "書かないでください"),
        ("書く", "〜そうだ（伝聞）", "書くそうだ"),
        ("学生", "なければならない", "学生でなければならない"),
        ("静か", "はずがない", "静かなはずがない"),
    ],
)
def test_a_named_pattern_comes_out_as_it_is_taught_and_in_no_other_way(lemma, request_, form):
    assert [each.text for each in kiyose.generate(lemma, *request_.split())] == [form]


def test_a_final_no_is_not_named_inside_another_pattern():
    assert names("学生のようだ") == ["〜ようだ"]


@pytest.mark.parametrize(
    ("text", "meant", "not_meant"),
    [
        ("私のです", "the one of", "explaining"),
        ("話したいことがあります", "wants to", "sometimes"),
        ("大切なことだ", "a thing that", "the thing to do"),
        ("買うんじゃなかった", "should not have", "it is not that"),
        ("よく聞こえません", "hear well", "feel"),
        ("行くものか", "as if", "natural"),
        ("留学生として", "in the role of", "suppose"),
        ("規則に従って", "in accordance with", "in step"),
        ("合格できますように", "a wish", "it seems"),
    ],
)
def test_a_pattern_is_not_named_for_words_that_only_look_like_it(text, meant, not_meant):
    said = " ".join(kiyose.parse(text).chain)
    assert meant in said and not_meant not in said
