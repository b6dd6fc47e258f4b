import random
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from lexgui.cli.main import main
from lexgui.corpus.project import Project
from lexgui.corpus.record import Record
from lexgui.corpus.recovery.recover import recover
from lexgui.corpus.search.search import Query
from lexgui.corpus.transfer.project_import import import_records
from tests.corpus.project.samples import LABEL, change, contents, find_all, tagged

PAGE = 4096
COUNT = 400


def state_of(path):
    with Project.read(path) as project:
        assert project.database.value("PRAGMA integrity_check") == "ok"
        return list(project.records()), project.documents(), project.counts()


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    path = tmp_path_factory.mktemp("original") / "work.lexgui"
    lines = [f"第/m {number}/m 句/q" + " 很长/a" * 900 * (number == 7) for number in range(COUNT)]
    with Project.open(path, create=True) as project:
        ids = import_records(
            project,
            [Record(tagged(line), f"{index // 100}.txt", index, "\n") for index, line in enumerate(lines)],
        ).ids
        for number in ids[::20]:
            change(project, number, status="checked", note=f"note {number}")
        project.remove([ids[1]], LABEL)
        project.settings.set("kept", "a setting")
        import_records(project, [Record(tagged("撤销/v"), "undone.txt")])
        project.undo()
    return path


@pytest.fixture
def path(original, tmp_path):
    return Path(shutil.copy(original, tmp_path))


def recovered(path):
    before = {file: file.read_bytes() for file in path.parent.iterdir()}
    report = "\n".join(map(str, recover(path, target := path.with_name("new.lexgui"))))
    assert {file: file.read_bytes() for file in path.parent.iterdir() if file != target} == before
    return target, report


def overwrite(path, page, filling=b"\xff" * PAGE):
    with path.open("r+b") as file:
        file.seek((page - 1) * PAGE)
        file.write(filling)


def root_of(path, table):
    with closing(sqlite3.connect(path)) as connection:
        return connection.execute("SELECT rootpage FROM sqlite_master WHERE name = ?", [table]).fetchone()[0]


def test_a_sound_project_comes_out_whole_with_its_history_settings_and_index(path):
    target, report = recovered(path)
    assert state_of(target) == state_of(path)
    assert "Nothing that was stored in the file is lost" in report
    with Project.open(target) as project:
        assert project.settings.get("kept") == "a setting"
        assert len(find_all(project, Query("word", "句"))) == COUNT - 1
        while project.undo():
            pass
        assert project.count() == 0


def test_a_version_1_project_is_recovered(tmp_path):
    old = Path(shutil.copy(Path(__file__).parents[2] / "fixtures/version-1.lexgui", tmp_path))
    assert state_of(recovered(old)[0]) == state_of(old)


@pytest.mark.parametrize("table", [None, "annotations", "sentences"])
def test_losing_the_header_or_a_root_loses_no_sentence(path, table):
    expected = state_of(path)
    overwrite(path, root_of(path, table) if table else 1)
    assert state_of(recovered(path)[0]) == expected


def test_lost_sentences_are_counted_and_placed_and_checked_ones_come_back_from_their_history(path):
    data = path.read_bytes()
    overwrite(path, data.index("第210句{".encode()) // PAGE + 1)
    target, report = recovered(path)
    records, _, counts = state_of(target)
    assert counts["checked"] == COUNT // 20
    assert f"Sentences lost: {COUNT - 1 - len(records)}" in report
    assert "Lost in 2.txt, after “第200句”" in report


def test_edits_that_are_only_in_the_log_are_recovered_and_a_torn_end_is_left_out(path, tmp_path):
    (crashed := tmp_path / "crashed").mkdir()
    with Project.open(path) as project:
        first, second = project.listing().ids(3, 2)
        change(project, first, note="in the log")
        expected = contents(project)
        change(project, second, note="torn")
        shutil.copy(path, crashed)
        (crashed / f"{path.name}-wal").write_bytes(Path(f"{path}-wal").read_bytes()[:-9] + b"torn bits")
    with Project.read(recovered(crashed / path.name)[0]) as project:
        assert contents(project) == expected


@pytest.mark.parametrize("seed", range(12))
def test_any_damage_gives_a_sound_project_that_invents_nothing_and_owns_up(path, original, seed):
    chance, size = random.Random(seed), path.stat().st_size
    for page in chance.sample(range(1, size // PAGE + 1), 6):
        overwrite(path, page, chance.choice([bytes(PAGE), chance.randbytes(PAGE), chance.randbytes(40)]))
    if seed % 3 == 0:
        path.write_bytes(path.read_bytes()[: int(size * chance.uniform(0.6, 1))])
    target, report = recovered(path)
    texts = {record.annotation.text for record in state_of(target)[0]}
    whole = {record.annotation.text for record in state_of(original)[0]}
    assert texts - whole <= {"第1句", "撤销"}
    assert texts >= whole or "Sentences lost" in report or "may be missing" in report
    with Project.open(target) as project:
        while project.undo():
            pass


def test_the_command_replaces_nothing_and_makes_nothing_out_of_nothing(path, tmp_path, capsys):
    (junk := tmp_path / "junk.lexgui").write_bytes(b"not a project" * 999)
    assert main(["recover", str(junk), "-o", str(tmp_path / "new.lexgui")]) == 1
    assert main(["recover", str(path), "-o", str(path)]) == 1
    assert sorted(tmp_path.iterdir()) == [junk, path]
    assert main(["recover", str(path), "-o", str(tmp_path / "new.lexgui")]) == 0
    assert "Sentences saved: 399, of which checked: 20" in capsys.readouterr().err
