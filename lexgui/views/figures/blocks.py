"""Paragraphs and tables as drawings, to be printed between diagrams."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate, pairwise

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFontMetricsF

from lexgui.views.canvas.drawing import Drawing
from lexgui.views.canvas.easel import Easel, pen
from lexgui.views.canvas.labels import elided, visible_text
from lexgui.views.style.colours import tint
from lexgui.views.style.fonts import font

_WRAPPED = Qt.TextFlag.TextWordWrap
_ROW, _CELL_PIXELS, _WIDEST_CELL = 22, 12, 330


class Paragraph(Drawing):
    """Plain text, wrapped to a ``width``."""

    def __init__(self, text: str, width: float, pixels: int = 13, *, bold: bool = False) -> None:
        self._text, self._font, self.width = visible_text(text), font(pixels, bold), width
        self.height = (
            QFontMetricsF(self._font).boundingRect(QRectF(0, 0, width, 0), _WRAPPED, self._text).height()
        )

    def paint(self, easel: Easel) -> None:
        easel.painter.setFont(self._font)
        easel.painter.setPen(easel.colours.text)
        easel.painter.drawText(QRectF(0, 0, self.width, self.height), _WRAPPED, self._text)


class Grid(Drawing):
    """A table whose first row and first column are headings."""

    def __init__(self, rows: Sequence[Sequence[str]]) -> None:
        self._rows = [[elided(text, _CELL_PIXELS, _WIDEST_CELL) for text in row] for row in rows]
        widths = (round(max(text.width for text in column)) + 14 for column in zip(*self._rows, strict=True))
        self._x = list(accumulate(widths, initial=0.5))
        self.width, self.height = self._x[-1] + 1, len(rows) * _ROW + 1

    def paint(self, easel: Easel) -> None:
        colours = easel.colours
        for number, row in enumerate(self._rows):
            for column, ((left, right), text) in enumerate(zip(pairwise(self._x), row, strict=True)):
                box = QRectF(left, number * _ROW + 0.5, right - left, _ROW)
                easel.box(
                    box, None if number and column else tint(colours.line, 0.35), pen(colours.faint, 0.6), 0
                )
                easel.write_centred(text, box.center().x(), box.center().y(), colours.text)
