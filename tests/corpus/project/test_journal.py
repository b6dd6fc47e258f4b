from collections import Counter
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lexgui.corpus.project import Edit, Project, ProjectError
from lexgui.corpus.search.search import Query
from lexgui.engine.annotation import STATUSES
from lexgui.engine.support.phrases import Phrase
from tests.corpus.project.samples import LABEL, add, annotations, change, contents, find_all, tagged

versions = st.builds(replace, annotations, status=st.sampled_from(STATUSES))
places = st.integers(1, 3)
moves = st.one_of(st.sampled_from(["undo", "redo"]), st.dictionaries(places, versions, max_size=3), places)


@settings(max_examples=30)
@given(st.lists(moves, max_size=12))
def test_edits_removals_undo_and_redo_behave_like_a_stack_of_states(tmp_path_factory, moves):
    with Project.open(tmp_path_factory.mktemp("journal") / "p.lexgui", create=True) as project:
        add(project, tagged("中/n"), tagged("国/n"), tagged("人/n"))
        states, now = [contents(project)], 0
        for move in moves:
            state = states[now]
            if move == "undo":
                assert (project.undo() is None) == (now == 0)
                now = max(now - 1, 0)
            elif move == "redo":
                assert (project.redo() is None) == (now == len(states) - 1)
                now = min(now + 1, len(states) - 1)
            else:
                if isinstance(move, int):
                    project.remove({move} & state.keys(), LABEL)
                    new = {number: state[number] for number in state.keys() - {move}}
                else:
                    new = {number: move.get(number, old) for number, old in state.items()}
                    project.edit([Edit(*item) for item in new.items()], LABEL)
                if new != state:
                    states, now = [*states[: now + 1], new], now + 1
            assert_holds(project, states[now])


def assert_holds(project, state):
    assert contents(project) == state
    assert list(project.listing()) == sorted(state)
    assert Counter(project.counts()) == Counter(annotation.status for annotation in state.values())
    with_text = {number for number, found in state.items() if "中" in found.text}
    with_tag = {number for number, found in state.items() if any(word.pos == "v" for word in found.words)}
    assert {hit.sentence_id for hit in find_all(project, Query("text", "中"))} == with_text
    assert {hit.sentence_id for hit in find_all(project, Query("tag", "v"))} == with_tag


def test_undo_and_its_label_survive_reopening(project):
    [number] = add(project, tagged("你/r"))
    label = Phrase("Tag {0} as {1}", "{你}", Phrase("noun"))
    project.edit([Edit(number, tagged("你/n"))], label)
    project.close()
    with Project.open(project.path) as again:
        assert again.undo_label() == label
        [undone] = again.undo().changes
        assert (undone.before.annotation, undone.after.annotation) == (tagged("你/n"), tagged("你/r"))
        assert (again.undo_label(), again.redo_label()) == (None, label)


def test_history_keeps_what_was_undone_and_then_abandoned(project):
    number, other = add(project, tagged("你/r"), tagged("好/a"))
    change(project, number, note="first")
    project.undo()
    change(project, other, note="elsewhere")
    change(project, number, note="second")
    history = project.history(number)
    assert [(found.before.note, found.after.note, found.undone) for found in history] == [
        ("", "first", True),
        ("", "second", False),
    ]


def test_a_bulk_edit_from_an_old_revision_changes_nothing(project):
    first, second = add(project, tagged("你/r"), tagged("好/a"))
    edits = [Edit(first, tagged("你/n"), revision=0), Edit(second, tagged("好/n"), revision=0)]
    change(project, second, note="meanwhile")
    before = contents(project)
    with pytest.raises(ProjectError, match="Nothing was changed"):
        project.edit(edits, LABEL)
    assert contents(project) == before


def test_an_edit_that_fails_half_way_is_rolled_back(project):
    first, second = add(project, tagged("你/r"), tagged("好/a"))
    before = contents(project)
    with pytest.raises(ProjectError):
        project.edit([Edit(first, tagged("你/n", status="checked")), Edit(second, tagged("\ud800/n"))], LABEL)
    assert (contents(project), project.count(["checked"]), project.undo_label()) == (before, 0, None)


def test_a_removed_document_is_gone_until_undone(project):
    kept = add(project, tagged("你/r"), tagged("好/a"), document="kept")
    wrong = add(project, tagged("错/a"), tagged("了/y"), document="wrong")
    project.remove([kept[0], *project.document_ids(wrong[0])], LABEL)
    assert project.documents() == [(kept[0], "kept", 1, 0)]
    with pytest.raises(ProjectError, match="does not hold"):
        project.edit([Edit(wrong[0], tagged("错/v"))], LABEL)
    project.undo()
    assert [document.name for document in project.documents()] == ["kept", "wrong"]


def test_a_lesson_lasts_as_long_as_its_sentence_is_checked_and_unchanged(project):
    [number] = add(project, tagged("你/r"))
    project.edit([Edit(number, tagged("你/r", status="checked"), update="learnt")], LABEL)
    change(project, number, note="a note teaches nothing")
    assert project.updates.all() == {number: "learnt"}

    for take_back in (
        lambda: change(project, number, status="edited"),
        lambda: change(project, number, words=tagged("你/n").words),
        lambda: project.remove([number], LABEL),
    ):
        assert take_back().changes[0][2:] == ("learnt", None)
        assert project.updates.all() == {}
        assert project.undo().changes[0][2:] == (None, "learnt")
        assert project.updates.all() == {number: "learnt"}


def test_a_late_lesson_is_kept_only_if_its_sentence_is_as_it_was(project):
    add(project, tagged("你/r", status="checked"), tagged("好/a", status="checked"), tagged("吗/y"))
    first, second = project.updates.missing(10)
    change(project, second.id, note="meanwhile")
    assert (project.updates.put(first, "one"), project.updates.put(second, "two")) == (True, False)
    assert project.updates.all() == {first.id: "one"}


def test_undo_brings_back_no_lesson_of_an_earlier_model(project):
    [number] = add(project, tagged("你/r"))
    project.edit([Edit(number, tagged("你/r", status="checked"), update="old")], LABEL)
    change(project, number, status="edited")
    project.updates.clear()
    project.undo()
    assert project.updates.all() == {}
