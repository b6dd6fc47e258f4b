"""Making room in a model's layers for labels that it was not trained with: a user's own types and tags."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from lexgui.engine.learned.labels import NO_NAME, PLACES, legal_moves
from lexgui.engine.learned.own_features import own_templates
from lexgui.engine.learned.weights import Changes, Weights

OWN = "own"
"""The name among a model's weights of the layer for own types."""
NEW_LABEL_COST = 3.0
"""A new type or tag starts so far behind, or it would be as likely as any while it has no weights."""
MOST_OWN_TYPES = 60
"""A label's number must fit a byte."""


def empty_layer(labels: tuple[str, ...], templates: tuple[str, ...] = ()) -> Weights:
    """A layer with no weights yet."""
    keys, values = np.zeros(0, np.uint32), np.zeros((0, len(labels)), np.int8)
    return Weights(labels, templates, keys, values, np.zeros((len(labels) + 1,) * 2, np.float32), 0.01)


def own_layer(layers: Mapping[str, Weights], types: Iterable[str] = ()) -> Weights:
    """A model's layer for own types, empty if it has none, with room for these types."""
    weights = layers.get(OWN) or empty_layer((NO_NAME,), own_templates(layers["entities"].templates))
    labels = dict.fromkeys([*weights.labels, *(f"{place}-{name}" for name in types for place in PLACES)])
    return with_labels(OWN, weights, tuple(labels)[: 1 + len(PLACES) * MOST_OWN_TYPES])


def with_labels(layer: str, weights: Weights, labels: tuple[str, ...]) -> Weights:
    """The weights for these labels, which begin with those that were trained."""
    if labels == weights.labels:
        return weights
    root = weights.root
    moves = legal_moves(labels) if layer == OWN else np.zeros((len(labels) + 1,) * 2, np.float32)
    new = range(len(root.labels), len(labels))
    moves[:, [number for number in new if layer != OWN or labels[number][0] in "BS"]] -= NEW_LABEL_COST
    trained = [*range(len(root.labels)), -1]
    moves[np.ix_(trained, trained)] = root.transitions
    return weights.with_changes(aligned(weights.changes, weights.labels, labels), labels, moves)


def aligned(changes: Changes, old: Sequence[str], new: Sequence[str]) -> Changes:
    """Changes that have a column for each of the labels ``old``, with one for each of ``new`` instead."""
    if old == new:
        return changes
    padded = np.pad(changes.values, ((0, 0), (0, 1)))
    return Changes(changes.keys, padded[:, [old.index(label) if label in old else -1 for label in new]])
