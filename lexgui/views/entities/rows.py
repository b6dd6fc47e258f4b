"""The candidates in the order that they deserve, and the words that describe each."""

from __future__ import annotations

from collections.abc import Sequence

from lexgui.engine.classic.entities.verdicts import Verdict
from lexgui.engine.pins import Pin
from lexgui.views.style.numbers import percentage, signed
from lexgui.views.translation import say, tr
from lexgui.workbench.analysing.inspection import Selection

HOPELESS = 0.001
FATE_ICONS = {
    "accepted": "check",
    "nested": "nested",
    "beaten": "close",
    "excluded": "barred",
    "vetoed": "barred",
}


def is_found(verdict: Verdict) -> bool:
    return verdict.fate in ("accepted", "nested")


def plausible_first(verdicts: Sequence[Verdict]) -> list[Verdict]:
    """The result in text order; then what a person turned down; then the rest, likeliest first.

    Among the hopeless, the ones that several sources proposed come first.
    """
    rejected = [verdict for verdict in verdicts if not is_found(verdict)]
    rejected.sort(
        key=lambda own: (own.fate != "vetoed", -max(own.probability, HOPELESS), -len(own.sources), -own.score)
    )
    return [*filter(is_found, verdicts), *rejected]


def selection_of(verdict: Verdict) -> Selection:
    return Selection("entity", verdict.start, verdict.end, verdict.type)


def accepting_pin(verdict: Verdict) -> Pin:
    return Pin("entity", verdict.start, verdict.end, verdict.type)


def rejecting_pin(verdict: Verdict) -> Pin:
    return Pin("not_entity", verdict.start, verdict.end, verdict.type)


def pins_on(verdict: Verdict, pins: Sequence[Pin]) -> list[Pin]:
    own = accepting_pin(verdict), rejecting_pin(verdict), Pin("not_entity", verdict.start, verdict.end)
    return [pin for pin in pins if pin in own]


def sources(verdict: Verdict) -> str:
    return " · ".join(map(say, verdict.sources))


def description(verdict: Verdict) -> str:
    """Everything about a candidate, for the tooltip and for screen readers."""
    scores = tr("Probability {0}, inner score {1}", percentage(verdict.probability), signed(verdict.score, 2))
    return "\n".join(
        [f"{verdict.text}  {verdict.type}", say(verdict.reason), scores, *map(say, verdict.sources)]
    )
