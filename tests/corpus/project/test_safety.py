import os
import sqlite3
import subprocess
import sys
import time
from contextlib import closing, contextmanager

import pytest

from lexgui.corpus.io.file_errors import FileError
from lexgui.corpus.project import Project, ProjectError
from lexgui.corpus.search.search import Query
from lexgui.corpus.transfer.project_export import export_project
from lexgui.corpus.transfer.project_import import import_files
from tests.corpus.project.samples import add, change, contents, find_all, make_project, tagged


@pytest.fixture
def path(tmp_path):
    return make_project(tmp_path / "p.lexgui", *[tagged("你/r 好/a")] * 20)


@pytest.fixture
def victim(pytestconfig):
    @contextmanager
    def killed_afterwards(*arguments):
        command = [sys.executable, "-m", "tests.corpus.project.victim", *map(str, arguments)]
        with subprocess.Popen(command, cwd=pytestconfig.rootpath, stdout=subprocess.PIPE) as process:
            try:
                yield process
            finally:
                process.kill()

    return killed_afterwards


@contextmanager
def files_limited_to(size, process=0):
    """The system then refuses writes as it does on a full disk."""
    resource = pytest.importorskip("resource")
    if not hasattr(resource, "prlimit"):
        pytest.skip("needs Linux")
    usual = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.prlimit(process, resource.RLIMIT_FSIZE, (size, usual[1]))
    try:
        yield
    finally:
        resource.prlimit(process, resource.RLIMIT_FSIZE, usual)


def assert_sound(project):
    assert project.database.value("PRAGMA integrity_check") == "ok"
    assert project.count() == len(project.listing())


@pytest.mark.parametrize("delay", [0, 0.003, 0.02])
def test_every_acknowledged_edit_survives_a_kill(path, victim, delay):
    with victim("edit", path) as process:
        steps = [process.stdout.readline() for _ in range(3)]
        time.sleep(delay)
        process.kill()
        acknowledged = int([*steps, *process.stdout][-1])
    with Project.open(path) as project:
        assert_sound(project)
        [note] = {annotation.note for annotation in contents(project).values()}
        assert int(note) in (acknowledged, acknowledged + 1)
        project.undo()
        assert {annotation.note for annotation in contents(project).values()} == {str(int(note) - 1)}


def test_a_killed_import_changes_nothing_and_can_be_run_again(path, victim, tmp_path):
    source = tmp_path / "large.txt"
    source.write_text(("大河向东流" * 10 + "。\n") * 3000, encoding="utf-8")
    with victim("import", path, source) as process:
        assert process.stdout.readline().strip() == b"half"
    with Project.open(path) as project:
        assert project.database.value("SELECT count(*) FROM sentences") > 20
        assert_sound(project)
        assert (project.count(), project.documents()) == (20, [(1, "", 20, 0)])
        assert find_all(project, Query("text", "大河")) == []

        assert import_files(project, [source]).documents == ("large.txt",)
        assert_sound(project)
        assert len(find_all(project, Query("text", "流。"))) == 3000


def test_a_killed_export_leaves_the_old_file(tmp_path, victim):
    path = make_project(tmp_path / "p.lexgui", *[tagged("你/r 好/a")] * 1000)
    target = tmp_path / "out.jsonl"
    target.write_text("the last good export")
    with victim("export", path, target) as process:
        assert process.stdout.readline().strip() == b"half"
    assert target.read_text() == "the last good export"
    with Project.open(path) as project:
        assert export_project(project, "jsonl", target, everything=True).sentences == 1000


def test_a_project_cannot_be_opened_twice_but_can_be_read(path, victim):
    with victim("edit", path) as process:
        process.stdout.readline()
        with pytest.raises(ProjectError, match="open in another lexgui"):
            Project.open(path)
        with Project.read(path) as reader:
            assert reader.count() == 20
    with Project.open(path), pytest.raises(ProjectError, match="open in another lexgui"):
        Project.open(path)


def test_on_a_full_disk_an_edit_is_refused_and_work_goes_on_once_there_is_room(path):
    with Project.open(path) as project:
        change(project, 1, note="kept")
        before = contents(project)
        writer = project.database.connection.process_id
        with pytest.raises(ProjectError, match="the disk is full"), files_limited_to(200_000, writer):
            change(project, 2, note="long " * 100_000)
        assert contents(project) == before
        change(project, 2, note="fits")
        assert_sound(project)


def test_an_import_that_fills_the_disk_changes_nothing(path, tmp_path):
    source = tmp_path / "large.txt"
    source.write_text(("大河向东流" * 10 + "。\n") * 3000, encoding="utf-8")
    with Project.open(path) as project:
        before = contents(project)
        project.database.run("PRAGMA max_page_count = 150")
        with pytest.raises(ProjectError, match="the disk is full"):
            import_files(project, [source])
        assert contents(project) == before
        assert_sound(project)


def test_an_export_that_fills_the_disk_leaves_the_old_file(project, tmp_path):
    add(project, *[tagged("你/r 好/a", status="checked")] * 2000)
    folder = tmp_path / "exports"
    folder.mkdir()
    (folder / "out.jsonl").write_text("good")
    with pytest.raises(FileError, match="the disk is full"), files_limited_to(200_000):
        export_project(project, "jsonl", folder / "out.jsonl")
    assert [file.read_text() for file in folder.iterdir()] == ["good"]


def test_in_a_read_only_folder_a_project_can_be_read_but_not_edited_or_made(path, monkeypatch):
    # Permissions do not bind root, whom CI may run as.
    monkeypatch.setattr(os, "access", lambda _path, mode: mode != os.W_OK)
    for attempt in (path, path.with_name("new.lexgui")):
        with pytest.raises(ProjectError, match="read-only"):
            Project.open(attempt, create=True)
    with Project.read(path) as project:
        assert len(contents(project)) == 20
        assert list(path.parent.iterdir()) == [path]


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"",
        lambda data: "不是项目\n".encode() * 500,
        lambda data: data[: len(data) // 2],
        lambda data: data[:4096] + b"\xff" * (len(data) - 4096),
    ],
    ids=["empty", "text", "cut short", "overwritten"],
)
def test_a_damaged_project_is_named_as_such_and_left_alone(path, damage):
    data = damage(path.read_bytes())
    path.write_bytes(data)
    with pytest.raises(ProjectError, match=r"p\.lexgui is damaged"):
        Project.open(path, create=True)
    assert path.read_bytes() == data


def test_damage_within_a_sentence_or_its_history_is_named_when_it_is_met(path):
    with Project.open(path) as project:
        change(project, 1, note="edited")
        project.database.run("UPDATE annotations SET body = '{\"starts\": 3' WHERE id = 2")
        project.database.run("UPDATE changes SET before = '[1'")
        for meet in (lambda: project.sentence(2), lambda: project.history(1), project.undo):
            with pytest.raises(ProjectError, match="damaged"):
                meet()
        assert project.sentence(1).annotation.note == "edited"


def test_a_newer_project_asks_for_an_upgrade(path):
    with closing(sqlite3.connect(path)) as connection:
        connection.execute("PRAGMA user_version = 99")
    for opening in (Project.open, Project.read):
        with pytest.raises(ProjectError, match=r"newer lexgui \(project version 99"):
            opening(path)


def test_a_missing_project_or_folder_is_named(tmp_path):
    with pytest.raises(ProjectError, match="no such project"):
        Project.open(tmp_path / "absent.lexgui")
    with pytest.raises(FileError, match="no such file or folder"):
        Project.open(tmp_path / "absent/p.lexgui", create=True)
