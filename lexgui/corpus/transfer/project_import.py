"""Importing files into a project: all of them, or nothing."""

from __future__ import annotations

import shlex
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from lexgui.corpus.formats.source import Choices
from lexgui.corpus.project import Project, appending
from lexgui.corpus.record import Record
from lexgui.corpus.scheme import scheme_to_data
from lexgui.corpus.transfer.counts import Counts
from lexgui.corpus.transfer.listing import files_read
from lexgui.corpus.transfer.project_export import SOURCES
from lexgui.corpus.transfer.reading import ReadReport, for_training, read_records
from lexgui.engine.support.phrases import Phrase


@dataclass(frozen=True)
class ImportReport:
    """``counts`` are of what the project gained."""

    ids: range
    documents: tuple[str, ...]
    warnings: tuple[Phrase, ...] = ()
    counts: Counts = field(default_factory=Counts)

    def summary(self) -> Phrase:
        """The counts, in one line."""
        return Phrase("Imported. {0}", self.counts.phrase())

    def phrases(self) -> list[Phrase]:
        """The warnings, and last the counts."""
        return [*self.warnings, self.summary()]


def import_records(
    project: Project, records: Iterable[Record], progress: Callable[[float, Phrase], None] | None = None
) -> ImportReport:
    """The layers that the records have are kept as they are: no model changes them."""
    types: dict[str, None] = {}
    by_document: defaultdict[str, Counts] = defaultdict(Counts)
    former = project.settings.scheme

    def noting_types() -> Iterator[Record]:
        for record in records:
            types.update((entity.type, None) for entity in record.annotation.entities)
            by_document[record.document].add(record)
            yield record

    def grown_scheme() -> dict[str, object]:
        scheme = project.settings.scheme
        return (
            {} if scheme.including(types) == scheme else {"scheme": scheme_to_data(scheme.including(types))}
        )

    ids, documents, renamed, unchanged = appending.append(
        project.database, noting_types(), grown_scheme, progress
    )
    counts = Counts()
    for name in by_document.keys() - set(unchanged):
        counts.include(by_document[name])
    warnings = []
    if meant := {name: like for name in counts.types if (like := former.likely_meant(name))}:
        warnings.append(
            Phrase(
                "These types are now beside the scheme's own, and may mean the same: {0}. "
                "If so, merge them in the scheme, or undo and import with {1}",
                ", ".join(f"{name} ({like})" for name, like in meant.items()),
                " ".join(f"--map {shlex.quote(f'{name}={like}')}" for name, like in meant.items()),
            )
        )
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
    return ImportReport(ids, tuple(documents), tuple(warnings), counts)


def import_files(
    project: Project,
    paths: Sequence[Path],
    format: str | None = None,
    encoding: str | None = None,
    skip_malformed: bool = False,
    progress: Callable[[float, Phrase], None] | None = None,
    checked: bool = False,
    choices: Choices | None = None,
) -> ImportReport:
    """``progress`` may raise ``Cancelled``. ``checked`` gives that status to the annotated sentences."""
    reading = ReadReport()
    choices = replace(choices or Choices(), in_sentences=True)
    records = read_records(paths, format, encoding, skip_malformed, reading, progress, choices)
    report = import_records(project, map(_as_checked, records) if checked else records, progress)
    sources = (str(path.resolve()) for path in files_read(paths) if path.is_file())
    project.settings.set(SOURCES, list(dict.fromkeys([*project.settings.get(SOURCES, []), *sources])))
    return replace(report, warnings=(*reading.phrases(), *report.warnings))


def _as_checked(record: Record) -> Record:
    """Partly marked entities are dropped: checking would declare that there are no others."""
    annotation = record.annotation
    if not annotation.layers or annotation.status == "flagged":
        return record
    return record._replace(annotation=replace(for_training(annotation), status="checked"))
