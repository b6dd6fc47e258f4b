"""Smoothing by the escape probability (Wu, Zhao and Xu 2003, equations 3.10 to 3.12).

In a context seen ``n`` times with ``d`` different outcomes, each outcome gives up half a count:

    P(outcome seen c times) = (c - 0.5) / n
    P(outcome never seen)   = λ × P(outcome) / P(all the outcomes never seen),   λ = 0.5 d / n

The paper leaves out the last division, without which the probabilities do not sum to one.

The paper's example, in which A was followed by B once and by C three times:

>>> anywhere = dict.fromkeys("BCDE", math.log(1 / 4))
>>> after_a = Escape({"B": 1, "C": 3}, anywhere)
>>> {outcome: round(math.exp(after_a.score(outcome)), 3) for outcome in "BCDE"}
{'B': 0.125, 'C': 0.625, 'D': 0.125, 'E': 0.125}
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from itertools import islice

from lexgui.engine.algorithms.counts import Row
from lexgui.engine.algorithms.terms import Term, tidy
from lexgui.engine.support.memo import Memo
from lexgui.engine.support.phrases import Phrase

DISCOUNT = 0.5
_LEAST_UNSEEN_MASS = 0.02
_FLAT_VOCABULARY = 50_000
_LONG_ROW = 200


def discounted(count: float) -> float:
    """What is left of a count. A weighted count may be less than one; it then gives up half of itself."""
    return count - DISCOUNT if count >= 1 else count / 2


_LOG_DISCOUNTED = Memo[float, float](lambda count: math.log(discounted(count)))


def _mass(outcomes: Iterable[str], fallback: Mapping[str, float]) -> float:
    return sum(map(math.exp, map(fallback.__getitem__, outcomes)))


def seen_since(
    origin: Mapping[str, Escape] | None, context: str, row: Row, fallback: Mapping[str, float]
) -> float | None:
    """``seen`` for a long row that has only grown since ``origin``, which is the model as it was loaded.

    Checked sentences hardly move the old outcomes' probability, and summing it after each takes too long.
    """
    if origin is None or len(row) < _LONG_ROW:
        return None
    before = origin[context]
    if not len(before.row) <= len(row) <= 2 * len(before.row):
        return None
    return before.seen + _mass(islice(row, len(before.row), None), fallback)


class Escape:
    """One context's distribution. ``fallback`` gives an outcome's log probability in any context.

    ``seen`` is the fallback's probability of all the outcomes in ``row``, where the caller knows it.
    With ``flat``, the escaped mass is spread evenly instead: the baseline that back-off improves on.
    """

    __slots__ = ("escape", "fallback", "flat", "log_total", "row", "seen", "total")

    def __init__(
        self, row: Row, fallback: Mapping[str, float], *, flat: bool = False, seen: float | None = None
    ) -> None:
        self.row, self.fallback, self.flat = row, fallback, flat
        self.total = sum(row.values())
        self.log_total = math.log(self.total or 1)
        self.escape = 0.0
        self.seen = seen = 0.0 if flat else _mass(row, fallback) if seen is None else seen
        if row:
            escaped = min(DISCOUNT * len(row) / self.total, DISCOUNT)
            self.escape = math.log(escaped / max(1 - seen, _LEAST_UNSEEN_MASS))

    def score(self, outcome: str) -> float:
        """The log probability of an outcome in this context."""
        count = self.row.get(outcome)
        return _LOG_DISCOUNTED[count] - self.log_total if count else self.unseen_score(outcome)

    def unseen_score(self, outcome: str) -> float:
        """The log probability of an outcome that was never seen in this context."""
        return self.escape + (-math.log(_FLAT_VOCABULARY) if self.flat else self.fallback[outcome])

    def term(self, label: Phrase, outcome: str) -> Term:
        """:meth:`score`, with the counts behind it."""
        value = self.score(outcome)
        if count := self.row.get(outcome):
            given_up = tidy(count - discounted(count))
            return Term(
                label, value, Phrase("ln(({0} − {1}) / {2})", tidy(count), given_up, tidy(self.total))
            )
        working = Phrase(
            "never seen in {0} cases of {1} kinds: escape {2:.2f} + its own {3:.2f}",
            *(tidy(self.total), tidy(len(self.row)), self.escape, value - self.escape),
        )
        return Term(label, value, working, "back-off")
