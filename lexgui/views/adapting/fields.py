"""The fields that the retraining and the comparing dialog share: which model, and which sentences."""

from __future__ import annotations

from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QGridLayout, QPushButton, QWidget

from lexgui.corpus.adapting.retraining import Data
from lexgui.engine.model.model import SUFFIX
from lexgui.views.dialogs.files import choose_file, choose_files
from lexgui.views.shell.services import Shell
from lexgui.views.style.widgets import ElidedLabel
from lexgui.views.translation import tr


def model_name(path: Path | None) -> str:
    return path.name if path else tr("The bundled model")


def model_filter() -> str:
    return tr("lexgui model (*{0})", SUFFIX)


class ModelChoice(QComboBox):
    """The bundled model, the project's, or any file. It starts on the project's."""

    def __init__(self, shell: Shell, name: str, offer_nothing: bool = False) -> None:
        super().__init__()
        self._shell = shell
        self.setAccessibleName(name)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self._first_model = self._last = int(offer_nothing)
        self._paths: list[Path | None] = []
        self.addItems([tr("Nothing: train from scratch")] * offer_nothing + [tr("Another model file…")])
        self.choose(None)
        self.choose(shell.session.project.settings.model_path)
        self.activated.connect(self._take)

    @property
    def is_nothing(self) -> bool:
        return self.currentIndex() < self._first_model

    @property
    def path(self) -> Path | None:
        index = self.currentIndex() - self._first_model
        return self._paths[index] if 0 <= index < len(self._paths) else None

    def choose(self, path: Path | None) -> None:
        path = path and path.resolve()
        if path not in self._paths:
            in_use = path == self._shell.session.project.settings.model_path
            title = tr("{0} (in use)", model_name(path)) if in_use else model_name(path)
            self.insertItem(self.count() - 1, title)
            self._paths.append(path)
        self._last = self._first_model + self._paths.index(path)
        self.setCurrentIndex(self._last)

    def _take(self, index: int) -> None:
        if index < self.count() - 1:
            self._last = index
        else:
            self.setCurrentIndex(self._last)
            choose_file(self._shell, self.accessibleName(), model_filter(), self.choose)


class DataChoice(QWidget):
    changed = Signal()

    def __init__(self, shell: Shell) -> None:
        super().__init__()
        count = shell.session.project.count(["checked"])
        self.checked = QCheckBox(tr("The project's checked sentences ({0:,})", count))
        self.checked.setChecked(count > 0)
        self.checked.setEnabled(count > 0)
        self.add = QPushButton(tr("Add files…"), autoDefault=False)
        self.clear = QPushButton(tr("Remove files"), autoDefault=False)
        self._names = ElidedLabel(role="muted")
        self._hint = ""
        self._files: tuple[Path, ...] = ()
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.addWidget(self.checked, 0, 0, 1, 3)
        for column, widget in enumerate((self.add, self._names, self.clear)):
            grid.addWidget(widget, 1, column)
        grid.setColumnStretch(1, 1)
        self.checked.toggled.connect(self.changed)
        self.add.clicked.connect(
            lambda: choose_files(shell, tr("Add files"), tr("Projects and corpora (*)"), self.add_files)
        )
        self.clear.clicked.connect(lambda: self._set_files(()))
        self._set_files(())

    @property
    def data(self) -> Data:
        return Data(self.checked.isChecked(), self._files)

    def set_hint(self, hint: str) -> None:
        """Shown while there are no files."""
        self._hint = hint
        self._names.setText(hint)

    def add_files(self, paths: list[Path]) -> None:
        self._set_files(tuple(dict.fromkeys([*self._files, *paths])))

    def _set_files(self, files: tuple[Path, ...]) -> None:
        self._files = files
        names = ", ".join(path.name for path in files)
        self._names.setText(names or self._hint)
        self.clear.setVisible(bool(files))
        self.changed.emit()
