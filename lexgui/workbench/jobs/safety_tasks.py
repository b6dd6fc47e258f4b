"""What backing up, copying and recovering do, each in its process. This imports no Qt."""

from __future__ import annotations

from datetime import datetime
from pathlib import Path

from lexgui.corpus.project import Project
from lexgui.corpus.recovery import recover as recovery
from lexgui.corpus.recovery.backups import Backups
from lexgui.engine.support.phrases import Phrase
from lexgui.workbench.jobs.process import Reporter


def back_up(_reporter: Reporter, path: Path, backups: Backups) -> None:
    with Project.read(path) as project:
        backups.make(project, datetime.now())


def copy(_reporter: Reporter, source: Path, target: Path) -> list[Phrase]:
    with Project.read(source) as project:
        project.save_copy(target)
        return [
            Phrase(
                "Sentences restored: {0:,}, of which checked: {1:,}",
                project.count(),
                project.count(["checked"]),
            )
        ]


def recover(reporter: Reporter, path: Path, target: Path) -> list[Phrase]:
    return recovery.recover(path, target, reporter.progress)
