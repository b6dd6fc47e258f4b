"""The mouse on a document: selecting text and entities, in any sentence."""

from __future__ import annotations

from PySide6.QtCore import QEvent, QPoint, QPointF, Qt, QTimer, Signal
from PySide6.QtGui import QContextMenuEvent, QHelpEvent, QMouseEvent
from PySide6.QtWidgets import QApplication, QToolTip

from lexgui.engine.annotation import Span
from lexgui.views.annotate.lines import Line, Placed
from lexgui.views.annotate.page import MARGIN, Page
from lexgui.views.descriptions import describe_mark
from lexgui.views.style.widgets import plain_tooltip
from lexgui.views.translation import tr
from lexgui.workbench.analysing import cursor
from lexgui.workbench.analysing.inspection import Selection
from lexgui.workbench.annotating.document import OpenDocument
from lexgui.workbench.session import Session

# A drag takes in a character unless it covers less than this much of it.
_GRAZE = 0.25
_SCROLL_MILLISECONDS = 50


class DocumentView(Page):
    """It selects by itself, and asks for every change by signal."""

    tag_requested = Signal()
    entity_requested = Signal()
    menu_requested = Signal(QPoint)

    def __init__(self, session: Session, document: OpenDocument) -> None:
        super().__init__(session, document)
        self._pressed: QPointF | None = None
        self._pointer = QPointF()
        self._anchor = (0, 0, 0.0)
        self._scroller = QTimer(self, interval=_SCROLL_MILLISECONDS)
        self._scroller.timeout.connect(self._drag)
        self.setAccessibleName(tr("Document"))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        # A pinyin input method would swallow the letter keys.
        self.setAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled, False)
        self.viewport().setCursor(Qt.CursorShape.IBeamCursor)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if not self.flow.text:
            return
        point, old = event.position(), self.selection_span()
        start, end, _ = self._anchor = self._character_at(point)
        if event.button() != Qt.MouseButton.LeftButton:
            if not (old and old[0] <= start < old[1]):
                self._click(point)
        elif old and event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            self._select_span((min(old[0], start), max(old[1], end)))
        else:
            self._pressed = point

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._pointer = event.position()
        if self._pressed is not None:
            moved = (self._pointer - self._pressed).manhattanLength()
            if self.dragged or moved >= QApplication.startDragDistance() * 0.7:
                self._drag()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        pressed, dragged, self._pressed, self.dragged = self._pressed, self.dragged, None, None
        self._scroller.stop()
        if dragged:
            self._select_span(dragged)
        elif pressed is not None:
            self._click(pressed)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        selection = self.session.inspection.selection
        if event.button() == Qt.MouseButton.LeftButton and selection:
            is_tag = self.with_tags and selection.kind == "word"
            (self.tag_requested if is_tag else self.entity_requested).emit()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        by_mouse = event.reason() == QContextMenuEvent.Reason.Mouse
        below = self.viewport().mapToGlobal(self.selection_box().bottomLeft().toPoint())
        self.menu_requested.emit(event.globalPos() if by_mouse else below)

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent):
            placed = self._entity_at(QPointF(event.pos()), on_text=True) if self.flow.text else None
            tip = "\n".join(describe_mark(self.session, placed.mark)) if placed else ""
            QToolTip.showText(event.globalPos(), plain_tooltip(tip), self.viewport())
            return True
        return super().viewportEvent(event)

    def _line_at(self, point: QPointF) -> tuple[Line, float]:
        lines = list(self.lines_in_sight())
        return next(((line, top) for line, top in lines if point.y() < top + line.height), lines[-1])

    def _character_at(self, point: QPointF) -> tuple[int, int, float]:
        return self.flow.offset_at(self._line_at(point)[0].number, point.x() - MARGIN)

    def _entity_at(self, point: QPointF, on_text: bool) -> Placed | None:
        (line, top), x = self._line_at(point), point.x() - MARGIN
        if point.y() - top < line.text_top:
            return line.entity_at(x, point.y() - top)
        return next((placed for placed in line.entities if on_text and placed.left <= x < placed.right), None)

    def _click(self, point: QPointF) -> None:
        """Where words are drawn, the text stands for its word and only the label for the entity."""
        if placed := self._entity_at(point, on_text=not (self.with_words or self.with_tags)):
            entity = placed.mark.entity
            self._select(placed.row, entity[:2], entity.type)
            return
        start = self._character_at(point)[0]
        row = self.flow.row_of(start)
        start -= self.flow.starts[row]
        self._select(row, (start, start) if start >= 0 else None)

    def _drag(self) -> None:
        bar, y = self.verticalScrollBar(), self._pointer.y()
        beyond = min(y, 0) + max(y - self.viewport().height(), 0)
        bar.setValue(bar.value() + round(beyond))
        if beyond:
            self._scroller.start()
        else:
            self._scroller.stop()
        first, last = sorted([self._anchor, self._character_at(self._pointer)])
        start = first[1] if first[2] > 1 - _GRAZE else first[0]
        end = last[0] if last[2] < _GRAZE else last[1]
        self.dragged = (start, end) if start < end else self._anchor[:2]
        self.viewport().update()

    def _select_span(self, span: Span) -> None:
        """It may run on into the next sentence, and no further."""
        flow, (start, end) = self.flow, span
        row = flow.row_of(start)
        if start >= flow.ends[row] and row + 1 < len(flow.starts):
            row += 1
        first, text = flow.starts[row], self.document.entries[row].text
        local = cursor.trimmed(text, max(start - first, 0), max(min(end - first, len(text)), 0))
        overhang = 0
        if row + 1 < len(flow.starts) and end > flow.starts[row + 1]:
            following = self.document.entries[row + 1].text
            overhang = len(following[: end - flow.starts[row + 1]].rstrip())
        self._select(row, local if local[0] < local[1] else None, overhang=overhang)

    def _select(self, row: int, span: Span | None, entity_type: str = "", overhang: int = 0) -> None:
        session, number = self.session, self.document.entries[row].id
        passage = session.offset, session.offset + len(session.passage.annotation.text)
        if number != session.sentence.id or (span and not passage[0] <= span[0] < passage[1]):
            session.go_to(number, span)
        if span is None:
            session.inspection.select(None)
            return
        annotation = session.passage.annotation
        start, end = (min(offset - session.offset, len(annotation.text)) for offset in span)
        if entity_type:
            session.inspection.select(Selection("entity", start, end, entity_type))
        else:
            session.inspection.select(cursor.selection_of(annotation, start, end), overhang)
