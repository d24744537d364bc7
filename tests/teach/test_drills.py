import csv
import io
import json
import sqlite3
import zipfile

import pytest

import kiyose
from kiyose.teach.drills import Plan, exercise, exercises
from kiyose.teach.marking import mark
from kiyose.teach.word_lists import Listed, common_words, stem_of


@pytest.fixture(scope="module")
def grammar():
    return kiyose.Parser().clause_grammar


def verdict(grammar, word, form, answer, direction="make"):
    return mark(grammar, exercise(grammar, stem_of(grammar, Listed(word)), form, direction), answer)


def lines(done):
    return [json.loads(line) for line in done.stdout.splitlines()]


@pytest.mark.parametrize(
    ("word", "form", "right", "wrong"),
    [
        ("帰る", "te-form", "帰って かえって kaette カエッテ", "かえて 変えて 帰った 帰 xyz"),
        ("食べる", "potential", "食べられる 食べれる", "食べえる 食べられます"),
        ("書く", "polite negative", "書きません。 かかないです", "書きないです"),
        ("書く", "polite past", "kakimashita kakimasita", "書いたです"),
        ("書く", "volitional", "kakō kakou", "kako 書きよう"),
        ("静か", "negative", "静かではない しずかじゃない shizukadewanai", "静かくない"),
        ("来る", "negative", "こない 来ない konai", "きない kinai 来らない"),
        ("いい", "past", "よかった 良かった", "いかった"),
        ("買う", "negative", "kawanai", "飼わない かあない"),
        ("食べる", "te-iru form", "食べている 食べてる", "食べておる"),
    ],
)
def test_every_right_answer_is_accepted_and_no_other(grammar, word, form, right, wrong):
    given = f"{right} {wrong}".split()
    assert [a for a in given if verdict(grammar, word, form, a).is_right] == right.split()


def test_a_wrong_answer_in_romaji_gets_the_diagnosis_of_the_word_that_was_asked(grammar):
    with pytest.raises(kiyose.NoParse) as caught:
        kiyose.parse("帰て")
    assert verdict(grammar, "帰る", "te-form", "kaete").remarks[0] == caught.value.message


@pytest.mark.parametrize(
    ("answer", "said"),
    [("帰った", "帰る → past"), ("変えて", "another word"), ("", "帰る → 帰って")],
)
def test_a_wrong_answer_is_told_what_it_is(grammar, answer, said):
    assert said in verdict(grammar, "帰る", "te-form", answer).remarks[0]


@pytest.mark.parametrize(
    ("answer", "is_right"),
    [("polite potential", True), ("受身 丁寧", True), ("potential", False), ("foo", False)],
)
def test_naming_a_form(grammar, answer, is_right):
    assert verdict(grammar, "食べる", "potential polite", answer, "name").is_right == is_right


def test_each_answer_of_a_key_is_marked_right_and_parses(grammar):
    made = list(exercises(grammar, Plan(common_words("N4"), direction="both", count=120, seed=1)))
    assert len({each.prompt for each in made}) == 120
    for each in made:
        for answer in each.answers("en") + each.answers("ja"):
            assert mark(grammar, each, answer).is_right, (each.prompt, answer)
        readings = [found.reading for found in kiyose.parse_all(each.forms[0].text)]
        assert each.forms[0].reading in readings


def test_the_json_format(cli):
    (found,) = lines(cli("drill", "泳ぐ", "--forms", "NEG PST", "--format", "json"))
    expected = {"lemma": "泳ぐ", "tags": ["NEG", "PST"], "answers": ["泳がなかった"]}
    assert found.items() >= (expected | {"prompt": "泳ぐ: plain past negative"}).items()


def test_the_same_seed_gives_the_same_sheet(cli):
    sheets = [
        cli("drill", "--seed", seed, "--format", "html", PYTHONHASHSEED=hashing).stdout
        for seed, hashing in ((7, "1"), (7, "2"), (8, "1"))
    ]
    assert sheets[0] == sheets[1] != sheets[2].replace("sheet 8", "sheet 7")


def test_asking_at_the_terminal(cli):
    shown = cli("drill", "泳ぐ", "--forms", "te-form", stdin="oyogite\n").stdout
    assert "The answer is 泳いで" in shown and "0 of 1 right" in shown
    assert "1 of 1 right" in cli("drill", "泳ぐ", "--forms", "te-form", stdin="およいで\n").stdout


