from collections import defaultdict
from itertools import combinations

from hypothesis import example, given
from hypothesis import strategies as st

from benchmarks.crossings import hidden_links
from lexgui.engine.classic.word_graph.full import graph_from_words
from lexgui.engine.classic.word_graph.no_cover import NoCoverGraph
from lexgui.views.graphs.drawing import GraphsDrawing
from lexgui.views.graphs.layout import lay_out_full, lay_out_no_cover
from lexgui.views.graphs.state import GraphState, count_paths

TEXTS = st.text("甲乙丙", min_size=1, max_size=9)
LEXICONS = st.lists(st.text("甲乙丙", min_size=2, max_size=4), max_size=14)
TRAP = "甲乙丙丁戊己庚", ["甲乙", "乙丙", "丙丁戊", "戊己", "己庚"]


def drawn_paths(lanes, length):
    """The paths that a reader can trace: a node is a dot, known only by where it is drawn."""
    leaving = defaultdict(list)
    for word in lanes.words:
        leaving[word.start, word.source_lane].append(word)

    def onward(node):
        if node[0] == length:
            return [()]
        return [(word[:2], *rest) for word in leaving[node] for rest in onward((word.end, word.target_lane))]

    return onward((0, 0))


@given(TEXTS, LEXICONS)
@example(*TRAP)
def test_the_drawn_paths_are_the_counted_ones(text, words):
    full = graph_from_words(text, words)
    graph = NoCoverGraph(full)
    drawn = drawn_paths(lay_out_no_cover(graph, set(full.backward_match)), len(text))
    assert sorted(drawn) == sorted(graph.segmentations(1000))
    assert len(drawn_paths(lay_out_full(full), len(text))) == full.path_count


@given(TEXTS, LEXICONS)
def test_words_in_one_lane_never_overlap(text, words):
    full = graph_from_words(text, words)
    for lanes in (lay_out_full(full), lay_out_no_cover(NoCoverGraph(full), ())):
        for first, second in combinations(lanes.words, 2):
            assert first.lane != second.lane or first.end <= second.start


def test_the_chosen_path_runs_straight():
    graph = NoCoverGraph(graph_from_words(*TRAP))
    for path in graph.segmentations(10):
        assert tuple(word[:2] for word in lay_out_no_cover(graph, path).words if word.lane == 0) == path


def test_path_counts_are_exact_while_they_can_be_read(qapp):
    assert count_paths(1) == "1 path"
    assert count_paths(2**64) == "18,446,744,073,709,551,616 paths"
    assert count_paths(123 * 10**5000) == "about 1.23 × 10⁵⁰⁰² paths"
    assert count_paths(10**40 + 7, exact=True).endswith(",007 paths")


@given(TEXTS, LEXICONS, st.sampled_from([100, 1000]))
@example(
    "治理解放大道路面积水", ["治理", "理解", "解放", "放大", "大道", "道路", "路面", "面积", "积水"], 1000
)
def test_no_link_runs_behind_a_box(qapp, text, words, height):
    full = graph_from_words(text, words)
    drawing = GraphsDrawing(NoCoverGraph(full), GraphState(chosen=frozenset(full.forward_match)))
    drawing.fit(2000, height)
    assert hidden_links(drawing) == 0
