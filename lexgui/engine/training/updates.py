"""An update: counts to add to a model, and changes to its weights. Both can be taken back."""

from __future__ import annotations

import base64
import json
import zlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

import numpy as np

from lexgui.engine.algorithms.counts import Rows, Tally
from lexgui.engine.errors import ModelError
from lexgui.engine.learned.memory import MARKS
from lexgui.engine.learned.weights import Changes, Weights
from lexgui.engine.learned.widening import OWN, aligned, empty_layer, own_layer, with_labels
from lexgui.engine.model.model import Model
from lexgui.engine.support.phrases import Phrase
from lexgui.engine.training.own_types import SQUARES

VERSION = 2
COUNT_WEIGHT = 3.0
"""A checked sentence counts as this many of the corpus: it is nearer to what comes next."""
_PARTS_AT_ONCE = 200


@dataclass(frozen=True, eq=False)
class Update:
    """What :meth:`Analyzer.study` gives, for :meth:`Analyzer.with_updates`. It suits one model only."""

    counts: Mapping[str, Rows]
    weights: Mapping[str, Changes]
    labels: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """For each layer of ``weights``, the label of each column. Version 1 has those of the model."""

    def to_json(self) -> str:
        """The update as one line of JSON, to be stored."""
        weights = {
            name: [_packed(keys.astype("<u4").tobytes()), _packed(values.astype("<f2").tobytes())]
            for name, (keys, values) in self.weights.items()
        }
        data = {"version": VERSION, "counts": self.counts, "weights": weights, "labels": self.labels}
        return json.dumps(data, separators=(",", ":"))

    @classmethod
    def from_json(cls, text: str) -> Update:
        """The update that :meth:`to_json` wrote.

        Raises:
            LexguiError: The text is damaged, or was written by a newer lexgui.
        """
        try:
            data = json.loads(text)
            if data["version"] > VERSION:
                raise ModelError(
                    Phrase("What this sentence taught was saved by a newer lexgui: upgrade lexgui")
                )
            weights = {
                name: _read_changes(data["version"], *parts) for name, parts in data["weights"].items()
            }
            labels = {name: tuple(map(str, own)) for name, own in data.get("labels", {}).items()}
            if any(weights[name].values.shape[1] != len(own) for name, own in labels.items()):
                raise ValueError(text)
            return cls(dict(data["counts"]), weights, labels)
        except (ValueError, LookupError, TypeError, AttributeError, zlib.error) as error:
            raise ModelError(Phrase("What this sentence taught is damaged: check it again")) from error


def _packed(data: bytes) -> str:
    return base64.b64encode(zlib.compress(data)).decode()


def _read_changes(version: int, keys: str, values: str) -> Changes:
    data = base64.b64decode(values)
    if version == 1:
        rows = np.array(keys, np.uint32)
    else:
        rows, data = np.frombuffer(zlib.decompress(base64.b64decode(keys)), "<u4"), zlib.decompress(data)
    return Changes(rows, np.frombuffer(data, "<f2").reshape(len(rows), -1).astype(np.float32))


def sum_updates(updates: Iterable[Update]) -> Update:
    """One update that teaches what all of these do."""
    tally = Tally()
    parts: dict[str, list[Changes]] = {}
    labels: dict[str, tuple[str, ...]] = {}
    for update in updates:
        tally.add_all(update.counts)
        for name, own in update.labels.items():
            old = labels.get(name, ())
            labels[name] = new = tuple(dict.fromkeys([*old, *own]))
            so_far = [
                *(aligned(part, old, new) for part in parts.get(name, ())),
                aligned(update.weights[name], own, new),
            ]
            parts[name] = [Changes.summing(so_far)] if len(so_far) > _PARTS_AT_ONCE else so_far
    sums = {name: total for name, own in parts.items() if len((total := Changes.summing(own)).keys)}
    return Update(tally.rows, sums, {name: labels[name] for name in sums})


def apply_updates(model: Model, added: Iterable[Update], removed: Iterable[Update]) -> Model:
    """The model with some updates added, and others taken back."""
    tally = Tally()
    parts: dict[str, list[tuple[Changes, tuple[str, ...]]]] = {}
    for updates, sign in ((added, 1), (removed, -1)):
        for update in updates:
            for name, rows in update.counts.items():
                tally.add_all({name: rows}, sign if name.startswith(MARKS) else sign * COUNT_WEIGHT)
            for name, (keys, values) in update.weights.items():
                parts.setdefault(name, []).append((Changes(keys, values * sign), update.labels.get(name, ())))
    layers = {name: _layer(model, name) for name in parts}
    weights = {name: _changed(name, layer, parts[name]) for name, layer in layers.items() if layer}
    return model.plus(tally.rows).with_weights(weights)


def _layer(model: Model, name: str) -> Weights | None:
    if name == OWN and "entities" in model.weights:
        return own_layer(model.weights)
    return model.weights.get(name) or (empty_layer((SQUARES,)) if name == SQUARES else None)


def _changed(name: str, weights: Weights, parts: list[tuple[Changes, tuple[str, ...]]]) -> Weights:
    """Only the tags and the own types can take new labels."""
    trained = weights.root.labels
    named = [(part, own or trained) for part, own in parts if own or part.values.shape[1] == len(trained)]
    if name in (OWN, "pos"):
        labels = dict.fromkeys([*weights.labels, *(label for _, own in named for label in own)])
        weights = with_labels(name, weights, tuple(labels))
    total = Changes.summing([weights.changes, *(aligned(part, own, weights.labels) for part, own in named)])
    weights = weights.with_changes(total)
    if name == "pos" and weights.labels != trained:
        used = np.abs(total.values[:, len(trained) :]).max(0, initial=0) > 1e-3
        weights = with_labels(
            name, weights, (*trained, *np.array(weights.labels[len(trained) :])[used].tolist())
        )
    return weights
