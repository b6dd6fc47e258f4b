"""The Model menu: the methods, the user's words and lists, and the choice of model."""

from __future__ import annotations

from functools import partial
from importlib import import_module
from typing import Literal

from PySide6.QtWidgets import QWidget

from lexgui.views.model.choosing import about_model, ask_for_model, use_model
from lexgui.views.shell.services import Shell
from lexgui.views.translation import tr


def install(shell: Shell) -> None:
    def make(module: str, kind: str) -> QWidget:
        panel: QWidget = getattr(import_module(f"{__name__}.{module}"), kind)(shell)
        return panel

    def offer(name: str, title: str, kind: str, key: str, area: Literal["page", "side"] = "page") -> None:
        shell.panels.add(name, title, partial(make, name, kind), area)
        shell.commands.add("model", title, lambda: shell.panels.show(name).setFocus(), key, name=name)

    offer("methods", tr("Methods"), "MethodsPanel", "Ctrl+,", "side")
    offer("dictionary", tr("User dictionary"), "DictionaryPage", "Ctrl+Shift+D")
    offer("lists", tr("Knowledge and name lists"), "ListsPage", "Ctrl+Shift+K")
    shell.commands.menus["model"].addSeparator()
    shell.commands.add("model", tr("Use a model file…"), partial(ask_for_model, shell), name="use_model")
    shell.commands.add(
        "model", tr("Use the bundled model"), partial(use_model, shell, None), name="bundled_model"
    )
    shell.commands.add("model", tr("About this model"), partial(about_model, shell), name="about_model")
    shell.commands.menus["model"].addSeparator()
