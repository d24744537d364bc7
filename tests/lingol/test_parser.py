import nltk
import pytest

from kiyose import LimitError, UsageError, limits
from kiyose.lingol import Grammar, LingolParser, Refusal, Word

ENGLISH = """
%words Det N V P
S  -> NP VP(agree)
NP -> Det N(agree)
NP -> NP PP          cog=2  sem=first
PP -> P NP
VP -> V              sem=first
VP -> V NP           sem=first
VP -> V NP PP        cog=instrument  sem=first
"""
LEXICON = {
    "a": [Word("Det", "sg")],
    "these": [Word("Det", "pl")],
    "dog": [Word("N", "sg")],
    "dogs": [Word("N", "pl")],
    "sees": [Word("V", "sg")],
    "see": [Word("V", "pl")],
    "with": [Word("P")],
}


def agree(before, child):
    return None if child == before[0] else Refusal(f"{before[0]} against {child}")


def english(instrument=1, **options):
    hooks = {
        "agree": agree,
        "first": lambda *states: states[0],
        "instrument": lambda *states: instrument,
    }
    return LingolParser(Grammar.from_text(ENGLISH), hooks, LEXICON, **options)


def test_a_tree_is_nltk_s():
    (parse,) = english().parse(["a", "dog", "sees"])
    assert parse.tree() == nltk.Tree.fromstring("(S (NP (Det a) (N dog)) (VP (V sees)))")


@pytest.mark.parametrize("text", ["a dogs see", "these dogs sees", "a dog sees these dog"])
def test_advice_refuses_what_parses_without_it(text):
    assert english().parse(text.split()) == []
    assert english(without=["agree"]).parse(text.split())


@pytest.mark.parametrize("text", ["", "dog a sees", "a cat sees", "a dog"])
def test_what_the_rules_do_not_make(text):
    assert english(without=["agree"]).parse(text.split()) == []


@pytest.mark.parametrize(("instrument", "children"), [(1, [3, 2]), (5, [2, 3])])
def test_cog_ranks_the_trees(instrument, children):
    parses = english(instrument).parse(["a", "dog", "sees", "a", "dog", "with", "a", "dog"])
    assert [len(parse.tree()[1]) for parse in parses] == children
    assert [parse.cost for parse in parses] == sorted([2, instrument])


def test_a_refused_edge_never_reaches_the_chart():
    chart = english().chart(["a", "dogs", "see"], trace=True)
    assert isinstance(chart, nltk.parse.chart.Chart)
    assert [(e.refusal.advice, e.refusal.reason) for e in chart.events if e.refusal] == [
        ("agree", "sg against pl")
    ]
    assert not list(chart.select(lhs=nltk.Nonterminal("NP"), is_complete=True))


def test_advice_may_add_a_cost():
    grammar = Grammar.from_text('S -> "a" "b"(toll)')
    assert (
        LingolParser(grammar, {"toll": lambda before, child: 2.5}).parse(["a", "b"])[0].cost == 2.5
    )


def test_an_ambiguous_grammar_gives_each_tree_once_and_stays_bounded():
    parser = LingolParser(Grammar.from_text('S -> S S\nS -> "a"'))
    assert (
        len({str(parse.tree()) for parse in parser.parse(["a"] * 5)})
        == len(parser.parse(["a"] * 5))
        == 14
    )
    assert len(parser.parse(["a"] * 30)) == limits.ANALYSES


def test_states_that_never_repeat_meet_the_limit():
    grammar = Grammar.from_text('S -> S S sem=pair\nS -> "a"')
    with pytest.raises(LimitError):
        LingolParser(grammar, {"pair": lambda a, b: (a, b)}).parse(["a"] * 30)


def test_unknown_advice_cannot_be_switched_off():
    with pytest.raises(UsageError, match="did you mean agree"):
        english(without=["agre"])


AMBIGUOUS = ["a", "dog", "with", "a", "dog", "sees", "these", "dogs", "with", "a", "dog"]


def trees(parses):
    return sorted((parse.cost, str(parse.tree())) for parse in parses)


@pytest.mark.parametrize("look_ahead", [False, True])
def test_tracing_only_listens(look_ahead):
    silent = english().chart(AMBIGUOUS, look_ahead=look_ahead)
    traced = english().chart(AMBIGUOUS, look_ahead=look_ahead, trace=True)
    assert list(map(str, traced)) == list(map(str, silent))
    assert silent.events is None
    assert {event.edge for event in traced.events} - {None} == set(traced)


def test_look_ahead_saves_edges_and_loses_no_tree():
    parser = english()
    whole, pruned = parser.chart(AMBIGUOUS), parser.chart(AMBIGUOUS, look_ahead=True)
    assert len(parser.parses(whole)) == 2
    assert trees(parser.parses(whole)) == trees(parser.parses(pruned))
    assert not english().chart(["a", "dogs"], look_ahead=True).edges()
    assert english().chart(["a", "dogs"]).edges()


def test_the_memo_can_be_taken_out(monkeypatch):
    expected = trees(english().parse(AMBIGUOUS))
    monkeypatch.setattr("kiyose.lingol.parser.memoised", lambda guide: guide)
    assert trees(english().parse(AMBIGUOUS)) == expected


@pytest.mark.parametrize(("pure", "times"), [(True, 1), (False, 2)])
def test_only_pure_hooks_are_remembered_from_one_parse_to_the_next(pure, times):
    asked = []
    grammar = Grammar.from_text('S -> "a"(note)')
    parser = LingolParser(grammar, {"note": lambda _, child: asked.append(child)}, pure=pure)
    assert parser.parse(["a"]) and parser.parse(["a"])
    assert asked == ["a"] * times


def test_nltk_s_own_tools_work_on_the_chart():
    chart = english().chart(["a", "dog", "sees"])
    (tree,) = chart.parses(nltk.Nonterminal("S"))
    assert tree == nltk.Tree.fromstring("(S (NP (Det a) (N dog)) (VP (V sees)))")
    assert "[0:3] S  -> NP VP *" in chart.pretty_format()
    assert [edge.span() for edge in chart.select(nextsym=nltk.Nonterminal("VP"))] == [(0, 2)]
    assert chart.dot_digraph().startswith("digraph")
