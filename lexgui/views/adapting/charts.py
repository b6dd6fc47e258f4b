"""The scores, the confusion matrix and the learning curve, as tabs beside the cases that they lead to."""

from __future__ import annotations

from typing import Any

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QMenu, QTabWidget, QVBoxLayout, QWidget

from lexgui.corpus.adapting.assessment import Assessment, Topic
from lexgui.corpus.adapting.outcomes import Layer
from lexgui.views.adapting.cases import Cases
from lexgui.views.adapting.chart import Chart, layer_title
from lexgui.views.adapting.curve import LearningCurve, curve_choice, lines_of
from lexgui.views.adapting.matrix import ConfusionMatrix
from lexgui.views.adapting.scores import ScoreSheet
from lexgui.views.canvas.drawing import Drawing, Spot
from lexgui.views.canvas.view import Canvas
from lexgui.views.shell.commands import offer_figure
from lexgui.views.tables.controls import Choice, row_of
from lexgui.views.translation import tr
from lexgui.workbench.session import Session

_MATRIX_LAYERS: tuple[Layer, ...] = ("entities", "pos", "places")


class Charts(QTabWidget):
    def __init__(self, cases: Cases, session: Session) -> None:
        super().__init__(documentMode=True)
        self._cases, self._session = cases, session
        self._assessment = Assessment((None, None))
        titles = tr("Scores"), tr("Confusion"), tr("Learning curve")
        self.canvases = self.scores, self.matrix, self.curve = [Canvas(title) for title in titles]
        self.layer = Choice(tr("Layer"), {layer: layer_title(layer) for layer in _MATRIX_LAYERS})
        self.model = Choice(tr("Model"), {0: tr("Model A"), 1: tr("Model B")})
        self.model.choose(1)
        self.by_type = curve_choice()
        confusion = _under(self.matrix, self.layer, self.model)
        for page, title in zip(
            (self.scores, confusion, _under(self.curve, self.by_type)), titles, strict=True
        ):
            self.addTab(page, title)
        for canvas in self.canvases:
            canvas.touched.connect(self._list_cases)
            canvas.activated.connect(lambda: cases.table.setFocus())
            canvas.menu_requested.connect(self._open_menu)
        for choice in (self.layer, self.model, self.by_type):
            choice.activated.connect(self._draw_again)
        self.currentChanged.connect(self._list_cases)

    def show_assessment(self, assessment: Assessment) -> None:
        self._assessment = assessment
        filled = (layer for layer in _MATRIX_LAYERS if assessment.marks[1].confusion[layer])
        self.layer.choose(next(filled, "entities"))
        for index, canvas in enumerate(self.canvases):
            canvas.set_drawing(self._chart(index), rewind=True)
        if isinstance(sheet := self.scores.drawing, ScoreSheet) and sheet.places:
            self.scores.show_selection(sheet.places[0].selection)
        self._list_cases()

    def figure(self) -> Drawing:
        """The chart in front, whole and with nothing selected."""
        return self._chart(self.currentIndex())

    def _chart(self, index: int) -> Chart[Any]:
        if self.canvases[index] is self.matrix:
            return ConfusionMatrix(self._assessment.marks[self.model.value], self.layer.value)
        if self.canvases[index] is self.scores:
            return ScoreSheet(self._assessment)
        words = tr("Sentences trained on"), tr("Retraining draws the learning curve.")
        return LearningCurve(lines_of(self._assessment, self.by_type.value), self._session.scheme, *words)

    def _draw_again(self) -> None:
        for canvas in (self.matrix, self.curve):
            canvas.set_drawing(self._chart(self.canvases.index(canvas)), rewind=True)
        self._list_cases()

    def _list_cases(self) -> None:
        canvas, assessment = self.canvases[self.currentIndex()], self._assessment
        chart, note = canvas.drawing, canvas.current.note if canvas.current else ""
        if isinstance(chart, ScoreSheet) and chart.chosen:
            self._cases.show_changes(chart.chosen)
        elif isinstance(chart, ConfusionMatrix) and chart.chosen:
            rows = assessment.confused(assessment.marks[self.model.value], self.layer.value, *chart.chosen)
            self._cases.show_rows(note, Topic(self.layer.value), rows, assessment.marks)
        elif isinstance(chart, LearningCurve) and chart.chosen:
            topic, size = chart.chosen
            marks = assessment.curve[size]
            title = tr("Errors of B after {0:,} sentences", size)
            self._cases.show_rows(title, topic, marks.errors_in(topic), (assessment.marks[0], marks))
        else:
            self._cases.clear()

    def _open_menu(self, _spot: Spot | None, place: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        offer_figure(menu, self, self.figure)
        menu.popup(place)


def _under(canvas: Canvas, *choices: QWidget) -> QWidget:
    page = QWidget()
    column = QVBoxLayout(page)
    column.setContentsMargins(0, 4, 0, 0)
    column.addLayout(row_of(*choices, stretching=choices[0]))
    column.addWidget(canvas, 1)
    return page
