"""Settings that change as part of an undo step.

A dictionary may be megabytes long, so a step keeps only the stretch of a long value that it altered.
"""

from __future__ import annotations

import json
import zlib
from bisect import bisect_left
from collections.abc import Mapping

from lexgui.corpus.project.database import Database
from lexgui.corpus.project.encoding import to_json

_LONGEST_KEPT_WHOLE = 20_000
# Stands for a setting that has no row.
_UNSET = ""


def change(database: Database, settings: Mapping[str, object]) -> dict[str, str]:
    """Store the values. Returns, for each one that was new, the patch that leads back."""
    values = ((name, _stored(database, name), to_json(value)) for name, value in settings.items())
    return {name: _replace(database, name, old, new) for name, old, new in values if old != new}


def swap(database: Database, step: int) -> tuple[str, ...]:
    """Undo or redo a step's settings, and name them."""
    swapped = []
    for name, patch in database.run("SELECT name, patch FROM setting_changes WHERE step = ?", step):
        current = _stored(database, name)
        head, middle, tail, checksum = json.loads(patch)
        if checksum in (None, zlib.crc32(current.encode())):
            back = _replace(database, name, current, current[:head] + middle + current[len(current) - tail :])
            database.run("UPDATE setting_changes SET patch = ? WHERE step = ? AND name = ?", back, step, name)
            swapped.append(name)
    return tuple(swapped)


def _stored(database: Database, name: str) -> str:
    return database.value("SELECT value FROM settings WHERE name = ?", name) or _UNSET


def _replace(database: Database, name: str, old: str, new: str) -> str:
    if new == _UNSET:
        database.run("DELETE FROM settings WHERE name = ?", name)
    else:
        database.run("INSERT OR REPLACE INTO settings VALUES (?, ?)", name, new)
    if len(old) <= _LONGEST_KEPT_WHOLE:
        return to_json([0, old, 0, None])
    head = _alike_for(old, new)
    tail = _alike_for(old[head:][::-1], new[head:][::-1])
    return to_json([head, old[head : len(old) - tail], tail, zlib.crc32(new.encode())])


def _alike_for(first: str, second: str) -> int:
    """The length of their common beginning."""
    return bisect_left(range(1, len(first) + 1), True, key=lambda length: first[:length] != second[:length])
