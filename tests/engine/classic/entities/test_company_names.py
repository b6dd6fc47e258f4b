from dataclasses import replace

import pytest

from lexgui.engine import Pin
from lexgui.engine.classic.entities.company_names import REGISTERED

COMPANY = "北京一起向上教育咨询有限公司"


def registered(analyzer, text):
    candidates = analyzer.analyze(text).stages.candidates.all.values()
    return [text[one.start : one.end] for one in candidates if REGISTERED in one.proposals]


def test_a_trade_name_may_be_a_phrase(analyzer):
    text = f"据了解，{COMPANY}去年实现盈利。"
    assert registered(analyzer, text) == [COMPANY]
    assert analyzer.analyze(text).entities[0][2:] == (COMPANY, "ORG")
    assert not registered(analyzer.with_options(replace(analyzer.options, templates=False)), text)


@pytest.mark.parametrize("text", ["他在上海成立了星河科技有限公司。", "上海，星河科技有限公司。", "有限公司"])
def test_a_place_in_another_phrase_begins_no_name(analyzer, text):
    assert not registered(analyzer, text)


def test_a_pin_overrules_the_form(analyzer):
    found = analyzer.analyze(COMPANY, [Pin("not_entity", 0, len(COMPANY))]).entities
    assert COMPANY not in [entity.text for entity in found]


@pytest.mark.parametrize(
    "text", ["他在瑞（苏州）精密机械厂工作。", "（苏州）精密机械有限公司", "苏州）机械公司"]
)
def test_no_name_holds_half_a_pair_of_brackets(either, text):
    found = either.analyze(text).entities
    assert found
    assert all(entity.text.count("（") == entity.text.count("）") for entity in found)
