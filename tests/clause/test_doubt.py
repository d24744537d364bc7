"""Which readings are weighed against the mistakes that they could be. That takes a diagnosis."""

import pytest

from kiyose.clause.grammar import Settings, load
from kiyose.clause.parsing.doubt import is_beyond_doubt
from kiyose.clause.parsing.parser import parse_listed


def best_reading(text):
    return parse_listed(load(Settings()), text)[0]


@pytest.mark.parametrize(
    "text",
    [
        "書かなかった",
        "成されておらず",  # Its classical suffix is far from the stem.
        "イジられた",  # Nobody types katakana by a slip.
        "オーボエです",  # A rare noun, but a whole loanword.
    ],
)
def test_a_reading_that_no_slip_would_give_is_accepted_at_once(text):
    assert is_beyond_doubt(best_reading(text))


@pytest.mark.parametrize("text", ["好きんです", "すらない", "れんしゅします", "聞って", "育ました"])
def test_a_rare_word_that_a_slip_would_give_is_doubted(text):
    assert not is_beyond_doubt(best_reading(text))
