import pytest

import kiyose


@pytest.fixture(scope="module")
def rivals():
    analyser = kiyose.Parser().running_text.analyser
    return lambda *asked: {
        f"{each.lemma} {'potential' if each.is_potential else each.word_class}"
        for each in analyser.rivals(*asked)
    }


@pytest.mark.parametrize(
    ("stem", "suffix", "form", "wanted", "unwanted"),
    [
        ("行っ", "た", "-(i)ta", ["行く iku", "行う consonant"], []),
        ("いっ", "て", "-(i)te", ["いく iku", "いう consonant", "いる consonant"], ["いる vowel"]),
        ("おり", "まし", "-(i)mas-", ["おりる vowel", "おる consonant"], []),
        ("おり", "た", "-(i)ta", ["おりる vowel"], ["おる consonant"]),
        ("き", "て", "-(i)te", ["くる kuru", "きる vowel"], ["きる consonant"]),
        ("し", "た", "-(i)ta", ["する suru"], ["しる consonant"]),
        ("かえ", "る", "-(r)u", ["かえる vowel", "かえる consonant", "かう potential"], []),
        ("かえ", "ます", "-(i)mas-", ["かえる vowel", "かう potential"], ["かえる consonant"]),
        ("書", "く", "-(r)u", ["書く consonant"], []),
        ("よみ", "", "-(i)", ["よむ consonant"], ["よぶ consonant"]),
    ],
)
def test_the_stems_that_one_suffix_completes(rivals, stem, suffix, form, wanted, unwanted):
    found = rivals(stem, suffix, form)
    assert found.issuperset(wanted) and found.isdisjoint(unwanted), found
