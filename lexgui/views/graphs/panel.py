"""The panel with the two word graphs."""

from __future__ import annotations

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QMenu, QWidget

from lexgui.engine.pins import Pin
from lexgui.views.canvas.drawing import Spot
from lexgui.views.canvas.panel import DiagramPanel
from lexgui.views.canvas.view import ZOOM_STEP
from lexgui.views.graphs.drawing import GraphsDrawing
from lexgui.views.graphs.state import GraphState
from lexgui.views.style.icons import icon
from lexgui.views.style.widgets import ElidedLabel, tool_button
from lexgui.views.translation import tr
from lexgui.workbench.analysing.inspection import Inspection

_FIXED_CHOICES = ("", "forward", "backward", "classic")


class GraphsPanel(DiagramPanel):
    """Both word graphs of the sentence on show, with a second path to compare with."""

    height_wanted = Signal(int)
    """The height that the graphs now fill: more would stay empty."""

    def __init__(self, inspection: Inspection, parent: QWidget | None = None) -> None:
        super().__init__(inspection, tr("Word graphs"), parent)
        self.note = ElidedLabel(role="muted")
        self.comparison = QComboBox()
        self.comparison.setAccessibleName(tr("Path to compare with"))
        self.comparison.addItems(
            [
                tr("Compare with…"),
                tr("Forward maximum matching"),
                tr("Backward maximum matching"),
                tr("Classic decoder"),
            ]
        )
        self.comparison.activated.connect(self._compare)
        self.canvas.arranged.connect(self._report_height)
        self.header.addWidget(self.note, 1)
        self.header.addWidget(self.comparison)
        for name, meaning, factor in (
            ("minus", tr("Zoom out"), 1 / ZOOM_STEP),
            ("plus", tr("Zoom in"), ZOOM_STEP),
        ):
            button = tool_button(name, meaning)
            button.clicked.connect(lambda _=False, factor=factor: self.canvas.zoom_by(factor))
            self.header.addWidget(button)

    def figure(self) -> GraphsDrawing:
        self.catch_up()
        return GraphsDrawing(self.inspection.analysis.no_cover, self._state())

    def compare_with(self, name: str) -> None:
        """Draw the ``forward``, ``backward`` or ``classic`` path as well; for any other name, none."""
        self.comparison.setCurrentIndex(_FIXED_CHOICES.index(name) if name in _FIXED_CHOICES else 0)
        self._compare()

    def show_analysis(self, new_text: bool) -> None:
        wanted = len(_FIXED_CHOICES) + len(self.inspection.analysis.rough_paths)
        while self.comparison.count() > wanted:
            self.comparison.removeItem(wanted)
        while self.comparison.count() < wanted:
            self.comparison.addItem(tr("Rough path {0}", self.comparison.count() - len(_FIXED_CHOICES) + 1))
        self.canvas.set_drawing(self.figure(), rewind=new_text)

    def show_selection(self) -> None:
        super().show_selection()
        spot, selection = self.canvas.current, self.inspection.selection
        hint = tr("Click a word to see why; double-click it to pin it.")
        self.note.setText(spot.note if spot and spot.selection == selection else hint)

    def pins_on(self, spot: Spot) -> list[Pin]:
        pins = self.inspection.analysis.pins
        return [pin for pin in pins if pin._replace(kind="word", value="") == spot.pin and _is_word(pin)]

    def fill_menu(self, menu: QMenu, spot: Spot) -> None:
        if (pin := spot.pin) and not self.pins_on(spot):
            menu.addAction(icon("pin"), tr("Pin as one word"), lambda: self.toggle_pin(pin))

    def _report_height(self) -> None:
        if isinstance(drawing := self.canvas.drawing, GraphsDrawing):
            frame = self.minimumSizeHint().height() - self.canvas.minimumSizeHint().height()
            self.height_wanted.emit(frame + self.canvas.room_for(drawing.needed_height))

    def _compare(self) -> None:
        self.show_analysis(new_text=False)
        self.show_selection()

    def _state(self) -> GraphState:
        analysis, choice = self.inspection.analysis, self.comparison.currentIndex()
        state = GraphState.of(analysis)
        if choice >= len(_FIXED_CHOICES):
            rival = analysis.rough_paths[choice - len(_FIXED_CHOICES)].spans
        elif _FIXED_CHOICES[choice] == "forward":
            rival = analysis.graph.forward_match
        elif _FIXED_CHOICES[choice] == "backward":
            rival = analysis.graph.backward_match
        elif _FIXED_CHOICES[choice] == "classic":
            rival = tuple((word.start, word.end) for word in analysis.classic.words)
        else:
            return state
        return state.beside(rival, self.comparison.currentText())


def _is_word(pin: Pin) -> bool:
    return pin.kind in ("word", "tag")
