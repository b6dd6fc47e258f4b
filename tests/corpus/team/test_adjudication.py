from dataclasses import replace
from functools import reduce

import pytest
from hypothesis import given, strategies

from lexgui.corpus.editing.repinning import carry_out
from lexgui.corpus.team.adjudication import plan_merge
from lexgui.corpus.team.disagreements import find_disagreements
from lexgui.engine.pins import Pin
from tests.corpus.project.samples import LABEL, add, annotations_of, change, contents, spelt, tagged, texts
from tests.corpus.team.others import compared

MINE = tagged("中国/ns 人民/n 爱/v 长城/ns", ("长城", "LOC"))
THEIRS = tagged("中国人/n 民/n 爱/n 长城/ns", ("长城", "ORG"), status="checked")


@pytest.fixture
def merge(project, analyzer):
    def merged(comparison, *annotators):
        places = zip(comparison.disagreements, annotators, strict=False)
        plan = plan_merge(project, comparison, {found: found.reading(who) for found, who in places}, analyzer)
        return project.edit(plan.edits, LABEL, plan.settings).changes

    return merged


def test_each_disagreement_is_the_smallest_stretch_that_differs():
    found = find_disagreements(1, {0: MINE, 1: THEIRS})
    assert [place[2:5] for place in found] == [("cut", 0, 4), ("tag", 4, 5), ("entity", 5, 7)]
    assert found[0].readings == ((0, MINE.words[:2]), (1, THEIRS.words[:2]))


@given(texts.flatmap(lambda text: strategies.lists(annotations_of(text), min_size=2, max_size=4)))
def test_taking_one_annotator_throughout_gives_their_annotation(sides):
    places = find_disagreements(1, dict(enumerate(sides)))
    for number, wanted in enumerate(sides):
        merged = reduce(
            carry_out, [pin for found in places for pin in found.pins(found.reading(number))], sides[0]
        )
        assert (merged.words, merged.entities) == (wanted.words, wanted.entities)


def test_a_merge_checks_the_settled_sentences_and_is_one_undo_step(project, merge):
    settled, half = add(project, MINE, MINE)
    before = contents(project)
    merge(compared(project, [THEIRS, THEIRS]), 0, 1, 1, 1)
    after = contents(project)
    assert (spelt(after[settled]), after[settled].entities) == (
        "中国/ns 人民/n 爱/n 长城/ns",
        THEIRS.entities,
    )
    assert (spelt(after[half]), after[half].entities) == ("中国人/n 民/n 爱/v 长城/ns", MINE.entities)
    assert (after[settled].status, after[half].status) == ("checked", "edited")
    project.undo()
    assert contents(project) == before


@pytest.mark.parametrize("status", ["machine", "edited"])
@pytest.mark.parametrize("imported", [True, False])
def test_a_sentence_that_nobody_has_checked_is_not_checked_by_a_merge(project, merge, status, imported):
    [number] = add(project, MINE, imported=imported)
    merge(compared(project, [replace(THEIRS, status=status)]), 1, 1, 1)
    merged = project.sentence(number).annotation
    assert (merged.status, merged.words) == ("edited", THEIRS.words)


def test_flags_and_notes_come_along_once_even_where_the_readings_agree(project, merge):
    [number] = add(project, replace(MINE, status="checked", note="mine"))
    theirs = [replace(MINE, status="flagged", note="a wall?")], [replace(MINE, status="checked", note="sure")]
    merge(compared(project, *theirs))
    merged = project.sentence(number).annotation
    assert (merged.status, merged.note) == ("flagged", "mine | A: a wall? | B: sure")
    assert merged.pins == MINE.as_pins()
    change(project, number, status="checked", note="")
    assert not merge(compared(project, *theirs))


def test_a_sentence_retyped_since_the_comparison_is_passed_over(project, merge):
    [number] = add(project, MINE)
    comparison = compared(project, [THEIRS])
    change(project, number, text="美国人民爱长城")
    assert not merge(comparison, 1)


def test_a_third_reading_stands_and_merging_twice_changes_nothing(project, merge):
    [number] = add(project, MINE)
    comparison = compared(project, [THEIRS])
    change(project, number, words=tagged("中国人民/l 爱/v 长城/ns").words, pins=(Pin("word", 0, 4),))
    merge(comparison, 1, 1, 0)
    assert spelt(project.sentence(number).annotation) == "中国人民/l 爱/n 长城/ns"
    assert not merge(comparison, 1, 1, 0)


def test_where_both_annotators_are_wrong_the_adjudicators_own_correction_settles_it(project, merge):
    [number] = add(project, MINE, imported=False)
    comparison = compared(
        project, [replace(MINE, status="checked")], [replace(MINE, entities=(), status="checked")]
    )
    assert not merge(comparison)
    own = carry_out(MINE, Pin("entity", 5, 7, "SITE"))
    change(project, number, entities=own.entities, pins=own.pins, status="edited")
    merge(comparison)
    merged = project.sentence(number).annotation
    assert (merged.entities, merged.status) == (own.entities, "checked")
