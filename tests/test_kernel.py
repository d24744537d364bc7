"""The kernel gives the same results compiled and as it is, and nothing can crash it."""

import importlib.util
import itertools
import random
import subprocess
import sys
from array import array
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import kiyose
from kiyose import kernel
from kiyose.clause.grammar import Settings, load
from kiyose.lexicon.packed import key_set, keys_of, trie_of
from kiyose.sentence.model import Models

SOURCE = Path(kernel.__file__).with_name("kernel.py")
spec = importlib.util.spec_from_file_location("plain_kernel", SOURCE)
plain = importlib.util.module_from_spec(spec)
spec.loader.exec_module(plain)

either = pytest.mark.parametrize("k", [kernel, plain], ids=["installed", "plain"])
CONTEXTS, WIDTH = 4, 5


def toy_arrays(chance):
    """A random dictionary over three letters, with two continuation classes, and its costs."""
    candidates, labels = plain.Candidates(), itertools.count()

    def group(continuations):
        fields = []
        for _ in range(chance.randint(1, 2)):
            contexts = chance.choices(range(1, CONTEXTS), k=2)
            continuation = chance.choice(continuations)
            fields += [chance.randint(-99, 999), *contexts, continuation, next(labels), -1]
        return candidates.add(False, fields)

    words = trie_of({text: group([0, 0, 1, 2]) for text in ("a", "b", "ab", "ca", "abc")})
    suffixes = trie_of({key: group([0, 0, 2]) for key in ("\1", "\1b", "\2a", "\2cc")})
    unknown = group([0])
    windows = trie_of({key: 30 + 5 * n for n, key in enumerate(("a", "b", "ab", "　a"))})
    weights = [0, *(chance.randint(-300, 300) for _ in range(49 + 60))]
    names = [1, 2, 3, 1], [4, 4, 4, 4]
    return {
        "table": candidates.stored(),
        **dict(zip(("w1", "w2", "w3"), words.arrays, strict=True)),
        **dict(zip(("s1", "s2", "s3"), suffixes.arrays, strict=True)),
        **dict(zip(("c1", "c2", "c3"), windows.arrays, strict=True)),
        "weights": array("h", weights),
        "rules": array("i", [chance.randint(0, 500) for _ in range(CONTEXTS**2)]),
        "r1": array("i", range(0, CONTEXTS**2, CONTEXTS)),
        "r2": array("i", [WIDTH * name for name in names[0]]),
        "r3": array("i", [WIDTH * name for name in names[1]]),
        "l1": array("i", range(CONTEXTS)),
        "l2": array("i", names[0]),
        "l3": array("i", names[1]),
        "unknown": array("i", [1, 0, 1, unknown]),
    }


def searched(k, arrays, text):
    def three(name):
        return [arrays[name + number] for number in "123"]

    dictionary = k.Dictionary(
        k.Candidates(arrays["table"]), [k.Trie(*three("w"))], k.Trie(*three("s")), lambda _: 0
    )
    sides = k.Contexts(*three("r")), k.Contexts(*three("l"))
    costs = k.Costs(arrays["weights"], arrays["rules"], *sides, k.Trie(*three("c")))
    guesses = array("i", [n for at in range(len(text)) for n in (at, *arrays["unknown"])])
    lattice = k.Lattice(dictionary, text, guesses)
    lattice.set_prices(costs.cuts(text))
    return lattice, costs, lattice.search(costs)


def toy_text(chance, longest):
    return "".join(chance.choices("abc", k=chance.randint(0, longest)))


@either
@pytest.mark.parametrize("seed", range(25))
def test_the_search_finds_the_cheapest_of_all_paths(k, seed):
    chance = random.Random(seed)
    text = toy_text(chance, 5)
    lattice, costs, least = searched(k, toy_arrays(chance), text)

    def every_cost(node):
        _, _, (right,), _, _ = lattice.columns([node])
        for after in lattice.successors(node):
            _, (left,), _, _, _ = lattice.columns([after])
            so_far = costs.connection(right, left) + lattice.price[after]
            onward = every_cost(after) if lattice.successors(after) else [0]
            yield from (so_far + cost for cost in onward)

    assert least == min(every_cost(lattice.first))
    assert lattice.columns(lattice.best_from(lattice.first))[0][-1] == len(text)


def learned(k, seed):
    chance = random.Random(seed)
    arrays = toy_arrays(chance)
    features = k.Features(array("i", range(50, 110)), array("i", range(0, 61, 3)))
    perceptron = k.Perceptron(arrays["weights"], 6.0, 1.5, 2, 90)
    for _ in range(30):
        lattice, costs, _ = searched(k, arrays, toy_text(chance, 30))
        losses = lattice.losses(lambda label, start, end: (label + start) % 3 * k.PER_LOSS)
        perceptron.learn_path(lattice, costs, features, losses)
        perceptron.learn_choice(features, chance.randrange(15), bytes([20, 0, 3]))
    return perceptron.averages(), arrays["weights"]


