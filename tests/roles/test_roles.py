"""Who does what in a sentence. The sentences and their roles are model-labelled."""

import json
import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

import kiyose
from kiyose.lexicon.frames import ROLES
from kiyose.roles.particles import in_general


def phrases(text):
    return {phrase.text: phrase for phrase in kiyose.analyze(text)[0].phrases}


def labelled(text):
    """弟に/causee is a phrase and its role, and 弟は/ one that must have none."""
    words = [word.partition("/") for word in text.split()]
    wanted = {word: role or None for word, slash, role in words if slash}
    found = phrases("".join(word for word, _, _ in words) + "。")
    return {word: found[word].role for word in wanted}, wanted


@pytest.mark.parametrize(
    "text",
    [
        "母が/subject 弟に/recipient 手紙を/object 書いた",
        "母が/subject 弟に/causee 手紙を/object 書かせた",
        "弟が/causee 母に/agent 手紙を/object 書かされた",
        "母が/affected 弟に/agent 手紙を/object 読まれた",
        "弟が/object 母に/agent 叱られた",
        "母が/subject 弟に/agent 手紙を/object 書いてもらった",
        "母が/subject 弟に/recipient 手紙を/object 読んであげた",
        "弟は/subject 漢字が/object 書ける",
        "私は/subject 刺身が/object 食べられる",
        "祖母は/subject 小鳥が/object 好きだ",
        "窓が/object 開けてある",
        "私は/affected 雨に/agent 降られて 困った",
        "手紙は/object 弟も/subject 読んだ",
        "この 道は/path バスが/subject 通る",
        "七時に/time 家を/source 出て、 橋を/path 渡った",
        "雪で/cause 電車が/subject 遅れた",
        "駅の 前で/place 食事の 前に/time 電話で/means 話した",
        "友達と/partner 海へ/goal 泳ぎに/purpose 行った",
        "弟は/subject 図書館へ/goal 雑誌を/object 返しに/purpose 行った",
        "楽隊が/subject 大通りを/path 行進した",
        "母に/agent 長い 手紙を/object 書かされた",
        "本と/ ノートを/object 買った",
    ],
)
def test_a_phrase_gets_the_role_of_its_slot(text):
    found, wanted = labelled(text)
    assert found == wanted


@pytest.mark.parametrize(
    "text",
    [
        "先生は/ 帰られた",
        "本気で/ 走った",
        "仕事に/ 慣れた",
        "東京は/ 雨が/subject 降った",
        "ゆっくり/ 歩く",
    ],
)
def test_with_too_little_evidence_there_is_no_role(text):
    found, wanted = labelled(text)
    assert found == wanted


@pytest.mark.parametrize(
    ("text", "noun", "role"),
    [
        ("母が焼いたパンを食べた。", "パンを", "object"),
        ("パンを焼いた人に会った。", "人に", "subject"),
        ("私が生まれた町へ行く。", "町へ", "place"),
        ("犬にかまれた子供が泣いた。", "子供が", "object"),
        ("魚を焼くにおいがする。", "においが", None),
        ("留学する計画がある。", "計画が", None),
    ],
)
def test_the_noun_of_a_relative_clause_has_a_role_in_it_where_that_is_clear(text, noun, role):
    assert phrases(text)[noun].role_in_clause == role


def test_a_noun_keeps_its_own_role_and_borrows_one_only_if_it_has_none():
    assert phrases("パンを焼いた人に会った。")["人に"].role == "partner"
    assert phrases("これは母が焼いたパンです。")["パンです。"].role == "object"


@pytest.mark.parametrize(
    ("text", "phrase", "en", "ja"),
    [
        (
            "弟が手紙を書かされた。",
            "弟が",
            "the one who is made to write",
            "「書く」ことをさせられる人",
        ),
        ("弟が手紙を書いた。", "手紙を", "what is written", "「書く」の対象になるもの"),
        ("弟は手紙を書かなかった。", "弟は", "the one who did not write", "「書く」の主体である人"),
        ("弟は手紙を書かなかった。", "手紙を", "whom or what it is done to", "動作の対象"),
    ],
)
def test_a_role_is_said_in_plain_words(text, phrase, en, ja):
    assert [phrases(text)[phrase].explain(lang)[0] for lang in ("en", "ja")] == [en, ja]


def test_a_particle_is_explained_by_the_most_particular_thing_that_is_known():
    found = phrases("弟にも姉と兄の本を読むことができますよね。")
    said = [line for phrase in found.values() for line in phrase.explain()]
    for start in [
        "も: also",
        "と: and",
        "の: of",
        "を: marks the object",
        "が: part of 〜ことができる",
        "よ: tells",
        "ね: looks for agreement",
    ]:
        assert any(line.startswith(start) for line in said), start


def test_every_particle_of_the_lexicon_has_an_explanation():
    from kiyose.files import generated
    from kiyose.lexicon.sorted_table import SortedTable

    lexicon = kiyose.Parser().clause_grammar.lexicon
    rows = [row for row in SortedTable(generated("words.tsv")) if row[2].startswith("particle")]
    assert len(rows) > 80 and in_general(lexicon, "ねー", "particle.final")
    assert not [row[0] for row in rows if not in_general(lexicon, row[0], row[2])]


def test_the_commands_show_roles_and_keep_relations(cli):
    text = "母が弟に手紙を書かせた。"
    shown = cli("tree", text).stdout
    assert "Complement: who is made to" in shown
    assert "弟に: the one who is made or allowed to write" in shown
    for command in ("analyze", "tree"):
        (sentence,) = json.loads(cli(command, text, "--format", "json").stdout)["sentences"]
        assert [each["role"] for each in sentence["phrases"]] == [
            "subject",
            "causee",
            "object",
            None,
        ]
    assert sentence["phrases"][1]["relation"] == "Complement"


def test_those_who_ask_for_no_roles_or_english_load_none_of_their_tables():
    program = """
import sys, kiyose
from kiyose.lexicon import english, valency
kiyose.parse_all("書かせた")
[(each.head, each.predicate) for each in kiyose.analyze("弟に手紙を書かせた。")[0].phrases]
print("kiyose.roles" in sys.modules)
print(valency.valency.cache_info().misses, english.forms_of.cache_info().misses)
"""
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert done.stdout.split() == ["False", "0", "0"]


WORDS = "弟 本 駅 前 雨 三 人 ほど が を に で と は も の から まで によって "
WORDS += "読ま れ せ た 行っ て 見 高い だ 、 。 「 」 X"


@given(st.lists(st.sampled_from(WORDS.split()), max_size=14).map("".join))
def test_any_text_gets_known_roles_or_none_and_every_particle_is_explained(text):
    for phrase in (each for sentence in kiyose.analyze(text) for each in sentence.phrases):
        assert {phrase.role, phrase.role_in_clause} <= {None, *ROLES}
        particles = [token for token in phrase.morphemes if token.pos.startswith("particle")]
        assert len(phrase.explain("ja")) >= len(particles)
