"""Projects that earlier releases wrote must open whole. A fixture, once released, is never made again."""

import shutil
from dataclasses import replace
from pathlib import Path

import pytest

from lexgui.corpus.project import Edit, Project, ProjectError, Reading, schema
from lexgui.corpus.record import Record
from lexgui.corpus.search.search import Query
from lexgui.corpus.transfer.project_import import import_records
from lexgui.engine.annotation import Annotation, Dependency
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
    "tags": {"nw": "title of a work"},
    "entity_types": {"DRUG": "medicine"},
}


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


@pytest.mark.parametrize("version", range(1, schema.current_version() + 1))
def test_a_project_of_each_version_opens_whole(tmp_path, version):
    with Project.open(shutil.copy(FIXTURES / f"version-{version}.lexgui", tmp_path)) as project:
        typed, imported = project.scan()
        assert (typed.record(), typed.doubt, typed.imported) == (Record(CHECKED), 0.5, frozenset())
        assert imported.record() == Record(IMPORTED, "news.txt", 2)
        assert (imported.doubt, imported.disagrees, imported.imported) == (0.25, True, IMPORTED.layers)
        assert {name: getattr(project.settings, name) for name in SETTINGS} == SETTINGS
        assert project.lessons.all() == {typed.id: "a lesson"}
        assert [found.label for found in project.history(typed.id)] == [Phrase("Check {0}", CHECKED.text)]
        for query in (("text", '读"A'), ("word", "𠮷田"), ("tag", "v nw"), ("entity", "北京/LOC")):
            assert len(find_all(project, Query(*query))) == 1

        assert project.redo().changes[0].after.annotation == replace(IMPORTED, status="flagged")
        while project.undo():
            pass
        assert [found.annotation for found in project.scan()] == [
            Annotation(CHECKED.text),
            Annotation("删"),
            IMPORTED,
        ]


def test_an_older_project_is_copied_and_then_migrated_whole_or_not_at_all(tmp_path, monkeypatch):
    path, version = make_project(tmp_path / "p.lexgui", IMPORTED), schema.current_version()

    def add_table(database):
        database.run("CREATE TABLE added (id)")

    def fail(_database):
        raise ProjectError(LABEL)

    with monkeypatch.context() as patch:
        earlier = schema.MIGRATIONS
        patch.setattr(schema, "MIGRATIONS", [*earlier, add_table, fail])
        with pytest.raises(ProjectError):
            Project.open(path)
        with pytest.raises(ProjectError, match="older lexgui"):
            Project.read(path)

        patch.setattr(schema, "MIGRATIONS", [*earlier, add_table])
        with Project.open(path) as project:
            assert schema.version_of(project.database) == version + 1
            assert project.database.run("SELECT * FROM added") == []
    with Project.open(tmp_path / f"p.v{version}.lexgui") as copy:
        assert copy.sentence(1).annotation == IMPORTED
