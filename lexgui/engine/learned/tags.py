"""The learned decoder's last layer: a tag for each word."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from operator import itemgetter

import numpy as np

from lexgui.engine.algorithms.viterbi import END, START, Token, Trellis
from lexgui.engine.annotation import Entity
from lexgui.engine.classic.pipeline import FirstPass
from lexgui.engine.classic.tags.limits import entry_tags, name_tags, pinned_tags
from lexgui.engine.learned.layer import Layer, Reason
from lexgui.engine.learned.memory import LEAD, PLAIN, insist
from lexgui.engine.support.memo import Memo

BEAM = 7.0
MOST_TAGS = 6
"""The trellis shows the chosen tag and so many others, if they score within ``BEAM`` of the best."""
_REJECTED = 20.0
_IN_NAME = ("n", "nr", "ns", "nt", "nz", "nx", "j", "l", "b", "m", "Ng")
_WHOLE_NAME = {"LOC": ("ns", "nz", "j", "n", "s"), "ORG": ("nt", "nz", "j", "n")}


def limit_tags(
    layer: Layer, number: int, run: FirstPass, tokens: Sequence[Token], names: Sequence[Entity]
) -> None:
    """Bar the tags that a sentence's pins and names rule out."""
    first, labels = layer.chains.bounds[number], layer.labels
    persons = [name for name in names if name.type == "PER" and len(name.text) > 1]
    limits = {column: tags[0] for column, tags in name_tags(persons, tokens, labels, ()).items()}
    for column, tags in entry_tags(
        run.user_tokens, tokens, labels, run.stages.model.table("pos.emission")
    ).items():
        layer.barred[first + column] = [label not in tags for label in labels]
    if "nr" in labels and "nz" in labels:
        _bar_unsuitable(layer, first, run, tokens, names)
    if run.stages.tag_memory:
        _recall_tags(layer, first, run, tokens, limits)
    for column, tag in (limits | pinned_tags(run.sentence, tokens)).items():
        if tag in labels:
            layer.force(first + column, [labels.index(tag)])


def _recall_tags(
    layer: Layer, first: int, run: FirstPass, tokens: Sequence[Token], limits: dict[int, str]
) -> None:
    """A word that mostly had a user's own tag gets it again, even in a name. One that lost it does not."""
    columns, labels = {token[:2]: column for column, token in enumerate(tokens)}, layer.labels
    for start, end, text, tag, marked in run.stages.tag_memory.find(run.sentence, tokens):
        if (column := columns.get((start, end))) is not None and marked in labels:
            if tag == PLAIN:
                layer.favour(first + column, [labels.index(marked)], -_REJECTED, Reason("untagged", text))
            else:
                limits.pop(column, None)
                layer.barred[first + column, labels.index(tag)] = False
                insist(layer, first + column, [labels.index(tag)], Reason("tagged", text), 2 * LEAD)


def _bar_unsuitable(
    layer: Layer, first: int, run: FirstPass, tokens: Sequence[Token], names: Sequence[Entity]
) -> None:
    """An unknown word in a place or an organisation is no verb, and the word after a person is no
    given name."""
    tags, starts = run.stages.model.table("pos.emission"), {name.start for name in names}
    for name in names:
        opening, after = (bisect_left(tokens, at, key=itemgetter(0)) for at in (name.start, name.end))
        if name.type != "PER":
            for column in range(opening, after):
                if tokens[column].key not in tags and tokens[column].end <= name.end:
                    suitable = (
                        _WHOLE_NAME[name.type]
                        if after - opening == 1 and name.type in _WHOLE_NAME
                        else _IN_NAME
                    )
                    layer.barred[first + column] = [label not in suitable for label in layer.labels]
        elif after < len(tokens) and tokens[after].start not in starts:
            layer.barred[first + after, layer.labels.index("nr")] = True


def tag_trellis(layer: Layer, number: int, run: FirstPass, tokens: Sequence[Token]) -> Trellis:
    """A tag that the weights do not know, a user's own, scores 0 and is its word's only choice."""
    cells, labels = layer.cells(number), layer.labels
    scores = np.where(layer.barred[cells], -np.inf, layer.scores[cells])
    likeliest = np.argsort(-scores, axis=1, kind="stable")[:, :MOST_TAGS].tolist()
    emission = [
        {
            labels[label]: row[label]
            for label in sorted({chosen, *(rival for rival in best if row[rival] > row[best[0]] - BEAM)})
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
    step = Memo[str, Mapping[str, float]](
        lambda tag: Memo(
            lambda previous: (
                float(moves[index[previous], index[tag]]) if previous in index and tag in index else 0.0
            )
        )
    )
    states = (*labels, *sorted({tag for column in emission for tag in column}.difference(labels)))
    return Trellis(tokens, states, emission, [step] * (len(tokens) + 1), pinned)
