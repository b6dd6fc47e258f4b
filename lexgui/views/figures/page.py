"""A drawing set for a page: on white, and in several lines if it is too wide to be read in one."""

from __future__ import annotations

import math
from bisect import bisect_right

from PySide6.QtCore import QPoint, QRectF, QSize
from PySide6.QtGui import QImage, QPainter
from PySide6.QtWidgets import QWidget

from lexgui.views.canvas.drawing import Drawing
from lexgui.views.canvas.easel import Easel
from lexgui.views.canvas.labels import label
from lexgui.views.style.colours import LIGHT
from lexgui.workbench.turns import Steps

SCREEN_DPI = 96
PRINT_SCALE = 3.0
LINE_WIDTH = 1040
"""Scaled to the text width of an A4 page in landscape, the smallest type is still over 7 points."""
_TALL_PAGE = 12000
_CAPTION, _CAPTION_LEFT = 22, 9
_MARGIN, _GAP, _OVERHANG = 6, 22, 4


class WidgetDrawing(Drawing):
    """Any widget, just as it is on the screen.

    A vector file gets a fine picture of it, because Qt does not clip nested widgets properly there.
    """

    def __init__(self, widget: QWidget) -> None:
        self._widget = widget
        self.width, self.height = widget.width(), widget.height()

    def paint(self, easel: Easel) -> None:
        if not easel.real_text:
            self._widget.render(easel.painter, QPoint())
            return
        image = QImage(self._widget.size() * PRINT_SCALE, QImage.Format.Format_RGB32)
        image.setDevicePixelRatio(PRINT_SCALE)
        self._widget.render(image)
        image.setDevicePixelRatio(1)
        easel.painter.setRenderHint(QPainter.RenderHint.LosslessImageRendering)
        easel.painter.drawImage(QRectF(0, 0, self.width, self.height), image)


class Page:
    """``lines`` are the parts of the drawing that stand one below the other, over its caption."""

    def __init__(self, drawing: Drawing, line_width: float = LINE_WIDTH) -> None:
        self._drawing = drawing
        self.is_widget = isinstance(drawing, WidgetDrawing)
        self._margin = 0 if self.is_widget else _MARGIN
        # Pictures and PDF pages have a greatest height, so a very long text gets longer lines.
        least = drawing.width * (drawing.height + _GAP) / _TALL_PAGE + drawing.frozen.left()
        self.lines = _lines(drawing, max(line_width, least))
        height = len(self.lines) * (drawing.height + _GAP) - _GAP
        width = max(line.width() for line in self.lines)
        self._caption = label(drawing.caption, 11) if drawing.caption else None
        if self._caption:
            width, height = max(width, self._caption.width + 2 * _CAPTION_LEFT), height + _CAPTION
        self.size = QSize(math.ceil(width) + 2 * self._margin, math.ceil(height) + 2 * self._margin)

    def paint(self, painter: QPainter, *, real_text: bool) -> Steps[None]:
        painter.fillRect(0, 0, self.size.width(), self.size.height(), LIGHT.surface)
        for number, line in enumerate(self.lines):
            yield
            painter.save()
            top = self._margin + number * (self._drawing.height + _GAP)
            painter.translate(self._margin - line.left(), top)
            if len(self.lines) > 1:
                painter.setClipRect(line)
            self._drawing.paint(Easel(painter, LIGHT, line, real_text=real_text))
            painter.restore()
        if self._caption:
            easel, middle = (
                Easel(painter, LIGHT, QRectF(), real_text=real_text),
                self.size.height() - _CAPTION / 2,
            )
            easel.write(self._caption, self._margin + _CAPTION_LEFT, middle - self._margin + 2, LIGHT.muted)


def _lines(drawing: Drawing, line_width: float) -> list[QRectF]:
    """The views that, one below the other, show it all. Each repeats the frozen headings."""
    breaks, frozen = drawing.breaks(), drawing.frozen.left()
    lines, left = [], 0.0
    while breaks and drawing.width - left > line_width * 1.15:
        cut = breaks[max(bisect_right(breaks, left + line_width) - 1, 0)]
        if cut < left + line_width / 2:
            cut = left + line_width
        lines.append(QRectF(left, 0, cut - left + _OVERHANG, drawing.height))
        left = cut - (frozen or _OVERHANG)
    width = drawing.width - left
    return [*lines, QRectF(left, 0, max(width, line_width / 3) if lines else width, drawing.height)]
