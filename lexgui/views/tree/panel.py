"""The panel with the dependency tree."""

from __future__ import annotations

from PySide6.QtCore import QPointF
from PySide6.QtWidgets import QWidget

from lexgui.views.canvas.panel import DiagramPanel
from lexgui.views.style.widgets import ElidedLabel
from lexgui.views.translation import tr
from lexgui.views.tree.drawing import TreeDrawing
from lexgui.workbench.analysing.inspection import Inspection


class TreePanel(DiagramPanel):
    """The dependency tree of the sentence on show."""

    def __init__(self, inspection: Inspection, parent: QWidget | None = None) -> None:
        super().__init__(inspection, tr("Dependency tree"), parent)
        self.note = ElidedLabel(role="muted")
        self.header.addWidget(self.note, 1)

    def figure(self) -> TreeDrawing:
        return TreeDrawing(self.inspection.analysis)

    def show_analysis(self, new_text: bool) -> None:
        drawing = self.figure()
        self.canvas.set_drawing(drawing, rewind=new_text)
        # A tall tree opens on its words, not on its highest arcs.
        self.canvas.scroll_to(QPointF(self.canvas.visible.left(), drawing.height))

    def show_selection(self) -> None:
        super().show_selection()
        changes = tr("Tags that syntax changed: {0}", len(self.inspection.analysis.syntax_changes))
        self.note.setText(self.canvas.current.note if self.canvas.current else changes)
