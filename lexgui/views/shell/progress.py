"""The box that holds the window while a job stores a large step."""

from __future__ import annotations

from PySide6.QtWidgets import QProgressBar, QPushButton, QWidget

from lexgui.engine.support.phrases import Phrase
from lexgui.views.shell.dialog import Dialog
from lexgui.views.style.widgets import plain_label
from lexgui.views.translation import say, tr
from lexgui.workbench.jobs.runner import Job

_STEPS = 1000


class ProgressDialog(Dialog):
    """It closes when the job has ended, and no sooner: Escape only asks the job to stop."""

    def __init__(self, parent: QWidget, job: Job) -> None:
        super().__init__(parent, say(job.title))
        self._job = job
        self.stage = plain_label(say(job.title))
        self.bar = QProgressBar(textVisible=False, minimum=0, maximum=0)
        self.bar.setFixedHeight(8)
        self.bar.setMinimumWidth(380)
        self.bar.setAccessibleName(say(job.title))
        # An Enter typed ahead must not cancel the work.
        self.cancel_button = QPushButton(tr("Cancel"), autoDefault=False)
        self.cancel_button.clicked.connect(self.reject)
        for widget in (self.stage, self.bar, self.cancel_button):
            self.column.addWidget(widget)
        self.setFocus()
        job.progressed.connect(self._advance)
        job.ended.connect(self.accept)

    def reject(self) -> None:
        self.cancel_button.setEnabled(False)
        self._job.cancel()

    def _advance(self, fraction: float, stage: Phrase) -> None:
        self.stage.setText(say(stage))
        self.bar.setRange(0, _STEPS if fraction < 1 else 0)
        self.bar.setValue(round(fraction * _STEPS))
