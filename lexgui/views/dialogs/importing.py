"""The import dialog: what was detected in each file, and how its first sentences would be read."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QPlainTextEdit, QWidget

from lexgui.corpus.formats.registry import FORMATS, READABLE
from lexgui.corpus.io.decoding import ENCODINGS
from lexgui.corpus.io.file_errors import describe_os_error
from lexgui.corpus.transfer.listing import list_files
from lexgui.corpus.transfer.reading import Preview, preview
from lexgui.engine.errors import LexguiError
from lexgui.engine.support.phrases import Phrase
from lexgui.views.descriptions import spell
from lexgui.views.shell.dialog import Dialog
from lexgui.views.style.fonts import font
from lexgui.views.style.widgets import plain_label
from lexgui.views.translation import say, tr
from lexgui.workbench.transfers import ImportOrder

_FILES_LISTED = 1000
_PROBLEMS_SHOWN = 3


class ImportDialog(Dialog):
    def __init__(
        self, parent: QWidget, paths: Sequence[Path], project_name: str, then: Callable[[ImportOrder], object]
    ) -> None:
        files = list_files(paths)
        super().__init__(parent, tr("Import into {0}", project_name))
        self._paths, self._files = list(paths), files
        self.file = QComboBox()
        self.file.addItems([path.name for path in files[:_FILES_LISTED]])
        self.encoding, self.format = QComboBox(), QComboBox()
        for combo in (self.encoding, self.format):
            combo.addItem(tr("Detect"), None)
        for name in ENCODINGS:
            self.encoding.addItem(name.upper(), name)
        for name in READABLE:
            self.format.addItem(say(FORMATS[name].title), name)
        self.sample = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.sample.setAccessibleName(tr("The first sentences"))
        self.sample.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        self.sample.setFont(font(15))
        self.problems = plain_label(role="error")
        self.problems.setWordWrap(True)
        self.skip = QCheckBox(tr("Skip malformed lines"))
        self.checked = QCheckBox(tr("The annotation is right: mark its sentences as checked"))
        form = QFormLayout()
        form.addRow(tr("&Preview (files: {0:,})", len(files)), self.file)
        form.addRow(tr("&Encoding"), self.encoding)
        form.addRow(tr("&Format"), self.format)
        self.column.addLayout(form)
        for widget in (self.sample, self.problems, self.skip, self.checked):
            self.column.addWidget(widget)
        self.import_button = self.add_buttons(tr("Import"), tr("Cancel"))
        for combo, name in (
            (self.file, tr("File")),
            (self.encoding, tr("Encoding")),
            (self.format, tr("Format")),
        ):
            combo.setAccessibleName(name)
            combo.currentIndexChanged.connect(self._preview)
        self.skip.toggled.connect(self._preview)
        self.accepted.connect(lambda: then(self._order()))
        self.resize(760, 520)
        self._preview()

    def _order(self) -> ImportOrder:
        choices = (self.format.currentData(), self.encoding.currentData())
        return ImportOrder(self._paths, *choices, self.skip.isChecked(), self.checked.isChecked())

    def _preview(self) -> None:
        order, found = self._order(), None
        try:
            found = preview(self._files[self.file.currentIndex()], order.format, order.encoding)
            problems = [Phrase("Line {0}: {1}", one.line, one.reason) for one in found.problems]
            problems = [found.refusal.phrase] if found.refusal else problems
        except LexguiError as error:
            problems = [error.phrase]
        except OSError as error:
            problems = [describe_os_error(error)]
        self._show(found, problems)

    def _show(self, found: Preview | None, problems: list[Phrase]) -> None:
        records = found.records if found else []
        self.sample.setPlainText("\n".join(spell(record.annotation) for record in records))
        self.problems.setText("\n".join(map(say, problems[:_PROBLEMS_SHOWN])))
        self.problems.setVisible(bool(problems))
        self.checked.setEnabled(len(self._files) > 1 or any(record.annotation.layers for record in records))
        self.import_button.setEnabled(found is not None and (not problems or self.skip.isChecked()))
        for combo, detected in (
            (self.encoding, found.encoding.upper() if found else ""),
            (self.format, say(FORMATS[found.format].title) if found else ""),
        ):
            if combo.currentIndex() == 0:
                combo.setItemText(0, tr("Detect: {0}", detected) if detected else tr("Detect"))
