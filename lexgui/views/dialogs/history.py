"""Every change that a sentence has had, and the way back to any of its versions."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from datetime import datetime

from PySide6.QtWidgets import QPlainTextEdit, QTreeWidget, QTreeWidgetItem, QWidget

from lexgui.corpus.project import Version
from lexgui.engine.annotation import Annotation
from lexgui.views.descriptions import spell, status_name
from lexgui.views.shell.dialog import Dialog
from lexgui.views.style.fonts import font
from lexgui.views.translation import say, tr


class HistoryDialog(Dialog):
    def __init__(
        self, parent: QWidget, versions: Sequence[Version], restore: Callable[[Annotation], object]
    ) -> None:
        super().__init__(parent, tr("History of this sentence"))
        self._annotations = [*(version.after for version in reversed(versions)), versions[0].before]
        self.steps = QTreeWidget()
        self.steps.setRootIsDecorated(False)
        self.steps.setAccessibleName(tr("Versions"))
        self.steps.setHeaderLabels([tr("When"), tr("Who"), tr("Status"), tr("Change")])
        for version in reversed(versions):
            change = tr("{0} (undone)", version.label) if version.undone else say(version.label)
            when = f"{datetime.fromtimestamp(version.time):%Y-%m-%d %H:%M:%S}"
            QTreeWidgetItem(self.steps, [when, version.annotator, status_name(version.after.status), change])
        QTreeWidgetItem(
            self.steps, ["", "", status_name(versions[0].before.status), tr("As it was at first")]
        )
        self.steps.setColumnWidth(0, self.steps.sizeHintForColumn(0) + 20)
        self.reading = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.reading.setAccessibleName(tr("The sentence in this version"))
        self.reading.setFont(font(16))
        self.column.addWidget(self.steps, 3)
        self.column.addWidget(self.reading, 2)
        self.add_buttons(tr("Restore this version"), tr("Close"))
        self.steps.currentItemChanged.connect(self._show_version)
        self.steps.setCurrentIndex(self.steps.model().index(0, 0))
        self.accepted.connect(lambda: restore(self._chosen()))
        self.resize(720, 460)

    def _chosen(self) -> Annotation:
        return self._annotations[self.steps.currentIndex().row()]

    def _show_version(self) -> None:
        annotation = self._chosen()
        note = [tr("Note: {0}", annotation.note)] if annotation.note else []
        self.reading.setPlainText("\n".join([spell(annotation), *note]))
