"""Choosing the project's model, and saying what it is."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from lexgui.engine.model.model import SUFFIX
from lexgui.views.dialogs.files import choose_file
from lexgui.views.translation import tr
from lexgui.workbench.adapting.model_facts import describe_model

if TYPE_CHECKING:
    from lexgui.views.window.main_window import MainWindow


@contextmanager
def waiting() -> Iterator[None]:
    QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
    try:
        yield
    finally:
        QApplication.restoreOverrideCursor()


def ask_for_model(window: MainWindow) -> None:
    kinds = f"{tr('Models')} (*{SUFFIX});;{tr('All files')} (*)"
    choose_file(window, tr("Use a model file"), kinds, partial(use_model, window))


def use_model(window: MainWindow, path: Path | None) -> None:
    """A file is read again even if it is in use, for it may have been trained anew."""
    if path or window.session.project.settings.model_path:
        with waiting():
            window.session.use_model(path)
    window.notify(
        tr("This project uses the model {0}", path.name)
        if path
        else tr("This project uses the bundled model")
    )


def about_model(window: MainWindow) -> None:
    session = window.session
    window.show_report(
        tr("About this model"), describe_model(session.analyzer.model, session.project.settings.model_path)
    )
