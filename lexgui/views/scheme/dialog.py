"""The dialog of the open project's scheme."""

from __future__ import annotations

from collections.abc import Callable

from lexgui.corpus.editing.relabelling import Relabelling
from lexgui.corpus.scheme import Scheme
from lexgui.views.scheme.editor import SchemeEditor
from lexgui.views.shell.dialog import Dialog
from lexgui.views.shell.services import Shell
from lexgui.views.style.widgets import plain_label
from lexgui.views.translation import tr


class SchemeDialog(Dialog):
    """``then`` is given the new scheme, and what becomes of the labels in use."""

    def __init__(self, shell: Shell, then: Callable[[Scheme, Relabelling], object]) -> None:
        super().__init__(shell.frame, tr("Scheme"))
        self._then = then
        self.editor = SchemeEditor(shell, shell.session.scheme, in_use=True)
        hint = plain_label(
            tr(
                "A type without a tick is neither suggested nor exported. Give a label another's name to "
                "merge them. Renaming, merging and deleting change every use, and Undo takes that back."
            ),
            "muted",
        )
        hint.setWordWrap(True)
        self.column.addWidget(self.editor, 1)
        self.column.addWidget(hint)
        self.add_buttons(tr("OK"), tr("Cancel"))
        self.resize(760, 520)

    def accept(self) -> None:
        if result := self.editor.checked_result():
            super().accept()
            self._then(*result)
