"""The side of corpus-wide work that runs in a job's process. This imports no Qt."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from lexgui.corpus.project import Project
from lexgui.workbench.jobs.process import Reporter


def read_project(
    reporter: Reporter, path: Path, function: Callable[..., object], *arguments: object
) -> object:
    with Project.read(path) as project:
        return function(project, *arguments, progress=reporter.progress)
