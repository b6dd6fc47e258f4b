"""The learning curve of the retraining that runs in the background."""

from __future__ import annotations

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QMenu, QVBoxLayout, QWidget

from lexgui.corpus.adapting.assessment import Topic
from lexgui.corpus.adapting.outcomes import Layer
from lexgui.corpus.adapting.rounds import FEWEST_SENTENCES, Point
from lexgui.views.adapting.chart import layer_title
from lexgui.views.adapting.curve import LearningCurve, Lines, curve_choice
from lexgui.views.canvas.drawing import Spot
from lexgui.views.canvas.view import Canvas
from lexgui.views.shell.commands import offer_figure
from lexgui.views.style.widgets import plain_label
from lexgui.views.tables.controls import row_of
from lexgui.views.translation import tr
from lexgui.workbench.session import Session

_LAYERS: tuple[Layer, ...] = ("words", "pos", "entities")


class ProgressPage(QWidget):
    """F on the checked sentences that are held out, after each round, by layer or by entity type."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._curve: list[Point] | None = None
        self.by_type, self.canvas = curve_choice(), Canvas(tr("Learning curve"))
        self.summary = plain_label(role="muted")
        self.summary.setWordWrap(True)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(8, 8, 8, 4)
        layout.addLayout(row_of(self.by_type, self.summary, stretching=self.summary))
        layout.addWidget(self.canvas, 1)
        self.setFocusProxy(self.canvas)
        self.by_type.activated.connect(self._draw)
        self.canvas.menu_requested.connect(self._open_menu)
        session.learner.changed.connect(self._follow)
        session.scheme_changed.connect(self._draw)
        self.by_type.choose(True)
        self._follow()

    def figure(self) -> LearningCurve:
        """The curve, with nothing selected."""
        lines: Lines = {}
        for point in self._curve or ():
            scores = {Topic(layer): point.scores[layer] for layer in _LAYERS if layer in point.scores}
            if self.by_type.value and self._has_types:
                scores = {Topic("entities", name): score for name, score in point.types.items()}
            for topic, score in scores.items():
                lines.setdefault(topic, {})[point.sentences] = score
        hint = tr("The curve begins at {0} checked sentences.", FEWEST_SENTENCES)
        return LearningCurve(lines, self._session.scheme, tr("Checked sentences"), hint)

    @property
    def _has_types(self) -> bool:
        return any(point.types for point in self._curve or ())

    def _follow(self) -> None:
        if (curve := self._session.learner.rounds.curve) != self._curve:
            self._curve = curve
            self.summary.setText(_summary(curve[-1]) if curve else "")
            self.by_type.setVisible(self._has_types)
            self._draw()

    def _draw(self) -> None:
        self.canvas.set_drawing(self.figure(), rewind=True)

    def _open_menu(self, _spot: Spot | None, place: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        offer_figure(menu, self, self.figure)
        menu.popup(place)


def _summary(point: Point) -> str:
    if won := [layer_title(layer) for layer in _LAYERS if layer in point.swapped]:
        return tr(
            "On {0:,} sentences held out, retraining did better and is in use for: {1}",
            point.held_out,
            " · ".join(won),
        )
    return tr(
        "On {0:,} sentences held out, retraining did no better, so the model stays as it was", point.held_out
    )
