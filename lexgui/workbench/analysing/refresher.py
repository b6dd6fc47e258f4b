"""Keeping unchecked sentences in step with the model, while the user works."""

from __future__ import annotations

import time

from PySide6.QtCore import QObject, QTimer

from lexgui.corpus.adapting import preannotation
from lexgui.engine.errors import LexguiError
from lexgui.engine.support.phrases import Phrase
from lexgui.workbench.analysing.learner import Learner
from lexgui.workbench.analysing.passages import LONGEST_WHOLE
from lexgui.workbench.analysing.state import State
from lexgui.workbench.jobs import tasks
from lexgui.workbench.jobs.runner import Job

PAUSE_MILLISECONDS = 1500
# Every checked sentence may change the model. A job goes on with the old one for this long, and the next
# takes up where it stopped; otherwise a quick annotator would keep the far end from ever being read.
SHORTEST_RUN_SECONDS = 20
# After a complete run, updates alone start no other for this many times as long as it took.
REST_FACTOR = 4
LONGEST_REST_SECONDS = 60
# So little is read sooner here than a process could start.
_FEW_SENTENCES = 3
_FEW_CHARACTERS = 200


class Refresher(QObject):
    def __init__(self, state: State, learner: Learner) -> None:
        super().__init__(state)
        self._state, self._learner = state, learner
        self._job: Job | None = None
        self._started_at = self._rest_until = 0.0
        self._reached: int | None = None
        self._again = self._outdated = self._urgent = self._paused = False
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._start)

    @property
    def busy(self) -> bool:
        return self._job is not None or self._timer.isActive()

    def schedule(self, delay: int = PAUSE_MILLISECONDS) -> None:
        if not self._paused:
            self._timer.start(delay)

    def model_changed(self, urgent: bool = True) -> None:
        self._outdated = True
        if urgent:
            self._urgent, self._rest_until = True, 0.0
        self.schedule()

    def resume(self) -> None:
        """Start at once from the sentence on show, even if the user cancelled the last run."""
        self.stop()
        self.schedule(0)

    def stop(self) -> None:
        self._timer.stop()
        self._drop_job()
        self._paused, self._reached, self._rest_until = False, None, 0.0

    def _drop_job(self) -> None:
        job, self._job = self._job, None
        if job:
            job.cancel()

    def _start(self) -> None:
        state, project = self._state, self._state.project
        self._again = self._job is not None
        if self._job:
            return
        if self._learner.loading:
            self.schedule()
            return
        try:
            if self._read_few():
                return
        except LexguiError as error:
            state.noticed.emit(error.phrase)
            return
        if (rest := self._rest_until - time.monotonic()) > 0:
            self.schedule(round(1000 * rest) + 1)
            return
        self._outdated, self._urgent, self._started_at = False, False, time.monotonic()
        start = self._reached or state.sentence.id
        order = (project.path, state.analyzer, start, project.freshness.generation)
        self._job = job = state.jobs.start(Phrase("Analysing"), tasks.refresh, *order)
        job.worth_waiting_for = False
        job.produced.connect(self._take)
        job.finished.connect(lambda _: self._ended(job, completed=True))
        job.ended.connect(lambda: self._ended(job, completed=False))

    def _take(self, ids: list[int]) -> None:
        self._reached = max(ids, default=self._reached)
        self._state.refreshed.emit(ids)
        if self._outdated and time.monotonic() - self._started_at > SHORTEST_RUN_SECONDS:
            self._drop_job()
            self.schedule(0)

    def _read_few(self) -> bool:
        """Whether nothing is left for a job to do."""
        state, project = self._state, self._state.project
        # Even fetching a very long sentence takes too long here.
        if len(state.sentence.annotation.text) > LONGEST_WHOLE:
            return False
        stale = project.freshness.stale(_FEW_SENTENCES + 1)
        if (
            len(stale) > _FEW_SENTENCES
            or sum(len(sentence.annotation.text) for sentence in stale) > _FEW_CHARACTERS
        ):
            return False
        if stale:
            pools = {sentence.id: project.earlier_organisations(sentence) for sentence in stale}
            readings = preannotation.read_sentences(state.analyzer, stale, pools)
            state.refreshed.emit(project.freshness.store(readings))
        return True

    def _ended(self, job: Job, completed: bool) -> None:
        if job is not self._job:
            return
        self._job = self._reached = None
        if not completed:
            self._paused = True
            self._timer.stop()
            self._state.noticed.emit(
                Phrase("Background analysis is paused. The Sentence menu starts it again")
            )
            return
        if not self._urgent:
            now = time.monotonic()
            self._rest_until = now + min(REST_FACTOR * (now - self._started_at), LONGEST_REST_SECONDS)
        if self._again:
            self.schedule()
