"""File dialogs that start in the folder last used. ``then`` runs under the window's guard."""

from __future__ import annotations

import re
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QFileDialog

from lexgui.views.translation import tr
from lexgui.workbench.preferences import Settings

if TYPE_CHECKING:
    from lexgui.views.window.main_window import MainWindow

_SETTING = "last_folder"


def last_folder(settings: Settings) -> Path:
    folder = Path(settings.value(_SETTING, "")).resolve()
    return folder if folder.is_dir() else Path.home()


def choose_file(window: MainWindow, title: str, name_filter: str, then: Callable[[Path], object]) -> None:
    choose = _dialog(window, title, name_filter, lambda paths: then(paths[0]))
    choose.setFileMode(QFileDialog.FileMode.ExistingFile)
    choose.open()


def choose_files(
    window: MainWindow, title: str, name_filter: str, then: Callable[[list[Path]], object]
) -> None:
    choose = _dialog(window, title, name_filter, then)
    choose.setFileMode(QFileDialog.FileMode.ExistingFiles)
    choose.open()


def choose_folder(window: MainWindow, title: str, then: Callable[[Path], object]) -> None:
    choose = _dialog(window, title, "", lambda paths: then(paths[0]))
    choose.setFileMode(QFileDialog.FileMode.Directory)
    choose.setOption(QFileDialog.Option.ShowDirsOnly)
    choose.open()


def choose_save_path(
    window: MainWindow, title: str, name_filter: str, then: Callable[[Path], object], name: str = ""
) -> None:
    """``name`` is proposed, and its suffix is added to a name that has none."""
    choose = _dialog(window, title, name_filter, lambda paths: then(paths[0]))
    choose.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    choose.setDefaultSuffix(Path(name).suffix)
    choose.selectFile(name)

    def follow_filter(chosen: str) -> None:
        if suffix := re.search(r"\*\.(\w+)", chosen):
            choose.setDefaultSuffix(suffix[1])

    choose.filterSelected.connect(follow_filter)
    choose.open()


def _dialog(
    window: MainWindow, title: str, name_filter: str, then: Callable[[list[Path]], object]
) -> QFileDialog:
    settings = window.session.settings
    dialog = QFileDialog(
        QApplication.activeModalWidget() or window, title, str(last_folder(settings)), name_filter
    )
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    # Qt's Chinese catalogue lacks these two.
    dialog.setLabelText(QFileDialog.DialogLabel.LookIn, tr("&Look in:"))
    dialog.setLabelText(QFileDialog.DialogLabel.FileType, tr("Files of &type:"))

    def finish() -> None:
        if paths := [Path(name) for name in dialog.selectedFiles()]:
            settings.set_value(_SETTING, str(paths[0].parent))
            window.run(then, paths)

    dialog.accepted.connect(finish)
    return dialog
