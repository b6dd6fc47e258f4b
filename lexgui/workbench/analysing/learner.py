"""Keeping the analyzer in step with the lessons of the project's checked sentences."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

from PySide6.QtCore import QObject, QTimer, Signal

from lexgui.corpus.adapting.updates import Gathered, checksum, gather, read_update
from lexgui.corpus.project import ProjectError, Step
from lexgui.corpus.project.journal import teaches_the_same
from lexgui.engine import Analyzer, Annotation, Model, Update
from lexgui.engine.support.phrases import Phrase
from lexgui.workbench.analysing import learning_tasks
from lexgui.workbench.analysing.state import State
from lexgui.workbench.jobs.runner import Job

MOST_CAUGHT_UP = 5000
"""The background makes no lessons beyond this many. Retraining makes better use of a larger corpus."""
PAUSE_MILLISECONDS = 1000
_CAUGHT_UP_A_JOB = 500
# So many are read sooner here than a process could start.
_FEW_LESSONS = 100


class Learner(QObject):
    """The project holds the lessons; this knows which of them the session's analyzer has taken in.

    ``loading`` is true while the stored lessons are still being read.
    """

    changed = Signal()
    updated = Signal(object)

    def __init__(self, state: State) -> None:
        super().__init__(state)
        self._state = state
        self.loading = False
        self._active = self._paused = False
        self._untaught: Model | None = None
        self._learnt: set[int] = set()
        self._met_during_job: dict[tuple[int, int], str] = {}
        self._job: Job | None = None
        self._timer = QTimer(self, singleShot=True, interval=PAUSE_MILLISECONDS)
        self._timer.timeout.connect(self._catch_up)

    @property
    def enabled(self) -> bool:
        return self._state.project.settings.learning

    @property
    def count(self) -> int:
        """How many sentences the analyzer has learnt from."""
        return len(self._learnt)

    @property
    def busy(self) -> bool:
        return self._job is not None or self._timer.isActive()

    def begin_again(self) -> Analyzer:
        """The analyzer to work with, now that learning has been turned on or off."""
        analyzer, model = self._state.analyzer, self._untaught
        untaught = Analyzer(model or analyzer.model, analyzer.options, analyzer.user)
        return self.begin(untaught, is_own=model is not None)

    def begin(self, untaught: Analyzer, is_own: bool = True) -> Analyzer:
        """The analyzer to work with: with the lessons if they are few, and otherwise they follow.

        A model that only stands in for the project's own neither takes its lessons nor makes any.
        """
        self.stop()
        self._untaught = untaught.model if is_own else None
        self._active, self._paused = is_own and self.enabled, False
        self._learnt = set()
        project, analyzer = self._state.project, untaught
        if self._active and project.updates.count() > _FEW_LESSONS:
            self._load(untaught)
        elif self._active:
            update, checksums = gather(project, untaught)
            self._learnt.update(checksums)
            analyzer = untaught.with_updates([update]) if checksums else untaught
            self.schedule()
        self.changed.emit()
        return analyzer

    def stop(self) -> None:
        """Returns only when no job can store another lesson."""
        self._timer.stop()
        job, self._job, self.loading = self._job, None, False
        if job:
            job.stop()

    def schedule(self) -> None:
        """Checked sentences without a lesson may have come."""
        if self._lacking() and not self._timer.isActive():
            self._timer.start()

    def teach(self, annotation: Annotation) -> str | None:
        """The lesson of the sentence on show, were it to become this. ``None`` keeps the one that it has."""
        if not self._active:
            return None
        analyzer, sentence = self._state.analyzer, self._state.sentence
        if sentence.id in self._learnt:
            if teaches_the_same(sentence.annotation, annotation):
                return None
            # With its old lesson in it, the model would seem to have nothing to learn.
            if old := read_update(self._state.project.updates.get(sentence.id)):
                analyzer = analyzer.with_updates(removed=[old])
        return analyzer.study(annotation).to_json()

    def follow(self, step: Step) -> None:
        """Learn what an edit, an undo or a redo has brought, and forget what it has taken away."""
        added, removed = [], []
        for _, after, old, new in step.changes if self._active else ():
            if old == new:
                continue
            if self._job:
                self._met_during_job |= {(after.id, checksum(one)): one for one in (old, new) if one}
            if after.id in self._learnt and (update := read_update(old)):
                removed.append(update)
            self._learnt.discard(after.id)
            if update := read_update(new):
                added.append(update)
                self._learnt.add(after.id)
        if added or removed:
            self._apply(added, removed)
        self.schedule()

    def _lacking(self) -> int:
        if not self._active or self._paused:
            return 0
        return max(min(self._state.project.count(["checked"]), MOST_CAUGHT_UP) - self.count, 0)

    def _load(self, analyzer: Analyzer) -> None:
        self.loading = True
        self._start(analyzer, 0)

    def _catch_up(self) -> None:
        if self._job is None and (lacking := self._lacking()):
            self._start(self._state.analyzer, min(lacking, _CAUGHT_UP_A_JOB))

    def _start(self, analyzer: Analyzer, most: int) -> None:
        state = self._state
        self._met_during_job = {}
        order = (state.project.path, analyzer, set(self._learnt), most)
        self._job = job = state.jobs.start(
            Phrase("Learning"), learning_tasks.learn, *order, quiet=self.loading
        )
        job.worth_waiting_for = False
        if self.loading:
            job.failed.connect(state.noticed)
        job.finished.connect(lambda gathered: self._take(job, gathered))
        job.ended.connect(lambda: self._interrupted(job))

    def _take(self, job: Job, gathered: Gathered) -> None:
        if job is not self._job:
            return
        was_loading, self._job, self.loading = self.loading, None, False
        overtaken = []
        for number, own in gathered.checksums.items():
            # An edit made meanwhile has already learnt this lesson, or has taken it away.
            if update := read_update(self._met_during_job.get((number, own))):
                overtaken.append(update)
            else:
                self._learnt.add(number)
        # The stored readings were made with the stored lessons, so loading them expires nothing.
        self._apply([gathered.update], overtaken, expire=not was_loading)
        if gathered.checksums or was_loading:
            self.schedule()
        if not was_loading and self._state.project.count(["checked"]) > self.count >= MOST_CAUGHT_UP:
            self._state.noticed.emit(
                Phrase("Learnt from {0:,} checked sentences. To learn from all, retrain", self.count)
            )

    def _interrupted(self, job: Job) -> None:
        if job is self._job:
            was_loading, self._job, self.loading, self._paused = self.loading, None, False, True
            if not was_loading:
                self._state.noticed.emit(
                    Phrase("Catching up is paused. Turn learning off and on to start it again")
                )

    def _apply(self, added: Sequence[Update], removed: Sequence[Update], expire: bool = True) -> None:
        state = self._state
        if expire:
            # The edit is stored already, and a full disk must not make it seem to have failed.
            with suppress(ProjectError):
                state.project.freshness.expire()
        self.updated.emit(state.analyzer.with_updates(added, removed))
        self.changed.emit()
