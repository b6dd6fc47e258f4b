"""The comparison that is on show, and whose readings have been taken so far."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from lexgui.corpus.editing.stretches import Aspect, Stretch, in_context
from lexgui.corpus.team.adjudication import Merge, plan_merge
from lexgui.corpus.team.comparison import Comparison, compare_with_files
from lexgui.corpus.team.disagreements import Disagreement
from lexgui.engine.annotation import Annotation
from lexgui.engine.errors import LexguiError
from lexgui.engine.support.phrases import Phrase
from lexgui.workbench.corpus_wide import steps
from lexgui.workbench.corpus_wide.large_steps import MOST_AT_ONCE, take_step
from lexgui.workbench.corpus_wide.work import FEW_CHARACTERS, Work
from lexgui.workbench.session import Session

_OTHER_FILES = "adjudication.file"
_CHOICES = "adjudication.choices"
# A choice is stored as its place among the readings; project version 1 stored these words.
_PLACES: dict[int | str, int] = {"mine": 0, "theirs": 1}


class Adjudication(QObject):
    """Each choice is stored in the project as it is made, so that the work can go on another day.

    ``rows`` are the disagreements that pass the filter. No sentence changes before :meth:`merge`.
    """

    restarted = Signal()
    changed = Signal()
    merged = Signal(object)

    def __init__(self, session: Session, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.session = session
        self.work = Work(session, self)
        self.comparison: Comparison | None = None
        self.rows: list[Disagreement] = []
        self._aspect: Aspect | None = None
        self._choices: dict[Disagreement, int] = {}
        self._stored: dict[str, int | str] = {}
        self.work.busy_changed.connect(self.changed)
        session.project_closing.connect(self._clear)
        for signal in (session.project_opened, session.stepped):
            signal.connect(self.changed)

    @property
    def other_files(self) -> list[Path]:
        """Those that this project was last compared with."""
        stored = self.session.project.settings.get(_OTHER_FILES, [])
        return [Path(name) for name in ([stored] if isinstance(stored, str) else stored)]

    @property
    def chosen_count(self) -> int:
        return len(self._choices)

    @property
    def can_merge(self) -> bool:
        return bool(self.comparison and self.comparison.theirs) and not self.work.busy

    def compare(self, paths: Sequence[Path], checked_only: bool) -> None:
        own = self.session.project.path
        # Ctrl+A in a folder of returned files may well take the open project too.
        others = [path for path in dict.fromkeys(map(Path.resolve, paths)) if path != own]
        if not others:
            raise LexguiError(Phrase("{0} is the project that is open. Choose the other person's file", own))

        def take(comparison: Comparison) -> None:
            settings = self.session.project.settings
            settings.set(_OTHER_FILES, list(map(str, others)))
            self.comparison, self._stored, self._choices = comparison, settings.get(_CHOICES, {}), {}
            for found in comparison.disagreements:
                if (stored := self._stored.get(found.key())) is not None:
                    self._choices[found] = found.readings[int(_PLACES.get(stored, stored))][0]
            self.narrow(self._aspect)

        self.work.start(Phrase("Comparing"), take, compare_with_files, others, checked_only)

    def narrow(self, aspect: Aspect | None) -> None:
        self._aspect = aspect
        disagreements = self.comparison.disagreements if self.comparison else ()
        self.rows = [found for found in disagreements if aspect in (None, found.aspect)]
        self.restarted.emit()
        self.changed.emit()

    def taken(self, row: int) -> int | None:
        """The annotator whose reading has been chosen."""
        return self._choices.get(self.rows[row])

    def next_open(self, after: int) -> int | None:
        return next((row for row in range(after + 1, len(self.rows)) if self.taken(row) is None), None)

    def choose(self, rows: Iterable[int], annotator: int | None) -> None:
        """``None`` leaves them open again. A row that the annotator has not read stays as it is."""
        choices, stored = dict(self._choices), dict(self._stored)
        for found in (self.rows[row] for row in rows):
            readers = [number for number, _ in found.readings]
            if annotator is None:
                choices.pop(found, None)
                stored.pop(found.key(), None)
            elif annotator in readers:
                choices[found], stored[found.key()] = annotator, readers.index(annotator)
        self.session.project.settings.set(_CHOICES, stored)
        self._choices, self._stored = choices, stored
        self.changed.emit()

    def context(self, row: int) -> Stretch:
        found = self.rows[row]
        return in_context(Annotation(found.text), found.start, found.end)

    def is_overtaken(self, row: int) -> bool:
        """Whether the place has since been corrected by hand, retyped or removed."""
        now = self._now(row)
        return now is None or self.rows[row].is_overtaken(now)

    def visit(self, row: int) -> None:
        if self._now(row):
            found = self.rows[row]
            self.session.go_to(found.sentence_id, (found.start, found.end))

    def merge(self, check_settled: bool) -> None:
        if self.comparison is None:
            return
        choices = {found: dict(found.readings)[annotator] for found, annotator in self._choices.items()}
        characters = sum(
            len(side.text) for sides in self.comparison.theirs.values() for side in sides.values()
        )
        order = (self.comparison, choices, self.session.analyzer, check_settled)
        self.work.start(
            Phrase("Merging"), self._store, plan_merge, *order, small=characters <= FEW_CHARACTERS
        )

    def _store(self, merge: Merge) -> None:
        label = Phrase("Merge the adjudication")
        take_step(
            self.session,
            label,
            steps.store,
            merge.edits,
            label,
            merge.settings,
            small=len(merge.edits) <= MOST_AT_ONCE,
            then=lambda: self.merged.emit(list(merge.phrases())),
        )

    def _now(self, row: int) -> Annotation | None:
        found = self.rows[row]
        held = (sentence.annotation for sentence in self.session.project.sentences([found.sentence_id]))
        return next((annotation for annotation in held if annotation.text == found.text), None)

    def _clear(self) -> None:
        self.comparison, self._choices, self._stored = None, {}, {}
        self.narrow(self._aspect)
