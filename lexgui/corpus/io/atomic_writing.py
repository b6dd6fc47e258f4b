"""Write beside the target and rename at the end, so that no half-written file replaces a good one."""

from __future__ import annotations

import errno
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TextIO

from lexgui.corpus.io.file_errors import FileError, describe_os_error


class Staging:
    """Files that replace their targets together, and only once every one of them is complete."""

    def __init__(self, place: Path | str) -> None:
        self._place = place
        self._temporaries: dict[Path, Path] = {}
        self._new_folders: list[Path] = []

    def make_folder(self, folder: Path) -> None:
        if not folder.is_dir():
            folder.mkdir()
            self._new_folders.append(folder)

    def reserve(self, path: Path) -> Path:
        """The file to write in place of ``path``. It has the same suffix."""
        if path.is_dir():
            raise IsADirectoryError(errno.EISDIR, os.strerror(errno.EISDIR))
        if path.exists() and not path.is_file():
            return path  # a pipe or a device cannot be replaced
        if path.exists() and not os.access(path, os.W_OK):
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
        target = path.resolve()
        if target not in self._temporaries:
            temporary = target.with_name(f".{target.stem[:40]}.{os.urandom(4).hex()}.partial{path.suffix}")
            temporary.touch(exist_ok=False)
            self._temporaries[target] = temporary
        return self._temporaries[target]

    def open(self, path: Path) -> TextIO:
        """Opening a path again goes on where it was closed."""
        return self.reserve(path).open("a", encoding="utf-8", newline="")

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, _type: object, error: BaseException | None, _traceback: object) -> None:
        try:
            if error is None:
                self._commit()
        except OSError as failure:
            error = failure
        finally:
            self._discard()
        if isinstance(error, OSError) and not isinstance(error, BrokenPipeError):
            raise FileError(describe_os_error(error, self._place)) from error

    def _commit(self) -> None:
        for target, temporary in self._temporaries.items():
            with temporary.open("r+b") as stream:
                os.fsync(stream.fileno())
            with suppress(OSError):
                shutil.copymode(target, temporary)
        for target, temporary in self._temporaries.items():
            temporary.replace(target)
        self._temporaries.clear()
        self._new_folders.clear()

    def _discard(self) -> None:
        for temporary in self._temporaries.values():
            with suppress(OSError):
                temporary.unlink()
        for folder in reversed(self._new_folders):
            with suppress(OSError):
                folder.rmdir()


@contextmanager
def atomic_path(path: Path | str) -> Iterator[Path]:
    """A temporary path that replaces ``path`` if the block ends well."""
    with Staging(path) as staging:
        yield staging.reserve(Path(path))


@contextmanager
def atomic_write(path: Path | str) -> Iterator[TextIO]:
    """A UTF-8 stream whose content replaces ``path`` if the block ends well."""
    with Staging(path) as staging, staging.open(Path(path)) as stream:
        yield stream
