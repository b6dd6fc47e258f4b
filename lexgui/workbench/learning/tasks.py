"""What the jobs of learning do, each in its process. This imports no Qt."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from lexgui.corpus.learning import lessons
from lexgui.corpus.project import Project

if TYPE_CHECKING:
    from lexgui.engine import Analyzer
    from lexgui.workbench.job_process import Reporter


def learn(reporter: Reporter, path: Path, analyzer: Analyzer, known: set[int], most: int) -> lessons.Gathered:
    """Make up to ``most`` missing lessons; then sum all those that the window has not learnt."""
    with Project.attach(path) as project:
        lessons.catch_up(project, analyzer, most, reporter.progress)
        return lessons.gather(project, analyzer, known)
