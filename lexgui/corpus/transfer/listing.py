"""Which files a list of paths stands for, and the names of their documents."""

from __future__ import annotations

import errno
import os
import re
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from lexgui.corpus.formats import brat, label_studio
from lexgui.corpus.formats.spans.token_lists import TAG_NAME_FILES
from lexgui.corpus.io.decoding import STANDARD_INPUT
from lexgui.corpus.io.file_errors import FileError, describe_os_error
from lexgui.engine.support.phrases import Phrase

Paths = Path | str | Iterable[Path | str]

_OUR_OWN_ENDINGS = (".lexgui", ".lexgui-wal", ".lexgui-shm", ".lexmodel")
_NOT_CORPUS_ENDINGS = (
    *_OUR_OWN_ENDINGS,
    ".conf",
    label_studio.CONFIG_ENDING,
    "thumbs.db",
    "desktop.ini",
    "~",
)
_NOT_CORPUS_STARTS = (".", "~$", "__MACOSX")
_ABOUT_CORPUS = re.compile(
    r"(?:readme|licen[cs]e|copying|changelog|notice)(?:[._-][a-z_-]{2,8}){0,2}", re.IGNORECASE
)


def list_files(paths: Paths) -> list[Path]:
    """The files named, and those in the folders named. A brat pair is listed by its text."""
    return list(named_files(paths))


def files_read(paths: Paths) -> list[Path]:
    """Every file that reading these would open, or pass over."""
    passed_over: list[Path] = []
    files = named_files(paths, passed_over)
    return [file for path in (*files, *passed_over) for file in (path, brat.partner(path)) if file]


def named_files(paths: Paths, passed_over: list[Path] | None = None) -> dict[Path, str]:
    """Each file with the name of its document. Names stay apart, for a split goes by them.

    ``passed_over`` receives a folder's files that are about its corpus, as a README is.
    """
    named: dict[Path, str] = {}
    for given in map(Path, [paths] if isinstance(paths, str | Path) else paths):
        is_folder = str(given) != STANDARD_INPUT and given.is_dir()
        if str(given) != STANDARD_INPUT and not given.exists():
            raise FileError(describe_os_error(OSError(errno.ENOENT, ""), given))
        found = (
            _corpus_files(_files_in(given), [] if passed_over is None else passed_over)
            if is_folder
            else [given]
        )
        if not found:
            raise FileError(Phrase("The folder {0} holds no files to read", given))
        for path in found:
            path = (brat.partner(path) or path) if path.suffix == ".ann" else path
            named.setdefault(path, path.relative_to(given).as_posix() if is_folder else path.name)
    uses = Counter(named.values())
    return {path: _printable(name if uses[name] == 1 else path.as_posix()) for path, name in named.items()}


def _corpus_files(files: list[Path], passed_over: list[Path]) -> list[Path]:
    marked = [path for path in files if path.suffix == ".ann" and brat.is_yedda(path)]
    # YEDDA's file holds all the text of the one that it was made from.
    originals = {path.with_suffix(suffix) for path in marked for suffix in ("", ".txt")}
    with_json = {path.parent for path in files if path.suffix in (".json", ".jsonl")}
    kept: list[Path] = []
    for path in files:
        names_tags = (
            path.name in TAG_NAME_FILES and path.parent in with_json and path.stat().st_size < 1 << 14
        )
        about = (_ABOUT_CORPUS.fullmatch(path.name) or names_tags) and not brat.partner(path)
        (passed_over if about or path in originals else kept).append(path)
    return kept


def _printable(name: str) -> str:
    """Archives made on Chinese Windows unpack to file names in GBK."""
    if re.search("[\udc80-\udcff]", name):
        with suppress(UnicodeError):  # in an ASCII locale, UTF-8 names arrive undecoded too
            return os.fsencode(name).decode("utf-8")
        return os.fsencode(name).decode("gb18030", "replace")
    return "standard input" if name == STANDARD_INPUT else name


def _files_in(folder: Path) -> list[Path]:
    def refuse(error: OSError) -> None:
        raise FileError(describe_os_error(error))

    files = []
    for parent, folders, names in os.walk(folder, onerror=refuse):
        folders[:] = [name for name in folders if not name.startswith(_NOT_CORPUS_STARTS)]
        files += [
            Path(parent, name)
            for name in names
            if not name.startswith(_NOT_CORPUS_STARTS) and not name.lower().endswith(_NOT_CORPUS_ENDINGS)
        ]
    return sorted((path for path in files if path.is_file()), key=_natural_order)


def _natural_order(path: Path) -> list[str | int]:
    """Chapter 2 comes before chapter 10."""
    parts = re.split("([0-9]+)", path.as_posix())
    return [int(part) if index % 2 else part for index, part in enumerate(parts)]
