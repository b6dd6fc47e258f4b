import re

import pytest

from lexgui.engine.classic.roles.role_sets import TAGGERS
from lexgui.tutorials.narration import board, caption
from lexgui.tutorials.prediction import Question, read_score
from lexgui.tutorials.replay import STAGES, Replay
from lexgui.tutorials.trellises import POS

SENTENCE = "部长孙家正在北京大学会见了克林顿"


@pytest.mark.parametrize("tagger", [*TAGGERS, POS])
def test_every_dropped_word_and_cell_has_one_frame_and_the_trace_is_the_best_path(analyzer, tagger):
    analysis = analyzer.analyze(SENTENCE)
    replay = Replay.of(analysis, tagger)
    of = {stage: [frame for frame in replay.frames if frame.stage == stage] for stage in STAGES}
    assert replay.frames == [frame for frames in of.values() for frame in frames]
    assert {replay.span(frame) for frame in of["drop"][:-1]} == set(analysis.no_cover.dropped)
    cells = [(column, state) for column, scores in enumerate(replay.trellis.best) for state in scores]
    assert sorted(frame[1:] for frame in of["fill"]) == sorted(cells)
    assert tuple(frame.state for frame in reversed(of["trace"])) == replay.trellis.path


@pytest.mark.parametrize("tagger", ["person", POS])
def test_the_formula_adds_up_to_the_engines_cell(analyzer, tagger):
    replay = Replay.of(analyzer.analyze(SENTENCE), tagger)
    for frame in (frame for frame in replay.frames if frame.stage == "fill"):
        *terms, total = map(read_score, re.findall(r"−?\d+\.\d\d", str(caption(replay, frame))))
        best = replay.trellis.best[frame.item][frame.state]
        assert sum(terms) == pytest.approx(total, abs=0.021)
        assert total == pytest.approx(best, abs=0.006)
        assert board(replay, frame).sections[-1].total == pytest.approx(best, abs=0.01)


@pytest.mark.parametrize("text", ["", " ", "好", "a {0} <b>😀", "𠮷田在2024年"])
@pytest.mark.parametrize("tagger", [*TAGGERS, POS])
def test_any_text_can_be_narrated(analyzer, text, tagger):
    replay = Replay.of(analyzer.analyze(text), tagger)
    for frame in replay.frames:
        assert str(caption(replay, frame))
        assert (explanation := board(replay, frame)) is None or str(explanation.title)


def test_leaping_visits_each_column_once(analyzer):
    replay = Replay.of(analyzer.analyze(SENTENCE), "person")
    index, columns = replay.first_of("fill"), []
    while replay.frames[index].stage == "fill":
        columns.append(replay.frames[index].item)
        assert replay.leap(replay.leap(index, 1), -1) == index
        index = replay.leap(index, 1)
    assert columns == list(range(len(replay.trellis.tokens)))


def test_a_prediction_is_marked_by_its_way_in_and_its_sum(analyzer):
    trellis = analyzer.analyze(SENTENCE).tagging("person").trellis
    question, winner, total = Question(trellis, 2, "A"), trellis.back[2]["A"], trellis.best[2]["A"]
    worst = min(trellis.best[1], key=lambda one: trellis.best[1][one] + trellis.transition(2, one, "A"))
    assert question.mark(winner, round(total, 1)).right
    assert question.mark(winner, None).right
    assert not question.mark(worst, total).right
    assert not question.mark(winner, total + 1).right
    assert "emission" in str(question.mark(winner, total - trellis.emission[2]["A"]).remark)


def test_scores_are_read_as_students_type_them():
    assert {read_score(text) for text in ("-12.5", "−12,5", "－１２。５", " - 12.5 ")} == {-12.5}
    assert {read_score(text) for text in ("", "nan", "twelve")} == {None}
