"""Write sentences in any format. The files appear together, and only when all are complete."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from contextlib import ExitStack
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import TextIO

from lexgui.corpus.formats.registry import WRITABLE, find_format
from lexgui.corpus.formats.writer import Output, Writer
from lexgui.corpus.io.atomic_writing import staged
from lexgui.corpus.io.file_errors import FileError
from lexgui.corpus.record import Record
from lexgui.corpus.transfer.corpus_split import Split, divide
from lexgui.corpus.transfer.export_files import ExportFiles, claim_unnamed
from lexgui.corpus.transfer.export_report import ExportReport
from lexgui.corpus.transfer.overwriting import Guard
from lexgui.corpus.transfer.reading import Progress
from lexgui.engine import Analyzer, Model
from lexgui.engine.support.phrases import Phrase

__all__ = ["ExportReport", "Split", "export", "export_to_stream", "part_path"]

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
) -> ExportReport:
    """Write to a file or, for brat and HanLP, a folder.

    ``model`` derives roles, and segments sentences that have no words where the format needs them;
    the bundled one is loaded if need be. ``total`` is the number of records, for ``progress``.
    ``guard`` knows the inputs, and whether the user insists; without that, ``WouldReplace`` may be raised.
    """
    report = ExportReport(find_format(format, WRITABLE))
    analyzer = _analyzer_on_demand(model)
    path = Path(path)
    if format == "brat" and path.suffix in (".txt", ".ann"):
        records = (record if split else record._replace(document="") for record in records)
    guard = guard or Guard()
    guard.check(path)
    with staged(path) as staging, ExitStack() as streams:
        targets = {part: part_path(path, part) for part in split.shares} if split else {"": path}
        writers, outputs = {}, []
        for part, target in targets.items():
            files = streams.enter_context(ExportFiles(staging, target, report.format, guard, not split))
            outputs.append(files)
            writers[part] = report.format.write(
                Output(files.write, analyzer, files.write_beside, report.losses)
            )
            if split:
                report.parts[part] = 0
        parted = divide(records, split, report.notes) if split else (("", record) for record in records)
        for part, record in parted:
            if progress and report.sentences % _SENTENCES_BETWEEN_REPORTS == 0:
                progress(
                    min(1.0, report.sentences / total) if total else 0.0, Phrase("Writing {0}", path.name)
                )
            _write(writers[part], record, report)
            if split:
                report.parts[part] += 1
        for writer in writers.values():
            writer.finish()
        named = () if path.is_dir() else targets.values()
        digests = {file: digest for files in outputs for file, digest in files.digests().items()}
        claim_unnamed(staging, {file: digests[file] for file in digests if file not in named}, guard)
    report.paths = [file for files in outputs for file in files.paths]
    if format == "hanlp":
        report.notes.append(Phrase("Delete nr.txt.bin where you put these files, or HanLP will ignore them."))
    return report


def export_to_stream(
    records: Iterable[Record], format: str, stream: TextIO, model: Model | None = None, flush: bool = False
) -> ExportReport:
    """``flush`` passes each record on at once, for a reader who waits for it."""
    report = ExportReport(find_format(format, WRITABLE))
    if report.format.folder:
        raise FileError(Phrase("{0} is written as several files. Name a folder with -o", format))
    writer = report.format.write(Output(stream.write, _analyzer_on_demand(model), None, report.losses))
    for record in records:
        _write(writer, record, report)
        if flush:
            stream.flush()
    writer.finish()
    return report


def _write(writer: Writer, record: Record, report: ExportReport) -> None:
    annotation = record.annotation
    report.count_dropped(annotation)
    if report.format.needs_words and not annotation.words and annotation.text.strip():
        words = writer.output.analyzer().annotate(annotation.text, annotation.as_pins()).words
        filled = replace(annotation, words=tuple(words), layers=annotation.layers | {"words", "pos"})
        record = record._replace(annotation=filled)
        report.segmented += 1
    report.count(record)
    writer.write(record)


def _analyzer_on_demand(model: Model | None) -> Callable[[], Analyzer]:
    @cache
    def load() -> Analyzer:
        return Analyzer.load() if model is None else Analyzer(model)

    return load


def part_path(path: Path, part: str) -> Path:
    return path / part if path.is_dir() else path.with_name(f"{path.stem}.{part}{path.suffix}")
