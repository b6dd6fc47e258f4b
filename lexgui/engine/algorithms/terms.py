"""A score taken apart into named terms that add up to it."""

from __future__ import annotations

from typing import Literal, NamedTuple

from lexgui.engine.support.phrases import Phrase

Origin = Literal["count", "back-off", "synonym", "pin", "bonus", "weight"]


class Term(NamedTuple):
    """One addend of a log score. ``working`` shows the counts that it was computed from."""

    label: Phrase
    value: float
    working: Phrase | None = None
    origin: Origin = "count"


class Section(NamedTuple):
    """Terms and their sum. ``total`` is ``None`` where the terms are rivals and do not add."""

    heading: Phrase
    terms: tuple[Term, ...]
    total: float | None = None

    @classmethod
    def adding(cls, heading: Phrase, terms: list[Term]) -> Section:
        """A section whose total is the sum of its terms."""
        return cls(heading, tuple(terms), sum(term.value for term in terms))


class Explanation(NamedTuple):
    """All that is shown about one score."""

    title: Phrase
    sections: tuple[Section, ...]
    notes: tuple[Phrase, ...] = ()


def tidy(count: float) -> str:
    """A count as people write it: whole if it is whole, else with a few digits."""
    return f"{count:,.0f}" if count >= 100 or count == int(count) else f"{count:.3g}"
