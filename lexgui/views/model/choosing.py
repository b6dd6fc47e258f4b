"""Choosing the project's model, and saying what it is."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from lexgui.engine.model.model import SUFFIX
from lexgui.views.dialogs.files import choose_file
from lexgui.views.shell.services import Shell
from lexgui.views.translation import tr
from lexgui.workbench.adapting.model_facts import describe_model


@contextmanager
def waiting() -> Iterator[None]:
    QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
    try:
        yield
    finally:
        QApplication.restoreOverrideCursor()


def ask_for_model(shell: Shell) -> None:
    kinds = f"{tr('Models')} (*{SUFFIX});;{tr('All files')} (*)"
    choose_file(shell, tr("Use a model file"), kinds, partial(use_model, shell))


def use_model(shell: Shell, path: Path | None) -> None:
    """A file is read again even if it is in use, for it may have been trained anew."""
    if path or shell.session.project.settings.model_path:
        with waiting():
            shell.session.use_model(path)
    shell.messages.notify(
        tr("This project uses the model {0}", path.name)
        if path
        else tr("This project uses the bundled model")
    )


def about_model(shell: Shell) -> None:
    session = shell.session
    shell.messages.show_report(
        tr("About this model"), describe_model(session.analyzer.model, session.project.settings.model_path)
    )
