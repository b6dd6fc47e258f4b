"""Two readings of one stretch, scored by the one layer that chose between them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

import numpy as np

from lexgui.engine.algorithms.terms import Term
from lexgui.engine.annotation import Span
from lexgui.engine.support.phrases import Phrase
from lexgui.engine.training.updates import Update

Source = Literal["characters", "neighbours", "lexicon", "roles", "classes", "sequence", "corrections"]
SOURCES: dict[Source, Phrase] = {
    "characters": Phrase("The characters"),
    "neighbours": Phrase("The neighbours"),
    "lexicon": Phrase("Lexicon and lists"),
    "roles": Phrase("The role tagger"),
    "classes": Phrase("The class model"),
    "sequence": Phrase("The label sequence"),
    "corrections": Phrase("Your corrections"),
}
Decider = Literal["classes", "names", "words", "tags", "parser", "rules"]
DECIDERS: dict[Decider, Phrase] = {
    "classes": Phrase("the class model"),
    "names": Phrase("the names layer"),
    "words": Phrase("the words layer"),
    "tags": Phrase("the tags layer"),
    "parser": Phrase("the parser"),
    "rules": Phrase("the rules for times, numbers and nested names"),
}
"""What can decide between two readings, in the order in which they run."""


class WeightTrace(NamedTuple):
    """Learnt weight: that of some features of a layer for a label, less that for a rival, if there is one."""

    layer: str
    keys: tuple[int, ...]
    label: int
    rival: int | None

    def amount_in(self, update: Update) -> float:
        """What one sentence's update adds to it."""
        changes = update.weights.get(self.layer)
        if changes is None or changes.values.shape[1] <= max(self.label, self.rival or 0):
            return 0.0
        rows = changes.values[np.isin(changes.keys, self.keys)]
        return float(rows[:, self.label].sum() - (0 if self.rival is None else rows[:, self.rival].sum()))


class CountTrace(NamedTuple):
    """Learnt counts: those of a table's context, for one outcome or for all."""

    table: str
    context: str
    outcome: str | None = None

    def amount_in(self, update: Update) -> float:
        """What one sentence's update adds to them."""
        row = update.counts.get(self.table, {}).get(self.context, {})
        return sum(row.values()) if self.outcome is None else row.get(self.outcome, 0.0)


Trace = WeightTrace | CountTrace


class Cause(NamedTuple):
    """A term of the margin. ``clause`` is its reason alone, and ``traces`` say where it was learnt."""

    source: Source
    term: Term
    clause: Phrase | None = None
    traces: tuple[Trace, ...] = ()


class Bar(NamedTuple):
    """What one source of evidence adds to the margin, with its causes, largest first."""

    source: Source
    value: float
    causes: tuple[Cause, ...]


class Contest(NamedTuple):
    """The totals are both taken over ``stretches``, with the moves in and out of them.

    The causes add up to the margin. Below zero they favour the ``winner``.
    """

    decider: Decider
    stretches: tuple[Span, ...]
    winner: str
    loser: str
    winner_total: float
    loser_total: float
    causes: tuple[Cause, ...]

    @property
    def margin(self) -> float:
        """The loser's total less the winner's."""
        return self.loser_total - self.winner_total

    @property
    def bars(self) -> list[Bar]:
        """A bar for each source that has a say, the winner's best first."""
        ranked = sorted(self.causes, key=lambda cause: -abs(cause.term.value))
        groups = ((source, [cause for cause in ranked if cause.source == source]) for source in SOURCES)
        bars = (
            Bar(source, sum(cause.term.value for cause in own), tuple(own)) for source, own in groups if own
        )
        return sorted(bars, key=lambda bar: bar.value)


def touches(span: Sequence[int], start: int, end: int) -> bool:
    """Whether a span shares a character with ``start:end``, or one of them is a gap at the other."""
    first, last = span[0], span[1]
    return first <= end and start <= last if first == last or start == end else first < end and start < last


def merged(spans: Iterable[Span]) -> list[Span]:
    """In order, with those that overlap or meet made one."""
    joined: list[Span] = []
    for start, end in sorted(spans):
        if joined and start <= joined[-1][1]:
            joined[-1] = (joined[-1][0], max(end, joined[-1][1]))
        else:
            joined.append((start, end))
    return joined
