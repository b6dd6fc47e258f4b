"""One layer, asked to meet some demands: it either scores them lower, or cannot meet them at all."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from lexgui.engine.analysis import Analysis
from lexgui.engine.annotation import Span
from lexgui.engine.explain.class_contests import class_contest, tag_contest
from lexgui.engine.explain.contest import DECIDERS, Contest, Decider, touches
from lexgui.engine.explain.demands import CUT_PINS, span_of
from lexgui.engine.explain.layer_contests import layer_contest
from lexgui.engine.explain.layers import SentenceLayer
from lexgui.engine.explain.obstacles import Stage, never_offered, overruled, ruled_out, subject_of
from lexgui.engine.pins import Pin
from lexgui.engine.support.phrases import Phrase


class Loss(NamedTuple):
    """How a wanted reading was lost. ``stretches`` are the text that ``reason`` is about.

    There is a ``contest`` if the reading was scored. It may be, though a classic stage lacked it:
    ``stage`` is then that stage, and ``note`` says so.
    """

    stage: Stage
    decider: Decider
    stretches: tuple[Span, ...]
    reason: Phrase
    contest: Contest | None = None
    note: Phrase | None = None

    @classmethod
    def barred(cls, decider: Decider, pin: Pin, reason: Phrase, stage: Stage = "excluded") -> Loss:
        """The loss of a demand that was never scored."""
        return cls(stage, decider, (span_of(pin),), reason)


class Judge:
    """A learned ``layer``; or, where the model has none for the job, the ``classic`` stage that does it."""

    def __init__(self, analysis: Analysis, layer: SentenceLayer | None, classic: Decider = "classes") -> None:
        self.analysis, self.layer = analysis, layer
        self.decider = layer.decider if layer else classic

    def contest(self, demands: Sequence[Pin]) -> Contest | None:
        """Its best reading that meets the demands, against its own. ``None`` if it has no such reading."""
        if self.layer:
            return layer_contest(self.layer, demands)
        return (class_contest if self.decider == "classes" else tag_contest)(self.analysis, demands)

    def loss(self, failed: Sequence[Pin], met: Sequence[Pin]) -> Loss | None:
        """The contest for all the demands; or else what stands in the way of the first that has none.

        The demands that are ``met`` must stay so. ``None`` if none has ``failed``.
        """
        if not failed:
            return None
        for pin in failed:
            if reason := overruled(self.analysis, pin):
                return Loss.barred(self.decider, pin, reason)
        contest = self.contest([*failed, *met])
        if contest is None:
            for pin in reversed(failed):
                near = [
                    own
                    for own in met
                    if own.kind in ("entity", *CUT_PINS) and touches(span_of(own), *span_of(pin))
                ]
                if (contest := self.contest([pin, *near])) is None:
                    return self._obstacle(pin, near)
        assert contest
        return self._outscored(contest)

    def _obstacle(self, pin: Pin, near: Sequence[Pin]) -> Loss:
        analysis, decider = self.analysis, self.decider
        if reason := ruled_out(analysis, pin, decider):
            return Loss.barred(decider, pin, reason)
        for own in (pin, *near) if decider == "classes" else ():
            if lack := never_offered(analysis, own):
                return Loss.barred(decider, own, lack.reason, lack.stage)
        # To steer round one refused reading, the decoder bars a label that others need too.
        if self.layer and (contest := layer_contest(self.layer, [pin], lenient=True)):
            return self._outscored(contest)
        reason = Phrase(
            "{0} is not among the readings that {1} may choose", subject_of(analysis, pin), DECIDERS[decider]
        )
        return Loss.barred(decider, pin, reason)

    def _outscored(self, contest: Contest) -> Loss:
        return Loss("outscored", self.decider, contest.stretches, contest.summary(), contest)
