"""`analyze` knows what `parse` knows."""

import contextlib
import random

import pytest

import kiyose
from kiyose.sentence.training.corpus import CorpusWord
from kiyose.sentence.training.generated import PredicateMaker

LEMMAS = ["書く", "泳ぐ", "話す", "待つ", "死ぬ", "遊ぶ", "読む", "買う", "食べる", "起きる"]
LEMMAS += ["来る", "勉強する", "高い", "嬉しい", "静かだ"]
REQUESTS = [
    *("NPST", "PST", "NEG", "NEG PST", "POL", "POL NEG PST", "COND", "VOL", "IMP", "PROH"),
    *("CAUS PASS PST", "POT NEG", "DES NEG", "PROG POL", "COMPL PST", "BEN POL", "TRY DES"),
    *("HON", "HUM POL", "OBL NEG", "PERM", "EXP", "EVID", "SEEM", "EXC PST", "INCH PST"),
]


def forms():
    for lemma in LEMMAS:
        for request in REQUESTS:
            try:
                yield from kiyose.generate(lemma, *request.split())
            except kiyose.NoForm:
                continue


def test_a_generated_predicate_comes_back_with_its_lemma():
    chance, lost, count = random.Random(0), [], 0
    for form in forms():
        opening = chance.choice(["彼は", "今日も", "あの人が"])
        (sentence,) = kiyose.analyze(f"{opening}{form.text}。")
        lemmas = {each.lemma for each in kiyose.parse_all(form.text)}
        count += 1
        if not sentence.predicates or sentence.predicates[-1].lemma not in lemmas:
            lost.append(sentence)
    assert count > 300 and lost == []


@pytest.mark.parametrize(
    ("text", "predicates"),
    [
        ("孫が愛おしくて泣いた", ["愛おしい", "泣く"]),
        ("そんなの知らねーよ", ["知る"]),
        ("すぐ戻ってくるんだ", ["戻る"]),
        ("明日行くんです", ["行く"]),
        ("先生はもう帰らはった", ["帰る"]),
        ("そんなこと知らんかった", ["知る"]),
        ("この本は読んだことがない", ["読む"]),
        ("先生がお読みになります", ["読む"]),
        ("彼が犯人に違いない", ["犯人だ"]),
        ("あの人は田中さんです", ["田中さんだ"]),
        ("父は七人兄弟だった", ["七人兄弟だ"]),
        ("今日はＢＢＱじゃない", ["BBQだ"]),
        ("肌が水っぽくならない", ["水だ"]),
        ("本を読んで寝た", ["読む", "寝る"]),
        ("机に本がある", ["ある"]),
        ("駅に行くと叫んだ", ["行く", "叫ぶ"]),
        ("今日は雨なので休む", ["雨だ", "休む"]),
        ("それでいいんですか", ["いい"]),
        ("会議は九時からです", ["九時だ"]),
        ("この傘は私のです", ["私だ"]),
        ("今、四時半です", ["四時半だ"]),
        ("これはなんですか。", ["なんだ"]),
        ("おなまえはなんですか。", ["なんだ"]),
        ("写真をとってもいいですか。", ["とる"]),
        ("参加者は十人にすぎなかった", ["十人だ"]),
        ("規則に従ってください", ["従う"]),
        ("実力は彼に及ばない", ["及ぶ"]),
        ("電車が駅に止まる", ["止まる"]),
        ("雨が降っても行きます", ["降る", "行く"]),
        ("傘を持って行きます", ["持つ"]),
        ("彼は来てもいない", ["来る"]),
        ("駅で一時間も待たされました。", ["待つ"]),
        ("ここは静かで広い", ["静かだ", "広い"]),
        ("兄は学生で、姉は医者だ", ["学生だ", "医者だ"]),
        ("お世話になりました", ["お世話になる"]),
        ("いつもお世話になっている方です。", ["お世話になる", "方だ"]),
        ("早く寝た方がいい。", ["早い", "寝る"]),
    ],
)
def test_the_predicates_of_a_sentence(text, predicates):
    assert [each.lemma for each in kiyose.analyze(text)[0].predicates] == predicates


@pytest.mark.parametrize(
    ("text", "unwanted"), [("すぐ戻ってくるんだ", "くるむ"), ("明日行くんです", "する")]
)
def test_no_far_fetched_word(text, unwanted):
    assert unwanted not in [token.lemma for token in kiyose.analyze(text)[0]]


def test_a_pattern_is_one_predicate_on_the_phrase_that_has_its_stem():
    (sentence,) = kiyose.analyze("富士山に登ったことがあります。")
    assert sentence.predicates == [kiyose.parse("登ったことがあります")]
    assert [phrase.predicate_start for phrase in sentence.phrases if phrase.predicate] == [4]


def test_a_suffix_that_the_lattice_has_as_a_particle_is_in_the_predicate():
    assert kiyose.analyze("泣きながら食べた")[0].predicates[0] == kiyose.parse("泣きながら")


