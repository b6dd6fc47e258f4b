"""Rotating copies of projects, kept apart from them so that they outlive a deleted folder."""

from __future__ import annotations

import hashlib
import os
import re
from collections.abc import Iterator
from contextlib import closing, suppress
from datetime import datetime
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from lexgui.corpus.io.atomic_writing import atomic_path
from lexgui.corpus.project import SUFFIX, Project
from lexgui.corpus.project.database import Database, damaged

NEWEST_KEPT = 5
DAYS_KEPT = 5
MOST_BYTES = 2 << 30
_ORIGIN = "origin"
_TIME = "%Y%m%d-%H%M%S"
_NAME = re.compile(rf"(\d{{8}}-\d{{6}})-(\d+)-of-(\d+)-(\w+){re.escape(SUFFIX)}")


class Backup(NamedTuple):
    """``path`` is a copy of the project at ``origin``, whose :meth:`Project.fingerprint` it notes."""

    path: Path
    origin: Path
    time: datetime
    checked: int
    sentences: int
    fingerprint: str


class Backups:
    """The backups of all of a user's projects, each project's in a folder of its own under ``root``."""

    def __init__(self, root: Path) -> None:
        self.root = root

    def all(self) -> list[Backup]:
        """The newest first."""
        found = (backup for folder in self.root.glob("*") for backup in _backups_in(folder))
        return sorted(found, key=lambda backup: backup.time, reverse=True)

    def is_due(self, project: Project) -> bool:
        """Whether the project holds work that its newest backup lacks."""
        newest = max(_backups_in(self._folder(project.path)), key=lambda backup: backup.time, default=None)
        return project.count() > 0 and (newest is None or newest.fingerprint != project.fingerprint())

    def make(self, project: Project, time: datetime) -> None:
        """A copy that fails SQLite's check is not kept, so that damage never pushes out a good backup."""
        folder = self._folder(project.path)
        folder.mkdir(parents=True, exist_ok=True)
        (folder / _ORIGIN).write_bytes(os.fsencode(project.path))
        with project.snapshot():
            counts = f"{project.count(['checked'])}-of-{project.count()}"
            path = folder / f"{time:{_TIME}}-{counts}-{project.fingerprint()}{SUFFIX}"
            with atomic_path(path) as partial:
                project.database.copy_to(partial, path)
                with closing(Database(partial, writable=False, shown_as=project.path)) as copy:
                    if copy.value("PRAGMA quick_check(1)") != "ok":
                        raise damaged(project.path)
        self._rotate(path)

    def _folder(self, project: Path) -> Path:
        return self.root / f"{project.stem[:40]}-{hashlib.sha256(os.fsencode(project)).hexdigest()[:10]}"

    def _rotate(self, made: Path) -> None:
        """Beyond the size limit the oldest go first, but each project's last one goes after all others."""
        everything = self.all()
        own = [backup for backup in everything if backup.path.parent == made.parent]
        daily = [next(day) for _, day in groupby(own[NEWEST_KEPT:], lambda backup: backup.time.date())]
        surplus = set(own[NEWEST_KEPT:]) - set(daily[:DAYS_KEPT])
        newest = {backup.origin: backup for backup in reversed(everything)}
        room = MOST_BYTES - made.stat().st_size
        for backup in sorted(everything, key=lambda backup: backup is not newest[backup.origin]):
            with suppress(OSError):
                size = backup.path.stat().st_size
                if backup.path != made and (backup in surplus or size > room):
                    backup.path.unlink()
                elif backup.path != made:
                    room -= size


def _backups_in(folder: Path) -> Iterator[Backup]:
    with suppress(OSError, ValueError):
        origin = Path(os.fsdecode((folder / _ORIGIN).read_bytes()))
        for path in folder.iterdir():
            if name := _NAME.fullmatch(path.name):
                yield Backup(
                    path, origin, datetime.strptime(name[1], _TIME), int(name[2]), int(name[3]), name[4]
                )
