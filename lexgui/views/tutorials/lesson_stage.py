"""The live side of a lesson: the window's own views, on the lesson's sentence and outside any project."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar, cast

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QStackedWidget, QVBoxLayout, QWidget

from lexgui.engine.annotation import NAME_TYPES
from lexgui.engine.pins import Pin, with_pin
from lexgui.tutorials.lesson import BROWSER_VIEWS, Step
from lexgui.tutorials.scene import Scene
from lexgui.tutorials.trellises import trellis_of
from lexgui.views.canvas.drawing import Drawing
from lexgui.views.canvas.panel import DiagramPanel, Panel
from lexgui.views.entities.panel import EntitiesPanel
from lexgui.views.graphs.panel import GraphsPanel
from lexgui.views.inspector.panel import InspectorPanel
from lexgui.views.style.splitter import splitter
from lexgui.views.style.widgets import plain_label
from lexgui.views.translation import tr
from lexgui.views.trellis.panel import TrellisPanel
from lexgui.views.tutorials.browser import ModelBrowser
from lexgui.views.tutorials.parts import MOST_GROWTH, Caption, TaggerPage
from lexgui.views.tutorials.player import Player
from lexgui.views.tutorials.what_if import WhatIf
from lexgui.workbench.analysing.inspection import Inspection, Selection

_View = TypeVar("_View", bound=Panel)
_WITH_INSPECTOR = ("graphs", "trellis", "entities")


def _selection(scene: Scene) -> Selection | None:
    """The step's token: as a word, as the likeliest candidate, or as its cell on the best path."""
    step, analysis = scene.step, scene.analysis
    if step.view == "trellis":
        trellis = trellis_of(analysis, step.tagger)
        cells = (
            cell for cell in zip(trellis.tokens, trellis.path, strict=True) if cell[0].text == step.token
        )
        return next((Selection("cell", *token[:2], role, step.tagger) for token, role in cells), None)
    if step.view == "entities":
        names = [verdict for verdict in analysis.verdicts if verdict.text == step.token]
        name = max(names, key=lambda verdict: verdict.probability, default=None)
        return Selection("entity", name.start, name.end, name.type) if name else None
    return next((Selection("word", *word[:2]) for word in analysis.words if word.text == step.token), None)


class LessonStage(QWidget):
    """Shows one scene at a time. A student's pins last until the next."""

    def __init__(self, scene: Scene) -> None:
        super().__init__()
        self._scene = scene
        self.inspection = Inspection(scene.analysis, self)
        self.inspection.pin_requested.connect(self._pin)
        self.inspection.unpin_requested.connect(self._unpin)
        self._made: dict[object, Panel] = {}
        self._views, self._inspector = QStackedWidget(), QStackedWidget()
        # Unasked, the inspector lists a whole sentence's weights, which is no place for a beginner to start.
        hint = plain_label(tr("Click a word, a cell or a candidate to see its arithmetic here."), "muted")
        hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        hint.setWordWrap(True)
        self._inspector.addWidget(hint)
        self._inspector.addWidget(InspectorPanel(self.inspection))
        self.inspection.selection_changed.connect(
            lambda: self._inspector.setCurrentIndex(self.inspection.selection is not None)
        )
        self.reading = Caption(tr("The sentence"), 1, 20)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(self.reading)
        self._halves = splitter(Qt.Orientation.Vertical, (self._views, 520, 3), (self._inspector, 220, 1))
        layout.addWidget(self._halves, 1)

    @property
    def view(self) -> Panel:
        return cast("Panel", self._views.currentWidget())

    def figure(self) -> Drawing:
        return self.view.figure()

    def show_scene(self, scene: Scene) -> None:
        self._scene = scene
        self.inspection.select(None)
        self.inspection.show(scene.analysis)
        self._inspector.setVisible(scene.step.view in _WITH_INSPECTOR)
        self._divide(scene.step)
        self._set_up(scene.step)
        self._write_reading()
        if scene.step.view in _WITH_INSPECTOR:
            self.inspection.select(_selection(scene))

    def _divide(self, step: Step) -> None:
        """A list is narrow, so its inspector stands beside it. A step about a token gives it more room."""
        beside = step.view == "entities"
        self._halves.setOrientation(Qt.Orientation.Horizontal if beside else Qt.Orientation.Vertical)
        self._halves.setSizes([5500, 4500] if beside or step.token else [7000, 3000])

    def _set_up(self, step: Step) -> None:
        if step.view == "graphs":
            graphs = self._open(GraphsPanel)
            graphs.compare_with(step.compare)
        elif step.view == "entities":
            self._open(EntitiesPanel)
        elif step.view == "trellis":
            self._open(TrellisPanel).show_tagger(step.tagger)
        elif step.view == "what-if":
            what_if = self._open(WhatIf)
            what_if.show_tagger(step.tagger)
            what_if.greedy.setChecked(step.compare == "greedy")
            if step.change:
                what_if.show_count(*step.change)
        elif step.view in BROWSER_VIEWS:
            browser = self._open(ModelBrowser)
            browser.tagged.clear()
            browser.show_tagger(step.tagger)
            browser.show_view(step.view, step.token, step.role)
        else:
            player = self._open(Player)
            player.predicting.setChecked(False)
            player.show_tagger(step.tagger)
            player.go_to_stage(step.stage)
            if step.view == "predict":
                player.start_predicting()

    def _open(self, kind: Callable[[Inspection], _View]) -> _View:
        if kind not in self._made:
            made = self._made[kind] = kind(self.inspection)
            self._views.addWidget(made)
            if isinstance(made, TaggerPage):
                # The step names the tagger, and the header has little room.
                made.taggers.hide()
            if isinstance(made, DiagramPanel):
                made.canvas.most_growth = MOST_GROWTH
        view = cast("_View", self._made[kind])
        self._views.setCurrentWidget(view)
        self.setFocusProxy(view)
        view.catch_up()
        return view

    def _write_reading(self) -> None:
        """The player arrives at the result in its own time."""
        analysis = self.inspection.analysis
        words = " / ".join(word.text for word in analysis.words)
        names = [f"[{name.text} {name.type}]" for name in analysis.entities if name.type in NAME_TYPES]
        told = self._scene.step.view in _WITH_INSPECTOR
        self.reading.setText("\u3000".join([words, *names]) if told else analysis.text)

    def _pin(self, pin: Pin) -> None:
        self._decode(with_pin(self.inspection.analysis.pins, pin))

    def _unpin(self, pin: Pin) -> None:
        self._decode(tuple(held for held in self.inspection.analysis.pins if held != pin))

    def _decode(self, pins: tuple[Pin, ...]) -> None:
        self.inspection.show(self._scene.analysis_with(pins))
        self._write_reading()
