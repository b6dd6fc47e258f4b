from datetime import datetime, timedelta
from pathlib import Path

import pytest

from lexgui.corpus.project import Project, ProjectError
from lexgui.corpus.recovery import backups as module
from lexgui.corpus.recovery import places
from lexgui.corpus.recovery.backups import Backups
from tests.corpus.project.samples import add, change, contents, make_project, tagged

START = datetime(2026, 1, 1, 9)


@pytest.fixture
def backups(tmp_path):
    return Backups(tmp_path / "backups")


def test_a_backup_is_due_only_for_new_work_and_holds_all_of_it(project, backups):
    assert not backups.is_due(project)
    add(project, tagged("你/r"))
    for minute, work in enumerate([lambda: change(project, 1, status="checked"), project.undo, project.redo]):
        work()
        assert backups.is_due(project)
        backups.make(project, START + timedelta(minutes=minute))
        assert not backups.is_due(project)
    newest = backups.all()[0]
    assert (newest.origin, newest.checked, newest.sentences) == (project.path, 1, 1)
    with Project.read(newest.path) as copy:
        assert contents(copy) == contents(project)


def test_the_newest_and_one_a_day_are_kept(project, backups, monkeypatch):
    monkeypatch.setattr(module, "NEWEST_KEPT", 2)
    monkeypatch.setattr(module, "DAYS_KEPT", 2)
    add(project, tagged("你/r"))
    for day, hour in [(0, 0), (1, 0), (1, 1), (2, 0), (2, 1), (2, 2), (2, 3)]:
        backups.make(project, START + timedelta(days=day, hours=hour))
    assert [(kept.time.day, kept.time.hour) for kept in backups.all()] == [(3, 12), (3, 11), (3, 10), (2, 10)]


def test_over_the_size_limit_another_projects_only_backup_outlasts_older_ones(
    project, backups, tmp_path, monkeypatch
):
    add(project, tagged("你/r"))
    with Project.read(make_project(tmp_path / "other.lexgui", tagged("他/r"))) as other:
        backups.make(other, START)
    monkeypatch.setattr(module, "MOST_BYTES", 3.5 * backups.all()[0].path.stat().st_size)
    for hour in range(1, 5):
        backups.make(project, START + timedelta(hours=hour))
    assert [kept.time.hour for kept in backups.all()] == [13, 12, 9]


def test_a_damaged_project_is_reported_and_pushes_out_no_backup(backups, tmp_path):
    path = make_project(tmp_path / "p.lexgui", *[tagged("你/r 好/a")] * 500)
    path.write_bytes(path.read_bytes()[:-4096] + b"\xff" * 4096)
    with Project.read(path) as project, pytest.raises(ProjectError, match=r"p\.lexgui is damaged"):
        backups.make(project, START)
    assert [file.name for file in backups.root.glob("*/*")] == ["origin"]


@pytest.mark.parametrize(
    ("folder", "warning"),
    [
        ("Dropbox (Team)/a", "syncing"),
        ("OneDrive - 某大学", "syncing"),
        ("我的坚果云", "syncing"),
        ("marked/a", "syncing"),
        ("share/a", "network share"),
        ("share/local", None),
        ("dropbox-notes/../share2", None),
    ],
)
def test_an_unsafe_place_is_named(tmp_path, monkeypatch, folder, warning):
    (tmp_path / "marked/.stfolder").mkdir(parents=True)
    mounts = {Path("/"): "ext4", tmp_path / "share": "cifs", tmp_path / "share/local": "ext4"}
    monkeypatch.setattr(places, "mounts", lambda: mounts)
    found = places.place_warning(tmp_path / folder / "p.lexgui")
    assert warning in str(found) if warning else found is None
