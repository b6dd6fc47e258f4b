"""The choices of how to read a file. Each shows what was detected, and only where the file offers it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QLineEdit, QWidget

from lexgui.corpus.formats.registry import FORMATS, READABLE
from lexgui.corpus.formats.source import Choices, split_names
from lexgui.corpus.io.decoding import ENCODINGS
from lexgui.corpus.transfer.reading import Preview
from lexgui.views.translation import say, tr

_MOST_LISTED = 1000


class ReadingForm(QWidget):
    """The first entry of each list leaves the choice to detection."""

    changed = Signal()

    def __init__(self, files: Sequence[Path]) -> None:
        super().__init__()
        self._rows = QFormLayout(self)
        self._rows.setContentsMargins(0, 0, 0, 0)
        self.file = self._add(tr("&Preview (files: {0:,})", len(files)), tr("File"))
        self.file.addItems([path.name for path in files[:_MOST_LISTED]])
        self.encoding = self._add(tr("&Encoding"), tr("Encoding"))
        self.format = self._add(tr("&Format"), tr("Format"))
        self.text_field = self._add(tr("&Text in"), tr("The field that holds the text"))
        self.span_field = self._add(tr("E&ntities in"), tr("The field that holds the entities"))
        self.ends = self._add(tr("An en&d is"), tr("What a span's end is"))
        self.units = self._add(tr("&Offsets count"), tr("What the offsets count"))
        self.tag_names = QLineEdit(placeholderText="O, B-PER, I-PER, …")
        self.tag_names.setAccessibleName(tr("The names of the tags 0, 1, 2, …"))
        self._rows.addRow(tr("Tags 0, 1, 2, …"), self.tag_names)
        self.rejoin = QCheckBox(tr("&Rejoin lines that were broken at a fixed width"))
        self._rows.addRow(self.rejoin)
        _fill(self.encoding, ((name.upper(), name) for name in ENCODINGS))
        _fill(self.format, ((say(FORMATS[name].title), name) for name in READABLE))
        _fill(
            self.ends,
            [(tr("after the last character"), "exclusive"), (tr("the last character"), "inclusive")],
        )
        _fill(
            self.units,
            [(tr("characters"), "characters"), (tr("UTF-16 units"), "utf-16"), (tr("tokens"), "tokens")],
        )
        for widget in (self.text_field, self.span_field, self.ends, self.units, self.tag_names, self.rejoin):
            self._rows.setRowVisible(widget, False)
        self.format.currentIndexChanged.connect(self._forget_fields)
        for combo in self.findChildren(QComboBox):
            combo.currentIndexChanged.connect(self.changed)
        self.tag_names.textChanged.connect(self.changed)
        self.rejoin.toggled.connect(self.changed)

    def choices(self) -> Choices:
        """What is chosen here, but for the format and the encoding."""
        span_field = self.span_field.currentData()
        return Choices(
            self.text_field.currentData(),
            (span_field,) if span_field else (),
            self.ends.currentData(),
            self.units.currentData(),
            tag_names=split_names(self.tag_names.text()),
            rejoin_lines=self.rejoin.isChecked(),
            in_sentences=True,
        )

    def show_findings(self, found: Preview) -> None:
        """Offer what this file leaves to choose. A choice that was made stays in sight."""
        findings = found.findings
        for combo, names in (
            (self.text_field, findings.text_fields),
            (self.span_field, findings.span_fields),
        ):
            chosen = combo.currentData()
            former = [combo.itemData(index) for index in range(1, combo.count())] if chosen else []
            with QSignalBlocker(combo):
                _fill(combo, ((name, name) for name in dict.fromkeys([*former, *names[:_MOST_LISTED]])))
                combo.setCurrentIndex(combo.findData(chosen) if chosen else 0)
            self._rows.setRowVisible(combo, combo.count() > 1)
        for combo, detected in ((self.ends, findings.ends), (self.units, findings.units)):
            self._rows.setRowVisible(combo, bool(detected or combo.currentData()))
            _name_detected(combo, combo.itemText(combo.findData(detected)) if detected else "")
        _name_detected(self.encoding, found.encoding.upper() if found.is_text else "")
        _name_detected(self.format, say(FORMATS[found.format].title) if found.format else "")
        _name_detected(self.text_field, findings.text_field)
        _name_detected(self.span_field, findings.span_field)
        self._rows.setRowVisible(self.tag_names, findings.numbered_tags)
        self._rows.setRowVisible(self.rejoin, found.format == "text" or self.rejoin.isChecked())

    def _add(self, label: str, name: str) -> QComboBox:
        combo = QComboBox()
        combo.setAccessibleName(name)
        combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        combo.setMaxVisibleItems(24)
        self._rows.addRow(label, combo)
        return combo

    def _forget_fields(self) -> None:
        for combo in (self.text_field, self.span_field):
            with QSignalBlocker(combo):
                combo.clear()


def _fill(combo: QComboBox, entries: Iterable[tuple[str, str]]) -> None:
    combo.clear()
    combo.addItem(tr("Detect"), None)
    for text, value in entries:
        combo.addItem(text, value)
    combo.view().setMinimumWidth(min(combo.view().sizeHintForColumn(0) + 24, 600))


def _name_detected(combo: QComboBox, detected: str) -> None:
    if combo.currentIndex() == 0:
        combo.setItemText(0, tr("Detect: {0}", detected) if detected else tr("Detect"))
