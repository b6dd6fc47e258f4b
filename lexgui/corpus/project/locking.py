"""A lock that ends with its process, however that ends."""

from __future__ import annotations

import sqlite3
from contextlib import suppress
from pathlib import Path

from lexgui.corpus.project.database import ProjectError, explain_failure
from lexgui.engine.support.phrases import Phrase


class Lock:
    """An exclusive transaction on an empty database beside the project.

    SQLite knows how to lock on every system, and a lock file that a crash leaves behind holds nothing.
    """

    def __init__(self, project: Path, purpose: str, refusal: Phrase) -> None:
        self._path = project.with_name(f".{project.name}.{purpose}")
        try:
            self._connection = sqlite3.connect(self._path, timeout=0, isolation_level=None)
        except sqlite3.Error as error:
            raise explain_failure(error, project) from error
        try:
            self._connection.execute("PRAGMA journal_mode = OFF")
            self._connection.execute("BEGIN EXCLUSIVE")
        except sqlite3.Error as error:
            self._connection.close()
            if "locked" in str(error):
                raise ProjectError(refusal) from error
            raise explain_failure(error, project) from error

    def release(self) -> None:
        self._connection.close()
        with suppress(OSError):
            self._path.unlink()
