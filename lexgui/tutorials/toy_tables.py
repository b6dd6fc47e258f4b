"""A table of probabilities as a teacher types or pastes it: column names, then a name and numbers a line."""

from __future__ import annotations

import math
import re
import unicodedata
from fractions import Fraction
from typing import NamedTuple

from lexgui.engine.errors import LexguiError
from lexgui.engine.support.phrases import Phrase

_NUMBER = re.compile(r"(\d{1,9}/0*[1-9]\d{0,8}|\d{0,9}\.?\d{1,9})(%?)")
_UNSEEN = re.compile("[\u200b\ufeff]")


class Table(NamedTuple):
    """``rows[row][column]`` is a probability."""

    columns: tuple[str, ...]
    rows: dict[str, dict[str, float]]


def read_table(text: str, title: Phrase) -> Table:
    """Raises ``LexguiError`` with the ``title`` and the line of the first fault."""
    lines = [(number, line.split()) for number, line in enumerate(_UNSEEN.sub("", text).split("\n"), 1)]
    lines = [(number, cells) for number, cells in lines if cells]
    if len(lines) < 2:
        raise LexguiError(
            Phrase("{0}: write the roles in the first line, and a row in each further line", title)
        )
    (first, heads), *body = lines
    # A table from a spreadsheet may have a word in its corner.
    columns = tuple(map(_plain, heads[1:] if all(len(cells) == len(heads) for _, cells in body) else heads))
    rows: dict[str, dict[str, float]] = {}

    def fault(line: int, reason: Phrase) -> LexguiError:
        return LexguiError(Phrase("{0}, line {1}: {2}", title, line, reason))

    if twice := next((name for name in columns if columns.count(name) > 1), None):
        raise fault(first, Phrase("{0} stands twice", twice))
    for number, (name, *cells) in body:
        if name in rows:
            raise fault(number, Phrase("{0} stands twice", name))
        if len(cells) != len(columns) or not cells:
            raise fault(
                number, Phrase("write a name, then a number for each of {0}", " ".join(columns or heads))
            )
        values = list(map(_probability, cells))
        if wrong := next(
            (cell for cell, value in zip(cells, values, strict=True) if math.isnan(value)), None
        ):
            raise fault(number, Phrase("“{0}” is no probability: write 0 to 1, as 0.25, 1/4 or 25%", wrong))
        rows[name] = dict(zip(columns, values, strict=True))
    return Table(columns, rows)


def _plain(text: str) -> str:
    """A Chinese keyboard gives full-width letters and digits."""
    return unicodedata.normalize("NFKC", text)


def _probability(text: str) -> float:
    match = _NUMBER.fullmatch(_plain(text).translate(str.maketrans("。,", "..")))
    value = float(Fraction(match[1]) / (100 if match[2] else 1)) if match else math.nan
    return value if value <= 1 else math.nan
