"""What an output may replace. Every command and dialog that writes a file asks here first.

- A project, or one of the files beside it: never.
- An input, under any of its names: only if forced, and from the window never.
- A file that the user did not name and lexgui did not write: only if forced.
- The file that the user named, or an earlier export: freely.
"""

from __future__ import annotations

import os
import re
import stat
import sys
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from lexgui.corpus.io.decoding import STANDARD_INPUT
from lexgui.corpus.io.file_errors import FileError
from lexgui.corpus.project import is_project
from lexgui.engine.support.phrases import Phrase

_Identity = tuple[int, int]
# SQLite's logs, and our locks.
_BESIDE_PROJECT = re.compile(r"(?P<logged>.+)-(?:wal|shm|journal)|\.(?P<locked>.+)\.[a-z]+", re.IGNORECASE)


class WouldReplace(FileError):
    """Nothing was written, because ``paths`` would be lost. The user may insist."""

    def __init__(self, phrase: Phrase, paths: Sequence[Path] = ()) -> None:
        super().__init__(phrase)
        self.paths = list(paths)

    def __reduce__(self) -> tuple[type[WouldReplace], tuple[Phrase, list[Path]]]:
        return type(self), (self.phrase, self.paths)


class Guard:
    """Knows the inputs (files, or ``-``) by their identity, so that no link disguises one.

    ``force`` allows other people's files and, unless it ``spares_inputs``, the inputs too.
    """

    def __init__(
        self, inputs: Iterable[Path | str | None] = (), force: bool = False, spares_inputs: bool = False
    ) -> None:
        self.force = force
        self._spares_inputs = spares_inputs
        self._inputs = {
            _stream_identity(sys.stdin) if str(path) == STANDARD_INPUT else _identity(Path(path))
            for path in inputs
            if path
        } - {None}

    def check(self, output: Path) -> None:
        """Raises ``FileError`` for a project's file, and ``WouldReplace`` for an input."""
        if any(map(_belongs_to_project, {output, Path(os.path.realpath(output))})):
            raise FileError(
                Phrase(
                    "{0} names a project or one of its files, which may not be replaced. Choose another",
                    output,
                )
            )
        if self._spares_inputs and _identity(output) in self._inputs:
            raise FileError(
                Phrase(
                    "{0} is a file that this project was made from, and would be lost. Choose another", output
                )
            )
        if not self.force and _identity(output) in self._inputs:
            raise WouldReplace(
                Phrase(
                    "{0} is also the input, and would be lost. Choose another, or insist with --force", output
                ),
                [output],
            )

    def check_standard_output(self) -> None:
        """``convert a >> a`` would read its own output for ever."""
        if not self.force and _stream_identity(sys.stdout) in self._inputs:
            raise WouldReplace(Phrase("The output is sent to one of the inputs. Send it to another file"))

    def check_foreign(self, paths: Sequence[Path]) -> None:
        """``paths`` would be replaced, though the user did not name them and lexgui did not write them."""
        if paths and not self.force:
            raise WouldReplace(
                Phrase(
                    "This would replace files that lexgui did not write, or that were changed since: "
                    "{0:,}, such as {1}. Choose another place, or insist with --force",
                    len(paths),
                    paths[0],
                ),
                paths,
            )


def _belongs_to_project(path: Path) -> bool:
    if is_project(path):
        return True
    beside = _BESIDE_PROJECT.fullmatch(path.name)
    if not beside:
        return False
    owner = beside["logged"] or beside["locked"]
    return owner != "." and is_project(path.with_name(owner))


def _identity(path: Path) -> _Identity | None:
    with suppress(OSError, ValueError):
        return _of_regular_file(path.stat())
    return None


def _stream_identity(stream: object) -> _Identity | None:
    with suppress(OSError, ValueError, AttributeError):
        return _of_regular_file(os.fstat(stream.fileno()))  # type: ignore[attr-defined]
    return None


def _of_regular_file(status: os.stat_result) -> _Identity | None:
    return (status.st_dev, status.st_ino) if stat.S_ISREG(status.st_mode) and status.st_ino else None
