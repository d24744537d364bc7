"""Short glosses of the right part of speech.

JMdict glosses 結婚 as a noun, whether or not する follows. A stem needs "marry", so English nouns
are turned back into the verbs and adjectives that they were made from. An English word is a verb
or an adjective if it glosses Japanese ones, and a verb too if wordfreq has its -ed and -ing forms.
"""

from __future__ import annotations

import functools
import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence

from sources.everyday import english_share
from sources.jmdict import read_forms

_MOST_WORDS = 3
"""A gloss of more words than this is a definition, and is taken only for want of a better."""
_MOST_LETTERS = 26
"""A second gloss is added if the two fit in this."""
_FIRST_FEW = 3
_RAREST = 3e-7
"""A rarer word in wordfreq's English may be a slip, as "reclam" is."""
_LEAST_INFLECTED = 0.02
"""A verb's -ed and -ing forms and its bare form are each at least this common beside the others."""


def _pairs(text: str) -> list[tuple[str, str]]:
    return [(old, new) for old, _, new in (pair.partition(">") for pair in text.split())]


_NOUN_TO_VERB = _pairs(
    """ying>y ying>ie ing>e ing> ification>ify ication>y ation>ate ation>e ation> ition>e ition>
    ution>ute olution>olve uction>uce ception>ceive ription>ribe umption>ume ention>end
    ention>ene ension>end ansion>and ission>it ission>iss ession>ess ession>ede ession>eed
    ussion>uss ulsion>el ersion>ert ersion>erse osion>ode usion>ude usion>use ision>ide ision>ise
    asion>ade tion>t tion>te ment> iance>y ance> ance>e ance>ate ence> ence>e ial>y al>e al>
    sure>se ure> ure>e ery>er ery>e ery> ysis>yze age>"""
)
_ODD_VERBS = dict(
    _pairs(
        """marriage>marry choice>choose death>die life>live loss>lose sale>sell sales>sell
        success>succeed growth>grow belief>believe proof>prove advice>advise response>respond
        defense>defend defence>defend flight>fly speech>speak thought>think analysis>analyze
        maintenance>maintain explanation>explain recognition>recognize acquisition>acquire
        apology>apologize criticism>criticize emphasis>emphasize summary>summarize
        comparison>compare complaint>complain pursuit>pursue receipt>receive relief>relieve
        destruction>destroy introduction>introduce pronunciation>pronounce repetition>repeat
        competition>compete abolition>abolish demolition>demolish publication>publish
        entry>enter entrance>enter inquiry>inquire enquiry>enquire injury>injure
        behavior>behave behaviour>behave knowledge>know breath>breathe descent>descend
        ascent>ascend theft>steal victory>win birth>be_born conquest>conquer restraint>restrain
        cancellation>cancel rebellion>rebel reunion>reunite union>unite unity>unite
        sympathy>sympathize prayer>pray laughter>laugh hatred>hate absorption>absorb
        redemption>redeem retention>retain detention>detain suspicion>suspect
        proclamation>proclaim revelation>reveal division>divide provision>provide
        argument>argue judgment>judge service>serve signature>sign gratitude>be_grateful
        being>be having>have doing>do going>go dying>die lying>lie singing>sing
        bathing>bathe definition>define explosion>explode
        diagnosis>diagnose routing>route reclamation>reclaim reparation>repair
        reconciliation>reconcile administration>administer coating>coat"""
    )
)
_NOUN_TO_ADJECTIVE = _pairs(
    """iness>y ness> bility>ble osity>ous icity>e acity>acious ity> ity>e ity>ous ty> ence>ent
    ance>ant ency>ent ancy>ant acy>ate ery>e ism>istic ion>e ion> y>ic y>ious y>ous y> e>ous >ous
    >ful y>iful"""
)
_LIKE_AN_ADJECTIVE = re.compile(r".*(ous|ful|ive|less|[ai]ble|ic|al|ish|like|ed|ary|ular)$")
_NO_ADVERB = {"right", "hard", "first", "in", "moving", "late", "high", "short", "great", "new"}
"""With -ly these mean something else."""
_PREPOSITIONS = {"to", "with", "from", "in", "into", "for", "on", "at", "by", "against", "about"}


@functools.cache
def _english() -> tuple[Counter[str], Counter[str], Counter[str]]:
    """How often each word glosses a verb, an adjective, and a plain noun."""
    verbs, adjectives, nouns = Counter[str](), Counter[str](), Counter[str]()
    for form in read_forms():
        for sense in form.senses if form.places == (0, 0) else ():
            for gloss in sense.glosses:
                if gloss.startswith("to ") and sense.pos[-1:] != ("adv",):
                    verbs[gloss.split()[1]] += 1
                elif {"adj-i", "adj-na", "adj-f"} & set(sense.pos) and "n" not in sense.pos:
                    adjectives[gloss] += 1
                elif sense.pos == ("n",):
                    nouns[gloss] += 1
    for word in (*_PREPOSITIONS, "a", "an", "the", "one's", "not", "no", "some", "all", "his"):
        del verbs[word]
    return verbs, adjectives, nouns


