"""The edit strip with its row of buttons, and what is known of the sentence as a whole."""

from __future__ import annotations

from collections.abc import Mapping

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QShowEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QSizePolicy, QToolButton, QVBoxLayout

from lexgui.views.descriptions import document_name, status_name
from lexgui.views.editing.strip import EditStrip
from lexgui.views.shell.keys import all_keys
from lexgui.views.style.icons import icon
from lexgui.views.style.widgets import ElidedLabel, plain_label
from lexgui.views.translation import tr
from lexgui.workbench.session import DRAFT, EXAMPLE, Session


class SentenceCard(QFrame):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.setProperty("role", "card")
        self.strip = EditStrip(session)
        self.status = plain_label(role="heading")
        self.details = ElidedLabel(role="muted")
        self.buttons: dict[str, QToolButton] = {}
        header = QFrame()
        header.setProperty("role", "header")
        header.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._row = QHBoxLayout(header)
        self._row.setContentsMargins(10, 2, 4, 2)
        self._row.setSpacing(1)
        self._row.addWidget(self.status)
        self._row.addSpacing(8)
        self._row.addWidget(self.details, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(1, 1, 1, 2)
        layout.setSpacing(0)
        layout.addWidget(header)
        layout.addWidget(self.strip)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        session.shown.connect(self._describe)

    def add_buttons(self, commands: Mapping[str, QAction]) -> None:
        for name, text, icon_name in (
            ("previous_passage", "", "left"),
            ("next_passage", "", "right"),
            ("split", tr("Split"), ""),
            ("merge", tr("Merge"), ""),
            ("tag", tr("Tag"), ""),
            ("entity", tr("Entity"), ""),
            ("next_best", tr("Next best"), ""),
            ("note", tr("Note"), ""),
            ("lift", "", "pin"),
            ("flag", "", "flag"),
            ("undo", "", "undo"),
            ("redo", "", "redo"),
        ):
            action, button = commands[name], QToolButton()
            button.setText(text)
            if icon_name:
                button.setIcon(icon(icon_name))
            button.setAccessibleName(action.iconText())
            button.setToolTip(f"{action.iconText()}  ({all_keys(action)})")
            button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            button.clicked.connect(self.strip.setFocus)
            button.clicked.connect(action.trigger)
            action.enabledChanged.connect(button.setEnabled)
            button.setEnabled(action.isEnabled())
            self._row.addWidget(button)
            self.buttons[name] = button
        self._describe()

    def _describe(self) -> None:
        if self.isVisible():
            self._fill_header()

    def showEvent(self, event: QShowEvent) -> None:
        self._fill_header()

    def _fill_header(self) -> None:
        session = self._session
        sentence, length = session.sentence, len(session.passage.annotation.text)
        annotation, in_passages = sentence.annotation, length < len(sentence.annotation.text)
        details = [tr("Note: {0}", " ".join(annotation.note.split()))] if annotation.note else []
        if in_passages:
            first, total = session.offset + 1, len(annotation.text)
            details.append(tr("Characters {0:,}–{1:,} of {2:,}", first, first + length - 1, total))
        if sentence.id != DRAFT:
            self.status.setText(status_name(annotation.status))
            details.append(document_name(sentence.document))
            if self.strip.marks.disputes:
                details.append(tr("≠ marks where the model, explained below, differs"))
        elif annotation.text == EXAMPLE:
            self.status.setText(tr("Example"))
            details.append(tr("Click a word to see why, or to correct it"))
        else:
            self.status.setText(tr("New text"))
            details.append(tr("Enter or a correction adds it to the list"))
        self.details.setText("  ·  ".join(details))
        if self.buttons:
            self.buttons["previous_passage"].setVisible(in_passages)
            self.buttons["next_passage"].setVisible(in_passages)
