import runpy
from pathlib import Path

import pytest

SCRIPT = runpy.run_path(str(Path(__file__).parents[2] / "scripts" / "rebuild.py"))
Step, STEPS, CHECKOUT = SCRIPT["Step"], SCRIPT["STEPS"], SCRIPT["CHECKOUT"]

# It writes its further arguments, and the names of the generated files that it can see.
LISTER = """
import os, sys
os.chdir("lexicon/generated")
text = " ".join([*sys.argv[2:], *sorted(os.listdir())])
open(sys.argv[1], "w").write(text)
sys.exit("fail" in sys.argv)
"""
FIRST, SECOND = (
    Step("first", "scripts/a.py one WEB WIKI", "one"),
    Step("second", "scripts/a.py two", "two"),
)


@pytest.fixture
def generated(tmp_path):
    for folder in ("kiyose", "cfg", "scripts", "lexicon/generated"):
        (tmp_path / folder).mkdir(parents=True)
    (tmp_path / "scripts/a.py").write_text(LISTER)
    for name in ("one", "two"):
        (tmp_path / "lexicon/generated" / name).write_text("old")
    return tmp_path / "lexicon/generated"


def rebuild(generated, done, steps, wiki="w", only_check=False):
    sources = {"WEB": None, "WIKI": wiki}
    changed = SCRIPT["rebuild"](generated.parents[1], done, steps, sources, only_check)
    return [path.name for path in changed]


def contents(generated):
    return {path.name: path.read_text() for path in generated.iterdir()}


def test_each_generated_file_is_made_by_exactly_one_step():
    made = sorted(name for step in STEPS if step.folder != "docs" for name in step.makes.split())
    assert made == sorted(path.name for path in (CHECKOUT / "lexicon/generated").iterdir())


def test_a_step_sees_only_the_files_of_those_before_it(generated):
    assert rebuild(generated, [], [FIRST, SECOND]) == ["one", "two"]
    assert contents(generated) == {"one": "w", "two": "one"}
    assert rebuild(generated, [FIRST], [SECOND]) == []


def test_a_check_and_a_failed_step_write_nothing(generated):
    assert rebuild(generated, [], [FIRST], only_check=True) == ["one"]
    with pytest.raises(SystemExit, match="first failed"):
        rebuild(generated, [], [FIRST], wiki="fail")
    assert contents(generated) == {"one": "old", "two": "old"}


def test_a_missing_file_of_an_earlier_step_is_named(generated):
    (generated / "one").unlink()
    with pytest.raises(SystemExit, match="one is missing. Start with --from first"):
        rebuild(generated, [FIRST], [SECOND])
