"""From counts to probabilities, by Witten-Bell interpolation.

Each context takes the estimate of the more general one and moves it towards its own counts:

    P = (count + escape × general estimate) / (total + escape)

``escape`` grows with the number of different outcomes seen, since a varied context will surprise again.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

import numpy as np

from lexgui.engine.algorithms.counts import CountTable
from lexgui.engine.classic.syntax.chart import Scores
from lexgui.engine.classic.syntax.events import ANYWHERE, DISTANCE_CLASSES, STOP, Event, table_name

ESCAPE_PER_OUTCOME = {"tag": 5.0, "word": 5.0, "distance": 5.0, "relation": 2.0}
# The estimate before any counts: one among about so many outcomes.
OUTCOMES = {"tag": 50, "word": 50_000, "distance": DISTANCE_CLASSES, "relation": 50}


class Row(NamedTuple):
    """The outcomes seen in one context."""

    counts: Mapping[str, float]
    total: float
    escape: float


class Estimates:
    """The probabilities of events. Rows are read when first needed; only those that exist are kept."""

    def __init__(self, tables: Mapping[str, CountTable]) -> None:
        self._tables = tables
        self._rows: dict[tuple[str, int, str], Row] = {}
        self._distributions: dict[tuple[str, ...], Scores] = {}

    def row(self, kind: str, level: int, context: str) -> Row | None:
        """``None`` for a context never seen."""
        if row := self._rows.get((kind, level, context)):
            return row
        table = self._tables.get(table_name(kind, level))
        if table is None or not (counts := table.row(context)):
            return None
        row = Row(counts, sum(counts.values()), ESCAPE_PER_OUTCOME[kind] * len(counts))
        self._rows[kind, level, context] = row
        return row

    def probability(self, event: Event) -> float:
        """P(outcome | contexts), interpolated from the most general context to the most specific."""
        kind, contexts, outcome = event
        estimate = 1 / OUTCOMES[kind]
        for level, context in enumerate(contexts):
            if row := self.row(kind, level, context):
                estimate = (row.counts.get(outcome, 0) + row.escape * estimate) / (row.total + row.escape)
        return estimate

    def general_probability(self, event: Event) -> float:
        """The probability of the same outcome, in the most general context alone."""
        return self.probability(Event(event.kind, event.contexts[:1], event.outcome))

    def outcomes(self, event: Event) -> list[str]:
        """All the outcomes seen in the event's most general context."""
        row = self.row(event.kind, 0, event.contexts[0])
        return sorted(row.counts) if row else []

    @cached_property
    def _tag_numbers(self) -> dict[str, int]:
        return {tag: number for number, tag in enumerate(self.outcomes(Event("tag", (ANYWHERE,), STOP)))}

    def tag_number(self, tag: str) -> int:
        """A place in :meth:`tag_distribution`. Tags that the treebank lacks share the last."""
        return self._tag_numbers.get(tag, -1)

    def tag_distribution(self, contexts: tuple[str, ...]) -> Scores:
        """:meth:`probability` for every outcome of a tag event at once."""
        if not contexts:
            return np.full(len(self._tag_numbers) + 1, 1 / OUTCOMES["tag"])
        if (known := self._distributions.get(contexts)) is not None:
            return known
        estimate = self.tag_distribution(contexts[:-1])
        if row := self.row("tag", len(contexts) - 1, contexts[-1]):
            counts = np.zeros_like(estimate)
            counts[[self.tag_number(tag) for tag in row.counts]] = list(row.counts.values())
            estimate = (counts + row.escape * estimate) / (row.total + row.escape)
            self._distributions[contexts] = estimate
        return estimate
