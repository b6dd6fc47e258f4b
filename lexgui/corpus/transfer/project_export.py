"""Exporting a project's sentences or documents, under its scheme."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from lexgui.corpus.formats.documents import with_offsets
from lexgui.corpus.project import Project, ProjectError
from lexgui.corpus.record import Record
from lexgui.corpus.transfer.exporting import ExportReport, Split, Unit, export
from lexgui.corpus.transfer.overwriting import Guard
from lexgui.corpus.transfer.reading import Progress
from lexgui.engine.annotation import LAYERS
from lexgui.engine.support.bundled import resource_path
from lexgui.engine.support.phrases import Phrase

if TYPE_CHECKING:
    from lexgui.engine import Model

SOURCES = "sources"
"""A setting: the paths of the files that were imported."""


class Selection(NamedTuple):
    """What an export takes. ``notes`` say what it leaves, and are complete once ``records`` are read."""

    records: Iterator[Record]
    total: int
    types: list[str]
    notes: list[Phrase]


def select(project: Project, everything: bool, unit: Unit = "sentence") -> Selection:
    """The checked sentences or documents, or ``everything``. Refuses to replace a file with nothing."""
    if not project.count():
        raise ProjectError(Phrase("{0} has no sentences. Import some first", project.path))
    total, notes = project.count(None if everything else ["checked"]), []
    documents = [] if everything else project.documents()
    partial = {
        document.name: document.checked for document in documents if document.checked < document.sentences
    }
    if unit == "document" and partial:
        total, begun = total - sum(partial.values()), sum(map(bool, partial.values()))
        counts = Phrase("partly checked {0:,}, not begun {1:,}", begun, len(partial) - begun)
        notes.append(Phrase("Documents left out: {0}. To include them, export all (--all).", counts))
        if not total:
            raise ProjectError(
                Phrase(
                    "{0} has no fully checked document ({1}). Finish one, or export all (--all)",
                    project.path,
                    counts,
                )
            )
    elif not total:
        raise ProjectError(
            Phrase("{0} has no checked sentences. Check some, or export all sentences (--all)", project.path)
        )
    elif left := project.count() - total:
        notes.append(
            Phrase(
                "Sentences left out, as they are not checked: {0:,}. To include them, export all (--all).",
                left,
            )
        )
    records = project.records(None if everything else ["checked"])
    if unit == "document":
        records = (record for record in records if record.document not in partial)
    # Where the source is not known, an offset can be counted only if no sentence is missing.
    placed = with_offsets(records, lambda name: name not in partial)
    types = [label.name for label in project.settings.scheme.active_types]
    return Selection(_under_scheme(project, placed, notes), total, types, notes)


def _under_scheme(project: Project, records: Iterator[Record], notes: list[Phrase]) -> Iterator[Record]:
    scheme, ruled_out, unread = project.settings.scheme, 0, 0
    for record in records:
        annotation = scheme.exported(record.annotation)
        ruled_out += len(record.annotation.entities) - len(annotation.entities)
        if annotation.status != "checked":
            unread += 1
            # The model fills in every layer, also those that the project does not annotate.
            annotation = annotation if annotation.pins else scheme.vouched(annotation)
        yield record._replace(annotation=annotation)
    if ruled_out:
        notes.append(
            Phrase("Entities left out, as the scheme turns off their type or nesting: {0:,}", ruled_out)
        )
    if unread and scheme.layers != frozenset(LAYERS):
        notes.append(
            Phrase(
                "Only the layers that the scheme annotates were taken: {0}", ", ".join(sorted(scheme.layers))
            )
        )
    if unread:
        notes.append(Phrase("Sentences that nobody has checked: {0:,}", unread))


def window_guard(project: Project, force: bool = False) -> Guard:
    """Keeps the project's model and imported files from any output. ``force`` allows other files."""
    inputs = [
        project.settings.model_path,
        *project.settings.get(SOURCES, []),
        *resource_path().rglob("*.lexmodel"),
    ]
    return Guard(inputs, force, spares_inputs=True)


def export_project(
    project: Project,
    format: str,
    path: Path,
    everything: bool = False,
    model: Model | None = None,
    split: Split | None = None,
    progress: Progress | None = None,
    force: bool = False,
    unit: Unit = "sentence",
) -> ExportReport:
    """Write what is checked, or ``everything``, as it stood when the export began."""
    with project.snapshot():
        records, total, types, notes = select(project, everything, unit)
        report = export(
            records, format, path, model, split, progress, total, window_guard(project, force), unit, types
        )
    report.notes[:0] = notes
    return report
