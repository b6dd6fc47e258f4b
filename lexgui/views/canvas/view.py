"""The widget that shows a drawing: it scrolls, zooms, and lets mouse and keys reach every spot."""

from __future__ import annotations

from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, QSize, QSizeF, Qt, Signal
from PySide6.QtGui import QFocusEvent, QHelpEvent, QKeyEvent, QNativeGestureEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QScrollBar, QToolTip, QWidget

from lexgui.views.canvas.drawing import Drawing, Spot
from lexgui.views.canvas.viewport import Viewport
from lexgui.views.style.theme import theme
from lexgui.views.style.widgets import plain_tooltip
from lexgui.views.translation import tr
from lexgui.workbench.analysing.inspection import Selection

LEAST_ZOOM, MOST_ZOOM, ZOOM_STEP = 0.4, 4.0, 1.2
_GROWTH_STEP = 0.125
_LEAST_PRESENTED = 0.85
_BAR = 10
_MARGIN = 36
_Key = Qt.Key
_ARROWS = {_Key.Key_Left: (-1, 0), _Key.Key_Right: (1, 0), _Key.Key_Up: (0, -1), _Key.Key_Down: (0, 1)}
_ZOOMS = {_Key.Key_Plus: ZOOM_STEP, _Key.Key_Equal: ZOOM_STEP, _Key.Key_Minus: 1 / ZOOM_STEP, _Key.Key_0: 0}


