"""One piece of corpus-wide work at a time."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QObject, Signal

from lexgui.engine.errors import LexguiError
from lexgui.engine.support.phrases import Phrase
from lexgui.workbench.corpus_wide.task import read_project
from lexgui.workbench.jobs.runner import Job
from lexgui.workbench.session import Session

# So much text is decoded sooner here than a process could start and load the model.
FEW_CHARACTERS = 1500


class Work(QObject):
    """Starting anew, or closing the project, drops what is under way."""

    busy_changed = Signal()
    failed = Signal(object)

    def __init__(self, session: Session, parent: QObject) -> None:
        super().__init__(parent)
        self._session = session
        self._job: Job | None = None
        session.project_closing.connect(self.cancel)

    @property
    def busy(self) -> bool:
        return self._job is not None

    def start(
        self,
        title: Phrase,
        then: Callable[[Any], None],
        function: Callable[..., object],
        *arguments: object,
        small: bool = False,
    ) -> None:
        """``then(function(project, *arguments))``: in a job, or at once if the work is ``small``."""
        self.cancel()
        project = self._session.project
        if small:
            self._guarded(lambda: then(function(project, *arguments)))
            return
        self._job = job = self._session.jobs.start(title, read_project, project.path, function, *arguments)

        def finish(result: object) -> None:
            if job is self._job:
                self._guarded(lambda: then(result))

        job.finished.connect(finish)
        job.ended.connect(lambda: self.cancel() if job is self._job else None)
        self.busy_changed.emit()

    def cancel(self) -> None:
        job, self._job = self._job, None
        if job:
            job.cancel()
            self.busy_changed.emit()

    def _guarded(self, action: Callable[[], None]) -> None:
        try:
            action()
        except LexguiError as error:
            self.failed.emit(error.phrase)