@functools.cache
def _is_verb(word: str) -> bool:
    stems = (
        word.removesuffix("e"),
        re.sub("([bdgmnprt])$", r"\1\1", word),
        re.sub("y$", "i", word),
    )
    past, gerund = (max(english_share(stem + end) for stem in stems) for end in ("ed", "ing"))
    is_inflected = min(past, gerund) > _LEAST_INFLECTED * english_share(word) > 0
    rival = word[:-1] if word.endswith("e") else word + "e"
    is_whole = english_share(word) > max(english_share(rival), _LEAST_INFLECTED * past, _RAREST)
    return _english()[0][word] > 0 or (is_inflected and is_whole and len(word) > 3)


def _base(word: str, endings: Iterable[tuple[str, str]], is_known: Callable[[str], bool]) -> str:
    """The known word that the first fitting change of ending gives, if any."""
    for old, new in endings:
        stem = word.removesuffix(old)
        if word.endswith(old) and len(stem + new) > 2:
            if is_known(stem + new):
                return stem + new
            if not new and stem[-2] == stem[-1] and is_known(stem[:-1]):
                return stem[:-1]
    return ""


def _derived_verb(noun: str) -> str:
    """The verb that a noun is made from with a suffix, if any."""
    noun = re.sub("(?<=ion)s$", "", noun)
    if noun in _ODD_VERBS:
        return _ODD_VERBS[noun].replace("_", " ")
    if _is_verb(noun) and not noun.endswith(("ing", "ion")):
        return ""
    if base := _base(noun, _NOUN_TO_VERB, _is_verb):
        return base
    for prefix in ("re-", "re", "dis", "mis", "over", "under", "pre", "un"):
        rest = noun.removeprefix(prefix)
        if rest != noun and len(rest) > 4 and (base := _derived_verb(rest)):
            return prefix + base
    regular = re.sub("(?<=i[sz])(ation|ing)$", "e", re.sub("ification$", "ify", noun))
    return regular if regular != noun else ""


def _adverb(adjective: str) -> str:
    spellings = (adjective + "ly", adjective + "ally", re.sub("y$", "ily", adjective))
    adverbs = (word for word in spellings if word.endswith("ly") and english_share(word))
    return next(adverbs, "") if _english()[1][adjective] and adjective not in _NO_ADVERB else ""


def _verb_phrase(gloss: str) -> str:
    """A noun phrase as a verb phrase, where that is safe: "change of job" is "change job"."""
    first, *rest = gloss.removeprefix("to ").split()
    if gloss.startswith("to "):
        return " ".join([first, *rest])
    if first == "not" and rest and (positive := _verb_phrase(" ".join(rest))):
        return f"not {positive}"
    if len(rest) == 1 and (adverb := _adverb(first)) and (verb := _verb_phrase(rest[0])):
        return f"{verb} {adverb}"
    verb = _derived_verb(first) or (first if _is_verb(first) else "")
    if not verb or not rest:
        return verb
    if rest[0] == "of":
        return " ".join([verb, *rest[1:]])
    if rest[0] in ("and", "or") and rest[1:] and (second := _verb_phrase(" ".join(rest[1:]))):
        return f"{verb} {rest[0]} {second}"
    return " ".join([verb, *rest]) if first.endswith("ing") or rest[0] in _PREPOSITIONS else ""


def _adjective(gloss: str) -> str:
    _, adjectives, nouns = _english()
    if adjectives[gloss] > nouns[gloss] / 2:
        return gloss
    if gloss.startswith("being "):
        return gloss.removeprefix("being ")
    if base := _base(gloss, _NOUN_TO_ADJECTIVE, adjectives.__contains__):
        return base
    if gloss.endswith("ness") and " " not in gloss and gloss != "business":
        return re.sub("i$", "y", gloss.removesuffix("ness"))
    return gloss if _LIKE_AN_ADJECTIVE.match(gloss) and " " not in gloss else ""


def short_gloss(glosses: Sequence[str]) -> str:
    """The first short gloss, and the next too if it adds a word and there is room."""
    ranked = sorted(glosses, key=lambda gloss: max(_MOST_WORDS, len(gloss.split())))
    if not ranked:
        return ""
    first = ranked[0]
    for second in ranked[1:_FIRST_FEW]:
        is_new = first[:4].lower() not in second.lower() or first.startswith(("be ", "become "))
        if is_new and second != first and len(first + second) + 2 <= _MOST_LETTERS:
            return f"{first}, {second}"
    return first


def verb_gloss(glosses: Sequence[str]) -> str:
    return short_gloss([gloss.removeprefix("to ") for gloss in glosses])


def suru_gloss(glosses: Sequence[str]) -> str:
    """The gloss of a noun with する. One that yields no English verb is "do" and the noun."""
    phrases = ((place, gloss, _verb_phrase(gloss)) for place, gloss in enumerate(glosses))
    # Far down the list, a noun that is also a verb is seldom the same word: "post" for a job.
    verbs = [verb for place, gloss, verb in phrases if verb and (verb != gloss or place < 2)]
    if verbs:
        return short_gloss(verbs)
    _, adjectives, nouns = _english()
    for gloss in glosses:
        if adjectives[gloss] > nouns[gloss] and not gloss.endswith("ly"):
            return "be " + gloss
    return "do " + short_gloss(glosses).partition(", ")[0] if glosses else ""


def adjective_gloss(glosses: Sequence[str]) -> str:
    """The gloss of a noun that takes な."""
    return short_gloss(list(filter(None, map(_adjective, glosses))) or glosses)
