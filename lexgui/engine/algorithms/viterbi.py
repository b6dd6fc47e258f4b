"""The Viterbi algorithm, keeping all its tables.

Each token is a column and each state (a role, or a tag) a row. All scores are natural logarithms,
so they add. The best score of a cell is

    best[column][state] = max over previous of (best[column - 1][previous] + transition) + emission

and ``back`` remembers which previous state won. Following ``back`` from the end gives the best path.

Here X looks better for the first token, but Y leads on to the best path:

>>> tokens = [Token(0, 1, "a", "a"), Token(1, 2, "b", "b")]
>>> moves = {"X": {START: -1, "X": -4, "Y": -4}, "Y": {START: -2, "X": -5, "Y": -1}, END: {"X": 0, "Y": 0}}
>>> trellis = Trellis(tokens, "XY", [{"X": -1, "Y": -1}, {"X": -1, "Y": -1}], [moves] * 3)
>>> trellis.best
[{'X': -2.0, 'Y': -3.0}, {'X': -7.0, 'Y': -5.0}]
>>> trellis.path, trellis.greedy()
(('Y', 'Y'), (-7, ('X', 'X')))
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property, partial
from itertools import islice
from typing import NamedTuple

from lexgui.engine.algorithms.k_best import paths_by_loss

START = "<s>"
END = "</s>"

Scores = Mapping[str, float]
Step = Mapping[str, Scores]
"""``step[state][previous]``: the score of the move from ``previous`` to ``state``."""

_Cell = tuple[int, str]


class Token(NamedTuple):
    """``key`` is what the counts know the token by: its normalised text, or the name of its class."""

    start: int
    end: int
    text: str
    key: str


new_token: Callable[[tuple[int, int, str, str]], Token] = partial(tuple.__new__, Token)
"""``Token(*fields)`` at a third of the cost, for hot loops."""


def log_sum(scores: Iterable[float]) -> float:
    """The logarithm of the sum of the probabilities whose logarithms are given."""
    scores = list(scores)
    top = max(scores, default=-math.inf)
    return top if top == -math.inf else top + math.log(sum(math.exp(score - top) for score in scores))


class Trellis:
    """A decoded chain. A state missing from a column's ``emission`` is impossible there.

    ``steps`` holds the moves into each column, and last the move into ``END``.
    """

    def __init__(
        self,
        tokens: Sequence[Token],
        states: Sequence[str],
        emission: Sequence[Scores],
        steps: Sequence[Step],
        pinned: Mapping[int, str] | None = None,
    ) -> None:
        self.tokens = tokens
        self.states = states
        self.emission = emission
        self.pinned: Mapping[int, str] = pinned or {}
        self._steps = steps
        self.best, self.back = _viterbi([*emission, {END: 0.0}], steps)
        self.score = self.best.pop()[END]
        self._last = state = self.back.pop()[END]
        backwards = []
        for pointers in reversed(self.back):
            backwards.append(state)
            state = pointers[state]
        self.path = tuple(reversed(backwards))

    def transition(self, column: int, previous: str, state: str) -> float:
        """The score of the move into a column. The column after the last is ``END``."""
        return self._steps[column][state][previous]

    def through(self, states: Mapping[int, str]) -> Trellis:
        """The same chain, with only these states left in these columns."""
        emission = [
            {states[column]: scores[states[column]]} if column in states else scores
            for column, scores in enumerate(self.emission)
        ]
        return Trellis(self.tokens, self.states, emission, self._steps, self.pinned)

    def path_score(self, path: Sequence[str]) -> float:
        """The score of any path, a state for each column."""
        states = (START, *path, END)
        moves = sum(self.transition(column, *states[column : column + 2]) for column in range(len(path) + 1))
        return moves + sum(scores[state] for scores, state in zip(self.emission, path, strict=True))

    @cached_property
    def posterior(self) -> list[dict[str, float]]:
        """The probability that the path goes through each cell, by the forward-backward algorithm."""
        forward: list[Scores] = [{START: 0.0}]
        for scores, step in zip([*self.emission, {END: 0.0}], self._steps, strict=True):
            arrivals = forward[-1].items()
            forward.append(
                {
                    state: emitted + log_sum(score + step[state][previous] for previous, score in arrivals)
                    for state, emitted in scores.items()
                }
            )
        total = forward[-1][END]
        onward: Scores = {END: 0.0}
        columns = []
        for column in reversed(range(len(self.emission))):
            step = self._steps[column + 1]
            backward = {
                state: log_sum(step[following][state] + score for following, score in onward.items())
                for state in self.emission[column]
            }
            columns.append(
                {
                    state: math.exp(forward[column + 1][state] + rest - total)
                    for state, rest in backward.items()
                }
            )
            onward = {state: rest + self.emission[column][state] for state, rest in backward.items()}
        return columns[::-1]

    def n_best(self, count: int) -> list[tuple[float, tuple[str, ...]]]:
        """The ``count`` best paths with their scores, best first."""
        paths = paths_by_loss((len(self.emission), END), self._best_predecessor, self._detours)
        return [
            (self.score - loss, tuple(state for _, state in cells[:-1]))
            for loss, cells in islice(paths, count)
        ]

    def greedy(self) -> tuple[float, tuple[str, ...]]:
        """The path of one who takes the best next step and never looks back."""
        path = [START]
        for scores, step in zip(self.emission, self._steps, strict=False):
            path.append(max((step[state][path[-1]] + scores[state], state) for state in scores)[1])
        return self.path_score(path[1:]), tuple(path[1:])

    def _best_predecessor(self, cell: _Cell) -> _Cell | None:
        column, state = cell
        if column == 0:
            return None
        return column - 1, self._last if state == END else self.back[column][state]

    def _detours(self, cell: _Cell) -> list[tuple[float, _Cell]]:
        winner = self._best_predecessor(cell)
        if winner is None:
            return []
        column, best = winner
        scores, moves = self.best[column], self._steps[column + 1][cell[1]]
        top = scores[best] + moves[best]
        return [
            (top - score - moves[other], (column, other)) for other, score in scores.items() if other != best
        ]


def _viterbi(
    emission: Sequence[Scores], steps: Sequence[Step]
) -> tuple[list[dict[str, float]], list[dict[str, str]]]:
    best, back = [], []
    scores = {START: 0.0}
    for column, step in zip(emission, steps, strict=True):
        arrivals = scores.items()
        scores, pointers = {}, {}
        for state, emitted in column.items():
            moves = step[state]
            top, winner = -1e300, START
            for previous, score in arrivals:
                score += moves[previous]
                if score > top:
                    top, winner = score, previous
            scores[state] = top + emitted
            pointers[state] = winner
        best.append(scores)
        back.append(pointers)
    return best, back
