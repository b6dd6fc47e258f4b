"""Two readings of one stretch, scored by the one layer that chose between them."""

from __future__ import annotations

from collections.abc import Iterable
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
Decider = Literal["classes", "names", "words", "tags", "tagger", "parser", "rules"]
DECIDERS: dict[Decider, Phrase] = {
    "classes": Phrase("the class model"),
    "names": Phrase("the names layer"),
    "words": Phrase("the words layer"),
    "tags": Phrase("the tags layer"),
    "tagger": Phrase("the tagger"),
    "parser": Phrase("the parser"),
    "rules": Phrase("the rules for times, numbers and nested names"),
}
"""What can decide between two readings, in the order in which they run."""
_TIE = 1e-3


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
    """A term of the margin. ``traces`` say where it was learnt, if it was learnt in this project.

    ``clause`` stands in for the term's label where the term is given as the chief reason.
    """

    source: Source
    term: Term
    clause: Phrase | None = None
    traces: tuple[Trace, ...] = ()


class Bar(NamedTuple):
    """What one source of evidence adds to the margin, with its causes, largest first."""

    source: Source
    value: float
    causes: tuple[Cause, ...]

    @property
    def chief(self) -> Cause:
        """The cause that goes furthest in the bar's own direction."""
        return max(self.causes, key=lambda cause: cause.term.value * self.value)


class Side(NamedTuple):
    """One reading, and its score over the stretches, with the moves into and out of them."""

    reading: Phrase
    total: float


class Contest(NamedTuple):
    """The reading that was ``asked`` about, against its ``rival``. They differ on the ``stretches`` alone.

    The causes add up to the margin. Above zero they favour the reading that was asked about.
    """

    decider: Decider
    stretches: tuple[Span, ...]
    asked: Side
    rival: Side
    causes: tuple[Cause, ...]

    @property
    def margin(self) -> float:
        """The total of the reading that was asked about, less its rival's."""
        return self.asked.total - self.rival.total

    @property
    def bars(self) -> list[Bar]:
        """A bar for each source that has a say, from the winner's best to the loser's."""
        ranked = sorted(self.causes, key=lambda cause: -abs(cause.term.value))
        groups = ((source, [cause for cause in ranked if cause.source == source]) for source in SOURCES)
        bars = (
            Bar(source, sum(cause.term.value for cause in own), tuple(own)) for source, own in groups if own
        )
        return sorted(bars, key=lambda bar: bar.value, reverse=self.margin > 0)

    def turned(self) -> Contest:
        """The same contest, as the rival sees it."""
        causes = (cause._replace(term=cause.term._replace(value=-cause.term.value)) for cause in self.causes)
        return self._replace(asked=self.rival, rival=self.asked, causes=tuple(causes))

    def summary(self) -> Phrase:
        """What won, where, by how much, and the chief reason."""
        winner, loser = (self.asked, self.rival) if self.margin > 0 else (self.rival, self.asked)
        outcome = (winner.reading, loser.reading, DECIDERS[self.decider])
        if abs(self.margin) < _TIE:
            return Phrase("{0} and {1} tie in {2}, which took the first", *outcome)
        return Phrase(
            "{0} beat {1} in {2} by {3:.2f}, chiefly because {4}",
            *outcome,
            abs(self.margin),
            self._chief_reason(),
        )

    def _chief_reason(self) -> Phrase:
        """The winner's best term in its best bar. The label sequence says little, so it gets company."""
        sign = 1 if self.margin > 0 else -1
        bars = [bar for bar in self.bars if sign * bar.value > 0]
        first, *rest = (bar.chief.clause or bar.chief.term.label for bar in bars)
        return Phrase("{0}; and {1}", first, rest[0]) if rest and bars[0].source == "sequence" else first


def touches(span: Span, start: int, end: int) -> bool:
    """Whether a span shares a character with ``start:end``, or one of them is a gap at the other."""
    first, last = span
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
