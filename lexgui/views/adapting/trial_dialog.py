"""A dialog that orders a job, and stays open until the job has found its data fit."""

from __future__ import annotations

from PySide6.QtWidgets import QFormLayout, QProgressBar, QWidget

from lexgui.corpus.io.file_errors import describe_os_error
from lexgui.engine.errors import LexguiError
from lexgui.engine.support.phrases import Phrase
from lexgui.views.adapting.fields import DataChoice
from lexgui.views.shell.dialog import Dialog
from lexgui.views.shell.services import Shell
from lexgui.views.style.widgets import plain_label
from lexgui.views.translation import say, tr
from lexgui.workbench.adapting.trials import Trials
from lexgui.workbench.jobs.runner import Job


class TrialDialog(Dialog):
    """Whatever is wrong with the order is said here, with every field as the user left it."""

    def __init__(self, shell: Shell, trials: Trials, title: str, verb: str) -> None:
        super().__init__(shell.frame, title)
        self._trials = trials
        self._job: Job | None = None
        self.data = DataChoice(shell)
        self._fields = QWidget()
        self.form = QFormLayout(self._fields)
        self.form.setContentsMargins(0, 0, 0, 0)
        self.form.setVerticalSpacing(10)
        self.warning = plain_label(role="error")
        self.warning.setWordWrap(True)
        self._reading = QProgressBar(textVisible=False, minimum=0, maximum=0)
        self._reading.setAccessibleName(tr("Reading the sentences"))
        self._reading.setFixedHeight(8)
        for widget in (self._fields, self.warning, self._reading):
            self.column.addWidget(widget)
        self._reading.hide()
        self.start_button = self.add_buttons(verb, tr("Cancel"))
        self.setMinimumWidth(640)
        self.data.changed.connect(self.review)
        trials.accepted.connect(self._leave)
        trials.refused.connect(self._refuse)

    def start(self) -> Job:
        raise NotImplementedError

    def obstacle(self) -> str:
        return "" if any(self.data.data) else tr("Check some sentences, or add a corpus file.")

    def review(self) -> None:
        self.warn(self.obstacle())
        self.start_button.setEnabled(not self.obstacle())

    def warn(self, text: str) -> None:
        self.warning.setText(text)
        self.resize(self.width(), self.column.totalHeightForWidth(self.width()))

    def accept(self) -> None:
        try:
            self._job = self.start()
        except LexguiError as error:
            self._refuse(error.phrase)
            return
        except OSError as error:
            self._refuse(describe_os_error(error))
            return
        self.warn("")
        self._job.ended.connect(self._stop_waiting)
        self._set_waiting(True)

    def reject(self) -> None:
        if self._job:
            self._job.cancel()
        super().reject()

    def _leave(self) -> None:
        self._job = None
        super().accept()

    def _refuse(self, problem: Phrase) -> None:
        self.warn(say(problem))

    def _stop_waiting(self) -> None:
        self._job = None
        self._set_waiting(False)
        self.start_button.setFocus()

    def _set_waiting(self, waiting: bool) -> None:
        self._reading.setVisible(waiting)
        self._fields.setEnabled(not waiting)
        self.start_button.setEnabled(not waiting)
