"""A learned layer's scores, taken apart into sentences."""

from __future__ import annotations

from collections.abc import Container, Iterator, Sequence
from functools import partial

import numpy as np

from lexgui.engine.algorithms.linear_chain import Path
from lexgui.engine.algorithms.terms import Term
from lexgui.engine.annotation import Span
from lexgui.engine.explain.contest import Cause, WeightTrace
from lexgui.engine.explain.layers import SentenceLayer
from lexgui.engine.explain.wording.bonuses import describe_bonus
from lexgui.engine.explain.wording.features import describe, is_vague, source_of
from lexgui.engine.explain.wording.labels import quoted
from lexgui.engine.support.phrases import LatePhrase, Phrase

_NEGLIGIBLE = 1e-7
_USUAL_SEQUENCE = Phrase("the model favours such a sequence of labels in any text")


def causes_of_margin(layer: SentenceLayer, path: Path, stretches: Sequence[Span]) -> Iterator[Cause]:
    """The terms of a labelling's score over some runs of cells, less that of the layer's own."""
    for first, last in stretches:
        for cell in range(first, last):
            if path[cell] != layer.path[cell]:
                yield from causes_at(layer, cell, int(path[cell]), int(layer.path[cell]), range(first, last))
        yield from _moves(layer, path, first, last)


def causes_at(
    layer: SentenceLayer, cell: int, label: int, rival: int | None, stretch: Container[int]
) -> Iterator[Cause]:
    """The terms of a cell's score for a label; or of how far that exceeds its score for a ``rival``."""
    weights, keys = layer.whole.weights, layer.keys[:, cell]
    signs = np.zeros(len(layer.labels))
    signs[[label] if rival is None else [label, rival]] = [1] if rival is None else [1, -1]
    known = signs[: len(weights.labels)]
    trained = weights.trained(keys)
    values = zip((trained @ known).tolist(), ((weights.lookup(keys) - trained) @ known).tolist(), strict=True)
    effects = {sign: _effect(layer, cell, label, rival, sign) for sign in (True, False)}
    for template, key, (value, learnt) in zip(layer.templates, keys.tolist(), values, strict=True):
        if max(abs(value), abs(learnt)) > _NEGLIGIBLE:
            sentence, brief = (
                LatePhrase(partial(describe, layer, template, cell)),
                LatePhrase(partial(describe, layer, template, cell, brief=True)),
            )
            vague = is_vague(layer, template, cell)
            if abs(value) > _NEGLIGIBLE:
                term = Term(sentence, value, effects[value > 0], "weight")
                yield Cause(source_of(layer, template, cell, stretch), term, brief, (), vague)
            if abs(learnt) > _NEGLIGIBLE:
                term = Term(sentence, learnt, effects[learnt > 0], "weight")
                clause = Phrase("your corrections taught it so where {0}", brief)
                labels = layer.labels[label], None if rival is None else layer.labels[rival]
                yield Cause(
                    "corrections", term, clause, (WeightTrace(layer.whole.name, (key,), *labels),), vague
                )
    for own in np.flatnonzero(signs).tolist():
        if reason := layer.whole.reasons.get((layer.first + cell, own)):
            source, clause, trace = describe_bonus(layer.analysis, reason)
            value = float(signs[own] * layer.whole.favours[layer.first + cell, own])
            term = Term(clause, value, effects[value > 0], "bonus")
            yield Cause(source, term, None, (trace,) if trace else ())


def _effect(layer: SentenceLayer, cell: int, label: int, rival: int | None, for_label: bool) -> Phrase | None:
    if rival is None:
        return None
    gainer, loser = (label, rival) if for_label else (rival, label)
    return Phrase(
        "favours {0} as {1}, rather than {2}",
        quoted(layer.texts[cell]),
        layer.meaning(gainer),
        layer.meaning(loser),
    )


def move_name(layer: SentenceLayer, previous: int, label: int) -> Phrase:
    """A transition in words. A label of -1 is the start of the sentence, or its end."""
    if previous < 0:
        return Phrase("the sentence opens with {0}", layer.meaning(label))
    if label < 0:
        return Phrase("the sentence closes with {0}", layer.meaning(previous))
    return Phrase("{0} is followed by {1}", layer.meaning(previous), layer.meaning(label))


def _moves(layer: SentenceLayer, path: Path, first: int, last: int) -> Iterator[Cause]:
    ours, theirs = ([-1, *own.tolist(), -1] for own in (path, layer.path))
    values = layer.moves(path, first, last) - layer.moves(layer.path, first, last)
    for gap, value in enumerate(values.tolist(), first):
        if abs(value) > _NEGLIGIBLE:
            moves = [move_name(layer, *own[gap : gap + 2]) for own in (ours, theirs)]
            gainer, loser = moves if value > 0 else moves[::-1]
            term = Term(gainer, value, Phrase("in the other reading, {0}", loser), "weight")
            yield Cause("sequence", term, _USUAL_SEQUENCE)
