"""File dialogs that start in the folder last used. ``then`` runs under the window's guard."""

from __future__ import annotations

import re
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QFileDialog

from lexgui.views.shell.services import Shell
from lexgui.views.translation import tr
from lexgui.workbench.preferences import Preferences

_SETTING = "last_folder"


def last_folder(preferences: Preferences) -> Path:
    folder = Path(preferences.value(_SETTING, "")).resolve()
    return folder if folder.is_dir() else Path.home()


def choose_file(shell: Shell, title: str, name_filter: str, then: Callable[[Path], object]) -> None:
    choose = _dialog(shell, title, name_filter, lambda paths: then(paths[0]))
    choose.setFileMode(QFileDialog.FileMode.ExistingFile)
    choose.open()


def choose_files(shell: Shell, title: str, name_filter: str, then: Callable[[list[Path]], object]) -> None:
    choose = _dialog(shell, title, name_filter, then)
    choose.setFileMode(QFileDialog.FileMode.ExistingFiles)
    choose.open()


def choose_folder(shell: Shell, title: str, then: Callable[[Path], object]) -> None:
    choose = _dialog(shell, title, "", lambda paths: then(paths[0]))
    choose.setFileMode(QFileDialog.FileMode.Directory)
    choose.setOption(QFileDialog.Option.ShowDirsOnly)
    choose.open()


def choose_save_path(
    shell: Shell, title: str, name_filter: str, then: Callable[[Path], object], name: str = ""
) -> None:
    """``name`` is proposed, and its suffix is added to a name that has none."""
    choose = _dialog(shell, title, name_filter, lambda paths: then(paths[0]))
    choose.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    choose.setDefaultSuffix(Path(name).suffix)
    choose.selectFile(name)

    def follow_filter(chosen: str) -> None:
        if suffix := re.search(r"\*\.(\w+)", chosen):
            choose.setDefaultSuffix(suffix[1])

    choose.filterSelected.connect(follow_filter)
    choose.open()


def _dialog(shell: Shell, title: str, name_filter: str, then: Callable[[list[Path]], object]) -> QFileDialog:
    preferences = shell.session.preferences
    dialog = QFileDialog(
        QApplication.activeModalWidget() or shell.frame, title, str(last_folder(preferences)), name_filter
    )
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    # Qt's Chinese catalogue lacks these two.
    dialog.setLabelText(QFileDialog.DialogLabel.LookIn, tr("&Look in:"))
    dialog.setLabelText(QFileDialog.DialogLabel.FileType, tr("Files of &type:"))

    def finish() -> None:
        if paths := [Path(name) for name in dialog.selectedFiles()]:
            preferences.set_value(_SETTING, str(paths[0].parent))
            shell.commands.run(then, paths)

    dialog.accepted.connect(finish)
    return dialog
