"""Imports into the open project and exports from it, as background jobs."""

from __future__ import annotations

import time
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QObject, Signal

from lexgui.corpus.io.file_errors import EncodingError
from lexgui.engine.support.phrases import Phrase
from lexgui.workbench.jobs import tasks
from lexgui.workbench.session import Session

if TYPE_CHECKING:
    from lexgui.corpus.formats.source import Choices
    from lexgui.corpus.transfer.corpus_split import Split
    from lexgui.corpus.transfer.exporting import Unit
    from lexgui.corpus.transfer.project_import import ImportReport

LAST_EXPORT = "export"
LAST_UNIT = "export_unit"
# More than this would keep the window waiting while it is stored.
_LONGEST_ADDED_AT_ONCE = 50_000


class ImportOrder(NamedTuple):
    """The format and the encoding are detected, file by file, unless they are given."""

    paths: list[Path]
    format: str | None = None
    encoding: str | None = None
    skip_malformed: bool = False
    checked: bool = False
    choices: Choices | None = None


class ExportOrder(NamedTuple):
    """With ``force``, files that lexgui did not write may be replaced."""

    format: str
    path: Path
    everything: bool = False
    split: Split | None = None
    unit: Unit = "sentence"
    force: bool = False


class Transfers(QObject):
    """``would_replace`` gives an export that wrote nothing, and the files for which it must ask first."""

    imported = Signal(object)
    exported = Signal(object)
    would_replace = Signal(object, object)

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self._left_at: object = None

    def obvious_order(self, path: Path) -> ImportOrder | None:
        """``None`` if the user should see a preview first. A file that cannot be read raises."""
        from lexgui.corpus.transfer.reading import preview

        if path.is_dir():
            return None
        found = preview(path)
        # A file that is no text at all leaves nothing to choose.
        if found.refusal and not found.is_text and not isinstance(found.refusal, EncodingError):
            raise found.refusal
        scheme = self._session.project.settings.scheme
        doubtful = (
            found.refusal or found.problems or found.notes or any(map(scheme.likely_meant, found.types))
        )
        return None if doubtful else ImportOrder([path])

    def changed_since_import(self, path: Path) -> bool:
        """Whether the file was saved after the last import."""
        imported_at: float = self._session.project.settings.get("imported_at", 0)
        return path.stat().st_mtime > imported_at

    def add_text(self, text: str) -> None:
        """Add typed or pasted text; much of it, in the background."""
        session = self._session
        if len(text) <= _LONGEST_ADDED_AT_ONCE:
            session.add_text(text)
        else:
            self._import(tasks.import_text, text)

    def start_import(self, order: ImportOrder) -> None:
        """``imported`` follows with the report."""
        self._import(tasks.import_files, *order)

    def _import(self, task: Callable[..., object], *arguments: object) -> None:
        session = self._session
        self._left_at = self._place()
        job = session.jobs.start(Phrase("Importing"), task, session.project.path, *arguments)
        job.finished.connect(self._finish_import)
        job.cancelled.connect(
            lambda: session.noticed.emit(Phrase("The import was cancelled. Nothing was added"))
        )

    def start_export(self, order: ExportOrder) -> None:
        """``exported`` follows with the report, or ``would_replace``."""
        session = self._session
        job = session.jobs.start(
            Phrase("Exporting"), tasks.export, session.project.path, session.analyzer, *order
        )
        job.finished.connect(lambda outcome: self._finish_export(order, *outcome))
        job.cancelled.connect(
            lambda: session.noticed.emit(Phrase("The export was cancelled. No file was changed"))
        )

    def _finish_export(self, order: ExportOrder, report: list[Phrase], in_the_way: list[Path]) -> None:
        if in_the_way:
            self.would_replace.emit(order, in_the_way)
            return
        self._session.project.settings.set(LAST_EXPORT, [order.format, str(order.path)])
        self._session.project.settings.set(LAST_UNIT, order.unit)
        self.exported.emit(report)

    def _finish_import(self, report: ImportReport) -> None:
        session = self._session
        session.project.settings.set("imported_at", time.time(), durable=False)
        session.settings_changed.emit(("scheme",))
        # Whoever has gone on working meanwhile is not pulled away.
        session.sentences_arrived(report.ids, visit=self._left_at == self._place())
        self.imported.emit(report)

    def _place(self) -> tuple[int, int, str]:
        sentence = self._session.sentence
        return sentence.id, sentence.revision, sentence.annotation.text
