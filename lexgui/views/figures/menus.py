"""The plug-in that puts figures and the handout in the File menu, and the themes in the View menu."""

from __future__ import annotations

from functools import partial

from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QApplication

from lexgui.engine.support.phrases import Phrase
from lexgui.views.canvas.drawing import Drawing
from lexgui.views.figures.presentation import Presentation
from lexgui.views.figures.saving import Figure, add_figure_actions, ask_to_save, ask_to_save_figure, copy
from lexgui.views.shell.services import Shell
from lexgui.views.style.theme import MODES, theme
from lexgui.views.translation import tr
from lexgui.workbench.editing.editor import Refusal


def install(shell: Shell) -> None:
    """Add the commands to the window."""
    _add_figures(shell)
    _add_looks(shell)
    shell.commands.figure_menu_opening.connect(partial(add_figure_actions, shell))


def _add_figures(shell: Shell) -> None:
    files = shell.commands.menus["file"]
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
        figure = partial(_figure, shell, name)
        save = partial(_save_figure, shell, name)
        shell.commands.add(exporting, tr("{0}…", title), save, name=f"export_{name}")
        shell.commands.add(copying, title, partial(copy, shell, figure), name=f"copy_{name}")
    exporting.addSeparator()
    shell.commands.add(
        exporting, tr("Word graphs for Graphviz…"), partial(_save_dot, shell), name="export_dot"
    )
    copying.addSeparator()
    focused = partial(copy, shell, partial(_focused_figure, shell))
    shell.commands.add(copying, tr("The view in focus"), focused, "Ctrl+Shift+C", name="copy_figure")
    shell.commands.add("file", tr("Export handout…"), partial(_save_handout, shell), name="export_handout")


def _add_looks(shell: Shell) -> None:
    shell.commands.menus["view"].addSeparator()
    themes, group = shell.commands.menus["view"].addMenu(tr("Theme")), QActionGroup(shell.frame)
    for mode, title in zip(MODES, (tr("As the system"), tr("Light"), tr("Dark")), strict=True):
        action = shell.commands.add(themes, title, partial(theme().set_mode, mode), name=f"theme_{mode}")
        action.setCheckable(True)
        action.setChecked(theme().mode == mode)
        group.addAction(action)
    present, presenting = Presentation(shell.frame).switch, theme().presentation
    shell.commands.add(
        "view", tr("Presentation mode"), present, "F5", name="presentation", checked=presenting
    )


def _refuse_missing(shell: Shell, name: str) -> None:
    if name == "tree" and shell.session.inspection.analysis.parse is None:
        raise Refusal(Phrase("There is no tree: the model needs a parser."))


def _save_figure(shell: Shell, name: str) -> None:
    _refuse_missing(shell, name)
    ask_to_save_figure(shell, partial(_figure, shell, name), name)


def _figure(shell: Shell, name: str) -> Drawing:
    from lexgui.views.figures.page import WidgetDrawing

    _refuse_missing(shell, name)
    view = shell.panels.views.get(name, shell.frame)
    figure: Figure | None = getattr(view, "figure", None)
    return figure() if figure else WidgetDrawing(view)


def _focused_figure(shell: Shell) -> Drawing:
    """Any widget with a ``figure`` method counts, so that other plug-ins' views can be copied too."""
    widget = QApplication.focusWidget()
    while widget is not None:
        figure: Figure | None = getattr(widget, "figure", None)
        if callable(figure):
            return figure()
        widget = widget.parentWidget()
    is_text = any(surface.hasFocus() for surface in shell.commands.surfaces)
    return _figure(shell, "strip" if is_text else "window")


def _save_dot(shell: Shell) -> None:
    from lexgui.views.figures.dot import graphs_as_dot
    from lexgui.views.figures.export import write_file

    content = graphs_as_dot(shell.session.inspection.analysis).encode()
    ask_to_save(shell, "graphs.dot", tr("Graphviz graph (*.dot)"), lambda path: write_file(path, content))


def _save_handout(shell: Shell) -> None:
    from lexgui.views.figures.export import write_file
    from lexgui.views.figures.handout import handout

    analysis = shell.session.inspection.analysis
    ask_to_save(
        shell,
        "handout.html",
        tr("Web page (*.html)"),
        lambda path: write_file(path, handout(analysis).encode()),
    )
