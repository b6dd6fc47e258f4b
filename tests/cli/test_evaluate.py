import pytest

from tests.cli.running import CORPUS, refusal, run


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    path = tmp_path_factory.mktemp("model") / "small.lexmodel"
    run("train", "-", "-o", path, stdin=CORPUS * 5)
    return path


def test_scores_count_exact_spans(model):
    [scores] = run("evaluate", "-", "--model", model, "--json", stdin="我们 在 北京 学 习 。").objects
    counts = {key: scores["words"][key] for key in ("correct", "found", "wanted")}
    assert counts == {"correct": 4, "found": 5, "wanted": 6}
    assert scores["words"]["f"] == pytest.approx(8 / 11)


def test_the_table_has_the_layers_of_the_gold_corpus_alone(model):
    output = run("evaluate", "-", "--model", model, stdin="我们 在 北京 学 习 。").output
    assert ["Words", "80.00", "66.67", "72.73", "6"] in map(str.split, output.splitlines())
    assert "Entities" not in output
    assert "PER" in run("evaluate", "-", "--model", model, stdin=CORPUS).output


def test_scores_that_would_mislead_come_with_a_caution(model):
    assert run("evaluate", "-", "--model", model, stdin=CORPUS).errors == ""
    assert "no brackets" in run("evaluate", "-", "--model", model, stdin="在/p 北京/ns").errors
    assert "another tag set" in run("evaluate", "-", "--model", model, stdin="我们/PN 学习/VV").errors


def test_raw_text_is_no_gold(model):
    assert "--from" in refusal("evaluate", "-", "--model", model, stdin="我们在北京学习。")
