"""The SQLite connection: transactions, and SQLite's failures put into words."""

from __future__ import annotations

import errno
import os
import sqlite3
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import Any

from lexgui.corpus.io.file_errors import FileError, describe_os_error
from lexgui.engine.support.phrases import Phrase

SUFFIX = ".lexgui"
APPLICATION_ID = int.from_bytes(b"LXGP", "big")
PATIENCE_SECONDS = 20.0
_POLL_SECONDS = 0.001
_KEPT_LOG_BYTES = 16 << 20


class ProjectError(FileError):
    """A project cannot be opened, read or changed. What it held before is intact."""


def is_project(path: Path | str) -> bool:
    """Whether the path is named like a project, or is one under another name."""
    path = Path(path)
    if path.suffix.lower() == SUFFIX or not path.is_file():
        return path.suffix.lower() == SUFFIX and not path.is_dir()
    # Asked through SQLite, because on POSIX closing a plain handle would drop this process's locks.
    with suppress(sqlite3.Error):
        connection = sqlite3.connect(f"{_uri(path.resolve())}?mode=ro&immutable=1", uri=True)
        with closing(connection):
            return bool(connection.execute("PRAGMA application_id").fetchone()[0] == APPLICATION_ID)
    return False


def damaged(path: Path) -> ProjectError:
    return ProjectError(Phrase("{0} is damaged, or is not a lexgui project. Restore it from a copy", path))


def read_only(path: Path) -> ProjectError:
    return ProjectError(describe_os_error(OSError(errno.EACCES, ""), path))


def can_write(path: Path) -> bool:
    """SQLite keeps its log beside the file, so the folder must be writable too."""
    return os.access(path.parent, os.W_OK) and (not path.exists() or os.access(path, os.W_OK))


def explain_failure(error: sqlite3.Error, path: Path) -> Exception:
    """Python 3.10 gives no error codes, so this goes by SQLite's messages, which are stable."""
    message = str(error)
    if "is full" in message:
        return ProjectError(describe_os_error(OSError(errno.ENOSPC, ""), path))
    if "I/O error" in message:
        return ProjectError(
            Phrase("{0}: the disk is full, failing or unplugged. Free some space, or check the drive", path)
        )
    if "readonly" in message or "unable to open" in message:
        return read_only(path)
    if "locked" in message:
        return ProjectError(Phrase("{0} is held by another program. Close that, and try again", path))
    if "fts5" in message and "no such module" in message:
        return ProjectError(Phrase("This Python's SQLite lacks FTS5, which projects need. Use another build"))
    signs = ("no such table", "no such column", "decode", "vtable", "file format")
    if type(error) is sqlite3.DatabaseError or any(sign in message for sign in signs):
        return damaged(path)
    return error


def _uri(path: Path) -> str:
    """SQLite takes no host in a URI, so a Windows share's host goes into the path."""
    uri = path.as_uri()
    return uri if uri.startswith("file:///") else uri.replace("file://", "file:////", 1)


class Database:
    """Every query is fetched whole, so that no reader holds the write-ahead log open by accident."""

    def __init__(self, path: Path, *, writable: bool = True, shown_as: Path | None = None) -> None:
        self.path = shown_as or path
        mode = "rw"
        if not can_write(path):
            if writable:
                raise read_only(path)
            # With no log beside it the file is complete, and can be read without creating one.
            mode = "ro" if Path(f"{path}-wal").exists() else "ro&immutable=1"
        with self._explaining():
            self._connection = sqlite3.connect(
                f"{_uri(path)}?mode={mode}",
                uri=True,
                isolation_level=None,
                timeout=PATIENCE_SECONDS,
            )
        self.run(f"PRAGMA query_only = {int(not writable)}")

    def close(self) -> None:
        self._connection.close()

    def copy_to(self, target: Database) -> None:
        with target._explaining():
            self._connection.backup(target._connection)

    def run(self, sql: str, *values: object) -> list[Any]:
        with self._explaining():
            return self._connection.execute(sql, values).fetchall()

    def value(self, sql: str, *values: object) -> Any:
        """The first column of the first row, or ``None``."""
        rows = self.run(sql, *values)
        return rows[0][0] if rows else None

    def run_many(self, sql: str, rows: Iterable[Sequence[object]]) -> None:
        with self._explaining():
            self._connection.executemany(sql, rows)

    @contextmanager
    def transaction(self, *, durable: bool = True) -> Iterator[None]:
        """All or nothing; an inner transaction is part of the outer one.

        A durable transaction is on the disk when the block ends. Any other survives a crash of the
        program, but perhaps not a power cut: that is enough for what can be computed again.
        """
        if self._connection.in_transaction:
            yield
            return
        self.run(f"PRAGMA synchronous = {'FULL' if durable else 'NORMAL'}")
        self.run(f"PRAGMA journal_size_limit = {_KEPT_LOG_BYTES}")
        self._take_turn()
        try:
            yield
            self.run("COMMIT")
        finally:
            with suppress(sqlite3.Error):
                self._connection.rollback()

    @contextmanager
    def snapshot(self) -> Iterator[None]:
        """Reads within the block see one state of the project, whatever others write meanwhile."""
        if self._connection.in_transaction:
            yield
            return
        self.run("BEGIN")
        try:
            yield
        finally:
            with suppress(sqlite3.Error):
                self._connection.rollback()

    @contextmanager
    def decoding(self) -> Iterator[None]:
        """Stored JSON that cannot be read back is damage which SQLite itself does not notice."""
        try:
            yield
        except (ValueError, TypeError, LookupError, AttributeError) as error:
            raise damaged(self.path) from error

    def _take_turn(self) -> None:
        """SQLite's own waiting backs off to 100 ms, and would miss the gaps between an import's batches."""
        deadline = time.monotonic() + PATIENCE_SECONDS
        self.run("PRAGMA busy_timeout = 0")
        try:
            with self._explaining():
                while True:
                    try:
                        self._connection.execute("BEGIN IMMEDIATE")
                        return
                    except sqlite3.OperationalError as error:
                        if "locked" not in str(error) or time.monotonic() > deadline:
                            raise
                    time.sleep(_POLL_SECONDS)
        finally:
            self.run(f"PRAGMA busy_timeout = {int(PATIENCE_SECONDS * 1000)}")

    @contextmanager
    def _explaining(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.Error as error:
            explained = explain_failure(error, self.path)
            if explained is error:
                raise
            raise explained from error
        except UnicodeEncodeError as error:
            code = f"U+{ord(error.object[error.start]):04X}"
            raise ProjectError(
                Phrase("The text holds half a character ({0}), which cannot be stored. Remove it", code)
            ) from error
