import re

import pytest
from PySide6.QtWidgets import QFileDialog

from lexgui.tutorials.toy import EXAMPLE, run_toy
from lexgui.views.figures.page import Page
from lexgui.views.figures.svg import svg_tree
from lexgui.views.figures.worksheet import answer_key, exercises
from lexgui.workbench.turns import at_once
from tests.views.driving import press, type_text
from tests.views.figures.test_menus import save_as


@pytest.fixture
def toy(window):
    press("Shift+F9")
    return window.shell.panels.pages.currentWidget()


def retype(*texts):
    """Each text replaces a field, from the one that has the focus on."""
    for text in texts:
        press("Ctrl+A", "Del")
        if text:
            type_text(text)
        press("Tab")


def test_a_typed_model_is_played_and_remembered(qtbot, window, open_window, toy):
    retype("我爱北京", "北京", "N V\n开始 1 0\nN .5 .5\nV 1 0", "N V\n我 .5 0\n爱 .1 1\n北京 .4 0")
    qtbot.waitUntil(lambda: "N is no role of the person tagger" in toy.message.text())
    assert (toy.player.replay.no_cover.full.path_count, toy.player.replay.trellis.path) == (2, ())
    press("Space")
    qtbot.waitUntil(lambda: toy.player.replay.trellis.path == ("N", "V", "N"))
    toy.player.setFocus()
    for _ in toy.player.replay.frames:
        assert not toy.player.grab().isNull()
        press("Right")
    assert toy.player.frame == ("trace", 0, "N")
    assert window.session.project.count() == 0
    window.close()
    assert open_window().shell.panels.show("toy").player.replay.text == "我爱北京"


def test_a_lexicon_alone_runs_the_graphs(qtbot, toy):
    retype("中国人民", "中国 中国人 国人 人民", "", "")
    qtbot.waitUntil(lambda: toy.player.replay.no_cover.full.path_count == 6)
    toy.player.start_predicting()
    toy.player.setFocus()
    press("End")
    assert toy.player.canvas.drawing.graph.path_count == 2


def test_a_student_predicts_only_among_possible_ways_in(toy):
    toy.player.transport.go_to(toy.player.replay.frames.index(("fill", 2, "E")))
    toy.player.start_predicting()
    assert toy.player.answers.way_in.count() == 1
    press("Return")
    assert toy.player.caption.text().startswith("✓")


def test_the_worksheet_has_the_givens_and_only_the_key_the_results(qapp):
    replay = run_toy(EXAMPLE)[0]

    def written(drawings):
        trees = (at_once(svg_tree(Page(drawing), "")) for drawing in drawings)
        return "".join(text.text for tree in trees for text in tree.iter("text"))

    sheet, key = written(exercises(replay)), written(answer_key(replay))
    assert "0.9 (−0.11)" in sheet
    for result in ("−6.6", "−2.9", "20 paths", "高明/天天", "B E → 高明"):
        assert result in key
        assert result not in sheet


def test_the_worksheet_is_saved_with_its_key_on_another_page(window, toy, tmp_path):
    save_as(window, "export_worksheet", tmp_path / "toy.pdf")
    assert len(re.findall(rb"/Type /Page\b", (tmp_path / "toy.pdf").read_bytes())) == 2


def test_a_real_sentence_makes_a_worksheet_too_unless_it_is_long(window, tmp_path):
    window.session.show_text("部长孙家正在工作" * 9)
    window.shell.commands["export_worksheet"].trigger()
    assert "1 to 60 characters" in window.shell.messages.last
    assert not window.findChildren(QFileDialog)
    window.session.show_text("部长孙家正在工作")
    save_as(window, "export_worksheet", tmp_path / "real.pdf")
    assert (tmp_path / "real.pdf").read_bytes().startswith(b"%PDF")
