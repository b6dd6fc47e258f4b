"""Write sentences in any format. The files appear together, and only when all are complete."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from contextlib import ExitStack
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, TextIO

from lexgui.corpus.formats import brat
from lexgui.corpus.formats.registry import WRITABLE, find_format
from lexgui.corpus.formats.writer import Output, Writer
from lexgui.corpus.io.atomic_writing import open_text, staged
from lexgui.corpus.io.file_errors import FileError
from lexgui.corpus.record import Record
from lexgui.corpus.transfer.corpus_split import Split, divide
from lexgui.corpus.transfer.export_report import ExportReport
from lexgui.corpus.transfer.reading import Progress
from lexgui.engine.support.phrases import Phrase
from lexgui.engine.support.staging import Staging

if TYPE_CHECKING:
    from lexgui.engine import Analyzer, Model

__all__ = ["ExportReport", "Split", "export", "export_to_stream", "part_path"]

_SENTENCES_BETWEEN_REPORTS = 200
_PENDING_CHARACTERS = 1 << 20


def export(
    records: Iterable[Record],
    format: str,
    path: Path | str,
    model: Model | None = None,
    split: Split | None = None,
    progress: Progress | None = None,
    total: int | None = None,
) -> ExportReport:
    """Write to a file or, for brat and HanLP, a folder.

    ``model`` derives roles, and segments sentences that have no words where the format needs them;
    the bundled one is loaded if need be. ``total`` is the number of records, for ``progress``.
    """
    report = ExportReport(find_format(format, WRITABLE))
    analyzer = _analyzer_on_demand(model)
    path = Path(path)
    if format == "brat" and path.suffix in (".txt", ".ann"):
        records = (record if split else record._replace(document="") for record in records)
    with staged(path) as staging, ExitStack() as streams:
        targets = {part: part_path(path, part) for part in split.shares} if split else {"": path}
        writers = {}
        for part, target in targets.items():
            files = streams.enter_context(_Files(staging, target, report, one_pair=not split))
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
        from lexgui.engine import Analyzer

        return Analyzer.load() if model is None else Analyzer(model)

    return load


def part_path(path: Path, part: str) -> Path:
    return path / part if path.is_dir() else path.with_name(f"{path.stem}.{part}{path.suffix}")


class _Files:
    """The staged files of one target. A folder may hold thousands, so they are not kept open."""

    def __init__(self, staging: Staging, target: Path, report: ExportReport, one_pair: bool) -> None:
        self._staging, self._target, self._paths = staging, target, report.paths
        self._in_folder = report.format.folder
        self._pair = one_pair and report.format.name == "brat" and target.suffix in (".txt", ".ann")
        self._pending: dict[Path, list[str]] = {}
        self._pending_characters = 0
        self._main = None if self._in_folder else open_text(staging, target)
        if self._in_folder and not self._pair:
            if target.exists() and not target.is_dir():
                raise FileError(
                    Phrase("{0} is a file, and this format needs a folder. Choose another", target)
                )
            staging.make_folder(target)
        self._paths.append(target)

    def write(self, text: str) -> None:
        assert self._main
        self._main.write(text)

    def write_beside(self, name: str, text: str) -> None:
        if self._pair:
            if name == brat.CONFIGURATION:
                return
            path = self._target.with_suffix(Path(name).suffix)
        elif self._in_folder:
            path = self._target / name
        elif self._target.is_file() or not self._target.exists():
            path = self._target.with_name(self._target.stem + name)
            self._paths.append(path)
        else:
            return  # nothing belongs beside a pipe or a device
        self._pending.setdefault(path, []).append(text)
        self._pending_characters += len(text)
        if self._pending_characters > _PENDING_CHARACTERS:
            self._flush()

    def _flush(self) -> None:
        for path, pieces in self._pending.items():
            with open_text(self._staging, path) as stream:
                stream.writelines(pieces)
        self._pending.clear()
        self._pending_characters = 0

    def __enter__(self) -> _Files:
        return self

    def __exit__(self, error_type: object, *_: object) -> None:
        if self._main:
            self._main.close()
        if error_type is None:
            self._flush()
