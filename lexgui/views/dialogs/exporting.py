"""The export dialog: the format, which sentences, a split into train, dev and test, and where to."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFormLayout,
    QHBoxLayout,
    QLineEdit,
    QPushButton,
    QSpinBox,
    QWidget,
)

from lexgui.corpus.formats.registry import FORMATS, WRITABLE, Format
from lexgui.corpus.transfer.corpus_split import Split
from lexgui.corpus.transfer.exporting import part_path
from lexgui.views.dialogs.files import choose_folder, choose_save_path, last_folder
from lexgui.views.shell.dialog import Dialog
from lexgui.views.shell.services import Shell
from lexgui.views.style.widgets import plain_label
from lexgui.views.translation import say, tr
from lexgui.workbench.transfers import LAST_EXPORT, ExportOrder


class ExportDialog(Dialog):
    def __init__(self, shell: Shell, then: Callable[[ExportOrder], object]) -> None:
        super().__init__(shell.frame, tr("Export"))
        self._shell, self._then, project = shell, then, shell.session.project
        self._counts = (project.count(["checked"]), project.count())
        self.format = QComboBox()
        for name in WRITABLE:
            self.format.addItem(say(FORMATS[name].title), name)
        self.which = QComboBox()
        self.which.addItem(tr("The checked sentences ({0:,})", self._counts[0]))
        self.which.addItem(tr("All sentences ({0:,})", self._counts[1]))
        self.path = QLineEdit()
        self.split = QCheckBox(tr("&Split by document into train, dev and test"))
        self.shares = [QSpinBox(maximum=100, value=share) for share in (8, 1, 1)]
        self.seed = QSpinBox(maximum=2**31 - 1)
        self.warning = plain_label(role="error")
        self.warning.setWordWrap(True)
        self._build()
        self.export_button = self.add_buttons(tr("Export"), tr("Cancel"))
        # Not the project's own name, which may be that of the file that was imported.
        first = last_folder(shell.session.preferences) / f"{project.path.stem}-export.txt"
        name, path = project.settings.get(LAST_EXPORT, ["pku", str(first)])
        self.format.setCurrentIndex(max(self.format.findData(name), 0))
        self.path.setText(path)
        self.format.currentIndexChanged.connect(self._change_suffix)
        for signal in (self.which.currentIndexChanged, self.path.textChanged, self.split.toggled):
            signal.connect(self._review)
        for share in self.shares:
            share.valueChanged.connect(self._review)
        self._review()
        self.setMinimumWidth(620)
        self.path.setFocus()
        self.path.selectAll()

    def accept(self) -> None:
        order = self._order()
        super().accept()
        self._then(order)

    def _build(self) -> None:
        browse = QPushButton(tr("Browse…"), autoDefault=False)
        browse.clicked.connect(self._browse)
        place = QHBoxLayout()
        place.addWidget(self.path, 1)
        place.addWidget(browse)
        self._parts = QWidget()
        parts = QHBoxLayout(self._parts)
        parts.setContentsMargins(0, 0, 0, 0)
        names = (tr("Train set"), tr("Dev set"), tr("Test set"), tr("Seed"))
        for name, box in zip(names, [*self.shares, self.seed], strict=True):
            box.setAccessibleName(name)
            parts.addWidget(plain_label(name))
            parts.addWidget(box, 1)
        form = QFormLayout()
        form.addRow(tr("&Format"), self.format)
        form.addRow(tr("Se&ntences"), self.which)
        form.addRow(tr("Write to"), place)
        form.addRow("", self.split)
        form.addRow("", self._parts)
        for widget, name in (
            (self.format, tr("Format")),
            (self.which, tr("Sentences")),
            (self.path, tr("Write to")),
        ):
            widget.setAccessibleName(name)
        self.column.addLayout(form)
        self.column.addWidget(self.warning)

    def _format(self) -> Format:
        return FORMATS[self.format.currentData()]

    def _target(self) -> Path:
        typed = Path(self.path.text().strip())
        return last_folder(self._shell.session.preferences) / (
            typed.expanduser() if typed.parts[:1] == ("~",) else typed
        )

    def _order(self) -> ExportOrder:
        train, dev, test = (share.value() for share in self.shares)
        split = Split(train, dev, test, self.seed.value()) if self.split.isChecked() else None
        return ExportOrder(self._format().name, self._target(), self.which.currentIndex() == 1, split)

    def _browse(self) -> None:
        def take(path: Path) -> None:
            self.path.setText(str(path))

        if self._format().folder:
            choose_folder(self._shell, tr("Export"), take)
        else:
            choose_save_path(self._shell, tr("Export"), tr("All files (*)"), take, self._target().name)

    def _change_suffix(self) -> None:
        if self.path.text().strip() and self._target().name:
            self.path.setText(str(self._target().with_suffix(self._format().suffix)))

    def _review(self) -> None:
        self._parts.setEnabled(self.split.isChecked())
        obstacle, replaced = "", []
        if not self._counts[self.which.currentIndex()]:
            obstacle = tr("No sentence is checked yet. Check some, or export all sentences.")
        elif not self.path.text().strip():
            obstacle = tr("Name the file to write.")
        elif self.split.isChecked() and not any(share.value() for share in self.shares):
            obstacle = tr("Give at least one part a share.")
        else:
            with suppress(OSError, ValueError):
                order = self._order()
                parts = (
                    [part_path(order.path, part) for part in order.split.proportions]
                    if order.split
                    else [order.path]
                )
                replaced = [path.name for path in parts if path.is_file()]
        self.warning.setText(obstacle or (tr("This replaces {0}.", ", ".join(replaced)) if replaced else ""))
        self.export_button.setText(tr("Replace") if replaced else tr("Export"))
        self.export_button.setEnabled(not obstacle)
