"""Faults that users report. The sentences are model-written and model-labelled."""

import pytest

from lexgui.engine import Options
from tools import cases

REPORTED, TODAYS_TEXT, FURTHER = map(cases.read, cases.FILES)
STILL_WRONG = ("赵刚和田甜", "已经报名的", "明天我们开车", "在参展商品中")


def marked(case):
    wrong = case["text"].startswith(STILL_WRONG)
    return pytest.param(case, id=case["kind"], marks=[pytest.mark.xfail(strict=True)] * wrong)


@pytest.mark.parametrize("case", [marked(case) for case in REPORTED])
def test_reported_case(analyzer, case):
    assert cases.faults(case, analyzer.annotate(case["text"])) == []


@pytest.mark.parametrize("own", [TODAYS_TEXT, FURTHER], ids=["todays_text", "further"])
def test_most_of_todays_text_is_read_rightly(analyzer, own):
    wrong = {case["text"]: cases.faults(case, analyzer.annotate(case["text"])) for case in own}
    assert sum(map(bool, wrong.values())) <= len(own) // 6, wrong


@pytest.mark.parametrize(
    ("name", "plain", "named"),
    [
        ("快手", "他是干活的快手。", "快手昨天发布了新的财报。"),
        ("百度", "众里寻他千百度。", "他从百度辞职了。"),
    ],
)
def test_context_overrules_a_list(analyzer, name, plain, named):
    assert name not in {entity.text for entity in analyzer.annotate(plain).entities}
    assert (name, "ORG") in {entity[2:] for entity in analyzer.annotate(named).entities}


def test_the_class_model_runs_only_when_it_is_read(analyzer):
    analysis = analyzer.analyze("孙家正在北京工作。")
    assert analysis.annotation().entities and analysis.doubt < 1
    assert analysis.decoding.run.finished is None
    classic = analyzer.with_options(Options(decoder="classic")).analyze(analysis.text)
    assert (analysis.classic.words, analysis.rough_paths) == (classic.words, classic.rough_paths)
