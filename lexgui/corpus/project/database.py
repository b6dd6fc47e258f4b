"""The SQLite connection: transactions, and SQLite's failures put into words."""

from __future__ import annotations

import errno
import os
import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from lexgui.corpus.io.file_errors import FileError, describe_os_error
from lexgui.corpus.project.connection import Connection, ConnectionLost
from lexgui.engine.support.phrases import Phrase

SUFFIX = ".lexgui"
APPLICATION_ID = int.from_bytes(b"LXGP", "big")
SQLITE_MAGIC = b"SQLite format 3\0"
_APPLICATION_ID_AT = slice(68, 72)
_PLAIN = {int, float, str, bytes, bool, type(None)}


class ProjectError(FileError):
    """A project cannot be opened, read or changed. What it held before is intact."""


def is_project(path: Path | str) -> bool:
    """Whether the path is named like a project, or is one under another name."""
    path = Path(path)
    if path.suffix.lower() == SUFFIX or not path.is_file():
        return path.suffix.lower() == SUFFIX and not path.is_dir()
    with suppress(OSError), path.open("rb") as stream:
        header = stream.read(_APPLICATION_ID_AT.stop)
        return header.startswith(SQLITE_MAGIC) and header[_APPLICATION_ID_AT] == APPLICATION_ID.to_bytes(
            4, "big"
        )
    return False


def damaged(path: Path) -> ProjectError:
    return ProjectError(
        Phrase("{0} is damaged, or is not a lexgui project. `lexgui recover` saves what can be read", path)
    )


def damaged_path(problem: Phrase) -> Path | None:
    """The project that a message calls damaged, if it does. A job's failure arrives as its message alone."""
    return Path(str(problem.values[0])) if problem.template == damaged(Path()).phrase.template else None


def read_only(path: Path) -> ProjectError:
    return ProjectError(describe_os_error(OSError(errno.EACCES, ""), path))


def can_write(path: Path) -> bool:
    """SQLite keeps its log beside the file, so the folder must be writable too."""
    return os.access(path.parent, os.W_OK) and (not path.exists() or os.access(path, os.W_OK))


def explain_failure(error: sqlite3.Error, path: Path) -> Exception:
    """Python 3.10 gives no error codes, so this goes by SQLite's messages, which are stable."""
    message = str(error)
    if isinstance(error, ConnectionLost):
        return ProjectError(
            Phrase("The process that writes {0} was ended. Look at your last change, and try again", path)
        )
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
    signs = ("no such table", "no such column", "decode", "vtable", "file format", "malformed")
    if type(error) is sqlite3.DatabaseError or any(sign in message for sign in signs):
        return damaged(path)
    return error


def _uri(path: Path) -> str:
    """SQLite takes no host in a URI, so a Windows share's host goes into the path."""
    uri = path.as_uri()
    return uri if uri.startswith("file:///") else uri.replace("file://", "file:////", 1)


def _plain(values: Iterable[Any]) -> list[object]:
    """``marshal`` would take one of numpy's numbers for bytes."""
    return [value if type(value) in _PLAIN else value.item() for value in values]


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
        self._address: tuple[str, bool] | None = f"{_uri(path)}?mode={mode}", writable
        self._in_transaction = False
        self._connect(*self._address)

    def close(self) -> None:
        self._address = None
        self.connection.close()

    def copy_to(self, path: Path, shown_as: Path) -> None:
        """One consistent state of the whole, by SQLite's backup interface."""
        self._ask("copy_to", _uri(path), blaming=shown_as)

    def go_on_with_copy(self) -> None:
        """From now on, read and write a temporary copy, and leave the file alone."""
        self._ask("go_on_with_copy")
        self._address = None

    def run(self, sql: str, *values: object) -> list[Any]:
        rows: list[Any] = self._ask("run", sql, _plain(values))
        return rows

    def value(self, sql: str, *values: object) -> Any:
        """The first column of the first row, or ``None``."""
        rows = self.run(sql, *values)
        return rows[0][0] if rows else None

    def run_many(self, sql: str, rows: Iterable[Sequence[object]]) -> None:
        if plain := list(map(_plain, rows)):
            self._ask("run_many", sql, plain)

    @contextmanager
    def transaction(self, *, durable: bool = True) -> Iterator[None]:
        """All or nothing; an inner transaction is part of the outer one.

        A durable transaction is on the disk when the block ends. Any other survives a crash of the
        program, but perhaps not a power cut: that is enough for what can be computed again.
        """
        with self._within("begin", durable):
            yield

    @contextmanager
    def snapshot(self) -> Iterator[None]:
        """Reads within the block see one state of the project, whatever others write meanwhile."""
        with self._within("run", "BEGIN", ()):
            yield

    @contextmanager
    def decoding(self) -> Iterator[None]:
        """Stored JSON that cannot be read back is damage which SQLite itself does not notice."""
        try:
            yield
        except (ValueError, TypeError, LookupError, AttributeError) as error:
            raise damaged(self.path) from error

    @contextmanager
    def _within(self, request: str, *arguments: object) -> Iterator[None]:
        if self._in_transaction:
            yield
            return
        self._ask(request, *arguments)
        self._in_transaction = True
        try:
            yield
            self.run("COMMIT")
        except BaseException:
            with suppress(sqlite3.Error):
                self.connection.ask("rollback")
            raise
        finally:
            self._in_transaction = False

    def _connect(self, uri: str, writable: bool) -> None:
        self.connection = Connection()
        try:
            with self._explaining(self.path):
                self.connection.ask("connect", uri, writable)
        except BaseException:
            self.connection.close()
            raise

    def _ask(self, request: str, *arguments: object, blaming: Path | None = None) -> Any:
        if self._address and not self._in_transaction and not self.connection.is_alive:
            self.connection.close()
            self._connect(*self._address)
        with self._explaining(blaming or self.path):
            return self.connection.ask(request, *arguments)

    @contextmanager
    def _explaining(self, path: Path) -> Iterator[None]:
        try:
            yield
        except sqlite3.Error as error:
            explained = explain_failure(error, path)
            if explained is error:
                raise
            is_damage = isinstance(explained, ProjectError) and damaged_path(explained.phrase)
            raise (damaged(self.path) if is_damage else explained) from error
        except UnicodeEncodeError as error:
            code = f"U+{ord(error.object[error.start]):04X}"
            raise ProjectError(
                Phrase("The text holds half a character ({0}), which cannot be stored. Remove it", code)
            ) from error
