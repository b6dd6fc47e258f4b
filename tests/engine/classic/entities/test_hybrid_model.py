"""The class model and the knowledge of Wu, Zhao and Xu (2003)."""

import math
from dataclasses import replace

import pytest

from lexgui.engine import LexguiError, UserData
from lexgui.engine.algorithms.smoothing import Escape
from lexgui.engine.classic.entities.knowledge import LISTS, bundled_entries
from lexgui.engine.classic.final_path.bigram import Context
from lexgui.engine.support.phrases import Phrase

COMPANY = "上海华联超市股份有限公司"
UNIGRAM = {word: math.log(share) for word, share in {"甲": 0.4, "乙": 0.3, "丙": 0.2, "丁": 0.1}.items()}


def verdict(analysis, text, entity_type):
    return [one for one in analysis.verdicts if (one.text, one.type) == (text, entity_type)][-1]


def test_the_escape_probability_sums_to_one():
    context = Escape({"甲": 5, "丙": 1}, UNIGRAM)
    assert sum(math.exp(context.score(word)) for word in UNIGRAM) == pytest.approx(1)
    assert [context.term(Phrase("move"), word).origin for word in "甲乙"] == ["count", "back-off"]


def test_a_synonym_stands_in_for_an_unseen_transition():
    context = Context({"甲": 500}, UNIGRAM, dict.fromkeys("甲丁", "甲丁"), flat=False)
    assert context.score("丁") > Escape.unseen_score(context, "丁")
    assert [context.term(Phrase("move"), word).origin for word in "丁乙"] == [
        "synonym",
        "back-off",
    ]


def test_the_pool_finds_a_short_name_in_the_same_sentence(either):
    analysis = either.analyze(f"{COMPANY}今天开业，顾客都说上海华联很方便。")
    assert [entity.text for entity in analysis.entities if entity.type == "ORG"] == [COMPANY, "上海华联"]
    assert "pool" in verdict(analysis, "上海华联", "ORG").source_kinds


def test_the_pool_reaches_across_a_paragraph_and_can_be_switched_off(either):
    text, earlier = "大家都说瑞禾不错。", ["苏州瑞禾精密机械有限公司"]
    assert ("瑞禾", "ORG") in [entity[2:] for entity in either.analyze(text, earlier=earlier).entities]
    without = either.with_options(replace(either.options, pool=False))
    assert not any("pool" in one.source_kinds for one in without.analyze(text, earlier=earlier).verdicts)


def test_a_template_builds_a_nested_organisation(either):
    analysis = either.analyze("他在成都青禾食品有限公司工作。")
    assert "template" in verdict(analysis, "成都青禾食品有限公司", "ORG").source_kinds
    assert verdict(analysis, "成都", "LOC").fate == "nested"


def test_a_beaten_candidate_names_its_rival(either):
    assert "孙家正" in str(verdict(either.analyze("部长孙家正在工作"), "孙家", "PER").reason)


def test_a_users_entry_proposes_a_place(either):
    own = either.with_user(UserData(knowledge={"places": ("喵呜",)}))
    found = verdict(own.analyze("我们明天去喵呜看看。"), "喵呜", "LOC")
    assert (found.fate, "list" in found.source_kinds) == ("accepted", True)


def test_a_recent_organisation_is_found_and_may_still_grow(analyzer):
    entities = analyzer.analyze("比亚迪和腾讯控股有限公司签了协议。").entities
    assert [entity.text for entity in entities if entity.type == "ORG"] == ["比亚迪", "腾讯控股有限公司"]


def test_laughter_is_no_name(either):
    assert either.analyze("哈哈哈哈这个也太好看了吧").entities == ()


def test_every_list_is_bundled_and_no_other_is_accepted(analyzer):
    assert all(bundled_entries(name) for name in LISTS)
    with pytest.raises(LexguiError, match="no list named rivers"):
        analyzer.with_user(UserData(knowledge={"rivers": ("长江",)})).analyze("长江")


@pytest.mark.parametrize(
    ("full", "short"),
    [
        ("上海证券交易所", "上证"),
        ("上海证券交易所", "上交所"),
        ("南京师范大学", "南师大"),
        ("复旦大学", "复旦"),
    ],
)
def test_the_pool_proposes_continuous_and_discrete_abbreviations(classic, full, short):
    analysis = classic.analyze(f"昨天，{short}表示满意。", earlier=[full])
    assert "pool" in verdict(analysis, short, "ORG").source_kinds


def test_initials_inside_a_longer_word_are_no_abbreviation(classic):
    analysis = classic.analyze("美海关表示满意。", earlier=["美国海关"])
    assert not any("pool" in found.source_kinds for found in analysis.verdicts)
