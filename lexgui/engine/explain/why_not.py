"""Why the model did not give the reading that a user prefers."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

from lexgui.engine.algorithms.terms import Term
from lexgui.engine.analysis import Analysis
from lexgui.engine.explain.contest import Bar
from lexgui.engine.explain.demands import demands_of, preferred_reading
from lexgui.engine.explain.losses import find_loss
from lexgui.engine.explain.obstacles import Stage
from lexgui.engine.explain.remedies import Remedy, working_remedies
from lexgui.engine.pins import Pin
from lexgui.engine.support.phrases import Phrase


class WhyNot:
    """The answer to one question. ``loss`` is ``None`` if the model already gives the reading."""

    def __init__(self, analysis: Analysis, pins: Iterable[Pin]) -> None:
        self.analysis, self.wanted = analysis, tuple(pins)
        self.demands = demands_of(analysis, self.wanted)
        self.loss = find_loss(analysis, self.demands)
        self.contest = self.loss.contest if self.loss else None

    @property
    def stage(self) -> Stage:
        """How far the reading got."""
        return self.loss.stage if self.loss else "none"

    @property
    def reason(self) -> Phrase:
        """The answer in one sentence."""
        return self.loss.reason if self.loss else Phrase("The model already gives this reading")

    @property
    def difference(self) -> float:
        """The margin in the layer that decided: never positive, and 0 if the reading was never scored."""
        return self.contest.margin if self.contest else 0.0

    @property
    def bars(self) -> list[Bar]:
        """The difference, by source of evidence."""
        return self.contest.bars if self.contest else []

    @property
    def terms(self) -> list[Term]:
        """The difference, term by term and largest first."""
        terms = (cause.term for bar in self.bars for cause in bar.causes)
        return sorted(terms, key=lambda term: -abs(term.value))

    @cached_property
    def preferred(self) -> Analysis:
        """The whole sentence, read with the wanted pins."""
        return preferred_reading(self.analysis, self.wanted)

    @cached_property
    def remedies(self) -> tuple[Remedy, ...]:
        """Those that were tried and give the reading, narrowest first."""
        return tuple(working_remedies(self.analysis, self.wanted))


def why_not(analysis: Analysis, pins: Iterable[Pin]) -> WhyNot:
    """Ask why an analysis does not honour these pins."""
    return WhyNot(analysis, pins)
