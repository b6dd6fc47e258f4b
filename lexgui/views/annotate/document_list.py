"""The project's documents, each with its progress."""

from __future__ import annotations

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRectF, Qt, Signal
from PySide6.QtGui import QPainter, QShowEvent
from PySide6.QtWidgets import (
    QFrame,
    QHeaderView,
    QProgressBar,
    QPushButton,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QVBoxLayout,
)

from lexgui.views.canvas.easel import Easel, pen
from lexgui.views.canvas.labels import elided, label
from lexgui.views.descriptions import document_name
from lexgui.views.style.theme import TEXT_PIXELS, theme
from lexgui.views.style.widgets import card_header, plain_label, set_row_height
from lexgui.views.translation import tr
from lexgui.workbench.annotating.document import OpenDocument
from lexgui.workbench.annotating.documents import DocumentModel
from lexgui.workbench.session import Session

_ROW = 28
_FULL_TURN = 360 * 16


class DocumentList(QFrame):
    """``chosen`` says that the user has picked a document, and wants to work on it."""

    chosen = Signal()

    def __init__(self, session: Session, document: OpenDocument) -> None:
        super().__init__()
        self._session, self._document = session, document
        self._outdated = True
        self.setProperty("role", "card")
        self.setMinimumWidth(170)
        self.model = DocumentModel(session)
        # Unlike a list view, a table with fixed rows does no work for the rows out of sight.
        self.table = table = QTableView(showGrid=False)
        table.setTabKeyNavigation(False)
        table.setModel(self.model)
        table.setAccessibleName(tr("Documents"))
        table.setItemDelegate(_Row(self.model))
        table.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        table.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        table.horizontalHeader().hide()
        table.verticalHeader().hide()
        table.clicked.connect(self._open)
        table.activated.connect(self._open)
        self.import_button = QPushButton(tr("Import text…"))
        self.count = plain_label(role="muted")
        self._progress = QProgressBar(textVisible=False)
        self._progress.setFixedHeight(8)
        self._progress.setAccessibleName(tr("Sentences checked"))
        self._build()
        for signal in (
            session.project_opened,
            session.sentences_added,
            session.membership_changed,
            session.reshaped,
        ):
            signal.connect(self._reload)
        session.stepped.connect(lambda _: session.inspection.soon(self._show_progress))
        document.replaced.connect(self._point_at_open)
        theme().changed.connect(self._reload)

    def showEvent(self, event: QShowEvent) -> None:
        if self._outdated:
            self._reload()
        self._show_progress()

    def _build(self) -> None:
        footer = QVBoxLayout()
        footer.setContentsMargins(10, 6, 10, 8)
        footer.setSpacing(4)
        for widget in (self.import_button, self.count, self._progress):
            footer.addWidget(widget)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(1, 1, 1, 1)
        layout.setSpacing(0)
        layout.addWidget(card_header(plain_label(tr("Documents"), "heading")))
        layout.addWidget(self.table, 1)
        layout.addLayout(footer)

    def _reload(self) -> None:
        self._outdated = not self.isVisible()
        if not self._outdated:
            set_row_height(self.table, _ROW)
            self.model.reload()
            self._point_at_open()
            self._show_progress()

    def _point_at_open(self) -> None:
        document = self._document.document
        row = self.model.row_of(document.id) if document else None
        self.table.setCurrentIndex(QModelIndex() if row is None else self.model.index(row))

    def _show_progress(self) -> None:
        if self.isVisible():
            counts = self._session.project.counts()
            total = sum(counts.values())
            self.count.setText(tr("{0:,} of {1:,} checked", counts["checked"], total))
            self._progress.setRange(0, max(total, 1))
            self._progress.setValue(counts["checked"])
            self.import_button.setVisible(not total)
            self.table.viewport().update()

    def _open(self, index: QModelIndex) -> None:
        document = self._document.document
        if document is None or document.id != self.model.document(index.row()).id:
            self.model.open_row(index.row())
        self.chosen.emit()


class _Row(QStyledItemDelegate):
    def __init__(self, model: DocumentModel) -> None:
        super().__init__(model)
        self._model = model

    def paint(
        self, painter: QPainter, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex
    ) -> None:
        _, name, sentences, checked = self._model.document(index.row())
        box, colours, scale = QRectF(option.rect), theme().colours, theme().scale
        painter.save()
        easel, middle, x = Easel(painter, colours, box), box.center().y(), box.left() + 15 * scale
        if option.state & QStyle.StateFlag.State_Selected:
            easel.fill(box, colours.accent_soft)
        if checked == sentences:
            easel.icon("check", x, middle, 14 * scale, colours.good)
        else:
            radius = 5 * scale
            easel.dot(x, middle, radius, colours.surface, pen(colours.muted))
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(colours.accent)
            disc = QRectF(x - radius, middle - radius, 2 * radius, 2 * radius)
            painter.drawPie(disc, _FULL_TURN // 4, -_FULL_TURN * checked // sentences)
        count = label(f"{checked:,}/{sentences:,}", (TEXT_PIXELS - 2) * scale)
        right, left = box.right() - count.width - 8, x + 13 * scale
        easel.write(count, right, middle, colours.muted)
        # Documents of one folder differ at the end of their names.
        shown = document_name(name).replace("\\", "/").rsplit("/", 1)[-1]
        easel.write(elided(shown, TEXT_PIXELS * scale, max(right - left - 6, 10)), left, middle, colours.text)
        painter.restore()
