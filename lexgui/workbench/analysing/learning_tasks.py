"""What the jobs of learning do, each in its process. This imports no Qt."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from lexgui.corpus.adapting import improving, updates
from lexgui.corpus.project import Project

if TYPE_CHECKING:
    from lexgui.engine import Analyzer
    from lexgui.workbench.jobs.process import Reporter


def learn(reporter: Reporter, path: Path, analyzer: Analyzer, most: int) -> updates.Gathered:
    """Make up to ``most`` missing updates; then sum all that the project has."""
    with Project.attach(path) as project:
        updates.catch_up(project, analyzer, most, reporter.progress)
        return updates.gather(project, analyzer.model)


def retrain(reporter: Reporter, path: Path, untaught: Analyzer) -> updates.Gathered:
    """Run a round of retraining; then sum all that the project has."""
    with Project.attach(path) as project:
        improving.improve(project, untaught, reporter.progress)
        return updates.gather(project, untaught.model)
