"""Projects that earlier releases wrote must open whole. A fixture, once released, is never made again."""

import shutil
from dataclasses import replace
from pathlib import Path

import pytest

from lexgui.corpus.project import Edit, Project, ProjectError, Reading, schema
from lexgui.corpus.project.settings import stored_user_data
from lexgui.corpus.record import Record
from lexgui.corpus.search.search import Query
from lexgui.corpus.transfer.project_import import import_records
from lexgui.engine.annotation import Annotation, Dependency, Entity
from lexgui.engine.options import Options, UserData, UserWord
from lexgui.engine.pins import Pin
from lexgui.engine.support.phrases import Phrase
from tests.corpus.project.samples import LABEL, change, find_all, make_project, tagged

FIXTURES = Path(__file__).parents[2] / "fixtures"
IMPORTED = tagged(
    "𠮷田/nr 在/p 北京/ns 大学/n",
    ("北京大学", "ORG"),
    ("北京", "LOC"),
    dependencies=(Dependency((0, 2), (2, 3), "nsubj"), Dependency((2, 3), None, "root")),
    extra={"pku": {"id": "19980101-01-001-001"}},
)
CHECKED = tagged('读/v "A"/nw', pins=(Pin("tag", 1, 4, "nw"),), status="checked", note="a title")
SETTINGS = {
    "position": 1,
    "learning": False,
    "options": Options(decoder="classic"),
    "user_data": UserData(words=(UserWord("区块链", 5, "n"),), names={"PER": ("𠮷田",)}),
}
OWN_LABELS = {"tags": {"nw": "title of a work"}, "entity_types": {"DRUG": "medicine"}}
SOURCE = "\u3000下雨了， 风大。\r\n\r\n北京晴。\n"
DOCUMENT = [
    Record(Annotation("下雨了， 风大。"), "a.txt", 0, "\u3000", fields={"id": 7}),
    Record(Annotation("北京晴。"), "a.txt", 1, "\r\n\r\n", "\n"),
]


def fill_documents(project):
    """What the fixture of documents was made by."""
    project.settings.annotator = "甲"
    first, _ = import_records(project, DOCUMENT).ids
    project.split(first, Annotation("下雨了，"), Annotation("风大。"), LABEL)
    project.opinions.replace_source("other", ["LOC"])
    project.opinions.put("other", {"北京晴。": [Entity(0, 2, "北京", "LOC")]})
    project.edit([], LABEL, stored_user_data(SETTINGS["user_data"]))


def fill(project):
    """What each fixture was made by."""
    typed, removed = project.add([Record(Annotation(CHECKED.text)), Record(Annotation("删"))])
    [imported] = import_records(project, [Record(IMPORTED, "news.txt", 2)]).ids
    project.freshness.store([Reading(imported, 0, IMPORTED, 0.25, True)])
    project.edit([Edit(typed, CHECKED, 0.5, "a lesson")], Phrase("Check {0}", CHECKED.text))
    project.remove([removed], LABEL)
    change(project, imported, status="flagged")
    project.undo()
    for name, value in SETTINGS.items():
        setattr(project.settings, name, value)
    for name, value in OWN_LABELS.items():
        project.settings.set(name, value)


@pytest.mark.parametrize("version", range(1, schema.current_version() + 1))
def test_a_project_of_each_version_opens_whole(tmp_path, version):
    with Project.open(shutil.copy(FIXTURES / f"version-{version}.lexgui", tmp_path)) as project:
        typed, imported = project.scan()
        assert (typed.record(), typed.doubt, typed.imported) == (Record(CHECKED), 0.5, frozenset())
        assert imported.record() == Record(IMPORTED, "news.txt", 2)
        assert (imported.doubt, imported.disagrees, imported.imported) == (0.25, True, IMPORTED.layers)
        assert {name: getattr(project.settings, name) for name in SETTINGS} == SETTINGS
        scheme = project.settings.scheme
        assert (scheme.type("DRUG").description, scheme.tags[0][:2]) == (
            "medicine",
            ("nw", "title of a work"),
        )
        assert project.updates.all() == {typed.id: "a lesson"}
        assert [found.label for found in project.history(typed.id)] == [Phrase("Check {0}", CHECKED.text)]
        for query in (("text", '读"A'), ("word", "𠮷田"), ("tag", "v nw"), ("entity", "北京/LOC")):
            assert len(find_all(project, Query(*query))) == 1

        assert project.redo().changes[0].after.annotation == replace(IMPORTED, status="flagged")
        while project.undo():
            pass
        left = [found.annotation for found in project.scan()]
        # In version 1 an import was no step.
        assert left == [Annotation(CHECKED.text), Annotation("删"), *[IMPORTED] * (version == 1)]


def test_version_2_keeps_documents_cuts_annotators_opinions_and_settings_in_steps(tmp_path):
    with Project.open(shutil.copy(FIXTURES / "version-2-documents.lexgui", tmp_path)) as project:
        records = list(project.records())
        assert "".join(record.lead + record.annotation.text + record.trail for record in records) == SOURCE
        assert [record.annotation.text for record in records] == ["下雨了，", "风大。", "北京晴。"]
        assert records[0].fields == {"id": 7}
        assert [found.annotator for found in project.history(project.listing()[0])] == ["甲"]
        assert project.opinions.on(["北京晴。"]) == {"北京晴。": {"other": (Entity(0, 2, "北京", "LOC"),)}}
        assert import_records(project, DOCUMENT).documents == ()
        assert project.undo().settings == ("user",)
        assert project.settings.user_data == UserData()


def test_an_old_project_is_read_as_it_is_and_left_alone(tmp_path):
    path = Path(shutil.copy(FIXTURES / "version-1.lexgui", tmp_path))
    with Project.read(path) as project, project.snapshot():
        assert [record.annotation for record in project.records()] == [CHECKED, IMPORTED]
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [
        (FIXTURES / "version-1.lexgui").read_bytes()
    ]


def test_a_document_of_version_1_is_known_when_it_is_imported_again(tmp_path):
    with Project.open(shutil.copy(FIXTURES / "version-1.lexgui", tmp_path)) as project:
        change(project, project.listing()[1], entities=())
        assert import_records(project, [Record(IMPORTED, "news.txt")]).documents == ()
        assert import_records(project, [Record(replace(IMPORTED, entities=()), "news.txt")]).documents


def test_an_older_project_is_copied_and_then_migrated_whole_or_not_at_all(tmp_path, monkeypatch):
    path, version = make_project(tmp_path / "p.lexgui", IMPORTED), schema.current_version()
    with monkeypatch.context() as patch:
        earlier = schema.VERSIONS
        patch.setattr(schema, "VERSIONS", [*earlier, ("CREATE TABLE added (id)", "DELETE FROM absent")])
        with pytest.raises(ProjectError):
            Project.open(path)
        patch.setattr(schema, "VERSIONS", [*earlier, ("CREATE TABLE added (id)",)])
        with Project.open(path) as project:
            assert schema.version_of(project.database) == version + 1
            assert project.database.run("SELECT * FROM added") == []
    with Project.open(tmp_path / f"p.v{version}.lexgui") as copy:
        assert copy.sentence(1).annotation == IMPORTED
