import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QApplication

from tests.views.driving import click, drag, entities, press, selected_text, show_imported, stored, words


@pytest.fixture
def strip(window):
    show_imported(window, "他/r 在/p 北京/ns 研究生命/n")
    return window.inspect.strip


def test_the_first_click_selects_a_word_and_the_second_splits_it(window, strip):
    middle = strip.places.words[3].box.center()
    click(strip, middle)
    assert (selected_text(window), words(window)) == ("研究生命", "他 在 北京 研究生命")
    click(strip, middle)
    assert words(window) == "他 在 北京 研究 生命"


def test_a_click_in_a_gap_merges(window, strip):
    box = strip.places.words[0].box
    click(strip, QPointF(box.right() + 4, box.center().y()))
    assert words(window) == "他在 北京 研究生命"


def test_a_click_on_a_tag_offers_others(window, strip):
    click(strip, strip.places.words[0].tag_box.center())
    second = window.shell.chooser.offered[1].name
    press("Down", "Return")
    assert stored(window).words[0].pos == second


def test_dragging_selects_characters_for_a_button_to_work_on(window, strip, qtbot):
    word = strip.places.words[3]
    level = word.box.center().y()
    drag(strip, QPointF(word.glyphs[0].left + 10, level), QPointF(word.glyphs[2].left + 10, level))
    qtbot.mouseClick(window.inspect.card.buttons["merge"], Qt.MouseButton.LeftButton)
    assert words(window) == "他 在 北京 研究生 命"


def test_shift_click_extends(window, strip):
    click(strip, strip.places.words[0].box.center())
    click(strip, strip.places.words[2].box.center(), modifier=Qt.KeyboardModifier.ShiftModifier)
    assert selected_text(window) == "他在北京"


def test_dragging_a_bracket_resizes_its_entity(window, strip):
    box = strip.places.brackets[0].box
    target = strip.places.words[3].glyphs[1].left + 10
    drag(strip, QPointF(box.right() - 2, box.center().y()), QPointF(target, box.center().y()))
    assert entities(window) == [("北京研究", "LOC")]


def test_the_context_menu_offers_what_applies_and_plug_ins_may_add(window, strip):
    window.shell.commands.context_menu_opening.connect(lambda menu: menu.addAction("Added"))
    point = strip.places.words[2].box.center()
    click(strip, point, Qt.MouseButton.RightButton)
    event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, point.toPoint(), point.toPoint())
    QApplication.sendEvent(strip.viewport(), event)
    menu = QApplication.activePopupWidget()
    offered = {action.text() for action in menu.actions()}
    menu.close()
    assert {"Remove the entity", "Added"} <= offered
    assert "Lift the pins here" not in offered
