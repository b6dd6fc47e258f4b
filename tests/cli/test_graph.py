import sys
from decimal import Decimal

import pytest

from tests.cli.running import refusal, run, saved


def graph(tmp_path, text, words, *flags):
    lexicon = saved(tmp_path / "lexicon.txt", "\r\n".join(words.split()), "utf-8-sig")
    return run("graph", text, "--lexicon", lexicon, *flags)


def test_the_json_is_as_documented(tmp_path):
    assert graph(tmp_path, "中国人民", "中国 中国人 国人 人民", "--json").output == (
        '{"full": {"paths": 6}, '
        '"no_cover": {"paths": 2, "segmentations": [["中国", "人民"], ["中国人", "民"]]}}\n'
    )


@pytest.mark.parametrize(
    ("text", "words", "counts"),
    [
        ("结合成分子时", "结合 合成 成分 分子 子时", (13, 4)),
        ("甲乙丙丁戊己庚", "甲乙 乙丙 丙丁戊 戊己 己庚", (13, 4)),
        ('a"\\', "", (1, 1)),
        ("", "中国", (1, 1)),
    ],
)
def test_paths_are_counted(tmp_path, text, words, counts):
    [found] = graph(tmp_path, text, words, "--json").objects
    assert (found["full"]["paths"], found["no_cover"]["paths"]) == counts
    assert ["".join(path) for path in found["no_cover"]["segmentations"]] == [text] * counts[1]


def test_a_thousand_paths_are_listed_at_most(tmp_path):
    [found] = graph(tmp_path, "甲乙丙" * 11, "甲乙 乙丙", "--json").objects
    assert (found["no_cover"]["paths"], len(found["no_cover"]["segmentations"])) == (2048, 1000)


@pytest.mark.parametrize("flags", [(), ("--json",)])
def test_a_count_of_thousands_of_digits_is_exact(tmp_path, flags):
    assert f"{Decimal(2**15000):f}" in graph(tmp_path, "甲乙" * 15000, "甲乙", *flags).output


def test_without_a_lexicon_the_models_words_are_used(analyzer):
    [found] = run("graph", "-", "--json", stdin="中国人民万岁\n").objects
    assert found["full"]["paths"] == analyzer.analyze("中国人民万岁").graph.path_count > 1


def test_the_text_form_shows_overlaps_and_paths(tmp_path):
    lines = [" ".join(line.split()) for line in graph(tmp_path, "甲乙丙", "甲乙 乙丙").output.splitlines()]
    assert {"Overlaps 甲乙丙", "Forward matching 甲乙 / 丙", "甲 / 乙丙"} <= set(lines)


def test_text_that_cannot_be_taken_is_named():
    assert "lexgui analyze" in refusal("graph", "好" * 100_001)
    assert "encoding" in refusal("graph", "\udcc4\udce3")


@pytest.mark.skipif(sys.platform == "win32", reason="Windows passes arguments as text")
def test_text_survives_an_ascii_locale(tmp_path):
    undecoded = "中国".encode().decode("ascii", "surrogateescape")
    assert graph(tmp_path, undecoded, "中国", "--json").objects[0]["no_cover"]["segmentations"] == [["中国"]]
