"""The export dialog: the format, which sentences, a split into train, dev and test, and where to."""

from __future__ import annotations

from collections.abc import Callable, Sequence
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
from lexgui.corpus.io.file_errors import FileError
from lexgui.corpus.transfer.corpus_split import Split
from lexgui.corpus.transfer.exporting import part_path
from lexgui.corpus.transfer.project_export import window_guard
from lexgui.views.dialogs.files import choose_folder, choose_save_path, last_folder
from lexgui.views.shell.dialog import Dialog
from lexgui.views.shell.services import Shell
from lexgui.views.style.widgets import plain_label
from lexgui.views.translation import say, tr
from lexgui.workbench.transfers import LAST_EXPORT, LAST_UNIT, ExportOrder

_NAMES_LISTED = 5


def ask_to_replace(parent: QWidget, paths: Sequence[Path], then: Callable[[], object]) -> None:
    """Ask before other people's files are lost. Enter cancels."""
    dialog = Dialog(parent, tr("Export"))
    names = [path.name for path in paths[:_NAMES_LISTED]] + ["…"] * (len(paths) > _NAMES_LISTED)
    question = tr(
        "The export would replace files in {0} that lexgui did not write, or that were changed since: {1:,}",
        paths[0].parent,
        len(paths),
    )
    label = plain_label("\n".join([question, "", *names]))
    label.setWordWrap(True)
    dialog.column.addWidget(label)
    replace = dialog.add_buttons(tr("Replace"), tr("Cancel"))
    replace.setProperty("role", "")
    replace.style().unpolish(replace)
    replace.style().polish(replace)
    [cancel] = [button for button in dialog.findChildren(QPushButton) if button is not replace]
    cancel.setDefault(True)
    cancel.setFocus()
    dialog.accepted.connect(then)
    dialog.setMinimumWidth(480)
    dialog.open()


class ExportDialog(Dialog):
    """``then`` receives the order, if the user accepts."""

    def __init__(self, shell: Shell, then: Callable[[ExportOrder], object]) -> None:
        super().__init__(shell.frame, tr("Export"))
        self._shell, self._then, project = shell, then, shell.session.project
        self._guard = window_guard(project)
        documents = project.documents()
        finished = sum(document.checked == document.sentences for document in documents)
        self._counts = {
            "sentence": (project.count(["checked"]), project.count()),
            "document": (finished, len(documents)),
        }
        self.format = QComboBox()
        for name in WRITABLE:
            self.format.addItem(say(FORMATS[name].title), name)
        self.unit, self.which = QComboBox(), QComboBox()
        self.unit.addItem(tr("A sentence"), "sentence")
        self.unit.addItem(tr("A whole document, as it was imported"), "document")
        self.unit.setCurrentIndex(max(self.unit.findData(project.settings.get(LAST_UNIT, "")), 0))
        self.which.addItems(["", ""])
        self.path = QLineEdit()
        self.split = QCheckBox(tr("&Split by document into train, dev and test"))
        self.proportions = [QSpinBox(maximum=100, value=size) for size in (8, 1, 1)]
        self.seed = QSpinBox(maximum=2**31 - 1)
        self.warning = plain_label(role="error")
        self.warning.setWordWrap(True)
        self._build()
        self.export_button = self.add_buttons(tr("Export"), tr("Cancel"))
        # Not the project's own name, which may be that of the file that was imported.
        first = last_folder(shell.session.preferences) / f"{project.path.stem}-export.txt"
        usual = FORMATS["pku" if project.settings.scheme.layers >= {"words", "pos"} else "jsonl"]
        name, path = project.settings.get(LAST_EXPORT, [usual.name, str(first.with_suffix(usual.suffix))])
        self.format.setCurrentIndex(max(self.format.findData(name), 0))
        self.path.setText(path)
        self.format.currentIndexChanged.connect(self._change_suffix)
        for signal in (
            self.format.currentIndexChanged,
            self.unit.currentIndexChanged,
            self.which.currentIndexChanged,
            self.path.textChanged,
            self.split.toggled,
        ):
            signal.connect(self._review)
        for box in self.proportions:
            box.valueChanged.connect(self._review)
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
        for name, box in zip(names, [*self.proportions, self.seed], strict=True):
            box.setAccessibleName(name)
            parts.addWidget(plain_label(name))
            parts.addWidget(box, 1)
        form = QFormLayout()
        form.addRow(tr("&Format"), self.format)
        form.addRow(tr("A &record is"), self.unit)
        form.addRow(tr("&Include"), self.which)
        form.addRow(tr("Write to"), place)
        form.addRow("", self.split)
        form.addRow("", self._parts)
        for widget, name in (
            (self.format, tr("Format")),
            (self.unit, tr("What a record is")),
            (self.which, tr("What to include")),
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
        train, dev, test = (box.value() for box in self.proportions)
        split = Split(train, dev, test, self.seed.value()) if self.split.isChecked() else None
        return ExportOrder(
            self._format().name,
            self._target(),
            self.which.currentIndex() == 1,
            split,
            self.unit.currentData(),
        )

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
        self.unit.setEnabled(self._format().documents)
        if not self._format().documents:
            self.unit.setCurrentIndex(0)
        checked, total = self._counts[self.unit.currentData()]
        if self.unit.currentData() == "document":
            self.which.setItemText(0, tr("The fully checked documents ({0:,})", checked))
            self.which.setItemText(1, tr("All documents ({0:,})", total))
        else:
            self.which.setItemText(0, tr("The checked sentences ({0:,})", checked))
            self.which.setItemText(1, tr("All sentences ({0:,})", total))
        obstacle, replaced = self._obstacle(), []
        if not obstacle:
            try:
                replaced = self._replaced()
            except FileError as error:
                obstacle = say(error.phrase)
        self.warning.setText(obstacle or (tr("This replaces {0}.", ", ".join(replaced)) if replaced else ""))
        self.export_button.setText(tr("Replace") if replaced else tr("Export"))
        self.export_button.setEnabled(not obstacle)

    def _obstacle(self) -> str:
        if not self._counts[self.unit.currentData()][self.which.currentIndex()]:
            if self.unit.currentData() == "document":
                return tr("No document is fully checked yet. Finish one, or export all documents.")
            return tr("No sentence is checked yet. Check some, or export all sentences.")
        if not self.path.text().strip():
            return tr("Name the file to write.")
        if self.split.isChecked() and not any(box.value() for box in self.proportions):
            return tr("Give at least one part a size above 0.")
        return ""

    def _replaced(self) -> list[str]:
        """The named files that exist. Raises ``FileError`` for one that may never be replaced."""
        with suppress(OSError, ValueError):
            order = self._order()
            parts = (
                [part_path(order.path, part) for part in order.split.proportions]
                if order.split
                else [order.path]
            )
            for path in parts:
                self._guard.check(path)
            return [path.name for path in parts if path.is_file()]
        return []
