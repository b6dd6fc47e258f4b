from dataclasses import replace

import pytest

from lexgui.corpus.project import Project
from lexgui.corpus.transfer.reading import read_records
from lexgui.engine import Model
from tests.cli.running import CORPUS, attempt, refusal, run, saved

TREE = (
    "1\t我们\t_\tPRON\tPN\t_\t2\tnsubj\t_\t_\n"
    "2\t学习\t_\tVERB\tVV\t_\t0\troot\t_\t_\n"
    "3\t中文\t_\tNOUN\tNN\t_\t2\tobj\t_\t_\n\n"
)


@pytest.fixture
def corpus(tmp_path):
    return saved(tmp_path / "corpus.txt", CORPUS * 5)


@pytest.fixture
def model(tmp_path):
    return tmp_path / "new.lexmodel"


def test_a_model_from_scratch_gives_back_what_it_was_taught(corpus, model):
    outcome = run("train", corpus, "-o", model)
    assert outcome.output == ""
    assert "100%" in outcome.errors
    taught = "记者王小明在上海学习。"
    assert run("analyze", "-", "--model", model, "--to", "pku", stdin=taught).output in CORPUS


def test_a_corpus_without_brackets_still_teaches_its_names(model):
    run("train", "-", "-o", model, stdin=CORPUS.replace("[", "").replace("]nt", "") * 5)
    [found] = run("analyze", "-", "--model", model, stdin="记者王小明在上海学习。").objects
    assert [entity["text"] for entity in found["entities"]] == ["王小明", "上海"]


def test_a_base_is_added_to_by_weight_and_only_in_the_layers_named(corpus, model, tmp_path):
    base = tmp_path / "base.lexmodel"
    run("train", corpus, "-o", base)
    run("train", "-", "-o", model, "--base", base, "--weight", 3, "--layers", "words", stdin="量子/nz 学习/v")
    trained = Model.load(model)
    assert (trained.lexicon.counts["量子"], trained.lexicon.counts["学习"]) == (3, 13)
    assert trained.tags == Model.load(base).tags


def test_a_project_and_its_export_train_the_same_model(corpus, model, tmp_path):
    path, export, again = tmp_path / "p.lexgui", tmp_path / "p.jsonl", tmp_path / "again.lexmodel"
    unchecked = list(read_records(saved(tmp_path / "more.txt", "量子/n 力学/n")))
    with Project.open(path, create=True) as project:
        project.add(unchecked, imported=True)
        assert "--all" in refusal("train", path, "-o", model)
        checked = [
            one._replace(annotation=replace(one.annotation, status="checked")) for one in read_records(corpus)
        ]
        project.add(checked, imported=True)
    run("export", path, "--to", "jsonl", "-o", export)
    run("train", path, "-o", model)
    run("train", export, "-o", again)
    assert model.read_bytes() == again.read_bytes()
    assert "量子" not in Model.load(model).lexicon
    run("train", path, "--all", "-o", model)
    assert "量子" in Model.load(model).lexicon


def test_a_treebank_trains_the_parser(model):
    assert "parser" in run("train", "-", "-o", model, stdin=TREE * 5).errors
    [found] = run("analyze", "-", "--model", model, stdin="我们学习中文").objects
    assert [link["relation"] for link in found["dependencies"]] == ["nsubj", "root", "obj"]
    assert "nsubj" in run("explain", "我们学习中文", "--model", model).output


def test_mistakes_are_named_and_leave_no_file(corpus, model, tmp_path):
    assert "tag set" in refusal("train", "-", "-o", model, "--base", "default", stdin=TREE)
    assert "layers" in refusal("train", "-", "-o", model, stdin="没有标注的句子。")
    assert "words,pos,entities" in refusal("train", corpus, "-o", model, "--layers", "tags")
    assert "would be lost" in refusal("train", corpus, "-o", corpus)
    assert "no such" in refusal("train", corpus, "-o", tmp_path / "gone" / "a.lexmodel")
    assert attempt("train", corpus, "-o", model, "--weight", 0).code == 1
    assert list(tmp_path.iterdir()) == [corpus]
