import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtGui import QTextLayout

from lexgui.corpus.project.outline import Entry
from lexgui.views.annotate.flow import Flow
from lexgui.views.style.fonts import font

SIGNS = [
    "中",
    "文",
    "，",
    "。",
    "“",
    "a",
    "7",
    " ",
    "\n",
    "\r",
    "\0",
    "𠮷",
    "é",
    "e\u0301",
    "\u0301",
    "👨‍👩‍👧",
]
SENTENCES = st.lists(
    st.lists(st.sampled_from(SIGNS), min_size=1, max_size=30).map("".join), min_size=1, max_size=6
)


@given(SENTENCES, st.integers(100, 500))
def test_every_character_is_on_one_line_that_fits_and_is_found_where_it_is_drawn(qapp, texts, width):
    flow = Flow([Entry(number, number // 2, text) for number, text in enumerate(texts)])
    flow.wrap(width)
    assert [flow.text[start:end] for start, end in zip(flow.starts, flow.ends, strict=True)] == texts
    assert flow.lines == sorted(set(flow.lines))
    assert (flow.lines[0], flow.lines[-1]) == (0, len(flow.text))
    for offset in range(len(flow.text)):
        line = flow.line_of(offset)
        left, right = flow.left_of(offset, line), flow.left_of(offset + 1, line)
        assert right <= width
        if left < right:
            assert flow.offset_at(line, (left + right) / 2)[0] == offset


@pytest.mark.parametrize("width", range(150, 260, 13))
def test_lines_break_as_chinese_type_does(qapp, width):
    flow = Flow([Entry(0, 0, "他说：“服用Aspirin，每日一次。”" * 6)])
    flow.wrap(width)
    for start in flow.lines[1:-1]:
        assert flow.text[start] not in "：，。”spirin"
        assert flow.text[start - 1] != "“"


def test_a_rare_character_of_names_has_a_glyph(qapp):
    layout = QTextLayout("𠮷", font(19))
    layout.beginLayout()
    layout.createLine()
    layout.endLayout()
    assert [glyph > 0 for run in layout.glyphRuns() for glyph in run.glyphIndexes()] == [True]
