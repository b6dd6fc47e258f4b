"""The panel that lists every entity candidate, accepted or not."""

from __future__ import annotations

from PySide6.QtCore import QItemSelectionModel, QPoint, Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QListView, QWidget

from lexgui.engine.classic.entities.verdicts import Verdict
from lexgui.views.canvas.panel import Panel
from lexgui.views.entities.drawing import EntitiesDrawing
from lexgui.views.entities.listing import VerdictDelegate, VerdictModel
from lexgui.views.entities.rows import (
    accepting_pin,
    is_found,
    pins_on,
    plausible_first,
    rejecting_pin,
    selection_of,
)
from lexgui.views.style.icons import icon
from lexgui.views.style.theme import theme
from lexgui.views.style.widgets import ElidedLabel, plain_label, tool_button
from lexgui.views.translation import tr
from lexgui.workbench.analysing.inspection import Inspection


class EntitiesPanel(Panel):
    """Enter accepts a candidate and Delete rejects it. The same key again lifts the pin."""

    def __init__(self, inspection: Inspection, parent: QWidget | None = None) -> None:
        super().__init__(inspection, tr("Entities"), parent)
        self.summary = ElidedLabel(role="muted")
        self.accept_button = tool_button("check", tr("Accept the candidate (Enter)"))
        self.reject_button = tool_button("close", tr("Reject the candidate (Delete)"))
        self.header.addWidget(plain_label(tr("Entities"), "heading"))
        self.header.addWidget(self.summary, 1)
        for button, slot in ((self.accept_button, self._accept), (self.reject_button, self._reject)):
            button.setCheckable(True)
            button.clicked.connect(slot)
            self.header.addWidget(button)
        self.model = VerdictModel(self)
        self.list = self._make_list()
        self.body.addWidget(self.list, 1)
        self.setFocusProxy(self.list)
        self._following = False
        theme().changed.connect(self.list.doItemsLayout)

    def figure(self) -> EntitiesDrawing:
        return EntitiesDrawing(self.inspection.analysis.verdicts)

    def show_analysis(self, new_text: bool) -> None:
        verdicts = plausible_first(self.inspection.analysis.verdicts)
        self.model.show(verdicts)
        # Left to its timer, the list would be painted twice.
        self.list.doItemsLayout()
        found = sum(map(is_found, verdicts))
        counts = tr("{0} of {1} accepted", found, len(verdicts))
        self.summary.setText(counts if verdicts else tr("none proposed"))
        if new_text:
            self.list.scrollToTop()

    def show_selection(self) -> None:
        selection, verdicts = self.inspection.selection, self.model.verdicts
        near = [
            row
            for row, verdict in enumerate(verdicts)
            if selection and selection.start < verdict.end and verdict.start < selection.end
        ]
        exact = [row for row in near if selection_of(verdicts[row]) == selection]
        self._following = True
        if exact:
            self.list.selectionModel().setCurrentIndex(
                self.model.index(exact[0]), QItemSelectionModel.SelectionFlag.ClearAndSelect
            )
        else:
            self.list.selectionModel().clear()
        self._following = False
        if near:
            self.list.scrollTo(self.model.index((exact or near)[0]))
        self.list.viewport().update()
        self._show_pins()

    def _make_list(self) -> QListView:
        view = QListView()
        view.setAccessibleName(tr("Entity candidates"))
        view.setModel(self.model)
        view.setItemDelegate(VerdictDelegate(self.model, self.inspection, view))
        view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        view.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        view.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        view.customContextMenuRequested.connect(self._open_menu)
        view.selectionModel().selectionChanged.connect(self._row_chosen)
        view.doubleClicked.connect(self._accept)
        for keys, slot in ((("Return", "Enter"), self._accept), (("Delete", "Backspace"), self._reject)):
            shortcut = QShortcut(view)
            shortcut.setKeys([QKeySequence(key) for key in keys])
            shortcut.setContext(Qt.ShortcutContext.WidgetShortcut)
            shortcut.activated.connect(slot)
        return view

    def _current(self) -> Verdict | None:
        rows = self.list.selectionModel().selectedIndexes()
        return self.model.verdicts[rows[0].row()] if rows else None

    def _row_chosen(self) -> None:
        if not self._following and (verdict := self._current()):
            self.inspection.select(selection_of(verdict))

    def _show_pins(self) -> None:
        verdict = self._current()
        kinds = [pin.kind for pin in pins_on(verdict, self.inspection.analysis.pins)] if verdict else []
        for button, kind in ((self.accept_button, "entity"), (self.reject_button, "not_entity")):
            button.setEnabled(verdict is not None)
            button.setChecked(kind in kinds)

    def _accept(self) -> None:
        if verdict := self._current():
            self.toggle_pin(accepting_pin(verdict))
        self._show_pins()

    def _reject(self) -> None:
        if verdict := self._current():
            vetoes = [pin for pin in pins_on(verdict, self.inspection.analysis.pins) if pin.kind != "entity"]
            self.toggle_pin(vetoes[0] if vetoes else rejecting_pin(verdict))
        self._show_pins()

    def _open_menu(self, place: QPoint) -> None:
        menu = self.new_menu()
        if verdict := self._current():
            pins = pins_on(verdict, self.inspection.analysis.pins)
            if not self.accept_button.isChecked():
                menu.addAction(icon("check"), tr("Accept"), self._accept)
            if not self.reject_button.isChecked():
                menu.addAction(icon("close"), tr("Reject"), self._reject)
            if pins:
                menu.addAction(icon("pin"), tr("Lift the pin"), lambda: self.toggle_pin(pins[0]))
        self.offer_figure(menu)
        menu.popup(self.list.viewport().mapToGlobal(place))
