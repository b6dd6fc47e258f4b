"""Analyse files of any size on every core, in order and in bounded memory."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import chain, takewhile
from typing import TypeVar

from lexgui.corpus.formats.jsonl import result_line
from lexgui.corpus.formats.registry import FORMATS
from lexgui.corpus.formats.writer import Output
from lexgui.corpus.io.decoding import TextFile
from lexgui.corpus.io.file_errors import MalformedLine
from lexgui.corpus.record import Record
from lexgui.corpus.transfer.listing import Paths, named_files
from lexgui.corpus.transfer.reading import ReadReport
from lexgui.engine import Analyzer, Annotation, LexguiError
from lexgui.engine.support.batches import in_batches
from lexgui.engine.support.parallel import map_batches

Batch = list[Record]
"""An empty one stands for a pause in the input, at which every result so far is due."""

_Shared = TypeVar("_Shared")
_Result = TypeVar("_Result")

_WARM_UP = "部长孙家正1月在北京大学工作。"
_LINE_FORMATS = ("pku", "words")


def line_batches(
    paths: Paths, encoding: str | None = None, skip_malformed: bool = False, report: ReadReport | None = None
) -> Iterator[Batch]:
    """A record for every line. A line that is skipped counts as blank, so that the rest keep their places."""
    held: Batch = []
    try:
        for records in _line_blocks(paths, encoding, skip_malformed, report or ReadReport()):
            if records is None:
                yield from [held, []] if held else [[]]
                held = []
            elif records:
                # The end of a block waits for the next, since a small batch is slow for its size.
                *full, held = record_batches([*held, *records])
                yield from full
    except (LexguiError, OSError):
        yield held
        raise
    yield held


def _line_blocks(
    paths: Paths, encoding: str | None, skip_malformed: bool, report: ReadReport
) -> Iterator[list[Record] | None]:
    """``None`` stands for a pause."""
    for path, document in named_files(paths).items():
        skipped: list[MalformedLine] = []
        with TextFile(path, encoding, skipped.append if skip_malformed else None) as source:
            for block in source.line_blocks():
                lines = [(problem.line, "") for problem in skipped] + block
                for problem in skipped:
                    report.skip(problem)
                skipped.clear()
                yield [Record(Annotation(line), document, number - 1) for number, line in lines]
                if source.has_paused():
                    yield None


def record_batches(records: Iterable[Record]) -> Iterator[Batch]:
    """The records in batches of a size that is quick to analyse."""
    return in_batches(records, lambda record: len(record.annotation.text))


def analysed_records(
    analyzer: Analyzer, batches: Iterable[Batch], jobs: int | None = None
) -> Iterator[Record]:
    """The records that have any text, with the layers that they lacked."""
    for records in _map(analyzer, _analyse, analyzer, batches, jobs):
        yield from (record for record in records if record.annotation.text.strip())


def analysed_text(
    analyzer: Analyzer, batches: Iterable[Batch], format: str, jobs: int | None = None
) -> Iterator[str]:
    """The results in a format with an independent writer. The workers write too: text travels faster."""
    return _map(analyzer, _analyse_and_write, (analyzer, format), batches, jobs)


def _map(
    analyzer: Analyzer,
    function: Callable[[_Shared, Batch], _Result],
    shared: _Shared,
    batches: Iterable[Batch],
    jobs: int | None,
) -> Iterator[_Result]:
    """All that comes before a fault in the input is delivered, however far ahead the workers have read."""
    faults = []

    def until_fault() -> Iterator[Batch]:
        try:
            yield from batches
        except LexguiError as fault:
            faults.append(fault)

    # What the analyzer builds on first use is built once, here, and forked workers inherit it.
    analyzer.annotate(_WARM_UP)
    stream = until_fault()
    for first in filter(None, stream):
        yield from map_batches(function, shared, chain([first], takewhile(bool, stream)), jobs)
    if faults:
        raise faults[0]


def _analyse(analyzer: Analyzer, batch: Batch) -> Batch:
    found = analyzer.annotate_many(
        [record.annotation.text for record in batch], [record.annotation.as_pins() for record in batch]
    )
    return [
        record._replace(annotation=_completed(record.annotation, ours) if record.annotation.layers else ours)
        for record, ours in zip(batch, found, strict=True)
    ]


def _completed(given: Annotation, found: Annotation) -> Annotation:
    return replace(
        given,
        words=found.words,
        entities=given.entities if "entities" in given.layers else found.entities,
        layers=given.layers | found.layers,
        dependencies=given.dependencies or found.dependencies,
    )


def _analyse_and_write(shared: tuple[Analyzer, str], batch: Batch) -> str:
    analyzer, format = shared
    records = _analyse(analyzer, batch)
    if format == "jsonl":
        return "".join([result_line(record.annotation) for record in records])
    pieces: list[str] = []
    new_writer = FORMATS[format].write
    assert new_writer
    writer = new_writer(Output(pieces.append, lambda: analyzer))
    for record in records:
        if format in _LINE_FORMATS or record.annotation.text.strip():
            writer.write(record)
    return "".join(pieces)
