import pytest

from kiyose import FileError
from kiyose.lingol import Grammar, LingolParser


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("# nothing\n", 1, "no rules"),
        ('S -> "a"\nS "b"', 2, "expected a rule"),
        ('S -> Np\nNP -> "a"', 1, "did you mean NP"),
        ('S -> "a"(agree', 1, "cannot read"),
        ("S ->", 1, "children"),
        ('%start T\nS -> "a"', 1, "start symbol"),
        ('%begin S\nS -> "a"', 1, "%start"),
        ('S -> "a" cog=1 cog=2', 1, "twice"),
        ("\nS -> S", 2, "cycle"),
        ('S -> "a"\n\nS -> "b"(missing)', 3, "advice hook 'missing'"),
        ('S -> "a" sem=missing', 1, "sem hook"),
    ],
)
def test_a_faulty_grammar_is_refused_with_file_line_and_cause(write, text, line, cause):
    path = write("my.cfg", text)
    with pytest.raises(FileError, match=cause) as caught:
        LingolParser(Grammar.load(path))
    assert str(caught.value).startswith(f"{path}:{line}: ")


def test_a_longer_cycle_is_named():
    with pytest.raises(FileError, match="cycle: . -> . -> . -> ."):
        Grammar.from_text('S -> A\nA -> B\nB -> S\nB -> "b"')


def test_a_rule_goes_on_over_indented_lines_and_may_quote_a_hash():
    (rule,) = Grammar.from_text('S -> "#"  # a comment\n   "b"|"c"(x, y)\n   cog=2').rules
    assert [(child.categories, child.advice) for child in rule.children] == [
        (('"#"',), ()),
        (('"b"', '"c"'), ("x", "y")),
    ]
    assert rule.cog == 2


def test_an_unhashable_state_is_blamed_on_its_rule():
    parser = LingolParser(Grammar.from_text('S -> "a" sem=listed'), {"listed": lambda a: [a]})
    with pytest.raises(FileError, match="hashable"):
        parser.parse(["a"])
