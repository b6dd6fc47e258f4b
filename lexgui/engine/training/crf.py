"""Fit the weights of a linear-chain conditional random field, by AdaGrad on small batches."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from lexgui.engine.algorithms.linear_chain import Chains, Path
from lexgui.engine.learned.templates import in_family
from lexgui.engine.learned.weights import Changes, Floats, KeyIndex, Keys, Weights
from lexgui.engine.support.batches import in_batches

BATCH_CELLS = 1500
FEWEST_BATCHES = 60
"""A small corpus is cut finer, so that an epoch still takes enough steps."""
SETTLED = 0.01
"""A cell whose labels are this near to certain, and right, is skipped: most are."""
_SAME_PLACE, _SAME_TYPE = 1.0, 4.0


class FitOptions(NamedTuple):
    """``dropout`` is the fraction of features hidden at each step. Weights are rounded to ``step``.

    Each of the ``hidden_families`` of features is hidden from that fraction of the sentences.
    A feature is kept if it was met ``least_count`` times, and has a weight of ``least_weight`` or more.
    A name must beat plain text by ``miss_cost`` a character, or few examples would teach to find none.
    ``coupled`` labels learn from each other, by :func:`coupling`.
    """

    epochs: int = 6
    rate: float = 0.15
    dropout: float = 0.2
    hidden_families: tuple[tuple[str, float], ...] = ()
    least_count: int = 2
    step: float = 0.03
    least_weight: float = 0.04
    miss_cost: float = 0.0
    coupled: bool = False
    learns_transitions: bool = True


class Sample(NamedTuple):
    """One sentence: its features as ``[template, cell]``, and each cell's label number (-1 if unknown).

    A ``corpus`` other than 0 follows other conventions. It gets a copy of each feature, which takes up
    what is peculiar to it and is then thrown away (Daumé 2007).
    """

    keys: Keys
    labels: Path
    corpus: int = 0


class _Batch(NamedTuple):
    rows: NDArray[np.int32]
    labels: Path
    lengths: list[int]
    chains: Chains
    corpus: int


def fit(
    samples: Sequence[Sample],
    start: Weights,
    options: FitOptions,
    report: Callable[[float], None],
) -> Weights:
    """Go on from the weights ``start``. ``report`` is told the fraction done."""
    known = start.as_changes()
    keys = np.union1d(known.keys, _common_keys(samples, options.least_count))
    index, random = KeyIndex(keys), np.random.default_rng(0)
    batches = _batches(samples, index)
    copies, size = _copies(batches, len(keys))
    values = np.zeros((size, len(start.labels)), np.float32)
    values[index.rows(known.keys)] = known.values
    transitions = start.transitions.copy()
    families = [
        (np.flatnonzero([in_family(template, family) for template in start.templates])[:, None], fraction)
        for family, fraction in options.hidden_families
    ]
    squares, transition_squares = np.ones(len(values), np.float32), np.ones_like(transitions)
    steps = [number for _ in range(options.epochs) for number in random.permutation(len(batches))]
    for step, number in enumerate(steps):
        report(step / len(steps))
        batch, rate = batches[number], options.rate * min(1, 2 * (1 - step / len(steps)))
        rows = np.where(random.random(batch.rows.shape, np.float32) < options.dropout, len(keys), batch.rows)
        for templates, fraction in families:
            hidden = np.repeat(random.random(len(batch.lengths)) < fraction, batch.lengths)
            rows[templates, np.flatnonzero(hidden)] = len(keys)
        if batch.corpus:
            rows = np.concatenate([rows, copies[batch.corpus].take(rows)])
        emission = values.take(rows, axis=0).sum(0) / np.float32(1 - options.dropout)
        emission[batch.labels > 0, 0] += options.miss_cost
        errors, move_errors = gradient(batch.chains, batch.labels, emission, transitions)
        changed, slopes = by_feature(rows, errors)
        squares[changed] += np.square(slopes).sum(1)
        slopes = slopes @ coupling(start.labels) if options.coupled else slopes
        values[changed] += slopes * (np.float32(rate) / np.sqrt(squares[changed]))[:, None]
        values[len(keys)] = 0
        transition_squares += np.square(move_errors)
        transitions += options.learns_transitions * rate * move_errors / np.sqrt(transition_squares)
    kept = np.abs(values[: len(keys)]).max(1) >= options.least_weight
    kept[index.rows(known.keys)] = True
    return start.rounding(*Changes(keys[kept], values[: len(keys)][kept]), transitions, options.step)


@lru_cache(maxsize=4)
def coupling(labels: tuple[str, ...]) -> Floats:
    """How much of one label's slope goes to each other: B-DRUG teaches E-DRUG much, and B-DOSE a little."""
    places, types = (np.array([label[part] for label in labels]) for part in (slice(1), slice(2, None)))
    shared = _SAME_PLACE * (places == places[:, None]) + _SAME_TYPE * (types == types[:, None])
    shared[0, 0] = 0
    mixing: Floats = (np.eye(len(labels)) + shared).astype(np.float32)
    return mixing


