from dataclasses import replace

import pytest

from lexgui.corpus.project import Project, ProjectError, Reading, is_project
from lexgui.corpus.record import Record
from lexgui.engine.annotation import Annotation, Dependency
from lexgui.engine.options import Options, UserData, UserWord
from lexgui.engine.pins import Pin
from tests.corpus.project.samples import LABEL, add, change, contents, tagged


def test_every_field_of_an_annotation_is_there_after_reopening(project):
    annotation = tagged(
        "𠮷田/nr 说/v ');--/w",
        ("𠮷田", "PER"),
        pins=(Pin("tag", 2, 3, "v"), Pin("boundary", 2, 2)),
        status="flagged",
        note='<b>"why?"</b>\n\0',
        dependencies=(Dependency((0, 2), (2, 3), "nsubj"), Dependency((2, 3), None, "root")),
        extra={"conllu": {"comments": ["# a"]}},
    )
    [number] = project.add([Record(annotation, "a'b.txt", 3)])
    project.close()
    with Project.open(project.path) as again:
        assert again.sentence(number).record() == Record(annotation, "a'b.txt", 3)


def test_listings_filter_by_status_and_sort_by_doubt(project):
    first, second, third, unseen = add(project, *map(Annotation, "甲乙丙丁"), imported=False)
    doubts = {first: 0.2, second: 0.9, third: 0.5}
    project.freshness.store(
        Reading(number, 0, project.sentence(number).annotation, doubt, number == third)
        for number, doubt in doubts.items()
    )
    change(project, second, status="checked")

    assert list(project.listing()) == [first, second, third, unseen]
    assert list(project.listing(order="doubt")) == [second, third, first, unseen]
    assert list(project.listing(["machine"], "doubt")) == [third, first, unseen]
    assert list(project.listing(disagreeing=True)) == [third]
    assert list(project.listing(["flagged"])) == []
    assert project.listing(order="doubt").row_of(first) == 2
    assert project.counts() == {"machine": 3, "edited": 0, "checked": 1, "flagged": 0}


def test_a_summary_has_only_the_opening_of_a_long_sentence(project):
    long, short = add(project, Annotation("长" * 5000, status="flagged"), Annotation("短"), document="d")
    summaries = project.summaries([short, 999, long])
    assert [(found.id, len(found.text), found.status, found.document) for found in summaries] == [
        (short, 1, "machine", "d"),
        (long, 120, "flagged", "d"),
    ]


def test_the_pool_holds_the_organisations_of_the_same_paragraph(project):
    lines = [("甲厂", 0), ("乙厂", 1), ("丙厂", 1), ("丁厂", 1)]
    ids = project.add(Record(tagged(f"{name}/nt", (name, "ORG")), "d", place) for name, place in lines)
    assert project.earlier_organisations(project.sentence(ids[3])) == ("乙厂", "丙厂")
    project.remove([ids[1]], LABEL)
    assert project.earlier_organisations(project.sentence(ids[3])) == ("丙厂",)


def test_settings_are_there_after_reopening(project):
    user = UserData(
        words=(UserWord("云 计算", 5, "n"),), knowledge={"titles": ("博主",)}, names={"PER": ("张三",)}
    )
    values = {
        "position": 7,
        "learning": False,
        "options": Options(decoder="classic", pool=False),
        "user_data": user,
        "annotator": "甲",
    }
    for name, value in values.items():
        setattr(project.settings, name, value)
    project.close()
    with Project.read(project.path) as again:
        assert {name: getattr(again.settings, name) for name in values} == values


def test_a_model_beside_the_project_moves_with_its_folder(tmp_path):
    (tmp_path / "old").mkdir()
    with Project.open(tmp_path / "old/p.lexgui", create=True) as project:
        project.settings.model_path = tmp_path / "old/own.lexmodel"
    (tmp_path / "old").rename(tmp_path / "new #1?")
    with Project.open(tmp_path / "new #1?/p.lexgui") as project:
        assert project.settings.model_path == tmp_path.resolve() / "new #1?/own.lexmodel"


def test_a_copy_of_an_open_project_is_whole_and_is_known_under_any_name(project, tmp_path):
    [number] = add(project, tagged("你/r 好/a"))
    change(project, number, note="seen")
    project.save_copy(tmp_path / "copy.db")
    (tmp_path / "text.db").write_text("plain text")

    assert is_project(tmp_path / "copy.db")
    assert not is_project(tmp_path / "text.db")
    with Project.open(tmp_path / "copy.db") as copy:
        assert contents(copy) == contents(project)
        assert copy.undo_label() == LABEL


def test_a_copy_may_not_replace_an_open_project(project):
    add(project, tagged("你/r"))
    with pytest.raises(ProjectError, match="in use"):
        project.save_copy(project.path)


def test_half_a_character_is_refused_and_nothing_is_stored(project):
    with pytest.raises(ProjectError, match=r"U\+D842"):
        add(project, Annotation("好"), Annotation("\ud842"))
    assert project.count() == 0


def test_a_snapshot_does_not_see_later_edits(project):
    [number] = add(project, tagged("你/r"))
    before = project.sentence(number).annotation
    with Project.read(project.path) as reader:
        with reader.snapshot():
            assert reader.count() == 1
            change(project, number, note="new")
            assert reader.sentence(number).annotation == before
        assert reader.sentence(number).annotation == replace(before, note="new")
