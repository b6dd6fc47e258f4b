"""The list of backups."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtWidgets import QTreeWidget, QTreeWidgetItem, QWidget

from lexgui.corpus.recovery.backups import Backup
from lexgui.views.shell.dialog import Dialog
from lexgui.views.style.widgets import plain_label
from lexgui.views.translation import tr


class RestoreDialog(Dialog):
    """The backups of the project at ``wanted`` come first."""

    def __init__(
        self, parent: QWidget, backups: Sequence[Backup], wanted: Path, restore: Callable[[Backup], object]
    ) -> None:
        super().__init__(parent, tr("Restore from backup"))
        ordered = sorted(backups, key=lambda backup: backup.origin != wanted)
        self.list = QTreeWidget()
        self.list.setRootIsDecorated(False)
        self.list.setAccessibleName(tr("Backups"))
        self.list.setHeaderLabels([tr("Project"), tr("When"), tr("Checked"), tr("Folder")])
        for backup in ordered:
            when, progress = f"{backup.time:%Y-%m-%d %H:%M}", f"{backup.checked:,} / {backup.sentences:,}"
            QTreeWidgetItem(self.list, [backup.origin.stem, when, progress, str(backup.origin.parent)])
        for column in range(3):
            self.list.resizeColumnToContents(column)
            self.list.setColumnWidth(column, min(self.list.columnWidth(column) + 20, 240))
        self.column.addWidget(self.list, 1)
        self.column.addWidget(
            plain_label(tr("The backup opens as a new project. Nothing is replaced."), "muted")
        )
        self.add_buttons(tr("Restore"), tr("Cancel"))
        self.list.setCurrentIndex(self.list.model().index(0, 0))
        self.list.itemDoubleClicked.connect(self.accept)
        self.accepted.connect(lambda: restore(ordered[self.list.currentIndex().row()]))
        self.resize(720, 380)
