"""The sentences behind a figure: each stretch as gold has it, and as the two models read it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import get_args

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QVBoxLayout, QWidget

from lexgui.corpus.adapting.assessment import Change, Marks, Topic
from lexgui.corpus.adapting.outcomes import Layer, Outcome
from lexgui.corpus.editing.stretches import in_context
from lexgui.engine.annotation import Annotation, outermost
from lexgui.views.adapting.chart import topic_title
from lexgui.views.shell.services import Shell
from lexgui.views.style.widgets import ElidedLabel
from lexgui.views.tables.cells import Cell, Piece, word_pieces
from lexgui.views.tables.controls import Choice, row_of
from lexgui.views.tables.table import Column, Row, Table
from lexgui.views.translation import tr
from lexgui.workbench.adapting.trials import Trials

_CHANGES: tuple[Change, ...] = get_args(Change)


class Cases(QWidget):
    """Moving to a row shows its sentence, and Enter goes to the strip."""

    def __init__(self, shell: Shell, trials: Trials) -> None:
        super().__init__()
        self._shell, self._trials = shell, trials
        self.rows: Sequence[Outcome] = ()
        self._topic = Topic("words")
        self._marks: Sequence[Marks] = ()
        self.title = ElidedLabel(role="heading")
        self.change = Choice(tr("Which cases"), dict.fromkeys(_CHANGES, ""))
        self.change.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToContents)
        columns = [Column(title, stretch=True) for title in (tr("Gold"), "A", "B")]
        self.table = Table(tr("Cases"), columns, self._row)
        self.table.keys[Qt.Key.Key_Escape] = shell.panels.focus_text
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        heading = row_of(self.title, self.change, stretching=self.title)
        heading.addStrut(self.change.sizeHint().height())
        layout.addLayout(heading)
        layout.addWidget(self.table, 1)
        self.change.activated.connect(lambda: self.show_changes(self._topic))
        self.table.moved.connect(self._visit)
        self.table.opened.connect(self._edit)

    def show_changes(self, topic: Topic) -> None:
        assessment = self._trials.assessment
        assert assessment
        found = [assessment.changes(topic, change) for change in _CHANGES]
        fixed, broken, before, after = map(len, found)
        titles = (
            tr("Fixed by B ({0:,})", fixed),
            tr("Broken by B ({0:,})", broken),
            tr("Errors of A ({0:,})", before),
            tr("Errors of B ({0:,})", after),
        )
        for index, title in enumerate(titles):
            self.change.setItemText(index, title)
        self._fill(topic_title(topic), topic, found[self.change.currentIndex()], assessment.marks)
        self.change.show()

    def show_rows(self, title: str, topic: Topic, rows: Sequence[Outcome], marks: Sequence[Marks]) -> None:
        """``marks`` are those of the columns A and B."""
        self._fill(title, topic, rows, marks)
        self.change.hide()

    def clear(self) -> None:
        self.show_rows("", self._topic, (), ())

    def _fill(self, title: str, topic: Topic, rows: Sequence[Outcome], marks: Sequence[Marks]) -> None:
        self.rows, self._topic, self._marks = rows, topic, marks
        self.title.setText(title)
        self.table.placeholder = tr("No such case.") if title else tr("Choose a figure to see its sentences.")
        self.table.restart(len(rows))

    def _row(self, row: int) -> Row:
        assert self._trials.assessment
        outcome = self.rows[row]
        shelves = [self._trials.assessment.gold, *(marks.readings for marks in self._marks)]
        gold, *models = (_pieces(shelf[outcome.sentence], outcome, self._topic.layer) for shelf in shelves)
        return [Cell(gold), *(Cell(own, marked=own == gold) for own in models)]

    def _visit(self, row: int) -> None:
        with self._shell.messages.guard():
            self._trials.visit(self.rows[row])

    def _edit(self, row: int) -> None:
        self._visit(row)
        self._shell.panels.focus_text()


def _pieces(annotation: Annotation, outcome: Outcome, layer: Layer) -> list[Piece]:
    start, end = outcome.start, outcome.end
    stretch = in_context(annotation, start, end)
    if layer != "entities":
        words = [word if layer == "pos" else word._replace(pos="") for word in stretch.words]
        return word_pieces(words, start, end)
    names = outermost(name for name in stretch.entities if name.type not in ("TIME", "NUM"))
    pieces = [piece for name in names for piece in (Piece(name.type, "type", 8), Piece(name.text, "key", 3))]
    return pieces or [Piece(tr("no entity"), "note")]
