"""The open document as wrapped paragraphs. Only the lines in sight are laid out and drawn."""

from __future__ import annotations

from collections.abc import Iterator

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QHideEvent, QPainter, QPaintEvent, QPixmap, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QAbstractScrollArea

from lexgui.engine.annotation import Span
from lexgui.views.annotate.flow import Flow
from lexgui.views.annotate.lines import TEXT_ROW, Line
from lexgui.views.annotate.painting import LinePainter
from lexgui.views.canvas.easel import Easel
from lexgui.views.style.theme import theme
from lexgui.workbench.annotating.document import OpenDocument
from lexgui.workbench.session import Session

MARGIN = 14
# The scroll bar counts each line as this many steps, whatever its height.
_STEPS = 48
_KEPT_LINES = 60


class Page(QAbstractScrollArea):
    """Draws and scrolls. It follows the session's sentence and selection."""

    def __init__(self, session: Session, document: OpenDocument) -> None:
        super().__init__()
        self.session, self.document = session, document
        self.flow = Flow([])
        self.with_words = self.with_tags = False
        self.dragged: Span | None = None
        self._lines: dict[int, Line] = {}
        self._place: object = None
        self._followed = (0, 0)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        # A bar that came and went would change the width, and so the lines.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.verticalScrollBar().setSingleStep(_STEPS // 2)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.verticalScrollBar().valueChanged.connect(lambda _: self._fit_scroll_bar())
        document.replaced.connect(self._lay_out)
        document.changed.connect(self._redraw)
        theme().changed.connect(self._lay_out)
        session.inspection.selection_changed.connect(self.reveal)

    def show_layers(self, words: bool, tags: bool) -> None:
        """Whether word cuts and tags are drawn."""
        self.with_words, self.with_tags = words, tags
        self._lines.clear()
        self._redraw()
        self.reveal()

    def sentence_span(self) -> Span:
        """The sentence on show, in the flow."""
        row = self.document.rows.get(self.session.sentence.id)
        return (0, 0) if row is None or not self.flow.starts else (self.flow.starts[row], self.flow.ends[row])

    def selection_span(self) -> Span | None:
        """The selection in the flow, with what it takes in of the next sentence."""
        selection, (start, end) = self.session.inspection.selection, self.sentence_span()
        if self.dragged or selection is None:
            return self.dragged
        start += self.session.offset
        if overhang := self.session.inspection.overhang:
            following = self.flow.row_of(end - 1) + 1
            return start + selection.start, self.flow.starts[
                min(following, len(self.flow.starts) - 1)
            ] + overhang
        return start + selection.start, start + selection.end

    def selection_box(self) -> QRectF:
        """In the viewport; the sentence's start if nothing is selected."""
        start, end = self.selection_span() or self.sentence_span()
        return self.box_of(start, end) or QRectF(MARGIN, 0, 0, TEXT_ROW)

    def box_of(self, start: int, end: int) -> QRectF | None:
        """Round the part of a span that lies on its first line, if that is in sight."""
        for line, top in self.lines_in_sight():
            if line.start <= start < line.end:
                left, height = line.x(start), TEXT_ROW * self.flow.scale
                return QRectF(MARGIN + left, top + line.text_top, line.x(end) - left, height)
        return None

    def lines_in_sight(self) -> Iterator[tuple[Line, float]]:
        """Each with the y of its upper edge."""
        first, steps = divmod(self.verticalScrollBar().value(), _STEPS)
        top = 0.0
        for number in range(first, self.flow.line_count if self.flow.starts else 0):
            line = self._line(number)
            top -= round(line.height * steps / _STEPS) if number == first else 0
            if top >= self.viewport().height():
                return
            yield line, top
            top += line.height

    def reveal(self) -> None:
        """Scroll so that the selection, or else the sentence, is in sight with a line after it."""
        self.viewport().update()
        if not (self.isVisible() and self.flow.starts) or self.dragged:
            return
        start, end = self.selection_span() or self.sentence_span()
        first, last = self.flow.line_of(start), self.flow.line_of(max(start, end - 1))
        bar, room = self.verticalScrollBar(), self.viewport().height()
        whole = [line.number for line, top in self.lines_in_sight() if top >= 0 and top + line.height <= room]
        if first not in whole or min(last, first + len(whole) - 1) not in whole:
            # Turning by most of a page keeps the text still for the next several sentences.
            bar.setValue(max(first - (1 if len(whole) > 4 else 0), 0) * _STEPS)

    def turn(self, direction: int) -> None:
        """Scroll by a page, and go to the first sentence that starts on it."""
        bar, before = self.verticalScrollBar(), self.verticalScrollBar().value()
        bar.setValue((before // _STEPS + direction * max(len(list(self.lines_in_sight())) - 2, 1)) * _STEPS)
        rows = [row for line, _ in self.lines_in_sight() for row, _ in line.statuses]
        if rows:
            at_end = direction > 0 and bar.value() == before
            self.session.go_to(self.document.entries[rows[-1 if at_end else 0]].id)

    def showEvent(self, event: QShowEvent) -> None:
        self.document.set_active(True)

    def hideEvent(self, event: QHideEvent) -> None:
        if not event.spontaneous():
            self.document.set_active(False)

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self.document.active:
            self._wrap(self._top_offset())
            self.reveal()

    def paintEvent(self, event: QPaintEvent) -> None:
        rows: set[int] = set()
        with QPainter(self.viewport()) as painter:
            painter.fillRect(event.rect(), theme().colours.surface)
            if not self.session.is_open:
                return
            sentence, selection = self.sentence_span(), self.selection_span()
            for line, top in self.lines_in_sight():
                painter.drawPixmap(
                    0, int(top), self._picture(line, line.clipped(sentence), line.clipped(selection))
                )
                rows.update(line.rows)
        self.document.look_at(rows)

    def _picture(self, line: Line, sentence: Span | None, selection: Span | None) -> QPixmap:
        """A key changes a line or two, so the others are not drawn again."""
        chosen, ratio = self.session.inspection.selection, self.devicePixelRatioF()
        chosen_type = chosen.label if selection and chosen and chosen.kind == "entity" else ""
        state = sentence, selection, chosen_type, bool(selection) and self.hasFocus()
        if line.picture is None or line.picture[0] != (state, ratio):
            picture = QPixmap(QSize(self.viewport().width(), line.height) * ratio)
            picture.setDevicePixelRatio(ratio)
            picture.fill(theme().colours.surface)
            with QPainter(picture) as painter:
                painter.translate(MARGIN, 0)
                easel = Easel(painter, theme().colours, QRectF(picture.rect()))
                LinePainter(easel, self.flow, self.session.scheme, *state).paint(
                    line, self.with_words, self.with_tags
                )
            line.picture = (state, ratio), picture
        return line.picture[1]

    def _line(self, number: int) -> Line:
        if number not in self._lines:
            if len(self._lines) > _KEPT_LINES:
                del self._lines[max(self._lines, key=lambda kept: abs(kept - number))]
            width = self.viewport().width() - MARGIN
            self._lines[number] = Line(
                self.flow, number, self.document, width, self.with_words, self.with_tags
            )
        return self._lines[number]

    def _top_offset(self) -> int:
        return self.flow.lines[min(self.verticalScrollBar().value() // _STEPS, self.flow.line_count)]

    def _lay_out(self) -> None:
        if self.document.active:
            same = self._place == (self.session.project.path, self.document.part)
            top, self._place = self._top_offset(), (self.session.project.path, self.document.part)
            self.flow = Flow(self.document.entries, theme().scale)
            self._wrap(top if same else 0)
            self.reveal()
            self._followed = self.session.sentence.id, self.session.offset

    def _wrap(self, top: int) -> None:
        self.flow.wrap(self.viewport().width() - 2 * MARGIN)
        self._lines.clear()
        self._fit_scroll_bar()
        self.verticalScrollBar().setValue(self.flow.line_of(top) * _STEPS)

    def _fit_scroll_bar(self) -> None:
        """The last lines are laid out, to fill the last page, only when it is near."""
        bar, room = self.verticalScrollBar(), self.viewport().height() - MARGIN
        page, top = max(int(room / (_STEPS * self.flow.scale)), 1), self.flow.line_count
        if self.flow.starts and top - bar.value() // _STEPS < 3 * page + 3:
            while top and (room := room - self._line(top - 1).height) >= 0:
                top -= 1
        bar.setRange(0, min(top, self.flow.line_count - 1) * _STEPS)
        bar.setPageStep(max(page - 1, 1) * _STEPS)

    def _redraw(self) -> None:
        self._lines = {
            number: line
            for number, line in self._lines.items()
            if self.document.shows(line.rows, line.drawn_from)
        }
        self._fit_scroll_bar()
        self.viewport().update()
        if self._followed != (self.session.sentence.id, self.session.offset):
            self._followed = self.session.sentence.id, self.session.offset
            self.reveal()
