"""Why one reading beat another: a sentence, the two totals, and bars that open into their terms."""

from __future__ import annotations

from collections.abc import Iterator

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QPushButton, QWidget

from lexgui.engine.algorithms.terms import Explanation, Section
from lexgui.engine.explain.contest import SOURCES, Bar
from lexgui.engine.explain.selection import Account, totals_of
from lexgui.views.canvas.drawing import Drawing
from lexgui.views.inspector.bars import BarChart
from lexgui.views.inspector.explanation_view import ExplanationDrawing, ExplanationView
from lexgui.views.inspector.ledger import Ledger
from lexgui.views.tables.controls import button
from lexgui.views.translation import tr


class AccountView(ExplanationView):
    """The chart and the button lie over gaps in the text, so that everything scrolls together.

    ``teachers_requested`` gives the traces of what this project's corrections add to the margin.
    """

    teachers_requested = Signal(object)

    def __init__(self, *, titled: bool = True) -> None:
        """Unless ``titled``, an answer with bars begins with its sentence, which names the layer too."""
        super().__init__()
        self._titled = titled
        self.account: Account | None = None
        self.chart = BarChart(self.viewport())
        self.chart.opening.connect(self._reopen)
        self.teachers: QPushButton = button(tr("Which sentences taught this?"))
        self.teachers.setParent(self.viewport())
        self.teachers.setCursor(Qt.CursorShape.ArrowCursor)
        self.teachers.clicked.connect(self._ask_for_teachers)
        self._gaps: dict[QWidget, int] = {}
        self.document().documentLayout().documentSizeChanged.connect(self._place)
        self.verticalScrollBar().valueChanged.connect(self._place)
        self._place()

    def show_account(self, account: Account | None) -> None:
        """With every bar closed."""
        self.account, self._gaps = account, {}
        if account and account.contest:
            self.chart.show_contest(account.contest)
        self.show_explanation(account.explanation if account else None)
        self._place()

    def figure(self) -> Drawing:
        """What is on show, with the bars as numbers."""
        if self.account is None:
            return ExplanationDrawing(None)
        brief, bar = self.account.in_brief(), self._open_bar()
        return ExplanationDrawing(
            brief._replace(sections=(*brief.sections, *([_section(bar)] if bar else ())))
        )

    def entries(self, ledger: Ledger, explanation: Explanation) -> Iterator[int]:
        gaps = self._gaps = {}
        if self.account is None or (contest := self.account.contest) is None:
            yield from ledger.terms(explanation, answered=self.account is not None and self.account.answers)
            return
        ledger.open(explanation.title if self._titled else None, explanation.notes[:1], answered=True)
        yield from (0 for _ in ledger.section(totals_of(contest)))
        self.chart.arrange()
        gaps[self.chart] = ledger.gap(self.chart.height())
        if bar := self._open_bar():
            if any(cause.traces for cause in bar.causes):
                gaps[self.teachers] = ledger.gap(self.teachers.sizeHint().height())
            yield from ledger.section(_section(bar))
        ledger.notes(explanation.notes[1:], gap=11)
        for section in explanation.sections:
            yield from ledger.section(section)

    def _open_bar(self) -> Bar | None:
        shown = self.account and self.account.contest and self.chart.opened is not None
        return self.chart.bars[self.chart.opened or 0] if shown else None

    def _reopen(self) -> None:
        """The chart stays where it is, unless it hides the terms that were asked for."""
        scrollbar = self.verticalScrollBar()
        scrolled = scrollbar.value()
        self.show_explanation(self.explanation)
        self.finish()
        scrollbar.setValue(scrolled)
        self._place()
        if (
            self.chart.opened is not None
            and self.chart.geometry().bottom() > self.viewport().height() * 2 / 3
        ):
            scrollbar.setValue(scrolled + self.chart.y())

    def _place(self) -> None:
        document = self.document()
        for widget in (self.chart, self.teachers):
            if widget in self._gaps:
                box = document.documentLayout().blockBoundingRect(
                    document.findBlockByNumber(self._gaps[widget])
                )
                width = (
                    round(box.width())
                    if widget is self.chart
                    else min(widget.sizeHint().width(), round(box.width()))
                )
                top = round(box.top()) - self.verticalScrollBar().value()
                widget.setGeometry(
                    round(box.left()),
                    top,
                    width,
                    widget.height() if widget is self.chart else widget.sizeHint().height(),
                )
            widget.setVisible(widget in self._gaps)

    def _ask_for_teachers(self) -> None:
        if bar := self._open_bar():
            self.teachers_requested.emit(
                tuple(dict.fromkeys(trace for cause in bar.causes for trace in cause.traces))
            )


def _section(bar: Bar) -> Section:
    return Section(SOURCES[bar.source], tuple(cause.term for cause in bar.causes), bar.value)
