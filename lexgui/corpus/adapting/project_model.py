"""The model that a project works with. It is known by its content, since a path can get a new model."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress

from lexgui.corpus.adapting.updates import MOST_CAUGHT_UP, catch_up, gather
from lexgui.corpus.project import Project, ProjectError
from lexgui.engine import Analyzer, Model
from lexgui.engine.support.phrases import Phrase

_FINGERPRINT = "model_fingerprint"


def project_analyzer(project: Project) -> Analyzer:
    """The project's model, with its options and the user's words, but without its updates."""
    settings = project.settings
    return Analyzer.load(settings.model_path, settings.options, settings.user_data)


def adopt(project: Project, model: Model) -> None:
    """Note which model reads the project from now on. The readings of any other become stale."""
    if project.settings.get(_FINGERPRINT) != model.fingerprint:
        # A full disk must not keep anyone from reading.
        with suppress(ProjectError), project.database.transaction(durable=False):
            project.settings.set(_FINGERPRINT, model.fingerprint, durable=False)
            project.freshness.expire()


def taught_analyzer(
    project: Project, progress: Callable[[float, Phrase], object] = lambda fraction, step: None
) -> Analyzer:
    """With what the checked sentences have taught, unless learning is off.

    If they taught another model, they are learnt again first.
    """
    analyzer = project_analyzer(project)
    adopt(project, analyzer.model)
    if not (project.settings.learning and (stored := project.updates.count())):
        return analyzer
    update, checksums = gather(project, analyzer.model)
    lost = min(stored, MOST_CAUGHT_UP) - len(checksums)
    return catch_up(project, analyzer.with_updates([update]), lost, progress)
