"""The team page: agreement with another person's annotation, and taking a side where the two differ."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtWidgets import QCheckBox, QVBoxLayout, QWidget

from lexgui.corpus.editing.stretches import ASPECTS
from lexgui.corpus.team.adjudication import Disagreement, Side
from lexgui.engine.annotation import Entity, Word
from lexgui.views.dialogs.files import choose_file
from lexgui.views.shell.services import Shell
from lexgui.views.style.widgets import ElidedLabel
from lexgui.views.tables.cells import Cell, Piece, context_cells, plain, word_pieces
from lexgui.views.tables.controls import aspect_choice, button, row_of
from lexgui.views.tables.table import Column, Row, Table
from lexgui.views.team.figures import Figures
from lexgui.views.translation import say, tr
from lexgui.workbench.corpus_wide.adjudication import Adjudication

_SIDE_OF_COLUMN: dict[int, Side] = {2: "mine", 3: "theirs"}
_SIDE_OF_KEY: dict[int, Side | None] = {
    Qt.Key.Key_Left: "mine",
    Qt.Key.Key_M: "mine",
    Qt.Key.Key_Right: "theirs",
    Qt.Key.Key_T: "theirs",
    Qt.Key.Key_Backspace: None,
    Qt.Key.Key_Delete: None,
}


class TeamPanel(QWidget):
    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._shell = shell
        self.adjudication = Adjudication(shell.session, self)
        self.open = button(tr("Open theirs…"))
        self.source = ElidedLabel(role="muted")
        self.checked_only = QCheckBox(tr("Checked sentences only"))
        self.again = button(tr("Compare again"))
        self.figures = Figures()
        self.aspect = aspect_choice()
        self.summary = ElidedLabel(role="muted")
        columns = [
            Column(tr("Kind")),
            Column(tr("Before"), stretch=True, right_aligned=True),
            Column(tr("Mine")),
            Column(tr("Theirs")),
            Column(tr("After"), stretch=True),
            Column(tr("Taken")),
        ]
        self.table = Table(tr("Disagreements"), columns, self._row)
        self.take_mine = button(tr("← Take mine"))
        self.take_theirs = button(tr("Take theirs →"))
        self.progress = ElidedLabel(role="muted")
        self.check_settled = QCheckBox(tr("Check settled sentences"))
        self.check_settled.setChecked(True)
        self.merge = button(tr("Merge"), "primary")

        layout = QVBoxLayout(self)
        layout.setContentsMargins(8, 8, 8, 8)
        layout.addLayout(
            row_of(self.open, self.source, self.checked_only, self.again, stretching=self.source)
        )
        layout.addWidget(self.figures)
        layout.addLayout(row_of(self.summary, self.aspect, stretching=self.summary))
        layout.addWidget(self.table, 1)
        actions = self.take_mine, self.take_theirs, self.progress, self.check_settled, self.merge
        layout.addLayout(row_of(*actions, stretching=self.progress))
        self._connect()
        self._restart()
        self._show_state()

    def _connect(self) -> None:
        adjudication, table = self.adjudication, self.table
        self.open.clicked.connect(self._ask_for_file)
        for signal in (self.again.clicked, self.checked_only.clicked):
            signal.connect(self._compare_again)
        self.aspect.activated.connect(lambda: adjudication.narrow(self.aspect.value))
        self.take_mine.clicked.connect(lambda: self._take("mine"))
        self.take_theirs.clicked.connect(lambda: self._take("theirs"))
        self.merge.clicked.connect(lambda: adjudication.merge(self.check_settled.isChecked()))
        table.keys |= {key: partial(self._take, side) for key, side in _SIDE_OF_KEY.items()}
        table.keys[Qt.Key.Key_Escape] = self._shell.panels.focus_text
        table.moved.connect(self._visit)
        table.opened.connect(self._edit)
        table.clicked.connect(self._clicked)
        adjudication.restarted.connect(self._restart)
        adjudication.changed.connect(self._show_state)
        adjudication.work.failed.connect(self._shell.messages.show_error)

    def begin(self) -> None:
        """Go on with the last comparison, or else ask for a file."""
        self.table.setFocus()
        if self.adjudication.comparison is None and not self.adjudication.work.busy:
            last = self.adjudication.other_file
            if last and last.exists():
                self.compare(last)
            else:
                self._ask_for_file()

    def compare(self, path: Path) -> None:
        self.table.setFocus()
        with self._shell.messages.guard():
            self.adjudication.compare(path, self.checked_only.isChecked())

    def _ask_for_file(self) -> None:
        title = tr("Open another person's project or export")
        choose_file(self._shell, title, tr("Projects and corpora (*)"), self.compare)

    def _compare_again(self) -> None:
        if last := self.adjudication.other_file:
            self.compare(last)

    def _take(self, side: Side | None) -> None:
        if rows := self.table.selected_rows():
            with self._shell.messages.guard():
                self.adjudication.choose(rows, side)
                following = self.adjudication.next_open(rows[-1])
                if side and following is not None:
                    self.table.go_to(following)

    def _clicked(self, index: QModelIndex) -> None:
        if side := _SIDE_OF_COLUMN.get(index.column()):
            with self._shell.messages.guard():
                self.adjudication.choose([index.row()], side)

    def _visit(self, row: int) -> None:
        with self._shell.messages.guard():
            self.adjudication.visit(row)

    def _edit(self, row: int) -> None:
        self._visit(row)
        self._shell.panels.focus_text()

    def _row(self, row: int) -> Row:
        found, side = self.adjudication.rows[row], self.adjudication.side(row)
        taken = {"mine": tr("mine"), "theirs": tr("theirs"), None: ""}[side]
        if self.adjudication.is_overtaken(row):
            side, taken = None, tr("own edit")
        before, after = context_cells(self.adjudication.context(row))
        mine = Cell(_pieces(found, found.mine), marked=side == "mine")
        theirs = Cell(_pieces(found, found.theirs), marked=side == "theirs")
        return [plain(say(ASPECTS[found.aspect]), "note"), before, mine, theirs, after, plain(taken)]

    def _restart(self) -> None:
        comparison = self.adjudication.comparison
        self.table.restart(len(self.adjudication.rows))
        for widget in (self.figures, self.summary, self.aspect):
            widget.setVisible(comparison is not None)
        if comparison:
            self.figures.show_agreement(comparison.agreement)
            counts = comparison.agreement.sentences, comparison.only_mine, comparison.only_theirs
            self.summary.setText(
                tr("Sentences compared: {0:,}. Only mine: {1:,}. Only theirs: {2:,}", *counts)
            )
            self.table.go_to(self.adjudication.next_open(-1) or 0)

    def _show_state(self) -> None:
        adjudication = self.adjudication
        comparison, other = adjudication.comparison, adjudication.other_file
        total = len(comparison.disagreements) if comparison else 0
        self.source.setText(other.name if other else "")
        self.progress.setText(tr("{0:,} of {1:,} decided", adjudication.chosen_count, total) if total else "")
        self.again.setEnabled(other is not None)
        self.merge.setEnabled(adjudication.chosen_count > 0 and not adjudication.work.busy)
        for side_button in (self.take_mine, self.take_theirs):
            side_button.setEnabled(bool(adjudication.rows))
        self.table.placeholder = self._placeholder()
        self.table.refresh(len(adjudication.rows))

    def _placeholder(self) -> str:
        comparison = self.adjudication.comparison
        if self.adjudication.work.busy:
            return tr("Comparing…")
        if comparison is None:
            return tr(
                "Open another person's project, or their export of the same text, to see where you differ."
            )
        if not comparison.agreement.sentences:
            return tr("No annotated sentence has the same text on both sides.")
        return tr("No disagreements.")


def _pieces(found: Disagreement, items: tuple[Word | Entity, ...]) -> list[Piece]:
    if not items:
        return [Piece(found.text[found.start : found.end], "aside"), Piece(tr("no entity"), "note")]
    pieces = word_pieces([item for item in items if isinstance(item, Word)], found.start, found.end)
    for item in items:
        if isinstance(item, Entity):
            pieces += [Piece(item.text, "key", 8), Piece(item.type, "type", 4)]
    return pieces
