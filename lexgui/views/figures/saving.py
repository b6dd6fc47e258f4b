"""Asking where a figure should go, from any widget."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QMainWindow, QMenu, QMessageBox, QWidget

from lexgui.engine.errors import LexguiError
from lexgui.views.canvas.drawing import Drawing
from lexgui.views.style.icons import icon
from lexgui.views.translation import say, tr

_NOTICE_MS = 5000


def add_figure_actions(menu: QMenu, parent: QWidget, figure: Callable[[], Drawing]) -> None:
    """For a view's context menu."""
    menu.addAction(icon("copy"), tr("Copy figure"), lambda: copy(parent, figure))
    menu.addAction(icon("export"), tr("Export figure…"), lambda: ask_to_save_figure(parent, figure, "figure"))


def copy(parent: QWidget, figure: Callable[[], Drawing]) -> None:
    from lexgui.views.figures.export import copy_figure

    _attempt(parent, lambda: copy_figure(figure()), tr("The figure is on the clipboard."))


def ask_to_save_figure(parent: QWidget, figure: Callable[[], Drawing], stem: str) -> None:
    from lexgui.views.figures.export import save_figure

    kinds = {tr("PNG picture"): "png", tr("SVG drawing"): "svg", tr("PDF document"): "pdf"}
    ask_to_save(parent, stem, kinds, lambda path: save_figure(figure(), path, title=path.stem))


def ask_to_save(parent: QWidget, stem: str, kinds: Mapping[str, str], write: Callable[[Path], None]) -> None:
    """``kinds`` gives each format's suffix. A name typed without one gets that of the chosen format."""
    suffixes = {f"{name} (*.{suffix})": suffix for name, suffix in kinds.items()}
    dialog = QFileDialog(parent.window(), tr("Export"))
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setNameFilters(list(suffixes))
    dialog.setDefaultSuffix(next(iter(suffixes.values())))
    dialog.selectFile(stem)
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(suffixes[chosen]))
    dialog.fileSelected.connect(
        lambda name: _attempt(parent, lambda: write(Path(name)), tr("Saved {0}", name))
    )
    dialog.open()


def _attempt(parent: QWidget, work: Callable[[], None], notice: str) -> None:
    window = parent.window()
    try:
        work()
    except LexguiError as error:
        box = QMessageBox(QMessageBox.Icon.Warning, tr("Export"), say(error.phrase), parent=window)
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.open()
    else:
        if isinstance(window, QMainWindow):
            window.statusBar().showMessage(notice, _NOTICE_MS)
