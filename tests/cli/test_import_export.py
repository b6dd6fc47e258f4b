import json

import pytest

from lexgui.cli.main import main
from lexgui.corpus.project import Project
from tests.corpus.project.samples import change, contents, make_project, tagged

CORPUS = "孙/nr  家正/nr  在/p  [中央/n  电视台/n]nt\n天/n  晴/v  了/y\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "gold.pku").write_text(CORPUS, encoding="gb18030")
    return tmp_path


def run(command):
    return main(command.split())


def test_a_corpus_comes_out_as_it_went_in(folder):
    assert run("import gold.pku --project p.lexgui") == 0
    assert run("export p.lexgui --to pku -o out.pku --all") == 0
    assert (folder / "out.pku").read_text(encoding="utf-8") == CORPUS


def test_export_writes_the_checked_sentences_even_while_the_project_is_open(capsys):
    run("import gold.pku --project p.lexgui")
    assert run("export p.lexgui --to pku") == 1
    assert "--all" in capsys.readouterr().err
    with Project.open("p.lexgui") as project:
        change(project, project.listing()[1], status="checked")
        assert run("export p.lexgui --to pku") == 0
    assert capsys.readouterr().out == "天/n  晴/v  了/y\n"


def test_a_gold_corpus_can_be_imported_as_checked(capsys):
    run("import gold.pku --project p.lexgui --checked")
    run("export p.lexgui --to pku")
    assert capsys.readouterr().out == CORPUS


@pytest.mark.parametrize(("flag", "analysed"), [("", True), ("--no-annotate", False)])
def test_raw_text_is_split_and_analysed(folder, capsys, flag, analysed):
    (folder / "raw.txt").write_text("我们在北京工作。天晴了。", encoding="utf-8")
    assert run(f"import raw.txt --project p.lexgui {flag}") == 0
    run("export p.lexgui --to jsonl --all")
    lines = [json.loads(line) for line in capsys.readouterr().out.splitlines()]
    assert [(line["text"], bool(line["words"])) for line in lines] == [
        ("我们在北京工作。", analysed),
        ("天晴了。", analysed),
    ]


def test_a_jsonl_export_imports_whole(folder):
    sentences = [
        tagged("你/r 好/a", status="flagged", note="?"),
        tagged("北京/ns", ("北京", "LOC"), status="checked"),
    ]
    make_project(folder / "first.lexgui", *sentences)
    run("export first.lexgui --to jsonl -o out.jsonl --all")
    run("import out.jsonl --project second.lexgui")
    with Project.read("second.lexgui") as project:
        assert list(contents(project).values()) == sentences


def test_a_failed_import_leaves_no_new_project_and_spares_an_old_one(folder, capsys):
    assert run("import gold.pku absent.txt --project p.lexgui") == 1
    assert "absent.txt" in capsys.readouterr().err
    assert [path.name for path in folder.iterdir()] == ["gold.pku"]
    run("import gold.pku --project p.lexgui")
    assert run("import gold.pku absent.txt --project p.lexgui") == 1
    with Project.read("p.lexgui") as project:
        assert project.count() == 2


def test_an_export_may_not_replace_a_project(capsys):
    run("import gold.pku --project p.lexgui")
    assert run("export p.lexgui --to pku -o p.lexgui --all") == 1
    assert "may not be replaced" in capsys.readouterr().err


def test_a_wrong_number_of_jobs_is_refused_before_the_import(folder):
    assert run("import gold.pku --project p.lexgui --jobs -3") == 2
    assert not (folder / "p.lexgui").exists()
