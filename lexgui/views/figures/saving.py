"""Exporting or copying the figure of any view in the main window."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QMenu, QWidget

from lexgui.views.canvas.drawing import Drawing
from lexgui.views.dialogs.files import choose_save_path
from lexgui.views.style.icons import icon
from lexgui.views.translation import tr
from lexgui.views.window.main_window import MainWindow

Figure = Callable[[], Drawing]


def add_figure_actions(menu: QMenu, view: QWidget, figure: Figure) -> None:
    """For a view's context menu."""
    parent: QWidget | None = view
    while parent is not None and not isinstance(parent, MainWindow):
        parent = parent.parentWidget()
    if (window := parent) is not None:
        menu.addAction(icon("copy"), tr("Copy figure"), lambda: window.run(copy, window, figure))
        menu.addAction(
            icon("export"), tr("Export figure…"), lambda: ask_to_save_figure(window, figure, "figure")
        )


def copy(window: MainWindow, figure: Figure) -> None:
    from lexgui.views.figures.export import copy_figure

    copy_figure(figure())
    window.notify(tr("The figure is on the clipboard."))


def ask_to_save_figure(window: MainWindow, figure: Figure, stem: str) -> None:
    from lexgui.views.figures.export import save_figure

    kinds = tr("PNG picture (*.png)"), tr("SVG drawing (*.svg)"), tr("PDF document (*.pdf)")
    title = window.session.inspection.analysis.text[:60]
    ask_to_save(
        window, f"{stem}.png", ";;".join(kinds), lambda path: save_figure(figure(), path, title=title)
    )


def ask_to_save(window: MainWindow, name: str, name_filter: str, write: Callable[[Path], None]) -> None:
    def save(path: Path) -> None:
        write(path)
        window.notify(tr("Saved {0}", path))

    choose_save_path(window, tr("Export"), name_filter, save, name)
