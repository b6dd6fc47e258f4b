"""A user's own types and tags. The sentences are model-written."""

import pickle
import random
import re
from dataclasses import replace
from itertools import product

import pytest

from lexgui.engine import Analyzer, Annotation, Entity, Pin, Update, UserData, evaluate, train
from lexgui.engine.decoding.entity_rules import EntityRules

FRAMES = [
    "医生给病人开了{}，每天两次。",
    "她昨天服用{}以后头晕。",
    "建议改用{}继续治疗。",
    "{}不能空腹服用。",
]
DRUGS = ["阿莫西林", "布洛芬", "氯雷他定", "奥美拉唑", "头孢克肟", "二甲双胍", "硝苯地平", "地塞米松"]
PEOPLE = "李小明昨天在北京会见了联合国的代表。"


def marked(line):
    """``[北京 LOC]`` marks a name."""
    text, names = "", []
    for plain, name, kind in re.findall(r"([^[]*)(?:\[(.+?) (\w+)\])?", line):
        text += plain + name
        names += [Entity(len(text) - len(name), len(text), name, kind)] if name else []
    return Annotation(text, entities=tuple(names), layers=frozenset(["entities"]))


def one_by_one(analyzer, sentences):
    for sentence in sentences:
        analyzer = analyzer.with_updates([analyzer.study(sentence)])
    return analyzer


def at_once(analyzer, sentences):
    return Analyzer(train(sentences, analyzer.model, weight=3))


both_ways = pytest.mark.parametrize("learn", [one_by_one, at_once])


def names(analyzer, text, *pins):
    return {name[2:] for name in analyzer.annotate(text, pins).entities if name.type not in ("TIME", "NUM")}


def prescriptions():
    return [marked(frame.format(f"[{drug} DRUG]")) for drug in DRUGS for frame in FRAMES[len(drug) % 2 :: 2]]


@both_ways
@pytest.mark.parametrize(
    "name", ["阿莫西林", "头痛", "维生素B12", "红楼梦：金玉良缘", "Deep Blue", "长江", "钙"]
)
def test_a_string_marked_once_is_suggested_wherever_it_comes_again(analyzer, learn, name):
    taught = learn(analyzer, [marked(f"他又说起了[{name} THING]。")])
    for text in (f"{name}是什么？", f"关于{name}，大家的看法不同", f"昨天我们讨论了{name}和别的问题。"):
        assert (name, "THING") in names(taught, text)


def test_a_marked_string_is_not_cut_out_of_other_words(analyzer):
    taught = one_by_one(analyzer, [marked("她穿着[和服 GARMENT]。"), marked("药里有[钙 ELEMENT]。")])
    assert not names(taught, "产品和服务都很好，含钙量也高。") & {("和服", "GARMENT")}


def test_the_latest_answer_wins_a_tie_and_the_commonest_otherwise(analyzer):
    yes, no = marked("他在吃[苹果 FOOD]。"), marked("他买了苹果的股票。")
    for answers, suggested in (([yes, no], False), ([yes, no, yes], True), ([yes, yes, yes, no], True)):
        assert (("苹果", "FOOD") in names(one_by_one(analyzer, answers), "桌上有苹果和梨。")) == suggested


def test_a_rejected_name_is_not_suggested_again_but_longer_ones_are(analyzer):
    later = "明天我们去黄河看看。"
    assert ("黄河", "LOC") in names(analyzer, later)
    taught = one_by_one(analyzer, [marked("不到黄河心不死，他站在黄河边上。")])
    assert not names(taught, later)
    assert ("黄河水利委员会", "ORG") in names(taught, "黄河水利委员会发布了通知。")
    assert ("黄河", "LOC") in names(taught, later, Pin("entity", 5, 7, "LOC"))


def test_pins_overrule_what_is_remembered(analyzer):
    taught, text = one_by_one(analyzer, prescriptions()[:2]), "他吃了阿莫西林。"
    assert ("阿莫西林", "DRUG") not in names(taught, text, Pin("not_entity", 3, 7, "DRUG"))
    assert names(taught, text, Pin("entity", 3, 7, "PER")) == {("阿莫西林", "PER")}
    assert names(taught, text, Pin("no_other_entities", 0, 8)) == set()


@both_ways
def test_new_names_are_found_and_unmarked_types_are_not_forgotten(analyzer, learn):
    with_people = [
        marked(f"{who}在上海服用[{drug} DRUG]。") for who, drug in product(("张伟", "王丽华"), DRUGS[:3])
    ]
    taught = learn(analyzer, [*prescriptions(), *with_people])
    new = ["阿奇霉素", "左氧氟沙星", "氨氯地平", "雷贝拉唑"]
    assert sum((drug, "DRUG") in names(taught, frame.format(drug)) for drug in new for frame in FRAMES) >= 8
    for text in (PEOPLE, "张伟在上海工作。"):
        assert names(taught, text) == names(analyzer, text) != set()


