"""What must hold for every panel."""

import pytest
from PySide6.QtWidgets import QAbstractButton, QComboBox

from lexgui.views.entities.panel import EntitiesPanel
from lexgui.views.figures.export import picture
from lexgui.views.figures.page import Page
from lexgui.views.graphs.panel import GraphsPanel
from lexgui.views.inspector.panel import InspectorPanel
from lexgui.views.style.colours import LIGHT
from lexgui.views.tree.panel import TreePanel
from lexgui.views.trellis.panel import TrellisPanel
from lexgui.workbench.analysing.inspection import Selection
from lexgui.workbench.turns import at_once
from tests.views.panels import AWKWARD_TEXTS, SENTENCE, inspection_of, pixels_in, shown

PANELS = GraphsPanel, TrellisPanel, EntitiesPanel, InspectorPanel, TreePanel


@pytest.mark.parametrize("text", AWKWARD_TEXTS.values(), ids=AWKWARD_TEXTS)
def test_any_text_and_any_selection_is_drawn(qtbot, analyzer, text):
    inspection = inspection_of(analyzer, SENTENCE)
    panels = [shown(qtbot, make(inspection), 600, 260) for make in PANELS]
    inspection.select(Selection("word", 17, 19))
    inspection.show(analyzer.analyze(text))
    last = len(text)
    for selection in (
        None,
        Selection("characters", 0, last),
        Selection("characters", max(last - 1, 0), last),
    ):
        inspection.select(selection)
        for panel in panels:
            assert pixels_in(panel, LIGHT.surface) < 0.995 * panel.width() * panel.height()
    for panel in panels if len(text) < 1000 else ():
        image = at_once(picture(Page(panel.figure()), 1))
        assert pixels_in(image, LIGHT.surface) < image.width() * image.height()


@pytest.mark.parametrize("make", PANELS)
def test_controls_have_names(qtbot, analyzer, make):
    panel = shown(qtbot, make(inspection_of(analyzer, SENTENCE)))
    controls = [panel, *panel.findChildren(QAbstractButton), *panel.findChildren(QComboBox)]
    assert all(control.accessibleName() for control in controls if control.isVisible())
