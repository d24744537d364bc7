import json
import subprocess
import sys

import pytest


def answers(done):
    return [json.loads(line) for line in done.stdout.splitlines()]


def test_parse_prints_the_cut_the_gloss_the_lemma_and_the_tree(cli):
    done = cli("parse", "食べさせられたがらない")
    assert (done.returncode, done.stderr) == (0, "")
    assert all(
        part in done.stdout
        for part in ("tabe-sase-rare-tagar-ana-i", "DES.DSP", "[たべる] ‘eat’", "└─ GQVSfx")
    )


def test_json_has_a_line_for_each_input_and_the_status_tells_of_a_failure(cli):
    done = cli(
        "parse",
        "--file",
        "-",
        "--format",
        "json",
        stdin="書かなかった\n\n　\n書きた\n" + "あ" * 200 + "\n高い",
    )
    good, bad, long, last = answers(done)
    assert done.returncode == 1 and "standard input:5" in done.stderr
    assert good["error"] is None and last["analyses"] and long["error"]["code"] == "limit"
    fields = {
        "lemma": "書く",
        "headword": "書く",
        "reading": "かかなかった",
        "meaning": "write",
        "guessed": False,
    }
    assert (
        good["analyses"][0].items()
        >= (fields | {"segmentation": "kak-ana-katta", "tags": ["NEG", "PST"]}).items()
    )
    stem = {"form": "kak", "underlying": "kak-", "gloss": "write", "start": 0, "end": 2}
    assert good["analyses"][0]["morphemes"][0].items() >= stem.items()
    assert (
        bad["analyses"] == [] and bad["error"].items() >= {"code": "onbin", "position": 1}.items()
    )


def test_a_refusal_goes_to_standard_error_and_advice_can_be_switched_off(cli):
    done = cli("parse", "書きた")
    assert (done.returncode, done.stdout) == (1, "") and "try: 書いた" in done.stderr
    assert "kak-ita" in cli("parse", "書きた", "--without", "onbin").stdout


def test_generate_takes_suffixes_as_arguments_and_requests_from_a_file(cli):
    assert "書かせた" in cli("generate", "書く", "-(s)ase-", "-(i)ta").stdout
    good, bad = answers(
        cli("generate", "--file", "-", "--format", "json", stdin="食べる　POT\n書く POL CAUS\n")
    )
    assert (good["lemma"], good["tags"], good["forms"]) == (
        "食べる",
        ["POT"],
        ["食べられる", "食べれる"],
    )
    assert (bad["forms"], bad["error"]["code"]) == ([], "order")


def test_explain_in_japanese_with_hepburn(cli):
    shown = cli("parse", "待ちました", "--explain", "--lang", "ja", "--hepburn").stdout
    assert all(
        part in shown
        for part in ("mach-imash-ita", "待つ → 待ちます → 待ちました", "丁寧体・過去", "連用形")
    )


def test_every_reading_in_one_picture_and_a_picture_for_each_line(cli, write, tmp_path):
    cli("parse", "行った", "--all", "-o", "all.dot")
    assert all(lemma in (tmp_path / "all.dot").read_text("utf-8") for lemma in ("行く", "行う"))
    cli("parse", "--file", write("in.txt", "書いた\n書きた\n読んだ\n"), "-o", "tree.svg")
    assert sorted(path.name for path in tmp_path.glob("*.svg")) == ["tree-1.svg", "tree-3.svg"]


def test_the_lattice_marks_its_winner(cli, tmp_path):
    cli("analyze", "本を書いた", "-o", "lattice.dot")
    source = (tmp_path / "lattice.dot").read_text("utf-8")
    assert source.count("penwidth=3") == 5 < source.count(" -- ")


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ("parse", "Give some text"),
        ("parse --file missing.txt", "missing.txt"),
        ("parse --file .", "this is a folder"),
        ("parse 書く --without onbn", "did you mean onbin"),
        ("parse 書く --lexicon missing.tsv", "missing.tsv"),
        ("parse 書く -o tree.jpg", ".png"),
        ("parse 書く -o missing/tree.svg", "cannot write"),
        ("parse --file - --encoding klingon", "klingon"),
        ("analyze 本 --rewrite school --format juman", "tag set"),
        ("generate 書く --formt json", "--formt"),
    ],
)
def test_a_wrong_call(cli, arguments, said):
    done = cli(*arguments.split())
    assert done.returncode == 2 and said in done.stderr


