"""The document round the sentence on show."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal

from lexgui.corpus.project import Document, ProjectError, Reading, Sentence, Step, outline
from lexgui.corpus.project.outline import Entry, Part
from lexgui.engine.annotation import Annotation, Entity
from lexgui.workbench.analysing.passages import LONGEST_WHOLE, splice
from lexgui.workbench.annotating.suggestions import Mark, marks_of
from lexgui.workbench.session import DRAFT, Session

_PAGE = 32
_MOST_KEPT = 1500
# Between the readings of two sentences, keys get their turn. After a key, the drawing comes first.
_BETWEEN_READINGS_MILLISECONDS = 2
_AFTER_A_CHANGE_MILLISECONDS = 40


class Shown(NamedTuple):
    """A sentence as it is drawn."""

    annotation: Annotation
    marks: list[Mark]


class OpenDocument(QObject):
    """``entries`` has the text; annotations are fetched for the sentences in sight, and read afresh.

    While it is not ``active`` it does no work. ``replaced`` says that the entries are new, and ``changed``
    that annotations are.
    """

    replaced = Signal()
    changed = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self.active = False
        self.part: Part | None = None
        self.document: Document | None = None
        self.entries: list[Entry] = []
        self.rows: dict[int, int] = {}
        self._outdated = True
        self._sentences: dict[int, Sentence] = {}
        self._opinions: dict[str, dict[str, tuple[Entity, ...]]] = {}
        self._confidence: dict[int, dict[Entity, float]] = {}
        self._shown: dict[int, Shown] = {}
        self._fresh: set[int] = set()
        self._in_sight: list[int] = []
        self._last_shown = DRAFT
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._read_next)
        session.shown.connect(self._follow)
        session.stepped.connect(self._take_step)
        session.refreshed.connect(self._take_readings)
        session.analyzer_changed.connect(self._fresh.clear)
        session.settings_changed.connect(self.reload)
        session.project_closing.connect(self._close)
        session.sentences_added.connect(self.reload)

    def set_active(self, active: bool) -> None:
        """Turned on, it catches up with the session."""
        self.active = active
        self.reload()

    def reload(self) -> None:
        """Forget all that has been fetched."""
        self._outdated = True
        self._follow()

    def shown(self, row: int) -> Shown:
        """The sentence of an entry, with its entities and suggestions."""
        number = self.entries[row].id
        if number not in self._shown:
            sentence = self._sentence(row)
            opinions = self._opinions.get(sentence.annotation.text, {})
            marks = marks_of(sentence, self._confidence.get(number, {}), opinions, self._session.scheme)
            self._shown[number] = Shown(sentence.annotation, marks)
        return self._shown[number]

    def shows(self, rows: Iterable[int], shown: Iterable[Shown]) -> bool:
        """Whether these rows are still as :meth:`shown` gave them. It fetches nothing."""
        return all(self._shown.get(self.entries[row].id) is old for row, old in zip(rows, shown, strict=True))

    def look_at(self, rows: Iterable[int]) -> None:
        """These are in sight: the model reads them in turn, those after the sentence on show first."""
        current = self.rows.get(self._session.sentence.id, 0)
        self._in_sight = sorted(rows, key=lambda row: (row < current, row))
        if not self._timer.isActive() and self._unread() is not None:
            self._timer.start(_AFTER_A_CHANGE_MILLISECONDS)

    def type_counts(self) -> dict[str, int]:
        """How many entities of each type are in the entries."""
        return outline.type_counts(self._session.project.database, self.part) if self.part else {}

    def beyond(self, direction: int) -> Sentence | None:
        """The nearest sentence of the next or the previous part, in a document that has several."""
        if self.part is None:
            return None
        return self._session.project.neighbour(self.entries[-1 if direction > 0 else 0].id, direction)

    def _sentence(self, row: int) -> Sentence:
        entry, project = self.entries[row], self._session.project
        if entry.id not in self._sentences:
            if len(self._sentences) > _MOST_KEPT:
                self._forget([number for number in self._sentences if number != self._last_shown])
            ids = (near.id for near in self.entries[row : row + _PAGE] if near.id not in self._sentences)
            self._keep(project.sentences(ids))
        sentence = self._sentences.get(entry.id)
        # A worker may have changed it, and the session has yet to hear of that.
        if sentence is None or sentence.annotation.text != entry.text:
            return Sentence(entry.id, Annotation(entry.text))
        return sentence

    def _keep(self, sentences: list[Sentence]) -> None:
        self._sentences.update((sentence.id, sentence) for sentence in sentences)
        unasked = {sentence.annotation.text for sentence in sentences}.difference(self._opinions)
        self._opinions |= {text: {} for text in unasked} | self._session.project.opinions.on(unasked)

    def _forget(self, ids: Iterable[int]) -> None:
        for number in ids:
            self._sentences.pop(number, None)
            self._shown.pop(number, None)

    def _follow(self) -> None:
        session = self._session
        if not (self.active and session.is_open):
            return
        sentence, passage = session.sentence, session.passage.annotation
        row = self.rows.get(sentence.id)
        is_new = self._outdated or row is None or self.entries[row].text != sentence.annotation.text
        if is_new:
            self._load()
        self._forget([sentence.id])
        whole = splice(sentence.annotation, session.offset, session.offset + len(passage.text), passage)
        self._keep([replace(sentence, annotation=whole)])
        self._last_shown, analysis = sentence.id, session.inspection.analysis
        self._confidence[sentence.id] = {
            entity._replace(start=entity.start + session.offset, end=entity.end + session.offset): confidence
            for entity, confidence in zip(analysis.entities, analysis.entity_confidence, strict=True)
        }
        self._fresh.add(sentence.id)
        self._timer.stop()
        (self.replaced if is_new else self.changed).emit()

    def _load(self) -> None:
        sentence, project = self._session.sentence, self._session.project
        self.document = project.document_of(sentence.id)
        self.part = Part.holding(self.document.id, sentence.place) if self.document else None
        self.entries = outline.entries(project.database, self.part) if self.part else []
        if all(entry.id != sentence.id for entry in self.entries):
            self.entries = [Entry(sentence.id, 0, sentence.annotation.text)]
        self.rows = {entry.id: row for row, entry in enumerate(self.entries)}
        self._outdated, self._in_sight = False, []
        for kept in (self._sentences, self._shown, self._opinions, self._confidence, self._fresh):
            kept.clear()

    def _take_step(self, step: Step) -> None:
        if not self.active:
            return
        reshaped = not step.changes or any(
            (old.removed, old.annotation.text) != (new.removed, new.annotation.text)
            for old, new, *_ in step.changes
        )
        ids = [change.after.id for change in step.changes]
        self._forget(ids)
        self._fresh.difference_update(ids)
        self._outdated |= reshaped
        if self._session.sentence.id not in ids:
            self._follow()

    def _take_readings(self, ids: list[int]) -> None:
        others = [number for number in ids if number in self.rows and number != self._session.sentence.id]
        if self.active and others:
            self._forget(others)
            self.changed.emit()

    def _unread(self) -> int | None:
        return next((row for row in self._in_sight if self.entries[row].id not in self._fresh), None)

    def _read_next(self) -> None:
        session, row = self._session, self._unread()
        if row is None or not self.active or session.learner.loading or session.locked:
            return
        sentence = self._sentence(row)
        self._fresh.add(sentence.id)
        if not sentence.kept_layers >= {"entities"} and len(sentence.annotation.text) <= LONGEST_WHOLE:
            annotation, analysis = session.read(sentence)
            self._confidence[sentence.id] = dict(
                zip(analysis.entities, analysis.entity_confidence, strict=True)
            )
            if annotation != sentence.annotation:
                # What is drawn is what checking the rest of the document would vouch for.
                with suppress(ProjectError):
                    reading = Reading(sentence.id, sentence.revision, annotation, analysis.doubt)
                    session.refreshed.emit(session.project.freshness.store([reading]))
            self._shown.pop(sentence.id, None)
            self.changed.emit()
        self._timer.start(_BETWEEN_READINGS_MILLISECONDS)

    def _close(self) -> None:
        self._timer.stop()
        self._outdated, self._in_sight = True, []
