"""Copying the open project in the background: whenever it holds new work, and under another name."""

from __future__ import annotations

import time
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject, QTimer

from lexgui.corpus.project import Step
from lexgui.corpus.project.database import damaged_path
from lexgui.corpus.recovery.backups import Backups
from lexgui.engine.support.phrases import Phrase
from lexgui.workbench.jobs import safety_tasks
from lexgui.workbench.session import Session

SECONDS_BETWEEN_LOOKS = 10
SECONDS_BETWEEN_BACKUPS = 300
# A very large project waits this many times as long as its last backup took.
_REST_FACTOR = 30
_MOST_BYTES_COPIED_AT_ONCE = 8 << 20


def save_copy(session: Session, path: Path, then: Callable[[], object]) -> None:
    """While a job copies a large project, the session takes no edits: the copy would lack them."""
    project, title = session.project, Phrase("Saving")
    if project.path.stat().st_size <= _MOST_BYTES_COPIED_AT_ONCE:
        project.save_copy(path)
        then()
        return
    job = session.jobs.start(title, safety_tasks.copy, project.path, path, quiet=True)
    job.worth_waiting_for = True
    job.failed.connect(session.jobs.failed)

    def finish() -> None:
        session.unlock(Step(title, ()), reshaped=False, relearn=False)
        if session.is_open and path.exists():
            then()

    job.ended.connect(finish)
    session.lock(job)


class BackingUp(QObject):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self.backups = Backups(session.preferences.folder / "backups")
        self._rest_until = 0.0
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._look)
        session.project_opened.connect(lambda: self._rest(0))

    def start(self) -> None:
        self._timer.start(round(1000 * SECONDS_BETWEEN_LOOKS))

    def _rest(self, seconds: float) -> None:
        self._rest_until = time.monotonic() + seconds

    def _look(self) -> None:
        session, began = self._session, time.monotonic()
        if began < self._rest_until or not session.is_open:
            return
        self._rest(float("inf"))
        if not self.backups.is_due(session.project):
            self._rest(0)
            return
        order = (safety_tasks.back_up, session.project.path, self.backups)
        job = session.jobs.start(Phrase("Backing up"), *order, quiet=True)
        job.failed.connect(self._report)
        job.ended.connect(
            lambda: self._rest(max(SECONDS_BETWEEN_BACKUPS, _REST_FACTOR * (time.monotonic() - began)))
        )

    def _report(self, problem: Phrase) -> None:
        """Damage must be dealt with now. A full disk elsewhere is no reason to stop anyone's work."""
        if damaged_path(problem):
            self._session.jobs.failed.emit(problem)
        else:
            self._session.noticed.emit(Phrase("No backup was made. {0}", problem))
