"""Retraining and comparing models as background jobs, and the result of the last."""

from __future__ import annotations

from collections.abc import Callable
from itertools import count
from pathlib import Path
from shutil import rmtree
from tempfile import mkdtemp

from PySide6.QtCore import QObject, Signal

from lexgui.corpus.adapting.assessment import Assessment
from lexgui.corpus.adapting.outcomes import Outcome
from lexgui.corpus.adapting.retraining import Data, ForeignTags, TrainingOrder
from lexgui.corpus.adapting.sources import check_output
from lexgui.corpus.io.file_errors import FileError, describe_os_error
from lexgui.corpus.transfer.project_export import window_guard
from lexgui.engine.errors import LexguiError
from lexgui.engine.model.model import SUFFIX
from lexgui.engine.support.phrases import Phrase
from lexgui.workbench.adapting import trial_tasks
from lexgui.workbench.analysing import cursor
from lexgui.workbench.jobs.runner import Job
from lexgui.workbench.session import Session


class Trials(QObject):
    """One job at a time. Until its data is ``accepted`` it is ``refused`` or ``questioned`` quietly,
    for the dialog that ordered it to show; from then on it is a job like any other."""

    accepted = Signal()
    refused = Signal(object)
    questioned = Signal(object)
    assessed = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self.assessment: Assessment | None = None
        self.job: Job | None = None
        session.project_opened.connect(lambda: self._take(None))

    @property
    def busy(self) -> bool:
        return self.job is not None and self.job.running

    def unused_path(self, folder: Path) -> Path:
        paths = (folder / f"{self._session.project.path.stem}-{number}{SUFFIX}" for number in count(1))
        return next(path for path in paths if not path.exists())

    def retrain(self, order: TrainingOrder) -> Job:
        """The model is written aside and moved into place here, so even a killed job leaves nothing."""
        session, output = self._session, order.output
        check_output(output, [*order.data.files, *filter(None, [order.base])])
        if output.resolve() == session.project.settings.model_path:
            raise LexguiError(Phrase("{0} is the model in use. Choose another name", output))
        window_guard(session.project).check(output)
        if output.is_dir():
            raise LexguiError(Phrase("{0} is a folder. Name a file in it", output))
        try:
            aside = Path(mkdtemp(".partial", ".", output.parent), output.name)
        except OSError as error:
            raise FileError(describe_os_error(error, output)) from error
        job = self._start(Phrase("Training"), trial_tasks.retrain, order, aside)
        job.finished.connect(lambda result: self._finish_training(result, aside, output))
        job.cancelled.connect(
            lambda: session.noticed.emit(Phrase("The training was cancelled. Nothing was changed"))
        )
        job.ended.connect(lambda: rmtree(aside.parent, ignore_errors=True))
        return job

    def compare(self, models: tuple[Path | None, Path | None], data: Data) -> Job:
        job = self._start(Phrase("Comparing models"), trial_tasks.compare, models, data)
        job.finished.connect(self._take)
        return job

    def visit(self, outcome: Outcome) -> None:
        """Show the sentence: the project's own if it still has it, and otherwise as a draft."""
        assert self.assessment
        session, span = self._session, (outcome.start, outcome.end)
        text = self.assessment.gold[outcome.sentence].text
        found = session.project.sentences([self.assessment.ids.get(outcome.sentence, 0)])
        if found and found[0].annotation.text == text:
            session.go_to(found[0].id, span)
            return
        session.show_text(text)
        if session.passage.annotation.text == text:
            session.inspection.select(cursor.selection_of(session.passage.annotation, *span))

    def _start(self, title: Phrase, task: Callable[..., object], *arguments: object) -> Job:
        session = self._session
        self.job = job = session.jobs.start(title, task, session.project.path, *arguments, quiet=True)
        refusing = job.failed.connect(self.refused)

        def accept() -> None:
            QObject.disconnect(refusing)
            session.jobs.announce(job)
            self.accepted.emit()

        job.produced.connect(accept)
        return job

    def _finish_training(self, result: Assessment | ForeignTags, aside: Path, output: Path) -> None:
        if isinstance(result, ForeignTags):
            self.questioned.emit(result.tags)
            return
        try:
            aside.replace(output)
        except OSError as error:
            self._session.jobs.failed.emit(describe_os_error(error, output))
            return
        self._take(result)
        self._session.noticed.emit(Phrase("Wrote {0}", str(output)))

    def _take(self, assessment: Assessment | None) -> None:
        self.assessment = assessment
        self.assessed.emit()
