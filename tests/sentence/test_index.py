"""What the index has ready is what would have been worked out on first sight."""

import random

import pytest

import kiyose
from kiyose.clause.grammar import Settings, load
from kiyose.sentence.connection.procedures import Connections
from kiyose.sentence.connection.rules import Side
from kiyose.sentence.connection.table import CostTable, LearnedTable, open_numberings, rule_table
from kiyose.sentence.model import Models


@pytest.fixture(scope="module", params=["ordinary", "for_kana"])
def dictionary(request):
    return getattr(Models(load(Settings())), request.param).dictionary


@pytest.fixture(scope="module")
def texts(dictionary):
    """The common words, which every index has ready, and others, which only a whole one has."""
    inventory = dictionary.inventory
    others = random.Random(0).sample(sorted(inventory.texts()), 1500)
    return sorted({*inventory.words.common, *others} - {*inventory.unlisted})


def test_a_word_costs_what_it_would_if_priced_now(dictionary, texts):
    priced = {t: dictionary.prices.group(t, dictionary.inventory.listed(t)) for t in texts}
    assert sum(bool(free or waiting) for _, _, free, waiting in priced.values()) > 2000
    assert {text: dictionary.groups[text] for text in texts} == priced


def test_a_label_is_that_of_its_own_row(dictionary, texts):
    inventory = dictionary.inventory
    for text in texts:
        for number, cells in enumerate(inventory.rows(text)):
            assert dictionary.labels.of(text, ~number) == inventory.words.label(text, cells)


def test_a_users_word_does_not_take_the_label_of_a_shipped_one(write):
    lexicon = write("mine.tsv", "spelling\treading\tpos\n学校\tまなびや\tnoun\n")
    assert kiyose.Parser(lexicons=lexicon).analyze("学校だ")[0].morphemes[0].reading == "まなびや"
    assert kiyose.analyze("学校だ")[0].morphemes[0].reading == "がっこう"


def test_a_connection_costs_its_rule_and_all_four_learned_pairs():
    pairs = {
        ("noun.common 本", "particle.case を"): 1.0,
        ("noun.common 本", "particle.case*"): 2.0,
        ("noun.common*", "particle.case を"): 4.0,
        ("noun.common*", "particle.case*"): 8.0,
    }
    connections = Connections(load(Settings()).lexicon)
    numberings = open_numberings(connections, pairs)
    rules = rule_table(connections, numberings)
    learned = LearnedTable(rules, numberings, pairs)
    table = CostTable(
        {right: learned.row(right) for right in range(len(rules.costs))}, learned.attributes
    )

    def added(noun, left):
        right, left = numberings.rights(Side("noun.common", noun)), numberings.lefts(left)
        return round(table.cost(right, left) - rules.costs[right][left], 3)

    particles = [Side("particle.case", "を"), Side("particle.case"), Side("particle.final")]
    assert [added("本", left) for left in particles] == [15, 10, 0]
    assert [added("", left) for left in particles] == [12, 8, 0]
