"""Exporting a project's sentences."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from lexgui.corpus.project import Project, ProjectError
from lexgui.corpus.transfer.exporting import ExportReport, Split, export
from lexgui.corpus.transfer.overwriting import Guard
from lexgui.engine.annotation import Status
from lexgui.engine.support.phrases import Phrase

if TYPE_CHECKING:
    from lexgui.engine import Model


def statuses_to_export(project: Project, everything: bool) -> tuple[Status] | None:
    """Refuses an export that would replace a file with nothing."""
    if not project.count():
        raise ProjectError(Phrase("{0} has no sentences. Import some first", project.path))
    if not everything and not project.count(["checked"]):
        raise ProjectError(
            Phrase("{0} has no checked sentences. Check some, or export all sentences (--all)", project.path)
        )
    return None if everything else ("checked",)


def export_project(
    project: Project,
    format: str,
    path: Path,
    everything: bool = False,
    model: Model | None = None,
    split: Split | None = None,
    progress: Callable[[float, Phrase], None] | None = None,
    force: bool = False,
) -> ExportReport:
    """Write the checked sentences, or ``everything``, as they stood when the export began."""
    with project.snapshot():
        statuses = statuses_to_export(project, everything)
        guard = Guard([project.settings.model_path], force)
        return export(
            project.records(statuses), format, path, model, split, progress, project.count(statuses), guard
        )
