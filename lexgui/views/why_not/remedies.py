"""The remedies for an answer. Each has been tried on the sentence, and gives the preferred reading."""

from __future__ import annotations

from collections.abc import Iterator

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QListWidget, QVBoxLayout, QWidget

from lexgui.engine.explain.remedies import Remedy
from lexgui.engine.support.phrases import Phrase
from lexgui.views.canvas.labels import visible_text
from lexgui.views.model.choosing import waiting
from lexgui.views.shell.services import Shell
from lexgui.views.style.widgets import ElidedLabel, plain_label
from lexgui.views.tables.controls import button, row_of
from lexgui.views.translation import say, tr
from lexgui.workbench.corpus_wide.work import Work
from lexgui.workbench.why_not.applying import apply_remedy
from lexgui.workbench.why_not.asking import Answer
from lexgui.workbench.why_not.question import find_remedies, is_quick, remedies_in_turn

# Someone who is stepping through sentences or correcting does not wait for the trials.
_PAUSE_MILLISECONDS = 250


def apply_and_tell(shell: Shell, answer: Answer, remedy: Remedy) -> None:
    """Carry out a remedy, and say so."""
    with waiting():
        apply_remedy(shell.session, answer, remedy)
    shell.messages.notify(tr("Done: {0}. Undo takes it back", remedy.label))


class RemediesView(QWidget):
    """``remedies`` is ``None`` until they have been tried."""

    preview_requested = Signal(object, object)

    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._shell = shell
        self.answer: Answer | None = None
        self.remedies: list[Remedy] | None = None
        self._trials: Iterator[Remedy] | None = None
        self._found: list[Remedy] = []
        self._work = Work(shell.session, self)
        self._work.failed.connect(shell.messages.show_error)
        self._pause = QTimer(self, singleShot=True)
        self._pause.timeout.connect(self._try)
        shell.session.project_closing.connect(lambda: self.show_answer(None))
        self.list = QListWidget()
        self.list.setAccessibleName(tr("Remedies"))
        self.list.setWordWrap(True)
        self.list.setSpacing(2)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.note = plain_label(role="muted")
        self.note.setWordWrap(True)
        self.preview_button, self.apply_button = button(tr("What else would change?")), button(tr("Apply"))
        column, gap = QVBoxLayout(self), ElidedLabel()
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(ElidedLabel(tr("Remedies that work, narrowest first"), "heading"))
        column.addWidget(self.list, 1)
        column.addWidget(self.note)
        column.addLayout(row_of(gap, self.preview_button, self.apply_button, stretching=gap))
        enter = QShortcut(self.list)
        enter.setContext(Qt.ShortcutContext.WidgetShortcut)
        enter.setKeys([QKeySequence("Return"), QKeySequence("Enter")])
        for signal in (enter.activated, self.list.doubleClicked, self.preview_button.clicked):
            signal.connect(self._preview)
        self.apply_button.clicked.connect(lambda: shell.commands.run(self._apply))

    def show_answer(self, answer: Answer | None) -> None:
        """The trials begin after a pause."""
        self._work.cancel()
        self._pause.stop()
        self.answer = answer
        self._take(None)
        self._trials, self._found = None, []
        if answer:
            self._pause.start(_PAUSE_MILLISECONDS)

    def _try(self) -> None:
        """A short text is tried here, a remedy at a time so that keys get their turn; the rest in a job."""
        session, answer = self._shell.session, self.answer
        if not (answer and session.is_open and self.isVisible()):
            return
        order = (session.analyzer, answer.question)
        if not is_quick(session.analyzer, len(answer.question.text)):
            self._work.start(Phrase("Trying the remedies"), self._take, find_remedies, *order)
            return
        self._trials = self._trials or remedies_in_turn(session.project, *order)
        if remedy := next(self._trials, None):
            self._found.append(remedy)
            self._pause.start(0)
        else:
            self._take(self._found)

    def _take(self, remedies: list[Remedy] | None) -> None:
        self.remedies = remedies
        self.list.clear()
        self.list.addItems([visible_text(say(remedy.label)) for remedy in remedies or ()])
        self.list.setCurrentRow(0)
        notes = [tr("Trying the remedies") + "…"] if remedies is None else []
        if remedies == []:
            notes.append(
                tr("None of those tried gives this reading. A correction still holds for this sentence.")
            )
        if remedies is not None and self.answer and self.answer.why_no_learning:
            notes.append(say(self.answer.why_no_learning))
        self.note.setText("\n".join(notes))
        self.note.setVisible(bool(notes))
        self.preview_button.setEnabled(bool(remedies))
        self.apply_button.setEnabled(bool(remedies))

    def _preview(self) -> None:
        if self.answer and self.remedies:
            self.preview_requested.emit(self.answer, self.remedies[self.list.currentRow()])

    def _apply(self) -> None:
        if self.answer and self.remedies:
            apply_and_tell(self._shell, self.answer, self.remedies[self.list.currentRow()])
            self._shell.panels.focus_text()
