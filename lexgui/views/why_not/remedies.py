"""The remedies for an answer, each with what it does for the sentence."""

from __future__ import annotations

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QVBoxLayout, QWidget

from lexgui.engine.explain.remedies import Remedy
from lexgui.engine.support.phrases import Phrase
from lexgui.views.model.choosing import waiting
from lexgui.views.shell.services import Shell
from lexgui.views.style.widgets import ElidedLabel, plain_label
from lexgui.views.tables.cells import plain
from lexgui.views.tables.controls import button, row_of
from lexgui.views.tables.table import Column, Row, Table
from lexgui.views.translation import say, tr
from lexgui.workbench.corpus_wide.work import Work
from lexgui.workbench.why_not.applying import apply_remedy
from lexgui.workbench.why_not.asking import Answer
from lexgui.workbench.why_not.question import Outcome, is_quick, try_remedies

_OUTCOMES: dict[Outcome, Phrase] = {
    "mends": Phrase("Yes"),
    "helps": Phrase("Partly"),
    "fails": Phrase("No"),
}
# Someone who is stepping through sentences or correcting does not wait for the trials.
_PAUSE_MILLISECONDS = 250
_MOST_TRIED_HERE = 8


def apply_and_tell(shell: Shell, answer: Answer, remedy: Remedy) -> None:
    with waiting():
        apply_remedy(shell.session, answer, remedy)
    shell.messages.notify(
        tr("The sentence is checked and learnt. Undo takes both back")
        if remedy.kind == "learn"
        else tr("Done: {0}. The Model menu has the entry, should you want to remove it", remedy.label)
    )


class RemediesView(QWidget):
    """``outcomes`` grows as the remedies are tried."""

    preview_requested = Signal(object, object)

    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._shell = shell
        self.answer: Answer | None = None
        self.outcomes: list[Outcome] = []
        self._work = Work(shell.session, self)
        self._work.failed.connect(shell.messages.show_error)
        self._pause = QTimer(self, singleShot=True)
        self._pause.timeout.connect(self._try)
        self.table = Table(tr("Remedies"), [Column(tr("Remedy"), True), Column(tr("Mends it"))], self._row)
        self.table.setSelectionMode(Table.SelectionMode.SingleSelection)
        self.table.placeholder = tr("No remedy applies. A correction still holds for this sentence.")
        self.note = plain_label(role="muted")
        self.note.setWordWrap(True)
        self.preview_button, self.apply_button = button(tr("What else would change?")), button(tr("Apply"))
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.table, 1)
        column.addWidget(self.note)
        gap = ElidedLabel()
        column.addLayout(row_of(gap, self.preview_button, self.apply_button, stretching=gap))
        self.table.opened.connect(self._preview)
        self.preview_button.clicked.connect(self._preview)
        self.apply_button.clicked.connect(lambda: shell.commands.run(self._apply))

    def show_answer(self, answer: Answer | None) -> None:
        self._work.cancel()
        self._pause.stop()
        self.answer, self.outcomes = answer, []
        count = len(answer.remedies) if answer else 0
        self.table.restart(count)
        self.table.go_to(0)
        self.note.setText(say(answer.no_lesson) if answer and answer.no_lesson else "")
        self.note.setVisible(bool(self.note.text()))
        self.preview_button.setEnabled(count > 0)
        self.apply_button.setEnabled(count > 0)
        if count:
            self._pause.start(_PAUSE_MILLISECONDS)

    def _row(self, row: int) -> Row:
        assert self.answer
        outcome = say(_OUTCOMES[self.outcomes[row]]) if row < len(self.outcomes) else "…"
        return plain(say(self.answer.remedies[row].label)), plain(outcome)

    def _try(self) -> None:
        """A few are tried here, one at a time so that keys get their turn; more go to a job."""
        session, answer = self._shell.session, self.answer
        if answer and session.is_open and self.isVisible():
            left = answer.remedies[len(self.outcomes) :]
            small = len(left) <= _MOST_TRIED_HERE and is_quick(session.analyzer, len(answer.question.text))
            order = (session.analyzer, answer.question, left[:1] if small else left)
            self._work.start(Phrase("Trying the remedies"), self._take, try_remedies, *order, small=small)

    def _take(self, outcomes: list[Outcome]) -> None:
        assert self.answer
        self.outcomes += outcomes
        self.table.refresh(len(self.answer.remedies))
        if len(self.outcomes) < len(self.answer.remedies):
            self._pause.start(0)

    def _preview(self) -> None:
        if self.answer and self.table.row >= 0:
            self.preview_requested.emit(self.answer, self.answer.remedies[self.table.row])

    def _apply(self) -> None:
        if self.answer and self.table.row >= 0:
            apply_and_tell(self._shell, self.answer, self.answer.remedies[self.table.row])
            self._shell.panels.focus_text()
