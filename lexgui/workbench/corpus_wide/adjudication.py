"""The comparison that is on show, and the sides taken so far."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from zlib import crc32

from PySide6.QtCore import QObject, Signal

from lexgui.corpus.editing.stretches import Aspect, Stretch, in_context
from lexgui.corpus.project import Edit
from lexgui.corpus.team.adjudication import Disagreement, Side, plan_merge
from lexgui.corpus.team.comparison import Comparison, compare_with_file
from lexgui.engine.annotation import Annotation
from lexgui.engine.errors import LexguiError
from lexgui.engine.support.phrases import Phrase
from lexgui.workbench.corpus_wide.work import FEW_CHARACTERS, Work
from lexgui.workbench.session import Session

_OTHER_FILE = "adjudication.file"
_CHOICES = "adjudication.choices"


class Adjudication(QObject):
    """Each choice is stored in the project as it is made, so that the work can go on another day.

    ``rows`` are the disagreements that pass the filter. No sentence changes before :meth:`merge`.
    """

    restarted = Signal()
    changed = Signal()

    def __init__(self, session: Session, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.session = session
        self.work = Work(session, self)
        self.comparison: Comparison | None = None
        self.rows: list[Disagreement] = []
        self._aspect: Aspect | None = None
        self._choices: dict[Disagreement, Side] = {}
        self._stored: dict[str, Side] = {}
        self.work.busy_changed.connect(self.changed)
        session.project_closing.connect(self._clear)
        for signal in (session.project_opened, session.stepped):
            signal.connect(self.changed)

    @property
    def other_file(self) -> Path | None:
        """The one that this project was last compared with."""
        stored = self.session.project.settings.get(_OTHER_FILE)
        return Path(stored) if stored else None

    @property
    def chosen_count(self) -> int:
        return len(self._choices)

    def compare(self, path: Path, checked_only: bool) -> None:
        path = path.resolve()
        if path == self.session.project.path:
            raise LexguiError(Phrase("{0} is the project that is open. Choose the other person's file", path))

        def take(comparison: Comparison) -> None:
            settings = self.session.project.settings
            settings.set(_OTHER_FILE, str(path))
            self.comparison, self._stored = comparison, settings.get(_CHOICES, {})
            sides = ((found, self._stored.get(_key(found))) for found in comparison.disagreements)
            self._choices = {found: side for found, side in sides if side}
            self.narrow(self._aspect)

        self.work.start(Phrase("Comparing"), take, compare_with_file, path, checked_only)

    def narrow(self, aspect: Aspect | None) -> None:
        self._aspect = aspect
        disagreements = self.comparison.disagreements if self.comparison else ()
        self.rows = [found for found in disagreements if aspect in (None, found.aspect)]
        self.restarted.emit()
        self.changed.emit()

    def side(self, row: int) -> Side | None:
        return self._choices.get(self.rows[row])

    def next_open(self, after: int) -> int | None:
        return next((row for row in range(after + 1, len(self.rows)) if not self.side(row)), None)

    def choose(self, rows: Iterable[int], side: Side | None) -> None:
        """``None`` leaves them open again."""
        choices, stored = dict(self._choices), dict(self._stored)
        for found in (self.rows[row] for row in rows):
            if side:
                choices[found] = stored[_key(found)] = side
            elif choices.pop(found, None):
                del stored[_key(found)]
        self.session.project.settings.set(_CHOICES, stored)
        self._choices, self._stored = choices, stored
        self.changed.emit()

    def context(self, row: int) -> Stretch:
        found = self.rows[row]
        return in_context(Annotation(found.text), found.start, found.end)

    def is_overtaken(self, row: int) -> bool:
        """Whether the place has since been corrected by hand, mended or removed."""
        now = self._now(row)
        return now is None or self.rows[row].is_overtaken(now)

    def visit(self, row: int) -> None:
        if self._now(row):
            found = self.rows[row]
            self.session.go_to(found.sentence_id, (found.start, found.end))

    def merge(self, check_settled: bool) -> None:
        if not self.comparison or not self._choices:
            return
        texts = {found.sentence_id: found.text for found in self._choices}
        places = [found for found in self.comparison.disagreements if found.sentence_id in texts]
        self.work.start(
            Phrase("Merging"),
            self._store,
            plan_merge,
            places,
            {index: self._choices[found] for index, found in enumerate(places) if found in self._choices},
            self.session.analyzer,
            check_settled,
            small=sum(map(len, texts.values())) <= FEW_CHARACTERS,
        )

    def _store(self, edits: list[Edit]) -> None:
        self.session.apply(edits, Phrase("Merge the adjudication"))
        self.session.noticed.emit(Phrase("Merged. Sentences changed: {0:,}", len(edits)))

    def _now(self, row: int) -> Annotation | None:
        found = self.rows[row]
        held = (sentence.annotation for sentence in self.session.project.sentences([found.sentence_id]))
        return next((annotation for annotation in held if annotation.text == found.text), None)

    def _clear(self) -> None:
        self.comparison, self._choices, self._stored = None, {}, {}
        self.narrow(self._aspect)


def _key(found: Disagreement) -> str:
    """A choice holds only for the very two readings that it was made between."""
    readings = [[tuple(item) for item in side] for side in (found.mine, found.theirs)]
    return f"{found.sentence_id} {found.aspect} {found.start} {crc32(ascii(readings).encode()):x}"
