"""Viterbi and forward-backward for many sentences at once.

``viterbi.py`` is the version to read: one sentence, with all its tables. This one finds the same
paths, but takes step 1 of every sentence together, then step 2, and so on, so that numpy does the work.

Sentences lie end to end, and a *cell* is a position among them all. ``emission[cell, state]`` and
``transitions[previous, state]`` are log scores; the last row of ``transitions`` is the start of a
sentence, and the last column its end.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Table = NDArray[np.floating[Any]]
Path = NDArray[np.intp]

_TINY = 1e-300
_CORRECTING_ROUNDS = 40
_RESCALE_EVERY = 3


class Marginals(NamedTuple):
    """``posterior[cell, state]`` is the probability that the path goes there.

    ``onward`` is the odds of all that follows from the cell's emission on, ``moves`` are the transitions
    as odds, and ``expected`` is how often each is taken.
    """

    posterior: Table
    onward: Table
    moves: Table
    expected: Table

    def of_run(self, cell: int, states: Sequence[int]) -> float:
        """The probability that the path takes these states, from this cell on."""
        probability = float(self.posterior[cell, states[0]])
        for step in range(1, len(states)):
            odds = self.moves[states[step - 1]] * self.onward[cell + step]
            probability *= float(odds[states[step]] / (odds.sum() + _TINY))
        return min(probability, 1.0)


def below_best(scores: Table) -> Table:
    """Each cell's scores, less its best."""
    # numpy is slow along an axis as short as the states'.
    lowered: Table = scores - np.ascontiguousarray(scores.T).max(0, initial=-np.inf)[:, None]
    return lowered


def _normalised(odds: Table) -> Table:
    odds /= odds @ np.ones((odds.shape[1], 1)) + _TINY
    return odds


@lru_cache(maxsize=8)
def chains_of(lengths: tuple[int, ...]) -> Chains:
    """Several taggers in turn read the same sentences."""
    return Chains(lengths)


