"""The graphs above, the trellis and the entities below; and the tree, when the model has a parser."""

from __future__ import annotations

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QTabBar, QTabWidget, QVBoxLayout, QWidget

from lexgui.views.entities.panel import EntitiesPanel
from lexgui.views.graphs.height_limit import HeightLimit
from lexgui.views.graphs.panel import GraphsPanel
from lexgui.views.style.splitter import splitter
from lexgui.views.style.theme import theme
from lexgui.views.translation import tr
from lexgui.views.tree.panel import TreePanel
from lexgui.views.trellis.panel import TrellisPanel
from lexgui.workbench.analysing.inspection import Inspection


class AnalysisPage(QObject):
    """Large type leaves room for one of the two ``parts`` at a time, so presentation mode has tabs."""

    def __init__(self, inspection: Inspection) -> None:
        self.widget = QWidget()
        super().__init__(self.widget)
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
        self.down = splitter(Qt.Orientation.Vertical, (self.upper, 290, 1), (self.lower, 310, 1))
        graphs.height_wanted.connect(HeightLimit(self.down, self.upper, self.lower).set_height)
        self._wanted = [True, True]
        self.parts = QTabBar(expanding=False)
        self.parts.setAccessibleName(tr("Analysis"))
        self.parts.addTab(tr("Word graphs"))
        self.parts.addTab(tr("Trellis and entities"))
        self.parts.currentChanged.connect(self._arrange)
        layout = QVBoxLayout(self.widget)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(self.parts)
        layout.addWidget(self.down, 1)
        theme().changed.connect(self._arrange)
        self._arrange()
        inspection.analysis_changed.connect(self._offer_tree)
        self._offer_tree()

    def show_part(self, index: int, wanted: bool) -> None:
        """Show or hide the graphs (0), or the trellis and the entities (1)."""
        self._wanted[index] = wanted
        self._arrange()

    def _arrange(self) -> None:
        by_turns = theme().presentation and all(self._wanted)
        self.parts.setVisible(by_turns)
        for index, part in enumerate((self.upper, self.lower)):
            part.setVisible(index == self.parts.currentIndex() if by_turns else self._wanted[index])

    def _offer_tree(self) -> None:
        if self._inspection.analysis.parse is None:
            self.upper.removeTab(1)
        elif self.upper.count() == 1:
            self.upper.addTab(self.views["tree"], tr("Tree"))