def test_a_failed_export_leaves_the_file(cli, write):
    for name in ("tree.svg", "tree.tex"):
        path = write(name, "old")
        assert cli("parse", "書きた", "-o", path).returncode == 1 and path.read_text() == "old"


def test_results_are_never_written_over_an_input(cli, write):
    path = write("in.txt", "書いた\n")
    assert (
        cli("parse", "--file", path, "-o", path).returncode == 2
        and path.read_text("utf-8") == "書いた\n"
    )


@pytest.mark.parametrize("command", ["parse", "analyze"])
def test_jobs_keep_the_order(cli, command):
    lines = "\n".join(
        f"{stem}{ending}"
        for stem in ("食べ", "見", "書き")
        for ending in ("た", "ます", "ない") * 30
    )
    one, two = (
        cli(command, "--file", "-", "--format", "json", "--jobs", n, stdin=lines) for n in (1, 2)
    )
    assert len(answers(one)) == 270 and (one.stdout, one.returncode) == (two.stdout, two.returncode)


def test_a_line_past_the_limit_is_reported_and_the_rest_are_answered(cli):
    done = cli(
        "analyze", "--file", "-", "--format", "wakati", stdin="本を\n" + "あ" * 500_000 + "\n猫が\n"
    )
    assert (done.returncode, done.stdout) == (
        1,
        "本 を\n\n猫 が\n",
    ) and "standard input:2" in done.stderr


def test_a_locale_with_no_japanese(cli):
    ascii_only = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    assert cli("parse", "書いた", **ascii_only).stdout == cli("parse", "書いた").stdout != ""


def test_each_line_is_answered_as_it_arrives_and_a_closed_pipe_is_quiet():
    command = [sys.executable, "-m", "kiyose", "analyze", "--format", "wakati"]
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as process:
        process.stdin.write("本を\n".encode())
        process.stdin.flush()
        assert process.stdout.readline().decode().split() == ["本", "を"]
        process.stdout.close()
        process.stdin.write("猫が\n".encode())
        process.stdin.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


def test_help_does_not_import_nltk(cli):
    for arguments, imported in (
        (["--help"], False),
        (["parse", "--help"], False),
        (["parse", "書く"], True),
    ):
        assert ("nltk" in cli(*arguments, PYTHONPROFILEIMPORTTIME="1").stderr) == imported


def test_help_and_errors_in_japanese(cli):
    assert "述語を分解します" in cli("parse", "--help", "--lang", "ja").stdout
    assert "読み込めません" in cli("parse", "--file", "missing.txt", "--lang=ja").stderr
    assert "text、json" in cli("parse", "書く", "--format", "x", "--lang", "ja").stderr
    assert "--file を指定" in cli("--lang", "ja", "parse").stderr


@pytest.mark.parametrize("arguments", ["parse --file -", "parse", "analyze"])
def test_results_are_never_written_over_standard_input(write, arguments):
    path = write("f.json", "書いた\n")
    with path.open() as stream:
        command = [sys.executable, "-m", "kiyose", *arguments.split(), "-o", path]
        done = subprocess.run(command, stdin=stream, capture_output=True)
    assert done.returncode == 2 and path.read_text("utf-8") == "書いた\n"


def test_jobs_answer_every_line_before_an_undecodable_one(cli):
    lines = "書いた\n".encode() * 100 + b"\xff\n"
    done = cli("parse", "--format", "json", "--jobs", 2, stdin=lines)
    assert (len(answers(done)), done.returncode) == (100, 2)
    assert "standard input:101" in done.stderr


@pytest.mark.parametrize(("name", "mark"), [("a.conllu", "# text"), ("a.mecab", "EOS")])
def test_a_format_is_told_by_its_extension(cli, tmp_path, name, mark):
    assert cli("analyze", "本を読む", "-o", name).returncode == 0
    assert mark in (tmp_path / name).read_text("utf-8")


@pytest.mark.skipif(sys.platform != "linux", reason="needs ulimit -v")
def test_drawing_in_little_address_space(tmp_path):
    command = 'ulimit -v 2000000; PATH= "$0" -m kiyose parse 書いた -o tree.png'
    subprocess.run(["sh", "-c", command, sys.executable], cwd=tmp_path, check=True)
    assert (tmp_path / "tree.png").read_bytes().startswith(b"\x89PNG")
