"""The list of sentences: a filter and an order over the project, fetched a page at a time."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from concurrent.futures import Future
from typing import Any, get_args

from PySide6.QtCore import QAbstractListModel, QModelIndex, QPersistentModelIndex, Qt, Signal

from lexgui.corpus.project import Listing, Project, Sentence, Step, Summary
from lexgui.corpus.project.listing import Order
from lexgui.engine.annotation import Status
from lexgui.workbench.analysing.errands import Errands
from lexgui.workbench.session import DRAFT, Session

FILTERS: dict[str, tuple[Status, ...] | None] = {
    "all": None,
    "unchecked": ("machine", "edited", "flagged"),
    "machine": ("machine",),
    "edited": ("edited",),
    "flagged": ("flagged",),
    "checked": ("checked",),
    "disputed": ("machine", "edited", "flagged"),
}
_PAGE = 64
# A longer list is fetched on a thread, over a connection of its own.
_MOST_LISTED_AT_ONCE = 100_000
_MOST_KEPT = 2_000
_Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()


class SentenceModel(QAbstractListModel):
    """Rows stay where they are while the user works, until the filter or the order is chosen again."""

    position_changed = Signal()
    # It carries ids, or ``None`` for all. A view would answer ``dataChanged`` by visiting every row named.
    summaries_changed = Signal(object)

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self._listing = Listing()
        self._summaries: dict[int, Summary] = {}
        self._last_row = -1
        self._errands = Errands(self)
        self._asked: object = None
        self.row: int | None = None
        self.filter = "all"
        self.order: Order = "position"
        self._changed: set[int] | None = set()
        session.project_closing.connect(lambda: self._replace(Listing()))
        session.project_opened.connect(self._restore)
        session.sentences_added.connect(self.reload)
        session.membership_changed.connect(self.reload)
        session.reshaped.connect(self._reshape)
        session.stepped.connect(self._follow)
        session.refreshed.connect(self._forget)
        session.shown.connect(self._locate)
        self._restore()

    def rowCount(self, parent: _Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._listing)

    def data(self, index: _Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.AccessibleTextRole):
            return self.summary(index.row()).text
        return None

    def summary(self, row: int) -> Summary:
        if self._listing[row] not in self._summaries:
            if len(self._summaries) > _MOST_KEPT:
                self._summaries.clear()
            ids = self._listing.ids(row - row % _PAGE, _PAGE)
            page = self._session.project.summaries([new for new in ids if new not in self._summaries])
            self._summaries.update((summary.id, summary) for summary in page)
        # A sentence that has been removed keeps an empty row until the new list has been fetched.
        number = self._listing[row]
        return self._summaries.setdefault(number, Summary(number, "", "machine", None, False, ""))

    def id_at(self, row: int) -> int:
        return self._listing[row]

    def following(self) -> Sentence | None:
        """The sentence in the row after the one on show."""
        ids = [] if self.row is None else self._listing.ids(self.row + 1, 1)
        return next(iter(self._session.project.sentences(ids)), None)

    def arrange(self, filter_name: str, order: Order) -> None:
        """Show the first sentence of the new list, unless the one on show has its place there."""
        self.filter, self.order = filter_name, order
        self._session.project.settings.set("list", [filter_name, order], durable=False)
        self._fetch(self._take_arrangement)

    def reload(self) -> None:
        self._fetch(self._replace)

    def _fetch(self, then: Callable[[Listing], None]) -> None:
        project = self._session.project
        # Sentences that have just been removed take time to pass over too.
        if max(project.count(), len(self._listing)) <= _MOST_LISTED_AT_ONCE:
            then(self._list(project))
            return
        self._asked = asked = object()

        def fetch() -> Listing:
            with Project.read(project.path) as own:
                return self._list(own)

        def take(done: Future[Listing]) -> None:
            if asked is self._asked and self._session.is_open:
                self._asked = None
                with self._session.inspection.text_first():
                    then(done.result())

        self._errands.run(fetch, take)

    def _list(self, project: Project) -> Listing:
        return project.listing(FILTERS[self.filter], self.order, self.filter == "disputed")

    def _take_arrangement(self, listing: Listing) -> None:
        self._replace(listing)
        if len(listing) and (self.row is None or self.order != "position"):
            self.go_to_row(0)

    def _reshape(self, step: Step) -> None:
        """A sentence that comes takes the row after the one before it, so that no other row moves."""
        if self._asked:
            self.reload()
            return
        listing = self._listing.without(new.id for _, new, *_ in step.changes if new.removed)
        for new in (new for old, new, *_ in step.changes if old.removed and not new.removed):
            earlier = self._session.project.neighbour(new.id, -1)
            row = listing.row_of(earlier.id) if earlier else None
            if row is None:
                self.reload()
                return
            listing = listing.inserting(row + 1, new.id)
        self._replace(listing)

    def go_to_row(self, row: int) -> None:
        if row >= len(self._listing):
            return
        self._last_row = row
        is_gone = self._asked and not self._session.project.summaries([self._listing[row]])
        if self._listing[row] != self._session.sentence.id and not is_gone:
            self._session.go_to(self._listing[row])

    def step(self, direction: int) -> bool:
        """Whether there was a sentence to go to. From one outside the list, go back to the list."""
        left = self._session.sentence.id
        self._errands.finish()
        if self._session.sentence.id != left:
            return True
        if self.row is None:
            row = self._listing.row_of(self._session.project.settings.position or DRAFT) or 0
            row = self._last_row if self._last_row >= 0 else row
        else:
            row = self.row + direction
        if 0 <= row < len(self._listing):
            self.go_to_row(row)
            return True
        return False

    def _restore(self) -> None:
        filter_name, order = self._session.project.settings.get("list", ["all", "position"])
        self.filter = filter_name if filter_name in FILTERS else "all"
        self.order = order if order in get_args(Order) else "position"
        self._replace(self._list(self._session.project))

    def _replace(self, listing: Listing) -> None:
        self._asked = None
        self.beginResetModel()
        self._listing, self._summaries, self._last_row, self.row = listing, {}, -1, None
        self.endResetModel()
        self._locate()

    def _follow(self, step: Step) -> None:
        """A large step does not name its changes."""
        if step.changes:
            self._forget(change.after.id for change in step.changes)
            if self._lacks_reopened(step):
                self.reload()
        else:
            self._summaries, self._changed = {}, None
            self._session.inspection.soon(self._announce_changes)

    def _lacks_reopened(self, step: Step) -> bool:
        """Whether a sentence has been unchecked that the filter would list, and this list does not."""
        statuses = FILTERS[self.filter] or ()
        return any(
            old.annotation.status == "checked" != new.annotation.status
            and new.annotation.status in statuses
            and self._listing.row_of(new.id) is None
            for old, new, *_ in step.changes
        )

    def _forget(self, ids: Iterable[int]) -> None:
        for number in ids:
            self._summaries.pop(number, None)
            if self._changed is not None:
                self._changed.add(number)
        self._session.inspection.soon(self._announce_changes)

    def _announce_changes(self) -> None:
        changed, self._changed = self._changed, set()
        self.summaries_changed.emit(changed)

    def _locate(self) -> None:
        self.row = self._listing.row_of(self._session.sentence.id, near=self._last_row)
        if self.row is not None:
            self._last_row = self.row
        self._session.inspection.soon(self.position_changed.emit)
