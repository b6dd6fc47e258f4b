"""Keeping unchecked sentences in step with the model, while the user works."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer

from lexgui.corpus import preannotation
from lexgui.engine.errors import LexguiError
from lexgui.engine.phrases import Phrase
from lexgui.workbench import tasks
from lexgui.workbench.jobs import Job

if TYPE_CHECKING:
    from lexgui.workbench.session import Session

# Long enough that checking one sentence after another does not start a process for each.
PAUSE_MILLISECONDS = 1500
# So little is read sooner here than a process could start.
_FEW_SENTENCES = 3
_FEW_CHARACTERS = 200


class Refresher(QObject):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self._job: Job | None = None
        self._again = False
        self._paused = False
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._start)

    @property
    def busy(self) -> bool:
        return self._job is not None or self._timer.isActive()

    def schedule(self, delay: int = PAUSE_MILLISECONDS) -> None:
        if not self._paused:
            self._timer.start(delay)

    def resume(self) -> None:
        """Start at once, even if the user cancelled the last run."""
        self._paused = False
        self.schedule(0)

    def restart(self) -> None:
        """The model has changed, so what a running job reads is out of date."""
        self.drop_job()
        self.schedule()

    def stop(self) -> None:
        self._timer.stop()
        self.drop_job()
        self._paused = False

    def drop_job(self) -> None:
        job, self._job = self._job, None
        if job:
            job.cancel()

    def _start(self) -> None:
        session = self._session
        if self._job:
            self._again = True
            return
        self._again = False
        try:
            if self._read_few():
                return
        except LexguiError as error:
            session.noticed.emit(error.phrase)
            return
        project = session.project
        self._job = job = session.jobs.start(
            Phrase("Analysing"),
            tasks.refresh,
            project.path,
            session.analyzer,
            session.sentence.id,
            project.freshness.generation,
        )
        job.produced.connect(session.refreshed)
        job.finished.connect(lambda _: self._ended(job, completed=True))
        job.ended.connect(lambda: self._ended(job, completed=False))

    def _read_few(self) -> bool:
        """Whether nothing is left for a job to do."""
        session, project = self._session, self._session.project
        stale = project.freshness.stale(_FEW_SENTENCES + 1)
        if len(stale) > _FEW_SENTENCES or sum(len(one.annotation.text) for one in stale) > _FEW_CHARACTERS:
            return False
        if stale:
            pools = {one.id: project.earlier_organisations(one) for one in stale}
            readings = preannotation.read_sentences(session.analyzer, stale, pools)
            session.refreshed.emit(project.freshness.store(readings))
        return True

    def _ended(self, job: Job, completed: bool) -> None:
        if job is not self._job:
            return
        self._job = None
        if not completed:
            self._paused = True
            self._timer.stop()
            self._session.noticed.emit(
                Phrase("Background analysis is paused. Sentences are still analysed as you open them")
            )
        elif self._again:
            self.schedule()