@pytest.mark.parametrize("seed", range(3))
def test_both_kernels_learn_the_same_weights(seed):
    averages, weights = learned(kernel, seed)
    assert len(averages) > 30 and weights[0] == 0
    assert (averages, weights) == learned(plain, seed)


@either
def test_the_perceptron_learns_to_win_by_its_margin(k):
    weights = k.zeros(4, "h")
    features = k.Features(array("i", [1, 3, 2, 3]), array("i", [0, 2, 4]))
    perceptron = k.Perceptron(weights, 6.0, 1.5, 2, 4)
    for _ in range(50):
        perceptron.learn_choice(features, 0, bytes([k.PER_LOSS, 0]))
    assert 6 <= (weights[1] - weights[2]) / k.PER_COST < 8
    assert sorted(perceptron.averages()) == [1, 2]  # What both have teaches nothing.


def test_damaged_arrays_are_refused_or_searched_but_never_crash_the_kernel():
    refused = 0
    for seed in range(3000):
        chance = random.Random(seed)
        arrays = toy_arrays(chance)
        for name in chance.sample(sorted(arrays), 2):
            numbers = arrays[name]
            if chance.random() < 0.2:
                del numbers[chance.randrange(len(numbers)) :]
                continue
            most = 2 ** (8 * numbers.itemsize - 1) - 1
            wrong = chance.choice([-most - 1, -1, 0, 1, 2, 7, chance.randrange(200), most])
            numbers[chance.randrange(len(numbers))] = wrong
        try:
            lattice, _, _ = searched(kernel, arrays, toy_text(chance, 12))
            lattice.columns(lattice.best_from(lattice.first))
        except (IndexError, OverflowError):
            refused += 1
    assert 500 < refused < 2800


def test_a_node_that_does_not_exist_is_refused():
    lattice, costs, _ = searched(kernel, toy_arrays(random.Random(0)), "abc")
    for ask in (lattice.best_from, lattice.successors, lambda node: costs.connection(node, 0)):
        with pytest.raises(IndexError):
            ask(10**6)


@given(st.dictionaries(st.text("ab𠮟\0", max_size=4), st.integers(1, 9)), st.text("ab𠮟\0"))
def test_a_trie_is_a_dictionary_that_knows_prefixes(values, text):
    trie = trie_of(values)
    assert list(keys_of(trie)) == sorted(values)
    assert trie.get(text) == values.get(text, 0) and (text in trie) == (text in values)
    assert trie.prefixes(text) == sorted(key for key in values if key and text.startswith(key))


def test_an_empty_trie_has_nothing():
    assert key_set([]).prefixes("a") == [] and "" not in key_set([])


@pytest.fixture(scope="module")
def models():
    return Models(load(Settings()))


@given(
    st.text(
        st.characters() | st.sampled_from("あっーてカ本見一０，Ａａ　\ufffc\ud800"), max_size=60
    )
)
def test_any_text_has_a_path_that_spells_it(models, text):
    for model in (models.ordinary, models.for_kana):
        ends = model.lattice(text).best_path().ends
        assert [0, *ends] == sorted([0, *ends]) and [0, *ends][-1] == len(text)


def test_a_damaged_index_gives_an_error_that_says_what_to_do():
    model = Models(load(Settings())).ordinary
    _, children, _ = model.dictionary.tries.words[0].arrays
    children[1] = 10**9
    with pytest.raises(kiyose.KiyoseError, match="index is damaged"):
        model.lattice("本を読む")


AS_IT_IS = """
import importlib.util, runpy, sys
spec = importlib.util.spec_from_file_location("kiyose.kernel", sys.argv.pop(1))
sys.modules["kiyose.kernel"] = module = importlib.util.module_from_spec(spec)
spec.loader.exec_module(module)
runpy.run_module("kiyose", run_name="__main__")
"""


@pytest.mark.parametrize("options", [["--format", "json"], ["--nbest", "5"]], ids=["best", "nbest"])
def test_the_command_answers_alike_with_no_compiled_kernel(cli, options):
    lines = "弟に手紙を書かせなかった。\nきのう がっこうで あそんじゃった\nググった！\n"
    arguments = ["analyze", "--file", "-", *options]
    command = [sys.executable, "-c", AS_IT_IS, str(SOURCE)]
    as_it_is = subprocess.run([*command, *arguments], input=lines.encode(), capture_output=True)
    assert as_it_is.stdout.decode() == cli(*arguments, stdin=lines).stdout != ""


def test_the_version_says_whether_the_kernel_is_compiled(cli):
    command = [sys.executable, "-c", AS_IT_IS, str(SOURCE), "--version"]
    assert b"not compiled" in subprocess.run(command, capture_output=True).stdout
    assert ("not compiled" in cli("--version").stdout) == (not kernel.IS_COMPILED)
