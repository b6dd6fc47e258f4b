"""A new project on one page: where it lies, its text, and its scheme."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtWidgets import QFormLayout, QLineEdit, QPushButton

from lexgui.corpus.project import SUFFIX
from lexgui.corpus.scheme import Scheme
from lexgui.views.dialogs.files import choose_files, choose_folder, choose_save_path, last_folder
from lexgui.views.scheme.editor import SchemeEditor
from lexgui.views.shell.dialog import Dialog
from lexgui.views.shell.services import Shell
from lexgui.views.style.widgets import ElidedLabel
from lexgui.views.tables.controls import row_of
from lexgui.views.translation import tr


class NewProjectDialog(Dialog):
    """``then`` is given the project's path, its scheme, and the files or the folder to import."""

    def __init__(self, shell: Shell, then: Callable[[Path, Scheme, Sequence[Path]], object]) -> None:
        super().__init__(shell.frame, tr("New project"))
        self._then, self._folder = then, last_folder(shell.session.preferences)
        self._sources: Sequence[Path] = ()
        self.path = QLineEdit(str(self._folder / f"corpus{SUFFIX}"))
        self.path.setAccessibleName(tr("Project file"))
        self.sources = ElidedLabel(tr("None yet. It can be imported later"), "muted")
        place, self.files, self.folder = (
            QPushButton(text, autoDefault=False) for text in (tr("Choose…"), tr("Files…"), tr("A folder…"))
        )
        kind = tr("lexgui projects (*{0})", SUFFIX)
        place.clicked.connect(
            lambda: choose_save_path(
                shell, tr("New project"), kind, lambda path: self.path.setText(str(path)), f"corpus{SUFFIX}"
            )
        )
        self.files.clicked.connect(
            lambda: choose_files(shell, tr("Import files"), tr("All files (*)"), self._take)
        )
        self.folder.clicked.connect(
            lambda: choose_folder(shell, tr("Import a folder"), lambda folder: self._take([folder]))
        )
        self.editor = SchemeEditor(shell, Scheme(), in_use=False)
        form = QFormLayout()
        form.addRow(tr("Project file"), row_of(self.path, place, stretching=self.path))
        form.addRow(tr("Text"), row_of(self.sources, self.files, self.folder, stretching=self.sources))
        self.column.addLayout(form)
        self.column.addWidget(self.editor, 1)
        self.add_buttons(tr("Create"), tr("Cancel"))
        self.resize(760, 580)
        self.path.setFocus()
        self.path.selectAll()

    def accept(self) -> None:
        if not (result := self.editor.checked_result()):
            return
        typed = self.path.text().strip() or "corpus"
        path = self._folder / Path(typed if typed.endswith(SUFFIX) else typed + SUFFIX).expanduser()
        # What has been typed into the tables must outlast a slip in the path.
        if path.exists():
            self.editor.remark.setText(
                tr("{0} exists, and may hold work. Open it, or choose another name", path)
            )
        elif not path.parent.is_dir():
            self.editor.remark.setText(tr("There is no folder {0}", path.parent))
        else:
            super().accept()
            self._then(path, result[0], self._sources)

    def _take(self, paths: Sequence[Path]) -> None:
        self._sources = paths
        self.sources.setText(", ".join(path.name for path in paths))
