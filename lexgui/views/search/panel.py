"""The search page: a query, its concordance, and a correction for the ticked hits."""

from __future__ import annotations

from PySide6.QtCore import QModelIndex, Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCheckBox, QVBoxLayout, QWidget

from lexgui.corpus.editing.stretches import Stretch
from lexgui.corpus.search.bulk_correction import Correction
from lexgui.corpus.search.ordering import ORDERS
from lexgui.corpus.search.search import KINDS, Query
from lexgui.engine.annotation import Entity
from lexgui.engine.support.phrases import Phrase
from lexgui.views.search.correction_bar import CorrectionBar
from lexgui.views.shell.services import Shell
from lexgui.views.style.widgets import ElidedLabel
from lexgui.views.tables.cells import Cell, context_cells, plain, stretch_cell
from lexgui.views.tables.controls import Choice, QueryField, button, row_of, scope_choice
from lexgui.views.tables.table import Column, Row, Table
from lexgui.views.translation import say, tr
from lexgui.workbench.corpus_wide.concordance import Concordance

_TYPING_PAUSE = 150
_TICK, _PREVIEW = 0, 4


class SearchPanel(QWidget):
    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._shell = shell
        self.concordance = concordance = Concordance(shell.session, self)
        self.kind = Choice(tr("Search by"), {kind: say(title) for kind, title in KINDS.items()})
        self.field = QueryField(tr("Search for"))
        self.scope = scope_choice()
        self.within = QCheckBox(tr("This document"))
        self._passing = False
        self.all_ticked = QCheckBox(tr("Tick all"))
        self.summary = ElidedLabel(role="muted")
        self.stop = button(tr("Stop"))
        # Its coming and going must not move the table.
        policy = self.stop.sizePolicy()
        policy.setRetainSizeWhenHidden(True)
        self.stop.setSizePolicy(policy)
        self.order = Choice(tr("Order of the hits"), {order: say(title) for order, title in ORDERS.items()})
        columns = [
            Column(""),
            Column(tr("Before"), stretch=True, right_aligned=True),
            Column(tr("Match")),
            Column(tr("After"), stretch=True),
            Column(tr("Becomes")),
            Column(tr("Status")),
        ]
        self.table = Table(tr("Concordance"), columns, self._row)
        self.bar = CorrectionBar(concordance)
        self._pause = QTimer(self, singleShot=True, interval=_TYPING_PAUSE)

        layout = QVBoxLayout(self)
        layout.setContentsMargins(8, 8, 8, 8)
        layout.addLayout(
            row_of(self.kind, self.field, self.within, self.scope, self.order, stretching=self.field)
        )
        layout.addLayout(row_of(self.all_ticked, self.summary, self.stop, stretching=self.summary))
        layout.addWidget(self.table, 1)
        layout.addWidget(self.bar)
        self._connect()
        self._show_state()

    def _connect(self) -> None:
        concordance, table = self.concordance, self.table
        self.field.textEdited.connect(lambda: self._pause.start())
        self.field.returnPressed.connect(self._enter_results)
        for signal in (self._pause.timeout, self.kind.activated, self.scope.activated, self.within.clicked):
            signal.connect(self._search)
        self.order.activated.connect(lambda: concordance.sort(self.order.value))
        self.stop.clicked.connect(concordance.stop)
        self.all_ticked.clicked.connect(self._toggle_all)
        self.bar.applied.connect(self._applied)
        table.moved.connect(self._visit)
        table.opened.connect(self._edit)
        table.clicked.connect(self._clicked)
        table.keys[Qt.Key.Key_Space] = self._toggle_selected
        concordance.restarted.connect(lambda: table.restart(len(concordance.hits)))
        concordance.changed.connect(self._show_state)

    def begin(self) -> None:
        """Search for what is selected in the sentence, unless the last search has led there."""
        session, row, self._passing = self._shell.session, self.table.row, False
        at_hit = row >= 0 and self.concordance.hits[row].sentence_id == session.sentence.id
        if (selection := session.inspection.selection) and not at_hit:
            text = session.inspection.analysis.text[selection.start : selection.end]
            self.show_query(Query("text", text, self.scope.value, document=self._document()), None)
        self.field.setFocus()
        self.field.selectAll()

    def repeat(self, entity: Entity, in_document: bool) -> None:
        """Preview marking its other occurrences alike. Enter applies that and Escape does not; both close."""
        self.within.setChecked(in_document)
        self.show_query(
            Query("text", entity.text, document=self._document()), Correction("entity", entity.type)
        )
        self._passing = True
        self.bar.value.setFocus()

    def show_query(self, query: Query, correction: Correction | None) -> None:
        self._passing = False
        self.within.setChecked(query.document is not None)
        self.kind.choose(query.kind)
        self.scope.choose(query.statuses)
        self.field.setText(query.text)
        self.concordance.search(query)
        self.bar.show_correction(correction)
        if query.aspect:
            self.table.setFocus()

    def step(self, direction: int) -> None:
        """To the next or the previous hit, with the keys left on the sentence."""
        if count := len(self.concordance.hits):
            row = self.table.row
            self.table.go_to((row + direction) % count if row >= 0 else min(direction, 0) % count)
            self._shell.panels.focus_text()
        else:
            self.field.setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() != Qt.Key.Key_Escape:
            super().keyPressEvent(event)
        elif self.concordance.searching:
            self.concordance.stop()
        else:
            self._leave()

    def _applied(self) -> None:
        if self._passing:
            self._leave()
        else:
            self.table.setFocus()

    def _leave(self) -> None:
        if self._passing:
            self._shell.panels.hide("search")
        self._shell.panels.focus_text()

    def _document(self) -> int | None:
        session = self._shell.session
        document = session.project.document_of(session.sentence.id) if self.within.isChecked() else None
        return document.id if document else None

    def _search(self) -> None:
        self._pause.stop()
        self.concordance.search(
            Query(self.kind.value, self.field.text(), self.scope.value, document=self._document())
        )

    def _enter_results(self) -> None:
        self._search()
        if self.concordance.hits or self.concordance.searching:
            self.table.setFocus()

    def _visit(self, row: int) -> None:
        with self._shell.messages.guard():
            self.concordance.visit(row)

    def _edit(self, row: int) -> None:
        self._visit(row)
        self._shell.panels.focus_text()

    def _clicked(self, index: QModelIndex) -> None:
        if index.column() == _TICK:
            self.concordance.tick([index.row()], not self.concordance.is_ticked(index.row()))

    def _toggle_selected(self) -> None:
        rows = self.table.selected_rows()
        self.concordance.tick(rows, not all(map(self.concordance.is_ticked, rows)))

    def _toggle_all(self) -> None:
        count = len(self.concordance.hits)
        self.concordance.tick(range(count), self.concordance.ticked_count < count)

    def _row(self, row: int) -> Row:
        ticked, line = self.concordance.is_ticked(row), self.concordance.line(row)
        if line is None:
            return [ticked, Cell(), plain(tr("no longer there"), "note"), Cell(), Cell(), Cell()]
        before, after = context_cells(line.stretch)
        statuses = {"edited": tr("edited"), "checked": tr("checked"), "flagged": tr("flagged")}
        status = plain(statuses.get(line.sentence.annotation.status, ""), "note")
        preview = _preview_cell(line.preview)
        return [ticked, before, stretch_cell(line.stretch), after, preview, status]

    def _show_state(self) -> None:
        concordance = self.concordance
        count, ticked = len(concordance.hits), concordance.ticked_count
        self.all_ticked.setChecked(0 < ticked == count)
        self.all_ticked.setEnabled(count > 0)
        self.stop.setVisible(concordance.searching)
        self.summary.setText(self._summary())
        self.field.setPlaceholderText(_syntax(self.kind.value))
        self.table.placeholder = self._placeholder()
        self.table.setColumnHidden(_PREVIEW, concordance.correction is None)
        self.table.refresh(count)

    def _summary(self) -> str:
        concordance = self.concordance
        counts = len(concordance.hits), concordance.sentence_count
        if concordance.searching:
            return tr("Searching… Hits so far: {0:,}", counts[0])
        if not counts[0]:
            return ""
        if concordance.problem:
            return say(concordance.problem)
        if concordance.complete:
            return tr("Hits: {0:,}. Sentences: {1:,}. Space ticks; Enter goes to the sentence", *counts)
        if concordance.cut_short:
            return tr("These are the first {0:,} hits. Narrow the search to reach the rest", counts[0])
        return tr("Stopped. Hits so far: {0:,}", counts[0])

    def _placeholder(self) -> str:
        concordance = self.concordance
        if concordance.problem:
            return say(concordance.problem)
        if not concordance.query.text:
            return tr("Search the whole project, then correct the ticked hits in one step.")
        if not concordance.complete:
            return "" if concordance.searching else tr("Stopped before anything was found.")
        return tr("Nothing found.")


def _preview_cell(preview: Stretch | Phrase | None) -> Cell:
    if isinstance(preview, Stretch):
        return stretch_cell(preview, marked=True)
    return plain(say(preview), "note") if preview else Cell()


def _syntax(kind: str) -> str:
    return {
        "text": tr("Any characters, as in 北京"),
        "word": tr("Words in a row: 工作, 工作/vn, or 在 * 上"),
        "tag": tr("Tags in a row: nr nr, or p * f"),
        "entity": tr("A name, a type or both: 北京, LOC, or 北京/LOC"),
        "regex": tr("An expression on the text, as in 第.届"),
    }[kind]
