"""The commands of the box into which new sentences are typed."""

from __future__ import annotations

from collections.abc import Callable

from PySide6.QtCore import Qt

from lexgui.views.editing.text_box import TextBox
from lexgui.views.shell.services import Shell
from lexgui.views.translation import tr


def add_typing_commands(shell: Shell, box: TextBox, add_text: Callable[[str], None]) -> None:
    """``add_text`` puts what was typed into the project."""

    def start_typing() -> None:
        shell.panels.inspecting_requested.emit()
        box.setFocus(Qt.FocusReason.ShortcutFocusReason)
        box.selectAll()

    def vary() -> None:
        shell.panels.inspecting_requested.emit()
        box.start_from(shell.session.passage.annotation.text)

    def paste() -> None:
        start_typing()
        box.paste()

    def take(text: str) -> None:
        add_text(text)
        box.clear()

    commands = shell.commands
    commands.add("sentence", tr("Type a new sentence"), start_typing, "Ctrl+L", name="type")
    commands.add("sentence", tr("Try a variation of this sentence"), vary, "Ctrl+Shift+L", name="vary")
    commands.add_strip_key("Ctrl+V", paste)
    box.text_given.connect(lambda text: commands.run(take, text))
    box.left.connect(shell.panels.focus_text)
