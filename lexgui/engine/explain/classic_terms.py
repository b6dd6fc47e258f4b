"""The terms of the class model's and the taggers' scores."""

from __future__ import annotations

from itertools import pairwise

from lexgui.engine.algorithms.terms import Term
from lexgui.engine.algorithms.viterbi import END, START, Trellis
from lexgui.engine.classic.entities.candidates import Candidate
from lexgui.engine.classic.pipeline import ClassicDecoding
from lexgui.engine.support.phrases import Phrase


def move_term(run: ClassicDecoding, previous: str, key: str) -> Term:
    return run.stages.bigram.after[previous].term(Phrase("{0} after {1}", key, previous), key)


def inner_terms(run: ClassicDecoding, start: int, end: int, key: str, name: Candidate | None) -> list[Term]:
    text = run.sentence.normalised[start:end]
    return (
        run.stages.inner.terms(name.type, text, name.inner)
        if name
        else run.stages.bigram.inner_terms(key, text)
    )


def terms_in_context(
    run: ClassicDecoding, start: int, end: int, key: str, name: Candidate | None
) -> list[Term]:
    """A word or a candidate between its neighbours on the final path, which it may cut short."""
    normalised, key_of = run.sentence.normalised, run.stages.lexicon.key
    before, after = START, END
    for first, last, other, *_ in run.lattice.path:
        if first < start:
            before = other if last <= start else key_of[normalised[first:start]]
        if last > end:
            after = other if first >= end else key_of[normalised[end:last]]
            break
    return [move_term(run, before, key), *inner_terms(run, start, end, key, name), move_term(run, key, after)]


def path_terms(run: ClassicDecoding, start: int = 0, end: int | None = None) -> list[Term]:
    """The final path's terms; or only those of its links over ``start:end``, with the moves in and out."""
    links, terms = run.lattice.path, []
    chosen = [
        index for index, link in enumerate(links) if end is None or (link.start < end and start < link.end)
    ]
    keys = [START, *(link.key for link in links), END]
    for index in chosen:
        first, last, key, _, name, _ = links[index]
        terms += [move_term(run, keys[index], key), *inner_terms(run, first, last, key, name)]
    last = chosen[-1] + 1 if chosen else 0
    return [*terms, move_term(run, keys[last], keys[last + 1])]


def tag_path_terms(run: ClassicDecoding, trellis: Trellis) -> list[Term]:
    tagger = run.stages.tagger
    tagged = [(token.key, tag) for token, tag in zip(trellis.tokens, trellis.path, strict=True)]
    terms = [tagger.emission_term(*word) for word in tagged]
    for left, right in pairwise([(START, START), *tagged, (END, END)]):
        terms += tagger.transition_terms(*left, *right)
    return terms
