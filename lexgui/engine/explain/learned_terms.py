"""The learned decoder's features, by name, with their weights."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from lexgui.engine.algorithms.terms import Term
from lexgui.engine.algorithms.viterbi import END, START
from lexgui.engine.learned.columns import parts_of
from lexgui.engine.learned.layer import Layer
from lexgui.engine.support.phrases import Phrase

MOST_SHOWN = 12
_NONE = Phrase("none")
COLUMN_NAMES = {
    "char": Phrase("character"),
    "kind": Phrase("kind of character"),
    "repeat": Phrase("repetition"),
    "cut": Phrase("place in the class model's word"),
    "rough": Phrase("place in the rough token"),
    "above": Phrase("place in the organisation tagger's token"),
    "person": Phrase("person role"),
    "transliteration": Phrase("transliteration role"),
    "place": Phrase("place role"),
    "organisation": Phrase("organisation role"),
    "opening": Phrase("longest word from here"),
    "closing": Phrase("longest word up to here"),
    "opening_size": Phrase("word from here"),
    "closing_size": Phrase("word up to here"),
    "crossing": Phrase("length of the word across the gap before"),
    "no_cover": Phrase("places in the no-cover graph"),
    "entry_opening": Phrase("dictionary entry from here"),
    "entry_closing": Phrase("dictionary entry up to here"),
    "entry_name": Phrase("name in the dictionary"),
    "entry_pair": Phrase("dictionary frequency of two characters"),
    "entry_triple": Phrase("dictionary frequency of three characters"),
    "classic": Phrase("class model's name"),
    "name": Phrase("name found"),
    "name_first": Phrase("name at the word's start"),
    "name_last": Phrase("name at the word's end"),
    "way": Phrase("source of its inner score"),
    "gain": Phrase("its gain over plain words"),
    "known": Phrase("known name"),
    "last_word": Phrase("its last word"),
    "PER": Phrase("best person candidate"),
    "LOC": Phrase("best place candidate"),
    "ORG": Phrase("best organisation candidate"),
    "PER_opening": Phrase("person candidate from here"),
    "PER_closing": Phrase("person candidate up to here"),
    "LOC_opening": Phrase("place candidate from here"),
    "LOC_closing": Phrase("place candidate up to here"),
    "ORG_opening": Phrase("organisation candidate from here"),
    "ORG_closing": Phrase("organisation candidate up to here"),
    "word": Phrase("word"),
    "word_before": Phrase("word before"),
    "word_after": Phrase("word after"),
    "word_after_next": Phrase("second word after"),
    "usual": Phrase("usual tag"),
    "usual_before": Phrase("usual tag before"),
    "usual_after": Phrase("usual tag after"),
    "tags": Phrase("possible tags"),
    "sureness": Phrase("usual tag's share"),
    "shape": Phrase("shape"),
    "first": Phrase("first character"),
    "last": Phrase("last character"),
    "head": Phrase("first two characters"),
    "tail": Phrase("last two characters"),
    "listed": Phrase("dictionary class"),
    "subtheme": Phrase("thesaurus group"),
    "subtheme_before": Phrase("thesaurus group before"),
    "subtheme_after": Phrase("thesaurus group after"),
}


def feature_name(layer: Layer, template: str, cell: int) -> Phrase:
    phrase = None
    for column, offset in parts_of(template):
        value = layer.columns.value(column, offset, cell)
        part = Phrase(
            "{0}{1} = {2}",
            COLUMN_NAMES.get(column, column),
            f"[{offset:+}]" if offset else "",
            _worded(column, value),
        )
        phrase = part if phrase is None else Phrase("{0}, {1}", phrase, part)
    assert phrase
    return phrase


def _worded(column: str, value: object) -> object:
    """Saved weights know some values by an English spelling, which only here can be translated."""
    if column == "sureness" and " of " in str(value):
        return Phrase("{0} of {1} cases", *str(value).split(" of "))
    if column == "shape" and str(value).endswith("doubled"):
        return Phrase("{0} with a repeat", _worded(column, str(value).removesuffix("doubled")))
    if column == "shape" and value == "other":
        return Phrase("not Chinese")
    return _NONE if value in ("", "-") else value


def cell_terms(layer: Layer, cell: int, text: str, label: int, rival: int | None = None) -> list[Term]:
    """Each feature's weight for a label; or by how much that exceeds its weight for a ``rival``."""
    weights, name = layer.weights.lookup(layer.keys[:, cell]), layer.labels[label]
    values, favour = weights[:, label], layer.favours.get((cell, label), 0.0)
    working = Phrase("weight for {0} as {1}", text, name)
    if rival is not None:
        values, favour = values - weights[:, rival], favour - layer.favours.get((cell, rival), 0.0)
        working = Phrase("weight for {0} as {1}, less that as {2}", text, name, layer.labels[rival])
    terms = [
        Term(feature_name(layer, template, cell), value, working, "weight")
        for template, value in zip(layer.templates, values.tolist(), strict=True)
        if value
    ]
    if favour:
        terms.append(Term(Phrase("Vouched for by a correction, a list or the pool"), favour, working, "pin"))
    return terms


def move_term(layer: Layer, previous: int, label: int) -> Term:
    """A label of -1 is the start of the sentence, or its end."""
    names = (layer.labels[previous] if previous >= 0 else START, layer.labels[label] if label >= 0 else END)
    return Term(
        Phrase("Transition {0} → {1}", *names),
        float(layer.weights.transitions[previous, label]),
        None,
        "weight",
    )


def run_terms(layer: Layer, first: int, texts: Sequence[str], labels: Sequence[int]) -> list[Term]:
    """The terms of some labels from the cell ``first`` on, and of the moves between them."""
    terms = [
        term
        for cell, (text, label) in enumerate(zip(texts, labels, strict=True), first)
        for term in cell_terms(layer, cell, text, label)
    ]
    return terms + [move_term(layer, *move) for move in pairwise(labels)]


def difference_terms(
    layer: Layer, first: int, texts: Sequence[str], wanted: Sequence[int], chosen: Sequence[int]
) -> list[Term]:
    """The terms of score(``wanted``) − score(``chosen``), for two labellings of one sentence."""
    terms: list[Term] = []
    for cell, (text, ours, theirs) in enumerate(zip(texts, wanted, chosen, strict=True), first):
        terms += cell_terms(layer, cell, text, ours, theirs) if ours != theirs else ()
    gaps = pairwise([START, *texts, END])
    for gap, *moves in zip(gaps, pairwise([-1, *wanted, -1]), pairwise([-1, *chosen, -1]), strict=True):
        if moves[0] != moves[1]:
            gained, lost = (move_term(layer, *move) for move in moves)
            terms.append(
                Term(
                    Phrase("{0}, instead of: {1}", gained.label, lost.label),
                    gained.value - lost.value,
                    Phrase("between {0} and {1}", *gap),
                    "weight",
                )
            )
    return terms


def largest(terms: Sequence[Term]) -> list[Term]:
    """The weightiest terms, and one that stands for all the rest."""
    ranked = sorted(terms, key=lambda term: -abs(term.value))
    if len(rest := ranked[MOST_SHOWN:]) < 2:
        return ranked
    summary = Term(
        Phrase("{0} smaller terms together", len(rest)), sum(term.value for term in rest), None, "weight"
    )
    return [*ranked[:MOST_SHOWN], summary]
