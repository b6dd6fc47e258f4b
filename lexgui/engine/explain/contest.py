"""Two readings of one stretch, scored by the one layer that chose between them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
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
Decider = Literal["classes", "names", "own", "words", "tags", "tagger", "parser", "rules"]
DECIDERS: dict[Decider, Phrase] = {
    "classes": Phrase("the class model"),
    "names": Phrase("the names layer"),
    "own": Phrase("the layer for your own types"),
    "words": Phrase("the words layer"),
    "tags": Phrase("the tags layer"),
    "tagger": Phrase("the tagger"),
    "parser": Phrase("the parser"),
    "rules": Phrase("the rules for times, numbers and nested names"),
}
"""What can decide between two readings, in the order in which they run."""
_TIE, _NOTHING = 5e-3, 1e-6


class WeightTrace(NamedTuple):
    """Learnt weight: that of some features of a layer for a label, less that for a rival, if there is one."""

    layer: str
    keys: tuple[int, ...]
    label: str
    rival: str | None

    def amount_in(self, update: Update) -> float:
        """What one sentence's update adds to it."""
        if self.layer not in update.labels:
            return 0.0
        changes, labels = update.weights[self.layer], update.labels[self.layer]
        sums = dict(
            zip(labels, changes.values[np.isin(changes.keys, self.keys)].sum(0).tolist(), strict=True)
        )
        return float(sums.get(self.label, 0.0) - sums.get(self.rival or "", 0.0))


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

    ``clause`` stands in for the term's label where the term is given as the chief reason. A
    ``vague`` term says nothing of this text in particular, and is the chief reason only if no other is.
    """

    source: Source
    term: Term
    clause: Phrase | None = None
    traces: tuple[Trace, ...] = ()
    vague: bool = False

    def turned(self) -> Cause:
        """As the other reading sees it."""
        return self._replace(term=self.term._replace(value=-self.term.value))


class Bar:
    """What one source of evidence adds to the margin."""

    def __init__(self, source: Source, causes: Sequence[Cause]) -> None:
        self.source, self._causes = source, causes
        self.value = sum(cause.term.value for cause in causes)

    @cached_property
    def causes(self) -> list[Cause]:
        """Largest first. What holds of a word is a feature of each character, but only one thing to read."""
        groups: dict[str, list[Cause]] = {}
        for cause in self._causes:
            groups.setdefault(str(cause.term.label), []).append(cause)
        causes = (own[0] if len(own) == 1 else _together(own) for own in groups.values())
        return sorted(
            (cause for cause in causes if cause.term.value), key=lambda cause: -abs(cause.term.value)
        )

    @property
    def chief(self) -> Cause:
        """The cause that goes furthest in the bar's own direction."""
        along = (cause for cause in self.causes if cause.term.value * self.value > 0)
        return max(along, key=lambda cause: (not cause.vague, abs(cause.term.value)))


def _together(causes: Sequence[Cause]) -> Cause:
    value, first = sum(cause.term.value for cause in causes), causes[0]
    term = first.term._replace(value=value, working=Phrase("counted in {0} places", len(causes)))
    return first._replace(
        term=term, traces=tuple(dict.fromkeys(trace for cause in causes for trace in cause.traces))
    )


class Side(NamedTuple):
    """One reading, and its score over the stretches, with the moves into and out of them."""

    reading: Phrase
    total: float


@dataclass(frozen=True)
class Contest:
    """The reading that was ``asked`` about, against its ``rival``. They differ on the ``stretches`` alone.

    ``find_causes`` gives terms that add up to the margin. Above zero they favour the reading asked about.
    """

    decider: Decider
    stretches: tuple[Span, ...]
    asked: Side
    rival: Side
    find_causes: Callable[[], Iterable[Cause]]

    @property
    def margin(self) -> float:
        """The total of the reading that was asked about, less its rival's."""
        return self.asked.total - self.rival.total

    @cached_property
    def bars(self) -> list[Bar]:
        """A bar for each source that has a say, from the winner's best to the loser's."""
        causes = list(self.find_causes())
        bars = (Bar(source, [cause for cause in causes if cause.source == source]) for source in SOURCES)
        return sorted(
            (bar for bar in bars if abs(bar.value) > _NOTHING),
            key=lambda bar: bar.value,
            reverse=self.margin > 0,
        )

    def turned(self) -> Contest:
        """The same contest, as the rival sees it."""
        return Contest(
            self.decider,
            self.stretches,
            self.rival,
            self.asked,
            lambda: map(Cause.turned, self.find_causes()),
        )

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
        told = bars[: 1 + (bars[0].source == "sequence")]
        first, *rest = (bar.chief.clause or bar.chief.term.label for bar in told)
        return Phrase("{0}; and {1}", first, rest[0]) if rest else first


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
