"""What is left of each table of a damaged project."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from lexgui.corpus.recovery.pages import Pages, Row
from lexgui.engine.support.phrases import Phrase

# A table's columns as letters: - for NULL (which a rowid is stored as), i, f and s. No two are alike, so a
# row is known even when the way to it is lost. Rows of version 1 are shorter. Then the columns of its key.
_SHAPES = {
    "annotations": (re.compile("-ss([-s]s)?"), 0),
    "sentences": (re.compile("-iii[-if]iiii([if]i)?"), 0),
    "documents": (re.compile("-s([-s]{3}ii)?"), 0),
    "lessons": (re.compile("-s"), 0),
    "steps": (re.compile("-s[if]s(sii)?"), 0),
    "changes": (re.compile("iiss[-s]"), 2),
    "setting_changes": (re.compile("iss"), 2),
    "settings": (re.compile("ss"), 1),
    "opinions": (re.compile("sss"), 2),
    "state": (re.compile("ii"), 0),
    "tallies": (re.compile("-i"), 0),
}
_LETTERS = {type(None): "-", int: "i", float: "f", str: "s"}


class Remains:
    """``tables[name][key]`` is a row's values. ``bad_tables`` may have lost rows.

    The file is only read, and never by SQLite.
    """

    def __init__(self, path: Path, progress: Callable[[float, Phrase], object]) -> None:
        self.tables: dict[str, dict[Any, list[Any]]] = defaultdict(dict)
        self.bad_tables: set[str] = set()
        log = Path(f"{path}-wal")
        with ExitStack() as files:
            file = files.enter_context(path.open("rb"))
            pages = Pages(file, files.enter_context(log.open("rb")) if log.is_file() else None)
            roots = {row.values[1]: row.values[3] for row in pages.tree(1) if _shape(row) == "sssis"}
            for done, table in enumerate(_SHAPES):
                progress(done / len(_SHAPES), Phrase("Reading {0}", path.name))
                bad_before = len(pages.bad)
                for row in pages.tree(roots[table]) if table in roots else ():
                    self._keep(table, row)
                if len(pages.bad) > bad_before or (table not in roots and 1 in pages.bad):
                    self.bad_tables.add(table)
            self.is_whole = not pages.bad and "annotations" in roots
            for row in pages.strays():
                shape = _shape(row)
                table = next((name for name, (own, _) in _SHAPES.items() if own.fullmatch(shape)), "")
                if shape == "-s" and row.values[1].startswith("{"):
                    table = "lessons"
                self._keep(table, row)

    def _keep(self, table: str, row: Row) -> None:
        if table in _SHAPES and _SHAPES[table][0].fullmatch(_shape(row)):
            key = tuple(row.values[: _SHAPES[table][1]]) or row.id
            self.tables[table].setdefault(key, row.values)


def _shape(row: Row) -> str:
    return "".join([_LETTERS.get(type(value), "?") for value in row.values])