def _common_keys(samples: Sequence[Sample], least: int) -> Keys:
    common = []
    for template in range(len(samples[0].keys)):
        keys, counts = np.unique(
            np.concatenate([sample.keys[template] for sample in samples]), return_counts=True
        )
        common.append(keys[counts >= least])
    return np.concatenate(common)


def _copies(batches: Sequence[_Batch], features: int) -> tuple[dict[int, NDArray[np.int32]], int]:
    """For each corpus but 0, the row of its copy of each feature; and the number of rows in all.

    The row ``features`` stands for no feature.
    """
    copies, size = {}, features + 1
    for corpus in sorted({batch.corpus for batch in batches} - {0}):
        met = np.zeros(features + 1, np.bool_)
        for batch in batches:
            met[batch.rows] |= batch.corpus == corpus
        met[features] = False
        copies[corpus] = np.where(met, size - 1 + np.cumsum(met), features).astype(np.int32)
        size += int(met.sum())
    return copies, size


def _batches(samples: Sequence[Sample], index: KeyIndex) -> list[_Batch]:
    """Sentences of like length go together, since a batch takes as many steps as its longest."""
    cells = min(BATCH_CELLS, sum(len(sample.labels) for sample in samples) // FEWEST_BATCHES)
    batches = []
    for corpus in sorted({sample.corpus for sample in samples}):
        own = sorted((sample for sample in samples if sample.corpus == corpus), key=_size)
        for group in in_batches(own, _size, cells):
            lengths, labels = list(map(_size, group)), np.concatenate([sample.labels for sample in group])
            rows = index.rows(np.concatenate([sample.keys for sample in group], axis=1))
            batches.append(_Batch(rows, labels, lengths, Chains(lengths), corpus))
    return batches


def _size(sample: Sample) -> int:
    return len(sample.labels)


def gradient(chains: Chains, gold: Path, emission: Floats, transitions: Floats) -> tuple[Floats, Floats]:
    """The slope of the log probability of ``gold``, by each emission score and by each transition score.

    That is how much more often each label and each transition occurs than the weights expect.
    """
    edge = len(transitions) - 1
    marginals = chains.marginals(emission, transitions)
    labels = np.where(gold < 0, marginals.posterior.argmax(1), gold)
    errors = -marginals.posterior.astype(np.float32)
    errors[np.arange(len(labels)), labels] += 1
    errors[gold < 0] = 0
    moves = -marginals.expected.astype(np.float32)
    np.add.at(moves, (labels, chains.following(labels, edge)), 1)
    np.add.at(moves, (edge, labels[chains.firsts]), 1)
    return errors, moves


def by_feature(rows: NDArray[np.int32], errors: Floats) -> tuple[NDArray[np.int32], Floats]:
    """The features of the cells that are not settled, and the sum of the errors of each."""
    cells = np.flatnonzero(errors.max(1) > SETTLED)
    if not len(cells):
        return rows[0, :0], errors[:0]
    features = rows[:, cells].ravel()
    order = features.argsort(kind="stable")
    features = features[order]
    firsts = np.flatnonzero(np.diff(features, prepend=-1))
    return features[firsts], np.add.reduceat(errors[cells].take(order % len(cells), axis=0), firsts)
