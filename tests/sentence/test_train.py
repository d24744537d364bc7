import gzip

import pytest

import kiyose
from kiyose.clause.grammar import Settings, load
from kiyose.sentence.costs import read_costs
from kiyose.sentence.training.corpus import read_corpus
from kiyose.sentence.training.trainer import Schedule, train

# A toy corpus that cuts 学生 in two, as no shipped cost would.
CORPUS = """# S-ID:toy
* -1D
+ -1D
学 がく 学 名詞 6 普通名詞 1 * 0 * 0 NIL
生 せい 生 名詞 6 普通名詞 1 * 0 * 0 NIL
が が が 助詞 9 格助詞 1 * 0 * 0 NIL
書いた かいた 書く 動詞 2 * 0 子音動詞カ行 2 タ形 10 NIL
EOS
"""


def test_learned_costs_follow_the_corpus_and_evaluate_shows_it(cli, write):
    corpus = write("toy.knp.gz", gzip.compress((CORPUS * 20).encode()))
    trained = cli("train", corpus, "-o", "toy.tsv", "--epochs", "3")
    assert trained.returncode == 0 and "epoch 3/3" in trained.stderr
    assert (
        cli("analyze", "学生が書いた", "--costs", "toy.tsv", "--format", "wakati").stdout
        == "学 生 が 書い た\n"
    )

    def errors(*options):
        lines = cli("evaluate", corpus, *options).stdout.splitlines()
        rows = [line for line in lines[2:] if not line.startswith("phrases:")]
        return {row.split("  ")[0]: int(row.split()[-2]) for row in rows}

    assert errors() == {"noun split": 40, "total": 40}
    assert errors("--costs", "toy.tsv") == {"total": 0}


def test_training_is_seeded_and_its_costs_are_read_back_whole(write, tmp_path):
    corpus = list(
        read_corpus(write("toy.knp", CORPUS * 3 + CORPUS.replace("が が が", "に に に") * 3))
    )
    first, second = (train(load(Settings()), corpus, Schedule(2, seed=7)) for _ in range(2))
    first.save(tmp_path / "costs.tsv")
    assert first.weights and first == second == read_costs(tmp_path / "costs.tsv", set())


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("kiyose costs 4\nend\n", "kiyose costs 3"),
        ("kiyose costs 3\ncost\tw\ta\tb\tdear\nend\n", ":2:"),
        ("kiyose costs 1\n", "cut short"),
        ("kiyose costs 1\nx\nend", ":2:"),
    ],
)
def test_a_faulty_cost_file(write, text, cause):
    with pytest.raises(kiyose.FileError, match=cause):
        kiyose.Parser(costs=write("costs.tsv", text))


@pytest.mark.parametrize(
    "content", [b"", "本を読む\n".encode(), gzip.compress(CORPUS.encode())[:-20]], ids=list("abc")
)
def test_a_faulty_corpus_leaves_the_old_costs(cli, write, content):
    old = write("old.tsv", "kept")
    done = cli("train", write("bad.knp", content), "-o", old)
    assert (done.returncode, old.read_text()) == (2, "kept") and "bad.knp" in done.stderr
