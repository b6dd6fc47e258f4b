"""A clause for each column that only the layer for a user's own types reads."""

from __future__ import annotations

from functools import partial

from lexgui.engine.explain.wording.fact import Fact, Wording
from lexgui.engine.explain.wording.labels import name_label, place_in, quoted, word_name
from lexgui.engine.learned.own_features import NAME_PROBABILITIES, NEARBY
from lexgui.engine.support.phrases import Phrase

_CLOSING = dict(zip('《“(【"', '》”)】"', strict=True))


def _probability(fact: Fact) -> Phrase:
    low, high = (0.0, *NAME_PROBABILITIES, 1.0)[fact.code : fact.code + 2]
    return Phrase(
        "the names layer has {0} in a name with a probability of {1:g}% to {2:g}%",
        *(fact.subject, 100 * low, 100 * high),
    )


def _name_ending(fact: Fact) -> Phrase:
    if not fact.text:
        return Phrase("the names layer has no name over {0}", fact.subject)
    return Phrase("the names layer's name there ends in {0}", quoted(fact.text))


def _quoted(fact: Fact) -> Phrase:
    if not fact.text:
        return Phrase("{0} is not in quotes or brackets", fact.subject)
    marks = fact.text[0] + _CLOSING[fact.text[0]] if fact.text[0] != '"' else "＂＂"
    if len(fact.text) > 1:
        return Phrase("{0} is one of the marks {1}", fact.subject, marks)
    return Phrase("{0} stands inside {1}", fact.subject, marks)


def _beside_quotes(before: bool, fact: Fact) -> Phrase:
    if not fact.text:
        return Phrase("no text stands before such marks") if before else Phrase("no text follows such marks")
    text = quoted(fact.text)
    return Phrase("{0} stands before the marks", text) if before else Phrase("{0} follows the marks", text)


def _marked(fact: Fact) -> Phrase:
    if not fact.text:
        return Phrase("{0} is in no string that you have marked", fact.subject)
    if fact.text[1] == "-":
        return Phrase(
            "you have marked this string before, with {0} as {1}", fact.subject, name_label(fact.text)
        )
    size = (
        Phrase("a marked string of {0} or more characters", fact.text[1])
        if fact.text[1] == "4"
        else Phrase("a marked string of {0} characters", fact.text[1])
    )
    return Phrase("{0} is {1}", fact.subject, place_in(fact.text[0], size))


WORDINGS = {
    "always": Wording("sequence", lambda fact: Phrase("this label has a weight at every character")),
    "likeliest_name": Wording(
        "sequence",
        lambda fact: Phrase(
            "if {0} is in a name, it is most likely {1}",
            fact.subject,
            name_label(fact.model.weights["entities"].labels[fact.code]),
        ),
    ),
    "name_probability": Wording("sequence", _probability),
    "name_end": Wording("sequence", _name_ending),
    "name_tail": Wording("sequence", _name_ending),
    "quoted": Wording("neighbours", _quoted),
    "quoted_before": Wording("neighbours", partial(_beside_quotes, True)),
    "quoted_after": Wording("neighbours", partial(_beside_quotes, False)),
    "marked": Wording("corrections", _marked),
    "marked_size": Wording("corrections", _marked),
    "word_end": Wording("characters", lambda fact: Phrase("the word there ends in {0}", quoted(fact.text))),
    **{
        name: Wording(
            "neighbours",
            lambda fact: Phrase("the word {0} stands nearby", word_name(fact.text)),
            absent=Phrase("few longer words stand on one side"),
        )
        for name in NEARBY
    },
}
