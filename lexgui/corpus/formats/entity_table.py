"""A row for each entity, with the text on either side. No text becomes a formula in a spreadsheet."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator, Sequence

from lexgui.corpus.formats.writer import Output, Writer
from lexgui.corpus.io.file_errors import FileError
from lexgui.corpus.record import Record
from lexgui.engine.support.phrases import Phrase

HEADER = ("document", "type", "before", "entity", "after", "start", "end", "status")
CONTEXT = 30
MOST_EXCEL_ROWS = 1 << 20

_LONGEST_EXCEL_CELL = 16_000  # 32,767 UTF-16 units
_LIKE_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r\n]")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_PREFIXED = Phrase("Cells that would have been formulas, and now start with an apostrophe")
_SHORTENED = Phrase("Cells that were cut to the length that Excel allows")


def _rows(record: Record) -> Iterator[Sequence[str | int]]:
    """The offsets count from the start of the document, where that is known."""
    text, offset = record.annotation.text, record.offset or 0
    for start, end, name, label in record.annotation.entities:
        before, after = text[max(0, start - CONTEXT) : start], text[end : end + CONTEXT]
        yield (
            record.document,
            label,
            before,
            name,
            after,
            offset + start,
            offset + end,
            record.annotation.status,
        )


class CsvWriter(Writer):
    """UTF-8 with a byte-order mark, without which Excel takes it for the local code page."""

    def __init__(self, output: Output) -> None:
        super().__init__(output)
        output.write("\ufeff" + ",".join(HEADER) + "\n")

    def write(self, record: Record) -> None:
        # Quoted throughout, since Excel splits at semicolons in some countries.
        table = csv.writer(lines := io.StringIO(), quoting=csv.QUOTE_NONNUMERIC, lineterminator="\n")
        table.writerows(map(self._as_text, row) for row in _rows(record))
        self.output.write(lines.getvalue())

    def _as_text(self, cell: str | int) -> str | int:
        if isinstance(cell, int):
            return cell
        risky = bool(_LIKE_FORMULA.match(cell := cell.replace("\0", "")))
        self.lose(_PREFIXED, risky)
        return "'" * risky + cell


class XlsxWriter(Writer):
    """Every text is a cell of the type string, so it needs no apostrophe."""

    def __init__(self, output: Output) -> None:
        super().__init__(output)
        if output.write_bytes is None:
            raise FileError(Phrase("An Excel file cannot be printed. Name a file with -o"))
        self._rows: list[Sequence[str | int]] = [HEADER]

    def write(self, record: Record) -> None:
        self._rows += _rows(record)
        if len(self._rows) > MOST_EXCEL_ROWS:
            raise FileError(Phrase("An Excel sheet holds {0:,} rows at most. Export as CSV", MOST_EXCEL_ROWS))

    def finish(self) -> None:
        import openpyxl
        from openpyxl.cell import Cell, WriteOnlyCell

        book = openpyxl.Workbook(write_only=True)
        sheet = book.create_sheet("entities")
        sheet.freeze_panes = "A2"
        for column, width in zip("ABCDE", (20, 12, 50, 24, 50), strict=True):
            sheet.column_dimensions[column].width = width

        def text_cell(text: str) -> Cell:
            self.lose(_SHORTENED, len(text) > _LONGEST_EXCEL_CELL)
            escaped = _NOT_IN_XML.sub(lambda found: f"_x{ord(found[0]):04X}_", text[:_LONGEST_EXCEL_CELL])
            cell = WriteOnlyCell(sheet, escaped)
            cell.data_type = "s"
            return cell

        for row in self._rows:
            sheet.append([text_cell(cell) if isinstance(cell, str) else cell for cell in row])
        book.save(content := io.BytesIO())
        assert self.output.write_bytes
        self.output.write_bytes(content.getvalue())
