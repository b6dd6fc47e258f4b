"""Read user dictionaries, name lists and knowledge lists."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from lexgui.corpus.io.decoding import TextFile
from lexgui.corpus.io.file_errors import FileError, MalformedLine, describe_os_error
from lexgui.engine.errors import LexguiError
from lexgui.engine.options import UserWord
from lexgui.engine.support.phrases import Phrase

LONGEST_ENTRY = 1000

_COUNT = re.compile(r"\d{1,18}|\d{1,3}(?:,\d{3}){1,5}")
_COUNT_WITH_SLIP = re.compile(r"(\d{1,18})[^\d.,eE+]")  # as in THUOCL's lists: 125472s
_BROKEN_COUNT = re.compile(r"[-+]?\d[\d.,eE+]*")
_LOWER_CASE_TAG = re.compile("[a-z]+")
# After a Latin word, only a usual tag is taken for one: "machine learning" is a single entry.
_USUAL_TAG = re.compile("[a-z]|n[rstzx]|nr[tf]|nrfg|nsf|eng|[av][dn]|[A-Z]g")
# With two cells the word must end outside ASCII, for "云计算 1,000" is no such row.
_SPREADSHEET_ROW = re.compile(
    r"([^,;\t]+)[,;]([0-9]*)[,;]([a-z]*)|([^,;\t]*[^\x00-\x7f])[,;]([0-9]+|[a-z]{0,3})"
)


def read_user_dictionary(path: Path | str, encoding: str | None = None) -> tuple[UserWord, ...]:
    """Entries in jieba's format, ``word [count] [tag]``."""
    words = []
    for number, line in _entries(path, encoding):
        try:
            words.append(parse_user_word(line))
        except LexguiError as error:
            raise FileError(Phrase("{0}, line {1}: {2}", path, number, error.phrase)) from None
    return tuple(words)


def parse_user_word(line: str) -> UserWord:
    """The count and the tag are read from the right, so that the word may hold spaces.

    Tabs are the way to write a word that ends in a number: ``iPhone 15<TAB>nz``.
    """
    line = line.strip()
    if cells := _SPREADSHEET_ROW.fullmatch(line.replace('"', "")):
        line = "\t".join(filter(None, cells.groups()))
    word, tab, rest = line.partition("\t")
    fields = [word.strip(), *rest.split()] if tab else line.split()
    if tab and len(fields) == 2 and (slip := _COUNT_WITH_SLIP.fullmatch(fields[1])):
        fields[1] = slip[1]
    count, tag = None, ""
    if len(fields) > 2 and _COUNT.fullmatch(fields[-1]) and _ends_in_tag(fields[:-1], bool(tab)):
        fields[-2:] = fields[-1], fields[-2]  # HanLP's order: word tag count
    if _ends_in_tag(fields, bool(tab)):
        tag = fields.pop()
    if len(fields) > 1 and _COUNT.fullmatch(fields[-1]):
        count = int(fields.pop().replace(",", ""))
    elif len(fields) > 1 and (tab or not fields[-2].isascii()) and _BROKEN_COUNT.fullmatch(fields[-1]):
        raise LexguiError(Phrase("the count {0} is not a whole number. Write: word count tag", fields[-1]))
    if not fields or (tab and len(fields) > 1):
        raise LexguiError(Phrase("{0!r} is not an entry. Write: word count tag", line[:40]))
    return UserWord(" ".join(fields), count, tag)


def _ends_in_tag(fields: list[str], tabbed: bool) -> bool:
    if len(fields) < 2 or _BROKEN_COUNT.fullmatch(fields[-1]):
        return False
    before, last = fields[-2:]
    if tabbed or (len(fields) > 2 and _COUNT.fullmatch(before) and not fields[-3].isascii()):
        return True
    if _USUAL_TAG.fullmatch(last):
        return True
    after_count = len(fields) > 2 and _COUNT.fullmatch(before)
    return bool(_LOWER_CASE_TAG.fullmatch(last) and (after_count or not before.isascii()))


def read_list(path: Path | str, encoding: str | None = None) -> tuple[str, ...]:
    """One entry a line."""
    return tuple(line for _, line in _entries(path, encoding))


def read_knowledge(folder: Path | str, encoding: str | None = None) -> dict[str, tuple[str, ...]]:
    """The lines of each ``NAME.txt``, where ``NAME`` is that of a knowledge list."""
    from lexgui.engine.classic.entities.knowledge import LISTS

    try:
        paths = sorted(path for path in Path(folder).iterdir() if not path.name.startswith("."))
    except OSError as error:
        raise FileError(describe_os_error(error, folder)) from error
    lists = {path.stem.lower(): path for path in paths if path.suffix.lower() == ".txt"}
    known = ", ".join(f"{name}.txt" for name in LISTS)
    if not lists:
        raise FileError(Phrase("{0} holds no knowledge list. Name the files: {1}", folder, known))
    for name, path in lists.items():
        if name not in LISTS:
            raise FileError(Phrase("{0} is not a knowledge list. Name it one of: {1}", path, known))
    return {name: read_list(path, encoding) for name, path in lists.items()}


def _entries(path: Path | str, encoding: str | None) -> Iterator[tuple[int, str]]:
    """One ``--encoding`` serves a text and its dictionaries, which often differ, so here it is a hint."""
    with TextFile(path, encoding, _refuse, only_if_unclear=True) as source:
        for number, line in source.lines(LONGEST_ENTRY):
            entry = line.strip().strip("\u200b")
            if entry and entry.split(maxsplit=1)[:1] != ["#"]:
                yield number, entry


def _refuse(problem: MalformedLine) -> None:
    raise FileError(Phrase("{0}, line {1}: {2}", problem.file, problem.line, problem.reason))
