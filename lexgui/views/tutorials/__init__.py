"""The Learn menu: lessons, the player, what-if, the toy model and the model browser, each a page."""

from __future__ import annotations

from functools import partial
from importlib import import_module
from typing import TYPE_CHECKING, cast

from PySide6.QtWidgets import QWidget

from lexgui.views.dialogs.files import choose_folder
from lexgui.views.figures.saving import ask_to_save_figure
from lexgui.views.shell.services import Shell
from lexgui.views.translation import tr
from lexgui.views.tutorials.room import Room

if TYPE_CHECKING:
    from lexgui.views.tutorials.lessons import LessonsPage
    from lexgui.views.tutorials.player import Player


def install(shell: Shell) -> None:
    """Add the commands to the window. A page is made when it is first shown."""
    room = Room(shell)

    def make(module: str, name: str) -> QWidget:
        kind = getattr(import_module(f"{__name__}.{module}"), name)
        own_sentences = module in ("lessons", "toy")
        return room.admit(kind(shell if own_sentences else shell.session.inspection), own_sentences)

    def show(name: str) -> QWidget:
        page = shell.panels.show(name)
        page.setFocus()
        return page

    def predict() -> None:
        cast("Player", show("player")).start_predicting()

    def add_lessons() -> None:
        choose_folder(
            shell,
            tr("Folder of lessons"),
            lambda folder: cast("LessonsPage", show("lessons")).use_folder(folder),
        )

    def export() -> None:
        ask_to_save_figure(shell, shell.panels.pages.currentWidget().figure, "figure")  # type: ignore[attr-defined]

    def save_worksheet() -> None:
        from lexgui.views.tutorials.printing import ask_to_save_worksheet

        ask_to_save_worksheet(shell)

    for name, title, kind, key in (
        ("lessons", tr("Lessons"), "LessonsPage", "F7"),
        ("player", tr("Step-by-step player"), "Player", "F8"),
        ("what_if", tr("What if"), "WhatIf", "F9"),
        ("toy", tr("Toy model"), "ToyPage", "Shift+F9"),
        ("browser", tr("Model browser"), "ModelBrowser", "Ctrl+Shift+M"),
    ):
        shell.panels.add(name, title, partial(make, name, kind))
        shell.commands.add("learn", title, partial(show, name), key, name=name)
    shell.commands.add("learn", tr("Predict the next cell"), predict, "Shift+F8", name="predict")
    shell.commands.menus["learn"].addSeparator()
    shell.commands.add("learn", tr("Add a folder of lessons…"), add_lessons, name="add_lessons")
    shell.commands.add(
        "learn", tr("Export worksheet and answer key…"), save_worksheet, name="export_worksheet"
    )
    room.keep_to_pages(
        shell.commands.add("learn", tr("Export this page's figure…"), export, name="export_page")
    )
    shell.commands.add("learn", tr("Back to the analysis"), room.leave, "Shift+F7", name="leave_learning")
