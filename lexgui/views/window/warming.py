"""What a command would otherwise wait for at its first use, done bit by bit once the window is up."""

from __future__ import annotations

from importlib import import_module
from pkgutil import walk_packages

from lexgui import views
from lexgui.engine import Analyzer
from lexgui.workbench.session import Session
from lexgui.workbench.turns import Steps, Turns

# The first keys come first.
_AFTER_MILLISECONDS = 500


def warm_up(session: Session) -> None:
    """For when the first analysis has been drawn."""
    Turns(session).start(_load(session), _AFTER_MILLISECONDS)


def _load(session: Session) -> Steps[None]:
    for module in walk_packages(views.__path__, f"{views.__name__}."):
        import_module(module.name)
        yield
    # Lessons use the bundled model, which is too large to load on a guess.
    if session.is_open and session.project.settings.model_path is None:
        yield from _prepare_lessons()


def _prepare_lessons() -> Steps[None]:
    from lexgui.tutorials.lesson_folders import bundled_lessons
    from lexgui.tutorials.scene import Scene

    first = bundled_lessons()[0]
    yield
    # Its methods need tables that the model has not yet unpacked.
    Scene(first, 0, Analyzer.load())
