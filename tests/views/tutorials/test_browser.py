import pytest

from lexgui.engine.algorithms.terms import tidy
from tests.views.driving import press, type_text


@pytest.fixture
def browser(window):
    press("Ctrl+Shift+M")
    return window.shell.panels.pages.currentWidget()


def test_the_keys_lead_from_a_transition_to_its_tokens_and_their_roles(session, browser):
    press("Right", "Down", "Right")
    assert tidy(session.analyzer.stages.table("person.transition").count("B", "C")) in browser.note.text()
    press("Return")
    assert (browser.view, browser.role.currentData()) == ("tokens", "C")
    commonest = browser.canvas.drawing.lines[0].subject
    press("Down", "Return")
    assert (browser.view, browser.token.text()) == ("roles", commonest)
    assert "C" in [line.subject for line in browser.canvas.drawing.lines]


def test_the_heat_map_is_brighter_where_a_move_is_likelier(browser):
    heat_map, picture = browser.canvas.drawing, browser.canvas.grab().toImage()
    boxes = {spot.selection.label: spot.box for spot in heat_map.spots(0, 2000) if spot.selection.start == 0}
    likely, rare = (browser.canvas.to_pixel(boxes[role].adjusted(4, 4, 0, 0).topLeft()) for role in "AB")
    assert picture.pixelColor(likely).lightness() > picture.pixelColor(rare).lightness()


def test_a_typed_sentence_becomes_roles(browser):
    browser.show_view("counts")
    browser.tagged.setFocus()
    type_text("[记者/n 陈/nr 晓岚/nr 报道/v")
    assert "never closed" in browser.canvas.drawing.title
    press("Home", "Delete")
    roles = [line.cells[1][0] for line in browser.canvas.drawing.lines[:-1]]
    assert (roles[0], roles[1], roles[-1]) == ("K", "B", "L")


@pytest.mark.parametrize("text", ["", "<b>北京大学&"])
def test_every_view_of_every_tagger_is_drawn(session, browser, text):
    session.show_text(text)
    for index in range(browser.taggers.count()):
        browser.show_tagger(browser.taggers.itemData(index))
        for view in ("transitions", "tokens", "roles", "counts"):
            browser.show_view(view)
            assert not browser.grab().isNull()
