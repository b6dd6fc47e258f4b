"""The panel that explains whatever is selected."""

from __future__ import annotations

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from lexgui.views.canvas.drawing import Drawing
from lexgui.views.canvas.panel import Panel
from lexgui.views.inspector.account_view import AccountView
from lexgui.views.inspector.subject import explain
from lexgui.views.style.widgets import ElidedLabel, plain_label
from lexgui.views.translation import tr
from lexgui.workbench.analysing.inspection import Inspection


class InspectorPanel(Panel):
    def __init__(self, inspection: Inspection, parent: QWidget | None = None) -> None:
        super().__init__(inspection, tr("Inspector"), parent)
        self.header.addWidget(plain_label(tr("Inspector"), "heading"))
        self.header.addWidget(ElidedLabel(tr("higher scores win"), "muted"), 1)
        self._explained: object = None
        self.view = AccountView()
        self.view.teachers_requested.connect(inspection.teachers_requested)
        self.view.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.view.customContextMenuRequested.connect(self._open_menu)
        self.body.addWidget(self.view, 1)
        self.setFocusProxy(self.view)

    def figure(self) -> Drawing:
        self.catch_up()
        return self.view.figure()

    def show_analysis(self, new_text: bool) -> None:
        """Nothing depends on the analysis alone: the selection is shown next."""

    def show_selection(self) -> None:
        subject = self.inspection.analysis, self.inspection.selection
        if subject != self._explained:
            self._explained = subject
            self.view.show_account(explain(*subject))

    def showEvent(self, event: QShowEvent) -> None:
        self.inspection.soon(self.catch_up)

    def _open_menu(self, place: QPoint) -> None:
        menu = self.view.createStandardContextMenu()
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.offer_figure(menu)
        menu.popup(self.view.viewport().mapToGlobal(place))
