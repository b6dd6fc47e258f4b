"""The weights of one linear model: for each feature, a weight for each label."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Keys = NDArray[np.uint32]
Floats = NDArray[np.float32]

_NEGLIGIBLE = 1e-4
_KEYS_AT_ONCE = 50_000


class KeyIndex:
    """Finds feature keys among sorted ones: a key's first bits say where to start, and few steps remain."""

    def __init__(self, keys: Keys) -> None:
        self._keys = np.append(keys, np.iinfo(np.uint32).max).astype(np.uint32)
        bits = max(2 * len(keys), 1).bit_length()
        self._shift = np.uint32(32 - bits)
        self._starts = np.zeros((1 << bits) + 1, np.int32)
        np.cumsum(np.bincount(keys >> self._shift, minlength=1 << bits), out=self._starts[1:])

    def rows(self, keys: Keys) -> NDArray[np.int32]:
        """Each key's position, or one past the last for a key that is not there."""
        wanted = keys.ravel()
        # Every position is in range, and "wrap" is numpy's quickest way of not checking that.
        rows = self._starts.take(wanted >> self._shift, mode="wrap")
        found = self._keys.take(rows, mode="wrap")
        short = np.flatnonzero(found < wanted)
        while len(short):
            rows[short] = onward = rows.take(short) + 1
            found[short] = reached = self._keys.take(onward)
            short = short.compress(reached < wanted.take(short))
        np.maximum(rows, (found != wanted) * np.int32(len(self._keys) - 1), out=rows)
        return rows.reshape(keys.shape)


class Changes(NamedTuple):
    """What checked sentences have added to the weights of some features. ``keys`` are sorted."""

    keys: Keys
    values: Floats

    @classmethod
    def summing(cls, parts: Sequence[Changes]) -> Changes:
        """Quickest when the first part is much the largest."""
        (keys, values), rest = parts[0], parts[1:]
        touched = np.unique(np.concatenate([keys[:0], *(part.keys for part in rest)]))
        places = np.searchsorted(keys, touched)
        new = places == np.searchsorted(keys, touched, "right")
        keys, values = np.insert(keys, places[new], touched[new]), np.insert(values, places[new], 0, axis=0)
        for part in rest:
            values[np.searchsorted(keys, part.keys)] += part.values
        rows = np.searchsorted(keys, touched)
        if len(spent := rows[np.abs(values[rows]).max(axis=1, initial=0) <= _NEGLIGIBLE]):
            keys, values = np.delete(keys, spent), np.delete(values, spent, axis=0)
        return cls(keys, values)


