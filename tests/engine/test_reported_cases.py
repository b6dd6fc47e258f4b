"""Faults that users report against other analysers. The sentences are model-written and model-labelled."""

import json
from pathlib import Path

import pytest

from lexgui.engine.annotation import outermost

CASES = [
    json.loads(line)
    for line in Path(__file__).with_name("reported_cases.jsonl").read_text("utf-8").splitlines()
]
STILL_WRONG = ("赵刚和田甜", "已经报名的")


def marked(case):
    wrong = case["text"].startswith(STILL_WRONG)
    return pytest.param(case, id=case["kind"], marks=[pytest.mark.xfail(strict=True)] * wrong)


@pytest.mark.parametrize("case", [marked(case) for case in CASES])
def test_reported_case(analyzer, case):
    analysis = analyzer.analyze(case["text"])
    words = {word.text for word in analysis.words}
    assert words >= set(case["words"])
    assert words.isdisjoint(case["not_words"])
    assert {entity[2:] for entity in outermost(analysis.entities)} >= set(map(tuple, case["entities"]))
    assert {entity.text for entity in analysis.entities}.isdisjoint(case["not_entities"])
