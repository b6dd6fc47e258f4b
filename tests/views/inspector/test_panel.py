import pytest

from lexgui.engine import Pin
from lexgui.engine.algorithms.terms import Explanation, Section, Term
from lexgui.engine.support.phrases import Phrase
from lexgui.views.inspector.explanation_view import ExplanationView
from lexgui.views.inspector.panel import InspectorPanel
from lexgui.views.style.numbers import signed
from lexgui.workbench.analysing.inspection import Selection
from tests.views.panels import SENTENCE, ZHOU, inspection_of, shown


@pytest.fixture
def panel(qtbot, analyzer):
    return shown(qtbot, InspectorPanel(inspection_of(analyzer, SENTENCE, ZHOU)), 300, 500)


def test_terms_are_written_with_their_counts_and_origins(qtbot):
    terms = [
        Term(Phrase("{0}", "<b>甲</b> &amp;"), -1.5, Phrase("{0} of {1}", 3, 9), "synonym"),
        Term(Phrase("{0}", "乙"), 0.25, None, "back-off"),
    ]
    view = shown(qtbot, ExplanationView())
    view.show_explanation(Explanation(Phrase("{0}", "Title"), (Section.adding(Phrase("{0}", "Sum"), terms),)))
    assert view.toPlainText().replace("\u2011", "-").split() == [
        *("Title", "Sum", "−1.50", "<b>甲</b>", "&amp;", "synonym", "3", "of", "9"),
        *("+0.25", "乙", "back-off", "−1.25", "Total"),
    ]
    view.show_explanation(None)
    assert view.toPlainText() == ""


def test_a_long_explanation_is_finished_after_a_pause(qtbot):
    terms = [Term(Phrase("{0}", number), -1.0) for number in range(200)]
    view = shown(qtbot, ExplanationView())
    view.show_explanation(Explanation(Phrase("{0}", "Title"), (Section.adding(Phrase("{0}", "Sum"), terms),)))
    qtbot.waitUntil(lambda: view.toPlainText().endswith("−200.00\tTotal"))
    assert view.toPlainText().count("−1.00") == 200


def test_a_cell_adds_up_to_its_score(panel):
    trellis = panel.inspection.analysis.tagging("person").trellis
    column = [token.start for token in trellis.tokens].index(5)
    panel.inspection.select(Selection("cell", 5, 6, "C", "person"))
    assert f"{signed(trellis.best[column]['C'], 2)}\tTotal" in panel.view.toPlainText()


@pytest.mark.parametrize(
    ("selection", "subject"),
    [
        (Selection("entity", 4, 7, "PER"), "周恩来"),
        (Selection("word", 17, 18), "物"),
        (Selection("characters", 17, 18), "物品"),
        (Selection("cell", 17, 18, "B", "person", 7), "物品"),
    ],
)
def test_it_explains_what_is_selected(panel, analyzer, selection, subject):
    pins = (*ZHOU, Pin("word", 17, 19)) if subject == "物品" else ZHOU
    panel.inspection.show(analyzer.analyze(SENTENCE, pins))
    panel.inspection.select(selection)
    assert subject in panel.view.toPlainText().splitlines()[0].split()
