"""The plug-in that puts figures and the handout in the File menu, and the themes in the View menu."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QApplication

from lexgui.views.canvas.drawing import Drawing
from lexgui.views.figures.saving import Figure, ask_to_save, ask_to_save_figure, copy
from lexgui.views.style.theme import MODES, theme
from lexgui.views.translation import tr

if TYPE_CHECKING:
    from lexgui.views.window.main_window import MainWindow


def install(window: MainWindow) -> None:
    _add_figures(window)
    _add_looks(window)


def _add_figures(window: MainWindow) -> None:
    files = window.menus["file"]
    exporting, copying = files.addMenu(tr("Export figure")), files.addMenu(tr("Copy figure"))
    for name, title in (
        ("strip", tr("Words and entities")),
        ("graphs", tr("Word graphs")),
        ("trellis", tr("Trellis")),
        ("entities", tr("Entities")),
        ("inspector", tr("Inspector")),
        ("tree", tr("Dependency tree")),
        ("window", tr("Whole window")),
    ):
        figure = partial(_figure, window, name)
        save = partial(ask_to_save_figure, window, figure, name)
        window.add_action(exporting, tr("{0}…", title), save, name=f"export_{name}")
        window.add_action(copying, title, partial(copy, window, figure), name=f"copy_{name}")
    exporting.addSeparator()
    window.add_action(
        exporting, tr("Word graphs for Graphviz…"), partial(_save_dot, window), name="export_dot"
    )
    copying.addSeparator()
    focused = partial(copy, window, partial(_focused_figure, window))
    window.add_action(copying, tr("The view in focus"), focused, "Ctrl+Shift+C", name="copy_figure")
    window.add_action("file", tr("Export handout…"), partial(_save_handout, window), name="export_handout")


def _add_looks(window: MainWindow) -> None:
    window.menus["view"].addSeparator()
    themes, group = window.menus["view"].addMenu(tr("Theme")), QActionGroup(window)
    for mode, title in zip(MODES, (tr("As the system"), tr("Light"), tr("Dark")), strict=True):
        action = window.add_action(themes, title, partial(theme().set_mode, mode), name=f"theme_{mode}")
        action.setCheckable(True)
        action.setChecked(theme().mode == mode)
        group.addAction(action)
    present, presenting = partial(_present, window), theme().presentation
    window.add_action("view", tr("Presentation mode"), present, "F5", name="presentation", checked=presenting)


def _present(window: MainWindow, on: bool) -> None:
    """Large type needs the room that the sentence list takes."""
    window.sentence_list.setVisible(not on and window.commands["show_list"].isChecked())
    theme().set_presentation(on)


def _figure(window: MainWindow, name: str) -> Drawing:
    from lexgui.views.figures.page import WidgetDrawing

    view = window.views.get(name, window)
    figure: Figure | None = getattr(view, "figure", None)
    return figure() if figure else WidgetDrawing(view)


def _focused_figure(window: MainWindow) -> Drawing:
    """Any widget with a ``figure`` method counts, so that other plug-ins' views can be copied too."""
    widget = QApplication.focusWidget()
    while widget is not None:
        figure: Figure | None = getattr(widget, "figure", None)
        if callable(figure):
            return figure()
        widget = widget.parentWidget()
    return _figure(window, "strip" if window.strip.hasFocus() else "window")


def _save_dot(window: MainWindow) -> None:
    from lexgui.views.figures.dot import graphs_as_dot
    from lexgui.views.figures.export import write_file

    content = graphs_as_dot(window.session.inspection.analysis).encode()
    ask_to_save(window, "graphs.dot", tr("Graphviz graph (*.dot)"), lambda path: write_file(path, content))


def _save_handout(window: MainWindow) -> None:
    from lexgui.views.figures.export import write_file
    from lexgui.views.figures.handout import handout

    analysis = window.session.inspection.analysis
    ask_to_save(
        window,
        "handout.html",
        tr("Web page (*.html)"),
        lambda path: write_file(path, handout(analysis).encode()),
    )
