import sqlite3
import sys
from collections import Counter

from PySide6.QtCore import QTimer
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QApplication, QLabel

from lexgui.corpus.project.database import Database
from lexgui.engine import Options
from lexgui.views.shell import keys
from lexgui.views.shell.keys import menu_actions
from lexgui.views.window.crashes import LOG_NAME, reporting_exceptions
from lexgui.views.window.preview import preview_window
from lexgui.workbench.session import EXAMPLE
from tests.views.driving import dialog, focused, press, show_imported, stored, type_text, words


def test_it_opens_on_an_example_with_every_view_in_sight(window):
    assert window.session.inspection.analysis.text == EXAMPLE
    window.resize(1280, 720)
    focused()
    assert (window.width(), window.height()) == (1280, 720)
    others = [window.shell.panels.views[name] for name in ("graphs", "trellis", "entities", "inspector")]
    for view in (window.inspect.strip.viewport(), *others):
        assert view.visibleRegion().boundingRect().height() > 100


def test_typed_text_is_there_after_a_restart(window, open_window):
    type_text("还没写完的")
    window.close()
    again = open_window()
    assert again.inspect.text_box.text() == again.session.inspection.analysis.text == "还没写完的"
    assert again.session.project.count() == 0


def test_a_correction_keeps_typed_text_without_any_project_being_made(window, open_window):
    type_text("我们今天去学校")
    press("F6", "Home", "M")
    corrected = words(window)
    assert window.inspect.text_box.text() == ""
    window.close()
    again = open_window()
    assert words(again) == corrected
    assert again.shell.commands["undo"].isEnabled()


def test_typing_leaves_the_sentence_on_show_alone(window):
    show_imported(window, "今天/t 下雨/v")
    press("Ctrl+Shift+L")
    type_text("了")
    assert window.session.inspection.analysis.text == "今天下雨了"
    press("Escape")
    assert words(window) == "今天 下雨"
    assert window.inspect.text_box.text() == "今天下雨了"


def test_it_reopens_at_the_same_sentence_with_the_same_view(window, open_window):
    show_imported(window, "一/m", "二/m", "三/m")
    press("Down", "Ctrl+B")
    window.close()
    again = open_window()
    assert (words(again), again.inspect.sentence_list.isVisible()) == ("二", False)


def test_the_palette_runs_a_command_by_its_name(window):
    show_imported(window, "今天/t 下雨/v")
    press("Ctrl+Shift+P")
    type_text("unflag")
    press("Return")
    assert stored(window).status == "flagged"


def test_no_key_has_two_meanings_and_every_plain_key_has_a_shortcut_too(window):
    actions = [action for _, action in keys.menu_actions(window.menuBar())]
    bound = [key.toString() for action in actions for key in action.shortcuts()]
    bound += filter(None, map(keys.strip_key, actions))
    assert [key for key, uses in Counter(bound).items() if uses > 1] == []
    plain = [action for action in actions if keys.strip_key(action) and "Ctrl" not in keys.strip_key(action)]
    assert [action.text() for action in plain if not keys.shortcut(action)] == []


def test_a_plug_in_s_command_is_on_the_sheet_and_its_panel_is_made_once(window):
    made = []
    window.shell.panels.add("extra", "Extra", lambda: made.append(QLabel()) or made[-1])
    window.shell.commands.add("learn", "Show extra", lambda: window.shell.panels.show("extra"), "Ctrl+Alt+X")
    window.shell.commands.menus["learn"].menuAction().setVisible(True)
    assert made == []
    press("Ctrl+Alt+X")
    window.shell.panels.hide("extra")
    press("Ctrl+Alt+X")
    assert [panel.isVisible() for panel in made] == [True]
    press("F1")
    sheet = focused().window().keys
    groups = [sheet.topLevelItem(index) for index in range(sheet.topLevelItemCount())]
    rows = [group.child(row) for group in groups for row in range(group.childCount())]
    assert ("Show extra", "Ctrl+Alt+X") in [(row.text(0), row.text(2)) for row in rows]


def test_an_unexpected_exception_is_shown_and_logged_and_work_goes_on(window, qtbot):
    show_imported(window, "今天/t 下雨/v")
    hook = sys.excepthook
    with reporting_exceptions(window.shell):
        QTimer.singleShot(0, lambda: 1 / 0)
        qtbot.waitUntil(lambda: dialog() is not None)
    assert sys.excepthook is hook
    assert "ZeroDivisionError" in dialog().text()
    assert "1 / 0" in (window.session.preferences.folder / LOG_NAME).read_text(encoding="utf-8")
    press("Return", "Home", "M")
    assert words(window) == "今天下雨"


def test_a_full_disk_is_named_and_the_strip_shows_only_what_was_stored(window, monkeypatch):
    show_imported(window, "今天/t 下雨/v")

    def full(database, *_):
        with database._explaining(database.path):
            raise sqlite3.OperationalError("database or disk is full")

    with monkeypatch.context() as patch:
        patch.setattr(Database, "run_many", full)
        press("Home", "M")
    assert "disk is full" in window.shell.messages.last
    assert len(window.inspect.strip.places.words) == 2
    press("Return", "M")
    assert words(window) == "今天下雨"


def test_a_preview_window_leaves_nothing_behind(qapp, analyzer):
    window = preview_window(analyzer.with_options(Options(decoder="classic")), "今天下雨")
    home = window.session.preferences.folder
    assert window.session.inspection.analysis.options.decoder == "classic"
    window.close()
    assert not home.exists()


def test_hiding_the_graphs_gives_the_trellis_their_room(window):
    before = window.shell.panels.views["trellis"].height()
    press("F11")
    QApplication.processEvents()
    assert not window.shell.panels.views["graphs"].isVisible()
    assert window.shell.panels.views["trellis"].height() > 1.5 * before


def test_no_two_commands_or_menus_share_a_shortcut(window):
    keys = [QKeySequence.mnemonic(menu.text()) for menu in window.menuBar().actions()]
    keys += [key for _, action in menu_actions(window.menuBar()) for key in action.shortcuts()]
    names = [key.toString() for key in keys]
    assert [name for name in names if names.count(name) > 1] == []
