"""The graphs above, the trellis and the entities below; and the tree, when the model has a parser."""

from __future__ import annotations

from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QSplitter, QTabWidget, QWidget

from lexgui.views.entities.panel import EntitiesPanel
from lexgui.views.graphs.panel import GraphsPanel
from lexgui.views.translation import tr
from lexgui.views.tree.panel import TreePanel
from lexgui.views.trellis.panel import TrellisPanel
from lexgui.workbench.analysing.inspection import Inspection

GUTTER = 6


class _SteadySplitter(QSplitter):
    """A plain splitter paints all of itself again whenever any label inside it changes its text."""

    _least: object = None

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.LayoutRequest:
            parts = filter(None, map(self.widget, range(self.count())))
            least = [(part.isHidden(), part.minimumSizeHint(), part.minimumSize()) for part in parts]
            if least == self._least:
                return True
            self._least = least
        return super().event(event)


def splitter(orientation: Qt.Orientation, *parts: tuple[QWidget, int, int]) -> QSplitter:
    """Each part is a widget, its size at first, and its share of any further room."""
    made = _SteadySplitter(orientation)
    made.setHandleWidth(GUTTER)
    for index, (widget, _, stretch) in enumerate(parts):
        made.addWidget(widget)
        made.setStretchFactor(index, stretch)
    made.setSizes([size for _, size, _ in parts])
    return made


class AnalysisPage:
    def __init__(self, inspection: Inspection) -> None:
        self._inspection = inspection
        self.views: dict[str, QWidget] = {
            "graphs": GraphsPanel(inspection),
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
        inspection.analysis_changed.connect(self._offer_tree)
        self._offer_tree()

    def _offer_tree(self) -> None:
        if self._inspection.analysis.parse is None:
            self.upper.removeTab(1)
        elif self.upper.count() == 1:
            self.upper.addTab(self.views["tree"], tr("Tree"))
