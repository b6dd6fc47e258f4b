"""Write sentences or whole documents in any format. The files appear together, when all are complete."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import replace
from functools import cache
from itertools import groupby
from operator import itemgetter
from pathlib import Path
from typing import Literal, TextIO

from lexgui.corpus.formats.documents import documents_of, with_offsets
from lexgui.corpus.formats.registry import FORMATS, WRITABLE, find_format
from lexgui.corpus.formats.writer import Output, Writer
from lexgui.corpus.io.atomic_writing import staged
from lexgui.corpus.io.file_errors import FileError
from lexgui.corpus.record import Record
from lexgui.corpus.transfer.corpus_split import Split, divide
from lexgui.corpus.transfer.counts import Counts
from lexgui.corpus.transfer.export_files import ExportFiles, claim_unnamed
from lexgui.corpus.transfer.export_report import ExportReport
from lexgui.corpus.transfer.overwriting import Guard
from lexgui.corpus.transfer.reading import Progress
from lexgui.engine import Analyzer, Model
from lexgui.engine.support.phrases import Phrase

__all__ = ["ExportReport", "Split", "Unit", "export", "export_to_stream", "part_path"]

Unit = Literal["sentence", "document"]

_SENTENCES_BETWEEN_REPORTS = 200


def export(
    records: Iterable[Record],
    format: str,
    path: Path | str,
    model: Model | None = None,
    split: Split | None = None,
    progress: Progress | None = None,
    total: int | None = None,
    guard: Guard | None = None,
    unit: Unit = "sentence",
    types: Sequence[str] = (),
) -> ExportReport:
    """Write to a file or, for brat and HanLP, a folder.

    ``model`` derives roles, and segments sentences that have no words where the format needs them;
    the bundled one is loaded if need be. ``total`` is the number of records, for ``progress``.
    ``guard`` knows the inputs, and whether the user insists; without that, ``WouldReplace`` may be raised.
    ``types`` are those that a tool's configuration offers, besides the ones in use.
    """
    report, analyzer, path = _new_report(format, unit), _analyzer_on_demand(model), Path(path)
    if format == "brat" and path.suffix in (".txt", ".ann") and not split:
        records = _as_one_document(records, unit)
    guard = guard or Guard()
    guard.check(path)
    records = with_offsets(records)
    parted = (
        divide(records, split, report.notes, unit == "document", join_repeats=True)
        if split
        else (("", r) for r in records)
    )
    with staged(path) as staging, ExitStack() as streams:
        targets = {part: part_path(path, part) for part in split.proportions} if split else {"": path}
        writers, outputs = {}, []
        for part, target in targets.items():
            files = streams.enter_context(ExportFiles(staging, target, report.format, guard, not split))
            outputs.append(files)
            output = Output(files.write, analyzer, files.write_beside, report.losses, types, files.write)
            writers[part] = _new_writer(output, part, report)
        _write_all(_reported(parted, progress, total, path), writers, unit, report)
        named = () if path.is_dir() else targets.values()
        digests = {file: digest for files in outputs for file, digest in files.digests().items()}
        claim_unnamed(staging, {file: digests[file] for file in digests if file not in named}, guard)
    report.paths = [file for files in outputs for file in files.paths]
    if format == "hanlp":
        report.notes.append(Phrase("Delete nr.txt.bin where you put these files, or HanLP will ignore them."))
    return report


def export_to_stream(
    records: Iterable[Record],
    format: str,
    stream: TextIO,
    model: Model | None = None,
    flush: bool = False,
    unit: Unit = "sentence",
) -> ExportReport:
    """``flush`` passes each record on at once, for a reader who waits for it."""
    report = _new_report(format, unit)
    if report.format.folder:
        raise FileError(Phrase("{0} is written as several files. Name a folder with -o", format))

    def write(text: str) -> None:
        stream.write(text)
        if flush:
            stream.flush()

    writer = _new_writer(Output(write, _analyzer_on_demand(model), None, report.losses), "", report)
    _write_all((("", record) for record in with_offsets(records)), {"": writer}, unit, report)
    return report


def part_path(path: Path, part: str) -> Path:
    """Where a split's part is written."""
    return path / part if path.is_dir() else path.with_name(f"{path.stem}.{part}{path.suffix}")


def _new_report(format: str, unit: Unit) -> ExportReport:
    found = find_format(format, WRITABLE)
    if unit == "document" and not found.documents:
        whole = ", ".join(name for name, entry in FORMATS.items() if entry.documents)
        raise FileError(Phrase("{0} holds sentences. Whole documents can be written as {1}", format, whole))
    return ExportReport(found)


def _new_writer(output: Output, part: str, report: ExportReport) -> Writer:
    assert report.format.write
    report.parts[part] = Counts()
    return report.format.write(output)


def _as_one_document(records: Iterable[Record], unit: Unit) -> Iterator[Record]:
    for index, (_, run) in enumerate(groupby(records, lambda record: record.document)):
        if index and unit == "document":
            raise FileError(Phrase("Each document needs its own pair of files. Name a folder, not a file"))
        yield from (record._replace(document="") for record in run)


def _reported(
    parted: Iterable[tuple[str, Record]], progress: Progress | None, total: int | None, path: Path
) -> Iterator[tuple[str, Record]]:
    for index, item in enumerate(parted):
        if progress and index % _SENTENCES_BETWEEN_REPORTS == 0:
            progress(min(1.0, index / total) if total else 0.0, Phrase("Writing {0}", path.name))
        yield item


def _write_all(
    parted: Iterable[tuple[str, Record]], writers: dict[str, Writer], unit: Unit, report: ExportReport
) -> None:
    for part, run in groupby(parted, itemgetter(0)):
        writer = writers[part]
        records = _counted((record for _, record in run), part, writer, report)
        if unit == "document":
            for document in documents_of(records):
                writer.write_document(document)
        else:
            for record in records:
                writer.write(record)
    for part, writer in writers.items():
        writer.finish()
        report.parts[part].types.subtract(writer.lost_types)


def _counted(records: Iterable[Record], part: str, writer: Writer, report: ExportReport) -> Iterator[Record]:
    for record in records:
        annotation = record.annotation
        if report.format.needs_words and not annotation.words and annotation.text.strip():
            words = writer.output.analyzer().annotate(annotation.text, annotation.as_pins()).words
            if "pos" in report.format.drops:
                words = tuple(word._replace(pos="") for word in words)
            filled = replace(annotation, words=tuple(words), layers=annotation.layers | {"words", "pos"})
            record = record._replace(annotation=filled)
            report.segmented += 1
        report.count(part, record)
        yield record


def _analyzer_on_demand(model: Model | None) -> Callable[[], Analyzer]:
    @cache
    def load() -> Analyzer:
        return Analyzer.load() if model is None else Analyzer(model)

    return load
