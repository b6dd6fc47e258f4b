"""Importing files into a project: all of them, or nothing."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from lexgui.corpus.project import Project, appending
from lexgui.corpus.record import Record
from lexgui.corpus.scheme import scheme_to_data
from lexgui.corpus.transfer.reading import ReadReport, for_training, read_records
from lexgui.engine.support.phrases import Phrase


@dataclass(frozen=True)
class ImportReport:
    ids: range
    documents: tuple[str, ...]
    warnings: tuple[Phrase, ...] = ()

    def phrases(self) -> list[Phrase]:
        counts = Phrase("Imported sentences: {0:,}; documents: {1:,}", len(self.ids), len(self.documents))
        return [counts, *self.warnings]


def import_records(
    project: Project, records: Iterable[Record], progress: Callable[[float, Phrase], None] | None = None
) -> ImportReport:
    """The layers that the records have are kept as they are: no model changes them."""
    types: dict[str, None] = {}

    def noting_types() -> Iterator[Record]:
        for record in records:
            types.update((entity.type, None) for entity in record.annotation.entities)
            yield record

    def grown_scheme() -> dict[str, object]:
        scheme = project.settings.scheme
        return (
            {} if scheme.including(types) == scheme else {"scheme": scheme_to_data(scheme.including(types))}
        )

    ids, documents, renamed, unchanged = appending.append(
        project.database, noting_types(), grown_scheme, progress
    )
    warnings = []
    if unchanged:
        warnings.append(
            Phrase(
                "Unchanged documents skipped, as the project has them already: {0:,} (such as {1})",
                len(unchanged),
                unchanged[0],
            )
        )
    if renamed:
        old, new = next(iter(renamed.items()))
        warnings.append(
            Phrase(
                "Documents numbered because their names were taken: {0:,} ({1} is now {2})",
                len(renamed),
                old,
                new,
            )
        )
    return ImportReport(ids, tuple(documents), tuple(warnings))


def import_files(
    project: Project,
    paths: Sequence[Path],
    format: str | None = None,
    encoding: str | None = None,
    skip_malformed: bool = False,
    progress: Callable[[float, Phrase], None] | None = None,
    checked: bool = False,
) -> ImportReport:
    """``progress`` may raise ``Cancelled``. ``checked`` gives that status to the annotated sentences."""
    reading = ReadReport()
    records = read_records(paths, format, encoding, skip_malformed, reading, progress)
    report = import_records(project, map(_as_checked, records) if checked else records, progress)
    return replace(report, warnings=(*reading.phrases(), *report.warnings))


def _as_checked(record: Record) -> Record:
    """Partly marked entities are dropped: checking would declare that there are no others."""
    annotation = record.annotation
    if not annotation.layers or annotation.status == "flagged":
        return record
    return record._replace(annotation=replace(for_training(annotation), status="checked"))
