"""What the index has ready is what would have been worked out on first sight."""

import random

import pytest

import kiyose
from kiyose import kernel
from kiyose.clause.grammar import Settings, load
from kiyose.lexicon.packed import keys_of
from kiyose.sentence.connection.procedures import Connections
from kiyose.sentence.connection.rules import Side
from kiyose.sentence.connection.table import open_numberings, rule_table
from kiyose.sentence.costs import Costs
from kiyose.sentence.lattice.weights import Layout
from kiyose.sentence.model import Models
from kiyose.sentence.paths import Search

SENTENCES = [
    "弟に手紙を書かせなかったのは、鰹節を削っていたからです。",
    "きのう がっこうで しゅくだいを しました。",
    "ググったら３，０００円のＩｐｈｏｎｅが出てきた！",
    "して、きて、みて、した",
]


@pytest.mark.parametrize("kind", ["ordinary", "for_kana"])
def test_a_word_that_is_priced_when_met_costs_what_it_would_have_ahead(kind):
    ahead, when_met = (getattr(Models(load(Settings())), kind) for _ in range(2))
    suffixes, reset = when_met.dictionary.inventory.unlisted, []
    for trie in when_met.dictionary.tries.words:
        for text in keys_of(trie):
            if trie.get(text) > 0 and text not in suffixes:
                trie.arrays[-1][trie.node_of(text)] = kernel.UNPRICED
                reset.append(text)
    assert len(reset) > 10_000
    chance = random.Random(0)
    for text in ["".join(chance.sample(reset, 5)) for _ in range(300)]:
        assert when_met.lattice(text).best_path() == ahead.lattice(text).best_path()


@pytest.mark.parametrize("text", SENTENCES)
def test_the_quick_way_to_the_surfaces_gives_those_of_the_tokens(text):
    analyser = kiyose.Parser().running_text.analyser
    (sentence,) = analyser.sentences(analyser.plain_text(text))
    assert analyser.surfaces(text) == [token.surface for token in sentence.morphemes]


def test_a_users_word_does_not_take_the_label_of_a_shipped_one(write):
    lexicon = write("mine.tsv", "spelling\treading\tpos\n学校\tまなびや\tnoun\n")
    assert kiyose.Parser(lexicons=lexicon).analyze("学校だ")[0].morphemes[0].reading == "まなびや"
    assert kiyose.analyze("学校だ")[0].morphemes[0].reading == "がっこう"


def kernel_costs(costs):
    connections = Connections(load(Settings()).lexicon)
    numberings = open_numberings(connections, costs.pairs)
    rules = rule_table(connections, numberings)
    stored = Layout.for_search(numberings, costs).stored(numberings, costs)
    return stored.costs(stored.unpacked(), rules), numberings, rules


def test_a_connection_costs_its_rule_and_all_four_learned_pairs():
    pairs = {
        ("noun.common 本", "particle.case を"): 1.0,
        ("noun.common 本", "particle.case*"): 2.0,
        ("noun.common*", "particle.case を"): 4.0,
        ("noun.common*", "particle.case*"): 8.0,
    }
    costs, numberings, rules = kernel_costs(Costs(pairs=pairs))

    def added(noun, left):
        right, left = numberings.rights(Side("noun.common", noun)), numberings.lefts(left)
        by_rule = rules.costs[rules.rows[right] + rules.columns[left]]
        return (costs.connection(right, left) - by_rule) / kernel.PER_COST

    particles = [Side("particle.case", "を"), Side("particle.case"), Side("particle.final")]
    assert [added("本", left) for left in particles] == [15, 10, 0]
    assert [added("", left) for left in particles] == [12, 8, 0]


def test_a_cut_costs_the_weights_of_the_five_windows_round_it():
    at_start = {"c0 　": 0.25, "c2 　　": 0.5}
    before_都 = {"c0 京": 1, "c1 都": 2, "c2 東京": 4, "c3 京都": 8, "c4 都に": 16}
    costs, _, _ = kernel_costs(Costs({**at_start, **before_都, "c4 に　": 32, "c3 に東": 64}))
    assert [cost / kernel.PER_COST for cost in costs.cuts("東京都に")] == [0.75, 0, 31, 32, 0]


@pytest.mark.parametrize(("text", "is_open"), [("かえる", True), ("泳げる", False)])
def test_the_cut_before_a_potential_is_open_if_another_stem_is_spelt_so(text, is_open):
    search = Search(Models(load(Settings())), text)
    search.best = next(
        path
        for path in search.lattice.paths(50)
        if "suffix.potential" in [token.pos for token in search.sentence(path).morphemes]
    )
    assert search.has_open_cut() == is_open
