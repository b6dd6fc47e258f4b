"""The commands and keys that the project's scheme defines."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction

from lexgui.views.shell import keys
from lexgui.views.shell.services import Shell
from lexgui.views.translation import tr
from lexgui.workbench.annotating.scheming import change_scheme
from lexgui.workbench.editing.editor import Editor
from lexgui.workbench.editing.entity_editor import EntityEditor


class LabelCommands(QObject):
    """They are made anew whenever the scheme changes."""

    def __init__(self, shell: Shell, editor: Editor, entities: EntityEditor) -> None:
        super().__init__(shell.frame)
        self._shell, self._editor, self._entities = shell, editor, entities
        self._built_in = {
            name: shell.commands.add("edit", text, partial(entities.mark, name), shortcut, name=name)
            for text, name, shortcut in (
                (tr("Mark as a person"), "PER", "Ctrl+1"),
                (tr("Mark as a place"), "LOC", "Ctrl+2"),
                (tr("Mark as an organisation"), "ORG", "Ctrl+3"),
            )
        }
        self._menu = shell.commands.menus["edit"].addMenu(tr("Other labels"))
        self._types: list[QAction] = []
        shell.session.scheme_changed.connect(self._follow)
        self._follow()

    def type_actions(self) -> list[QAction]:
        """Those of the types that have a key."""
        return [action for action in self._types if keys.strip_key(action)]

    def edit_scheme(self) -> None:
        """Open the scheme's dialog."""
        from lexgui.views.scheme.dialog import SchemeDialog

        SchemeDialog(
            self._shell, partial(self._shell.commands.run, change_scheme, self._shell.session)
        ).open()

    def _follow(self) -> None:
        scheme, add = self._shell.session.scheme, partial(self._shell.commands.add, self._menu)
        slots: dict[str, Callable[[], object]] = {}
        self._menu.clear()
        self._types = []
        for label in scheme.active_types:
            mark = partial(self._entities.mark, label.name)
            action = self._built_in.get(label.name) or add(
                tr("Mark as {0}", label.name.replace("&", "&&")), mark
            )
            action.setProperty(keys.STRIP_KEY, label.key)
            slots[label.key] = action.trigger
            self._types.append(action)
        for label in scheme.tags:
            if label.key:
                tag = partial(self._editor.tag, label.name)
                action = add(tr("Tag as {0}", label.name.replace("&", "&&")), tag)
                action.setProperty(keys.STRIP_KEY, label.key)
                slots[label.key] = action.trigger
        for action in self._built_in.values():
            action.setVisible(action in self._types)
        self._menu.menuAction().setVisible(not self._menu.isEmpty())
        self._shell.commands.set_label_keys({key: slot for key, slot in slots.items() if key})
