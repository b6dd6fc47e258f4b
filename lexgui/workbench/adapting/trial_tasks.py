"""What retraining and comparing do in their process. This imports no Qt."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from lexgui.corpus.adapting import retraining
from lexgui.corpus.adapting.assessment import Assessment
from lexgui.corpus.adapting.retraining import Data, ForeignTags, TrainingOrder
from lexgui.corpus.project import Project
from lexgui.engine.support.phrases import Phrase

if TYPE_CHECKING:
    from lexgui.workbench.jobs.process import Reporter


def retrain(reporter: Reporter, path: Path, order: TrainingOrder, aside: Path) -> Assessment | ForeignTags:
    """Like :func:`compare`, this sends one message, when the data is accepted."""
    with Project.read(path) as project:
        result = retraining.retrain(project, order, reporter.progress, lambda: reporter.send(None))
    if isinstance(result, ForeignTags):
        return result
    model, assessment = result
    model.save(aside)
    reporter.progress(1.0, Phrase("Done"))
    return assessment


def compare(
    reporter: Reporter, path: Path, models: tuple[Path | None, Path | None], data: Data
) -> Assessment:
    with Project.read(path) as project:
        return retraining.compare(project, models, data, reporter.progress, lambda: reporter.send(None))
