import pytest
from PySide6.QtWidgets import QApplication

from lexgui.views.figures.export import save_figure
from tests.views.driving import awaited, press, type_text

SENTENCE = "部长孙家正在工作"


@pytest.fixture
def player(window):
    window.session.show_text(SENTENCE)
    press("F8")
    return window.shell.panels.pages.currentWidget()


def test_the_keys_step_leap_and_go_back(player):
    assert player.frame.stage == "graph"
    press("Right")
    assert player.canvas.drawing.state.dropped == {player.replay.dropped[0]}
    assert "No-cover drops" in player.caption.text()
    press("Shift+Right", "Shift+Right", "Shift+Right", "PgDown", "PgUp")
    assert player.frame[:2] == ("fill", 1)
    assert player.canvas.drawing.trellis is player.inspection.analysis.tagging(player.tagger).trellis
    assert player.canvas.drawing.state.filled == 2
    press("End")
    assert player.frame.stage == "final"
    press("Left", "Home")
    assert player.frame.stage == "graph"


def test_it_plays_until_paused_hidden_or_finished(qtbot, window, player):
    transport = player.transport
    transport.speed.setCurrentIndex(transport.speed.count() - 1)
    press("End", "Left", "Space")
    qtbot.waitUntil(lambda: not transport.playing)
    assert player.frame.stage == "final"
    press("Space")
    assert transport.playing and player.frame.stage == "graph"
    press("Space")
    assert not transport.playing
    press("Space", "Shift+F7")
    assert not transport.playing and window.inspect.strip.hasFocus()


def test_a_predicted_cell_stays_hidden_until_it_is_answered(player):
    press("Shift+F8")
    _, column, role = player.frame
    trellis = player.replay.trellis
    assert (column, role) in player.figure().state.hidden
    press(*["Down"] * player.answers.way_in.findData(trellis.back[column][role]), "Tab")
    type_text("about ten")
    press("Return")
    assert player.answers.asked == 0
    press("Ctrl+A")
    type_text(f"{trellis.best[column][role]:.1f}")
    press("Return")
    assert player.caption.text().startswith("✓") and (column, role) not in player.figure().state.hidden
    press("Return")
    assert player.frame[1:] != (column, role) and player.answers.way_in.hasFocus()


def test_editing_keys_wait_while_the_strip_is_out_of_sight(window, player):
    press("Ctrl+Return")
    assert window.session.project.count() == 0 and not window.inspect.card.isVisible()
    press("F6", "Ctrl+Return")
    assert (
        window.session.project.count() == 1
        and window.inspect.card.isVisible()
        and window.shell.panels.side.isVisible()
    )


@pytest.mark.parametrize("text", ["", "好", "<b>&😀 a"])
def test_every_frame_of_every_tagger_is_drawn(window, player, text):
    player.go_to_stage("fill")
    window.session.show_text(text)
    for index in range(player.taggers.count()):
        player.show_tagger(player.taggers.itemData(index))
        for stage in dict.fromkeys(frame.stage for frame in player.replay.frames):
            player.go_to_stage(stage)
            assert player.caption.text() and not player.grab().isNull()


@pytest.mark.parametrize("key", ["F7", "F8", "F9", "Ctrl+Shift+M"])
def test_each_page_is_a_figure(window, key, tmp_path):
    QApplication.clipboard().clear()
    press(key, "Ctrl+Shift+C")
    awaited(lambda: not window.shell.commands.busy)
    assert (
        QApplication.clipboard().image().height() > 100 and window.shell.commands["export_page"].isEnabled()
    )
    save_figure(window.shell.panels.pages.currentWidget().figure(), tmp_path / "figure.svg")
    assert "<svg" in (tmp_path / "figure.svg").read_text(encoding="utf-8")
