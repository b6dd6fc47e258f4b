"""The learned decoder's last layer: a tag for each word."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from lexgui.engine.annotation import Entity
from lexgui.engine.classic import ClassicDecoding
from lexgui.engine.learned.layer import Layer
from lexgui.engine.memo import Memo
from lexgui.engine.pos.limits import name_tags, pinned_tags
from lexgui.engine.trellis import END, START, Token, Trellis

BEAM = 7.0
MOST_TAGS = 6
"""The trellis shows the chosen tag and so many others, if they score within ``BEAM`` of the best."""


def limit_tags(
    layer: Layer, number: int, run: ClassicDecoding, tokens: Sequence[Token], names: Sequence[Entity]
) -> None:
    persons = [name for name in names if name.type == "PER" and len(name.text) > 1]
    limits = {column: tags[0] for column, tags in name_tags(persons, tokens, layer.labels, ()).items()}
    for column, tag in (limits | pinned_tags(run.sentence, tokens)).items():
        if tag in layer.labels:
            layer.force(layer.chains.bounds[number] + column, [layer.labels.index(tag)])


def tag_trellis(layer: Layer, number: int, run: ClassicDecoding, tokens: Sequence[Token]) -> Trellis:
    """A tag that the weights do not know, a user's own, scores 0 and is its word's only choice."""
    cells, labels = layer.cells(number), layer.labels
    scores = np.where(layer.barred[cells], -np.inf, layer.scores[cells])
    likeliest = np.argsort(-scores, axis=1, kind="stable")[:, :MOST_TAGS].tolist()
    emission = [
        {
            labels[label]: row[label]
            for label in sorted({chosen, *(one for one in best if row[one] > row[best[0]] - BEAM)})
        }
        for row, best, chosen in zip(scores.tolist(), likeliest, layer.path[cells].tolist(), strict=True)
    ]
    pinned, own = pinned_tags(run.sentence, tokens), run.stages.unweighted_tags
    usual = (
        {column: run.stages.profiles.of(token.key).usual for column, token in enumerate(tokens)}
        if own
        else {}
    )
    for column, tag in (usual | pinned).items():
        if tag not in labels:
            emission[column] = {tag: 0.0}
    index, moves = (
        {label: row for row, label in enumerate(labels)} | {START: -1, END: -1},
        layer.weights.transitions,
    )
    step = Memo(
        lambda tag: Memo(
            lambda previous: (
                float(moves[index[previous], index[tag]]) if previous in index and tag in index else 0.0
            )
        )
    )
    states = (*labels, *sorted({tag for column in emission for tag in column}.difference(labels)))
    return Trellis(tokens, states, emission, [step] * (len(tokens) + 1), pinned)