class Weights:
    """A feature's weights are ``values[row] * scale``: bytes, to keep the model small.

    ``transitions[previous, label]`` scores neighbouring labels. Its last row is the start of the text,
    and its last column the end. ``templates`` make the features that the weights were trained on.
    """

    def __init__(
        self,
        labels: tuple[str, ...],
        templates: tuple[str, ...],
        keys: Keys,
        values: NDArray[np.int8],
        transitions: Floats,
        scale: float,
    ) -> None:
        self.labels, self.transitions, self.scale = labels, transitions, scale
        self.templates, self.keys = templates, keys
        # A last row of zeros answers for every feature that the model lacks.
        # numpy copies and adds rows faster if their size is a power of two, or a multiple of 16.
        self._width = width = len(labels)
        self._padded = np.zeros(
            (len(keys) + 1, min(1 << (width - 1).bit_length(), -(-width // 16) * 16)), np.int8
        )
        self._padded[:-1, :width] = values
        self.changes = Changes(keys[:0], np.zeros((0, len(labels)), np.float32))
        self._unchanged: Weights | None = None

    def rounding(self, keys: Keys, values: Floats, transitions: Floats, step: float) -> Weights:
        """Other weights for the same labels and templates, rounded to multiples of about ``step``.

        The features left with none are dropped.
        """
        scale = max(step, float(np.abs(values).max(initial=0)) / 127)
        rounded = np.rint(values / scale).astype(np.int8)
        kept = rounded.any(axis=1)
        return Weights(self.labels, self.templates, keys[kept], rounded[kept], transitions, scale)

    @property
    def values(self) -> NDArray[np.int8]:
        """``values[row, label]``, for the feature ``keys[row]``."""
        return self._padded[:-1, : self._width]

    @property
    def root(self) -> Weights:
        """The weights as they were trained, without changes or new labels."""
        return self._unchanged or self

    @cached_property
    def _index(self) -> KeyIndex:
        return KeyIndex(self.keys)

    def stored(self, keys: Keys) -> NDArray[np.int8]:
        """The bytes kept for each key, along a new last axis."""
        return self._rows(keys)[..., : self._width]

    def _rows(self, keys: Keys) -> NDArray[np.int8]:
        return self._padded.take(self.root._index.rows(keys), axis=0, mode="wrap")

    def trained(self, keys: Keys) -> Floats:
        """As :meth:`lookup`, without what checked sentences have added."""
        return self._wide(self.stored(keys))

    def lookup(self, keys: Keys) -> Floats:
        """The weights of each key, along a new last axis."""
        found = self.trained(keys)
        if len(self.changes.keys):
            hit, rows = self._changed(keys)
            found[hit] += self.changes.values[rows]
        return found

    def scores(self, keys: Keys) -> Floats:
        """For ``keys[template, position]``, the summed weights ``[position, label]``."""
        total = np.zeros((keys.shape[1], self._padded.shape[1]), np.int16)
        # A few rows at a time: more would leave the processor's cache, and fewer would cost more calls.
        step = max(_KEYS_AT_ONCE // max(keys.shape[1], 1), 1)
        for first in range(0, len(keys), step):
            total += self._rows(keys[first : first + step]).sum(0, dtype=np.int16)
        scores = self._wide(total[:, : self._width])
        if len(self.changes.keys):
            hit, rows = self._changed(keys)
            for changed, found in zip(hit, np.split(rows, np.cumsum(hit.sum(1))[:-1]), strict=True):
                scores[changed] += self.changes.values[found]
        return scores

    def with_changes(
        self, changes: Changes, labels: tuple[str, ...] = (), transitions: Floats | None = None
    ) -> Weights:
        """These weights with other changes in place of their own. The bulk is not copied.

        ``labels`` and their ``transitions`` may add to those that were trained.
        """
        changed = object.__new__(Weights)
        changed.__dict__.update(self.__dict__, changes=changes, _unchanged=self.root)
        if transitions is not None:
            changed.labels, changed.transitions = labels, transitions
        return changed

    def rests_on(self, other: Weights) -> bool:
        """Whether both are the same stored weights, whatever their changes."""
        return self.root is other.root

    def as_changes(self) -> Changes:
        """All the weights, those of checked sentences included, unrounded."""
        own = Changes(self.keys, self._wide(self.values))
        return Changes.summing([own, self.changes]) if len(self.changes.keys) else own

    def compacted(self) -> Weights:
        """The weights with their changes rounded in, as they are saved."""
        if not len(self.changes.keys) and self.labels == self.root.labels:
            return self
        return self.rounding(*self.as_changes(), self.transitions, self.scale)

    def __reduce__(self) -> tuple[Any, ...]:
        if self.root is not self:
            return Weights.with_changes, (self.root, self.changes, self.labels, self.transitions)
        return Weights, (self.labels, self.templates, self.keys, self.values, self.transitions, self.scale)

    def _wide(self, stored: NDArray[Any]) -> Floats:
        """Stored bytes as weights, with zeros for the labels that were added since."""
        weights: Floats = stored * np.float32(self.scale)
        if not (new := len(self.labels) - stored.shape[-1]):
            return weights
        return np.concatenate([weights, np.zeros((*stored.shape[:-1], new), np.float32)], axis=-1)

    def _changed(self, keys: Keys) -> tuple[NDArray[np.bool_], NDArray[np.intp]]:
        rows = np.minimum(np.searchsorted(self.changes.keys, keys), len(self.changes.keys) - 1)
        hit = self.changes.keys[rows] == keys
        return hit, rows[hit]
