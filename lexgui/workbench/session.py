"""What is open and on show. Every change to a sentence passes through here, and is stored at once."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import Signal

from lexgui.corpus.adapting.project_model import project_analyzer
from lexgui.corpus.editing.keeping import displaced, keeping_entities
from lexgui.corpus.editing.retyping import retype
from lexgui.corpus.project import Edit, Project, Sentence, Step
from lexgui.corpus.record import Record
from lexgui.engine import Analysis, Analyzer
from lexgui.engine.annotation import Annotation
from lexgui.engine.errors import LexguiError
from lexgui.engine.pins import Pin, without_pins
from lexgui.engine.support.phrases import Phrase
from lexgui.workbench import opening, typed_text
from lexgui.workbench.analysing import revising
from lexgui.workbench.analysing.inspection import Inspection
from lexgui.workbench.analysing.model_watcher import ModelWatcher
from lexgui.workbench.analysing.pin_phrases import describe_displaced, describe_pin
from lexgui.workbench.analysing.recent_analyses import RecentAnalyses
from lexgui.workbench.analysing.refresher import Refresher
from lexgui.workbench.analysing.showing import DRAFT, EXAMPLE, Showing
from lexgui.workbench.jobs.runner import Job
from lexgui.workbench.preferences import Preferences

__all__ = ["DRAFT", "EXAMPLE", "Session"]


class Session(Showing):
    """There is always a project. ``scheme`` is its scheme, and :class:`Showing` has the sentence on show.

    When sentences come or go, ``reshaped`` carries the step that names them. Where none does, as after an
    import, ``membership_changed`` is emitted instead.
    """

    project_closing = Signal()
    project_opened = Signal()
    analyzer_changed = Signal()
    stepped = Signal(object)
    sentences_added = Signal(object)
    membership_changed = Signal()
    reshaped = Signal(object)
    settings_changed = Signal(object)
    scheme_changed = Signal()
    locked_by = Signal(object)

    def __init__(self, preferences: Preferences, path: Path | None = None) -> None:
        """Opens ``path``, or the last project. What went wrong on the way is left in ``problems``."""
        super().__init__()
        self.preferences = preferences
        self.learner.updated.connect(self._take_updates)
        self.refresher = Refresher(self, self.learner)
        self._watcher = ModelWatcher(self)
        self._watcher.replaced.connect(self._take_replaced_model)
        self.problems: list[Phrase] = []
        self.is_open, self._was_learning = True, False
        self.settings_changed.connect(self._take_scheme)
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
            self.scheme_changed.emit()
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

    def add_text(self, text: str) -> list[int]:
        """Add typed or pasted text to the project as sentences, and show the first."""
        ids = self._add(typed_text.records(text, self.project.count()))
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
            ids = self._add([record])
            self.sentence = self.project.sentence(ids[0])
            self.passage = replace(self.passage, id=ids[0])
            self._remember_position()
            self.sentences_added.emit(ids)

    def correct(self, pins: Sequence[Pin], label: Phrase | None = None, *, keep: bool = True) -> None:
        """Add pins, as one undo step. Without ``keep``, the model decides all unpinned entities again."""
        if pins:
            label = label or describe_pin(pins[-1], self.passage.annotation.text)
            self._revise(self.passage, pins, label, keep and all(pin.kind != "role" for pin in pins))

    def rehearse(self, pins: Sequence[Pin]) -> Analysis:
        """The model's view after :meth:`correct` with these pins, which will then decode nothing."""
        # Asked for again, so that rehearsals do not crowd out what an undo goes back to.
        self._analyses.own_view(self.passage, self._earlier)
        after = replace(self.passage, annotation=self._revised(self.passage, pins, keep=True))
        after = replace(after, annotation=self._analyses.completed(after, self._earlier))
        return self._analyses.own_view(after, self._earlier)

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
        self.apply([Edit(self.sentence.id, revising.vouched(self.scheme, self.sentence, whole))], label)

    def apply(
        self, edits: Sequence[Edit], label: Phrase, settings: Mapping[str, object] | None = None
    ) -> Step:
        """One undo step, which may change settings too."""
        step = self.project.edit(edits, label, settings)
        self.follow(step)
        return step

    def remove(self, ids: Sequence[int], label: Phrase) -> None:
        self.follow(self.project.remove(ids, label))

    def lock(self, job: Job) -> None:
        """Keep off the project while a job stores a large step. :meth:`unlock` catches up with it."""
        self.locked, self._was_learning = True, self.learner.busy
        self.learner.stop()
        self.refresher.stop()
        self.locked_by.emit(job)

    def unlock(self, step: Step, reshaped: bool, relearn: bool) -> None:
        """``step`` lacks its changes. Sentences came or went if ``reshaped``, and updates if ``relearn``."""
        self.locked = False
        with self.showing_once():
            if relearn or self._was_learning:
                self.set_analyzer(self.learner.begin_again())
            self._announce(step, reshaped)
            if found := self.project.sentences([self.sentence.id]):
                self._take_version(found[0])
            else:
                self.go_to_last_position()
        self.refresher.schedule()
        self.learner.schedule()

    def undo(self) -> None:
        if step := self.project.undo():
            self.follow(step, visit=True)
            self.noticed.emit(Phrase("Undone: {0}", step.label))

    def redo(self) -> None:
        if step := self.project.redo():
            self.follow(step, visit=True)
            self.noticed.emit(Phrase("Redone: {0}", step.label))

    def _add(self, records: Sequence[Record]) -> list[int]:
        return self.project.add_as_step(records, Phrase("Add sentences: {0:,}", len(records)))

    def _revised(self, passage: Sentence, pins: Sequence[Pin], keep: bool) -> Annotation:
        def decode(annotation: Annotation) -> Annotation:
            return self._analyses.completed(replace(passage, annotation=annotation), self._earlier)

        overlap = self.scheme.overlap
        edited = revising.with_pins(passage, pins, self._analyses, self._earlier, overlap)
        return keeping_entities(passage.annotation, edited, decode, overlap) if keep else decode(edited)

    def _revise(self, passage: Sentence, pins: Sequence[Pin], label: Phrase, keep: bool) -> None:
        before, after = self.passage.annotation, self._revised(passage, pins, keep)
        self.commit(after, label)
        if lost := displaced(before, after, pins):
            self.noticed.emit(describe_displaced([(pin, before.text) for pin in lost]))

    def _first_project(self, path: Path | None) -> Project:
        for candidate in [path] if path else self.preferences.recent_projects[:1]:
            try:
                return opening.open_readable(candidate)
            except LexguiError as error:
                if path or not opening.is_in_other_window(candidate, self.preferences.folder):
                    self.problems.append(error.phrase)
        return opening.open_scratch(self.preferences.folder, self.problems)

    def _take(self, project: Project) -> None:
        self.project, self.scheme = project, project.settings.scheme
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

    def _take_scheme(self) -> None:
        if (scheme := self.project.settings.scheme) != self.scheme:
            self.scheme = scheme
            self.scheme_changed.emit()

    def _take_updates(self, analyzer: Analyzer) -> None:
        """The analyzer differs by a few updates, so the background need not hurry."""
        self.refresher.model_changed(urgent=False)
        with self.inspection.text_first():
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
        self.inspection.drop_put_off()
        self.project.close()

    def follow(self, step: Step, visit: bool = False) -> None:
        """Catch up with a step that the project has taken. ``visit`` shows a sentence that it changed."""
        if not (step.changes or step.settings or step.imported):
            return
        change = next((change for change in step.changes if change.after.id == self.sentence.id), None)
        self.refresher.schedule()
        with self.showing_once():
            self.learner.follow(step)
            if step.imported and self.project.updates.count() != self.learner.count:
                self.set_analyzer(self.learner.begin_again())
            moved = any(change.before.removed != change.after.removed for change in step.changes)
            self._announce(step, bool(step.imported) or moved)
            if step.imported and (self.sentence.id == DRAFT or self.sentence.id in step.imported):
                self.go_to_last_position()
            elif change and change.after.removed:
                self._leave(change.after)
            elif change:
                self._take_version(change.after)
            elif visit and step.changes and not (first := step.changes[0]).after.removed:
                self._turn_to(first.after, before=first.before.annotation)

    def _announce(self, step: Step, reshaped: bool) -> None:
        if step.settings:
            if (user := self.project.settings.user_data) != self.analyzer.user:
                self.set_analyzer(self.analyzer.with_user(user))
            self.settings_changed.emit(step.settings)
        if reshaped and step.changes and not step.imported:
            self.reshaped.emit(step)
        elif reshaped:
            self.membership_changed.emit()
        self.stepped.emit(step)
