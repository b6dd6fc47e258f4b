"""The team page: agreement between annotators, and taking a reading where they differ."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtWidgets import QCheckBox, QVBoxLayout, QWidget

from lexgui.corpus.editing.stretches import ASPECTS
from lexgui.corpus.team.agreement import FEWEST_SENTENCES, FEWEST_SPANS
from lexgui.corpus.team.comparison import MINE
from lexgui.corpus.team.disagreements import Disagreement
from lexgui.engine.annotation import Entity, Word
from lexgui.engine.support.phrases import Phrase
from lexgui.views.dialogs.files import choose_files
from lexgui.views.shell.services import Shell
from lexgui.views.style.widgets import ElidedLabel, plain_label
from lexgui.views.tables.cells import Cell, Piece, context_cells, plain, word_pieces
from lexgui.views.tables.controls import aspect_choice, button, row_of
from lexgui.views.tables.table import Column, Row, Table
from lexgui.views.team.details import DetailsDialog
from lexgui.views.team.figures import Figures
from lexgui.views.translation import say, tr
from lexgui.workbench.corpus_wide.adjudication import Adjudication

_FIRST_READING = 2
_MOST_FITTING = 3


class TeamPanel(QWidget):
    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._shell = shell
        self.adjudication = Adjudication(shell.session, self)
        self.open = button(tr("Open theirs…"))
        self.source = ElidedLabel(role="muted")
        self.checked_only = QCheckBox(tr("Figures for checked sentences only"))
        self.again = button(tr("Compare again"))
        self.figures = Figures()
        self.warning = plain_label(role="warning")
        self.warning.setWordWrap(True)
        self.details = button(tr("By pair and type…"))
        self.aspect = aspect_choice()
        self.summary = ElidedLabel(role="muted")
        # The annotators who have a column.
        self._readers: list[int] = []
        self.table = self._make_table()
        self.take_left, self.take_right = button(""), button("")
        self.progress = ElidedLabel(role="muted")
        self.check_settled = QCheckBox(tr("Check settled sentences"))
        self.check_settled.setToolTip(
            tr("Only those that one of the annotators has checked, and none has flagged")
        )
        self.check_settled.setChecked(True)
        self.merge = button(tr("Merge"), "primary")

        self._layout = layout = QVBoxLayout(self)
        layout.setContentsMargins(8, 8, 8, 8)
        layout.addLayout(
            row_of(self.open, self.source, self.checked_only, self.again, stretching=self.source)
        )
        layout.addWidget(self.figures)
        layout.addWidget(self.warning)
        layout.addLayout(row_of(self.summary, self.details, self.aspect, stretching=self.summary))
        layout.addWidget(self.table, 1)
        actions = self.take_left, self.take_right, self.progress, self.check_settled, self.merge
        layout.addLayout(row_of(*actions, stretching=self.progress))
        self._connect()
        self._restart()
        self._show_state()

    def begin(self) -> None:
        """Go on with the last comparison, or else ask for files."""
        self.table.setFocus()
        if self.adjudication.comparison is None and not self.adjudication.work.busy:
            last = self.adjudication.other_files
            if last and all(path.exists() for path in last):
                self.compare(last)
            else:
                self._ask_for_files()

    def compare(self, paths: Sequence[Path]) -> None:
        self.table.setFocus()
        with self._shell.messages.guard():
            self.adjudication.compare(paths, self.checked_only.isChecked())

    def _connect(self) -> None:
        adjudication = self.adjudication
        self.open.clicked.connect(self._ask_for_files)
        for signal in (self.again.clicked, self.checked_only.clicked):
            signal.connect(self._compare_again)
        self.details.clicked.connect(self._show_details)
        self.aspect.activated.connect(lambda: adjudication.narrow(self.aspect.value))
        self.take_left.clicked.connect(lambda: self._take_outermost(0))
        self.take_right.clicked.connect(lambda: self._take_outermost(-1))
        self.merge.clicked.connect(lambda: adjudication.merge(self.check_settled.isChecked()))
        adjudication.restarted.connect(self._restart)
        adjudication.changed.connect(self._show_state)
        adjudication.merged.connect(self._report_merge)
        adjudication.work.failed.connect(self._shell.messages.show_error)

    def _make_table(self) -> Table:
        columns = [
            Column(tr("Kind")),
            Column(tr("Before"), stretch=True, right_aligned=True),
            *(Column(f"{key}  {self._name(reader)}") for key, reader in enumerate(self._readers, 1)),
            Column(tr("After"), stretch=True),
            Column(tr("Taken")),
        ]
        table = Table(tr("Disagreements"), columns, self._row)
        if len(self._readers) > _MOST_FITTING:
            table.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAsNeeded)
        key = Qt.Key
        for keys, action in (
            ((key.Key_Left, key.Key_M), partial(self._take_outermost, 0)),
            ((key.Key_Right, key.Key_T), partial(self._take_outermost, -1)),
            ((key.Key_Backspace, key.Key_Delete), partial(self._take, None)),
            ((key.Key_Escape,), self._shell.panels.focus_text),
        ):
            table.keys |= dict.fromkeys(keys, action)
        table.keys |= {
            key.Key_1 + index: partial(self._take, own) for index, own in enumerate(self._readers[:9])
        }
        table.moved.connect(self._visit)
        table.opened.connect(self._edit)
        table.clicked.connect(self._clicked)
        return table

    def _name(self, annotator: int) -> str:
        comparison = self.adjudication.comparison
        return comparison.names[annotator] if comparison and annotator != MINE else tr("Mine")

    def _ask_for_files(self) -> None:
        title = tr("Open other people's projects or exports")
        choose_files(self._shell, title, tr("Projects and corpora (*)"), self.compare)

    def _compare_again(self) -> None:
        if last := self.adjudication.other_files:
            self.compare(last)

    def _show_details(self) -> None:
        if comparison := self.adjudication.comparison:
            DetailsDialog(
                self, comparison.agreement, list(map(self._name, range(len(comparison.names))))
            ).open()

    def _report_merge(self, phrases: list[Phrase]) -> None:
        self._shell.messages.notify("  ·  ".join(map(say, phrases)))

    def _take_outermost(self, place: int) -> None:
        if self.table.row >= 0:
            self._take(self.adjudication.rows[self.table.row].readings[place][0])

    def _take(self, annotator: int | None) -> None:
        if rows := self.table.selected_rows():
            with self._shell.messages.guard():
                self.adjudication.choose(rows, annotator)
                following = self.adjudication.next_open(rows[-1])
                if (
                    following is not None
                    and annotator is not None
                    and self.adjudication.taken(rows[-1]) == annotator
                ):
                    self.table.go_to(following)

    def _clicked(self, index: QModelIndex) -> None:
        if 0 <= index.column() - _FIRST_READING < len(self._readers):
            with self._shell.messages.guard():
                self.adjudication.choose([index.row()], self._readers[index.column() - _FIRST_READING])

    def _visit(self, row: int) -> None:
        with self._shell.messages.guard():
            self.adjudication.visit(row)

    def _edit(self, row: int) -> None:
        self._visit(row)
        self._shell.panels.focus_text()

    def _row(self, row: int) -> Row:
        found, annotator = self.adjudication.rows[row], self.adjudication.taken(row)
        taken = "" if annotator is None else self._name(annotator)
        chosen = None if annotator is None else found.reading(annotator)
        if self.adjudication.is_overtaken(row):
            chosen, taken = None, tr("own edit")
        before, after = context_cells(self.adjudication.context(row))
        readings = [
            Cell() if reading is None else Cell(_pieces(found, reading), marked=reading == chosen)
            for reading in map(found.reading, self._readers)
        ]
        return [plain(say(ASPECTS[found.aspect]), "note"), before, *readings, after, plain(taken)]

    def _restart(self) -> None:
        comparison, old = self.adjudication.comparison, self.table
        found = comparison.disagreements if comparison else []
        self._readers = sorted({reader for place in found for reader, _ in place.readings})
        self.table, had_focus = self._make_table(), old.hasFocus()
        old.restart(0)
        self._layout.replaceWidget(old, self.table)
        self.setTabOrder(self.aspect, self.table)
        self.table.show()
        self.table.restart(len(self.adjudication.rows))
        if had_focus:
            self.table.setFocus()
        old.hide()
        old.deleteLater()
        is_pair = len(self._readers) <= 2 and MINE in self._readers[:1]
        self.take_left.setText(tr("← Take mine") if is_pair else tr("← Take the left"))
        self.take_right.setText(tr("Take theirs →") if is_pair else tr("Take the right →"))
        is_measured = bool(comparison and comparison.agreement.sentences)
        for widget in (self.summary, self.aspect):
            widget.setVisible(comparison is not None)
        self.figures.setVisible(is_measured)
        self.details.setVisible(is_measured)
        self.warning.setText(" ".join(self._warnings()))
        self.warning.setVisible(bool(self.warning.text()))
        if comparison:
            self.figures.show_agreement(comparison.agreement)
            counts = comparison.agreement.sentences, len(comparison.unread), comparison.only_mine
            self.summary.setText(
                tr("Sentences compared: {0:,}. To take from them: {1:,}. Only mine: {2:,}", *counts)
            )
            self.table.go_to(self.adjudication.next_open(-1) or 0)

    def _warnings(self) -> list[str]:
        comparison, warnings = self.adjudication.comparison, []
        if comparison and comparison.agreement.sentences and comparison.agreement.is_too_small:
            text = tr(
                "Too small a sample to report: that takes {0} sentences and {1} entities.",
                FEWEST_SENTENCES,
                FEWEST_SPANS,
            )
            warnings.append(text)
        if comparison and comparison.only_theirs:
            warnings.append(
                tr(
                    "Sentences of theirs that match none here, and cannot be merged: {0:,}.",
                    comparison.only_theirs,
                )
            )
        return warnings

    def _show_state(self) -> None:
        adjudication = self.adjudication
        comparison, others = adjudication.comparison, adjudication.other_files
        total = len(comparison.disagreements) if comparison else 0
        self.source.setText(", ".join(path.name for path in others))
        self.progress.setText(tr("{0:,} of {1:,} decided", adjudication.chosen_count, total) if total else "")
        self.again.setEnabled(bool(others))
        self.merge.setEnabled(adjudication.can_merge)
        for side_button in (self.take_left, self.take_right):
            side_button.setEnabled(bool(adjudication.rows))
        self.table.placeholder = self._placeholder()
        self.table.refresh(len(adjudication.rows))

    def _placeholder(self) -> str:
        comparison = self.adjudication.comparison
        if self.adjudication.work.busy:
            return tr("Comparing…")
        if comparison is None:
            return tr("Open the projects that you handed out, or other people's exports of the same text.")
        if comparison.theirs:
            return tr("No disagreements. Merge takes their work, flags and notes into this project.")
        if not comparison.agreement.sentences:
            return tr("They have not worked on any sentence of this project.")
        return tr("No disagreements.")


def _pieces(found: Disagreement, items: tuple[Word | Entity, ...]) -> list[Piece]:
    if not items:
        return [Piece(found.text[found.start : found.end], "aside"), Piece(tr("no entity"), "note")]
    pieces = word_pieces([item for item in items if isinstance(item, Word)], found.start, found.end)
    for item in items:
        if isinstance(item, Entity):
            pieces += [Piece(item.text, "key", 8), Piece(item.type, "type", 4)]
    return pieces
