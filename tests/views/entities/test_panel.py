import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from lexgui.engine import Pin
from lexgui.views.entities.panel import EntitiesPanel
from lexgui.views.entities.rows import HOPELESS, is_found, selection_of
from lexgui.views.style.colours import LIGHT
from lexgui.views.translation import say
from lexgui.workbench.analysing.inspection import Selection
from tests.views.panels import SENTENCE, ZHOU, inspection_of, pixels_in, press, shown

NAME = Selection("entity", 4, 7, "PER")


@pytest.fixture
def panel(qtbot, analyzer):
    return shown(qtbot, EntitiesPanel(inspection_of(analyzer, SENTENCE, ZHOU)), 280, 300)


def row_of(panel, selection):
    return [selection_of(verdict) for verdict in panel.model.verdicts].index(selection)


def fate(panel):
    return panel.model.verdicts[row_of(panel, NAME)].fate


def test_every_candidate_is_listed_with_the_plausible_first(panel):
    listed = panel.model.verdicts
    assert sorted(map(repr, listed)) == sorted(map(repr, panel.inspection.analysis.verdicts))
    assert sorted(listed, key=is_found, reverse=True) == listed
    chances = [max(verdict.probability, HOPELESS) for verdict in listed if not is_found(verdict)]
    assert chances == sorted(chances, reverse=True)
    spoken = panel.model.index(len(listed) - 1).data(Qt.ItemDataRole.AccessibleTextRole)
    assert all(say(phrase) in spoken for phrase in (listed[-1].reason, *listed[-1].sources))


def test_the_selection_is_shared_both_ways(panel):
    place = panel.list.visualRect(panel.model.index(1)).center()
    QTest.mouseClick(panel.list.viewport(), Qt.MouseButton.LeftButton, pos=place)
    assert panel.inspection.selection == selection_of(panel.model.verdicts[1])
    last = selection_of(panel.model.verdicts[-1])
    panel.inspection.select(last)
    assert panel.list.currentIndex().row() == len(panel.model.verdicts) - 1
    assert pixels_in(panel, LIGHT.selection) > 1000
    panel.inspection.select(Selection("characters", last.start, last.end))
    assert not panel.list.selectedIndexes()
    assert not panel.accept_button.isEnabled()


def test_rejecting_accepting_and_lifting(panel):
    panel.inspection.select(NAME)
    press(panel, Qt.Key.Key_Delete)
    assert fate(panel) == "vetoed"
    assert panel.reject_button.isChecked()
    press(panel, Qt.Key.Key_Return)
    assert fate(panel) == "accepted"
    assert panel.inspection.analysis.pins == (*ZHOU, Pin("entity", 4, 7, "PER"))
    QTest.mouseClick(panel.accept_button, Qt.MouseButton.LeftButton)
    assert panel.inspection.analysis.pins == ZHOU
