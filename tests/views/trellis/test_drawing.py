import re

import pytest
from PySide6.QtCore import QPointF, QRectF

from lexgui.engine import Pin
from lexgui.engine.algorithms.viterbi import END, START, Token, Trellis
from lexgui.views.figures.page import Page
from lexgui.views.figures.svg import svg_tree
from lexgui.views.trellis.drawing import TrellisDrawing
from lexgui.views.trellis.state import TrellisState
from lexgui.workbench.analysing.inspection import Selection
from lexgui.workbench.turns import at_once

STEP = {state: dict.fromkeys((START, *"ABE"), -1.0) for state in (*"ABE", END)}
TRELLIS = Trellis(
    [Token(0, 1, "张", "张"), Token(1, 2, "三", "三")],
    "BEKA",
    [{"B": -1.0, "A": -3.0}, {"E": -2.0, "A": -5.0}],
    [STEP] * 3,
)


def texts(drawing):
    return [text.text for text in at_once(svg_tree(Page(drawing), "")).iter("text")]


def numbers(**state):
    written = texts(TrellisDrawing(TRELLIS, "person", TrellisState(**state)))
    return [text for text in written if re.fullmatch(r"−?[\d.]+%?|\?", text)]


@pytest.mark.usefixtures("qapp")
class TestWhatIsWritten:
    def test_each_kind_of_score(self):
        assert numbers(score="emission") == ["−1.0", "−3.0", "−2.0", "−5.0"]
        assert numbers(score="best") == ["−2.0", "−4.0", "−5.0", "−8.0"]
        assert numbers(score="posterior") == ["88%", "12%", "95%", "4.7%"]

    def test_meanings_and_the_pattern_but_no_unused_row(self):
        written = texts(TrellisDrawing(TRELLIS, "person"))
        assert {"surname", "single given name"} <= set(written)
        assert "B E → 张三" in "".join(written)
        assert "K" not in written

    def test_a_run_in_progress_gives_nothing_away(self):
        assert numbers(filled=1) == ["−2.0", "−4.0"]
        state = TrellisState(hidden=frozenset({(1, "E")}), focus=(1, "E"), matches=False)
        assert numbers(hidden=state.hidden) == ["−2.0", "−4.0", "?", "−8.0"]
        drawing = TrellisDrawing(TRELLIS, "person", state)
        assert "−5" not in drawing.cell_spot(1, "E").note
        assert "→" not in "".join(texts(drawing))

    def test_the_bold_path_grows_with_the_back_trace(self):
        def bold_strokes(traced_from):
            drawing = TrellisDrawing(TRELLIS, "person", TrellisState(traced_from=traced_from))
            groups = at_once(svg_tree(Page(drawing), "")).iter("g")
            return sum(len(group) for group in groups if group.get("stroke-width") in ("1.8", "2.4"))

        assert [bold_strokes(column) for column in (2, 1, 0)] == [0, 1, 3]

    def test_a_glued_token_is_shown_split(self, analyzer):
        pins = Pin("role", 0, 1, "person:B"), Pin("role", 1, 2, "person:C"), Pin("role", 2, 4, "person:V")
        trellis = analyzer.analyze("邓颖超生前", pins).tagging("person").trellis
        written = "".join(texts(TrellisDrawing(trellis, "person")))
        assert "超/D 生/L" in written
        assert "B C D → 邓颖超" in written


def test_headings_stay_in_place_when_scrolled(qapp):
    drawing = TrellisDrawing(TRELLIS, "person")
    visible = QRectF(40, 10, 400, 70)
    assert "single given name" in drawing.spot_at(QPointF(50, drawing.layout.row_middle(1)), visible).note
    token = drawing.spot_at(QPointF(drawing.layout.x[1] + 9, 30), visible)
    assert token.selection == Selection("characters", 1, 2)


def test_tags_are_packed_when_room_is_short(qapp, analyzer):
    trellis = analyzer.analyze("他们今天在北京的三所大学里认真地研究和讨论新问题。").pos_trellis
    drawing = TrellisDrawing(trellis, "pos", TrellisState(all_rows=False))
    drawing.fit(600, 130)
    assert drawing.layout.packed
    assert all(drawing.layout.cell(at, tag) for at, column in enumerate(trellis.emission) for tag in column)
