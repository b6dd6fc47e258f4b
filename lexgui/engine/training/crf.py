"""Fit the weights of a linear-chain conditional random field, by AdaGrad on small batches."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from lexgui.engine.algorithms.linear_chain import Chains, Path
from lexgui.engine.learned.weights import Changes, Floats, KeyIndex, Keys, Weights
from lexgui.engine.support.batches import in_batches

BATCH_CELLS = 1500
FEWEST_BATCHES = 60
"""A small corpus is cut finer, so that an epoch still takes enough steps."""
SETTLED = 0.01
"""A cell whose labels are this near to certain, and right, is skipped: most are."""


class FitOptions(NamedTuple):
    """``dropout`` is the fraction of features hidden at each step. Weights are rounded to ``step``.

    A feature is kept if it was met ``least_count`` times, and has a weight of ``least_weight`` or more.
    """

    epochs: int = 6
    rate: float = 0.15
    dropout: float = 0.2
    choice_dropout: float = 0.2
    least_count: int = 2
    step: float = 0.03
    least_weight: float = 0.04


class Sample(NamedTuple):
    """One sentence: its features as ``[template, cell]``, and each cell's label number (-1 if unknown)."""

    keys: Keys
    labels: Path


class _Batch(NamedTuple):
    rows: NDArray[np.int32]
    labels: Path
    lengths: list[int]
    chains: Chains


def fit(
    samples: Sequence[Sample],
    start: Weights,
    options: FitOptions,
    from_choice: int,
    report: Callable[[float], None],
) -> Weights:
    """Go on from the weights ``start``.

    The last ``from_choice`` templates are hidden from some sentences. ``report`` is told the fraction done.
    """
    known = start.as_changes()
    keys = np.union1d(known.keys, _common_keys(samples, options.least_count))
    index, random = KeyIndex(keys), np.random.default_rng(0)
    values = np.zeros((len(keys) + 1, len(start.labels)), np.float32)
    values[index.rows(known.keys)] = known.values
    transitions, batches = start.transitions.copy(), _batches(samples, index)
    squares, transition_squares = np.ones(len(values), np.float32), np.ones_like(transitions)
    steps = [number for _ in range(options.epochs) for number in random.permutation(len(batches))]
    for step, number in enumerate(steps):
        report(step / len(steps))
        batch, rate = batches[number], options.rate * min(1, 2 * (1 - step / len(steps)))
        rows = np.where(random.random(batch.rows.shape, np.float32) < options.dropout, len(keys), batch.rows)
        hidden = np.repeat(random.random(len(batch.lengths)) < options.choice_dropout, batch.lengths)
        rows[len(rows) - from_choice :, hidden] = len(keys)
        emission = values.take(rows, axis=0).sum(0) / np.float32(1 - options.dropout)
        errors, move_errors = gradient(batch.chains, batch.labels, emission, transitions)
        changed, slopes = _by_feature(rows, errors)
        squares[changed] += np.square(slopes).sum(1)
        values[changed] += slopes * (np.float32(rate) / np.sqrt(squares[changed]))[:, None]
        values[-1] = 0
        transition_squares += np.square(move_errors)
        transitions += rate * move_errors / np.sqrt(transition_squares)
    kept = np.abs(values[:-1]).max(1) >= options.least_weight
    kept[index.rows(known.keys)] = True
    return Weights.rounding(start.labels, *Changes(keys[kept], values[:-1][kept]), transitions, options.step)


def _common_keys(samples: Sequence[Sample], least: int) -> Keys:
    common = []
    for template in range(len(samples[0].keys)):
        keys, counts = np.unique(
            np.concatenate([sample.keys[template] for sample in samples]), return_counts=True
        )
        common.append(keys[counts >= least])
    return np.concatenate(common)


def _batches(samples: Sequence[Sample], index: KeyIndex) -> list[_Batch]:
    """Sentences of like length go together, since a batch takes as many steps as its longest."""
    cells = min(BATCH_CELLS, sum(len(sample.labels) for sample in samples) // FEWEST_BATCHES)
    batches = []
    for group in in_batches(
        sorted(samples, key=lambda sample: len(sample.labels)), lambda sample: len(sample.labels), cells
    ):
        lengths = [len(sample.labels) for sample in group]
        rows = index.rows(np.concatenate([sample.keys for sample in group], axis=1))
        batches.append(
            _Batch(rows, np.concatenate([sample.labels for sample in group]), lengths, Chains(lengths))
        )
    return batches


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


def _by_feature(rows: NDArray[np.int32], errors: Floats) -> tuple[NDArray[np.int32], Floats]:
    cells = np.flatnonzero(errors.max(1) > SETTLED)
    if not len(cells):
        return rows[0, :0], errors[:0]
    features = rows[:, cells].ravel()
    order = features.argsort(kind="stable")
    features = features[order]
    firsts = np.flatnonzero(np.diff(features, prepend=-1))
    return features[firsts], np.add.reduceat(errors[cells].take(order % len(cells), axis=0), firsts)
