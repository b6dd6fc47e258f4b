import pytest

from lexgui.tutorials.sandbox import Count
from tests.views.driving import press, type_text


@pytest.fixture
def what_if(window):
    window.session.show_text("我们采访了马志远")
    press("F9")
    return window.shell.panels.pages.currentWidget()


def test_the_path_flips_at_the_tipping_point_and_the_real_model_stays(qtbot, session, what_if):
    analyzer, real = session.analyzer, what_if.trellis
    what_if.show_count(Count("transition", *real.path[3:5]), None)
    press("T")
    assert what_if.trellis.path != real.path == what_if.canvas.drawing.state.rival
    assert f"flips at {what_if.value.value():,}." in what_if.working.text()
    qtbot.waitUntil(lambda: "In the end" in what_if.outcome.text())
    assert session.analyzer is analyzer and session.project.count() == 0
    press("R")
    assert what_if.trellis is real and what_if.canvas.drawing.state.rival is None


def test_a_count_is_reached_and_typed_by_keyboard(what_if):
    real, (first, _) = what_if.trellis, what_if.cell
    press("Right", "Return")
    type_text("3")
    column, role = what_if.cell
    assert column == first + 1 and what_if.count == ("emission", real.tokens[column].key, role)
    assert what_if.trellis.best == what_if.sandbox.trellis_with(what_if.count, 3).best != real.best


def test_the_greedy_path_is_drawn_beside_viterbis(what_if):
    press("G")
    drawing = what_if.canvas.drawing
    assert (drawing.state.rival or drawing.path) == what_if.trellis.greedy()[1]
    assert "greedy" in what_if.outcome.text()


def test_an_empty_sentence_has_nothing_to_change(session, what_if):
    session.show_text("")
    press("T", "G", "R", "Right", "Return")
    assert not what_if.value.isEnabled()


@pytest.mark.parametrize("text", ["馆长林晓峰在2024年说", "好"])
def test_any_count_may_become_zero_or_huge(session, what_if, text):
    session.show_text(text)
    for column, role in enumerate(what_if.sandbox.trellis.path):
        for kind in range(what_if.kind.count()):
            what_if.kind.setCurrentIndex(kind)
            what_if.choose(column, role)
            for value in (0, what_if.value.maximum()):
                what_if.value.setValue(value)
                assert what_if.canvas.drawing.path == what_if.trellis.path
                assert not what_if.canvas.grab().isNull()
