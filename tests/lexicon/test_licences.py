import re

from kiyose.files import shipped

NOTICE = shipped("lexicon", "NOTICE")


def test_the_notice_names_every_derived_file():
    notice = NOTICE.read_text("utf-8")
    derived = [path.name for path in (NOTICE.parent / "generated").iterdir()]
    assert len(derived) > 8
    assert [name for name in derived if f"\n  {name} " not in notice] == []


def test_every_licence_that_the_notice_names_is_shipped_and_no_other():
    named = set(re.findall(r"licences/([\w.-]+\w)", NOTICE.read_text("utf-8")))
    assert named == {path.name for path in (NOTICE.parent / "licences").iterdir()}
