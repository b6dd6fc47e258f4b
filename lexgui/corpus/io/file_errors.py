"""What can go wrong with a file, in words that say how to correct it."""

from __future__ import annotations

import errno

from lexgui.engine.errors import LexguiError
from lexgui.engine.support.phrases import Phrase


class FileError(LexguiError):
    """A file cannot be read or written."""


class EncodingError(FileError):
    """The encoding is unclear, or is not the one that was named."""


class MalformedLine(FileError):
    """One line breaks its format's rules. The rest of the file may be fine."""

    def __init__(self, file: str, line: int, reason: Phrase) -> None:
        super().__init__(
            Phrase(
                "{0}, line {1}: {2}. Correct it, or skip such lines (--skip-malformed)", file, line, reason
            )
        )
        self.file = file
        self.line = line
        self.reason = reason

    def __reduce__(self) -> tuple[type[MalformedLine], tuple[str, int, Phrase]]:
        return type(self), (self.file, self.line, self.reason)


def describe_os_error(error: OSError, path: object = None) -> Phrase:
    """``path`` replaces the file that the system names, which may be a temporary one."""
    place = path or error.filename or Phrase("the output")
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return Phrase("{0}: the disk is full. Free some space, or choose another place", place)
    if error.errno in (errno.EACCES, errno.EPERM, errno.EROFS):
        return Phrase(
            "{0}: no permission; the file or its folder is read-only, private or in use. "
            "Change its permissions, or choose another place",
            place,
        )
    if error.errno in (errno.ENOENT, errno.ENOTDIR):
        return Phrase("{0}: there is no such file or folder. Check the path", place)
    if error.errno == errno.EISDIR:
        return Phrase("{0} is a folder. Name a file", place)
    if path or error.filename:
        return Phrase("{0}: {1}", place, error.strerror or str(error))
    return Phrase("The system reports: {0}", error.strerror or str(error))
