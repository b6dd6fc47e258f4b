"""The engine's :class:`Staging`, with text streams, and with failures in words that say what to do."""

from __future__ import annotations

import io
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import chain, count
from pathlib import Path
from typing import TextIO

from lexgui.corpus.io.file_errors import FileError, describe_os_error
from lexgui.engine.support.staging import Staging


@contextmanager
def staged(place: Path | str) -> Iterator[Staging]:
    """Files that appear together if the block ends well. A ``FileError`` names ``place``."""
    try:
        with Staging() as staging:
            yield staging
    except BrokenPipeError:
        raise
    except OSError as error:
        raise FileError(describe_os_error(error, place)) from error


def unused_name(path: Path) -> Path:
    """``path``, or if that is taken the first free one of ``NAME-2``, ``NAME-3`` and so on."""
    numbered = (path.with_stem(f"{path.stem}-{number}") for number in count(2))
    return next(free for free in chain([path], numbered) if not free.exists())


def open_text(staging: Staging, path: Path) -> TextIO:
    """A UTF-8 stream that leaves line ends as they are."""
    return io.TextIOWrapper(staging.open(path), encoding="utf-8", newline="")


@contextmanager
def atomic_path(path: Path | str) -> Iterator[Path]:
    """A temporary path that replaces ``path`` if the block ends well."""
    with staged(path) as staging:
        yield staging.reserve(Path(path))


@contextmanager
def atomic_write(path: Path | str) -> Iterator[TextIO]:
    """A UTF-8 stream whose content replaces ``path`` if the block ends well."""
    with staged(path) as staging, open_text(staging, Path(path)) as stream:
        yield stream
