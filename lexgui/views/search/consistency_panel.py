"""The consistency page: strings that are read in several ways, each leading to its concordance."""

from __future__ import annotations

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from lexgui.corpus.editing.stretches import ASPECTS, NO_ENTITY
from lexgui.corpus.search.consistency import Variation
from lexgui.engine.explain.glossary import ENTITY_NAMES, TAGS
from lexgui.views.shell.services import Shell
from lexgui.views.style.widgets import ElidedLabel
from lexgui.views.tables.cells import Cell, Piece, plain
from lexgui.views.tables.controls import QueryField, aspect_choice, button, row_of, scope_choice
from lexgui.views.tables.table import Column, Row, Table
from lexgui.views.translation import say, tr
from lexgui.workbench.corpus_wide.consistency import Consistency


class ConsistencyPanel(QWidget):
    """``chosen`` gives a query, and the correction that suggests itself, if any."""

    chosen = Signal(object, object)

    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self.report = report = Consistency(shell.session, self)
        self.aspect = aspect_choice()
        self.field = QueryField(tr("Filter the strings"))
        self.field.setPlaceholderText(tr("Filter the strings"))
        self.scope = scope_choice()
        self.again = button(tr("Check again"))
        self.summary = ElidedLabel(role="muted")
        count = Column(tr("Count"), right_aligned=True)
        columns = [Column(tr("String")), Column(tr("Varies in")), count, Column(tr("Readings"), stretch=True)]
        self.table = Table(tr("Strings that vary"), columns, self._variation_row)
        columns = [Column(tr("Reading"), stretch=True), count, Column(tr("Share"), right_aligned=True)]
        self.readings = Table(tr("Readings of the string"), columns, self._reading_row)

        tables = QHBoxLayout()
        tables.addWidget(self.table, 2)
        tables.addWidget(self.readings, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(8, 8, 8, 8)
        layout.addLayout(row_of(self.aspect, self.field, self.scope, self.again, stretching=self.field))
        layout.addWidget(self.summary)
        layout.addLayout(tables, 1)

        self.field.returnPressed.connect(self.table.setFocus)
        for signal in (self.aspect.activated, self.field.textChanged):
            signal.connect(lambda: report.narrow(self.aspect.value, self.field.text().strip()))
        for signal in (self.scope.activated, self.again.clicked):
            signal.connect(self._run)
        self.table.moved.connect(lambda row: self.readings.restart(len(report.rows[row].readings)))
        self.table.opened.connect(self._open_all)
        self.readings.opened.connect(self._open_reading)
        self.table.keys[Qt.Key.Key_Right] = self.readings.setFocus
        self.readings.keys[Qt.Key.Key_Left] = self.table.setFocus
        for table in (self.table, self.readings):
            table.keys[Qt.Key.Key_Escape] = shell.panels.focus_text
            table.setSelectionMode(Table.SelectionMode.SingleSelection)
        report.restarted.connect(self._restart)
        report.changed.connect(self._show_state)
        report.work.failed.connect(shell.messages.show_error)

    def begin(self) -> None:
        """A report that is there stays, so that one can work down it."""
        if self.report.variations is None and not self.report.work.busy:
            self._run()
        self.table.setFocus()

    def _run(self) -> None:
        self.report.run(self.scope.value)

    def _restart(self) -> None:
        self.readings.restart(0)
        self.table.restart(len(self.report.rows))
        self.table.go_to(0)

    def _open_all(self, row: int) -> None:
        self.chosen.emit(self.report.rows[row].query(self.report.statuses), None)

    def _open_reading(self, row: int) -> None:
        variation = self.report.rows[self.table.row]
        query = variation.query(self.report.statuses, variation.readings[row][0])
        self.chosen.emit(query, variation.towards_commonest() if row else None)

    def _variation_row(self, row: int) -> Row:
        variation = self.report.rows[row]
        readings = []
        for reading, count in variation.readings:
            first, *rest = _reading_pieces(variation, reading)
            readings += [first._replace(gap=16), *rest, Piece(f"{count:,}", "note", 4)]
        total = plain(f"{variation.total:,}", right_aligned=True)
        return [
            plain(variation.text, "key"),
            plain(say(ASPECTS[variation.aspect]), "note"),
            total,
            Cell(readings),
        ]

    def _reading_row(self, row: int) -> Row:
        variation = self.report.rows[self.table.row]
        reading, count = variation.readings[row]
        meaning = {"tag": TAGS, "entity": ENTITY_NAMES, "cut": {}}[variation.aspect].get(reading)
        return [
            Cell([*_reading_pieces(variation, reading), Piece(say(meaning) if meaning else "", "note", 8)]),
            plain(f"{count:,}", right_aligned=True),
            plain(f"{count / variation.total:.1%}", "note", right_aligned=True),
        ]

    def _show_state(self) -> None:
        report = self.report
        self.again.setEnabled(not report.work.busy)
        if report.variations is None:
            self.summary.setText("")
            self.table.placeholder = tr("Comparing readings…") if report.work.busy else tr("No report yet.")
        else:
            count = len(report.rows)
            self.summary.setText(
                tr("Strings that vary: {0:,}. Sentences have changed since this report", count)
                if report.outdated
                else tr("Strings that vary: {0:,}. Enter shows the concordance; → picks one reading", count)
            )
            self.table.placeholder = tr("No string here is cut, tagged or marked in more than one way.")
        self.table.viewport().update()


def _reading_pieces(variation: Variation, reading: str) -> list[Piece]:
    if variation.aspect == "cut":
        first, *rest = reading.split(" ")
        return [
            Piece(first),
            *(piece for word in rest for piece in (Piece("|", "note", 3), Piece(word, gap=3))),
        ]
    if variation.aspect == "tag":
        return [Piece(reading, "plain")]
    return [Piece(tr("no entity"), "plain") if reading == NO_ENTITY else Piece(reading, "type")]
