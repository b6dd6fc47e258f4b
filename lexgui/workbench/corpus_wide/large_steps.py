"""Taking an undo step of any size without keeping the window waiting."""

from __future__ import annotations

from collections.abc import Callable

from lexgui.corpus.project import Step, journal
from lexgui.engine.support.phrases import Phrase
from lexgui.workbench.corpus_wide import steps
from lexgui.workbench.session import Session

MOST_AT_ONCE = 50
"""So many sentences are stored within a tenth of a second, which is sooner than a process could start."""


def take_step(
    session: Session,
    title: Phrase,
    function: Callable[..., steps.Taken],
    *arguments: object,
    small: bool,
    then: Callable[[], object] = lambda: None,
) -> None:
    """``function`` is one of :mod:`steps`. Unless ``small``, it runs in a job that locks the session.

    ``then`` is called if the step was taken.
    """
    if small:
        step, remark = function(session.project, lambda *_: None, *arguments)
        if step:
            session.follow(step)
        session.noticed.emit(remark)
        then()
        return
    project = session.project
    before = project.undo_label(), project.redo_label()
    job = session.jobs.start(title, steps.in_job, project.path, function, *arguments, quiet=True)
    job.worth_waiting_for = True
    job.failed.connect(session.jobs.failed)

    def finish(outcome: steps.Outcome) -> None:
        with session.inspection.text_first():
            session.unlock(*outcome[:3])
        session.noticed.emit(outcome.remark)
        then()

    def give_up() -> None:
        if session.locked:
            # A job may be stopped just after it has stored its step, so nothing is taken for granted.
            session.unlock(Step(title, (), ("scheme",)), reshaped=True, relearn=True)
            if before == (project.undo_label(), project.redo_label()):
                session.noticed.emit(Phrase("Stopped. Nothing was changed"))

    job.finished.connect(finish)
    job.ended.connect(give_up)
    session.lock(job)


def travel(session: Session, *, undoing: bool) -> None:
    """Undo or redo; in a job, if the step is large."""
    if journal.next_size(session.project.database, MOST_AT_ONCE + 1, undoing=undoing) <= MOST_AT_ONCE:
        (session.undo if undoing else session.redo)()
    else:
        take_step(session, Phrase("Undo") if undoing else Phrase("Redo"), steps.travel, undoing, small=False)
