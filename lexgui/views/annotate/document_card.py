"""The document view under a header with its name, its progress and the switches for words and tags."""

from __future__ import annotations

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QFrame, QPushButton, QVBoxLayout

from lexgui.views.annotate.view import DocumentView
from lexgui.views.descriptions import document_name
from lexgui.views.style.icons import icon
from lexgui.views.style.widgets import ElidedLabel, card_header, tool_button
from lexgui.views.translation import tr
from lexgui.workbench.annotating.document import OpenDocument
from lexgui.workbench.sentence_model import SentenceModel
from lexgui.workbench.session import Session

_SETTING = "shown_layers"


class DocumentCard(QFrame):
    """``sentences`` is the list that Enter follows."""

    def __init__(self, session: Session, document: OpenDocument, sentences: SentenceModel) -> None:
        super().__init__()
        self._session, self._document, self._sentences = session, document, sentences
        self.setProperty("role", "card")
        self.view = DocumentView(session, document)
        self.name, self.details = ElidedLabel(role="heading"), ElidedLabel(role="muted")
        self.name.setMaximumWidth(320)
        self.words, self.tags = QCheckBox(tr("Words")), QCheckBox(tr("Tags"))
        self.check_button = QPushButton(icon("check", "on_accent"), tr("Check and next"))
        self.check_button.setProperty("role", "primary")
        self.parts = {
            -1: tool_button("left", tr("Previous part of this long document")),
            1: tool_button("right", tr("Next part of this long document")),
        }
        controls = (*self.parts.values(), self.words, self.tags, self.check_button)
        for control in controls:
            control.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        for direction, button in self.parts.items():
            button.clicked.connect(partial(self._turn, direction))
        for box in (self.words, self.tags):
            box.toggled.connect(self._show_layers)
            box.clicked.connect(self._remember_layers)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(1, 1, 1, 2)
        layout.setSpacing(0)
        layout.addWidget(card_header(self.name, self.details, *controls, stretching=self.details))
        layout.addWidget(self.view, 1)
        self._progress = ""
        document.replaced.connect(self._take_document)
        session.stepped.connect(lambda _: session.inspection.soon(self._count))
        session.shown.connect(self._describe)
        sentences.modelReset.connect(self._describe)
        session.project_opened.connect(self._restore_layers)
        session.scheme_changed.connect(self._restore_layers)
        self._restore_layers()

    def _restore_layers(self) -> None:
        """Checking vouches for the scheme's layers, so those are drawn unless the user hides them."""
        layers = self._session.scheme.layers
        stored = self._session.project.settings.get(_SETTING, {})
        shown = stored.get(" ".join(sorted(layers)), layers)
        self.words.setChecked("words" in shown)
        self.tags.setChecked("pos" in shown)

    def _remember_layers(self) -> None:
        shown = [layer for layer, box in (("words", self.words), ("pos", self.tags)) if box.isChecked()]
        layers = " ".join(sorted(self._session.scheme.layers))
        self._session.project.settings.set(_SETTING, {layers: shown}, durable=False)

    def _show_layers(self) -> None:
        self.view.show_layers(self.words.isChecked(), self.tags.isChecked())

    def _take_document(self) -> None:
        document = self._document.document
        self.name.setText(document_name(document.name) if document else tr("New text"))
        beyond = {direction: self._document.beyond(direction) is not None for direction in self.parts}
        for direction, button in self.parts.items():
            button.setVisible(any(beyond.values()))
            button.setEnabled(beyond[direction])
        self._count()

    def _count(self) -> None:
        if self._document.active:
            document = self._session.project.document_of(self._session.sentence.id)
            self._progress = (
                tr("{0:,} of {1:,} checked", document.checked, document.sentences) if document else ""
            )
            self._describe()

    def _describe(self) -> None:
        if not self._document.active:
            return
        note = " ".join(self._session.sentence.annotation.note.split())
        details = [self._progress, tr("Note: {0}", note) if note else ""]
        if (self._sentences.filter, self._sentences.order) != ("all", "position"):
            details.append(tr("Enter follows the filter and order in the View menu"))
        self.details.setText("  ·  ".join(filter(None, details)))

    def _turn(self, direction: int) -> None:
        if sentence := self._document.beyond(direction):
            self._session.go_to(sentence.id)
