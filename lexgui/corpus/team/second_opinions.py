"""Loading another system's output as a second opinion on a project's entities."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from lexgui.corpus.project import Project, ProjectError, is_project
from lexgui.corpus.project.opinions import note_disputes
from lexgui.corpus.record import Record
from lexgui.corpus.team.pairing import Partners
from lexgui.corpus.team.sweep import Pairing, reporting
from lexgui.corpus.transfer.reading import Progress, ReadReport, read_records
from lexgui.engine.annotation import Entity, in_reading_order
from lexgui.engine.support.phrases import Phrase

_PAGE = 300


def load_opinion(project: Project, path: Path, progress: Progress | None = None) -> list[Phrase]:
    """The file's name names the system, and replaces what it said before. No sentence changes."""
    reading, scheme = ReadReport(), project.settings.scheme
    partners = Partners({document.name for document in project.documents()})
    for record in reporting(_records(path, reading), progress, Phrase("Reading {0}", path.name), 0):
        partners.add(record.document, record.annotation, True)
    opinions: dict[str, tuple[Entity, ...]] = {}
    names: dict[str, str] = {}
    ids = []
    for sentence, [partner] in (pairing := Pairing(project, [partners], progress)):
        if partner:
            entities = partner.annotation.entities
            names |= {kind: scheme.likely_meant(kind) or kind for *_, kind in entities if kind not in names}
            renamed = (entity._replace(type=names[entity.type]) for entity in entities)
            opinions[sentence.annotation.text] = scheme.allowed(in_reading_order(renamed))
            ids.append(sentence.id)
    if not any(opinions.values()):
        raise ProjectError(
            Phrase("{0} marks no entity in any sentence of this project. Is it of the same text?", path)
        )
    project.opinions.replace_source(path.stem, set(names.values()))
    for first in range(0, len(ids), _PAGE):
        with project.database.transaction(durable=first + _PAGE >= len(ids)):
            page = {found.id: found.annotation for found in project.sentences(ids[first : first + _PAGE])}
            project.opinions.put(
                path.stem, {own.text: opinions[own.text] for own in page.values() if own.text in opinions}
            )
            note_disputes(project.database, page)
    report = [
        Phrase(
            "{0} has an opinion on {1:,} sentences. Sentences in dispute: {2:,}",
            path.stem,
            len(ids),
            project.opinions.count_disputed(),
        )
    ]
    if pairing.unpaired:
        report.append(Phrase("Its sentences that this project lacks: {0:,}", pairing.unpaired))
    report += [Phrase("Its type {0} is taken as {1}", old, new) for old, new in names.items() if old != new]
    if foreign := sorted(name for name in set(names.values()) if scheme.type(name) is None):
        report.append(Phrase("Its types that the scheme lacks: {0}", ", ".join(foreign)))
    return [*report, *reading.phrases()]


def _records(path: Path, report: ReadReport) -> Iterator[Record]:
    if is_project(path):
        with Project.read(path) as other:
            yield from other.records()
    else:
        yield from read_records([path], report=report)
