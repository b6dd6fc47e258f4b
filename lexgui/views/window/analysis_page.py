"""The graphs above, the trellis and the entities below; and the tree, when the model has a parser."""

from __future__ import annotations

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QTabWidget, QWidget

from lexgui.views.entities.panel import EntitiesPanel
from lexgui.views.graphs.height_limit import HeightLimit
from lexgui.views.graphs.panel import GraphsPanel
from lexgui.views.style.splitter import splitter
from lexgui.views.translation import tr
from lexgui.views.tree.panel import TreePanel
from lexgui.views.trellis.panel import TrellisPanel
from lexgui.workbench.analysing.inspection import Inspection


class AnalysisPage:
    def __init__(self, inspection: Inspection) -> None:
        self._inspection = inspection
        graphs = GraphsPanel(inspection)
        self.views: dict[str, QWidget] = {
            "graphs": graphs,
            "trellis": TrellisPanel(inspection),
            "entities": EntitiesPanel(inspection),
            "tree": TreePanel(inspection),
        }
        self.upper = QTabWidget(tabBarAutoHide=True, documentMode=True)
        self.upper.addTab(self.views["graphs"], tr("Word graphs"))
        self.lower = splitter(
            Qt.Orientation.Horizontal, (self.views["trellis"], 620, 5), (self.views["entities"], 280, 2)
        )
        self.widget = splitter(Qt.Orientation.Vertical, (self.upper, 290, 1), (self.lower, 310, 1))
        graphs.height_wanted.connect(HeightLimit(self.widget, self.upper, self.lower).set_height)
        inspection.analysis_changed.connect(self._offer_tree)
        self._offer_tree()

    def _offer_tree(self) -> None:
        if self._inspection.analysis.parse is None:
            self.upper.removeTab(1)
        elif self.upper.count() == 1:
            self.upper.addTab(self.views["tree"], tr("Tree"))
