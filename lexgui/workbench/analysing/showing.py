"""The sentence on show, and the model's reading of it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace

from PySide6.QtCore import Signal

from lexgui.corpus.project import ProjectError, Reading, Sentence
from lexgui.engine import Analysis
from lexgui.engine.annotation import Annotation, Span
from lexgui.engine.pins import Pin
from lexgui.workbench.analysing import cursor, passages
from lexgui.workbench.analysing.inspection import Inspection
from lexgui.workbench.analysing.learner import Learner
from lexgui.workbench.analysing.recent_analyses import RecentAnalyses
from lexgui.workbench.analysing.state import State

EXAMPLE = "文化部部长孙家正在北京大学会见了克林顿。"
DRAFT = 0


class Showing(State):
    """The half of a session that reads. There is always a sentence on show.

    ``sentence`` has the id ``DRAFT`` while it is not in the project. ``passage`` is the part of it that
    is on show, from ``offset`` on, with the model's reading of the layers that it leaves open. ``before``
    is that passage before the last step, if the step changed it. ``inspection`` has the model's own view
    of the passage, which may differ from imported or checked layers. While ``locked``, a job is storing a
    large step, and nothing else may write to the project.
    """

    shown = Signal()

    inspection: Inspection
    _analyses: RecentAnalyses

    def __init__(self) -> None:
        super().__init__()
        self.learner = Learner(self)
        self.sentence = self.passage = Sentence(DRAFT, Annotation(""))
        self.offset = 0
        self.before: Annotation | None = None
        self.locked = False
        self._end = 0
        self._earlier: tuple[str, ...] = ()
        self._holding = self._outdated = False

    @contextmanager
    def showing_once(self) -> Iterator[None]:
        """Edits and changes of analyzer within the block are decoded and drawn once, at its end."""
        was_holding, self._holding = self._holding, True
        try:
            yield
        finally:
            self._holding = was_holding
            if self._outdated and not was_holding:
                self._show()

    def go_to(self, sentence_id: int, span: Span | None = None) -> None:
        self._turn_to(self.project.sentence(sentence_id), span)

    def go_to_last_position(self) -> None:
        """Where the project was left; else its first sentence; else an example."""
        position = self.project.settings.position
        found = self.project.sentences([position or DRAFT])
        found = found or self.project.first()
        self._turn_to(found[0] if found else Sentence(DRAFT, Annotation(EXAMPLE)))

    def go_to_passage(self, position: int) -> None:
        """Show the part of a very long sentence that holds this character."""
        self._turn_to(self._reloaded(), (position, position))

    def show_text(self, text: str, pins: Sequence[Pin] = ()) -> None:
        self._turn_to(Sentence(DRAFT, Annotation(text, pins=tuple(pins))))

    def read(self, sentence: Sentence) -> tuple[Annotation, Analysis]:
        """Any sentence as it would be shown, and the model's own view. Going there soon decodes nothing."""
        earlier = self.project.earlier_organisations(sentence)
        return self._analyses.completed(sentence, earlier), self._analyses.own_view(sentence, earlier)

    def _leave(self, removed: Sentence) -> None:
        if beside := self.project.neighbour(removed.id, -1) or self.project.neighbour(removed.id, 1):
            self._turn_to(beside)
        else:
            self.go_to_last_position()

    def _take_version(self, sentence: Sentence) -> None:
        length = len(sentence.annotation.text)
        self._end += length - len(self.sentence.annotation.text)
        self.sentence, self.before = sentence, self.passage.annotation
        if length <= passages.LONGEST_WHOLE or not 0 < self._end - self.offset <= passages.LONGEST_WHOLE:
            self.offset, self._end = passages.passage_at(sentence.annotation, self.offset)
        self._outdated = True

    def _turn_to(
        self, sentence: Sentence, span: Span | None = None, before: Annotation | None = None
    ) -> None:
        self.sentence, self.before = sentence, before
        self.offset, self._end = passages.passage_at(sentence.annotation, span[0] if span else 0)
        self._show()
        local = [min(offset, self._end) - self.offset for offset in span or ()]
        self.inspection.select(cursor.selection_of(self.passage.annotation, *local) if span else None)
        self._remember_position()

    def _show(self) -> None:
        sentence, self._outdated = self.sentence, False
        passage = replace(sentence, annotation=passages.cut(sentence.annotation, self.offset, self._end))
        self._earlier = self.project.earlier_organisations(sentence) if sentence.id else ()
        analysis = self._analyses.own_view(passage, self._earlier)
        self.passage = replace(passage, annotation=self._analyses.completed(passage, self._earlier))
        if sentence.id and passage.annotation is sentence.annotation and not sentence.imported:
            self._store_reading(analysis.doubt)
        if analysis is not self.inspection.analysis:
            self.inspection.show(analysis)
        self.shown.emit()

    def _store_reading(self, doubt: float) -> None:
        """What is on show is what an export would write, without waiting for the background."""
        sentence, annotation = self.sentence, self.passage.annotation
        if (sentence.annotation, sentence.doubt) != (annotation, doubt) and not (
            self.learner.loading or self.locked
        ):
            # A full disk must not keep anyone from reading.
            with suppress(ProjectError):
                ids = self.project.freshness.store(
                    [Reading(sentence.id, sentence.revision, annotation, doubt)]
                )
                self.sentence = self.project.sentence(sentence.id)
                self.refreshed.emit(ids)

    def _remember_position(self) -> None:
        if self.sentence.id and not self.locked:
            with suppress(ProjectError):
                self.project.settings.position = self.sentence.id

    def _reloaded(self) -> Sentence:
        """The background may have read a very long sentence since it was put on show."""
        unread = self.sentence.id and not self.sentence.annotation.words
        return self.project.sentence(self.sentence.id) if unread else self.sentence

    def _whole(self, passage: Annotation) -> Annotation:
        return passages.splice(self._reloaded().annotation, self.offset, self._end, passage)
