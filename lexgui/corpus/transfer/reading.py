"""Read files and folders of any format as one stream of sentences."""

from __future__ import annotations

import errno
import os
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from lexgui.corpus.formats import brat, label_studio
from lexgui.corpus.formats.detection import detect_format
from lexgui.corpus.formats.registry import READABLE, find_format
from lexgui.corpus.io.decoding import STANDARD_INPUT, TextFile
from lexgui.corpus.io.file_errors import FileError, MalformedLine, describe_os_error
from lexgui.corpus.record import Record
from lexgui.engine.annotation import PARTIAL_ENTITIES, Annotation
from lexgui.engine.support.phrases import Phrase

Progress = Callable[[float, Phrase], object]
Paths = Path | str | Iterable[Path | str]

PROBLEMS_KEPT = 10
_SENTENCES_BETWEEN_REPORTS = 200
_NOT_CORPUS_ENDINGS = (".conf", label_studio.CONFIG_ENDING, "thumbs.db", "desktop.ini", "~")
_NOT_CORPUS_STARTS = (".", "~$", "__MACOSX")


@dataclass
class ReadReport:
    """Filled in as the records are read. ``problems`` are the first of the lines that were skipped."""

    sentences: int = 0
    files: int = 0
    skipped: int = 0
    problems: list[MalformedLine] = field(default_factory=list)
    remarks: Counter[Phrase] = field(default_factory=Counter)
    empty_files: list[str] = field(default_factory=list)

    def skip(self, problem: MalformedLine) -> None:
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
        return phrases + [Phrase("Note, {0}: {1:,}", what, count) for what, count in (+self.remarks).items()]


class Preview(NamedTuple):
    path: Path
    encoding: str
    format: str
    records: list[Record]
    problems: list[MalformedLine]


class _Enough(Exception):
    """A preview has met as many malformed lines as it shows."""


def list_files(paths: Paths) -> list[Path]:
    """The files named, and those in the folders named. A brat pair is listed by its text."""
    return list(named_files(paths))


def files_read(paths: Paths) -> list[Path]:
    """Every file that reading these would open."""
    return [file for path in named_files(paths) for file in (path, brat.partner(path)) if file]


def preview(
    path: Path | str, format: str | None = None, encoding: str | None = None, limit: int = 20
) -> Preview:
    """The first sentences of a file, and the malformed lines among them."""
    problems: list[MalformedLine] = []
    records = []

    def collect(problem: MalformedLine) -> None:
        problems.append(problem)
        if len(problems) >= max(limit, PROBLEMS_KEPT):
            raise _Enough

    with TextFile(path, encoding, collect) as source:
        format = format or detect_format(source)
        with suppress(_Enough):
            for record in islice(_records(source, format, source.path.name), limit):
                records.append(record)
        return Preview(source.path, source.encoding, format, records, problems)


def read_records(
    paths: Paths,
    format: str | None = None,
    encoding: str | None = None,
    skip_malformed: bool = False,
    report: ReadReport | None = None,
    progress: Progress | None = None,
) -> Iterator[Record]:
    """The sentences of every file. Each file's encoding and format are detected unless they are given."""
    report = report or ReadReport()
    files = named_files(paths)
    total = sum(path.stat().st_size for path in files if path.is_file())
    done = 0
    for path, document in files.items():
        with TextFile(path, encoding, report.skip if skip_malformed else None) as source:
            before = report.sentences
            stage = Phrase("Reading {0}", document)
            for index, record in enumerate(_records(source, format or detect_format(source), document)):
                if progress and index % _SENTENCES_BETWEEN_REPORTS == 0:
                    progress(min(1.0, (done + source.bytes_read) / total) if total else 0.0, stage)
                report.sentences += 1
                yield record
        done += source.bytes_read
        report.files += 1
        if report.sentences == before:
            report.empty_files.append(source.name)
        report.remarks.update(source.remarks)


def is_partly_marked(annotation: Annotation) -> bool:
    """Whether the entities are only those that the tags imply, and no person has looked at them."""
    flagged = annotation.extra.get(PARTIAL_ENTITIES)
    return bool(flagged and annotation.words and annotation.status == "machine")


def for_training(annotation: Annotation) -> Annotation:
    """Without entities that are only partly marked: the unmarked ones would count as negative examples."""
    if is_partly_marked(annotation):
        return replace(annotation, entities=(), layers=annotation.layers - {"entities"})
    return annotation


def _records(source: TextFile, format: str, document: str) -> Iterator[Record]:
    read = find_format(format, READABLE).read
    assert read
    for record in read(source):
        if record.annotation.text.strip():
            yield record if record.document else record._replace(document=document)


def named_files(paths: Paths) -> dict[Path, str]:
    """Each file with the name of its document. Names stay apart, for a split goes by them."""
    named: dict[Path, str] = {}
    for given in map(Path, [paths] if isinstance(paths, str | Path) else paths):
        is_folder = str(given) != STANDARD_INPUT and given.is_dir()
        if str(given) != STANDARD_INPUT and not given.exists():
            raise FileError(describe_os_error(OSError(errno.ENOENT, ""), given))
        found = _files_in(given) if is_folder else [given]
        if not found:
            raise FileError(Phrase("The folder {0} holds no files to read", given))
        for path in found:
            path = (brat.partner(path) or path) if path.suffix == ".ann" else path
            named.setdefault(path, path.relative_to(given).as_posix() if is_folder else path.name)
    uses = Counter(named.values())
    return {path: _printable(name if uses[name] == 1 else path.as_posix()) for path, name in named.items()}


def _printable(name: str) -> str:
    """Archives made on Chinese Windows unpack to file names in GBK."""
    if re.search("[\udc80-\udcff]", name):
        with suppress(UnicodeError):  # in an ASCII locale, UTF-8 names arrive undecoded too
            return os.fsencode(name).decode("utf-8")
        return os.fsencode(name).decode("gb18030", "replace")
    return "standard input" if name == STANDARD_INPUT else name


def _files_in(folder: Path) -> list[Path]:
    def refuse(error: OSError) -> None:
        raise FileError(describe_os_error(error))

    files = []
    for parent, folders, names in os.walk(folder, onerror=refuse):
        folders[:] = [name for name in folders if not name.startswith(_NOT_CORPUS_STARTS)]
        files += [
            Path(parent, name)
            for name in names
            if not name.startswith(_NOT_CORPUS_STARTS) and not name.lower().endswith(_NOT_CORPUS_ENDINGS)
        ]
    return sorted((path for path in files if path.is_file()), key=_natural_order)


def _natural_order(path: Path) -> list[str | int]:
    """Chapter 2 comes before chapter 10."""
    parts = re.split("([0-9]+)", path.as_posix())
    return [int(part) if index % 2 else part for index, part in enumerate(parts)]
