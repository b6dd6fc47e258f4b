"""Analyse files of any size on every core, in order and in bounded memory."""

from __future__ import annotations

from collections import deque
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
from lexgui.engine.support.batches import SORTED_CHARACTERS, by_length, in_batches
from lexgui.engine.support.collector import collection_paused
from lexgui.engine.support.parallel import map_batches

Incoming = Iterable[Record | None]
"""``None`` stands for a pause in the input, at which every result so far is due."""

_Shared = TypeVar("_Shared")
_Result = TypeVar("_Result")

_WARM_UP = "部长孙家正1月在北京大学工作。"
_LINE_FORMATS = ("pku", "words")


def line_records(
    paths: Paths, encoding: str | None = None, skip_malformed: bool = False, report: ReadReport | None = None
) -> Incoming:
    """A record for every line. A line that is skipped counts as blank, so that the rest keep their places."""
    report = report or ReadReport()
    for path, document in named_files(paths).items():
        skipped: list[MalformedLine] = []
        with TextFile(path, encoding, skipped.append if skip_malformed else None) as source:
            for block in source.line_blocks():
                lines = [(problem.line, "") for problem in skipped] + block
                for problem in skipped:
                    report.skip(problem)
                skipped.clear()
                yield from (Record(Annotation(line), document, number - 1) for number, line in lines)
                if source.has_paused():
                    yield None


def analysed_records(analyzer: Analyzer, records: Incoming, jobs: int | None = None) -> Iterator[Record]:
    """The records that have any text, with the layers that they lacked."""
    for done in _map(analyzer, _analyse, analyzer, records, jobs):
        yield from (record for record in done if record.annotation.text.strip())


def analysed_text(
    analyzer: Analyzer, records: Incoming, format: str, jobs: int | None = None
) -> Iterator[str]:
    """The results in a format with an independent writer. The workers write too: text travels faster."""
    return map("".join, _map(analyzer, _analyse_and_write, (analyzer, format), records, jobs))


def _map(
    analyzer: Analyzer,
    function: Callable[[_Shared, list[Record]], list[_Result]],
    shared: _Shared,
    records: Incoming,
    jobs: int | None,
) -> Iterator[list[_Result]]:
    """All that comes before a fault in the input is delivered, however far ahead the workers have read."""
    faults = []

    def until_fault() -> Iterator[Record | None]:
        try:
            yield from records
        except (LexguiError, OSError) as fault:
            faults.append(fault)

    # What the analyzer builds on first use is built once, here, and forked workers inherit it.
    with collection_paused():
        analyzer.annotate(_WARM_UP)
    stream = until_fault()
    for first in filter(None, stream):
        until_pause = chain([first], filter(None, takewhile(bool, stream)))
        yield from _map_by_length(function, shared, until_pause, jobs)
    if faults:
        raise faults[0]


def _map_by_length(
    function: Callable[[_Shared, list[Record]], list[_Result]],
    shared: _Shared,
    records: Iterable[Record],
    jobs: int | None,
) -> Iterator[list[_Result]]:
    """Each stretch of records goes out sorted by length, and its results come back in its own order."""
    sent: deque[tuple[list[int], int]] = deque()

    def batches() -> Iterator[list[Record]]:
        for stretch in in_batches(records, _length, SORTED_CHARACTERS):
            for positions in by_length(list(map(_length, stretch))):
                sent.append((positions, len(stretch)))
                yield [stretch[at] for at in positions]

    done: dict[int, _Result] = {}
    for results in map_batches(function, shared, batches(), jobs):
        positions, size = sent.popleft()
        done.update(zip(positions, results, strict=True))
        if len(done) == size:
            yield [done.pop(at) for at in range(size)]


def _length(record: Record) -> int:
    return len(record.annotation.text)


def _analyse(analyzer: Analyzer, batch: list[Record]) -> list[Record]:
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


@collection_paused()
def _analyse_and_write(shared: tuple[Analyzer, str], batch: list[Record]) -> list[str]:
    analyzer, format = shared
    records = _analyse(analyzer, batch)
    if format == "jsonl":
        return [result_line(record.annotation) for record in records]
    pieces: list[str] = []
    new_writer = FORMATS[format].write
    assert new_writer
    writer, texts = new_writer(Output(pieces.append, lambda: analyzer)), []
    for record in records:
        if format in _LINE_FORMATS or record.annotation.text.strip():
            writer.write(record)
        texts.append("".join(pieces))
        pieces.clear()
    return texts
