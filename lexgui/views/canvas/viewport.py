"""A pyqtgraph view box that holds one drawing as one item, and pans and zooms it."""

from __future__ import annotations

from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt, Signal
from PySide6.QtGui import QPainter, QTransform, QWheelEvent
from PySide6.QtWidgets import QWidget

from lexgui.views.canvas.drawing import Drawing
from lexgui.views.canvas.easel import Easel
from lexgui.views.style.theme import theme

_EVERYWHERE = QRectF(-1e4, -1e4, 1e8, 1e6)


class DrawingItem(pg.GraphicsObject):  # type: ignore[misc]
    """One item paints every label: an item for each would take longer to make than the analysis."""

    clicked = Signal(QPointF, Qt.MouseButton, bool)

    def __init__(self) -> None:
        super().__init__()
        self.drawing: Drawing | None = None
        self.visible = QRectF()
        self.has_keys = False

    def boundingRect(self) -> QRectF:
        return _EVERYWHERE

    def paint(self, painter: QPainter, *_: object) -> None:
        # Rounding errors in the view's matrix would blur the lines, and defeat Qt's cache of glyphs.
        matrix = painter.transform()
        zoom = round(matrix.m11(), 3)
        painter.setTransform(QTransform(zoom, 0, 0, zoom, round(matrix.dx()), round(matrix.dy())))
        colours = theme().colours
        painter.fillRect(self.visible.adjusted(-2, -2, 2, 2), colours.surface)
        if self.drawing:
            self.drawing.paint(Easel(painter, colours, self.visible))
        if self.has_keys:
            painter.fillRect(QRectF(self.visible.topLeft(), QSizeF(self.visible.width(), 1)), colours.accent)

    def mouseClickEvent(self, event: Any) -> None:
        event.accept()
        self.clicked.emit(QPointF(event.pos()), event.button(), event.double())


class _PanningBox(pg.ViewBox):  # type: ignore[misc]
    def mouseDragEvent(self, event: Any, axis: int | None = None) -> None:
        """A drag with the right button would stretch one axis alone, and the type with it."""
        if event.button() != Qt.MouseButton.RightButton:
            super().mouseDragEvent(event, axis)


class Viewport(pg.GraphicsView):  # type: ignore[misc]
    """Keys and the wheel are left to the parent, since a view box would swallow them."""

    dragged = Signal(QPointF)

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, background=None)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setStyleSheet("QGraphicsView { border: none; }")
        self.setViewportUpdateMode(self.ViewportUpdateMode.FullViewportUpdate)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.box = _PanningBox(invertY=True, enableMenu=False, defaultPadding=0)
        self.box.disableAutoRange()
        self.setCentralItem(self.box)
        self.item = DrawingItem()
        self.box.addItem(self.item, ignoreBounds=True)
        self.box.sigRangeChangedManually.connect(self._report_drag)

    def look_at(self, visible: QRectF) -> None:
        self.item.visible = visible
        self.box.setRange(visible, padding=0)
        self.box.updateMatrix()
        self.viewport().update()

    def show_focus(self, has_keys: bool) -> None:
        self.item.has_keys = has_keys
        self.viewport().update()

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()

    def _report_drag(self) -> None:
        self.dragged.emit(self.box.viewRect().topLeft())
