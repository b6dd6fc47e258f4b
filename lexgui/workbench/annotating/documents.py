"""The list of documents, fetched a page at a time, and the commands on whole documents."""

from __future__ import annotations

from typing import Any

from PySide6.QtCore import QAbstractListModel, QModelIndex, QPersistentModelIndex, Qt

from lexgui.corpus.project import Document, Listing, outline
from lexgui.engine.support.phrases import Phrase
from lexgui.workbench.corpus_wide import steps
from lexgui.workbench.corpus_wide.large_steps import MOST_AT_ONCE, take_step
from lexgui.workbench.editing.editor import Refusal
from lexgui.workbench.session import Session

_PAGE = 48
_Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()


class DocumentModel(QAbstractListModel):
    """Its view calls :meth:`reload` when documents may have come or gone."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self._listing = Listing()
        self._documents: dict[int, Document] = {}
        session.stepped.connect(lambda _: self._documents.clear())
        session.project_closing.connect(lambda: self._replace(Listing()))

    def rowCount(self, parent: _Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._listing)

    def data(self, index: _Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.AccessibleTextRole):
            return self.document(index.row()).name
        return None

    def document(self, row: int) -> Document:
        """The document in a row, with its progress."""
        number = self._listing[row]
        if number not in self._documents:
            page = self._session.project.documents(_PAGE, after=number - 1)
            self._documents.update((document.id, document) for document in page)
        return self._documents.get(number, Document(number, "", 0, 0))

    def row_of(self, document: int) -> int | None:
        """The row of the document with that id."""
        return self._listing.row_of(document)

    def reload(self) -> None:
        """List the project's documents again."""
        self._replace(outline.list_documents(self._session.project.database))

    def open_row(self, row: int) -> None:
        """Show that document's first unchecked sentence."""
        _open(self._session, self._listing[row])

    def _replace(self, listing: Listing) -> None:
        self.beginResetModel()
        self._listing = listing
        self._documents.clear()
        self.endResetModel()


def step_document(session: Session, direction: int) -> None:
    """Open the next document, or with ``direction`` below 0 the one before."""
    document = session.project.document_of(session.sentence.id)
    beside = document and outline.document_beside(session.project.database, document.id, direction)
    if not beside:
        raise Refusal(Phrase("There is no further document"))
    _open(session, beside)


def check_rest(session: Session) -> None:
    """Check all that is still unchecked in the open document, as one step. Flagged sentences stay so."""
    session.keep()
    document = session.project.document_of(session.sentence.id)
    assert document
    ids = outline.ids_in(session.project.database, document.id, ["machine", "edited"])
    if not ids:
        raise Refusal(Phrase("Nothing is left to check in this document"))
    title = Phrase("Check the rest of the document")
    take_step(session, title, steps.check, ids, session.analyzer, title, small=len(ids) <= MOST_AT_ONCE)


def _open(session: Session, document: int) -> None:
    if sentence := outline.first_unchecked(session.project.database, document):
        session.go_to(sentence)
