"""The edit strip: the sentence as words, tags and entities, where it is corrected."""

from __future__ import annotations

import math
from collections.abc import Callable

from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QHelpEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QShowEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QAbstractScrollArea, QToolTip

from lexgui.engine.annotation import Entity
from lexgui.views.canvas.easel import Easel
from lexgui.views.descriptions import describe
from lexgui.views.editing.strip_drawing import StripDrawing
from lexgui.views.editing.strip_layout import Glyph, Hit, StripLayout
from lexgui.views.style.theme import theme
from lexgui.views.style.widgets import plain_tooltip
from lexgui.views.translation import tr
from lexgui.workbench.analysing import cursor
from lexgui.workbench.analysing.inspection import Selection
from lexgui.workbench.editing.marks import Marks, find_marks
from lexgui.workbench.session import Session

_LOOK_AHEAD = 90
_POINTERS = {
    "cut": Qt.CursorShape.SplitHCursor,
    "gap": Qt.CursorShape.PointingHandCursor,
    "tag": Qt.CursorShape.PointingHandCursor,
    "entity_start": Qt.CursorShape.SizeHorCursor,
    "entity_end": Qt.CursorShape.SizeHorCursor,
}


class EditStrip(QAbstractScrollArea):
    """It selects by itself, and asks for every change by signal. ``turned``: another sentence is on show."""

    split_requested = Signal(int)
    word_requested = Signal(int, int)
    resize_requested = Signal(object, int, int)
    tag_requested = Signal()
    entity_requested = Signal()
    menu_requested = Signal(QPoint)
    turned = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._inspection = session, session.inspection
        self._wrapping = self._comparing = False
        self._hover: Hit | None = None
        self._pressed: Hit | None = None
        self._anchor: Glyph | None = None
        self._dragged = False
        self._marks: Marks | None = None
        self._places: StripLayout | None = None
        self._room: Callable[[], float] = lambda: 0
        self._place: tuple[int, int] | None = None
        self.setAccessibleName(tr("Edit strip"))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        # A pinyin input method would swallow the letter keys.
        self.setAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled, False)
        self.viewport().setMouseTracking(True)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.horizontalScrollBar().setSingleStep(40)
        self.verticalScrollBar().setSingleStep(30)
        session.shown.connect(self._rebuild)
        session.scheme_changed.connect(self.viewport().update)
        theme().changed.connect(self._lay_out)
        self._inspection.selection_changed.connect(self._reveal_selection)
        self._rebuild()

    @property
    def marks(self) -> Marks:
        """Worked out when first needed, as is the layout: out of sight, the strip costs nothing."""
        self._marks = self._marks or find_marks(self._session, self._comparing)
        return self._marks

    @property
    def places(self) -> StripLayout:
        """Where the words and brackets lie."""
        if self._places is None:
            width = self.width() - self._bar_width() if self._wrapping else math.inf
            self._places = StripLayout(self._session.passage.annotation, theme().scale, width)
        return self._places

    def set_room(self, room: Callable[[], float]) -> None:
        """``room`` gives the height that wrapped lines may take."""
        self._room = room
        self._lay_out()

    def showEvent(self, event: QShowEvent) -> None:
        self._lay_out()
        self._reveal_selection()

    def set_wrapping(self, on: bool) -> None:
        self._wrapping = on
        self._lay_out()
        self._reveal_selection()

    def set_comparing(self, on: bool) -> None:
        """Mark where the classic decoder differs from the learned one."""
        self._comparing = on
        self._rebuild()

    def selection_box(self) -> QRectF:
        """In the viewport; its left edge if nothing is selected."""
        selection = self._inspection.selection
        boxes = self.places.boxes(selection.start, selection.end) if selection else []
        return (
            boxes[0].translated(-self._origin()) if boxes else QRectF(12, 0, 0, self.places.line_height / 2)
        )

    def figure(self) -> StripDrawing:
        return StripDrawing(StripLayout(self.places.annotation), self.marks, self._session.scheme)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self.viewport()) as painter:
            painter.fillRect(event.rect(), theme().colours.surface)
            painter.translate(-self._origin())
            visible = QRectF(event.rect()).translated(self._origin())
            state = (self._inspection.selection, self.hasFocus(), self._hover)
            drawing = StripDrawing(self.places, self.marks, self._session.scheme, *state)
            drawing.paint(Easel(painter, theme().colours, visible))

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self._wrapping and event.size().width() != event.oldSize().width():
            self._lay_out()
        self._fit_scroll_bars()

    def wheelEvent(self, event: QWheelEvent) -> None:
        (self.verticalScrollBar() if self._wrapping else self.horizontalScrollBar()).event(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        hit = self._hit(event.position())
        self._pressed, self._dragged = hit if event.button() == Qt.MouseButton.LeftButton else None, False
        self._anchor = self.places.glyph_near(event.position() + self._origin())
        target, old = self._target(hit), self._inspection.selection
        if target is None or hit is None or hit.part in ("cut", "gap"):
            return
        if old and event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            self._select_span(min(old.start, target.start), max(old.end, target.end))
        elif self._pressed or hit.entity or not (old and old.start < target.end and target.start < old.end):
            self._inspection.select(target)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._pressed:
            self._drag(self._pressed, event.position())
            return
        hit = self._hit(event.position())
        self.viewport().setCursor(_POINTERS.get(hit.part if hit else "", Qt.CursorShape.ArrowCursor))
        self._set_hover(hit)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        hit, self._pressed, selection = self._pressed, None, self._inspection.selection
        if hit is None:
            return
        if self._dragged:
            if hit.entity and selection:
                self.resize_requested.emit(hit.entity, selection.start, selection.end)
        elif hit.part == "cut":
            self.split_requested.emit(hit.position)
        elif hit.part == "gap" and hit.word:
            self.word_requested.emit(hit.word.word.start, hit.position)
        elif hit.part == "tag":
            self.tag_requested.emit()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        hit = self._hit(event.position())
        if hit and event.button() == Qt.MouseButton.LeftButton and hit.part != "gap":
            (self.entity_requested if hit.entity else self.tag_requested).emit()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        by_mouse = event.reason() == QContextMenuEvent.Reason.Mouse
        below = self.viewport().mapToGlobal(self.selection_box().bottomLeft().toPoint())
        self.menu_requested.emit(event.globalPos() if by_mouse else below)

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Leave:
            self._set_hover(None)
        elif isinstance(event, QHelpEvent):
            tip = self._tip(self._hit(QPointF(event.pos())))
            QToolTip.showText(event.globalPos(), plain_tooltip(tip), self.viewport())
            return True
        return super().viewportEvent(event)

    def _tip(self, hit: Hit | None) -> str:
        if hit and hit.part in ("cut", "gap"):
            return (
                tr("Click to split the word here") if hit.part == "cut" else tr("Click to merge these words")
            )
        target = self._target(hit)
        return "\n".join(describe(self._session, self.marks, target)) if target else ""

    def _hit(self, point: QPointF) -> Hit | None:
        """Only a selected word can be cut: the middle of a short word is where one clicks to select it."""
        hit, selection = self.places.hit(point + self._origin()), self._inspection.selection
        if hit and hit.part == "cut" and not (selection and selection.start < hit.position < selection.end):
            return Hit("word", hit.word)
        return hit

    def _target(self, hit: Hit | None) -> Selection | None:
        if hit and hit.entity:
            return cursor.entity_selection(hit.entity)
        return Selection("word", *hit.word.word[:2]) if hit and hit.word else None

    def _drag(self, pressed: Hit, point: QPointF) -> None:
        glyph, anchor = self.places.glyph_near(point + self._origin()), self._anchor
        if glyph is None or anchor is None or (glyph.start == anchor.start and not self._dragged):
            return
        if pressed.entity is None:
            self._dragged = True
            self._select_span(min(anchor.start, glyph.start), max(anchor.end, glyph.end))
        elif pressed.part != "entity":
            self._dragged = True
            self._drag_edge(pressed.entity, pressed.part == "entity_start", glyph)
        self._scroll_to(QRectF(point + self._origin(), point + self._origin()), 10)

    def _drag_edge(self, entity: Entity, opening: bool, glyph: Glyph) -> None:
        start, end = (glyph.start, entity.end) if opening else (entity.start, glyph.end)
        if start < end:
            self._inspection.select(Selection("characters", start, end))

    def _select_span(self, start: int, end: int) -> None:
        is_word = any(box.word[:2] == (start, end) for box in self.places.words)
        self._inspection.select(Selection("word" if is_word else "characters", start, end))

    def _set_hover(self, hit: Hit | None) -> None:
        hit = hit if hit and hit.part in ("cut", "gap") else None
        if hit != self._hover:
            self._hover = hit
            self.viewport().update()

    def _rebuild(self) -> None:
        session = self._session
        self._marks = self._hover = self._pressed = None
        self._lay_out()
        if self._place != (session.sentence.id, session.offset):
            self._place = (session.sentence.id, session.offset)
            self.horizontalScrollBar().setValue(0)
            self.verticalScrollBar().setValue(0)
            self.turned.emit()

    def _lay_out(self) -> None:
        self._places = None
        if not self.isVisible():
            return
        line = self.places.line_height
        shown = min(len(self.places.lines), max(self._room() // line, 1))
        self.setFixedHeight(math.ceil(shown * line) + self._bar_width())
        self._fit_scroll_bars()
        self.viewport().update()

    def _bar_width(self) -> int:
        return self.horizontalScrollBar().sizeHint().height()

    def _fit_scroll_bars(self) -> None:
        for bar, needed, room in (
            (self.horizontalScrollBar(), self.places.width, self.viewport().width()),
            (self.verticalScrollBar(), self.places.height, self.height()),
        ):
            bar.setRange(0, max(0, math.ceil(needed) - room))
            bar.setPageStep(room)

    def _reveal_selection(self) -> None:
        selection = self._inspection.selection
        if selection and not self._pressed and self.isVisible():
            if boxes := self.places.boxes(selection.start, selection.end):
                self._scroll_to(boxes[0], _LOOK_AHEAD)
            self.setAccessibleDescription(", ".join(describe(self._session, self.marks, selection)))
        self.viewport().update()

    def _scroll_to(self, box: QRectF, margin: int) -> None:
        across, down, line = self.horizontalScrollBar(), self.verticalScrollBar(), self.places.line_height
        least = box.right() + margin - self.viewport().width()
        across.setValue(round(min(max(across.value(), least), box.left() - margin)))
        top = box.top() // line * line
        down.setValue(round(min(max(down.value(), top + line - self.viewport().height()), top)))

    def _origin(self) -> QPointF:
        return QPointF(self.horizontalScrollBar().value(), self.verticalScrollBar().value())
