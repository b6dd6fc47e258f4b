import math
from itertools import pairwise, product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexgui.engine import LexguiError
from lexgui.tutorials.narration import board, caption
from lexgui.tutorials.toy import EXAMPLE, Toy, run_toy

ROLES, WORDS = "PQR", "甲乙丙丁戊"
ROWS = st.lists(st.sampled_from([0, 0.1, 0.25, 0.5, 1]), min_size=3, max_size=3)


def table(names, rows):
    return "\n".join(
        [
            " ".join(ROLES),
            *(f"{name} {' '.join(map(str, row))}" for name, row in zip(names, rows, strict=True)),
        ]
    )


@given(st.text(WORDS, min_size=1, max_size=5), st.tuples(*[ROWS] * 4), st.tuples(*[ROWS] * 5))
def test_the_best_path_is_that_of_brute_force(sentence, moves, emissions):
    def probability(path):
        moved = math.prod(moves[before + 1][role] for before, role in pairwise([-1, *path]))
        return moved * math.prod(
            emissions[WORDS.index(word)][role] for word, role in zip(sentence, path, strict=True)
        )

    best = max(map(probability, product(range(3), repeat=len(sentence))))
    toy = Toy(sentence, "", table(["start", *ROLES], moves), table(WORDS, emissions))
    if not best:
        with pytest.raises(LexguiError, match="probability 0"):
            run_toy(toy)
        return
    replay, _ = run_toy(toy)
    assert probability(list(map(ROLES.index, replay.trellis.path))) == pytest.approx(best)
    assert math.exp(replay.trellis.score) == pytest.approx(best)
    for frame in replay.frames:
        assert "inf" not in f"{caption(replay, frame)} {board(replay, frame)}"


def test_a_lexicon_alone_gives_the_papers_graphs():
    replay, _ = run_toy(Toy("结合成分子时", "结合，合成、成分 分子 子时"))
    assert (replay.no_cover.full.path_count, replay.no_cover.path_count) == (13, 4)
    assert {frame.stage for frame in replay.frames} == {"graph", "drop"}


def test_the_example_is_a_proper_model_that_finds_its_name():
    replay, remarks = run_toy(EXAMPLE)
    assert (remarks, replay.matches) == ([], ((2, 4, "BE"),))
    assert math.exp(replay.trellis.score) == pytest.approx(
        0.7 * 0.3 * 0.3 * 0.9 * 0.9 * 0.7 * 0.9 * 0.2 * 0.7 * 0.3
    )


def test_tables_may_be_typed_on_a_chinese_keyboard_or_pasted():
    moves = "\ufeff角色\tＮ\tV\t结束\r\n开始\t1/2\t５０％\t0\r\n\r\nN\t0\t。5\t0,5\r\nV　1 0 0\r\n"
    replay, remarks = run_toy(Toy("我 爱你", "", moves, "N V\n我 .5 0\n爱 0 1\n你 .5 1"))
    assert replay.trellis.path == ("N", "V", "N")
    assert list(map(str, remarks)) == ["The emissions of V add up to 2, which is more than 1."]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"sentence": " "}, "Type a sentence"),
        ({"sentence": "记者高兴"}, "Emissions: no row has a word with which “兴” begins"),
        ({"transitions": ""}, "Transitions: write the roles"),
        (
            {"transitions": EXAMPLE.transitions.replace("0.9", "9", 1)},
            "Transitions, line 3: “9” is no probability",
        ),
        ({"transitions": EXAMPLE.transitions.replace("start", "go")}, "one row for each of start B E A"),
        ({"emissions": EXAMPLE.emissions + "\n高 0 0 0"}, "Emissions, line 7: 高 stands twice"),
        ({"emissions": EXAMPLE.emissions + "\n低 0 1/0 0"}, "line 7: “1/0” is no probability"),
        (
            {"emissions": EXAMPLE.emissions + "\n低 0"},
            "line 7: write a name, then a number for each of B E A",
        ),
    ],
)
def test_a_fault_is_named_with_its_place(change, message):
    with pytest.raises(LexguiError, match=message):
        run_toy(EXAMPLE._replace(**change))


@given(
    st.sampled_from(Toy._fields[:4]),
    st.integers(0, 90),
    st.integers(0, 9),
    st.text("BEA高明01./% \n\t<s>\x00", max_size=4),
)
def test_any_slip_of_the_hand_runs_or_is_explained(field, at, removed, typed):
    text = getattr(EXAMPLE, field)
    try:
        replay, _ = run_toy(EXAMPLE._replace(**{field: text[:at] + typed + text[at + removed :]}))
    except LexguiError as error:
        assert str(error)
    else:
        assert all(caption(replay, frame) for frame in replay.frames)
