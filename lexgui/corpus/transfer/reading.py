"""Read files and folders of any format as one stream of sentences."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from lexgui.corpus.editing.relabelling import Relabelling
from lexgui.corpus.formats.detection import detect_format
from lexgui.corpus.formats.parsing import with_trimmed_entities
from lexgui.corpus.formats.registry import READABLE, find_format
from lexgui.corpus.formats.source import Choices, Findings, Source
from lexgui.corpus.io.file_errors import FileError, MalformedLine
from lexgui.corpus.record import Record
from lexgui.corpus.transfer.listing import Paths, named_files
from lexgui.engine.annotation import PARTIAL_ENTITIES, Annotation
from lexgui.engine.support.phrases import Phrase

Progress = Callable[[float, Phrase], object]

PROBLEMS_KEPT = 10
PREVIEW_REACH = 1000
"""A preview settles the offsets by this many records, and lists the types of as many sentences."""

_SENTENCES_BETWEEN_REPORTS = 200


@dataclass
class ReadReport:
    """Filled in as the records are read. ``problems`` are the first of the lines that were skipped.

    ``notes`` say what was assumed or not read, each with the files that it concerns.
    """

    sentences: int = 0
    files: int = 0
    skipped: int = 0
    problems: list[MalformedLine] = field(default_factory=list)
    remarks: Counter[Phrase] = field(default_factory=Counter)
    notes: dict[Phrase, list[str]] = field(default_factory=dict)
    empty_files: list[str] = field(default_factory=list)
    passed_over: list[Path] = field(default_factory=list)

    def skip(self, problem: MalformedLine) -> None:
        """Count a malformed line."""
        self.skipped += 1
        if len(self.problems) < PROBLEMS_KEPT:
            self.problems.append(problem)

    def phrases(self) -> list[Phrase]:
        """What the user should know; nothing if all was well."""
        phrases = [
            Phrase("Skipped {0}, line {1}: {2}", problem.file, problem.line, problem.reason)
            for problem in self.problems
        ]
        if self.skipped:
            phrases.append(Phrase("Malformed lines skipped: {0:,}", self.skipped))
        phrases += [Phrase("{0} holds no sentences", name) for name in self.empty_files[:PROBLEMS_KEPT]]
        if self.passed_over:
            names = _listed([path.name for path in self.passed_over])
            phrases.append(Phrase("Not taken for documents: {0}", names))
        phrases += [Phrase("{0}: {1}", _listed(files), note) for note, files in self.notes.items()]
        return phrases + _remarks(self.remarks)


class Preview(NamedTuple):
    """``types`` counts the entities of more sentences than ``records``, under the file's own labels.

    ``refusal`` is why the file cannot be read with these choices; ``findings`` may offer others.
    """

    path: Path
    encoding: str
    format: str
    records: list[Record]
    problems: list[MalformedLine]
    findings: Findings
    notes: list[Phrase]
    types: Counter[str]
    refusal: FileError | None
    is_text: bool


class _Enough(Exception):
    """A preview has met as many malformed lines as it shows."""


def preview(
    path: Path | str,
    format: str | None = None,
    encoding: str | None = None,
    limit: int = 20,
    choices: Choices | None = None,
) -> Preview:
    """The first sentences of a file, under its own labels, and the malformed lines near them."""
    problems: list[MalformedLine] = []
    records, refusal, is_text = [], None, False

    def collect(problem: MalformedLine) -> None:
        problems.append(problem)
        if len(problems) >= PREVIEW_REACH:
            raise _Enough

    with Source(path, encoding, collect, replace(choices or Choices(), labels={})) as source:
        source.most_records, source.format_is_named = PREVIEW_REACH, bool(format)
        try:
            source.head()
            is_text = True
            format = format or detect_format(source)
            with suppress(_Enough):
                for record in islice(_records(source, format), max(limit, PREVIEW_REACH)):
                    records.append(record)
        except FileError as error:
            refusal = error
    types = Counter(entity.type for record in records for entity in record.annotation.entities)
    notes = [*source.notes, *_remarks(source.remarks)]
    shown = source.office or source.encoding
    return Preview(
        source.path,
        shown,
        format or "",
        records[:limit],
        problems,
        source.findings,
        notes,
        types,
        refusal,
        is_text,
    )


def read_records(
    paths: Paths,
    format: str | None = None,
    encoding: str | None = None,
    skip_malformed: bool = False,
    report: ReadReport | None = None,
    progress: Progress | None = None,
    choices: Choices | None = None,
) -> Iterator[Record]:
    """The sentences of every file. Each file's encoding and format are detected unless they are given."""
    report = report or ReadReport()
    files = named_files(paths, report.passed_over)
    total = sum(path.stat().st_size for path in files if path.is_file())
    done = 0
    for path, document in files.items():
        with Source(path, encoding, report.skip if skip_malformed else None, choices, document) as source:
            source.format_is_named, before = bool(format), report.sentences
            if progress:
                source.on_wait = _reporter(progress, done, total)
            for index, record in enumerate(_records(source, format or detect_format(source))):
                if index % _SENTENCES_BETWEEN_REPORTS == 0:
                    source.on_wait(source)
                report.sentences += 1
                yield record
        done += source.bytes_read
        report.files += 1
        if report.sentences == before:
            report.empty_files.append(source.name)
        report.remarks.update(source.remarks)
        for note in source.notes:
            report.notes.setdefault(note, []).append(document)


def is_partly_marked(annotation: Annotation) -> bool:
    """Whether the entities are only those that the tags imply, and no person has looked at them."""
    flagged = annotation.extra.get(PARTIAL_ENTITIES)
    return bool(flagged and annotation.words and annotation.status == "machine")


def for_training(annotation: Annotation) -> Annotation:
    """Without entities that are only partly marked: the unmarked ones would count as negative examples."""
    if is_partly_marked(annotation):
        return replace(annotation, entities=(), layers=annotation.layers - {"entities"})
    return annotation


def _reporter(progress: Progress, done: int, total: int) -> Callable[[Source], object]:
    return lambda source: progress(
        min(1.0, (done + source.bytes_done) / total) if total else 0.0, Phrase("Reading {0}", source.document)
    )


def _records(source: Source, format: str) -> Iterator[Record]:
    read, relabelling = find_format(format, READABLE).read, Relabelling(source.choices.labels)
    assert read
    for record in read(source):
        if not record.annotation.text.strip():
            continue
        annotation = with_trimmed_entities(record.annotation, source)
        if relabelling:
            annotation = relabelling.of_annotation(annotation)
        yield record._replace(annotation=annotation, document=record.document or source.document)


def _remarks(remarks: Counter[Phrase]) -> list[Phrase]:
    return [Phrase("Note, {0}: {1:,}", what, count) for what, count in (+remarks).items()]


def _listed(names: list[str]) -> Phrase | str:
    return ", ".join(names) if len(names) <= 3 else Phrase("{0} and {1:,} more", names[0], len(names) - 1)
