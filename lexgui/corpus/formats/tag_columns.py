"""Where a BIO or BMES file keeps its tokens and tags. A spreadsheet changes both separator and quoting."""

from __future__ import annotations

import csv
from collections.abc import Sequence
from typing import NamedTuple

from lexgui.corpus.formats.span_tags import TAG

_QUOTED_BY_SPREADSHEETS = {'","': ",", '";"': ";", '""""': '"'}
_MOST_COLUMNS = 4
_LONGEST_ROW = 1000


class Columns(NamedTuple):
    """By default, white space separates the columns, and the tag is in the last."""

    separator: str = ""
    tag: int = -1

    def split(self, line: str) -> tuple[str, str] | None:
        """The token and its tag. The token may be white space."""
        fields = self.fields(line)
        if len(fields) < 2 or not TAG.fullmatch(tag := fields[self.tag].strip()):
            return None
        token = fields[1 if self.tag == 0 else 0]
        return (token, tag) if token else None

    def fields(self, line: str) -> list[str]:
        if self.separator:
            return next(csv.reader([line[:_LONGEST_ROW].replace("\0", "")], delimiter=self.separator), [])
        fields = line.split()
        if len(fields) == 1 and line[0].isspace():
            return [line[0], *fields]
        if fields:
            fields[0] = _QUOTED_BY_SPREADSHEETS.get(fields[0], fields[0])
        return fields


_UNUSUAL = [Columns(separator, tag) for tag in (-1, 1, 0) for separator in ("", "\t", ",", ";")][1:]


def find_columns(lines: Sequence[str]) -> Columns | None:
    """The layout that fits the lines, if any does. An unusual one needs more evidence."""

    def fitting(columns: Columns) -> int:
        return sum(bool(columns.split(line)) and len(columns.fields(line)) <= _MOST_COLUMNS for line in lines)

    if fitting(Columns()) >= max(len(lines) / 2, 1):
        return Columns()
    return next((columns for columns in _UNUSUAL if fitting(columns) >= max(len(lines) * 0.75, 3)), None)
