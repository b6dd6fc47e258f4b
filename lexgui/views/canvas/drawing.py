"""A drawing is a diagram without a widget: the same object paints the screen, a PDF and the handout."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QMarginsF, QPointF, QRectF

from lexgui.engine.pins import Pin
from lexgui.workbench.analysing.inspection import Selection

if TYPE_CHECKING:
    from lexgui.views.canvas.easel import Easel

_REACH = 700


class Spot(NamedTuple):
    """Something to point at: what touching it selects, what it says, and the pin that would force it."""

    box: QRectF
    selection: Selection | None
    note: str = ""
    pin: Pin | None = None


class Drawing(ABC):
    """Lengths are pixels at a zoom of 1.

    ``frozen`` gives the headers, which the drawing keeps at the edges of whatever is visible. A
    ``caption`` is printed under it in a file, where the controls that would say the same are not seen.
    """

    width = height = 0.0
    frozen = QMarginsF()
    caption = ""
    selection: Selection | None = None

    @abstractmethod
    def paint(self, easel: Easel) -> None:
        """Paint what lies in ``easel.visible``. The background is already filled."""

    def fit(self, width: float, height: float) -> None:  # noqa: B027
        """Make the most of this much room. Type keeps its size: what does not fit will scroll."""

    def spots(self, left: float, right: float) -> Iterable[Spot]:
        """At least the spots that reach into this range."""
        return ()

    def extent(self, start: int, end: int) -> tuple[float, float] | None:
        """From where to where these characters are drawn."""
        return None

    def breaks(self) -> Sequence[float]:
        """Where a figure too wide for a page may go on to another line, ascending."""
        return ()

    def spot_at(self, point: QPointF, visible: QRectF) -> Spot | None:
        return next((spot for spot in self.spots(point.x(), point.x()) if spot.box.contains(point)), None)

    def spot_for(self, selection: Selection, near: QPointF) -> Spot | None:
        """The spot that shows a selection best: itself, else the same characters, else some of them."""
        extent = self.extent(selection.start, selection.end)
        ranked = [
            (
                spot.selection != selection,
                (own.start, own.end) != (selection.start, selection.end),
                (spot.box.center() - near).manhattanLength(),
                spot,
            )
            for spot in (self.spots(*extent) if extent else ())
            if (own := spot.selection) and own.start < selection.end and selection.start < own.end
        ]
        return min(ranked, key=lambda entry: entry[:3])[3] if ranked else None

    def neighbour(self, spot: Spot, across: int, down: int) -> Spot | None:
        """Where an arrow key leads: the nearest spot that way, by preference in line with this one."""
        here = spot.box.center()
        best, least = None, float("inf")
        for other in self.spots(spot.box.left() - _REACH, spot.box.right() + _REACH):
            offset = other.box.center() - here
            onward, aside = (offset.x() * across, offset.y()) if across else (offset.y() * down, offset.x())
            cost = onward + abs(aside) * (1.5 if across else 2)
            if other.selection and onward > 1 and cost < least:
                best, least = other, cost
        return best
