"""What the window's own jobs do, each in its process. This imports no Qt."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from lexgui.corpus.adapting import preannotation
from lexgui.corpus.project import Project
from lexgui.corpus.record import Record
from lexgui.engine.support.parallel import available_cores
from lexgui.engine.support.phrases import Phrase
from lexgui.workbench import typed_text

if TYPE_CHECKING:
    from lexgui.corpus.formats.source import Choices
    from lexgui.corpus.transfer.corpus_split import Split
    from lexgui.corpus.transfer.exporting import Unit
    from lexgui.corpus.transfer.project_import import ImportReport
    from lexgui.engine import Analyzer
    from lexgui.workbench.jobs.process import Reporter


def refresh(reporter: Reporter, path: Path, analyzer: Analyzer, start: int, generation: int) -> int:
    """One core is left to the window."""
    with Project.attach(path) as project:
        cores = max(1, available_cores() - 1)
        return preannotation.refresh(
            project, analyzer, reporter.progress, start, cores, reporter.send, generation
        )


def import_files(
    reporter: Reporter,
    path: Path,
    files: list[Path],
    format: str | None,
    encoding: str | None,
    skip_malformed: bool,
    checked: bool,
    choices: Choices | None,
) -> ImportReport:
    from lexgui.corpus.transfer import project_import

    with Project.attach(path) as project:
        return project_import.import_files(
            project, files, format, encoding, skip_malformed, reporter.progress, checked, choices
        )


def import_text(reporter: Reporter, path: Path, text: str) -> ImportReport:
    from lexgui.corpus.transfer.project_import import import_records

    def reported(records: list[Record]) -> Iterator[Record]:
        for index, record in enumerate(records):
            reporter.progress(index / len(records), Phrase("Importing"))
            yield record

    with Project.attach(path) as project:
        return import_records(project, reported(typed_text.records(text, 0)))


def export(
    reporter: Reporter,
    path: Path,
    analyzer: Analyzer,
    format: str,
    target: Path,
    everything: bool,
    split: Split | None,
    unit: Unit,
    force: bool,
) -> tuple[list[Phrase], list[Path]]:
    """The report, or else the files that stand in the way. Sentences not analysed yet are read first."""
    from lexgui.corpus.transfer.overwriting import WouldReplace
    from lexgui.corpus.transfer.project_export import export_project

    if everything:
        with Project.attach(path) as project:
            preannotation.refresh(project, analyzer, reporter.progress, jobs=available_cores())
    with Project.read(path) as project:
        try:
            report = export_project(
                project, format, target, everything, analyzer.model, split, reporter.progress, force, unit
            )
        except WouldReplace as refusal:
            return [], refusal.paths
    return [*(Phrase("Wrote {0}", str(written)) for written in report.paths), *report.phrases()], []
