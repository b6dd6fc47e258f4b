"""A stale reading is never taken for a fresh one, and no reading touches what a person has checked."""

from dataclasses import replace

from lexgui.corpus.project import Reading
from tests.corpus.project.samples import add, change, tagged

OLD, NEW = tagged("你/r 好/a"), tagged("你好/l")


def stale_ids(project):
    return [sentence.id for sentence in project.freshness.stale(9)]


def test_what_a_superseded_model_has_read_stays_stale_and_never_replaces_a_newer_reading(project):
    first, second = add(project, OLD, OLD, imported=False)
    earlier = project.freshness.generation
    project.freshness.expire()
    project.freshness.store([Reading(second, 0, NEW, 0.1)])
    assert project.freshness.store([Reading(number, 0, OLD, 0.1) for number in (first, second)], earlier) == [
        first
    ]
    assert (stale_ids(project), project.sentence(second).annotation) == ([first], NEW)


def test_an_edit_and_its_undoing_leave_a_sentence_to_be_read_again(project):
    [number] = add(project, OLD, imported=False)
    for work in (lambda: change(project, number, note="edited"), project.undo):
        project.freshness.store([Reading(number, project.sentence(number).revision, OLD, 0.1)])
        assert stale_ids(project) == []
        work()
        assert stale_ids(project) == [number]


def test_a_reading_gives_a_checked_sentence_its_doubt_and_nothing_else(project):
    [number] = add(project, replace(OLD, status="checked"), imported=False)
    project.freshness.store([Reading(number, 0, NEW, 0.4)])
    found = project.sentence(number)
    assert (found.annotation, found.doubt) == (replace(OLD, status="checked"), 0.4)
    project.freshness.expire()
    assert stale_ids(project) == []
