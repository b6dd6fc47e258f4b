"""The dialog that shares a project's documents out."""

from __future__ import annotations

import re
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QFormLayout, QLineEdit, QPushButton, QSpinBox, QTreeWidget, QTreeWidgetItem

from lexgui.corpus.team.handing_out import Share, hand_out, path_for, share_out
from lexgui.engine.support.phrases import Phrase
from lexgui.views.dialogs.files import choose_folder
from lexgui.views.shell.dialog import Dialog
from lexgui.views.shell.services import Shell
from lexgui.views.style.widgets import plain_label
from lexgui.views.tables.controls import row_of
from lexgui.views.translation import tr
from lexgui.workbench.corpus_wide.task import read_project


class HandOutDialog(Dialog):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell.frame, tr("Hand out documents"))
        self._shell, self._project = shell, shell.session.project
        self._documents = self._project.documents()
        self._shares: list[Share] = []
        self.names = QLineEdit(placeholderText=tr("Names, with commas between them"))
        self.overlap = QSpinBox(maximum=100, value=20, singleStep=5, suffix="%")
        self.folder = QLineEdit(str(self._project.path.parent))
        browse = QPushButton(tr("Browse…"), autoDefault=False)
        self.preview = QTreeWidget()
        self.preview.setRootIsDecorated(False)
        self.preview.setHeaderLabels([tr("File"), tr("Documents"), tr("Sentences")])
        self.preview.setColumnWidth(0, 300)
        self.remark = plain_label(role="muted")
        self.remark.setWordWrap(True)
        form = QFormLayout()
        form.addRow(tr("Annotators"), self.names)
        form.addRow(tr("Given to everyone"), self.overlap)
        form.addRow(tr("Folder"), row_of(self.folder, browse, stretching=self.folder))
        self.folder.setAccessibleName(tr("Folder"))
        self.preview.setAccessibleName(tr("Who gets what"))
        self.column.addLayout(form)
        self.column.addWidget(self.preview, 1)
        self.column.addWidget(self.remark)
        self.start = self.add_buttons(tr("Hand out"), tr("Cancel"))
        browse.clicked.connect(
            lambda: choose_folder(shell, tr("Folder"), lambda path: self.folder.setText(str(path)))
        )
        for signal in (self.names.textChanged, self.overlap.valueChanged, self.folder.textChanged):
            signal.connect(self._review)
        self.accepted.connect(self._start)
        self._review()
        self.resize(600, 380)

    def _folder(self) -> Path:
        return self._project.path.parent / Path(self.folder.text().strip()).expanduser()

    def _review(self) -> None:
        names = [
            name for name in dict.fromkeys(map(str.strip, re.split("[,，、;；]", self.names.text()))) if name
        ]
        self._shares = share_out(self._documents, names, self.overlap.value() / 100)
        paths = [path_for(self._project.path, name, self._folder()) for name in names]
        self.preview.clear()
        for share, path in zip(self._shares, paths, strict=True):
            QTreeWidgetItem(self.preview, [path.name, f"{len(share.documents):,}", f"{share.sentences:,}"])
        obstacle = self._obstacle(paths)
        self.start.setEnabled(not obstacle)
        self.remark.setText(
            obstacle
            or tr(
                "Each file carries the scheme and the dictionary. "
                "Agreement is measured on the documents that everyone gets."
            )
        )

    def _obstacle(self, paths: list[Path]) -> str:
        if not paths:
            return tr("Name the annotators. Documents that are wholly checked are not handed out.")
        if not all(share.documents for share in self._shares):
            return tr("There are too few unfinished documents for so many. Give more to everyone.")
        if not self._folder().is_dir():
            return tr("There is no such folder.")
        taken = [path.name for path in paths if path.exists()]
        return tr("{0} exists, and may hold work. Choose another folder.", taken[0]) if taken else ""

    def _start(self) -> None:
        order = (read_project, self._project.path, hand_out, self._shares, self._folder())
        job = self._shell.session.jobs.start(Phrase("Handing out"), *order)
        job.finished.connect(partial(self._shell.messages.show_report, tr("Hand out documents")))