@both_ways
def test_companies_do_not_swallow_other_organisations(analyzer, learn):
    frames = ["{}今天发布了年度报告。", "他在{}工作了三年。", "{}的负责人表示同意。"]
    firms = product(("北京华信", "上海瑞达", "深圳天成", "杭州云海"), ("科技", "贸易"), frames)
    taught = learn(
        analyzer, [marked(frame.format(f"[{name}{trade}有限公司 COMPANY]")) for name, trade, frame in firms]
    )
    for frame in frames:
        assert ("苏州明远电子有限公司", "COMPANY") in names(taught, frame.format("苏州明远电子有限公司"))
        for other in ("清华大学", "教育部", "北京协和医院"):
            assert names(taught, frame.format(other)) == names(analyzer, frame.format(other))


@both_ways
def test_a_scheme_that_has_its_own_people_and_places_replaces_the_models(analyzer, learn):
    people = ["李小明", "王建国", "张丽华", "刘志强", "陈晓东", "赵文博"]
    places = ["北京", "上海", "广州", "天津", "山东", "日本"]
    frames = ["[{} name]昨天到了[{} address]。", "听说[{} name]在[{} address]工作过。"]
    lines = [frame.format(*both) for frame in frames for both in product(people, places)]
    taught = learn(analyzer, [marked(line) for line in random.Random(0).sample(lines, 14)])
    assert names(taught, "孙国庆明天要去武汉开会。") == {("孙国庆", "name"), ("武汉", "address")}
    assert [word.text for word in taught.annotate("孙国庆来了").words][:2] == ["孙", "国庆"]


def test_a_type_that_is_off_or_renamed_is_not_learnt_as_absent(analyzer):
    ruled = analyzer.with_user(UserData(rules=EntityRules((("LOC", ""), ("PER", "NAME")))))
    taught = one_by_one(ruled, [marked("[李小明 NAME]昨天在北京会见了[联合国 ORG]的代表。")] * 3)
    assert names(taught.with_user(UserData()), PEOPLE) == names(analyzer, PEOPLE)


def test_a_list_of_names_of_an_own_type_is_suggested(analyzer):
    listed = analyzer.with_user(UserData(names={"DRUG": tuple(DRUGS)}))
    assert names(listed, "李小明服用布洛芬和二甲双胍。") == {
        ("李小明", "PER"),
        ("布洛芬", "DRUG"),
        ("二甲双胍", "DRUG"),
    }


def test_own_types_travel_are_saved_and_can_be_taken_back(analyzer, tmp_path):
    updates, taught, text = [], analyzer, "她服用氯雷他定和阿奇霉素。"
    for sentence in prescriptions()[:6]:
        updates.append(Update.from_json(taught.study(sentence).to_json()))
        taught = taught.with_updates(updates[-1:])
    taught.model.save(tmp_path / "own.lexmodel")
    for copy in (pickle.loads(pickle.dumps(taught)), Analyzer.load(tmp_path / "own.lexmodel")):
        assert ("氯雷他定", "DRUG") in names(copy, text) == names(taught, text)
    assert taught.with_updates(removed=updates).analyze(text).word_doubt == analyzer.analyze(text).word_doubt


def test_a_model_with_own_types_can_be_trained_on(analyzer):
    taught = at_once(at_once(analyzer, prescriptions()), [marked("[布洛芬 DRUG]能治[头痛 SYMPTOM]。")])
    assert names(taught, "头痛的时候服用奥美拉唑。") == {("头痛", "SYMPTOM"), ("奥美拉唑", "DRUG")}


@both_ways
@pytest.mark.parametrize("word", ["问题", "给力", "蓝瘦香菇", "北京"])
def test_an_own_tag_is_suggested(analyzer, learn, word):
    taught = learn(analyzer, [analyzer.annotate(f"他们说{word}了", [Pin("tag", 3, 3 + len(word), "slang")])])
    words = taught.annotate(f"大家都在谈论{word}，没有别的事。").words
    assert [own.text for own in words if own.pos == "slang"] == [word]


def test_an_own_tag_that_was_taken_off_again_is_not(analyzer):
    gold = analyzer.annotate("他们说问题了", [Pin("tag", 3, 5, "slang")])
    plain = replace(analyzer.annotate("这个问题很大"), pins=())
    assert "slang" not in [
        word.pos for word in one_by_one(analyzer, [gold, plain]).annotate("还有问题吗").words
    ]


def test_a_title_keeps_the_person_in_it_and_is_not_held_against_a_corpus_without_titles(analyzer):
    unmarked_first = marked("邓小平在北京开会。")
    taught = one_by_one(analyzer, [unmarked_first, marked("他在读《[邓小平文选 BOOK]》。")])
    gold = marked("[北京 LOC]出版了《[邓小平 PER]文选》。")
    assert names(taught, gold.text) == {("北京", "LOC"), ("邓小平", "PER"), ("邓小平文选", "BOOK")}
    assert evaluate(taught, [gold]).entities.f == 1
