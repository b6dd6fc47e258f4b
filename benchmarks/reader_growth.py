"""Show that reading costs in proportion to the size: python -m benchmarks.reader_growth [SENTENCES]

Each shape is read at the usual size and at ten times that: as many short records, and as one long one.
Times are of the processor, so that other work on the machine matters little.
"""

from __future__ import annotations

import random
import sys
import tempfile
import time
import tracemalloc
from collections.abc import Iterator, Sequence
from pathlib import Path

from benchmarks.tables import print_table
from lexgui.corpus.formats.documents import documents_of
from lexgui.corpus.formats.source import Choices
from lexgui.corpus.record import Record
from lexgui.corpus.transfer.reading import read_records
from lexgui.engine.annotation import Annotation
from tests.corpus.formats.samples import sentence
from tests.corpus.formats.shapes import SHAPES

USUAL_SENTENCES = 2000
LONG_RECORD_SENTENCES = 1000
# The writers of the others take quadratic time on one long record; an Excel cell cannot hold it.
LONG_SHAPES = (
    "cluener",
    "spacy pairs",
    "word and tag",
    "underscore",
    "sinica",
    "chunks",
    "slashes",
    "boson",
    "yedda",
    "chip",
    "docx",
)


def corpus(count: int) -> list[Annotation]:
    """Sentences of 8 words and 2 entities, with names that differ."""
    luck = random.Random(0)
    names = ("".join(chr(luck.randrange(0x4E00, 0x9FA5)) for _ in range(5)) for _ in range(count))
    return [
        sentence(
            f"{name[:3]}/n 明天/t 也/d 要/v 去/v {name[3:]}/n 开会/v 。/w", (0, 3, "PER"), (8, 10, "LOC")
        )
        for name in names
    ]


def seconds(shape: str, sentences: Sequence[Annotation], folder: Path) -> float:
    """To detect the format, read the file and cut it into sentences, as an import does."""
    file = _written(shape, sentences, folder)
    return min(_read(*file) for _ in range(2))


def peak_bytes(shape: str, sentences: Sequence[Annotation], folder: Path) -> int:
    """Of Python's own allocations during the same reading."""
    file = _written(shape, sentences, folder)
    tracemalloc.start()
    _read(*file)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def _written(shape: str, sentences: Sequence[Annotation], folder: Path) -> tuple[Path, int]:
    content, path = SHAPES[shape][1](sentences), folder / "corpus"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path, sum(len(given.text) for given in sentences)


def _read(path: Path, characters: int) -> float:
    start = time.process_time()
    read = sum(
        len(record.annotation.text) for record in read_records(path, choices=Choices(in_sentences=True))
    )
    assert read == characters
    return time.process_time() - start


def rows(usual: int, folder: Path) -> Iterator[list[str]]:
    many = corpus(10 * usual)
    lengths = (LONG_RECORD_SENTENCES, 10 * LONG_RECORD_SENTENCES)
    long = [next(documents_of(map(Record, corpus(length)))).annotation for length in lengths]
    for shape in SHAPES:
        seconds(shape, many[:10], folder)  # imports the libraries
        small, large = (seconds(shape, many[:count], folder) for count in (usual, 10 * usual))
        row = [shape, f"{10 * usual / large:,.0f}", f"{large / small:.1f}", ""]
        if shape in LONG_SHAPES:
            small, large = (seconds(shape, [*many[:3], record], folder) for record in long)
            row[-1] = f"{large / small:.1f}"
        small, large = (peak_bytes(shape, many[:count], folder) for count in (usual, 10 * usual))
        yield [*row, f"{large / small:.1f}"]


def main() -> None:
    usual = int(sys.argv[1]) if len(sys.argv) > 1 else USUAL_SENTENCES
    heads = [
        "Shape",
        "Sentences a second",
        "Time for 10 times the records",
        "Time for a record 10 times as long",
        "Memory for 10 times the records",
    ]
    with tempfile.TemporaryDirectory() as folder:
        print_table("Growth of reading", heads, rows(usual, Path(folder)))


if __name__ == "__main__":
    main()
