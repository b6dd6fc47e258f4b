"""Keeping the analyzer in step with the updates of the project's checked sentences.

No edit waits for learning. A sentence that was just checked is studied on a thread, and many sentences in a
job. Both store their updates in the project, which has the last word on what is learnt.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from concurrent.futures import Future
from contextlib import suppress
from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal

from lexgui.corpus.adapting.project_model import adopt
from lexgui.corpus.adapting.rounds import Rounds, read_rounds
from lexgui.corpus.adapting.updates import (
    MOST_CAUGHT_UP,
    Gathered,
    checksum,
    gather,
    read_update,
    write_update,
)
from lexgui.corpus.project import ProjectError, Sentence, Step
from lexgui.engine import Analyzer, Annotation, Model, Update
from lexgui.engine.support.phrases import Phrase
from lexgui.engine.training.spans import teaches
from lexgui.workbench.analysing import learning_tasks
from lexgui.workbench.analysing.errands import Errands
from lexgui.workbench.analysing.state import State
from lexgui.workbench.jobs.runner import Job
from lexgui.workbench.turns import Steps, Turns

PAUSE_MILLISECONDS = 1000
_DRAWING_MILLISECONDS = 150
_CAUGHT_UP_A_JOB = 500
# So many updates are read, and so many sentences studied, sooner here than a process could start.
_FEW_UPDATES = 100
_FEW_SENTENCES = 10


class Learner(QObject):
    """The project holds the updates; this knows which of them the session's analyzer has taken in.

    ``loading`` is true while the stored updates are still being read. ``rounds`` tells of the retraining
    that a job does as checks accumulate.
    """

    changed = Signal()
    updated = Signal(object)

    def __init__(self, state: State) -> None:
        super().__init__(state)
        self._state = state
        self.loading = False
        self.rounds = Rounds("")
        self._active = self._paused = False
        self._untaught: Model | None = None
        self._learnt: dict[int, int] = {}
        self._taught_in_part: set[int] = set()
        self._waiting: dict[int, Sentence] = {}
        self._met_during_job: dict[tuple[int, int], str] = {}
        self._job: Job | None = None
        self._errands = Errands(self)
        self._finding = Turns(self)
        self._timer = QTimer(self, singleShot=True, interval=PAUSE_MILLISECONDS)
        self._timer.timeout.connect(self._catch_up)
        # The thread would slow the drawing of the next sentence, so that comes first.
        self._drawn = QTimer(self, singleShot=True, interval=_DRAWING_MILLISECONDS)
        self._drawn.timeout.connect(self._study_next)

    @property
    def enabled(self) -> bool:
        """Whether the project learns from its checked sentences."""
        return self._state.project.settings.learning

    @property
    def count(self) -> int:
        """How many sentences the analyzer has learnt from."""
        return len(self._learnt)

    @property
    def busy(self) -> bool:
        """Whether the analyzer is yet to change."""
        at_work = self._job is not None or self._errands.busy or self._finding.busy
        return at_work or self._timer.isActive() or bool(self._waiting)

    def begin_again(self) -> Analyzer:
        """The analyzer to work with, now that learning has been turned on or off."""
        analyzer, model = self._state.analyzer, self._untaught
        untaught = Analyzer(model or analyzer.model, analyzer.options, analyzer.user)
        return self.begin(untaught, is_own=model is not None)

    def begin(self, untaught: Analyzer, is_own: bool = True) -> Analyzer:
        """The analyzer to work with: with the updates if they are few, and otherwise they follow.

        A model that only stands in for the project's own neither takes its updates nor makes any.
        """
        self.stop()
        self._untaught = untaught.model if is_own else None
        self._active, self._paused = is_own and self.enabled, False
        self._learnt = {}
        project, analyzer = self._state.project, untaught
        adopt(project, untaught.model)
        self.rounds = read_rounds(project, untaught.model)
        first, *others = project.updates.stretches()
        self._taught_in_part = {sentence.id for sentence in project.updates.taught_in_part(first)}
        if others:
            self._finding.start(self._find_taught_in_part(others))
        if self._active and project.updates.count() > _FEW_UPDATES:
            self.loading = True
            self._start(learning_tasks.learn, untaught, 0)
        elif self._active:
            update, self._learnt = gather(project, untaught.model)
            analyzer = untaught.with_updates([update]) if self._learnt else untaught
            self.schedule()
        self.changed.emit()
        return analyzer

    def stop(self) -> None:
        """Returns only when nothing can store another update."""
        self._timer.stop()
        self._finding.stop()
        self._waiting.clear()
        self._errands.abandon()
        job, self._job, self.loading = self._job, None, False
        if job:
            job.stop(at_once=True)

    def finish(self) -> None:
        """Wait until the sentences that were just checked have been learnt."""
        while self._waiting or self._errands.busy:
            self._study_next()
            self._errands.finish()

    def schedule(self) -> None:
        """Checked sentences without an update may have come."""
        if not self._timer.isActive() and (self._lacking() or self._retraining_is_due()):
            self._timer.start()

    def follow(self, step: Step) -> None:
        """Learn what an edit, an undo or a redo has brought, and forget what it has taken away."""
        added, removed, model = [], [], self._state.analyzer.model
        for _, after, old, new in step.changes if self._active else ():
            self._waiting.pop(after.id, None)
            if old != new:
                self._note(after.id, old, new)
                if self._learnt.pop(after.id, None) is not None and (update := read_update(old, model)):
                    removed.append(update)
                if new and (update := read_update(new, model)):
                    added.append(update)
                    self._learnt[after.id] = checksum(new)
                elif new:
                    with suppress(ProjectError):
                        self._state.project.updates.drop(after.id, new)
            teaching = teaches(after.annotation) and not after.removed
            self._taught_in_part.discard(after.id)
            if teaching and after.annotation.status != "checked":
                self._taught_in_part.add(after.id)
            if teaching and after.id not in self._learnt and len(step.changes) <= _FEW_SENTENCES:
                self._waiting[after.id] = after
                self._drawn.start()
        if added or removed:
            self._offer(self._state.analyzer.with_updates(added, removed))
        self.schedule()

    def _find_taught_in_part(self, stretches: list[range]) -> Steps[None]:
        for ids in stretches:
            self._taught_in_part.update(own.id for own in self._state.project.updates.taught_in_part(ids))
            yield
        self.schedule()

    def _note(self, number: int, *updates: str | None) -> None:
        """A running job may or may not have seen these updates of a sentence."""
        if self._job:
            self._met_during_job |= {(number, checksum(stored)): stored for stored in updates if stored}

    def _study_next(self) -> None:
        if self._waiting and not self._errands.busy:
            sentence, analyzer = self._waiting.pop(next(iter(self._waiting))), self._state.analyzer
            work = partial(_study, analyzer, sentence.annotation)
            self._errands.run(work, partial(self._take_studied, sentence, analyzer))

    def _take_studied(self, sentence: Sentence, before: Analyzer, done: Future[tuple[str, Analyzer]]) -> None:
        self._drawn.start()
        (stored, taught), analyzer = done.result(), self._state.analyzer
        with suppress(ProjectError):
            if self._state.project.updates.put(sentence, stored):
                self._note(sentence.id, stored)
                self._learnt[sentence.id] = checksum(stored)
                self._offer(taught if analyzer is before else _with_stored(analyzer, [stored], []))
                self.schedule()

    def _lacking(self) -> int:
        if not self._active or self._paused:
            return 0
        teaching = self._state.project.count(["checked"]) + len(self._taught_in_part)
        return max(min(teaching, MOST_CAUGHT_UP) - self.count, 0)

    def _retraining_is_due(self) -> bool:
        return self._active and not self._paused and self.rounds.is_due(self._learnt)

    def _catch_up(self) -> None:
        if self._waiting or self._errands.busy:
            self._timer.start()
        elif self._job is None and (lacking := self._lacking()) > _FEW_SENTENCES:
            self._start(learning_tasks.learn, self._state.analyzer, min(lacking, _CAUGHT_UP_A_JOB))
        elif self._job is None and lacking:
            self._waiting = {found.id: found for found in self._state.project.updates.missing(lacking)}
            self._study_next()
        elif self._job is None and self._untaught and self._retraining_is_due():
            analyzer = self._state.analyzer
            self._start(learning_tasks.retrain, Analyzer(self._untaught, analyzer.options, analyzer.user))

    def _start(self, task: Callable[..., Gathered], *arguments: object) -> None:
        state = self._state
        self._met_during_job = {}
        order = (state.project.path, *arguments)
        self._job = job = state.jobs.start(Phrase("Learning"), task, *order, quiet=self.loading)
        job.worth_waiting_for = False
        if self.loading:
            job.failed.connect(state.noticed)
        job.finished.connect(lambda gathered: self._take(job, gathered))
        job.failed.connect(lambda _: self._interrupted(job))
        job.cancelled.connect(lambda: self._interrupted(job))

    def _take(self, job: Job, gathered: Gathered) -> None:
        if job is self._job and self._untaught:
            work = partial(Analyzer(self._untaught).with_updates, [gathered.update])
            self._errands.run(work, lambda done: self._take_gathered(done.result().model, gathered.checksums))

    def _take_gathered(self, model: Model, checksums: dict[int, int]) -> None:
        """``model`` has the updates that a job found. Edits may have changed some of them since."""
        state, before = self._state, self._learnt
        was_loading, self._job, self.loading, self._learnt = self.loading, None, False, checksums
        rounds, self.rounds = self.rounds, read_rounds(state.project, model)
        added, removed = [], []
        for number in {number for number, _ in self._met_during_job}:
            if old := self._met_during_job.get((number, checksums.pop(number, -1))):
                removed.append(old)
            if new := state.project.updates.get(number):
                added.append(new)
                checksums[number] = checksum(new)
        analyzer = Analyzer(model, state.analyzer.options, state.analyzer.user)
        # The stored readings were made with the stored updates, so loading them expires nothing.
        self._offer(_with_stored(analyzer, added, removed) if added or removed else analyzer, not was_loading)
        self._drawn.start()
        if checksums != before or was_loading or self.rounds != rounds:
            self.schedule()
        if self.rounds.stamps != rounds.stamps and self.rounds.curve and self.rounds.curve[-1].swapped:
            count = self.rounds.curve[-1].sentences
            state.noticed.emit(
                Phrase("Retrained on {0:,} checked sentences. See Model › Learning curve", count)
            )
        if not was_loading and state.project.count(["checked"]) > self.count >= MOST_CAUGHT_UP > len(before):
            state.noticed.emit(
                Phrase("Learnt from {0:,} checked sentences. To learn from all, retrain", self.count)
            )

    def _interrupted(self, job: Job) -> None:
        if job is self._job:
            was_loading, self._job, self.loading, self._paused = self.loading, None, False, True
            if not was_loading:
                self._state.noticed.emit(
                    Phrase("Catching up is paused. Turn learning off and on to start it again")
                )

    def _offer(self, analyzer: Analyzer, expire: bool = True) -> None:
        if expire:
            # The edit is stored already, and a full disk must not make it seem to have failed.
            with suppress(ProjectError):
                self._state.project.freshness.expire()
        self.updated.emit(analyzer)
        self.changed.emit()


def _study(analyzer: Analyzer, annotation: Annotation) -> tuple[str, Analyzer]:
    """The sentence's update as it is stored, and the analyzer with it."""
    update = analyzer.study(annotation)
    taught = analyzer.with_updates([update])
    taught.analyze(annotation.text[:1])  # sets up its stages, which would otherwise hold up the next key
    return write_update(update, analyzer.model), taught


def _with_stored(analyzer: Analyzer, added: Sequence[str], removed: Sequence[str]) -> Analyzer:
    def read(stored: Sequence[str]) -> list[Update]:
        return [update for text in stored if (update := read_update(text, analyzer.model))]

    return analyzer.with_updates(read(added), read(removed))
