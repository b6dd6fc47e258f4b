import pytest
from PySide6.QtCore import Qt

from lexgui.engine import Analyzer, Options, train
from lexgui.engine.analysis import Analysis
from lexgui.views.style.colours import LIGHT
from lexgui.views.tree.drawing import arc_levels
from lexgui.views.tree.panel import TreePanel
from lexgui.workbench.analysing.inspection import Selection
from tests.engine.classic.syntax.treebank import SENTENCES, annotation_of
from tests.views.panels import click, inspection_of, pixels_in, press, shown


@pytest.fixture(scope="module")
def parsing():
    return Analyzer(train(map(annotation_of, SENTENCES), jobs=1), Options(decoder="classic"))


def test_an_arc_goes_above_those_that_it_spans():
    assert arc_levels([1, None, 4, 2, 1, 1]) == [1, 0, 2, 1, 3, 4]


def test_words_are_selected_and_their_arcs_described(qtbot, parsing):
    panel = shown(qtbot, TreePanel(inspection_of(parsing, "他们研究历史。")))
    click(panel.canvas, Selection("word", 0, 2))
    assert panel.note.text() == "他们 modifies 研究 as nsubj."
    assert pixels_in(panel.canvas, LIGHT.accent) > 20
    press(panel, Qt.Key.Key_Right)
    assert panel.inspection.selection == Selection("word", 2, 4)
    assert panel.note.text() == "研究 is the root."


def test_a_tag_that_syntax_changed_is_marked(qtbot, parsing, monkeypatch):
    monkeypatch.setattr(Analysis, "syntax_changes", {1: "NN"})
    panel = shown(qtbot, TreePanel(inspection_of(parsing, "他们研究历史。")))
    assert pixels_in(panel.canvas, LIGHT.changed) > 100
    assert "from NN to VV" in panel.canvas.drawing.describe(1)