class Canvas(QWidget):
    """``current`` is the spot that the keys act on. ``visible`` is in the drawing's own lengths.

    A drawing with room to spare is magnified, by at most ``most_growth``.
    """

    touched = Signal(object)
    """A spot was clicked or reached by key; ``None`` for a click on nothing, or Escape."""
    activated = Signal(object)
    menu_requested = Signal(object, QPoint)
    resized = Signal()
    arranged = Signal()
    """The drawing, the zoom or the size of the type may have changed."""

    def __init__(self, name: str, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.drawing: Drawing | None = None
        self.current: Spot | None = None
        self.zoom = self.most_growth = self._growth = 1.0
        self.visible = QRectF()
        self.view = Viewport(self)
        self.view.item.clicked.connect(self._click)
        self.view.dragged.connect(self.scroll_to)
        self._across = self._scroll_bar(Qt.Orientation.Horizontal, tr("Scroll sideways"))
        self._down = self._scroll_bar(Qt.Orientation.Vertical, tr("Scroll up or down"))
        theme().changed.connect(self._arrange)

    @property
    def scale(self) -> float:
        return round(self.zoom * self._growth * theme().scale, 3)

    def sizeHint(self) -> QSize:
        return QSize(560, 210)

    def minimumSizeHint(self) -> QSize:
        return QSize(120, 70)

    def room_for(self, height: float) -> int:
        """The canvas's height at which a drawing this high needs no scrolling up or down."""
        return max(round(height * self.zoom * theme().scale) + _BAR + 1, self.minimumSizeHint().height())

    def set_drawing(self, drawing: Drawing, *, rewind: bool = False) -> None:
        """The view stays where it is, unless told to ``rewind``."""
        self.drawing = self.view.item.drawing = drawing
        if rewind:
            self.visible, self.current = QRectF(), None
        self._arrange()

    def show_selection(self, selection: Selection | None) -> None:
        """Light a selection up, and scroll to it."""
        if self.drawing is None:
            return
        self.drawing.selection = selection
        self._arrange()
        if self.current and self.current.selection == selection:
            self.reveal(self.current.box)
        elif selection:
            self.reveal_characters(selection.start, selection.end)

    def reveal_characters(self, start: int, end: int) -> None:
        if self.drawing and (extent := self.drawing.extent(start, end)):
            self.reveal(QRectF(extent[0], self.visible.center().y(), extent[1] - extent[0], 0))

    def reveal(self, box: QRectF) -> None:
        """Scroll until the box is clear of the headers, with a little of its surroundings."""
        if self.drawing:
            clear = self.visible.marginsRemoved(self.drawing.frozen)
            across = _shift(box.left(), box.right(), clear.left(), clear.right(), _MARGIN)
            down = _shift(box.top(), box.bottom(), clear.top(), clear.bottom(), 4) if box.height() else 0
            self.scroll_to(self.visible.topLeft() + QPointF(across, down))

    def scroll_to(self, corner: QPointF) -> None:
        for bar, offset in ((self._across, corner.x()), (self._down, corner.y())):
            bar.blockSignals(True)
            bar.setValue(round(offset * self.scale))
            bar.blockSignals(False)
        self._follow_bars()

    def zoom_by(self, factor: float, about: QPointF | None = None) -> None:
        """The pixel at ``about`` keeps its place in the drawing. A factor of 0 restores the usual size."""
        about = about or QPointF()
        fixed = self.to_drawing(about)
        self.zoom = min(max(self.zoom * factor, LEAST_ZOOM), MOST_ZOOM) if factor else 1.0
        self._arrange()
        self.scroll_to(fixed - about / self.scale)

    def to_drawing(self, pixel: QPointF) -> QPointF:
        return self.visible.topLeft() + pixel / self.scale

    def to_pixel(self, point: QPointF) -> QPoint:
        return ((point - self.visible.topLeft()) * self.scale).toPoint()

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            spot = self._spot_at(self.to_drawing(QPointF(event.pos())))
            QToolTip.showText(event.globalPos(), plain_tooltip(spot.note if spot else ""), self)
            return True
        if isinstance(event, QNativeGestureEvent):
            if event.gestureType() == Qt.NativeGestureType.ZoomNativeGesture:
                self.zoom_by(1 + event.value(), self.mapFromGlobal(event.globalPosition()))
            return True
        return super().event(event)

    def focusInEvent(self, event: QFocusEvent) -> None:
        self.view.show_focus(True)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self.view.show_focus(False)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()
        self.resized.emit()

    def wheelEvent(self, event: QWheelEvent) -> None:
        """The wheel goes sideways unless there is more to see below, as sentences are wide."""
        turned = event.angleDelta()
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.zoom_by(ZOOM_STEP ** (turned.y() / 120), event.position())
            return
        moved = QPointF(event.pixelDelta()) if not event.pixelDelta().isNull() else QPointF(turned) * 0.6
        if event.modifiers() & Qt.KeyboardModifier.ShiftModifier or not self._down.maximum():
            moved = QPointF(moved.x() or moved.y(), 0)
        self.scroll_to(self.visible.topLeft() - moved / self.scale)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = _Key(event.key())
        if key in _ZOOMS:
            self.zoom_by(_ZOOMS[key])
        elif key in _ARROWS or key in (_Key.Key_Home, _Key.Key_End):
            if spot := self._reached_by(key):
                self._touch(spot)
        elif key in (_Key.Key_Return, _Key.Key_Enter) and self.current:
            self.activated.emit(self.current)
        elif key == _Key.Key_Menu:
            place = self.to_pixel(self.current.box.bottomLeft()) if self.current else QPoint()
            self.menu_requested.emit(self.current, self.mapToGlobal(place))
        elif key == _Key.Key_Escape and self.current:
            self._touch(None)
        else:
            event.ignore()

    def _reached_by(self, key: Qt.Key) -> Spot | None:
        if self.drawing is None:
            return None
        if self.current and key in _ARROWS:
            return self.drawing.neighbour(self.current, *_ARROWS[key])
        edge = {_Key.Key_Home: 0, _Key.Key_End: self.drawing.width}.get(key, self.visible.left())
        height = self.current.box.center().y() if self.current else 0
        outside = Spot(QRectF(edge, height, 0, 0), None)
        return self.drawing.neighbour(outside, -1 if key == _Key.Key_End else 1, 0)

    def _spot_at(self, point: QPointF) -> Spot | None:
        return self.drawing.spot_at(point, self.visible) if self.drawing else None

    def _click(self, point: QPointF, button: Qt.MouseButton, double: bool) -> None:
        self.setFocus(Qt.FocusReason.MouseFocusReason)
        place = self.mapToGlobal(self.to_pixel(point))
        # The first click may have scrolled the drawing from under the pointer.
        if double and button == Qt.MouseButton.LeftButton:
            if self.current and self.drawing and self.current.selection == self.drawing.selection:
                self.activated.emit(self.current)
            return
        spot = self._spot_at(point)
        self._touch(spot if spot and spot.selection else None)
        if button == Qt.MouseButton.RightButton:
            self.menu_requested.emit(self.current, place)

    def _touch(self, spot: Spot | None) -> None:
        self.current = spot
        self.setAccessibleDescription(spot.note if spot else "")
        self.show_selection(spot.selection if spot else None)
        self.touched.emit(spot)

    def _scroll_bar(self, orientation: Qt.Orientation, name: str) -> QScrollBar:
        bar = QScrollBar(orientation, self)
        bar.setAccessibleName(name)
        bar.setSingleStep(40)
        bar.valueChanged.connect(self._follow_bars)
        return bar

    def _arrange(self) -> None:
        """Fit the drawing to the room, and give it the scroll bars that it then needs."""
        drawing, corner = self.drawing, self.visible.topLeft()
        width, height = max(self.width(), 2 * _BAR), max(self.height(), 2 * _BAR)
        needed = QSize()
        if drawing:
            self._growth = self._fit(drawing, width, height - _BAR)
            needed = (QSizeF(drawing.width, drawing.height) * self.scale).toSize()
            near = self.current.box.center() if self.current else corner
            self.current = drawing.spot_for(drawing.selection, near) if drawing.selection else None
        width -= _BAR * (needed.height() > height - _BAR)
        height -= _BAR * (needed.width() > width)
        self.view.setGeometry(0, 0, width, height)
        self._across.setGeometry(0, height, width, _BAR)
        self._down.setGeometry(width, 0, _BAR, height)
        for bar, whole, page in (
            (self._across, needed.width(), width),
            (self._down, needed.height(), height),
        ):
            bar.setRange(0, max(whole - page, 0))
            bar.setPageStep(page)
            bar.setVisible(whole > page)
        self.scroll_to(corner)
        self.arranged.emit()

    def _fit(self, drawing: Drawing, width: float, height: float) -> float:
        """By how much to magnify the drawing. In presentation mode it shrinks before it is cut off."""
        large = theme().scale
        drawing.fit(width / large, height / large)
        across, down = width / max(drawing.width, 1) / large, height / max(drawing.height, 1) / large
        if min(across, down) >= 1:
            # In steps, so that a slightly wider drawing seldom changes the size of the type.
            return min(min(across, down) // _GROWTH_STEP * _GROWTH_STEP, self.most_growth)
        least = _LEAST_PRESENTED / large if theme().presentation else 1
        # A long sentence scrolls sideways, whatever its size.
        return min(max(min(across if across >= least else 1, down), least), 1)

    def _follow_bars(self) -> None:
        corner = QPointF(self._across.value(), self._down.value())
        self.visible = QRectF(corner / self.scale, QSizeF(self.view.size()) / self.scale)
        self.view.look_at(self.visible)


def _shift(start: float, end: float, first: float, last: float, margin: float) -> float:
    """How far to move the range ``first:last`` so that it holds ``start:end``, or at least its start."""
    if first <= start and end <= last:
        return 0
    margin = min(margin, max((last - first - (end - start)) / 2, 0))
    return min(start - margin - first, max(end + margin - last, 0))
