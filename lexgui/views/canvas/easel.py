"""The few strokes that the diagrams are drawn with."""

from __future__ import annotations

from functools import lru_cache

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen

from lexgui.views.canvas.labels import Label
from lexgui.views.style.colours import Colours
from lexgui.views.style.icons import draw_icon

_NO_PEN = QPen(Qt.PenStyle.NoPen)
_NO_BRUSH = Qt.BrushStyle.NoBrush


def pen(colour: QColor, width: float = 1.0, *, dashed: bool = False) -> QPen:
    """The result is shared: copy it before changing it."""
    return _pen(colour.rgba(), width, dashed)


@lru_cache(maxsize=256)
def _pen(rgba: int, width: float, dashed: bool) -> QPen:
    made = QPen(QColor.fromRgba(rgba), width)
    made.setCapStyle(Qt.PenCapStyle.FlatCap)
    if dashed:
        made.setDashPattern([3 / width, 2.5 / width])
    return made


class Easel:
    """A painter, the colours to use, and the part of the drawing that is ``visible``.

    On screen a label is a run of glyphs, which is quick. A file gets ``real_text``, which can be searched.
    """

    def __init__(
        self, painter: QPainter, colours: Colours, visible: QRectF, *, real_text: bool = False
    ) -> None:
        self.painter, self.colours, self.visible = painter, colours, visible
        self.real_text = real_text
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)

    def write(self, label: Label, left: float, middle: float, colour: QColor) -> float:
        """Returns where the label ends."""
        self.painter.setPen(colour)
        if self.real_text:
            label.draw_as_text(self.painter, left, middle)
        else:
            label.draw(self.painter, left, middle)
        return left + label.width

    def write_centred(self, label: Label, centre: float, middle: float, colour: QColor) -> None:
        self.write(label, centre - label.width / 2, middle, colour)

    def box(self, box: QRectF, fill: QColor | None, outline: QPen | None = None, radius: float = 4) -> None:
        self.painter.setPen(_NO_PEN if outline is None else outline)
        self.painter.setBrush(_NO_BRUSH if fill is None else fill)
        self.painter.drawRoundedRect(box, radius, radius)

    def fill(self, box: QRectF, colour: QColor) -> None:
        self.painter.fillRect(box, colour)

    def line(self, left: float, top: float, right: float, bottom: float, stroke: QPen) -> None:
        self.painter.setPen(stroke)
        self.painter.drawLine(QLineF(left, top, right, bottom))

    def curve(self, path: QPainterPath, stroke: QPen) -> None:
        self.painter.strokePath(path, stroke)

    def dot(self, x: float, y: float, radius: float, fill: QColor, outline: QPen | None = None) -> None:
        self.painter.setPen(_NO_PEN if outline is None else outline)
        self.painter.setBrush(fill)
        self.painter.drawEllipse(QPointF(x, y), radius, radius)

    def arrowhead(self, tip: QPointF, base: QPointF, colour: QColor) -> None:
        """A triangle that points from ``base`` to ``tip``."""
        across = QPointF(base.y() - tip.y(), tip.x() - base.x()) * 0.55
        self.painter.setPen(_NO_PEN)
        self.painter.setBrush(colour)
        self.painter.drawConvexPolygon([tip, base + across, base - across])

    def icon(self, name: str, x: float, y: float, side: float, colour: QColor) -> None:
        draw_icon(self.painter, name, QRectF(x - side / 2, y - side / 2, side, side), colour)
