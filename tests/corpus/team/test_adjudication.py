from functools import reduce

from hypothesis import given

from lexgui.corpus.editing.repinning import carry_out
from lexgui.corpus.team.adjudication import find_disagreements, plan_merge
from lexgui.corpus.team.comparison import compare
from lexgui.engine.pins import Pin
from tests.corpus.project.samples import LABEL, add, change, contents, rival_annotations, spelt, tagged

MINE = tagged("中国/ns 人民/n 爱/v 长城/ns", ("长城", "LOC"))
THEIRS = tagged("中国人/n 民/n 爱/n 长城/ns", ("长城", "ORG"))


def test_each_disagreement_is_the_smallest_stretch_that_differs():
    found = find_disagreements(1, MINE, THEIRS)
    assert [(one.aspect, one.start, one.end) for one in found] == [
        ("cut", 0, 4),
        ("tag", 4, 5),
        ("entity", 5, 7),
    ]
    assert (found[0].mine, found[0].theirs) == (MINE.words[:2], THEIRS.words[:2])


@given(rival_annotations)
def test_taking_one_side_throughout_gives_that_sides_annotation(pair):
    for side, wanted in zip(("mine", "theirs"), pair, strict=True):
        pins = [pin for found in find_disagreements(1, *pair) for pin in found.pins(side)]
        merged = reduce(carry_out, pins, pair[0])
        assert (merged.words, merged.entities) == (wanted.words, wanted.entities)


def test_a_merge_checks_the_settled_sentences_and_is_one_undo_step(project, analyzer):
    settled, half = add(project, MINE, MINE)
    before = contents(project)
    disagreements = compare(project, [THEIRS, THEIRS]).disagreements
    choices = {0: "mine", 1: "theirs", 2: "theirs", 3: "theirs"}
    project.edit(plan_merge(project, disagreements, choices, analyzer), LABEL)

    after = contents(project)
    assert (spelt(after[settled]), after[settled].entities) == (
        "中国/ns 人民/n 爱/n 长城/ns",
        THEIRS.entities,
    )
    assert (spelt(after[half]), after[half].entities) == ("中国人/n 民/n 爱/v 长城/ns", MINE.entities)
    assert (after[settled].status, after[half].status) == ("checked", "edited")
    project.undo()
    assert contents(project) == before


def test_a_sentence_mended_since_the_comparison_is_passed_over(project, analyzer):
    [number] = add(project, MINE)
    disagreements = compare(project, [THEIRS]).disagreements
    change(project, number, text="美国人民爱长城")
    assert plan_merge(project, disagreements, {0: "theirs"}, analyzer) == []


def test_a_third_reading_stands_and_merging_twice_changes_nothing(project, analyzer):
    [number] = add(project, MINE)
    disagreements = compare(project, [THEIRS]).disagreements
    change(project, number, words=tagged("中国人民/l 爱/v 长城/ns").words, pins=(Pin("word", 0, 4),))
    choices = {0: "theirs", 1: "theirs", 2: "mine"}
    project.edit(plan_merge(project, disagreements, choices, analyzer), LABEL)
    assert spelt(project.sentence(number).annotation) == "中国人民/l 爱/n 长城/ns"
    assert plan_merge(project, disagreements, choices, analyzer) == []
