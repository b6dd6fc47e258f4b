"""The project's sentences, with a filter, an order and the count of those checked."""

from __future__ import annotations

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QComboBox,
    QFrame,
    QHBoxLayout,
    QProgressBar,
    QPushButton,
    QStackedLayout,
    QVBoxLayout,
    QWidget,
)

from lexgui.views.descriptions import status_name
from lexgui.views.style.widgets import plain_label
from lexgui.views.translation import tr
from lexgui.views.window.sentence_rows import SentenceTable
from lexgui.workbench.sentence_model import SentenceModel
from lexgui.workbench.session import Session


class SentenceList(QFrame):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.setProperty("role", "card")
        self.setMinimumWidth(190)
        self.model = SentenceModel(session)
        self.table = SentenceTable(self.model)
        self.filter = _combo(
            tr("Sentences to list"),
            all=tr("All"),
            unchecked=tr("Unchecked"),
            machine=tr("Untouched"),
            edited=tr("Edited"),
            flagged=tr("Flagged"),
            checked=tr("Checked"),
            disputed=tr("Disputed"),
        )
        self.filter.setItemData(
            self.filter.findData("disputed"),
            tr("Imported annotation that the model would read otherwise"),
            Qt.ItemDataRole.ToolTipRole,
        )
        self.order = _combo(
            tr("Order of the sentences"),
            position=tr("In order"),
            doubt=tr("By doubt"),
            dispute=tr("Second opinion differs"),
        )
        self.import_button = QPushButton(tr("Import text…"))
        self.count = plain_label(role="muted")
        self._progress = QProgressBar(textVisible=False)
        self._progress.setFixedHeight(8)
        self._progress.setAccessibleName(tr("Sentences checked"))
        self._hint = plain_label(role="muted")
        self._build()
        for combo in (self.filter, self.order):
            combo.activated.connect(self._arrange)
        self.model.modelReset.connect(self._update)
        session.stepped.connect(lambda _: session.inspection.soon(self._update))
        self._update()

    def choose(self, combo: QComboBox, index: int) -> None:
        combo.setCurrentIndex(index)
        self._arrange()

    def _build(self) -> None:
        header = QFrame()
        header.setProperty("role", "header")
        row = QHBoxLayout(header)
        row.setContentsMargins(4, 2, 4, 2)
        row.addWidget(self.filter, 1)
        row.addWidget(self.order, 1)
        empty = QWidget()
        self._hint.setWordWrap(True)
        self._hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        column = QVBoxLayout(empty)
        column.addStretch(1)
        column.addWidget(self._hint)
        column.addSpacing(6)
        column.addWidget(self.import_button, alignment=Qt.AlignmentFlag.AlignCenter)
        column.addStretch(2)
        self._stack = QStackedLayout()
        self._stack.addWidget(self.table)
        self._stack.addWidget(empty)
        footer = QVBoxLayout()
        footer.setContentsMargins(10, 6, 10, 8)
        footer.setSpacing(4)
        footer.addWidget(self.count)
        footer.addWidget(self._progress)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(1, 1, 1, 1)
        layout.setSpacing(0)
        layout.addWidget(header)
        layout.addLayout(self._stack, 1)
        layout.addLayout(footer)

    def _arrange(self) -> None:
        self.model.arrange(self.filter.currentData(), self.order.currentData())

    def _update(self) -> None:
        counts = self._session.project.counts()
        total = sum(counts.values())
        self.filter.setCurrentIndex(self.filter.findData(self.model.filter))
        self.order.setCurrentIndex(self.order.findData(self.model.order))
        self.count.setText(tr("{0:,} of {1:,} checked", counts["checked"], total))
        self.count.setToolTip("\n".join(f"{status_name(name)}: {count:,}" for name, count in counts.items()))
        self._progress.setRange(0, max(total, 1))
        self._progress.setValue(counts["checked"])
        self._stack.setCurrentIndex(0 if self.model.rowCount() else 1)
        self.import_button.setVisible(not total)
        self._hint.setText(
            tr("No sentence passes this filter.")
            if total
            else tr("No sentences yet. Type some, or drop a file or a folder on this window.")
        )


def _combo(name: str, **items: str) -> QComboBox:
    combo = QComboBox()
    combo.setAccessibleName(name)
    combo.setToolTip(name)
    combo.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    for key, text in items.items():
        combo.addItem(text, key)
    return combo
