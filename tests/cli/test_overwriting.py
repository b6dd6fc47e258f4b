"""No command replaces what a person would miss."""

import os
import subprocess

import pytest

from tests.cli.running import COMMAND, CORPUS, ROOT, attempt, refusal, run, saved


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def refused_untouched(folder, *words):
    before = contents(folder)
    line = refusal(*words)
    assert contents(folder) == before
    return line


@pytest.fixture
def gold(tmp_path):
    (tmp_path / "g").mkdir()
    return saved(tmp_path / "g" / "gold.txt", CORPUS)


@pytest.fixture
def work(tmp_path, gold):
    run("import", gold, "--project", tmp_path / "work.lexgui", "--checked")
    return tmp_path / "work.lexgui"


@pytest.mark.parametrize("command", ["convert", "analyze"])
def test_a_folder_export_spares_its_input_unless_forced(tmp_path, gold, command):
    words = (command, gold, "--to", "brat", "-o", gold.parent)
    assert "--force" in refused_untouched(tmp_path, *words)
    run(*words, "--force")
    assert (gold.parent / "gold.ann").exists()


@pytest.mark.parametrize("link", [os.symlink, os.link])
@pytest.mark.parametrize("command", [("convert", "--to", "bio"), ("analyze",), ("train",)])
def test_no_link_disguises_an_input(tmp_path, gold, link, command):
    link(gold, tmp_path / "alias")
    assert "also the input" in refused_untouched(tmp_path, *command, gold.parent, "-o", tmp_path / "alias")


@pytest.mark.parametrize(
    ("name", "flags"),
    [
        ("out.train.txt", ("--to", "pku", "--split", "8:1:1", "-o", "out.txt")),
        ("out.config.xml", ("--to", "label-studio", "-o", "out.json")),
        ("out.txt", ("--to", "brat", "-o", "out.ann")),
        ("nr.txt", ("--to", "hanlp", "-o", ".")),
    ],
)
def test_parts_and_side_files_spare_an_input(tmp_path, monkeypatch, name, flags):
    monkeypatch.chdir(tmp_path)
    assert name in refused_untouched(tmp_path, "convert", saved(tmp_path / name, CORPUS), *flags)


def test_dictionaries_and_the_other_half_of_a_brat_pair_are_inputs(tmp_path, gold):
    words = saved(tmp_path / "words.txt", "北京\n")
    assert "input" in refused_untouched(tmp_path, "analyze", gold, "--user-dict", words, "-o", words)
    text, marks = saved(tmp_path / "d.txt", "北京"), saved(tmp_path / "d.ann", "T1\tLOC 0 2\t北京\n")
    assert "input" in refused_untouched(tmp_path, "convert", text, "--to", "bio", "-o", marks)


def test_an_input_is_known_behind_a_redirection(gold):
    with gold.open() as piped:
        words = [*COMMAND, "convert", "-", "--to", "bio", "-o", gold]
        assert subprocess.run(words, stdin=piped, cwd=ROOT, check=False).returncode == 1
    with gold.open("a") as piped:
        words = [*COMMAND, "convert", gold, "--to", "pku"]
        assert subprocess.run(words, stdout=piped, cwd=ROOT, check=False).returncode == 1
    assert gold.read_text("utf-8") == CORPUS


@pytest.mark.parametrize(
    "name", ["work.lexgui", "work.lexgui-wal", "work.lexgui-shm", ".work.lexgui.lock", "link"]
)
def test_not_even_force_replaces_a_projects_files(tmp_path, gold, work, name):
    (tmp_path / "link").symlink_to(work)
    for words in (("convert", gold, "--to", "bio"), ("export", work, "--to", "bio"), ("train", gold)):
        assert "project" in refusal(*words, "-o", tmp_path / name, "--force")
    assert len(run("export", work, "--to", "jsonl").objects) == 3


def test_an_export_spares_the_source_texts(gold, work):
    assert "gold.txt" in refused_untouched(gold.parent, "export", work, "--to", "brat", "-o", gold.parent)


@pytest.mark.parametrize("manifest", [True, False], ids=["today's", "the first release's"])
@pytest.mark.parametrize("format", ["brat", "hanlp", "label-studio", "pku"])
def test_exporting_again_replaces_the_earlier_export(tmp_path, gold, format, manifest):
    out = tmp_path / "place" / "out"
    out.parent.mkdir()
    run("convert", gold, "--to", format, "-o", out)
    if not manifest:
        for listing in out.parent.rglob(".lexgui-export"):
            listing.unlink()
    before = contents(out.parent)
    saved(gold, CORPUS + "[李/nr  白/nr]POET  来/v\n")
    run("convert", gold, "--to", format, "-o", out)
    assert contents(out.parent) != before


def test_an_exported_file_that_was_edited_is_a_persons_work(tmp_path, gold):
    words = ("convert", gold, "--to", "brat", "-o", tmp_path / "out")
    run(*words)
    saved(tmp_path / "out" / "gold.ann", "T1\tJOB 0 2\t部长\n")
    assert "gold.ann" in refused_untouched(tmp_path, *words)
    assert attempt(*words, "--force").code == 0
