"""A tagger's transition matrix: the chance of each column's state after each row's."""

from __future__ import annotations

import math
from collections.abc import Iterator

import pyqtgraph as pg
from PySide6.QtCore import QMarginsF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor

from lexgui.engine.algorithms.terms import tidy
from lexgui.engine.algorithms.viterbi import END, START
from lexgui.tutorials.browsing import TaggerCounts
from lexgui.views.canvas.drawing import Drawing, Spot
from lexgui.views.canvas.easel import Easel, pen
from lexgui.views.canvas.labels import elided, label
from lexgui.views.style.numbers import percentage
from lexgui.views.translation import tr
from lexgui.views.tutorials.parts import state_name
from lexgui.workbench.analysing.inspection import Selection

_WIDTH, _HEIGHT, _TOP, _WIDEST_HEADING, _LEGEND = 46, 27, 56, 220, 150
_DECADES = 4
"""Most moves are rare, so the colours follow the logarithm, down to one in ten thousand."""


class HeatMap(Drawing):
    """A cell's selection spans its row's number, and has the column's state as its label."""

    def __init__(self, counts: TaggerCounts) -> None:
        self._counts, self._colours = counts, pg.colormap.get("viridis")
        self.rows, self.columns = (START, *counts.states), (*counts.states, END)
        self._headings = [
            elided(state_name(counts.tagger, state), 12, _WIDEST_HEADING) for state in self.rows
        ]
        self._left = round(max(heading.width for heading in self._headings)) + 20
        self.width = max(self._left + _WIDTH * len(self.columns), 620) + 8
        self.height = _TOP + _HEIGHT * len(self.rows) + 6
        self.frozen = QMarginsF(self._left, _TOP, 0, 0)

    def spots(self, left: float, right: float) -> Iterator[Spot]:
        for column in _reach(left - self._left, right - self._left, _WIDTH, len(self.columns)):
            yield from (self._spot(row, column) for row in range(len(self.rows)))

    def spot_for(self, selection: Selection, near: QPointF) -> Spot | None:
        return self._spot(selection.start, self.columns.index(selection.label))

    def neighbour(self, spot: Spot, across: int, down: int) -> Spot | None:
        if spot.selection is None:
            return self._spot(0, 0 if across > 0 else len(self.columns) - 1)
        row, column = spot.selection.start + down, self.columns.index(spot.selection.label) + across
        return (
            self._spot(row, column) if 0 <= row < len(self.rows) and 0 <= column < len(self.columns) else None
        )

    def paint(self, easel: Easel) -> None:
        visible, colours = easel.visible, easel.colours
        rows = _reach(visible.top(), visible.bottom() - _TOP, _HEIGHT, len(self.rows))
        columns = _reach(visible.left(), visible.right() - self._left, _WIDTH, len(self.columns))
        for row in rows:
            for column in columns:
                self._paint_cell(easel, row, column)
        if self.selection and (spot := self.spot_for(self.selection, QPointF())):
            easel.box(spot.box, None, pen(colours.surface, 5), 2)
            easel.box(spot.box, None, pen(colours.text, 2), 2)
        easel.fill(QRectF(visible.left(), visible.top(), self._left - 2, visible.height()), colours.surface)
        for row in rows:
            easel.write(self._headings[row], visible.left() + 9, self._box(row, 0).center().y(), colours.text)
        easel.fill(QRectF(visible.left(), visible.top(), visible.width(), _TOP - 2), colours.surface)
        for column in columns:
            centre, state = self._box(0, column).center().x(), self.columns[column]
            if centre > visible.left() + self._left:
                heading = elided(tr("end") if state == END else state, 12, _WIDTH - 2, True)
                easel.write_centred(heading, centre, visible.top() + _TOP - 13, colours.text)
        self._paint_legend(easel)

    def _paint_legend(self, easel: Easel) -> None:
        muted, middle = easel.colours.muted, easel.visible.top() + 16
        title = label(tr("The chance of the column after the row"), 12)
        x = easel.write(title, easel.visible.left() + 9, middle, muted) + 24
        x = easel.write(label(f"{10**-_DECADES:.2%}", 11), x, middle, muted) + 6
        for step in range(0, _LEGEND, 5):
            easel.fill(QRectF(x + step, middle - 5, 5.5, 10), self._colours.mapToQColor(step / (_LEGEND - 5)))
        x = easel.write(label("100%", 11), x + _LEGEND + 6, middle, muted) + 20
        easel.write(label(tr("· never seen"), 11), x, middle, muted)

    def _paint_cell(self, easel: Easel, row: int, column: int) -> None:
        box, probability = (
            self._box(row, column),
            self._counts.move(self.rows[row], self.columns[column]).probability,
        )
        text, ink, fill = "·", easel.colours.muted, easel.colours.raised
        if probability:
            heat = max(1 + math.log10(probability) / _DECADES, 0)
            text, fill = percentage(probability), self._colours.mapToQColor(heat)
            ink = QColor(Qt.GlobalColor.black if heat > 0.5 else Qt.GlobalColor.white)
        easel.box(box.adjusted(0.5, 0.5, -0.5, -0.5), fill, radius=2)
        easel.write_centred(label(text, 11), box.center().x(), box.center().y(), ink)

    def _box(self, row: int, column: int) -> QRectF:
        return QRectF(self._left + column * _WIDTH, _TOP + row * _HEIGHT, _WIDTH, _HEIGHT)

    def _spot(self, row: int, column: int) -> Spot:
        counts, previous, state = self._counts, self.rows[row], self.columns[column]
        note = tr(
            "{0} → {1}: {2} of {3} times",
            *(state_name(counts.tagger, previous), state_name(counts.tagger, state)),
            *(tidy(counts.move(previous, state).times), tidy(counts.transitions.total(previous))),
        )
        return Spot(self._box(row, column), Selection("cell", row, row + 1, state, counts.tagger), note)


def _reach(low: float, high: float, size: int, count: int) -> range:
    return range(max(int(low // size), 0), min(int(high // size) + 1, count))
