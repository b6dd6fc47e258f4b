"""What the team's job that writes to the project does, in its process. This imports no Qt."""

from __future__ import annotations

from pathlib import Path

from lexgui.corpus.project import Project
from lexgui.corpus.team import second_opinions
from lexgui.engine.support.phrases import Phrase
from lexgui.workbench.jobs.process import Reporter


def load_opinion(reporter: Reporter, path: Path, output: Path) -> list[Phrase]:
    with Project.attach(path) as project:
        return second_opinions.load_opinion(project, output, reporter.progress)
