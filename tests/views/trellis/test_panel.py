import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from lexgui.engine import Pin
from lexgui.views.figures.page import Page
from lexgui.views.figures.svg import svg_tree
from lexgui.views.style.colours import LIGHT
from lexgui.views.trellis.choice import Choice
from lexgui.views.trellis.panel import TABS, TrellisPanel
from lexgui.workbench.analysing.inspection import Selection
from lexgui.workbench.turns import at_once
from tests.views.panels import AWKWARD_TEXTS, SENTENCE, ZHOU, click, inspection_of, pixels_in, press, shown

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def panel(qtbot, analyzer):
    made = shown(qtbot, TrellisPanel(inspection_of(analyzer, SENTENCE, ZHOU)), 600, 260)
    made.show_tagger("person")
    return made


def cell(start, end, role, tagger="person"):
    return Selection("cell", start, end, role, tagger)


def test_the_path_and_its_pattern_fit_a_small_panel(panel):
    drawing = panel.canvas.drawing
    assert "B C D → 周恩来" in [found.caption for found in drawing.headings.found]
    assert set(drawing.path) <= set(drawing.layout.rows)
    assert drawing.height <= panel.canvas.visible.height()
    assert pixels_in(panel.canvas, LIGHT.accent) > 100


def test_all_rows_can_be_had(panel):
    panel.resize(600, 190)
    assert len(panel.canvas.drawing.layout.rows) < len(panel.canvas.drawing.layout.used)
    panel.all_rows.setFocus()
    press(panel, Qt.Key.Key_Space)
    assert panel.canvas.drawing.layout.rows == panel.canvas.drawing.layout.used


def test_each_tab_shows_its_trellis(panel):
    for index, tagger in reversed(list(enumerate(TABS))):
        QTest.mouseClick(panel.tabs, LEFT, pos=panel.tabs.tabRect(index).center())
        assert panel.canvas.drawing.trellis is Choice(tagger).trellis(panel.inspection.analysis)


def test_it_opens_on_the_tagger_that_found_something(panel, analyzer):
    pins = Pin("role", 0, 2, "place:W"), Pin("entity", 0, 2, "LOC"), Pin("role", 0, 2, "person:A")
    panel.inspection.show(analyzer.analyze("北京很大", (*pins, Pin("role", 0, 2, "transliteration:A"))))
    assert panel.choice.tagger == "place"


def test_a_role_is_forced_and_lifted_by_key(panel):
    click(panel.canvas, cell(6, 7, "D"))
    press(panel, Qt.Key.Key_Right, "g")
    selected = panel.inspection.selection
    assert (selected.start, selected.label) == (7, "G")
    assert Pin("role", 7, selected.end, "person:G") in panel.inspection.analysis.pins
    assert panel.canvas.current.selection == selected
    press(panel, Qt.Key.Key_Delete)
    assert panel.inspection.analysis.pins == ZHOU


def test_a_role_is_lifted_and_forced_by_mouse(panel):
    click(panel.canvas, cell(4, 5, "B"), double=True)
    assert panel.inspection.analysis.pins == ZHOU[1:]
    click(panel.canvas, cell(5, 6, "C"), Qt.MouseButton.RightButton)
    menu = QApplication.activePopupWidget()
    next(action for action in menu.actions()[0].menu().actions() if action.text().startswith("F ")).trigger()
    menu.close()
    assert Pin("role", 5, 6, "person:F") in panel.inspection.analysis.pins


def test_a_tag_is_forced_by_key(panel):
    word = panel.inspection.analysis.words[-1]
    panel.inspection.select(cell(word.start, word.end, word.pos, "pos"))
    assert panel.choice.tagger == "pos"
    press(panel, Qt.Key.Key_Return)
    assert Pin("tag", word.start, word.end, word.pos) in panel.inspection.analysis.pins


def test_stepping_through_sequences_and_rough_paths(panel):
    analysis = panel.inspection.analysis
    best = analysis.tagging("person").trellis.n_best(3)
    press(panel, "]", "]")
    assert (panel.canvas.drawing.path, panel.canvas.drawing.state.rival) == (best[2][1], best[0][1])
    press(panel, "[", "[", "[")
    assert panel.canvas.drawing.path == best[0][1]
    QTest.mouseClick(panel.roughs.forward, LEFT)
    assert panel.canvas.drawing.trellis is analysis.tagging("person", 1).trellis


def test_a_selected_name_brings_up_the_trellis_that_found_it(panel):
    panel.show_tagger("place")
    panel.tabs.setFocus()
    panel.inspection.select(Selection("entity", 4, 7, "PER"))
    assert panel.choice == Choice("person")


def written(drawing):
    return [text.text for text in at_once(svg_tree(Page(drawing), "")).iter("text")]


@pytest.mark.parametrize("text", [SENTENCE, "王总 在2024年访华。", *list(AWKWARD_TEXTS.values())[:5]])
def test_the_names_trellis_is_the_one_that_decided(qtbot, analyzer, text):
    panel = shown(qtbot, TrellisPanel(inspection_of(analyzer, text)))
    QTest.mouseClick(panel.tabs, LEFT, pos=panel.tabs.tabRect(TABS.index("names")).center())
    drawing, analysis = panel.canvas.drawing, panel.inspection.analysis
    spelt = [(found.selection.start, found.selection.end) for found in drawing.headings.found]
    assert spelt == [name[:2] for name in analysis.decoding.names]
    doubts = [
        1 - column[label] for column, label in zip(drawing.trellis.posterior, drawing.path, strict=True)
    ]
    assert doubts == pytest.approx(analysis.decoding.name_doubts, abs=1e-3)


def test_each_trellis_says_whether_it_decides(panel):
    assert "Only proposes" in written(panel.figure())
    panel.show_tagger("names")
    assert "Decides" in written(panel.figure())


def test_a_rejected_pattern_does_not_look_like_an_accepted_one(panel, analyzer):
    def look(pin):
        panel.inspection.show(
            analyzer.analyze("周恩来", [*(p._replace(start=p.start - 4, end=p.end - 4) for p in ZHOU), pin])
        )
        panel.show_tagger("person")
        (found,) = panel.canvas.drawing.headings.found
        return found.describe(), pixels_in(panel.canvas, LIGHT.accent_soft)

    (kept, filled), (struck, unfilled) = look(Pin("entity", 0, 3, "PER")), look(Pin("entity", 0, 3, "ORG"))
    assert (kept, struck) == ("B C D → 周恩来: accepted", "B C D → 周恩来: rejected")
    assert filled - unfilled > 1000


def test_only_the_user_opens_a_later_sequence(qtbot, analyzer):
    panel, later = shown(qtbot, TrellisPanel(inspection_of(analyzer, ""))), 0
    panel.tabs.setFocus()
    for text in (SENTENCE, "我问了米小圈。", "格蕾丝帮本杰明搬了家。", "老师表扬了高峰。"):
        panel.inspection.show(analyzer.analyze(text))
        assert panel.choice[1:] == (0, 0)
        for verdict in panel.inspection.analysis.verdicts:
            panel.inspection.select(Selection("entity", verdict.start, verdict.end, verdict.type))
            assert panel.choice[1:] == (0, 0)
            later += panel.note.text().startswith("It comes from sequence")
    assert later


def test_a_figure_says_which_sequence_and_rough_path_it_shows(panel):
    assert "bold: the best sequence · rough path 1" in "".join(written(panel.figure()))
    press(panel, "}", "]")
    assert "bold: sequence 2; dashed: the best · rough path 2" in "".join(written(panel.figure()))
