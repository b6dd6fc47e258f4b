"""The Annotate workspace: the documents, the open one, and the scheme."""

from __future__ import annotations

from PySide6.QtCore import QObject, Qt

from lexgui.views.annotate.document_card import DocumentCard
from lexgui.views.annotate.document_list import DocumentList
from lexgui.views.annotate.scheme_panel import SchemePanel
from lexgui.views.shell.keys import all_keys
from lexgui.views.shell.services import Shell
from lexgui.views.style.splitter import GUTTER, splitter
from lexgui.workbench.annotating.document import OpenDocument
from lexgui.workbench.sentence_model import SentenceModel


class AnnotateWorkspace(QObject):
    """Lays out ``widget``. A page that works on the whole corpus may be put into ``middle``."""

    def __init__(self, shell: Shell, sentences: SentenceModel) -> None:
        super().__init__(shell.frame)
        self._shell = shell
        self.document = OpenDocument(shell.session)
        self.document_list = DocumentList(shell.session, self.document)
        self.card = DocumentCard(shell.session, self.document, sentences)
        self.view = self.card.view
        self.scheme_panel = SchemePanel(shell, self.document)
        self.middle = splitter(Qt.Orientation.Vertical, (self.card, 400, 0))
        self.widget = splitter(
            Qt.Orientation.Horizontal,
            (self.document_list, 205, 0),
            (self.middle, 900, 1),
            (self.scheme_panel, 240, 0),
        )
        for part in (self.widget, self.middle):
            part.setChildrenCollapsible(False)
        self.widget.setContentsMargins(GUTTER, 2, GUTTER, 0)
        shell.commands.surfaces.append(self.view)
        self.document_list.chosen.connect(shell.panels.focus_text)

    def add_buttons(self) -> None:
        """For when the commands that the buttons stand for have been added."""
        commands = self._shell.commands
        self.card.check_button.clicked.connect(commands["check"].trigger)
        self.card.check_button.setToolTip(all_keys(commands["check"]))
        self.document_list.import_button.clicked.connect(commands["import"].trigger)
        self.scheme_panel.edit_button.clicked.connect(commands["scheme"].trigger)