class Chains:
    """The layout of a batch of sentences with these lengths."""

    def __init__(self, lengths: Sequence[int] | NDArray[np.intp]) -> None:
        sizes = np.asarray(lengths, np.intp)
        self.bounds: list[int] = [0, *np.cumsum(sizes).tolist()]
        """Sentence ``n`` has the cells ``bounds[n]:bounds[n + 1]``."""
        sizes = sizes[sizes > 0]
        self.lasts = np.cumsum(sizes) - 1
        self.firsts = self.lasts + 1 - sizes
        self._chain = np.repeat(np.arange(len(sizes)), sizes)
        steps = np.arange(self.bounds[-1]) - self.firsts[self._chain]
        widths = np.bincount(steps)
        offsets = np.cumsum(widths) - widths
        # Longest first, so that the sentences still running at each step are one slice.
        rank = np.argsort(np.argsort(-sizes, kind="stable"))
        self._slot = offsets[steps] + rank[self._chain]
        self._cell = np.argsort(self._slot)
        self._steps = [
            (slice(before, before + width), slice(here, here + width))
            for before, here, width in zip(
                offsets.tolist(), offsets[1:].tolist(), widths[1:].tolist(), strict=False
            )
        ]

    def viterbi(self, emission: Table, transitions: Table) -> tuple[Path, Table]:
        """The best state for each cell, and the best scores so far as ``[state, cell]``."""
        scores, states = emission.take(self._cell, 0), emission.shape[1]
        scores[: len(self.lasts)] += transitions[-1, :-1]
        # A step's table is [previous state, sentence and state], since numpy is slow over a short last axis.
        moves = np.tile(transitions[:-1, :-1], (1, len(self.lasts)))
        for before, here in self._steps:
            ways, arrived = scores[before].T.repeat(states, 1), scores[here].ravel()
            ways += moves[:, : len(arrived)]
            arrived += np.maximum.reduce(ways)
        best = scores.take(self._slot, 0)
        # Most cells end up in their own best state. Correcting that guess takes far fewer steps than a trace.
        path = best.argmax(1)
        path[self.lasts] = (best[self.lasts] + transitions[:-1, -1]).argmax(1)
        if not self._trace_back(path, np.arange(len(path)), best.T, transitions, _CORRECTING_ROUNDS):
            # In a long run of one symbol, every round changes every cell: that would take quadratic time.
            for _, here in reversed(self._steps):
                self._trace_back(path, self._cell[here], best.T, transitions, 1)
        return path, best.T

    def runners_up(self, path: Path, best: Table, transitions: Table) -> Iterator[Path]:
        """The second-best path of every sentence, then the third, and so on, as in ``k_best.py``.

        A sentence that has run out of paths repeats its best.
        """
        cells, chains = np.arange(len(path)), np.arange(len(self.firsts))
        paths, losses = [path], [self._detour_losses(path, best, transitions)]
        while len(path):
            by_path = np.array([table.min(0) for table in losses])
            by_cell = by_path.min(0)
            loss = np.minimum.reduceat(by_cell, self.firsts)
            hits = cells[by_cell == loss[self._chain]]
            cell = hits[np.searchsorted(self._chain[hits], chains)]
            parent = by_path[:, cell].argmin(0)
            new = np.array(paths)[parent[self._chain], cells]
            for number, table in enumerate(losses):
                at = cell[(parent == number) & (loss < np.inf)]
                new[at] = table[:, at].argmin(0)
                table[new[at], at] = np.inf
            self._trace_back(new, cell[loss < np.inf], best, transitions, len(path))
            yield new
            table = self._detour_losses(new, best, transitions) + loss[self._chain]
            table[:, cells >= cell[self._chain]] = np.inf
            paths.append(new)
            losses.append(table)

    def following(self, path: Path, end: int) -> Path:
        """The state after each cell; ``end`` after a sentence's last."""
        following = np.concatenate([path[1:], path[:1]])
        following[self.lasts] = end
        return following

    def posterior(self, emission: Table, transitions: Table) -> Table:
        """The probability of each state at each cell."""
        forward, backward, _ = self._forward_backward(emission, np.exp(transitions.astype(np.float64)))
        return _normalised(forward * backward).take(self._slot, 0)

    def marginals(self, emission: Table, transitions: Table) -> Marginals:
        """The posterior, and what it takes to work out the probability of a run of states."""
        moves = np.exp(transitions.astype(np.float64))
        forward, backward, odds = self._forward_backward(emission, moves)
        inner, ones = moves[:-1, :-1].copy(), np.ones((odds.shape[1], 1))
        forward, onward = forward[self._slot], (backward * odds)[self._slot]
        posterior = _normalised(forward * backward[self._slot])
        pairs = forward[:-1] / (((forward[:-1] @ inner) * onward[1:]) @ ones + _TINY)
        pairs[self.lasts[:-1]] = 0
        expected = np.zeros_like(moves)
        expected[:-1, :-1] = inner * (pairs.T @ onward[1:])
        expected[-1, :-1], expected[:-1, -1] = posterior[self.firsts].sum(0), posterior[self.lasts].sum(0)
        return Marginals(posterior, onward, inner, expected)

    def _forward_backward(self, emission: Table, moves: Table) -> tuple[Table, Table, Table]:
        """The forward and backward odds, and those of the emissions, with the cells in the order of steps."""
        scores = emission.take(self._cell, 0).astype(np.float64, copy=False)
        odds = np.exp(below_best(scores))
        inner, lasts, ones = moves[:-1, :-1].copy(), self._slot[self.lasts], np.ones((odds.shape[1], 1))
        forward, backward = odds.copy(), np.empty_like(odds)
        forward[: len(lasts)] *= moves[-1, :-1]
        for step, (before, here) in enumerate(self._steps):
            arriving, arrived = forward[before].dot(inner), forward[here]
            arrived *= arriving if step % _RESCALE_EVERY else arriving / (arriving.dot(ones) + _TINY)
        backward[lasts], reverse = moves[:-1, -1], inner.T.copy()
        for step, (before, here) in reversed([*enumerate(self._steps)]):
            leaving = (backward[here] * odds[here]).dot(reverse)
            backward[before] = leaving if step % _RESCALE_EVERY else leaving / (leaving.dot(ones) + _TINY)
        return forward, backward, odds

    def _detour_losses(self, path: Path, best: Table, transitions: Table) -> Table:
        """What is lost by reaching the path's next cell from each other state."""
        arriving = best + transitions[:-1].take(self.following(path, len(best)), 1)
        cells = np.arange(len(path))
        losses: Table = arriving[path, cells] - arriving
        losses[path, cells] = np.inf
        return losses

    def _trace_back(self, path: Path, cells: Path, best: Table, transitions: Table, rounds: int) -> bool:
        """Follow the back-pointers from each of the cells, for as long as that changes the path.

        Returns whether it came to an end in so many rounds.
        """
        into = transitions[:-1].T.copy()
        for _ in range(rounds):
            if not len(cells := cells[cells > self.firsts[self._chain[cells]]] - 1):
                return True
            states = (best.T.take(cells, 0) + into.take(path[cells + 1], 0)).argmax(1)
            changed = states != path[cells]
            path[cells] = states
            cells = cells[changed]
        return False
