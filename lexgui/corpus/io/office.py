"""Word and Excel files as text: a paragraph a line, or a sheet as CSV."""

from __future__ import annotations

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from datetime import datetime, time
from itertools import islice
from typing import IO, Any

from lexgui.corpus.io.file_errors import FileError
from lexgui.engine.errors import LexguiError
from lexgui.engine.support.phrases import Phrase

LARGEST_UNPACKED = 200_000_000
HIGHEST_COMPRESSION = 100
MOST_COLUMNS = 1000

_SMALL_UNPACKED = 10_000_000
_MOST_ROWS = 1 << 20
_MAIN_PARTS = {"docx": "word/document.xml", "xlsx": "xl/workbook.xml"}
# A text box is stored twice, and moved text at both its places.
_PARAGRAPHS = ".//w:p[not(ancestor::*[local-name()='Fallback'])]"
_RUNS = ".//w:r[not(ancestor::w:moveFrom or ancestor::w:del or ancestor::w:rt)]"
_ESCAPED = re.compile("_x(00[01][0-9A-F]|005F)_")

Note = Callable[[Phrase], object]


def office_kind(stream: IO[bytes], name: str) -> str | None:
    """``docx``, ``xlsx``, or ``None`` for another archive. Raises ``FileError`` beyond the limits."""
    try:
        with zipfile.ZipFile(stream) as archive:
            sizes = {part.filename: part.file_size for part in archive.infolist()}
    except (zipfile.BadZipFile, ValueError, NotImplementedError, OSError):
        if name.lower().endswith((".docx", ".xlsx")):
            raise _damaged(name) from None
        return None
    kind = next((kind for kind, part in _MAIN_PARTS.items() if part in sizes), None)
    allowed = min(LARGEST_UNPACKED, max(_SMALL_UNPACKED, HIGHEST_COMPRESSION * stream.seek(0, io.SEEK_END)))
    if kind and sum(sizes.values()) > allowed:
        raise FileError(
            Phrase(
                "{0} unpacks to {1:,} MB. The limit is {2} MB, and {3} times the file's size. "
                "Save it as plain text or CSV",
                name,
                sum(sizes.values()) // 1_000_000,
                LARGEST_UNPACKED // 1_000_000,
                HIGHEST_COMPRESSION,
            )
        )
    return kind


def office_text(stream: IO[bytes], kind: str, name: str, note: Note) -> Iterator[str]:
    """The text, a paragraph or row at a time. ``note`` hears of parts that are left out."""
    try:
        yield from _paragraphs(stream, note) if kind == "docx" else _sheet_as_csv(stream, name, note)
    except (LexguiError, ImportError):
        raise
    except Exception as error:  # the libraries pass on whatever their zip and XML parsers raise
        raise _damaged(name) from error


def _damaged(name: str) -> FileError:
    return FileError(Phrase("{0} is a damaged Word or Excel file. Open it there, and save it again", name))


def _paragraphs(stream: IO[bytes], note: Note) -> Iterator[str]:
    """Those of tables too, and with tracked changes accepted."""
    import docx

    body = docx.Document(stream).element.body
    if body.xpath(".//w:footnoteReference | .//w:endnoteReference"):
        note(Phrase("Footnotes and endnotes were not read."))
    for paragraph in body.xpath(_PARAGRAPHS):
        own = (run for run in paragraph.xpath(_RUNS) if next(run.iterancestors(paragraph.tag)) is paragraph)
        yield "".join(run.text for run in own) + "\n"


def _sheet_as_csv(stream: IO[bytes], name: str, note: Note) -> Iterator[str]:
    """The sheet with the most text, since the first is often a cover."""
    import openpyxl

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of styles and extensions, which are not read
        sheets = openpyxl.load_workbook(stream, read_only=True, data_only=True).worksheets
    sizes = [sum(len("".join(row)) for row in islice(_rows(sheet, name), 200)) for sheet in sheets]
    chosen = sheets[sizes.index(max(sizes))]
    others = [sheet.title for sheet, size in zip(sheets, sizes, strict=True) if size and sheet is not chosen]
    if others:
        note(
            Phrase(
                "Only the sheet {0} was read. To read another ({1}), save it as a file of its own.",
                chosen.title,
                ", ".join(others),
            )
        )
    for row in _rows(chosen, name):
        csv.writer(line := io.StringIO()).writerow(row if any(row) else [])
        yield line.getvalue()


def _rows(sheet: Any, name: str) -> Iterator[list[str]]:
    sheet.reset_dimensions()  # the size that a file states is often wrong
    for number, row in enumerate(sheet.iter_rows(values_only=True)):
        if number >= _MOST_ROWS:
            raise _damaged(name)
        if len(row) > MOST_COLUMNS:
            raise FileError(Phrase("{0} has more than {1:,} columns. Delete some", name, MOST_COLUMNS))
        yield list(map(_cell_text, row))


def _cell_text(value: object) -> str:
    if isinstance(value, str):
        return _ESCAPED.sub(lambda code: chr(int(code[1], 16)), value).replace("\0", "")
    if isinstance(value, datetime) and value.time() == time():
        value = value.date()
    return "" if value is None else str(value)
