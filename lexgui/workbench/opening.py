"""Opening projects, and making them unasked, so that there is never work without a file to keep it."""

from __future__ import annotations

import hashlib
import os
import tempfile
from contextlib import ExitStack, suppress
from pathlib import Path

from lexgui.corpus.project import SUFFIX, Project
from lexgui.engine.errors import LexguiError
from lexgui.engine.support.phrases import Phrase

_MOST_WINDOWS = 9


def open_readable(path: Path, create: bool = False) -> Project:
    """Damage to what the window reads first must show now, or it would stop every later launch too."""
    with ExitStack() as cleanup:
        project = cleanup.enter_context(Project.open(path, create=create))
        first = project.listing().ids(0, 1)
        for sentence in project.sentences([project.settings.position or 0, *first]):
            project.earlier_organisations(sentence)
        project.undo_label()
        project.redo_label()
        cleanup.pop_all()
    return project


def open_scratch(home: Path, problems: list[Phrase]) -> Project:
    """The first scratch project that no other window holds."""
    for number in range(1, _MOST_WINDOWS + 1):
        with suppress(LexguiError, OSError):
            home.mkdir(parents=True, exist_ok=True)
            return open_readable(home / f"scratch{f'-{number}' if number > 1 else ''}{SUFFIX}", create=True)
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
