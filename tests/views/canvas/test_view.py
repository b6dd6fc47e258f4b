import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QHelpEvent, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QToolTip

from lexgui.views.graphs.panel import GraphsPanel
from lexgui.workbench.analysing.inspection import Selection
from tests.views.panels import SENTENCE, click, inspection_of, press, shown, spot_of

NO_KEYS = Qt.KeyboardModifier.NoModifier


@pytest.fixture
def panel(qtbot, analyzer):
    return shown(qtbot, GraphsPanel(inspection_of(analyzer, SENTENCE * 4)), 600, 420)


def turn_wheel(canvas, notches, modifiers=NO_KEYS):
    place = QPointF(200, 60)
    event = QWheelEvent(
        *(place, canvas.mapToGlobal(place), QPoint(), QPoint(0, 120 * notches)),
        *(Qt.MouseButton.NoButton, modifiers, Qt.ScrollPhase.NoScrollPhase, False),
    )
    QApplication.sendEvent(canvas, event)


def test_a_long_sentence_scrolls_and_is_not_shrunk(panel):
    canvas = panel.canvas
    assert canvas.scale == 1
    assert canvas.drawing.width > 4 * canvas.width()
    turn_wheel(canvas, -3)
    assert canvas.visible.left() > 100
    turn_wheel(canvas, 30)
    assert canvas.visible.left() == 0


def test_dragging_pans_and_selects_nothing(panel):
    canvas, window = panel.canvas, panel.windowHandle()
    QTest.mousePress(window, Qt.MouseButton.LeftButton, NO_KEYS, QPoint(400, 100))
    for x in (380, 340, 300):
        QTest.qWait(15)
        QTest.mouseMove(window, QPoint(x, 100))
    QTest.mouseRelease(window, Qt.MouseButton.LeftButton, NO_KEYS, QPoint(300, 100))
    assert canvas.visible.left() == pytest.approx(100, abs=3)
    assert panel.inspection.selection is None


def test_zooming_keeps_the_point_under_the_pointer_and_clicks_still_land(panel):
    canvas = panel.canvas
    before = canvas.to_drawing(QPointF(200, 60)).x()
    turn_wheel(canvas, 3, Qt.KeyboardModifier.ControlModifier)
    assert canvas.zoom > 1.5
    assert canvas.to_drawing(QPointF(200, 60)).x() == pytest.approx(before, abs=1)
    click(canvas, Selection("word", 30, 31))
    assert panel.inspection.selection == Selection("word", 30, 31)
    press(panel, "0", "-")
    assert canvas.zoom < 1


def test_a_selection_made_elsewhere_is_scrolled_to(panel):
    panel.inspection.select(Selection("characters", 60, 62))
    left, right = panel.canvas.drawing.extent(60, 62)
    assert panel.canvas.visible.left() <= left < right <= panel.canvas.visible.right()


def test_keys_reach_both_ends_and_escape_lets_go(panel):
    press(panel, Qt.Key.Key_Right)
    assert panel.inspection.selection.start == 0
    press(panel, Qt.Key.Key_End)
    assert panel.inspection.selection.end == 4 * len(SENTENCE)
    press(panel, Qt.Key.Key_Home)
    assert panel.inspection.selection.start == 0
    press(panel, Qt.Key.Key_Escape)
    assert panel.inspection.selection is None


def test_a_word_has_a_tooltip(panel):
    canvas = panel.canvas
    place = canvas.to_pixel(spot_of(canvas, Selection("word", 11, 12)).box.center())
    event = QHelpEvent(QHelpEvent.Type.ToolTip, place, canvas.mapToGlobal(place))
    QApplication.sendEvent(canvas.view.viewport(), event)
    assert "生" in QToolTip.text()
    QToolTip.hideText()


def test_a_hidden_panel_waits_until_it_is_shown(panel, analyzer):
    panel.hide()
    old = panel.canvas.drawing
    panel.inspection.show(analyzer.analyze("中国"))
    assert panel.canvas.drawing is old
    panel.show()
    assert panel.canvas.drawing.graph.full.sentence.text == "中国"
