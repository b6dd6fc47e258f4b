"""Which column holds what, in a file with a token on each line."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from lexgui.corpus.formats.parsing import han_count, mostly
from lexgui.corpus.formats.tokens.rows import USUAL_POS, Spelling, spelling_of

DOCUMENT_START = "-DOCSTART-"
PLACEHOLDERS = frozenset(["", "-", "_", "*", "-X-"])
HEADING = re.compile(
    r"(?:\W*(?:sent\w*|id|index|char\w*|words?|tokens?|text|form|\w*tags?|labels?|pos|ner|bio"
    r"|序号|句号|句子|字符?|词语?|词性|标签|标注|实体)\b){2,}\W*\Z",
    re.IGNORECASE,
)

_COMMENT = re.compile(r"#\s*[\w .-]+[=:]|# \w+ \w|# new(?:doc|par)")
_QUOTED = re.compile(r'"((?:[^"]|"")+)"')
_POS = re.compile(r"[A-Za-z][\w$+-]{0,19}|[^\w\s]{1,2}", re.ASCII)
_WITH_POSITION = re.compile(r"(.)(\d{1,3})|(\D+)(\d{1,3})", re.ASCII)
_MOST_COLUMNS = 12
_LONGEST_ROW = 1000
_LONGEST_MEAN_TOKEN = 4


class Layout(NamedTuple):
    """Columns count from 0. ``sentence`` numbers the sentences, in a file without blank lines.

    ``positions`` says that each character is followed by its place in its word, as in the Weibo corpus.
    """

    separator: str
    width: int
    token: int
    spellings: dict[int, Spelling]
    tag: int | None = None
    cut: int | None = None
    pos: int | None = None
    sentence: int | None = None
    positions: bool = False
    unread: tuple[tuple[int, str], ...] = ()


def is_comment(line: str) -> bool:
    """Whether the line is like ``# text = …``. A ``#`` may be a token too."""
    return line.startswith(DOCUMENT_START) or bool(_COMMENT.match(line))


def split_position(token: str) -> tuple[str, int] | None:
    """``("林", 0)`` for ``林0``."""
    match = _WITH_POSITION.fullmatch(token)
    return (match[1] or match[3], int(match[2] or match[4])) if match else None


def fields_of(line: str, separator: str) -> list[str]:
    """The cells of a row. The token may be white space, and a spreadsheet may have quoted it."""
    if separator in ",;":
        return next(csv.reader([line[:_LONGEST_ROW].replace("\0", "")], delimiter=separator), [])
    if separator == "\t" and "\t" in line.strip(" "):
        cells = [cell.strip() or cell for cell in line.rstrip().split("\t") if cell]
    else:
        cells = line.split()
    if len(cells) == 1 and line[0].isspace():
        return [line[0], *cells]
    if '"' in line:
        return [match[1].replace('""', '"') if (match := _QUOTED.fullmatch(cell)) else cell for cell in cells]
    return cells


def find_layout(lines: Sequence[str], tag_column: int | None = None) -> Layout | None:
    """The layout that fits the filled lines, if any does. ``tag_column`` chooses among columns of tags."""
    lines = [line for line in lines if not is_comment(line) and not HEADING.match(line[:200])]
    found = []
    for separator in ("\t", " ", ",", ";"):
        rows = [cells for line in lines if "".join(cells := fields_of(line, separator))]
        width = Counter(map(len, rows)).most_common(1)[0][0] if rows else 0
        fitting = [cells for cells in rows if len(cells) >= width]
        enough = max(len(rows) / 2, 1) if separator.isspace() else max(len(rows) * 0.75, 3)
        if 2 <= width <= _MOST_COLUMNS and len(fitting) >= enough:
            columns = [[cells[index].strip() for cells in fitting] for index in range(width)]
            if layout := _layout(separator, columns, tag_column):
                found.append(layout)
    return max(found, key=lambda layout: layout.width, default=None)


def _layout(separator: str, columns: list[list[str]], tag_column: int | None) -> Layout | None:
    spellings = {index: found for index, values in enumerate(columns) if (found := spelling_of(values))}
    if len(columns) > 4 and not any("".join(values).isdigit() for values in columns) and len(spellings) > 3:
        return None  # a sentence's tokens, and then all their tags
    if len(spellings) == len(columns):  # the letters B and O may be tokens
        del spellings[0]
    others = [index for index in range(len(columns)) if index not in spellings]
    token = max(others, key=lambda index: _likeness_to_tokens(columns[index]))
    tokens = columns[token]
    bare = [index for index in spellings if set(columns[index]) <= set("BIMESbmes")]
    typed = [index for index in spellings if index not in bare] or bare
    tag = tag_column if tag_column in spellings else typed[-1] if typed else None
    cut = next((index for index in spellings if index != tag and _covers_all(columns[index])), None)
    pos = next((index for index in others if index != token and _are_pos(columns[index])), None)
    chinese = [value for value in tokens if han_count(value)]
    if sum(map(len, chinese)) > _LONGEST_MEAN_TOKEN * len(chinese) and (len(tokens) > 1 or tag is None):
        return None
    if tag is None and (pos is None or len(tokens) < 3 or not mostly(map(han_count, tokens), 0.3)):
        return None
    positions = _have_positions(tokens)
    if tag is not None and cut is None and not positions and max(map(len, chinese), default=2) == 1:
        pos = None  # a part of speech on each character marks no words
    sentence = next((index for index in others if index < token and _numbers_runs(columns[index])), None)
    unread = tuple(
        (index, example)
        for index, values in enumerate(columns)
        if index not in (token, tag, cut, pos, sentence) and not (index < token and "".join(values).isdigit())
        if (example := next((value for value in values if value not in PLACEHOLDERS and value != "O"), None))
    )
    return Layout(separator, len(columns), token, spellings, tag, cut, pos, sentence, positions, unread)


def _likeness_to_tokens(values: list[str]) -> tuple[bool, int, bool]:
    chinese = {value for value in values if not value.isascii()}
    return bool(chinese), len(chinese), not "".join(values).isdigit()


def _covers_all(tags: list[str]) -> bool:
    return not {"O", "o", "0"}.intersection(tags)


def _are_pos(values: list[str]) -> bool:
    return mostly(map(_POS.fullmatch, values), 0.9) and mostly(map(USUAL_POS.fullmatch, values))


def _numbers_runs(values: list[str]) -> bool:
    runs = [value for value, _ in groupby(filter(None, values))]
    return 1 < len(runs) == len(set(runs)) <= len(values) / 3


def _have_positions(tokens: list[str]) -> bool:
    split = [split_position(token) for token in tokens]
    places = [found[1] for found in split if found]
    counting = (place in (0, last + 1) for last, place in pairwise([-1, *places]))
    return mostly(split, 0.95) and mostly(counting, 0.9) and not "".join(tokens).isascii()
