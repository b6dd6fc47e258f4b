"""Exporting or copying the figure of any view in the main window."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from threading import Event

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QMenu

from lexgui.views.canvas.drawing import Drawing
from lexgui.views.dialogs.files import choose_save_path
from lexgui.views.shell.services import Shell
from lexgui.views.style.icons import icon
from lexgui.views.translation import tr
from lexgui.workbench.turns import Steps

Figure = Callable[[], Drawing]


def add_figure_actions(shell: Shell, menu: QMenu, figure: Figure) -> None:
    """For a view's context menu."""
    menu.addAction(icon("copy"), tr("Copy figure"), lambda: shell.commands.run(copy, shell, figure))
    menu.addAction(icon("export"), tr("Export figure…"), lambda: ask_to_save_figure(shell, figure, "figure"))


def copy(shell: Shell, figure: Figure) -> None:
    """Put the figure on the clipboard, and say so."""
    from lexgui.views.figures.export import for_clipboard

    def copying() -> Steps[None]:
        try:
            content = yield from for_clipboard(drawing)
        finally:
            clipboard.dataChanged.disconnect(overtaken.set)
        if not overtaken.is_set():
            clipboard.setMimeData(content)
            shell.messages.notify(tr("The figure is on the clipboard."))

    # Whatever is copied while the figure is being drawn stays.
    drawing, clipboard, overtaken = figure(), QGuiApplication.clipboard(), Event()
    clipboard.dataChanged.connect(overtaken.set)
    shell.commands.go_on_with(copying())


def ask_to_save_figure(shell: Shell, figure: Figure, stem: str) -> None:
    """Ask for a file, whose suffix chooses the format."""
    from lexgui.views.figures.export import save_figure

    kinds = tr("PNG picture (*.png)"), tr("SVG drawing (*.svg)"), tr("PDF document (*.pdf)")
    title = shell.session.inspection.analysis.text[:60]
    ask_to_save(shell, f"{stem}.png", ";;".join(kinds), lambda path: save_figure(figure(), path, title=title))


def ask_to_save(
    shell: Shell, name: str, name_filter: str, write: Callable[[Path], Steps[None] | None]
) -> None:
    """Ask for a file, proposing this ``name``, and have it written, at once or in steps."""

    def finish(steps: Steps[None], path: Path) -> Steps[None]:
        yield from steps
        shell.messages.notify(tr("Saved {0}", path))

    def save(path: Path) -> None:
        from lexgui.corpus.transfer.project_export import window_guard

        window_guard(shell.session.project).check(path)
        if steps := write(path):
            shell.commands.go_on_with(finish(steps, path))
        else:
            shell.messages.notify(tr("Saved {0}", path))

    choose_save_path(shell, tr("Export"), name_filter, save, name)
