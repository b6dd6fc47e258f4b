"""The desktop's menu, and projects that open with a double click."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QEvent, QObject
from PySide6.QtGui import QFileOpenEvent

from lexgui.views.shell.dialog import confirm
from lexgui.views.shell.services import Shell
from lexgui.views.translation import tr
from lexgui.workbench import desktop


class FileOpening(QObject):
    """macOS hands over a file that was double-clicked as an event, and not as an argument."""

    def __init__(self, shell: Shell, open_path: Callable[[Path], None]) -> None:
        super().__init__(shell.frame)
        self._shell, self._open_path = shell, open_path
        if application := QCoreApplication.instance():
            application.installEventFilter(self)

    def eventFilter(self, _watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QFileOpenEvent):
            self._shell.commands.run(self._open_path, Path(event.file()))
        return False


def install(shell: Shell) -> None:
    """Add it to the Help menu, on the systems that need it."""

    def register() -> None:
        desktop.register(shell.session.preferences.folder)
        shell.messages.notify(tr("lexgui is in the desktop's menu, and projects open with a double click"))

    def ask() -> None:
        question = tr("Put lexgui in the desktop's menu, and open *.lexgui files with it?")
        confirm(shell.frame, "lexgui", question, tr("Add"), lambda: shell.commands.run(register))

    if desktop.can_register():
        shell.commands.add("help", tr("Add lexgui to the desktop…"), ask, name="add_to_desktop")
