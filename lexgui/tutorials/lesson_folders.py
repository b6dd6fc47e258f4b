"""The bundled lessons, and a teacher's own."""

from __future__ import annotations

from functools import cache
from pathlib import Path

from lexgui.corpus.io.decoding import read_text
from lexgui.corpus.io.file_errors import EncodingError, describe_os_error
from lexgui.engine.errors import LexguiError
from lexgui.engine.support.bundled import resource_path
from lexgui.engine.support.phrases import Phrase
from lexgui.tutorials.lesson import Lesson
from lexgui.tutorials.lesson_file import parse_lesson

# Notepad adds .txt to a name that it does not know.
_SUFFIXES = (".lesson", ".lesson.txt")


def read_lesson(path: Path) -> Lesson:
    """Raises ``LexguiError`` for a faulty file, and ``OSError`` for one that cannot be read."""
    try:
        return parse_lesson(read_text(path), path.name)
    except EncodingError as error:
        # The usual advice, to name the encoding, cannot be followed here.
        raise EncodingError(
            Phrase("{0}: the encoding is unclear or damaged. Save it as UTF-8", path.name)
        ) from error


def read_folder(folder: Path) -> tuple[list[Lesson], list[Phrase]]:
    """The lessons in order of file name, and what was wrong with the files that are left out."""
    try:
        paths = sorted(path for path in folder.iterdir() if path.name.lower().endswith(_SUFFIXES))
    except OSError as error:
        return [], [describe_os_error(error, folder)]
    lessons, problems = [], []
    for path in (path for path in paths if not path.name.startswith(".")):
        try:
            lessons.append(read_lesson(path))
        except LexguiError as error:
            problems.append(error.phrase)
        except OSError as error:
            problems.append(describe_os_error(error, path))
    if not lessons and not problems:
        problems.append(Phrase("{0} holds no file whose name ends in .lesson", folder))
    return lessons, problems


@cache
def bundled_lessons() -> tuple[Lesson, ...]:
    """The lessons that come with lexgui, in order."""
    return tuple(map(read_lesson, sorted(resource_path("lessons").glob("*.lesson"))))
