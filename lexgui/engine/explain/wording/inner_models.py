"""The factors of a name's inner model as sentences."""

from __future__ import annotations

from lexgui.engine.algorithms.terms import Term
from lexgui.engine.classic.entities.candidates import Candidate
from lexgui.engine.classic.entities.inner import InnerModels
from lexgui.engine.explain.wording.labels import name_kind, word_name
from lexgui.engine.support.phrases import Phrase


def inner_sentences(models: InnerModels, name: Candidate, text: str) -> list[Term]:
    """The terms of the inner score of a name, whose normalised text is given."""
    terms, kind = models.terms(name.type, text, name.inner), name_kind(name.type)
    if name.inner.way == "seen":
        return [terms[0]._replace(label=Phrase("“{0}” was seen in training as {1}", text, kind))]
    if name.inner.way == "factors":
        terms[0] = terms[0]._replace(label=Phrase("“{0}” would be new as {1}", text, kind))
        for at, (context, outcome) in enumerate(name.inner.factors, 1):
            if label := _factor(context.rpartition(".")[2], outcome, kind):
                terms[at] = terms[at]._replace(label=label)
    return terms


def _factor(part: str, outcome: str, kind: Phrase) -> Phrase | None:
    if part == "shape":
        return _shape(outcome, kind)
    piece = word_name(outcome)
    return {
        "surname": Phrase("{0} is a surname", piece),
        "middle": Phrase("{0} opens a given name", piece),
        "end": Phrase("{0} ends a given name", piece),
        "character": Phrase("{0} stands in a transliteration", piece),
        "inside": Phrase("{0} stands in {1}, before its last word", piece, kind),
        "last": Phrase("{0} is the last word of {1}", piece, kind),
    }.get(part)


def _shape(shape: str, kind: Phrase) -> Phrase | None:
    surname, _, given = shape.partition("+")
    if shape.isdigit():
        return Phrase("{0} has {1} as its number of words", kind, shape)
    if shape.startswith("T") and shape[1:].isdigit():
        return Phrase("the name is a transliteration of length {0}", shape[1:])
    if given == "0":
        return Phrase("the name is a surname alone")
    if surname == "0":
        return Phrase("the name is a given name alone")
    return Phrase("the name is a surname and a given name of length {0}", given) if given.isdigit() else None
