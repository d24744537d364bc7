"""Whatever comes in, only answers and our own errors come out."""

import contextlib
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

import kiyose
from kiyose.files import shipped
from kiyose.phonology import read_rules
from kiyose.render import errors, juman, text
from kiyose.sentence.connection.grammar import ConnectionGrammar
from kiyose.sentence.connection.procedures import Connections
from kiyose.sentence.costs import read_costs
from kiyose.sentence.training.corpus import read_corpus

PIECES = "書 食べ 来 高 し さ せ られ な い た て っ ん ゃ ー 〜 お ご ちゃ ます だ です そう ズモ"
PIECES += " ｶ ﾞ ゛ \u3099 ゝ a ō n' 1 。 「 、 ! は を の"
TEXTS = st.one_of(
    st.text(st.characters(), max_size=12),
    st.lists(
        st.sampled_from([*PIECES.split(), " ", "\n", "\0", "\ud800", "\ufe0f", "😀"]), max_size=9
    ).map("".join),
)


@given(TEXTS)
def test_parse(typed):
    try:
        kiyose.parse(typed)
    except kiyose.NoParse as error:
        assert 0 <= error.position <= len(typed) and error.code in errors.error_text(error)
    for analysis in kiyose.parse_all(typed):
        assert all(0 <= m.start <= m.end <= len(typed) for m in analysis.morphemes)
        assert (
            len(analysis.tree.leaves())
            == len(analysis.explain())
            == len(analysis.to_dict()["morphemes"])
        )
        assert analysis.segmentation in text.analysis_text(analysis.describe())


@given(
    TEXTS,
    st.lists(st.sampled_from(["NEG", "PST", "POL", "HON", "PROG", "-(i)te", "x", ""]), max_size=3),
)
def test_generate(lemma, tags):
    with contextlib.suppress(kiyose.NoForm):
        assert kiyose.generate(lemma, *tags)


@pytest.fixture(
    scope="module",
    params=["", "juman", "homographs corrections collocations miura", "mecab", "conllu"],
)
def rewriting(request):
    return kiyose.Parser(rewrite=request.param.split())


@given(typed=TEXTS)
def test_analyze_gives_the_text_back(rewriting, typed):
    found = rewriting.analyze(typed)
    tokens = [token for sentence in found for token in sentence]
    assert "".join(token.surface for token in tokens) == typed
    assert all(typed[token.start : token.end] == token.surface for token in tokens)
    assert json.dumps([sentence.to_dict() for sentence in found])
    assert all(len(line.split(" ")) == 11 for line in juman.as_juman(found).split("\n")[:-1])


LEXICON = """spelling,reading,class,pos,frequency,form,spellings,\
after,gives,tags,rank,marks,full,school
蛸る,たこる,godan,,3
猫語,ねこご,,noun
,,,,,-(i)yor-,寄る,verb,consonant,IPFV,40>0,t-suffix,-(i)te i-,連用形+よる/助動詞
,,,particle.final,,nya,,final,particle,SFP
"""
CORPUS = """# S-ID:1
* -1D
本 ほん 本 名詞 6 普通名詞 1 * 0 * 0 NIL
読む よむ 読む 動詞 2 * 0 子音動詞マ行 9 基本形 2
EOS
"""
COSTS = "kiyose costs 1\ncommon\t本\nword\t猫語\tねこご\tnoun.common\n"
COSTS += "weight\tw verb 読む\t-1.5\npair\ta\tb\t2\nend\n"


def use(parser):
    for clause in ("書かなかった", "蛸りよったにゃ", "書きた"):
        for analysis in parser.parse_all(clause):
            assert text.analysis_text(analysis.describe()) and analysis.explain()
    with contextlib.suppress(kiyose.InputError):
        parser.generate("書く", "NEG", "PST")


def use_rules(path):
    sentence = "鳩は動物で、静かだったことについて書いちゃいました。"
    assert (
        "".join(token.surface for token in kiyose.Parser(rewrite=path).analyze(sentence)[0])
        == sentence
    )


def use_connections(path):
    known = Connections(kiyose.Parser().clause_grammar.lexicon)
    ConnectionGrammar(
        path, {*known.lefts, *known.rights}, dict.fromkeys(["sounds", "licensed"], min)
    )


def cfg(name):
    return "\n".join(
        line for line in shipped("cfg", name).read_text("utf-8").splitlines() if line[:1] != "#"
    )


READERS = {
    "grammar": (cfg("clause.cfg"), lambda path: use(kiyose.Parser(grammar=path))),
    "lexicon": (LEXICON, lambda path: use(kiyose.Parser(lexicons=path))),
    "homographs": (cfg("homographs.rules"), use_rules),
    "juman": (cfg("juman.rules"), use_rules),
    "sounds": (
        cfg("sounds.cfg"),
        lambda path: read_rules(path, kiyose.Parser().clause_grammar.lexicon.kinds),
    ),
    "connections": (cfg("connection.cfg"), use_connections),
    "corpus": (CORPUS, lambda path: list(read_corpus(path))),
    "costs": (COSTS, lambda path: read_costs(path, {"vowel"})),
}
SPLICES = st.one_of(
    st.sampled_from([*'()[]<>{}|*$@"#=:,!~?+-_%^\t\n 0', "->", "", ""]), st.text(max_size=2)
)
EDITS = st.lists(
    st.tuples(st.integers(0, 9973), st.integers(0, 8), SPLICES), min_size=1, max_size=3
)


@pytest.mark.parametrize("kind", READERS)
@given(edits=EDITS)
def test_a_mutated_file_works_or_is_refused_by_name(kind, tmp_path, edits):
    content, read = READERS[kind]
    for place, length, new in edits:
        at = place * 7919 % len(content)
        content = content[:at] + new + content[at + length :]
    path = tmp_path / "mutated.txt"
    path.write_text(content, "utf-8")
    try:
        read(path)
    except kiyose.FileError as error:
        assert error.file and error.cause


@pytest.mark.parametrize("kind", READERS)
def test_the_files_are_sound_before_mutation(kind, write):
    content, read = READERS[kind]
    assert read(write("sound.txt", content)) != []
