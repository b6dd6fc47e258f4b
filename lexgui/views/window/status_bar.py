"""The status bar: a message or what is selected on the left, running jobs on the right."""

from __future__ import annotations

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QStatusBar, QWidget

from lexgui.engine.support.phrases import Phrase
from lexgui.views.shell.services import Shell
from lexgui.views.style.widgets import ElidedLabel, tool_button
from lexgui.views.translation import say, tr
from lexgui.workbench.jobs.runner import Job

_NOTICE_MILLISECONDS = 6000
_STEPS = 1000
_LONGEST_STAGE = 320


class StatusBar(QStatusBar):
    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self.setSizeGripEnabled(False)
        self.setContentsMargins(8, 0, 6, 0)
        self.line = ElidedLabel()
        self.line.setMinimumHeight(22)
        self.addWidget(self.line, 1)
        self._description = self._cover = ""
        self._timer = QTimer(self, singleShot=True, interval=_NOTICE_MILLISECONDS)
        self._same_turn = QTimer(self, singleShot=True, interval=0)
        self._timer.timeout.connect(lambda: self.describe(self._description))
        shell.session.jobs.started.connect(self._add_job)
        shell.messages.notified.connect(self.notify)
        shell.messages.described.connect(self.describe)
        shell.panels.room_requested.connect(self._cover_description)

    @property
    def jobs(self) -> list[JobProgress]:
        return list(self.findChildren(JobProgress))

    def describe(self, text: str) -> None:
        """A remark outlasts the selection made by the same command."""
        self._description = text
        if not self._same_turn.isActive():
            self._timer.stop()
            self._show(self._cover or text, bold=False)

    def _cover_description(self, covered: bool) -> None:
        """There is nothing to describe while the strip is out of sight."""
        if covered != bool(self._cover):
            self._cover = (
                tr("Shift+F7 goes back to the analysis. F5 is presentation mode.") if covered else ""
            )
            self.describe(self._description)

    def notify(self, text: str) -> None:
        """It stays for a few seconds, or until something else is selected."""
        self._show(text, bold=True)
        self._timer.start()
        self._same_turn.start()

    def _show(self, text: str, bold: bool) -> None:
        if bold != bool(self.line.styleSheet()):
            self.line.setStyleSheet("font-weight: bold" if bold else "")
        self.line.setText(text)

    def _add_job(self, job: Job) -> None:
        self.addPermanentWidget(JobProgress(job))


class JobProgress(QWidget):
    def __init__(self, job: Job) -> None:
        super().__init__()
        self._stage = ElidedLabel(say(job.title), "muted")
        self._stage.setMaximumWidth(_LONGEST_STAGE)
        self._bar = QProgressBar(textVisible=False, minimum=0, maximum=_STEPS, value=0)
        self._bar.setFixedSize(110, 8)
        self._bar.setAccessibleName(say(job.title))
        self.cancel_button = tool_button("close", tr("Cancel: {0}", job.title))
        self.cancel_button.clicked.connect(job.cancel)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(8, 0, 0, 0)
        for widget in (self._stage, self._bar, self.cancel_button):
            layout.addWidget(widget)
        job.progressed.connect(self._advance)
        job.stopping.connect(self.hide)
        job.ended.connect(self.deleteLater)

    def _advance(self, fraction: float, stage: Phrase) -> None:
        self._stage.setText(say(stage))
        self._bar.setValue(round(fraction * _STEPS))
