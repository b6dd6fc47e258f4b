"""CSV, TSV and Excel sheets: each row is a record, whose fields are named by the header."""

from __future__ import annotations

import ast
import csv
import json
import re
import warnings
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import islice
from typing import Any, NamedTuple

from lexgui.corpus.formats.json_objects import JsonObject, check_value
from lexgui.corpus.formats.parsing import (
    LONGEST_TAGGED_LINE,
    Malformed,
    excerpt,
    han_count,
    mostly,
    parse_each,
)
from lexgui.corpus.formats.source import Source
from lexgui.corpus.formats.spans.fields import TEXT_NAME
from lexgui.corpus.formats.spans.records import read_records
from lexgui.corpus.io.file_errors import FileError
from lexgui.corpus.record import Record
from lexgui.engine.support.phrases import Phrase

_DELIMITERS = "\t,;|"
_SUFFIXES = (".csv", ".tsv")
_ROWS_TO_JUDGE = 200
_MOST_TITLE_ROWS = 10
_LONGEST_PYTHON_LIST = 100_000
_SHORTEST_MEAN_TEXT = 5
_LONGEST_CHINESE_NAME = 6
_NAME = re.compile(r"(?![\d\s.:/-]+\Z)[^，。！？；\n\[{]{0,30}")
_USUAL_NAME = re.compile(
    r"[A-Za-z][A-Za-z _.-]*\d?|.{0,4}(?:[编序]号|标[题签]|类[别型]|日期|时间|来源|作者|备注)"
)
_CODE = re.compile(r"[!-~][ -~]{0,59}|[\[{].*[\]}]", re.DOTALL)
_ANNOTATION = re.compile(r"[\[{]|(?:(?:O|[BIS]-\S+) ){3}")
_STOP = re.compile("[，。！？；、]")


class Table(NamedTuple):
    """``titles`` rows come before the header or, if there is none, before the first record."""

    delimiter: str
    names: list[str]
    titles: int
    has_header: bool
    one_line_rows: bool = False
    blank_after_delimiter: bool = False


def table_of(source: Source, insist: bool = False) -> Table | None:
    """The file's table. Prose has commas too, so one needs a header or a column of codes."""
    insist = insist or source.office == "xlsx" or source.path.suffix.lower() in _SUFFIXES
    csv.field_size_limit(max(csv.field_size_limit(), LONGEST_TAGGED_LINE))
    lines = [line + "\n" for line in source.head().replace("\0", "").split("\n")]
    found = []
    for delimiter in "," if source.office == "xlsx" else _DELIMITERS:
        rows = []
        tabs = {line.count("\t") for line in lines[:-1] if line.strip()}
        first = next((line for line in lines if delimiter in line), "")
        spaced = first.count(delimiter + " ") == first.count(delimiter) > 0
        dialect = Table(delimiter, [], 0, False, len(tabs) == 1 and tabs != {0}, spaced)
        with suppress(csv.Error):
            for row in islice(filter(_is_filled, _reader(lines, dialect)), _ROWS_TO_JUDGE):
                rows.append(row)
        if rows and (table := _table(rows, dialect, insist)):
            found.append(table)
    # One column has no delimiter to show, and its commas may belong to the text.
    return max(
        found,
        key=lambda table: (table.has_header, len(table.names) > 1, table.delimiter == "\t", len(table.names)),
        default=None,
    )


def _reader(lines: Iterable[str], table: Table, strict: bool = False) -> Any:
    if table.delimiter == "\t":
        lines = _with_stray_quotes_kept(lines, table.one_line_rows)
    return csv.reader(
        lines, delimiter=table.delimiter, skipinitialspace=table.blank_after_delimiter, strict=strict
    )


def _with_stray_quotes_kept(lines: Iterable[str], one_line_rows: bool) -> Iterator[str]:
    """Most TSV has no quoting, so a cell like ``"好"，他说`` is text."""
    stray = re.compile(r'"(?:[^"]|"")*"[^"].*' + r'|"(?:[^"]|"")*' * one_line_rows, re.DOTALL)
    for line in lines:
        if '"' in line:
            body = line.rstrip("\r\n")
            cells = (
                '"' + cell.replace('"', '""') + '"' if stray.fullmatch(cell) else cell
                for cell in body.split("\t")
            )
            line = "\t".join(cells) + line[len(body) :]
        yield line


def _is_filled(row: Sequence[str]) -> bool:
    return any(map(str.strip, row))


def _table(rows: list[list[str]], dialect: Table, insist: bool) -> Table | None:
    delimiter = dialect.delimiter
    filled = [sum(bool(cell.strip()) for cell in row) for row in rows]
    usual = Counter(reversed(filled)).most_common(1)[0][0]
    leading = range(min(len(rows), _MOST_TITLE_ROWS))
    named = (index for index in leading if any(TEXT_NAME.fullmatch(cell.strip()) for cell in rows[index]))
    titles = next(
        named, next((index for index in leading if filled[index] >= min(usual, max(2, usual / 2))), 0)
    )
    if titles and len(rows[titles - 1]) == len(rows[titles]) == 2 and not rows[titles - 1][0]:
        titles -= 1  # pandas gives its index no name
    first, *body = rows[titles:]
    if (
        any(_STOP.search(cell) and cell.strip()[-1] in "。！？" for row in rows[:titles] for cell in row)
        and not insist
    ):
        return None
    width, lone = len(first), [first] if _ANNOTATION.match(first[-1]) else []
    if not insist and (usual < 2 or not mostly((len(row) == width for row in body or lone), 0.8)):
        return None
    has_header = _is_header(first, body, insist)
    if not has_header:
        body = rows[titles:]
        width = Counter(map(len, body)).most_common(1)[0][0]
        columns = [[row[index].strip() for row in body if len(row) == width] for index in range(width)]
        texts = any(han_count("".join(cells)) >= _SHORTEST_MEAN_TEXT * len(cells) for cells in columns)
        thousands = delimiter == "," and all(cell[:3].isdigit() for cell in columns[-1])
        proven = texts and (delimiter == "\t" or (any(map(_are_codes, columns)) and not thousands))
        sentences = (
            texts or width == 1 or any(mostly(_STOP.search(cell, 2) for cell in cells) for cells in columns)
        )
        if not proven and not (insist and sentences and all(len(row) == width for row in body)):
            return None
    names: list[str] = []
    for index in range(width):
        name = first[index].strip() if has_header else ""
        names.append(name if name and name not in names else str(index + 1))
    return dialect._replace(names=names, titles=titles, has_header=has_header)


