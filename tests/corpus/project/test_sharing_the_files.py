"""The store stays sound whatever else in the process touches its files."""

import multiprocessing
import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from lexgui.corpus.project import Project, ProjectError
from tests.corpus.project.samples import change, contents, make_project, tagged

READ_NOTES = """import sqlite3, sys
connection = sqlite3.connect(sys.argv[1])
print(connection.execute("SELECT count(*) FROM annotations WHERE body LIKE '%note%'").fetchone()[0])
connection.close()"""


def notes_seen_by_another_program(path):
    """Were it the last connection, as SQLite tells by the locks, it would delete the log."""
    return int(subprocess.check_output([sys.executable, "-c", READ_NOTES, path]))


def crashed_copy(path, folder):
    folder.mkdir()
    for file in path.parent.glob(f"{path.name}*"):
        shutil.copy(file, folder)
    return folder / path.name


@pytest.fixture
def path(tmp_path):
    return make_project(tmp_path / "p.lexgui", *[tagged("你/r 好/a")] * 8)


def test_opening_and_closing_every_file_of_the_project_loses_no_edit(path, tmp_path):
    with Project.open(path) as project:
        for number in range(1, 9):
            change(project, number, note="kept")
            for file in filter(Path.is_file, path.parent.iterdir()):
                file.open().close()
            assert notes_seen_by_another_program(path) == number
        assert notes_seen_by_another_program(crashed_copy(path, tmp_path / "crashed")) == 8
        second = subprocess.run(
            [sys.executable, "-m", "lexgui", "import", __file__, "--project", path], capture_output=True
        )
        assert b"open in another lexgui" in second.stderr


@pytest.mark.parametrize("how", ["created", "copied"])
def test_a_new_project_takes_nothing_from_the_log_of_a_deleted_one(path, tmp_path, how):
    with Project.open(path) as project:
        change(project, 1, note="old")
        crashed = crashed_copy(path, tmp_path / "crashed")
    crashed.unlink()
    if how == "created":
        make_project(crashed, tagged("新/a"))
    else:
        with Project.open(make_project(tmp_path / "other.lexgui", tagged("新/a"))) as other:
            other.save_copy(crashed)
    with Project.open(crashed) as project:
        assert list(contents(project).values()) == [tagged("新/a")]
        assert project.database.value("PRAGMA integrity_check") == "ok"


def hold_in_turn(path):
    from lexgui.corpus.project.locking import Lock
    from tests.corpus.project.samples import LABEL

    for _ in range(3000):
        try:
            lock = Lock(path, "lock", LABEL)
        except ProjectError:
            continue
        path.with_name("held").mkdir()
        path.with_name("held").rmdir()
        lock.close()


@pytest.mark.skipif(sys.platform == "win32", reason="forks")
def test_two_never_hold_the_lock_at_once_however_they_race(tmp_path):
    context = multiprocessing.get_context("fork")
    racers = [context.Process(target=hold_in_turn, args=(tmp_path / "p.lexgui",)) for _ in range(3)]
    for racer in racers:
        racer.start()
    for racer in racers:
        racer.join()
    assert [racer.exitcode for racer in racers] == [0, 0, 0]


@pytest.mark.skipif(sys.platform == "win32", reason="forks")
def test_a_forked_worker_that_outlives_its_parent_holds_nothing(path):
    script = f"""import os, sys
from lexgui.corpus.project import Project
project = Project.open({str(path)!r})
if os.fork():
    os._exit(1)
print(flush=True)
sys.stdin.read()
os._exit(0)"""
    with subprocess.Popen(
        [sys.executable, "-c", script], stdin=subprocess.PIPE, stdout=subprocess.PIPE
    ) as parent:
        parent.stdout.readline()
        parent.wait()
        with Project.open(path) as project:
            assert project.count() == 8


@pytest.mark.skipif(sys.platform == "win32", reason="signals")
def test_if_the_writing_process_is_killed_the_edit_under_way_is_refused_and_work_goes_on(path):
    with Project.open(path) as project:
        change(project, 1, note="before")
        with pytest.raises(ProjectError, match="was ended"), project.database.transaction():
            change(project, 2, note="half done")
            os.kill(project.database.connection.process_id, signal.SIGKILL)
            change(project, 3, note="half done")
        change(project, 4, note="after")
        assert [found.note for found in contents(project).values()][:4] == ["before", "", "", "after"]


def test_an_edit_is_committed_with_a_flush_to_the_drive_itself(path):
    with Project.open(path) as project:
        project.settings.position = 1
        change(project, 1, note="durable")
        pragmas = ("synchronous", "fullfsync", "checkpoint_fullfsync", "journal_mode")
        assert [project.database.value(f"PRAGMA {name}") for name in pragmas] == [2, 1, 1, "wal"]
