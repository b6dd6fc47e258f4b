import pytest
from PySide6.QtCore import Qt

from lexgui.engine import Pin
from lexgui.engine.classic.word_graph.full import graph_from_words
from lexgui.engine.classic.word_graph.no_cover import NoCoverGraph
from lexgui.views.figures.export import picture
from lexgui.views.figures.page import Page
from lexgui.views.figures.svg import svg_tree
from lexgui.views.graphs.drawing import GraphsDrawing
from lexgui.views.graphs.panel import GraphsPanel
from lexgui.views.graphs.state import GraphState
from lexgui.views.style.colours import LIGHT
from lexgui.workbench.analysing.inspection import Selection
from lexgui.workbench.turns import at_once
from tests.views.panels import click, inspection_of, pixels_in, press, shown


@pytest.fixture
def panel(qtbot, analyzer):
    return shown(qtbot, GraphsPanel(inspection_of(analyzer, "中国人民万岁")), 900, 420)


def test_the_chosen_path_and_the_selection_are_really_drawn(panel):
    assert pixels_in(panel.canvas, LIGHT.accent) > 100
    assert pixels_in(panel.canvas, LIGHT.selection) == 0
    click(panel.canvas, Selection("word", 0, 2))
    assert panel.inspection.selection == Selection("word", 0, 2)
    assert pixels_in(panel.canvas, LIGHT.selection) > 100


def test_a_dropped_word_says_why(qapp):
    graph = NoCoverGraph(graph_from_words("中国人民", ["中国", "中国人", "国人", "人民"]))
    assert "would spell 中国人" in GraphsDrawing(graph).describe((1, 3))
    assert "drops" not in GraphsDrawing(graph, GraphState(dropped=frozenset())).describe((1, 3))


def test_a_word_drawn_for_two_contexts_is_bold_in_one(qapp):
    graph = NoCoverGraph(graph_from_words("结合成分子", ["结合", "合成", "成分", "分子"]))
    drawing = GraphsDrawing(graph, GraphState(chosen=frozenset({(0, 2), (2, 3), (3, 5)})))
    copies = [spot for spot in drawing.spots(0, drawing.width) if spot.selection == Selection("word", 3, 5)]
    groups = at_once(svg_tree(Page(drawing), "")).iter("g")
    assert len(copies) == 3
    assert sum(len(group) for group in groups if group.get("stroke-width") == "2.4") == 2 * 3


def test_a_double_click_pins_a_word_and_delete_lifts_it(panel):
    click(panel.canvas, Selection("word", 1, 2), double=True)
    assert panel.inspection.analysis.pins == (Pin("word", 1, 2),)
    assert "国" in [word.text for word in panel.inspection.analysis.words]
    press(panel, Qt.Key.Key_Delete)
    assert panel.inspection.analysis.pins == ()


def test_the_keys_go_down_into_the_no_cover_graph(panel):
    click(panel.canvas, Selection("word", 0, 1))
    top = panel.canvas.current.box.top()
    press(panel, *[Qt.Key.Key_Down] * 8)
    lowest = panel.canvas.current
    assert lowest.box.top() > top + 40
    assert (lowest.selection.start, lowest.selection.end) in panel.inspection.analysis.no_cover.edges


def test_other_paths_are_drawn_on_demand(panel):
    analysis, seen = panel.inspection.analysis, []
    for _ in range(panel.comparison.count() - 1):
        panel.comparison.setFocus()
        press(panel, Qt.Key.Key_Down)
        seen.append(tuple(sorted(panel.canvas.drawing.state.rival)))
    assert seen[:2] == [analysis.graph.forward_match, analysis.graph.backward_match]
    assert seen[3:] == [path.spans for path in analysis.rough_paths]
    assert pixels_in(at_once(picture(Page(panel.figure()), 2)), LIGHT.rival) > 100
