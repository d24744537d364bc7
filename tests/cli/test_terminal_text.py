"""What a person reads at the terminal: plain words, help and examples, in 80 columns."""

import json
import os
import shlex
import subprocess
import sys

import click
import pytest
from click.testing import CliRunner

from kiyose import cli as shell
from kiyose.cli.help import language_in
from kiyose.render.terminal import width


@pytest.fixture
def cli(tmp_path, monkeypatch):
    """Runs a command in this process, which is quicker when there are many."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        settings = {"obj": language_in(arguments), "standalone_mode": False}
        return CliRunner().invoke(shell.kiyose, arguments, catch_exceptions=False, **settings)

    return run


def test_a_parse_starts_in_plain_words(cli):
    lines = cli("parse", "食べさせられた").stdout.splitlines()
    assert lines[1] == "“was made to eat”"
    assert lines[2] == "食べる [たべる] ‘eat’ → causative → passive → past"
    assert lines[4].split(maxsplit=1) == ["form", "causative-passive form, plain past"]


@pytest.mark.parametrize("style", ["markdown", "html", "latex"])
def test_every_format_has_the_plain_words_and_honours_explain(cli, style):
    shown = cli("parse", "書かせた", "--format", style, "--explain").stdout
    assert "causative form, plain past" in shown and "make or let someone" in shown


@pytest.mark.parametrize(
    "arguments",
    [
        "parse 読ませていただけなかったかもしれないんですけどね --explain",
        "parse 勉強させられていませんでした --explain --lang ja",
        "parse 行くです",
        "parse " + "あ" * 60 + "書きた",
        "paradigm 勉強する --explain",
        "chart 書かせました",
        "tags",
        "tags --lang ja",
    ],
    ids=lambda arguments: arguments[:16],
)
def test_text_fits_80_columns(cli, arguments):
    done = cli(*arguments.split())
    assert 0 < max(map(width, (done.stdout + done.stderr).splitlines())) <= 80


def commands():
    context = click.Context(shell.kiyose)
    return [shell.kiyose.get_command(context, name) for name in shell.kiyose.list_commands(context)]


@pytest.mark.parametrize("lang", ["en", "ja"])
@pytest.mark.parametrize("command", commands(), ids=lambda command: command.name)
def test_help_fits_and_ends_with_examples(cli, command, lang):
    lines = cli(command.name, "--help", "--lang", lang).stdout.splitlines()
    assert max(map(width, lines)) <= 80
    assert f"kiyose {command.name}" in lines[-1]


def examples_that_read_no_file():
    for command in commands():
        for example in getattr(command, "examples", ()):
            before_output = shlex.split(example.partition(" -o ")[0])
            if command.name != "serve" and not any("." in word for word in before_output):
                yield example


@pytest.mark.parametrize("example", list(examples_that_read_no_file()))
def test_the_examples_of_help_work(cli, example):
    done = cli(*shlex.split(example)[1:])
    assert done.return_value in (0, 1) and (done.stdout or " -o " in example), done.stderr


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
@pytest.mark.parametrize(("no_colour", "coloured"), [("", True), ("1", False)])
def test_a_terminal_gets_colour_unless_it_is_declined(no_colour, coloured):
    ours, theirs = os.openpty()
    environment = os.environ | {"NO_COLOR": no_colour, "TERM": "xterm"}
    command = [sys.executable, "-m", "kiyose", "parse", "書いた"]
    subprocess.run(command, stdout=theirs, env=environment, check=True)
    shown = os.read(ours, 10_000)
    os.close(ours)
    os.close(theirs)
    assert b"ka-ita" in shown and (b"\x1b[" in shown) == coloured


def test_tags_are_searched_by_any_of_their_names(cli):
    for word in ("受け身", "Passive", "pass"):
        found = list(map(json.loads, cli("tags", word, "--format", "json").stdout.splitlines()))
        assert ("tag", "PASS", "書かれる") in [(t["kind"], t["key"], t["example"]) for t in found]
        assert all(term["key"] != "PST" for term in found)
    done = cli("tags", "pasive")
    assert done.return_value == 1 and "passive" in done.stderr
