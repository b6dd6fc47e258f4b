import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QFileDialog, QLineEdit

from lexgui.views.figures.page import Page
from lexgui.views.style.colours import DARK
from lexgui.views.style.theme import theme
from tests.views.driving import awaited, press
from tests.views.panels import pixels_in


def save_as(window, command, path):
    window.shell.commands[command].trigger()
    dialog = next(one for one in window.findChildren(QFileDialog) if one.isVisible())
    name = dialog.findChild(QLineEdit)
    name.setText(str(path))
    QTest.keyClick(name, Qt.Key.Key_Return)
    awaited(lambda: not window.shell.commands.busy)


def test_the_file_menu_exports(window, tmp_path):
    for command, name, start in (
        ("export_trellis", "a.pdf", b"%PDF"),
        ("export_window", "a.svg", b"<?xml"),
        ("export_strip", "a.png", b"\x89PNG"),
        ("export_dot", "a.dot", b"digraph"),
        ("export_handout", "a.html", b"<!DOCTYPE"),
    ):
        save_as(window, command, tmp_path / name)
        assert (tmp_path / name).read_bytes().startswith(start)
    save_as(window, "export_graphs", tmp_path / "a.gif")
    assert ".png" in window.shell.messages.last


def test_a_key_copies_the_view_in_focus(qapp, window):
    trellis = window.shell.panels.views["trellis"]
    trellis.setFocus()
    keys = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.ShiftModifier
    QTest.keyClick(window.windowHandle(), Qt.Key.Key_C, keys)
    awaited(lambda: not window.shell.commands.busy)
    assert qapp.clipboard().image().size() == Page(trellis.figure()).size * 3
    qapp.clipboard().clear()


@pytest.fixture
def usual_look():
    yield
    theme().set_mode("system")
    theme().set_presentation(False)


def test_the_view_menu_changes_the_look(usual_look, window, qtbot):
    canvas = window.shell.panels.views["graphs"].canvas
    window.shell.commands["theme_dark"].trigger()
    assert pixels_in(canvas, DARK.accent) > 100
    QTest.keyClick(window.windowHandle(), Qt.Key.Key_F5)
    assert 1 < canvas.scale <= theme().scale == 1.3
    window.resize(1920, 1080)
    qtbot.waitUntil(lambda: theme().scale == 1.5)


@pytest.mark.parametrize("command", ["copy_tree", "export_tree"])
def test_a_model_without_a_parser_has_no_tree_to_offer(window, command):
    window.shell.commands[command].trigger()
    assert "needs a parser" in window.status_bar.line.text()
    assert not window.findChildren(QFileDialog) and not window.shell.commands.busy


def test_in_a_document_the_key_copies_the_sentence(qapp, window):
    window.session.add_text("部长孙家正在工作。")
    press("F12", "F6", "Ctrl+Shift+C")
    awaited(lambda: not window.shell.commands.busy)
    assert qapp.clipboard().image().size() == Page(window.inspect.strip.figure()).size * 3
    qapp.clipboard().clear()
