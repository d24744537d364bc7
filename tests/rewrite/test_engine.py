import pytest

import kiyose


@pytest.fixture
def rewrite(write):
    def run(rules, text):
        (sentence,) = kiyose.Parser(rewrite=write("my.rules", rules)).analyze(text)
        assert all(text[token.start : token.end] == token.surface for token in sentence)
        assert "".join(token.surface for token in sentence) == text
        return " ".join(t.surface + f"/{t.pos}" * t.pos.isupper() for t in sentence if t.surface)

    return run


@pytest.mark.parametrize(
    ("rule", "text", "result"),
    [
        ("[ に(particle.*) (lemma=よる) て(*) ] -> *(X)", "雨によって", "雨 によって/X"),
        ("[ 学生(*) ] -> 学(X) 生(Y)", "学生が", "学/X 生/Y が"),
        ("[ (noun.*) ] が(*) -> *(X)", "猫が魚を", "猫/X が 魚 を"),
        ("が(*) [ (noun.*) ] -> *(X)", "猫が魚を", "猫 が 魚/X を"),
        ("[ (noun.*) ] !が(*) -> *(X)", "猫が魚", "猫 が 魚/X"),
        ("^ [ (noun.*) ] -> *(X)", "猫が魚", "猫/X が 魚"),
        ("[ (noun.*) ] $ -> *(X)", "猫が魚", "猫 が 魚/X"),
        ("[ (noun.*) ] * を(*) -> *(X)", "猫が魚を皿に", "猫/X が 魚/X を 皿 に"),
        ("が(*) * [ (noun.*) ] -> *(X)", "猫が魚を皿に", "猫 が 魚/X を 皿/X に"),
        ("[ <猫(noun.*) / 魚(verb)> ] -> *(X)", "猫が魚を", "猫/X が 魚 を"),
        ("[ (sem=動物) ] -> *(X)", "猫が机に", "猫/X が 机 に"),
        ("[ 読*(verb) (ending) ] -> *(X)", "本を読んだ", "本 を 読んだ/X"),
        ("[ (verb) (suffix.*)* (ending) ] -> *(X)", "本を読ませなかった", "本 を 読ませなかった/X"),
        ("[ ~について ] -> *(X)", "猫について", "猫 について/X"),
        ("[ a:(noun.*) ] * b:(noun.*) -> *(X) { a = b }", "猫が犬と猫を", "猫/X が 犬 と 猫 を"),
        ("[ a:(noun.*) ] * b:(noun.*) -> *(X) { a != b }", "犬が猫と猫を", "犬/X が 猫 と 猫 を"),
    ],
)
def test_the_rule_language(rewrite, rule, text, result):
    assert rewrite(f"rule r: {rule}", text) == result


def test_rules_apply_in_order_and_never_to_their_own_result(rewrite):
    rules = "labels A B\nrule late: [ (B) ] -> *(C)\n"
    rules += "rule a: [ 猫(*) ] -> *(A)\nrule b: [ (A) ] -> *(B)\n"
    assert rewrite(rules + "rule same: [ (B) ] -> *(B)", "猫が") == "猫/B が"


def test_many_gaps_on_a_long_sentence(rewrite):
    rule = "rule r: a:(*) * (*) * (*) * [ 猫(*) ] * (*) * (*) * b:犬(*) -> *(X) { a = b }"
    assert "/X" not in rewrite(rule, "猫と" * 1500)


def test_a_firing_says_which_rule_and_where(write):
    path = write("my.rules", "\nrule cat: [ 猫(*) ] -> *(X)")
    (firing,) = kiyose.Parser(rewrite=path).analyze("犬と猫")[0].firings
    assert (firing.rule, firing.file, firing.line, firing.before[0].start) == (
        "cat",
        str(path),
        2,
        2,
    )


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("[ 猫(*) ] -> *(X)", "expected rule"),
        ("rule r: 猫(*) -> *(X)", "target"),
        ("rule r: [ 猫(*) ]", "->"),
        ("rule r: [ (noun.commom) ] -> *(X)", "did you mean noun.common"),
        ("rule r: [ (lema=猫) ] -> *(X)", "did you mean lemma"),
        ("rule r: [ (@NOUNS) ] -> *(X)", "unknown set"),
        ("rule r: [ 猫(*) ] -> 犬(X)", "cannot change the text"),
        ("rule r: [ (*) ] -> *(X) *(Y)", "only one"),
        ("rule r: [ (*)? ] -> *(X)", "not optional"),
        ("rule r: a:(*) [ (*) ] -> $a", "context"),
        ("rule r: [ (*) ] -> *(X) { a = b }", "unknown word"),
        ("include my.rules", "includes itself"),
    ],
)
def test_a_faulty_rule_is_refused_with_file_line_and_cause(write, text, cause):
    path = write("my.rules", f"# mine\n{text}\n")
    with pytest.raises(kiyose.FileError, match=cause) as caught:
        kiyose.Parser(rewrite=path)
    assert str(caught.value).startswith(f"{path}:2: ")


def test_an_unknown_rule_set():
    with pytest.raises(kiyose.UsageError, match="did you mean school"):
        kiyose.Parser(rewrite="shcool")
