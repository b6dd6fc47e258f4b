import pytest

from lexgui.engine import LexguiError, Options, Pin, UserData
from lexgui.engine.explain.cells import explain_cell
from lexgui.engine.explain.expected import expected_pins
from lexgui.engine.explain.layers import learned_layers
from lexgui.engine.explain.selection import explain_entity, explain_sentence, explain_word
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


def test_each_cell_of_the_names_layer_adds_up_to_a_plain_viterbis_score(analyzer):
    analysis = analyzer.analyze("孙家正 在北京")
    layer, best = learned_layers(analysis)["entities"], {-1: 0.0}
    for cell in range(len(analysis.text)):
        best = {
            label: layer.scores[cell, label]
            + max(score + layer.transitions[way, label] for way, score in best.items())
            for label in range(len(layer.labels))
            if not layer.barred[cell, label]
        }
        for label, state in enumerate(layer.labels):
            explanation = explain_cell(analysis, "names", 0, cell, state)
            if best.get(label, -1e9) > -5000:
                assert explanation.sections[0].total == pytest.approx(best[label], abs=1e-3)
            else:
                assert "No path" in str(explanation.notes[0])


def test_a_name_lists_bonus_is_not_called_a_pin(analyzer):
    analysis = analyzer.with_user(UserData(names={"ORG": ("青禾谷",)})).analyze("他在青禾谷上班")
    terms = explain_cell(analysis, "names", 0, 2, "B-ORG").sections[0].terms
    assert [term.origin for term in terms if "your lists" in str(term.label)] == ["bonus"]
    assert "pin" not in {term.origin for term in terms}


@pytest.mark.parametrize("tagger", CHOICES["tagger"])
def test_each_taggers_bars_add_up_to_its_margin(analyzer, tagger):
    analysis = analyzer.with_options(Options(decoder="classic", tagger=tagger)).analyze(TEXT)
    trellis = analysis.pos_trellis
    column = [token.text for token in trellis.tokens].index("工作")
    tag = next(tag for tag in trellis.emission[column] if tag != trellis.path[column])
    answer = why_not(analysis, [Pin("tag", *trellis.tokens[column][:2], tag)])
    best = max(score for score, path in trellis.n_best(2000) if path[column] == tag)
    assert sum(bar.value for bar in answer.bars) == pytest.approx(best - trellis.score, abs=1e-4)


def test_the_sentence_adds_up_to_each_decoders_score(analyzer):
    analysis = analyzer.analyze(TEXT)
    learned = [layer.score(0, layer.path) for layer in analysis.decoding.layers.values()]
    totals = [section.total for section in explain_sentence(analysis).sections]
    assert totals == pytest.approx([*learned, analysis.stages.lattice.score], abs=1e-2)


@pytest.mark.parametrize("text", [TEXT, "孙\u200b家正在北\xad京\ufeff 工作"])
def test_what_was_chosen_has_the_higher_total_and_what_was_not_the_lower(either, text):
    analysis = either.analyze(text)
    words = {word[:2] for word in analysis.words}
    visible = (span for span in analysis.graph.edges if text[slice(*span)].isprintable())
    accounts = [(span in words, explain_word(analysis, *span)) for span in {*visible, *words}]
    accounts += [
        (own.fate in ("accepted", "nested"), explain_entity(analysis, own.start, own.end, own.type))
        for own in analysis.verdicts
    ]
    contests = [(chosen, account.contest) for chosen, account in accounts if account.contest]
    assert {chosen for chosen, _ in contests} == {True, False}
    for chosen, contest in contests:
        assert (contest.asked.total >= contest.rival.total) == chosen
        assert sum(bar.value for bar in contest.bars) == pytest.approx(contest.margin, abs=1e-3)
    assert not any("pin" in str(account.explanation.notes[0]) for _, account in accounts)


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


def test_a_name_in_brackets_without_spaces_leaves_its_words_open():
    assert expected_pins("在中央电视台", "[中央电视台]ORG") == (Pin("entity", 1, 6, "ORG"),)
