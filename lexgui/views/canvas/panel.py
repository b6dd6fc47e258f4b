"""What the analysis panels share: a header, drawing only when on show, and pins."""

from __future__ import annotations

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QKeyEvent, QShowEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QMenu, QVBoxLayout, QWidget

from lexgui.engine.pins import Pin
from lexgui.views.canvas.drawing import Drawing, Spot
from lexgui.views.canvas.view import Canvas
from lexgui.views.shell.commands import offer_figure
from lexgui.views.style.icons import icon
from lexgui.views.translation import tr
from lexgui.workbench.analysing.inspection import Inspection


class Panel(QFrame):
    """A card that follows an inspection. While hidden it does no work, and catches up when shown."""

    def __init__(self, inspection: Inspection, name: str, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.inspection = inspection
        self.setAccessibleName(name)
        self.setProperty("role", "card")
        self._stale = True
        self._text: str | None = None
        bar = QFrame()
        bar.setProperty("role", "header")
        self.header = QHBoxLayout(bar)
        self.header.setContentsMargins(9, 0, 4, 0)
        self.header.setSpacing(4)
        self.header.addStrut(27)
        self.body = QVBoxLayout(self)
        self.body.setContentsMargins(1, 0, 1, 2)
        self.body.setSpacing(0)
        self.body.addWidget(bar)
        inspection.analysis_changed.connect(self._analysis_changed)
        inspection.selection_changed.connect(self._selection_changed)

    def show_analysis(self, new_text: bool) -> None:
        raise NotImplementedError

    def show_selection(self) -> None:
        raise NotImplementedError

    def figure(self) -> Drawing:
        """What the panel shows, whole and with nothing selected, for a file or the clipboard."""
        raise NotImplementedError

    def catch_up(self) -> None:
        if self._stale:
            text = self.inspection.analysis.text
            new_text, self._text, self._stale = text != self._text, text, False
            self.show_analysis(new_text)
            self.show_selection()

    def toggle_pin(self, pin: Pin) -> None:
        held = pin in self.inspection.analysis.pins
        (self.inspection.unpin_requested if held else self.inspection.pin_requested).emit(pin)

    def new_menu(self) -> QMenu:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        return menu

    def offer_figure(self, menu: QMenu) -> None:
        menu.addSeparator()
        offer_figure(menu, self, self.figure)

    def showEvent(self, event: QShowEvent) -> None:
        self.catch_up()

    def _analysis_changed(self) -> None:
        self._stale = True
        if self.isVisible():
            self.inspection.soon(self._redraw)

    def _selection_changed(self) -> None:
        if self.isVisible():
            self.inspection.soon(self._redraw)
        else:
            self._stale = True

    def _redraw(self) -> None:
        if self._stale:
            self.catch_up()
        else:
            self.show_selection()


class DiagramPanel(Panel):
    """A panel round a canvas. Enter or a double click pins a spot, or lifts its pin; Delete lifts it."""

    def __init__(self, inspection: Inspection, name: str, parent: QWidget | None = None) -> None:
        super().__init__(inspection, name, parent)
        self.canvas = Canvas(name)
        self.body.addWidget(self.canvas, 1)
        self.setFocusProxy(self.canvas)
        self.canvas.touched.connect(self._touched)
        self.canvas.activated.connect(self._activated)
        self.canvas.menu_requested.connect(self._open_menu)

    def show_selection(self) -> None:
        self.canvas.show_selection(self.inspection.selection)

    def pins_on(self, spot: Spot) -> list[Pin]:
        """The pins that Delete would lift."""
        return []

    def fill_menu(self, menu: QMenu, spot: Spot) -> None:
        """Add the corrections that a spot offers."""

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace) and self.canvas.current:
            self._lift(self.canvas.current)
        else:
            event.ignore()

    def _touched(self, spot: Spot | None) -> None:
        self.inspection.select(spot.selection if spot else None)

    def _activated(self, spot: Spot) -> None:
        if spot.pin:
            self.toggle_pin(spot.pin)

    def _lift(self, spot: Spot) -> None:
        for pin in self.pins_on(spot):
            self.inspection.unpin_requested.emit(pin)

    def _open_menu(self, spot: Spot | None, place: QPoint) -> None:
        menu = self.new_menu()
        if spot:
            self.fill_menu(menu, spot)
            if self.pins_on(spot):
                menu.addAction(icon("close"), tr("Lift the pin"), lambda: self._lift(spot))
        self.offer_figure(menu)
        menu.popup(place)
