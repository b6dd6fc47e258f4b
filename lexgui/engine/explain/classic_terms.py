"""The terms of the class model's score, as the paper has them."""

from __future__ import annotations

from lexgui.engine.algorithms.terms import Term
from lexgui.engine.algorithms.viterbi import END, START
from lexgui.engine.classic.entities.candidates import Candidate
from lexgui.engine.classic.pipeline import ClassicDecoding
from lexgui.engine.support.phrases import Phrase


def _move_term(run: ClassicDecoding, previous: str, key: str) -> Term:
    return run.stages.bigram.after[previous].term(Phrase("{0} after {1}", key, previous), key)


def _inner_terms(run: ClassicDecoding, start: int, end: int, key: str, name: Candidate | None) -> list[Term]:
    text = run.sentence.normalised[start:end]
    return (
        run.stages.inner.terms(name.type, text, name.inner)
        if name
        else run.stages.bigram.inner_terms(key, text)
    )


def path_terms(run: ClassicDecoding) -> list[Term]:
    """The terms of the final path's score."""
    previous, terms = START, []
    for start, end, key, _, name, _ in run.lattice.path:
        terms += [_move_term(run, previous, key), *_inner_terms(run, start, end, key, name)]
        previous = key
    return [*terms, _move_term(run, previous, END)]