def test_the_sentences_made_for_training_are_seeded_and_well_formed():
    corpus = [[CorpusWord("は", "は", "は", "助詞", "副助詞", "*", "*")]]
    grammar = kiyose.Parser().clause_grammar
    makers = (PredicateMaker(grammar, random.Random(1), in_kana=False) for _ in range(2))
    first, second = ([gold.text for gold in maker.sentences(corpus, 30)] for maker in makers)
    assert first == second and len(set(first)) > 25
    assert all(kiyose.parse_all(text) or kiyose.parse_all(text[1:]) for text in first)


@pytest.mark.parametrize(
    ("text", "reading"),
    [("ここは印刷会社です", "いんさつがいしゃです"), ("結果は予想通りだ", "よそうどおりだ")],
)
def test_a_compound_noun_is_read_in_its_predicate_as_in_the_sentence(text, reading):
    (sentence,) = kiyose.analyze(text)
    assert sentence.predicates[-1].reading == reading
    assert "".join(token.reading for token in sentence).endswith(reading)


def test_a_compound_in_katakana_is_not_glossed_by_words_that_only_sound_like_its_parts():
    assert kiyose.analyze("これはフードチョッパーです")[0].predicates[0].meaning == ""


@pytest.mark.parametrize(
    "text", ["これは本だ", "これは学校だ", "ねこだ", "元気か", "田中さん", "今日のニュース"]
)
def test_a_sentence_with_its_full_stop_left_off_has_the_same_words(text):
    bare, stopped = (
        [(t.surface, t.pos) for t in kiyose.analyze(s)[0]] for s in (text, text + "。")
    )
    assert bare == stopped[:-1] and ("だ", "noun.common") not in bare


@pytest.mark.parametrize(
    ("text", "predicate"),
    [
        ("別れるのは辛い", "別れる"),
        ("約束したのに来ない", "約束したのに"),
        ("明日行くのだ", "行くのだ"),
        ("暗くてよく見えない。", "暗くて"),
        ("もう行かなくてもよくなった。", "行かなくてもよくなった"),
        ("橋を渡ると、駅がある。", "渡ると"),
        ("橋を渡ると叫んだ。", "渡る"),
        ("京都へ行くなら、秋がいい", "行くなら"),
        ("ギターを ひくことが できます。", "ひくことが できます"),
        ("ほんを よんで ねます。", "よんで"),
    ],
)
def test_where_the_first_predicate_ends(text, predicate):
    assert kiyose.analyze(text)[0].predicates[0].text == predicate


@pytest.mark.parametrize(
    ("text", "reading", "meaning"),
    [
        ("駅まで十分です。", "じゅっぷんです", "10"),
        ("これで十分です。", "じゅうぶんです", "enough"),
        ("この部屋には入れません。", "はいれません", "enter"),
        ("開店は何時ごろですか。", "なんじごろですか", ""),
        ("この道をまっすぐ行って。", "いって", "go"),
        ("部屋に猫を入れません。", "いれません", "put in"),
    ],
)
def test_a_predicate_is_the_word_that_its_furigana_say(text, reading, meaning):
    (sentence,) = kiyose.analyze(text)
    assert "".join(token.reading for token in sentence).endswith(reading + "。")
    assert sentence.predicates[-1].reading == reading
    assert meaning in sentence.predicates[-1].meaning


def answer(analysis):
    """All but the meaning, which a sentence may narrow."""
    return analysis.lemma, analysis.segmentation, analysis.tags, [p.name for p in analysis.patterns]


def test_a_predicate_gets_the_same_answer_alone_and_in_a_sentence():
    chance = random.Random(1)
    patterns = [each.name for each in kiyose.Parser().clause_grammar.lexicon.patterns]
    texts = [form.text for form in chance.sample(list(forms()), 250)]
    for pattern in chance.sample(patterns, 150):
        with contextlib.suppress(kiyose.NoForm):
            texts.append(kiyose.generate(chance.choice(LEMMAS), pattern)[0].text)
    differing = []
    for text in texts:
        (sentence,) = kiyose.analyze(f"{chance.choice(['彼は', '今日も', 'あの人が'])}{text}。")
        if [answer(each) for each in sentence.predicates] != [answer(kiyose.parse(text))]:
            differing.append(text)
    assert len(texts) > 350 and len(differing) <= 2, differing  # The lattice may miss a rare stem.


@pytest.mark.parametrize(
    ("text", "predicate"),
    [("宿題を忘れてもうた。", "忘れてもうた"), ("寝る前に歯を磨く。", "寝る前に")],
)
def test_a_dialect_form_and_a_pattern_that_ends_in_a_particle(text, predicate):
    assert answer(kiyose.analyze(text)[0].predicates[0]) == answer(kiyose.parse(predicate))
