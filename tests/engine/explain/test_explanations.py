import pytest

from lexgui.engine import LexguiError, Options, Pin
from lexgui.engine.explain.classic_terms import tag_path_terms
from lexgui.engine.explain.expected import expected_pins
from lexgui.engine.explain.selection import (
    explain_cell,
    explain_entity,
    explain_sentence,
    explain_word,
    learned_layers,
)
from lexgui.engine.explain.why_not import why_not
from lexgui.engine.options import CHOICES

TEXT = "部长孙家正在苏州瑞禾公司 工作了20年。"


def test_each_cell_adds_up_to_its_best_score(either):
    analysis = either.analyze(TEXT)
    trellises = [(one.tagger, one.rough, one.trellis) for one in analysis.taggings]
    for tagger, rough, trellis in [*trellises, ("pos", 0, analysis.pos_trellis)]:
        for column, scores in enumerate(trellis.best):
            for state, score in scores.items():
                assert explain_cell(analysis, tagger, rough, column, state).sections[
                    0
                ].total == pytest.approx(score, abs=1e-3)


@pytest.mark.parametrize("tagger", CHOICES["tagger"])
def test_each_taggers_terms_add_up(analyzer, tagger):
    analysis = analyzer.with_options(Options(decoder="classic", tagger=tagger)).analyze(TEXT)
    terms = tag_path_terms(analysis.stages, analysis.pos_trellis)
    assert sum(term.value for term in terms) == pytest.approx(analysis.pos_trellis.score)


def test_the_sentence_adds_up_to_each_decoders_score(analyzer):
    analysis = analyzer.analyze(TEXT)
    learned = [layer.score(first, layer.path) for layer, first in learned_layers(analysis).values()]
    totals = [section.total for section in explain_sentence(analysis).sections]
    assert totals == pytest.approx([*learned, analysis.stages.lattice.score], abs=1e-2)
    assert len(learned) == 3


def test_every_word_and_candidate_is_explained(either):
    analysis = either.analyze(TEXT)
    explanations = [
        explain_word(analysis, *span)
        for span in {*analysis.graph.edges, *(word[:2] for word in analysis.words)}
    ]
    explanations += [explain_entity(analysis, one.start, one.end, one.type) for one in analysis.verdicts]
    for explanation in explanations:
        assert all(
            str(term.label) and str(term.working)
            for section in explanation.sections
            for term in section.terms
        )
        assert explanation.sections and explanation.notes


@pytest.mark.parametrize(
    ("pin", "stage"),
    [
        (Pin("word", 12 + 1, 16), "lexicon"),
        (Pin("entity", 7, 9, "ORG"), "rough"),
        (Pin("entity", 13, 16, "PER"), "pattern"),
        (Pin("word", 17, 18), "excluded"),
        (Pin("word", 4, 6), "outscored"),
        (Pin("tag", 0, 2, "v"), "outscored"),
        (Pin("not_entity", 2, 5), "outscored"),
    ],
)
def test_why_not_names_the_stage_and_its_terms_add_up(either, pin, stage):
    answer = why_not(either.analyze(TEXT), [pin])
    assert answer.stage == stage
    assert sum(term.value for term in answer.terms) == pytest.approx(answer.difference, abs=1e-3)
    sizes = [abs(term.value) for term in answer.terms]
    assert sizes == sorted(sizes, reverse=True) != []
    assert stage != "outscored" or answer.difference < 0


def test_why_not_says_when_the_model_agrees(either):
    assert why_not(either.analyze(TEXT), [Pin("word", 0, 2)]).stage == "none"


def test_each_remedy_gives_the_preferred_name(either):
    text = "我们明天去看看风景区吧。"
    remedies = why_not(either.analyze(text), expected_pins(text, "看风景区/ns")).remedies
    assert [remedy.kind for remedy in remedies] == ["add_word", "extend_list", "learn"]
    for remedy in remedies:
        assert ("看风景区", "LOC") in [entity[2:] for entity in remedy.apply(either).analyze(text).entities]


def test_an_expected_reading_becomes_pins():
    assert expected_pins("在中央电视台见王蒙/", "[中央/n 电视台]nt 王/nr 蒙/nr /") == (
        Pin("tag", 1, 3, "n"),
        Pin("word", 3, 6),
        Pin("entity", 1, 6, "ORG"),
        Pin("tag", 7, 8, "nr"),
        Pin("tag", 8, 9, "nr"),
        Pin("word", 9, 10),
        Pin("entity", 7, 9, "PER"),
    )
    with pytest.raises(LexguiError, match="再见 is not in the text"):
        expected_pins("你好", "再见/v")
