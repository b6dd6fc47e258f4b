"""The page that lists the sentences from which a part of a margin was learnt."""

from __future__ import annotations

from collections.abc import Sequence

from PySide6.QtWidgets import QVBoxLayout, QWidget

from lexgui.engine.explain.contest import Trace
from lexgui.engine.support.phrases import Phrase
from lexgui.views.shell.services import Shell
from lexgui.views.style.widgets import ElidedLabel
from lexgui.views.tables.cells import plain
from lexgui.views.tables.table import Column, Row, Table
from lexgui.views.translation import tr
from lexgui.workbench.corpus_wide.work import Work
from lexgui.workbench.why_not.teachers import Teacher, find_teachers

_FEW_UPDATES = 30


class TeachersPage(QWidget):
    """A click or Enter leads to a row's sentence."""

    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._session = shell.session
        self.teachers: list[Teacher] = []
        self._work = Work(shell.session, self)
        self._work.failed.connect(shell.messages.show_error)
        self.title = ElidedLabel(role="heading")
        columns = [Column(tr("Share"), right_aligned=True), Column(tr("Sentence"), True)]
        self.table = Table(tr("Taught by"), columns, self._row)
        self.table.opened.connect(lambda row: shell.commands.run(self._visit, row))
        self.table.clicked.connect(lambda index: shell.commands.run(self._visit, index.row()))
        shell.session.project_closing.connect(lambda: self._take([]))
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 6, 0, 0)
        column.addWidget(self.title)
        column.addWidget(self.table, 1)

    def begin(self, traces: Sequence[Trace]) -> None:
        """Look for the sentences whose updates hold these traces."""
        text = self._session.inspection.analysis.text
        self.title.setText(tr("The sentences that taught what counts in: {0}", text))
        self._take([])
        self.table.placeholder = tr("Reading what each sentence taught…")
        small = self._session.learner.count <= _FEW_UPDATES
        model = self._session.analyzer.model.origin
        self._work.start(Phrase("Taught by"), self._take, find_teachers, model, traces, small=small)

    def _take(self, teachers: list[Teacher]) -> None:
        self.teachers = teachers
        self.table.placeholder = tr(
            "No single sentence taught this: it comes from retraining on all the checked ones."
        )
        self.table.restart(len(teachers))

    def _row(self, row: int) -> Row:
        teacher = self.teachers[row]
        return plain(f"{teacher.fraction:.0%}", right_aligned=True), plain(teacher.text)

    def _visit(self, row: int) -> None:
        self._session.go_to(self.teachers[row].sentence_id)
