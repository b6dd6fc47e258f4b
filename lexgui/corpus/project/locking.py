"""A lock that ends with its process, however that ends."""

from __future__ import annotations

import os
import sys
from contextlib import suppress
from pathlib import Path

from lexgui.corpus.io.file_errors import describe_os_error
from lexgui.corpus.project.database import ProjectError
from lexgui.corpus.project.forks import PRIVATE_DESCRIPTORS
from lexgui.engine.support.phrases import Phrase


class Lock:
    """A lock on an empty file beside the project. A file that a crash leaves behind holds nothing.

    ``flock`` belongs to its descriptor, so other code may open and close the file without dropping it.
    """

    def __init__(self, project: Path, purpose: str, refusal: Phrase) -> None:
        self._path = project.with_name(f".{project.name}.{purpose}")
        while True:
            try:
                self._descriptor = os.open(self._path, os.O_RDWR | os.O_CREAT, 0o666)
            except OSError as error:
                raise ProjectError(describe_os_error(error, project)) from error
            if not _take(self._descriptor):
                os.close(self._descriptor)
                raise ProjectError(refusal)
            # The last holder may have removed the file just before we locked it.
            with suppress(FileNotFoundError):
                if os.path.samestat(os.fstat(self._descriptor), self._path.stat()):
                    PRIVATE_DESCRIPTORS.add(self._descriptor)
                    return
            os.close(self._descriptor)

    def close(self) -> None:
        """POSIX must remove the file while it is held. Windows removes it only if nobody has it open."""
        PRIVATE_DESCRIPTORS.discard(self._descriptor)
        if sys.platform == "win32":
            os.close(self._descriptor)
        with suppress(OSError):
            self._path.unlink()
        if sys.platform != "win32":
            os.close(self._descriptor)


def _take(descriptor: int) -> bool:
    """A file system without locks refuses nobody: SQLite's own locking then has the last word."""
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            # A lexgui that writes version 1 holds the other kind of lock.
            fcntl.lockf(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
            fcntl.lockf(descriptor, fcntl.LOCK_UN)
            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError as error:
        return not isinstance(error, BlockingIOError | PermissionError)
    return True
