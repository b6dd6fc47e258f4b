"""Replace files whole, together and durably: the one way in which lexgui writes a file.

Content waits in a file that has no name, so a crash during long work leaves nothing behind. At the end it is
copied beside its target under a ``.partial`` name, flushed to the disk, and renamed.
"""

from __future__ import annotations

import errno
import io
import os
import platform
import re
import shutil
import sys
import tempfile
import time
import zlib
from contextlib import suppress
from pathlib import Path
from typing import IO, Any, BinaryIO

_BLOCK_BYTES = 1 << 20
_MACHINE = f"{zlib.crc32(os.fsencode(platform.node())):08x}"
_PARTIAL = re.compile(r"\..*\.(?:(?P<machine>[0-9a-f]{8})-(?P<process>\d{1,9})-)?[0-9a-f]{8}\.partial(\..*)?")
_ABANDONED_SECONDS = 24 * 3600


class Staging:
    """Files that replace their targets when the ``with`` block ends well. Failures are ``OSError``."""

    def __init__(self) -> None:
        self._spool: IO[bytes] | None = None
        self._extents: dict[Path, list[range]] = {}
        self._partials: dict[Path, Path] = {}
        self._new_folders: list[Path] = []

    def make_folder(self, folder: Path) -> None:
        """Make the folder if it is missing. A failure removes it again."""
        if not folder.is_dir():
            folder.mkdir()
            self._new_folders.append(folder)

    def open(self, path: Path) -> BinaryIO:
        """A stream for the new content of ``path``. Opening a path again goes on where it was closed."""
        if is_device(path):
            return path.open("ab")
        target = path.resolve()
        if target not in self._extents:
            check_writable(path)
            self._extents[target] = []
        # Beside the target, since the system's temporary folder may be small, or held in memory.
        self._spool = self._spool or tempfile.TemporaryFile(dir=target.parent)  # noqa: SIM115
        return io.BufferedWriter(_Appender(self._spool, self._extents[target]), _BLOCK_BYTES >> 4)

    def reserve(self, path: Path) -> Path:
        """A named file to write in place of ``path``, with the same suffix, for code that needs a name."""
        if is_device(path):
            return path
        target = path.resolve()
        if target not in self._partials:
            check_writable(path)
            partial = partial_name(target)
            partial.touch(exist_ok=False)
            self._partials[target] = partial
        return self._partials[target]

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, _type: object, error: BaseException | None, _traceback: object) -> None:
        try:
            if error is None:
                self._commit()
        finally:
            self._discard()

    def _commit(self) -> None:
        for target, extents in self._extents.items():
            assert self._spool
            with self.reserve(target).open("wb") as stream:
                for extent in extents:
                    self._spool.seek(extent.start)
                    for position in extent[::_BLOCK_BYTES]:
                        stream.write(self._spool.read(min(_BLOCK_BYTES, extent.stop - position)))
        for target, partial in self._partials.items():
            with partial.open("r+b") as stream:
                _flush_to_disk(stream.fileno())
            with suppress(OSError):
                shutil.copymode(target, partial)
        for target, partial in self._partials.items():
            partial.replace(target)
        folders = {path.parent for path in (*self._partials, *self._new_folders)}
        self._partials.clear()
        self._new_folders.clear()
        for folder in folders:
            remove_abandoned(folder)
            _flush_folder(folder)

    def _discard(self) -> None:
        if self._spool:
            with suppress(OSError):
                self._spool.close()
        for partial in self._partials.values():
            with suppress(OSError):
                partial.unlink()
        for folder in reversed(self._new_folders):
            with suppress(OSError):
                folder.rmdir()


class _Appender(io.RawIOBase):
    """Adds to the spool that all the files share, and notes which stretches are this file's."""

    def __init__(self, spool: IO[bytes], extents: list[range]) -> None:
        self._spool, self._extents = spool, extents

    def writable(self) -> bool:
        return True

    def write(self, data: Any) -> int:
        start = self._spool.tell()
        length = self._spool.write(data)
        end = start + length
        if self._extents and self._extents[-1].stop == start:
            start = self._extents.pop().start
        self._extents.append(range(start, end))
        return length


def is_device(path: Path) -> bool:
    """Whether the path is a pipe or a device, which is written to and cannot be replaced."""
    return path.exists() and not path.is_file() and not path.is_dir()


def check_writable(path: Path) -> None:
    """Raise the ``OSError`` that writing ``path`` would, so that it comes before long work and not after."""
    folder = path.resolve().parent
    if path.is_dir():
        code = errno.EISDIR
    elif not folder.is_dir():
        code = errno.ENOENT
    elif (path.exists() and not os.access(path, os.W_OK)) or not (
        is_device(path) or os.access(folder, os.W_OK)
    ):
        code = errno.EACCES
    else:
        return
    raise OSError(code, os.strerror(code), str(path))


def partial_name(target: Path) -> Path:
    """A hidden name beside ``target`` that says which process it belongs to."""
    owner = f"{_MACHINE}-{os.getpid()}-{os.urandom(4).hex()}"
    return target.with_name(f".{target.stem[:40]}.{owner}.partial{target.suffix}")


def remove_abandoned(folder: Path) -> None:
    """Remove the partial files of processes that were killed."""
    with suppress(OSError), os.scandir(folder) as entries:
        for entry in entries:
            with suppress(OSError):
                if (name := _PARTIAL.fullmatch(entry.name)) and _is_abandoned(name, entry.stat().st_mtime):
                    Path(entry).unlink()


def _is_abandoned(name: re.Match[str], modified: float) -> bool:
    if name["machine"] != _MACHINE or sys.platform == "win32":  # there, signal 0 would be Ctrl+C
        return time.time() - modified > _ABANDONED_SECONDS
    try:
        os.kill(int(name["process"]), 0)
    except ProcessLookupError:
        return True
    return False


def _flush_to_disk(descriptor: int) -> None:
    if sys.platform == "darwin":
        import fcntl

        # macOS's fsync stops at the drive's cache. Some network file systems lack the stronger call.
        with suppress(OSError):
            fcntl.fcntl(descriptor, fcntl.F_FULLFSYNC)
            return
    os.fsync(descriptor)


def _flush_folder(folder: Path) -> None:
    """A rename lasts only once its folder is on the disk. Windows cannot open a folder, and logs renames."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            _flush_to_disk(descriptor)
        finally:
            os.close(descriptor)
