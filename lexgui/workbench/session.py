"""What is open and on show. Every change to a sentence passes through here, and is stored at once."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import Signal

from lexgui.corpus.adapting.project_model import project_analyzer
from lexgui.corpus.editing.keeping import displaced, keeping_entities
from lexgui.corpus.editing.retyping import retype
from lexgui.corpus.project import Edit, Project, ProjectError, Reading, Sentence, Step
from lexgui.engine import Analyzer
from lexgui.engine.annotation import Annotation, Span
from lexgui.engine.errors import LexguiError
from lexgui.engine.pins import Overlap, Pin, without_pins
from lexgui.engine.support.phrases import Phrase
from lexgui.workbench import opening, typed_text
from lexgui.workbench.analysing import cursor, passages, revising
from lexgui.workbench.analysing.inspection import Inspection
from lexgui.workbench.analysing.learner import Learner
from lexgui.workbench.analysing.model_watcher import ModelWatcher
from lexgui.workbench.analysing.recent_analyses import RecentAnalyses
from lexgui.workbench.analysing.refresher import Refresher
from lexgui.workbench.analysing.state import State
from lexgui.workbench.preferences import Preferences

EXAMPLE = "文化部部长孙家正在北京大学会见了克林顿。"
DRAFT = 0


class Session(State):
    """There is always a project, and always a sentence on show.

    ``sentence`` has the id ``DRAFT`` while it is not in the project. ``passage`` is the part of it that
    is on show, from ``offset`` on, with the model's reading of the layers that it leaves open. ``before``
    is that passage before the last step, if the step changed it. ``inspection`` has the model's own view
    of the passage, which may differ from imported or checked layers.
    """

    project_closing = Signal()
    project_opened = Signal()
    analyzer_changed = Signal()
    stepped = Signal(object)
    shown = Signal()
    sentences_added = Signal(object)
    membership_changed = Signal()
    settings_changed = Signal(object)

    def __init__(self, preferences: Preferences, path: Path | None = None) -> None:
        """Opens ``path``, or the last project. What went wrong on the way is left in ``problems``."""
        super().__init__()
        self.preferences = preferences
        self.learner = Learner(self)
        self.learner.updated.connect(self._take_updates)
        self.refresher = Refresher(self, self.learner)
        self._watcher = ModelWatcher(self)
        self._watcher.replaced.connect(self._take_replaced_model)
        self.problems: list[Phrase] = []
        self.sentence = self.passage = Sentence(DRAFT, Annotation(""))
        self.offset = 0
        self.before: Annotation | None = None
        self._end = 0
        self._earlier: tuple[str, ...] = ()
        self._holding = self._outdated = False
        self.is_open = True
        self._take(self._first_project(path))
        self.inspection = Inspection(self.analyzer.analyze(""), self)
        self.go_to_last_position()

    def open_project(self, path: Path, *, create: bool = False) -> None:
        """If the project cannot be opened, the present one stays."""
        if path.resolve() == self.project.path:
            return
        project = opening.open_readable(path, create=create)
        self._release()
        self._take(project)
        self.sentence = Sentence(DRAFT, Annotation(""))
        with self.showing_once():
            self.project_opened.emit()
            self.go_to_last_position()

    def close(self) -> None:
        if self.is_open:
            self.is_open = False
            self._release()

    def set_analyzer(self, analyzer: Analyzer, expire: bool = True) -> None:
        """For other options or user data. The model must be the present one; see :meth:`use_model`."""
        if expire:
            self.project.freshness.expire()
        self.refresher.model_changed()
        self._work_with(analyzer)

    def set_learning(self, enabled: bool) -> None:
        """Turned off, the model forgets its updates. The project keeps them, for when it is turned on."""
        if enabled != self.learner.enabled:
            self.project.settings.learning = enabled
            self.set_analyzer(self.learner.begin_again())

    def use_model(self, path: Path | None) -> None:
        """``None`` is the bundled model. If the file cannot be used, nothing changes."""
        analyzer = Analyzer.load(path, self.analyzer.options, self.analyzer.user)
        self.learner.stop()
        with self.project.database.transaction():
            self.project.settings.model_path = path
            self.project.updates.clear()
            self.project.freshness.expire()
        self.set_analyzer(self.learner.begin(analyzer), expire=False)
        self._watcher.start()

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
        found = found or self.project.sentences(self.project.listing().ids(0, 1))
        self._turn_to(found[0] if found else Sentence(DRAFT, Annotation(EXAMPLE)))

    def go_to_passage(self, position: int) -> None:
        """Show the part of a very long sentence that holds this character."""
        self._turn_to(self._reloaded(), (position, position))

    def show_text(self, text: str, pins: Sequence[Pin] = ()) -> None:
        self._turn_to(Sentence(DRAFT, Annotation(text, pins=tuple(pins))))

    def add_text(self, text: str) -> list[int]:
        """Add typed or pasted text to the project as sentences, and show the first."""
        ids = self.project.add(typed_text.records(text, self.project.count()))
        self.sentences_arrived(ids)
        return ids

    def sentences_arrived(self, ids: Sequence[int], visit: bool = True) -> None:
        if ids:
            self.sentences_added.emit(ids)
            if visit:
                self.go_to(ids[0])
            self.refresher.resume()
            self.learner.schedule()

    def keep(self) -> None:
        """Put a draft into the project."""
        if self.sentence.id == DRAFT:
            record = typed_text.record(self._whole(self.passage.annotation), self.project.count())
            ids = self.project.add([record])
            self.sentence = self.project.sentence(ids[0])
            self.passage = replace(self.passage, id=ids[0])
            self._remember_position()
            self.sentences_added.emit(ids)

    @property
    def overlap(self) -> Overlap:
        """How this project's entities may share characters."""
        return "nested"

    def correct(self, pins: Sequence[Pin], label: Phrase | None = None, *, keep: bool = True) -> None:
        """Add pins, as one undo step. Without ``keep``, the model decides all unpinned entities again."""
        if pins:
            label = label or revising.describe_pin(pins[-1], self.passage.annotation.text)
            self._revise(self.passage, pins, label, keep and all(pin.kind != "role" for pin in pins))

    def retype(self, text: str) -> None:
        """Change the text on show. The annotation round the change stays."""
        if text != self.passage.annotation.text:
            retyped = replace(self.passage, annotation=retype(self.passage.annotation, text))
            self._revise(retyped, (), Phrase("Correct the text"), keep=True)

    def lift(self, pins: Sequence[Pin]) -> None:
        annotation = self.passage.annotation
        left = without_pins(annotation.pins, pins)
        if left == annotation.pins:
            self.noticed.emit(Phrase("There is no pin here"))
        else:
            self.commit(
                replace(annotation, pins=left), Phrase("Lift pins: {0}", len(annotation.pins) - len(left))
            )

    def commit(self, passage: Annotation, label: Phrase) -> None:
        """Decode the passage on show under its new annotation, and store it as one undo step."""
        self.keep()
        passage = self._analyses.completed(replace(self.passage, annotation=passage), self._earlier)
        whole = self._whole(passage)
        self.apply([Edit(self.sentence.id, whole)], label)

    def apply(
        self, edits: Sequence[Edit], label: Phrase, settings: Mapping[str, object] | None = None
    ) -> Step:
        """One undo step, which may change settings too."""
        step = self.project.edit(edits, label, settings)
        self.follow(step)
        return step

    def remove(self, ids: Sequence[int], label: Phrase) -> None:
        self.follow(self.project.remove(ids, label))

    def undo(self) -> None:
        if step := self.project.undo():
            self.follow(step, visit=True)
            self.noticed.emit(Phrase("Undone: {0}", step.label))

    def redo(self) -> None:
        if step := self.project.redo():
            self.follow(step, visit=True)
            self.noticed.emit(Phrase("Redone: {0}", step.label))

    def _revise(self, passage: Sentence, pins: Sequence[Pin], label: Phrase, keep: bool) -> None:
        def decode(annotation: Annotation) -> Annotation:
            return self._analyses.completed(replace(passage, annotation=annotation), self._earlier)

        before = self.passage.annotation
        edited = revising.with_pins(passage, pins, self._analyses, self._earlier, self.overlap)
        after = keeping_entities(passage.annotation, edited, decode, self.overlap) if keep else decode(edited)
        self.commit(after, label)
        if lost := displaced(before, after, pins):
            self.noticed.emit(revising.describe_displaced([(pin, before.text) for pin in lost]))

    def _first_project(self, path: Path | None) -> Project:
        for candidate in [path] if path else self.preferences.recent_projects[:1]:
            try:
                return opening.open_readable(candidate)
            except LexguiError as error:
                if path or not opening.is_in_other_window(candidate, self.preferences.folder):
                    self.problems.append(error.phrase)
        return opening.open_scratch(self.preferences.folder, self.problems)

    def _take(self, project: Project) -> None:
        self.project = project
        try:
            analyzer, is_own = project_analyzer(project), True
        except (LexguiError, OSError) as error:
            analyzer, is_own = Analyzer.load(), False
            cause = error.phrase if isinstance(error, LexguiError) else str(error)
            self.problems.append(Phrase("{0}. The bundled model is used meanwhile", cause))
        self.analyzer = self.learner.begin(analyzer, is_own)
        self._analyses = RecentAnalyses(self.analyzer)
        self._watcher.start()
        self.preferences.remember_project(project.path)
        self.refresher.schedule()

    def _take_replaced_model(self, path: Path) -> None:
        try:
            self.use_model(path)
            self.noticed.emit(Phrase("{0} holds a new model, which is now in use", path.name))
        except LexguiError as error:
            self.noticed.emit(error.phrase)

    def _take_updates(self, analyzer: Analyzer) -> None:
        """The analyzer differs by a few updates, so the background need not hurry."""
        self.refresher.model_changed(urgent=False)
        self._work_with(analyzer)

    def _work_with(self, analyzer: Analyzer) -> None:
        self.analyzer, self._analyses = analyzer, RecentAnalyses(analyzer)
        with self.showing_once():
            self._outdated = True
            self.analyzer_changed.emit()

    def _release(self) -> None:
        self.project_closing.emit()
        self._watcher.stop()
        self.learner.stop()
        self.refresher.stop()
        self.jobs.stop_all()
        # A job that ended just now may have asked for a refresh.
        self.learner.stop()
        self.refresher.stop()
        self.project.close()

    def follow(self, step: Step, visit: bool = False) -> None:
        """Catch up with a step that the project has taken. ``visit`` shows a sentence that it changed."""
        if not (step.changes or step.settings or step.imported):
            return
        change = next((change for change in step.changes if change.after.id == self.sentence.id), None)
        self.refresher.schedule()
        with self.showing_once():
            self.learner.follow(step)
            if step.settings and (user := self.project.settings.user_data) != self.analyzer.user:
                self.set_analyzer(self.analyzer.with_user(user))
            if step.settings:
                self.settings_changed.emit(step.settings)
            if step.imported and self.project.updates.count() != self.learner.count:
                self.set_analyzer(self.learner.begin_again())
            if step.imported or any(change.before.removed != change.after.removed for change in step.changes):
                self.membership_changed.emit()
            self.stepped.emit(step)
            if step.imported and (self.sentence.id == DRAFT or self.sentence.id in step.imported):
                self.go_to_last_position()
            elif change and change.after.removed:
                self._leave(change.after)
            elif change:
                self._take_version(change.after)
            elif visit and step.changes and not (first := step.changes[0]).after.removed:
                self._turn_to(first.after, before=first.before.annotation)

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
        if (sentence.annotation, sentence.doubt) != (annotation, doubt) and not self.learner.loading:
            # A full disk must not keep anyone from reading.
            with suppress(ProjectError):
                ids = self.project.freshness.store(
                    [Reading(sentence.id, sentence.revision, annotation, doubt)]
                )
                self.sentence = self.project.sentence(sentence.id)
                self.refreshed.emit(ids)

    def _remember_position(self) -> None:
        if self.sentence.id:
            with suppress(ProjectError):
                self.project.settings.position = self.sentence.id

    def _reloaded(self) -> Sentence:
        """The background may have read a very long sentence since it was put on show."""
        unread = self.sentence.id and not self.sentence.annotation.words
        return self.project.sentence(self.sentence.id) if unread else self.sentence

    def _whole(self, passage: Annotation) -> Annotation:
        return passages.splice(self._reloaded().annotation, self.offset, self._end, passage)
