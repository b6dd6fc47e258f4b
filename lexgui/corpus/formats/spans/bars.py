"""The CHIP tasks' lines: ``林晓舟在青岛|||0    2    PER|||4    5    LOC|||``. Their ends are inclusive."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from lexgui.corpus.formats.parsing import filled_lines, mostly
from lexgui.corpus.formats.source import Source
from lexgui.corpus.formats.spans.offsets import Convention
from lexgui.corpus.formats.spans.records import read_records
from lexgui.corpus.record import Record

_BARS = "|||"
_SPAN = re.compile(r"\|\|\|\s*\d+[\s,]+\d+[\s,]+\S")


def has_bars(lines: Sequence[str]) -> bool:
    """Whether the lines are of this format."""
    return any(map(_SPAN.search, lines)) and mostly((_BARS in line for line in lines), 0.3)


def read(source: Source) -> Iterator[Record]:
    """A document for each line."""
    split = ((number, line.split(_BARS)) for number, line in filled_lines(source))
    records = (
        (number, {"text": text, "entities": [" ".join(span.split()) for span in spans if span.strip()]})
        for number, (text, *spans) in split
    )
    return read_records(source, records, Convention("inclusive"))
