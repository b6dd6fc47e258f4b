"""Projects that lexgui makes by itself, so that there is never work without a file to keep it."""

from __future__ import annotations

import hashlib
import os
import tempfile
from contextlib import suppress
from pathlib import Path

from lexgui.corpus.project import SUFFIX, Project
from lexgui.engine.errors import LexguiError
from lexgui.engine.phrases import Phrase

_MOST_WINDOWS = 9


def open_scratch(home: Path, problems: list[Phrase]) -> Project:
    """The first scratch project that no other window holds."""
    for number in range(1, _MOST_WINDOWS + 1):
        with suppress(LexguiError, OSError):
            home.mkdir(parents=True, exist_ok=True)
            return Project.open(home / f"scratch{f'-{number}' if number > 1 else ''}{SUFFIX}", create=True)
    project = Project.open(Path(tempfile.mkdtemp(prefix="lexgui-"), f"scratch{SUFFIX}"), create=True)
    problems.append(
        Phrase(
            "{0} is read-only or its disk is full, so your work is kept in a temporary folder. "
            "Use Save project as to keep it",
            home,
        )
    )
    return project


def is_scratch(path: Path, home: Path) -> bool:
    return path.parent == home.resolve() and path.name.startswith("scratch")


def is_in_other_window(path: Path, home: Path) -> bool:
    """A scratch project that is sound, yet did not open. A second window just takes the next one."""
    try:
        Project.read(path).close()
    except LexguiError:
        return False
    return is_scratch(path, home)


def project_for(source: Path, home: Path) -> Path:
    """Where the work on a file or folder is kept. Opening the same file again finds it."""
    source = source.resolve()
    folder = home / "projects" / hashlib.sha256(os.fsencode(source)).hexdigest()[:10]
    folder.mkdir(parents=True, exist_ok=True)
    return folder / f"{source.stem}{SUFFIX}"
