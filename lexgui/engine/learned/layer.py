"""One linear model, applied to a batch of sentences.

A labelling scores the sum of its features' weights and of its transitions. Nothing else counts, so
the inspector can list every term. Pins do not change scores: they bar labels.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from lexgui.engine.algorithms.linear_chain import Chains, Marginals, Path, Table, below_best, chains_of
from lexgui.engine.learned.columns import Columns
from lexgui.engine.learned.labels import IMPOSSIBLE
from lexgui.engine.learned.weights import Weights

ReasonKind = Literal[
    "counted",
    "listed",
    "recent",
    "pool",
    "registered",
    "role",
    "repeat",
    "marked",
    "rejected",
    "tagged",
    "untagged",
]


class Reason(NamedTuple):
    """Why the normalised string ``text`` earns a bonus. ``explain/wording/bonuses.py`` words each kind."""

    kind: ReasonKind
    text: str


class Layer:
    """Fill in ``barred[cell, label]``, then call :meth:`decode`."""

    def __init__(self, name: str, weights: Weights, columns: Columns) -> None:
        self.name, self.weights, self.columns, self.labels = name, weights, columns, weights.labels
        self.chains = chains_of(tuple(columns.lengths.tolist()))
        self.templates = weights.templates
        self.keys = columns.keys(self.templates)
        self.scores = weights.scores(self.keys)
        self.barred = np.zeros(self.scores.shape, np.bool_)
        self.avoided: list[tuple[int, int]] = []
        self.favours: dict[tuple[int, int], float] = {}
        self.reasons: dict[tuple[int, int], Reason] = {}
        self.path: Path = np.zeros(columns.size, np.intp)

    def cells(self, sentence: int) -> slice:
        """The cells of the sentence with this number."""
        return slice(*self.chains.bounds[sentence : sentence + 2])

    def favour(self, first: int, labels: Sequence[int], amount: float, reason: Reason) -> None:
        """Add to the scores of a run of labels, for what training could not learn a weight for."""
        for cell, label in enumerate(labels, first):
            self.scores[cell, label] += amount - self.favours.get((cell, label), 0.0)
            self.favours[cell, label], self.reasons[cell, label] = amount, reason

    def force(self, first: int, labels: Sequence[int]) -> None:
        """Bar every label but these, from the cell ``first`` on."""
        self.barred[first : first + len(labels)] = True
        self.barred[np.arange(first, first + len(labels)), list(labels)] = False

    def decode(self) -> None:
        """Set ``path`` to the best labelling that is not barred."""
        self.path = self.chains.viterbi(self._emission(slice(None)), self.weights.transitions)[0]

    def avoid(self, sentence: int, start: int, end: int) -> None:
        """Take the best path that differs from the present one somewhere in ``start:end``."""
        cells, count = self.cells(sentence), end - start
        emission, spots = self._emission(cells), np.arange(start, end)
        tries, unwanted = np.repeat(emission[None], count, axis=0), self.path[cells][spots]
        tries[spots - start, spots, unwanted] = IMPOSSIBLE
        chains, transitions = Chains([len(emission)] * count), self.weights.transitions
        paths, best = chains.viterbi(tries.reshape(-1, len(self.labels)), transitions)
        winner = int((best[:, chains.lasts] + transitions[:-1, -1, None]).max(0).argmax())
        self.avoided.append((cells.start + start + winner, int(unwanted[winner])))
        self.barred[self.avoided[-1]] = True
        self.path[cells] = paths.reshape(count, -1)[winner]

    def score(self, first: int, labels: Path) -> float:
        """The score of any labelling of the sentence whose first cell is given."""
        moves = self.weights.transitions[np.r_[-1, labels], np.r_[labels, -1]]
        own = self.scores[first + np.arange(len(labels)), labels]
        return float(own.sum(dtype=np.float64) + moves.sum(dtype=np.float64))

    @cached_property
    def marginals(self) -> Marginals:
        """The probability of each label at each cell."""
        return self.chains.marginals(self._emission(slice(None)), self.weights.transitions)

    def _emission(self, cells: slice) -> Table:
        """Each cell's best label scores 0, so that sums stay small enough to be exact."""
        return below_best(np.where(self.barred[cells], np.float32(IMPOSSIBLE), self.scores[cells]))
