"""Tables and JSON for standard output."""

from __future__ import annotations

import json
import math
from collections.abc import Iterable, Sequence
from decimal import Decimal
from unicodedata import combining, east_asian_width

from lexgui.engine.support.phrases import Phrase

_WIDEST_COLUMN = 48


def digits(number: int) -> str:
    """``str`` refuses a number of more than 4,300 digits, and a long text has more paths than that."""
    return format(Decimal(number), "f")


def print_json(value: object) -> None:
    print(_json(value))


def _json(value: object) -> str:
    """As ``json.dumps``, but for numbers of any size; an infinite score becomes ``null``."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_json(key)}: {_json(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(_json, value)) + "]"
    if type(value) is int:
        return digits(value)
    if isinstance(value, float) and not math.isfinite(value):
        return "null"
    return json.dumps(str(value) if isinstance(value, Phrase) else value, ensure_ascii=False)


def print_table(rows: Iterable[Sequence[object]], align: str, indent: int = 2) -> None:
    """``align`` has ``<`` or ``>`` for each column. Chinese characters take two cells of a terminal."""
    cells = [[_cell(value) for value in row] for row in rows]
    widths = [min(max(map(_width, column)), _WIDEST_COLUMN) for column in zip(*cells, strict=True)]
    for row in cells:
        padded = (
            cell + " " * (width - _width(cell)) if side == "<" else " " * (width - _width(cell)) + cell
            for cell, width, side in zip(row, widths, align, strict=True)
        )
        print((" " * indent + "  ".join(padded)).rstrip())


def _cell(value: object) -> str:
    return f"{value:.2f}" if isinstance(value, float) else str(value)


def _width(text: str) -> int:
    return sum(2 if east_asian_width(one) in "WF" else 0 if combining(one) else 1 for one in text)
