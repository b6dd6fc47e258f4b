"""A trellis: a score in each cell, a back-pointer from each, and the best path drawn over them."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from PySide6.QtCore import QLineF, QMarginsF, QPointF, QRectF
from PySide6.QtGui import QPen

from lexgui.engine.algorithms.viterbi import Trellis
from lexgui.engine.learned.labels import IMPOSSIBLE
from lexgui.tutorials.trellises import NAMES
from lexgui.views.canvas.drawing import Drawing, Spot
from lexgui.views.canvas.easel import Easel, pen
from lexgui.views.canvas.labels import elided, label
from lexgui.views.style.colours import tint
from lexgui.views.style.numbers import percentage, signed
from lexgui.views.translation import tr
from lexgui.views.trellis.headings import Headings
from lexgui.views.trellis.layout import HEADER, SCORE_PIXELS, TrellisLayout
from lexgui.views.trellis.state import (
    Cell,
    TrellisState,
    cell_text,
    figure_caption,
    forcing_pin,
    meaning,
    part_played,
)
from lexgui.workbench.analysing.inspection import Selection

_MOST_ROWS_IN_PRINT, _HEIGHT_IN_PRINT = 15, 240


class TrellisDrawing(Drawing):
    """``tagger`` is a role tagger's name, ``pos`` or ``names``; with any other, the states are bare."""

    def __init__(self, trellis: Trellis, tagger: str, state: TrellisState | None = None) -> None:
        self.trellis, self.tagger, self.state = trellis, tagger, state or TrellisState()
        self.path = self.state.path or trellis.path
        self.caption = figure_caption(tagger, self.state) if trellis.tokens else ""
        self._filled = len(trellis.tokens) if self.state.filled is None else self.state.filled
        self.headings = Headings(trellis, tagger, self.path, self.state)
        self.layout = TrellisLayout(trellis, tagger, self.headings.needs())
        if not self.state.all_rows and len(self.layout.used) > _MOST_ROWS_IN_PRINT:
            self.fit(math.inf, _HEIGHT_IN_PRINT)
        self._measure()

    def fit(self, width: float, height: float) -> None:
        kept = {*self.path, *(self.state.rival or ())}
        if focus := self._focus():
            kept.add(focus[1])
        self.layout.fit(width, height, None if self.state.all_rows else kept)
        self._measure()

    def extent(self, start: int, end: int) -> tuple[float, float] | None:
        columns = self.headings.columns_of(start, end)
        return (self.layout.x[columns.start], self.layout.x[columns.stop]) if columns else None

    def breaks(self) -> Sequence[float]:
        inside = {column for found in self.headings.found for column in found.columns[1:]}
        return [x for column, x in enumerate(self.layout.x) if column not in inside]

    def spots(self, left: float, right: float) -> Iterator[Spot]:
        for column in self.layout.columns(left, right):
            for state in self.layout.states(column):
                if spot := self.cell_spot(column, state):
                    yield spot

    def cell_spot(self, column: int, state: str, *, described: bool = True) -> Spot | None:
        """A description costs the posterior of the whole trellis."""
        token, box = self.trellis.tokens[column], self.layout.cell(column, state)
        if box is None:
            return None
        selection = Selection("cell", token.start, token.end, state, self.tagger, self.state.rough)
        note = self._describe(column, state) if described else ""
        return Spot(box, selection, note, forcing_pin(self.tagger, token, state))

    def spot_for(self, selection: Selection, near: QPointF) -> Spot | None:
        """The keys start from the path, when the selection was made in another view."""
        columns = self.headings.columns_of(selection.start, selection.end)
        if not columns:
            return None
        return self.cell_spot(
            *(self._cell_of(selection) or (columns[0], self.path[columns[0]])), described=False
        )

    def neighbour(self, spot: Spot, across: int, down: int) -> Spot | None:
        """Sideways, the keys follow the path if they are on it, and otherwise the row."""
        cell = self._cell_of(spot.selection)
        if cell is None:
            columns = self.layout.columns(spot.box.left() + self.layout.left * (across > 0), self.width)
            column = columns[0] if columns and across > 0 else len(self.path) - 1
            return self.cell_spot(column, self.path[column]) if self.path else None
        column, state = cell
        row = self.layout.states(column).index(state) + down
        if row < 0 or not 0 <= column + across < len(self.path):
            return None
        if across and state == self.path[column]:
            return self.cell_spot(column + across, self.path[column + across])
        states = self.layout.states(column + across)
        return self.cell_spot(column + across, states[min(row, len(states) - 1)])

    def spot_at(self, point: QPointF, visible: QRectF) -> Spot | None:
        layout = self.layout
        if point.x() < visible.left() + layout.left:
            if point.y() < visible.top() + HEADER:
                return Spot(
                    QRectF(), None, "" if self.state.accepted is None else part_played(self.tagger)[1]
                )
            for row, state in enumerate(layout.rows):
                if abs(point.y() - layout.row_middle(row)) <= layout.row_height / 2:
                    return Spot(QRectF(), None, f"{state}  {meaning(self.tagger, state)}")
            return None
        if point.y() < visible.top() + HEADER:
            tokens = (self.trellis.tokens[column] for column in layout.columns(point.x(), point.x()))
            spots = (Spot(QRectF(), Selection("characters", *token[:2]), token.text) for token in tokens)
            return next(spots, None)
        for found in self.headings.found:
            if (box := self.headings.match_box(layout, found, visible)).contains(point):
                return Spot(box, found.selection, found.describe())
        if point.y() >= visible.bottom() - layout.footer:
            return None
        # The gaps round a cell count as the cell: it is a small target.
        row = int((point.y() - HEADER - 1) // layout.row_height)
        for column in layout.columns(point.x(), point.x()):
            if 0 <= row < len(states := layout.states(column)):
                return self.cell_spot(column, states[row])
        return None

    def paint(self, easel: Easel) -> None:
        if not self.path:
            easel.write(label(tr("There are no words to draw."), 13), 16, 22, easel.colours.muted)
            return
        visible, layout, colours = easel.visible, self.layout, easel.colours
        for row in range(1, len(layout.rows), 2):
            top = layout.row_middle(row) - layout.row_height / 2
            easel.fill(
                QRectF(visible.left(), top, visible.width(), layout.row_height), tint(colours.line, 0.22)
            )
        columns = layout.columns(visible.left() + layout.left, visible.right())
        focus = self._focus()
        self._paint_links(easel, range(max(columns.start, 1), min(columns.stop + 1, len(self.path))), focus)
        for column in columns:
            for state in self.trellis.emission[column]:
                self._paint_cell(easel, column, state, lit=(column, state) == focus)
        if focus and focus[1] not in self.trellis.emission[focus[0]] and (box := layout.cell(*focus)):
            easel.box(box, colours.selection, pen(colours.text, dashed=True))
        self.headings.paint(easel, layout, self.selection)

    def _measure(self) -> None:
        layout = self.layout
        self.width, self.height = (layout.x[-1] + 4, layout.height) if self.path else (260, 44)
        self.frozen = QMarginsF(layout.left, HEADER, 0, layout.footer)

    def _cell_of(self, selection: Selection | None) -> Cell | None:
        if selection and selection.kind == "cell" and selection.tagger == self.tagger:
            for column in self.headings.columns_of(selection.start, selection.end)[:1]:
                known = self.trellis.emission[column] if self.layout.packed else self.layout.used
                return (column, selection.label) if selection.label in known else None
        return None

    def _focus(self) -> Cell | None:
        return self.state.focus or self._cell_of(self.selection)

    def _on_path(self, column: int, state: str) -> bool:
        return self.state.traced_from <= column < self._filled and self.path[column] == state

    def _link(self, column: int, previous: str, state: str) -> QLineF | None:
        """From a cell back to one in the column before."""
        here, before = self.layout.cell(column, state), self.layout.cell(column - 1, previous)
        if here is None or before is None:
            return None
        return QLineF(here.left(), here.center().y(), before.right(), before.center().y())

    def _paint_links(self, easel: Easel, columns: range, focus: Cell | None) -> None:
        colours, state = easel.colours, self.state

        def draw(column: int, previous: str, role: str, stroke: QPen, head: float = 0) -> None:
            if line := self._link(column, previous, role):
                easel.line(line.x1(), line.y1(), line.x2(), line.y2(), stroke)
                if head:
                    easel.arrowhead(line.p2(), line.pointAt(1 - head / line.length()), stroke.color())

        pointer = pen(colours.faint, 0.9)
        for column in columns:
            for role, previous in self.trellis.back[column].items() if column < self._filled else ():
                if (column, role) not in state.hidden:
                    draw(column, previous, role, pointer, 4.5)
        for column in columns:
            if state.rival:
                draw(column, state.rival[column - 1], state.rival[column], pen(colours.rival, 2, dashed=True))
            if state.traced_from < column < self._filled:
                draw(column, self.path[column - 1], self.path[column], pen(colours.accent, 2.4))
        if focus and focus[0] in columns and focus[1] in self.trellis.back[focus[0]]:
            column, role = focus
            for previous in self.trellis.emission[column - 1]:
                if self.trellis.transition(column, previous, role) > IMPOSSIBLE / 2:
                    draw(column, previous, role, pen(colours.text, dashed=True))
            if focus not in state.hidden:
                draw(column, self.trellis.back[column][role], role, pen(colours.text, 1.8), 7)

    def _paint_cell(self, easel: Easel, column: int, role: str, *, lit: bool) -> None:
        colours, state, box = easel.colours, self.state, self.layout.cell(column, role)
        if box is None:
            return
        if column >= self._filled and not lit:
            easel.box(box, None, pen(colours.faint, dashed=True))
            return
        chosen = self._on_path(column, role)
        if state.rival and state.rival[column] == role and not chosen:
            easel.box(box.adjusted(-2, -2, 2, 2), colours.surface, pen(colours.rival, 1.6, dashed=True), 6)
        fill = colours.selection if lit else colours.accent_soft if chosen else colours.surface
        outline = pen(colours.accent, 1.8) if chosen else pen(colours.text if lit else colours.line)
        easel.box(box, fill, outline)
        hidden = (column, role) in state.hidden
        score = label("?" if hidden else cell_text(self.trellis, state.score, column, role), SCORE_PIXELS)
        ink, middle = colours.text if chosen or lit else colours.muted, box.center().y()
        if self.layout.packed:
            tag = elided(role, SCORE_PIXELS + 1, box.width() - score.width - 9, True)
            easel.write(tag, box.left() + 4, middle, colours.text)
            easel.write(score, box.right() - 4 - score.width, middle, ink)
        else:
            easel.write_centred(score, box.center().x(), middle, ink)
        if column in self.trellis.pinned:
            easel.dot(box.right(), box.top() + 2, 6, colours.surface)
            easel.icon("pin", box.right(), box.top() + 2, 11, colours.pin)

    def _describe(self, column: int, state: str) -> str:
        trellis, words = self.trellis, meaning(self.tagger, state)
        token = trellis.tokens[column].text
        heading = tr("{0} as {1}: {2}", token, state, words) if words else tr("{0} as {1}", token, state)
        if column >= self._filled or (column, state) in self.state.hidden:
            return heading
        if state not in trellis.emission[column]:
            return "\n".join([heading, tr("The model does not consider this here.")])
        own, best = (signed(table[column][state], 2) for table in (trellis.emission, trellis.best))
        posterior = percentage(trellis.posterior[column][state])
        if self.tagger == NAMES:
            scores = tr("Features {0}, best so far {1}, posterior {2}", own, best, posterior)
        else:
            scores = tr("Emission {0}, best so far {1}, posterior {2}", own, best, posterior)
        return f"{heading}\n{scores}"