def _is_header(first: Sequence[str], body: Sequence[Sequence[str]], insist: bool) -> bool:
    """Its cells are names, and unlike the cells below them."""
    cells = [cell.strip() for cell in first]
    if not all(map(_NAME.fullmatch, cells)):
        return False
    if any(map(TEXT_NAME.fullmatch, cells)):
        return True
    for index, name in enumerate(cells):
        below = [row[index].strip() for row in body if len(row) > index and row[index].strip()]
        if name in below:
            return False
        if (
            len(below)
            and len(cells) > 1
            and all(not _NAME.fullmatch(cell) and cell.isascii() for cell in below)
        ):
            return True  # a name above numbers or dates
        if (
            max(map(len, cells)) <= _LONGEST_CHINESE_NAME
            and (insist or len(below) > 1)
            and mostly(_STOP.search(cell, 2) for cell in below)
        ):
            return True  # a name above sentences
    # A word and its Latin tag look like names too, but no sentences follow them.
    shortest = _SHORTEST_MEAN_TEXT if han_count("".join(cells)) else 1
    chinese = any(han_count(cell) >= shortest for row in body for cell in row)
    return (
        chinese
        and mostly(map(_USUAL_NAME.fullmatch, cells), 0.5)
        and max(map(han_count, cells)) <= _LONGEST_CHINESE_NAME
    )


def _are_codes(cells: Sequence[str]) -> bool:
    """Ids, dates, or a few short labels that recur."""
    labels = all(0 < len(cell) <= 6 and not _STOP.search(cell) for cell in cells)
    return all(map(_CODE.fullmatch, cells)) or (labels and len(set(cells)) <= len(cells) / 2)


def read(source: Source) -> Iterator[Record]:
    """A document for each row."""
    table = table_of(source, insist=True)
    if table is None and (lines := source.first_lines()):
        delimiter = max(_DELIMITERS, key=lines[0].count)
        width = len(next(csv.reader([lines[0].replace("\0", "")], delimiter=delimiter)))
        table = Table(delimiter, [str(index + 1) for index in range(width)], 0, has_header=False)
    return read_records(source, _records(source, table)) if table else iter(())


def _records(source: Source, table: Table) -> Iterator[tuple[int, JsonObject]]:
    rows = _rows(source, table)
    for _, row in islice(rows, table.titles):
        if not row[0].startswith("sep="):  # Excel's hint
            source.note(Phrase("The row {0!r} above the table was left out.", excerpt(" ".join(row).strip())))
    if table.has_header:
        next(rows, None)
    elif len(table.names) > 1:
        source.note(Phrase("The table has no header. Its other columns were kept as numbered fields."))

    def record(numbered: tuple[int, list[str]]) -> tuple[int, JsonObject]:
        number, row = numbered
        if _is_filled(row[len(table.names) :]):
            raise Malformed(
                Phrase("the row has {0} cells, and the table {1} columns", len(row), len(table.names))
            )
        cells = zip(table.names, [*row, *[""] * len(table.names)], strict=False)
        # An empty column without a name is a margin.
        return number, {
            name: _cell_value(cell)
            for name, cell in cells
            if cell or not (table.has_header and name.isdigit())
        }

    return parse_each(source, ((number, (number, row)) for number, row in rows), record)


def _rows(source: Source, table: Table) -> Iterator[tuple[int, list[str]]]:
    numbers: list[int] = []

    def lines() -> Iterator[str]:
        for number, line, end in source.lines_with_ends(LONGEST_TAGGED_LINE):
            numbers.append(number)
            yield line.replace("\0", "") + end

    try:
        for row in _reader(lines(), table, strict=True):
            if _is_filled(row):
                yield numbers[0], row
            numbers.clear()
    except csv.Error:
        raise FileError(
            Phrase(
                '{0}, line {1}: a quoted cell is not closed by a " where it ends. Correct it',
                source.name,
                numbers[0],
            )
        ) from None


def _cell_value(cell: str) -> Any:
    """A cell may hold JSON, or a list as pandas prints it."""
    bare = cell.strip()
    if bare[:1] + bare[-1:] not in ("[]", "{}") or not re.match(r"""[\[{(\s]+[\d"'\]}]""", bare):
        return cell
    with suppress(ValueError, RecursionError):
        return check_value(json.loads(bare), bare)
    with suppress(ValueError, SyntaxError, TypeError, MemoryError, RecursionError), warnings.catch_warnings():
        warnings.simplefilter("ignore")
        if len(bare) <= _LONGEST_PYTHON_LIST:
            written = json.dumps(ast.literal_eval(bare))
            return check_value(json.loads(written), written)
    if re.match(r'\[\s*[{\[]|\{\s*"', bare):
        raise Malformed(Phrase("the cell {0!r} is not valid JSON", excerpt(bare)))
    return cell