def test_a_spreadsheet_of_words_with_their_readings_and_an_unknown_one(cli, write):
    rows = "第3課\n番号,読み,単語\n1,ひらく,開く\n2,,ぬぽぽる\n3,まつ,待つ\n---\n"
    path = write("words.csv", rows, "cp932")
    done = cli("drill", "--file", path, "--forms", "past", "--format", "json")
    found = {(each["lemma"], each["reading"]) for each in lines(done)}
    assert found == {("開く", "ひらく"), ("待つ", "まつ")} and "words.csv:6" not in done.stderr
    assert done.returncode == 1 and "words.csv:4" in done.stderr


@pytest.mark.parametrize(
    ("arguments", "status", "said"),
    [
        ("--forms negitive", 2, "negative"),
        ("--count 501", 2, "limit"),
        ("--format apkg", 2, "-o"),
        ("-o sheet.png", 2, "pictures"),
        ("高い --forms potential -o sheet.html", 1, "高い"),
    ],
)
def test_no_drill(cli, tmp_path, arguments, status, said):
    done = cli("drill", *arguments.split())
    assert done.returncode == status and said in done.stderr and not list(tmp_path.iterdir())


def test_a_user_s_text_stays_text_in_every_file(cli, write, tmp_path):
    lexicon = write("my.tsv", "spelling\tclass\tgloss\nたこる\tgodan\t=<i>x</i>\n")
    for name in ("a.html", "a.csv", "a.apkg"):
        cli("drill", "たこる", "--forms", "past", "--lexicon", lexicon, "-o", name)
    page = (tmp_path / "a.html").read_text("utf-8")
    assert "<i>" not in page and page.index("Answer key") < page.index("たこった")
    _, row = csv.reader(io.StringIO((tmp_path / "a.csv").read_text("utf-8-sig")))
    assert row[1] == "たこった" and row[4] == "'=<i>x</i>"
    collection = zipfile.ZipFile(tmp_path / "a.apkg").extract("collection.anki2", tmp_path)
    ((fields,),) = sqlite3.connect(collection).execute("select flds from notes")
    assert "たこった" in fields and "&lt;i&gt;" in fields


def test_common_words_come_only_in_forms_that_a_teacher_would_hand_out(grammar):
    chosen = {"死ぬ", "ある", "静かだ", "知る", "書く"}
    words = [word for word in common_words() if word.word in chosen]
    made = exercises(grammar, Plan(words, ["imperative", "te-iru negative", "past"], count=99))
    forms = {each.forms[0].text for each in made}
    assert {"書け", "書いていない", "死んだ", "静かだった"} <= forms
    assert not forms & {"死ね", "あっていない", "静かでいない", "知らない", "知っていない"}


def test_every_common_word_is_in_the_lexicon_with_its_reading(grammar):
    for word in common_words("N3"):
        assert stem_of(grammar, word).reading in word.readings, word


@pytest.mark.parametrize(
    ("word", "form", "key"),
    [
        ("食べる", "potential", ["食べられる"]),
        ("書く", "causative-passive", ["書かせられる", "書かされる"]),
        ("高い", "polite negative", ["高くありません", "高くないです"]),
    ],
)
def test_the_key_has_what_textbooks_teach(grammar, word, form, key):
    assert exercise(grammar, stem_of(grammar, Listed(word)), form, "make").answers("en") == key


@pytest.mark.parametrize(
    ("answer", "is_right", "remark"),
    [
        ("oyogenai", True, ""),
        ("泳ぐことができない", True, "means that too"),
        ("泳げません", False, "not in the style"),
        ("泳がない", False, "means “does not swim”"),
        ("走れない", False, "another word"),
    ],
)
def test_english_is_put_into_any_form_that_means_it(grammar, answer, is_right, remark):
    marked = verdict(grammar, "泳ぐ", "potential negative", answer, "translate")
    assert marked.is_right == is_right
    assert remark in " ".join(marked.remarks)


def test_a_question_in_english_says_the_style_and_not_the_name_of_the_form(cli):
    options = ["--direction", "translate", "--format", "json"]
    (asked,) = lines(cli("drill", "泳ぐ", "--forms", "polite past, passive", *options))
    assert asked["prompt"] == "泳ぐ: “swam” (polite)"
    assert asked["answers"] == ["泳ぎました"]


def test_all_three_kinds_of_question_take_turns(grammar):
    made = exercises(grammar, Plan(common_words("N5", ""), direction="all", count=6))
    assert [each.direction for each in made] == ["make", "name", "translate"] * 2
