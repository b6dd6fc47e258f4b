"""A row for each of a file's entity types, to say which of the scheme's it becomes."""

from __future__ import annotations

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QComboBox, QFormLayout, QFrame, QScrollArea, QVBoxLayout, QWidget

from lexgui.corpus.scheme import Scheme
from lexgui.views.style.widgets import ElidedLabel, plain_label
from lexgui.views.translation import tr

_MOST_ROWS = 100
_NAME_WIDTH = 130


class TypeMapping(QWidget):
    """A type that resembles one of the scheme's, as ``org`` does ORG, is mapped to it at first."""

    changed = Signal()

    def __init__(self, scheme: Scheme) -> None:
        super().__init__()
        self._scheme = scheme
        self.targets: dict[str, QComboBox] = {}
        self._offered: Sequence[str] = ()
        content, area = QWidget(), QScrollArea(widgetResizable=True)
        self._rows = QFormLayout(content)
        self._rows.setContentsMargins(0, 0, 0, 0)
        area.setWidget(content)
        area.setFrameShape(QFrame.Shape.NoFrame)
        area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.hint = plain_label(role="warning")
        self.hint.setWordWrap(True)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 8, 0, 0)
        column.addWidget(plain_label(tr("The file's types become"), "heading"))
        column.addWidget(self.hint)
        column.addWidget(area, 1)

    def offer(self, types: Sequence[str]) -> None:
        """Show these types. A choice is remembered while another file is previewed."""
        self._offered = types[:_MOST_ROWS]
        for name in self._offered:
            if name not in self.targets:
                self._add(name)
        for name, combo in self.targets.items():
            self._rows.setRowVisible(combo, name in self._offered or combo.currentData() != name)
        alike = [name for name in self._offered if self._scheme.likely_meant(name)]
        self.hint.setText(tr("Mapped by their likeness to the scheme's types: {0}", ", ".join(alike[:8])))
        self.hint.setVisible(bool(alike))
        self.setVisible(bool(self._offered or self.labels()))

    def labels(self) -> dict[str, str]:
        """Each type that changes, with its new name; an empty one leaves it out."""
        return {
            name: combo.currentData() for name, combo in self.targets.items() if combo.currentData() != name
        }

    def _add(self, name: str) -> None:
        combo = self.targets[name] = QComboBox()
        combo.setAccessibleName(tr("What {0} becomes", name))
        combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        own = [label.name for label in self._scheme.active_types]
        if name not in own:
            known = self._scheme.type(name)
            combo.addItem(tr("{0} (turned off)", name) if known else tr("{0} (a new type)", name), name)
        for target in own:
            combo.addItem(target, target)
        combo.addItem(tr("Leave out"), "")
        combo.setCurrentIndex(max(combo.findData(self._scheme.likely_meant(name) or name), 0))
        combo.currentIndexChanged.connect(self.changed)
        label = ElidedLabel(name)
        label.setFixedWidth(_NAME_WIDTH)
        self._rows.addRow(label, combo)
