from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from lexgui.views.trellis.decoder_switch import DecoderSwitch
from lexgui.views.trellis.panel import TABS


def test_the_switch_is_in_sight_and_takes_the_names_layer_away(window):
    window.session.show_text("部长孙家正在工作")
    switch, panel = window.findChild(DecoderSwitch), window.shell.panels.views["trellis"]
    panel.show_tagger("names")
    assert switch.isVisible()
    QTest.keyClick(switch, Qt.Key.Key_Down)
    QApplication.processEvents()
    assert window.session.project.settings.options.decoder == "classic"
    assert not panel.tabs.isTabVisible(TABS.index("names"))
    assert panel.canvas.drawing.tagger == TABS[panel.tabs.currentIndex()] == "person"


def test_the_trellis_gets_the_height_that_the_graphs_leave_empty(window, qtbot):
    graphs, trellis = (window.shell.panels.views[name] for name in ("graphs", "trellis"))
    window.session.show_text("公路局正在治理解放大道路面积水问题")
    qtbot.wait(50)
    crowded = graphs.height()
    window.session.show_text("我们走")
    qtbot.waitUntil(
        lambda: graphs.canvas.height() < graphs.canvas.drawing.height + 20 and graphs.height() < crowded - 80
    )
    assert trellis.height() > 2 * graphs.height()
    window.session.show_text("公路局正在治理解放大道路面积水问题")
    qtbot.waitUntil(lambda: graphs.height() == crowded)
    window.shell.commands["show_trellis"].trigger()
    qtbot.waitUntil(lambda: graphs.height() > crowded + 200)
