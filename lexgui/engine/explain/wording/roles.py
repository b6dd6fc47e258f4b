"""A clause for each column that speaks of the role taggers' probabilities, names and tokens."""

from __future__ import annotations

from functools import partial

from lexgui.engine.explain.wording.fact import Fact, Wording
from lexgui.engine.explain.wording.labels import name_label, word_name
from lexgui.engine.explain.wording.stages import TAGGERS
from lexgui.engine.learned.name_features import NAME_LABELS
from lexgui.engine.learned.role_features import PROBABILITIES
from lexgui.engine.support.phrases import Phrase

_NO_NAME = Phrase("the role taggers read no name there")
_NO_SUFFIX = Phrase("no suffix of an organisation follows in the phrase")


def _probability(tagger: str, part: str, fact: Fact) -> Phrase:
    claim = {
        "begins": Phrase("{0} begins a name", fact.subject),
        "ends": Phrase("{0} ends a name", fact.subject),
        "inside": Phrase("{0} lies in a name", fact.subject),
    }[part]
    if not fact.code:
        return Phrase("{0} sees next to no chance that {1}", TAGGERS[tagger], claim)
    least, most = (100 * edge for edge in (*PROBABILITIES, 1)[fact.code - 1 : fact.code + 1])
    return Phrase("{0} sees a chance of {1:g}% to {2:g}% that {3}", TAGGERS[tagger], least, most, claim)


def _draft(fact: Fact) -> Phrase:
    return Phrase("the role taggers read {0} as {1}", fact.subject, name_label(NAME_LABELS[fact.code]))


def _draft_size(fact: Fact) -> Phrase:
    return (
        Phrase("the role taggers' name there has a length of {0}", "5+" if fact.code == 5 else fact.code)
        if fact.code
        else _NO_NAME
    )


def _distance(fact: Fact) -> Phrase:
    if fact.code == 1:
        return Phrase("{0} lies in a suffix of an organisation", fact.subject)
    return (
        Phrase("a suffix of an organisation is word {0} after it", fact.code - 1) if fact.code else _NO_SUFFIX
    )


WORDINGS = {
    **{
        f"{tagger}_{part}": Wording("roles", partial(_probability, tagger, part))
        for tagger in TAGGERS
        for part in ("begins", "ends", "inside")
    },
    "draft": Wording("roles", _draft),
    "draft_size": Wording("roles", _draft_size),
    "draft_last": Wording(
        "roles",
        lambda fact: Phrase("the role taggers' name there ends in {0}", word_name(fact.text)),
        absent=_NO_NAME,
    ),
    "draft_before": Wording(
        "roles",
        lambda fact: Phrase("the role taggers' name there follows {0}", word_name(fact.text)),
        absent=Phrase("no word precedes a name of the role taggers there"),
    ),
    "draft_after": Wording(
        "roles",
        lambda fact: Phrase("the role taggers' name there precedes {0}", word_name(fact.text)),
        absent=Phrase("no word follows a name of the role taggers there"),
    ),
    "upper": Wording("characters", lambda fact: Phrase("the word is {0}", word_name(fact.text))),
    "upper_before": Wording(
        "neighbours", lambda fact: Phrase("the word before is {0}", word_name(fact.text))
    ),
    "upper_after": Wording("neighbours", lambda fact: Phrase("the next word is {0}", word_name(fact.text))),
    "suffix": Wording(
        "neighbours",
        lambda fact: Phrase("the phrase leads up to the suffix {0}", word_name(fact.text)),
        absent=_NO_SUFFIX,
    ),
    "suffix_distance": Wording("neighbours", _distance),
}
