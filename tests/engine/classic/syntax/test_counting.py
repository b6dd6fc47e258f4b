from dataclasses import replace

import pytest

from lexgui.engine.algorithms.counts import Tally
from lexgui.engine.annotation import Dependency
from lexgui.engine.classic.syntax.counting import count_tree
from tests.engine.classic.syntax.treebank import SENTENCES, annotation_of, tables_of

WHOLE = annotation_of(SENTENCES[0])


def test_modifiers_are_counted_from_the_head_outward_and_end_in_a_stop():
    tags = tables_of([SENTENCES[1]])["syntax.tag.2"]
    assert [tags.row(f"left {sibling} VV") for sibling in ("<first>", "RB", "PRP")] == [
        {"RB": 1},
        {"PRP": 1},
        {"<stop>": 1},
    ]


def test_a_tree_with_crossing_arcs_is_counted():
    tables = tables_of(["甲/A/3/one 乙/B/4/two 丙/C/0/root 丁/D/3/three"])
    assert tables["syntax.tag.2"].row("left <first> D") == {"B": 1}
    assert tables["syntax.tag.0"].total("*") == 4 + 2 * 4


@pytest.mark.parametrize(
    "annotation",
    [
        pytest.param(replace(WHOLE, dependencies=()), id="no tree"),
        pytest.param(replace(WHOLE, dependencies=WHOLE.dependencies[1:]), id="a word left out"),
        pytest.param(
            replace(WHOLE, dependencies=(Dependency((0, 1), (2, 4), "dep"), *WHOLE.dependencies[1:])),
            id="a modifier that is no word",
        ),
        pytest.param(
            replace(WHOLE, dependencies=(Dependency((0, 2), (2, 3), "dep"), *WHOLE.dependencies[1:])),
            id="a head that is no word",
        ),
        pytest.param(annotation_of("甲/A/0/root 乙/B/0/root"), id="two roots"),
        pytest.param(annotation_of("甲/A/2/dep 乙/B/1/dep 丙/C/0/root"), id="a cycle"),
        pytest.param(annotation_of("甲//2/dep 乙/B/0/root"), id="a missing tag"),
    ],
)
def test_anything_but_a_whole_tagged_tree_counts_nothing(annotation):
    tally = Tally()
    count_tree(tally, annotation, [word.text for word in annotation.words])
    assert tally.tables() == {}
