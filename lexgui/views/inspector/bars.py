"""A contest's margin as bars, one for each source of evidence."""

from __future__ import annotations

import pyqtgraph as pg
from PySide6.QtCore import QRect, QRectF, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QMouseEvent, QPainter, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QWidget

from lexgui.engine.explain.contest import SOURCES, Bar, Contest
from lexgui.views.canvas.easel import Easel, pen
from lexgui.views.canvas.labels import elided, label
from lexgui.views.inspector.ledger import term_value
from lexgui.views.style.colours import tint
from lexgui.views.style.theme import theme
from lexgui.views.translation import say, tr

_ROW, _PIXELS, _VALUES, _NAMES, _GAP = 21, 12, 48, 66, 8
_STEPS = {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1}
_TOGGLES = (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space)


class BarChart(pg.GraphicsView):  # type: ignore[misc]
    """A legend, a row for each bar, and their sum. A click, Space or the arrows open a bar.

    ``opened`` is the number of the open bar, if one is.
    """

    opening = Signal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, background=None)
        self.bars: list[Bar] = []
        self.opened: int | None = None
        self._margin = self._zero = 0.0
        self.item = pg.BarGraphItem(x0=[0], x1=[0], y=[0], height=0)
        self._box = pg.ViewBox(enableMouse=False, enableMenu=False, invertY=True, defaultPadding=0)
        self._box.addItem(self.item)
        self.addItem(self._box)
        self.setAccessibleName(tr("The margin, by source of evidence"))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def show_contest(self, contest: Contest) -> None:
        """With every bar closed."""
        self.bars, self._margin, self.opened = contest.bars, contest.margin, None
        values = (f"{say(SOURCES[bar.source])} {term_value(bar.value)}" for bar in self.bars)
        self.setAccessibleDescription(", ".join(values))
        self.arrange()

    def row_box(self, number: int) -> QRect:
        """Where a bar's row lies in the widget."""
        height = _ROW * theme().scale
        return QRect(0, round((number + 1) * height), self.width(), round(height))

    def arrange(self) -> None:
        """Fit the bars to the width, the type size and the colours."""
        scale, colours, values = theme().scale, theme().colours, [bar.value for bar in self.bars]
        self.setFixedHeight(round((len(values) + 2) * _ROW * scale))
        if not values:
            return
        left = (_NAMES + self._names_width() + _GAP) * scale
        room = max(self.width() - left - _GAP, 1)
        low, high = min(*values, 0), max(*values, 1e-9)
        self._zero = (left - low / (high - low) * room) / scale
        inks = [colours.accent if (value > 0) == (self._margin > 0) else colours.rival for value in values]
        rows = range(len(values))
        self.item.setOpts(
            x0=[0] * len(values), x1=values, y=list(rows), height=0.56, brushes=inks, pen=pg.mkPen(None)
        )
        self._box.setGeometry(QRectF(left, _ROW * scale, room, len(values) * _ROW * scale))
        self._box.setRange(xRange=(low, high), yRange=(-0.5, len(values) - 0.5), padding=0)
        self.viewport().update()

    def _names_width(self) -> float:
        widest = max(label(say(SOURCES[bar.source]), _PIXELS).width for bar in self.bars)
        return float(min(widest, self.width() / theme().scale - _NAMES - 5 * _GAP))

    def _easel(self, painter: QPainter) -> Easel:
        scale = theme().scale
        painter.scale(scale, scale)
        return Easel(painter, theme().colours, QRectF(0, 0, self.width() / scale, self.height() / scale))

    def drawBackground(self, painter: QPainter, _: QRectF) -> None:
        painter.save()
        easel = self._easel(painter)
        easel.fill(easel.visible, easel.colours.surface)
        width = easel.visible.width()
        easel.fill(QRectF(0, (len(self.bars) + 1) * _ROW, width, _ROW), tint(easel.colours.line, 0.4))
        if self.opened is not None:
            easel.fill(QRectF(0, (self.opened + 1) * _ROW, width, _ROW), easel.colours.accent_soft)
        if self.hasFocus():
            easel.fill(QRectF(0, ((self.opened or 0) + 1) * _ROW, 2, _ROW), easel.colours.accent)
        painter.restore()

    def drawForeground(self, painter: QPainter, _: QRectF) -> None:
        painter.save()
        easel = self._easel(painter)
        colours, last = easel.colours, len(self.bars) + 1
        for number, bar in enumerate(self.bars):
            middle, value = (number + 1.5) * _ROW, label(term_value(bar.value), _PIXELS)
            easel.write(value, _VALUES - value.width, middle, colours.text)
            easel.write(label("›", _PIXELS), _VALUES + _GAP, middle, colours.muted)
            easel.write(
                elided(say(SOURCES[bar.source]), _PIXELS, self._names_width()), _NAMES, middle, colours.text
            )
        easel.line(self._zero, _ROW, self._zero, last * _ROW, pen(colours.muted))
        margin = label(term_value(self._margin), _PIXELS, True)
        easel.write(margin, _VALUES - margin.width, (last + 0.5) * _ROW, colours.text)
        easel.write(label(tr("Margin"), _PIXELS, True), _NAMES, (last + 0.5) * _ROW, colours.text)
        sides = [(tr("for the winner"), colours.accent), (tr("for the loser"), colours.rival)]
        (left, left_ink), (right, right_ink) = sides[::-1] if self._margin > 0 else sides
        last_word, first_word = label(f"{right} →", 11), label(f"← {left}", 11)
        x = min(self._zero + _GAP, easel.visible.right() - _GAP - last_word.width)
        easel.write(last_word, x, _ROW / 2, right_ink)
        easel.write(first_word, x - 2 * _GAP - first_word.width, _ROW / 2, left_ink)
        painter.restore()

    def _open(self, number: int | None) -> None:
        self.opened = number
        self.viewport().update()
        self.opening.emit()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        number = int(event.position().y() // (_ROW * theme().scale)) - 1
        if event.button() == Qt.MouseButton.LeftButton and 0 <= number < len(self.bars):
            self._open(None if number == self.opened else number)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = Qt.Key(event.key())
        if key in _STEPS and self.bars:
            self._open(
                0 if self.opened is None else min(max(self.opened + _STEPS[key], 0), len(self.bars) - 1)
            )
        elif key in _TOGGLES and self.bars:
            self._open(0 if self.opened is None else None)
        else:
            event.ignore()

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()

    def focusInEvent(self, event: QFocusEvent) -> None:
        self.viewport().update()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self.viewport().update()

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        if event is not None and getattr(self, "bars", None):
            self.arrange()
