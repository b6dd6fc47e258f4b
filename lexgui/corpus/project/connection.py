"""The client's end of a connection that :mod:`sqlite_process` serves."""

from __future__ import annotations

import marshal
import sqlite3
import subprocess
import sys
import threading
import weakref
from contextlib import suppress
from io import BufferedIOBase
from typing import Any, cast

from lexgui.corpus.project import sqlite_process
from lexgui.corpus.project.forks import PRIVATE_DESCRIPTORS

SERVE_FLAG = "--serve-sqlite"
"""A self-contained application has no interpreter to start, and so starts itself with this."""


class ConnectionLost(sqlite3.Error):
    """The serving process has ended. SQLite has rolled back whatever was not committed."""


class Connection:
    """Failures are SQLite's own exceptions, as if the connection were in this process."""

    def __init__(self) -> None:
        arguments = [SERVE_FLAG] if getattr(sys, "frozen", False) else ["-I", "-S", sqlite_process.__file__]
        self._process = subprocess.Popen(
            [sys.executable, *arguments],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        self._requests = cast(BufferedIOBase, self._process.stdin)
        self._replies = cast(BufferedIOBase, self._process.stdout)
        self.process_id = self._process.pid
        self._thread = threading.get_ident()
        descriptors = {self._requests.fileno(), self._replies.fileno()}
        PRIVATE_DESCRIPTORS.update(descriptors)
        self._forget = weakref.finalize(self, PRIVATE_DESCRIPTORS.difference_update, descriptors)

    @property
    def is_alive(self) -> bool:
        return self._process.poll() is None

    def ask(self, request: str, *arguments: object) -> Any:
        """Call a method of :class:`sqlite_process.Server` with plain data."""
        if threading.get_ident() != self._thread:
            raise sqlite3.ProgrammingError("Two threads would take each other's replies")
        if self._requests.closed:
            raise ConnectionLost
        try:
            sqlite_process.send(self._requests, (request, *arguments))
            failure, result = marshal.loads(sqlite_process.receive(self._replies))
        except BaseException as error:
            # After Ctrl+C, the next request would be given this one's reply.
            self.close()
            if isinstance(error, EOFError | OSError):
                raise ConnectionLost from error
            raise
        if failure == "UnicodeEncodeError":
            raise UnicodeEncodeError("utf-8", result, 0, 1, "surrogates not allowed")
        if failure:
            raise getattr(sqlite3, failure, OverflowError)(result)
        return result

    def close(self) -> None:
        """Returns when the file has been let go."""
        self._forget()
        for stream in (self._requests, self._replies):
            with suppress(OSError):
                stream.close()
        self._process.wait()
