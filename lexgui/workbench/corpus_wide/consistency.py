"""The consistency report that is on show."""

from __future__ import annotations

from PySide6.QtCore import QObject, Signal

from lexgui.corpus.editing.stretches import Aspect
from lexgui.corpus.search.consistency import Variation, consistency_report
from lexgui.engine.annotation import Status
from lexgui.engine.support.phrases import Phrase
from lexgui.workbench.corpus_wide.work import Work
from lexgui.workbench.session import Session

# So many are read sooner here than a process could start.
_FEW_SENTENCES = 200


class Consistency(QObject):
    """``rows`` are the variations that pass the filter. ``outdated`` says that sentences have changed."""

    restarted = Signal()
    changed = Signal()

    def __init__(self, session: Session, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.session = session
        self.work = Work(session, self)
        self.statuses: tuple[Status, ...] | None = None
        self.variations: list[Variation] | None = None
        self.rows: list[Variation] = []
        self.outdated = False
        self._aspect: Aspect | None = None
        self._text = ""
        self.work.busy_changed.connect(self.changed)
        session.project_closing.connect(self._clear)
        for signal in (session.stepped, session.sentences_added, session.refreshed):
            signal.connect(self._age)

    def run(self, statuses: tuple[Status, ...] | None) -> None:
        self.statuses = statuses
        self._clear()
        small = self.session.project.count(statuses) <= _FEW_SENTENCES
        self.work.start(Phrase("Checking consistency"), self._take, consistency_report, statuses, small=small)

    def narrow(self, aspect: Aspect | None, text: str) -> None:
        self._aspect, self._text = aspect, text
        self.rows = [
            found for found in self.variations or () if aspect in (None, found.aspect) and text in found.text
        ]
        self.restarted.emit()
        self.changed.emit()

    def _take(self, variations: list[Variation] | None) -> None:
        self.variations = variations
        self.narrow(self._aspect, self._text)

    def _clear(self) -> None:
        self.outdated = False
        self._take(None)

    def _age(self) -> None:
        if not self.outdated:
            self.outdated = True
            self.changed.emit()
