"""One SQLite connection, served over standard input and output by a process that does nothing else.

On POSIX, closing *any* descriptor of a file drops all the process's locks on it ("How To Corrupt An SQLite
Database File", 2.2), and a file dialog opens every file that it lists. Here no other code runs, so nothing
can drop the locks. When the client ends, however it ends, the connection is closed in good order.

This runs as a script without the site packages, and so imports nothing but the standard library.
"""

import marshal
import signal
import sqlite3
import time
from collections.abc import Sequence
from io import BufferedIOBase

PATIENCE_SECONDS = 20.0
_POLL_SECONDS = 0.001
_KEPT_LOG_BYTES = 16 << 20
_LENGTH_BYTES = 8


def send(stream: BufferedIOBase, message: tuple[object, ...]) -> None:
    data = marshal.dumps(message)  # type: ignore[arg-type]
    stream.write(len(data).to_bytes(_LENGTH_BYTES, "big") + data)
    stream.flush()


def receive(stream: BufferedIOBase) -> bytes:
    """The next message, for ``marshal.loads``. Raises ``EOFError`` if the other side has gone."""
    length = int.from_bytes(stream.read(_LENGTH_BYTES), "big")
    data = stream.read(length)
    if not length or len(data) < length:
        raise EOFError
    return data


class Server:
    """Each method is a request that the client may make."""

    def __init__(self) -> None:
        self.connection = sqlite3.connect(":memory:")

    def connect(self, uri: str, writable: bool) -> None:
        self.connection.close()
        self.connection = sqlite3.connect(uri, uri=True, isolation_level=None, timeout=PATIENCE_SECONDS)
        self.connection.execute(f"PRAGMA query_only = {int(not writable)}")
        # On macOS a plain fsync stops at the drive's cache.
        self.connection.execute("PRAGMA fullfsync = ON")
        self.connection.execute("PRAGMA checkpoint_fullfsync = ON")

    def run(self, sql: str, values: Sequence[object]) -> list[object]:
        return self.connection.execute(sql, values).fetchall()

    def run_many(self, sql: str, rows: Sequence[Sequence[object]]) -> None:
        self.connection.executemany(sql, rows)

    def begin(self, durable: bool) -> None:
        """SQLite's own waiting backs off to 100 ms, and would miss the gaps between an import's batches."""
        execute, deadline = self.connection.execute, time.monotonic() + PATIENCE_SECONDS
        execute(f"PRAGMA synchronous = {'FULL' if durable else 'NORMAL'}")
        execute(f"PRAGMA journal_size_limit = {_KEPT_LOG_BYTES}")
        execute("PRAGMA busy_timeout = 0")
        try:
            while not self.connection.in_transaction:
                try:
                    execute("BEGIN IMMEDIATE")
                except sqlite3.OperationalError as error:
                    if "locked" not in str(error) or time.monotonic() > deadline:
                        raise
                    time.sleep(_POLL_SECONDS)
        finally:
            execute(f"PRAGMA busy_timeout = {int(PATIENCE_SECONDS * 1000)}")

    def rollback(self) -> None:
        self.connection.rollback()

    def copy_to(self, uri: str) -> None:
        copy = sqlite3.connect(uri, uri=True, isolation_level=None)
        try:
            copy.execute("PRAGMA journal_mode = OFF")
            self.connection.backup(copy)
            copy.execute("PRAGMA journal_mode = WAL")
        finally:
            copy.close()

    def go_on_with_copy(self) -> None:
        """A database with no name is a temporary file that SQLite deletes itself."""
        copy = sqlite3.connect("", isolation_level=None)
        self.connection.backup(copy)
        self.connection.close()
        self.connection = copy


def serve() -> None:
    """Answer requests until the client closes its end."""
    # Ctrl+C reaches every process of a terminal; what it means is for the client to decide.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    server = Server()
    try:
        with open(0, "rb") as requests, open(1, "wb") as replies:
            while True:
                request, *arguments = marshal.loads(receive(requests))
                try:
                    reply = ("", getattr(server, request)(*arguments))
                except UnicodeEncodeError as error:
                    reply = ("UnicodeEncodeError", error.object[error.start])
                except (sqlite3.Error, OverflowError) as error:
                    reply = (type(error).__name__, str(error))
                send(replies, reply)
    except (EOFError, OSError):
        pass
    finally:
        server.connection.close()


if __name__ == "__main__":
    serve()
