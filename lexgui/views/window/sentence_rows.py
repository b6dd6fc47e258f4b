"""The rows of the sentence list. It is a table, because a list view measures every row in advance."""

from __future__ import annotations

from PySide6.QtCore import QEvent, QModelIndex, QPersistentModelIndex, QRectF, Qt, Signal
from PySide6.QtGui import QHelpEvent, QKeyEvent, QPainter, QPaintEvent, QPen, QShowEvent
from PySide6.QtWidgets import QHeaderView, QStyledItemDelegate, QStyleOptionViewItem, QTableView, QToolTip

from lexgui.engine.annotation import Status
from lexgui.views.canvas.labels import elided, label
from lexgui.views.descriptions import document_name, status_name
from lexgui.views.style.icons import draw_icon
from lexgui.views.style.theme import theme
from lexgui.views.style.widgets import plain_tooltip, set_row_height
from lexgui.views.translation import tr
from lexgui.workbench.editing.marks import VERY_DOUBTFUL
from lexgui.workbench.sentence_model import SentenceModel

_ROW_HEIGHT = 30


class SentenceTable(QTableView):
    """``chosen`` says that the user has picked a sentence and wants to work on it."""

    chosen = Signal()

    def __init__(self, model: SentenceModel) -> None:
        super().__init__()
        self._model = model
        self._marked: int | None = None
        self.setAccessibleName(tr("Sentences"))
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        self.setSelectionMode(QTableView.SelectionMode.NoSelection)
        self.horizontalHeader().hide()
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().hide()
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        # So that scrolling moves the rows' pixels, and draws only the new ones.
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self._fit_rows()
        self.setItemDelegate(_RowDelegate(model, self))
        self.setModel(model)
        self.pressed.connect(self._go_to)
        self.clicked.connect(self.chosen)
        model.position_changed.connect(self._follow)
        model.summaries_changed.connect(self._redraw)
        theme().changed.connect(self._fit_rows)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.chosen.emit()
        elif event.key() in (Qt.Key.Key_Home, Qt.Key.Key_End) and self._model.rowCount():
            self._model.go_to_row(0 if event.key() == Qt.Key.Key_Home else self._model.rowCount() - 1)
        else:
            before = self.currentIndex()
            super().keyPressEvent(event)
            if self.currentIndex() != before:
                self._go_to(self.currentIndex())

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self.viewport()) as painter:
            painter.fillRect(event.rect(), theme().colours.surface)
        super().paintEvent(event)

    def keyboardSearch(self, search: str) -> None:
        """Qt's own would read every sentence of the project."""

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._follow()

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent):
            row = self.rowAt(event.pos().y())
            QToolTip.showText(event.globalPos(), plain_tooltip(self._tip(row)) if row >= 0 else "", self)
            return True
        return super().viewportEvent(event)

    def _tip(self, row: int) -> str:
        summary = self._model.summary(row)
        facts = [f"{row + 1:,}", document_name(summary.document), status_name(summary.status)]
        facts.append(tr("not analysed yet") if summary.doubt is None else tr("{0:.0%} doubt", summary.doubt))
        if summary.disagrees:
            facts.append(tr("the model disagrees"))
        return f"{summary.text}\n{'  ·  '.join(facts)}"

    def _go_to(self, index: QModelIndex) -> None:
        if index.isValid():
            self._model.go_to_row(index.row())

    def _follow(self) -> None:
        row = self._model.row
        if row is not None and self.isVisible():
            # The next sentences are the context of this one, so they are kept in sight.
            self.scrollTo(self._model.index(min(row + 3, self._model.rowCount() - 1)))
            self.setCurrentIndex(self._model.index(row))
            self.scrollTo(self._model.index(row))
        for changed in {self._marked, row}:
            if changed is not None:
                self.update(self._model.index(changed))
        self._marked = row

    def _redraw(self, ids: set[int] | None) -> None:
        first, last = self.rowAt(0), self.rowAt(self.viewport().height())
        for row in range(max(first, 0), last + 1 if last >= 0 else self._model.rowCount()):
            if ids is None or self._model.id_at(row) in ids:
                self.update(self._model.index(row))

    def _fit_rows(self) -> None:
        set_row_height(self, _ROW_HEIGHT)


class _RowDelegate(QStyledItemDelegate):
    def __init__(self, model: SentenceModel, table: QTableView) -> None:
        super().__init__(table)
        self._model = model

    def paint(
        self, painter: QPainter, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex
    ) -> None:
        colours, scale, row = theme().colours, theme().scale, index.row()
        summary, box = self._model.summary(row), QRectF(option.rect)
        middle, right, is_open = box.center().y(), box.right() - 6, summary.status != "checked"
        painter.save()
        if row == self._model.row:
            painter.fillRect(box, colours.accent_soft)
            painter.fillRect(QRectF(box.left(), box.top(), 3, box.height()), colours.accent)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        _draw_status(painter, summary.status, QRectF(8 * scale, middle - 7 * scale, 14 * scale, 14 * scale))
        doubt, aside = summary.doubt or 0, ""
        if self._model.order == "doubt":
            aside = "…" if summary.doubt is None else f"{doubt:.0%}"
        elif is_open and doubt >= VERY_DOUBTFUL:
            aside = "?"
        for text, colour in ((aside, colours.warning), ("≠" * (is_open and summary.disagrees), colours.bad)):
            if text:
                mark = label(text, 12 * scale)
                right -= mark.width + 3
                painter.setPen(colour)
                mark.draw(painter, right + 3, middle)
        painter.setPen(colours.text if is_open else colours.muted)
        elided(summary.text, 14 * scale, max(right - 28 * scale, 10)).draw(painter, 28 * scale, middle)
        painter.restore()


def _draw_status(painter: QPainter, status: Status, box: QRectF) -> None:
    colours = theme().colours
    if status == "checked":
        draw_icon(painter, "check", box, colours.good)
    elif status == "flagged":
        draw_icon(painter, "flag", box, colours.bad)
    else:
        edited = status == "edited"
        painter.setPen(QPen(colours.pin if edited else colours.faint, 1.2))
        painter.setBrush(colours.pin if edited else Qt.BrushStyle.NoBrush)
        painter.drawEllipse(box.center(), box.width() / 4, box.width() / 4)
