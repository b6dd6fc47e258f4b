import random
from dataclasses import replace

import pytest

from lexgui.engine import Analyzer, Annotation, Cancelled, LexguiError, Word, evaluate, train
from lexgui.engine.classic.tags.names_from_tags import entities_from_tags

SLOTS = [
    ["王/nr 小明/nr", "李/nr 红/nr", "张/nr 志强/nr", "记者/n", "我们/r"],
    ["昨天/t", "已经/d", "正在/d"],
    ["访问/v", "研究/v", "离开/v"],
    ["北京/ns", "青山县/ns", "研究/vn 中心/n", "3/m 个/q 学校/n"],
    ["。/w"],
]


def sentence(line):
    words, start = [], 0
    for text, tag in (item.split("/") for item in line.split()):
        words.append(Word(start, start + len(text), text, tag))
        start += len(text)
    text = "".join(word.text for word in words)
    return Annotation(
        text, tuple(words), entities_from_tags(text, words), frozenset(("words", "pos", "entities"))
    )


def corpus(size, seed=0):
    chooser = random.Random(seed)
    return [sentence(" ".join(map(chooser.choice, SLOTS))) for _ in range(size)]


def test_a_few_sentences_train_the_classic_stages_alone():
    gold = corpus(30)
    model = train(gold)
    scores = evaluate(Analyzer(model), gold)
    assert not model.weights
    assert (scores.words.f, scores.tags.f, scores.entities.f) == (1, 1, 1)


def test_a_corpus_trains_the_learned_decoder_the_same_each_time(tmp_path):
    for name in "ab":
        (model := train(corpus(520))).save(tmp_path / name)
    scores = evaluate(Analyzer.load(tmp_path / "a"), corpus(40, seed=1))
    assert set(model.weights) == {"words", "pos", "entities"}
    assert (scores.words.f, scores.tags.f, scores.entities.f) == (1, 1, 1)
    assert (tmp_path / "a").read_bytes() == (tmp_path / "b").read_bytes()


def test_words_alone_adapt_the_bundled_model_and_leave_its_tags(analyzer):
    lines = [
        f"{who}/x 在/x 北京/x 大学/x {what}/x" for who in "他她我你" for what in ("读书", "工作", "教书")
    ]
    model = train(
        [replace(sentence(line), layers=frozenset(["words"])) for line in lines], analyzer.model, weight=5
    )
    assert [word.text for word in Analyzer(model).analyze("姐姐在北京大学上课").words] == [
        "姐姐",
        "在",
        "北京",
        "大学",
        "上课",
    ]
    assert model.tags == analyzer.model.tags
    assert model.weights["entities"] is analyzer.model.weights["entities"]


def test_a_foreign_tag_set_is_noticed_and_layers_choose():
    base, foreign = train(corpus(20)), [sentence("我们/PRP 研究/VV 语言/NN")]
    with pytest.raises(LexguiError, match="another tag set"):
        train(foreign, base)
    assert train(foreign, base, ["words"]).tags == base.tags
    assert set(train(foreign, base, ["words", "pos"]).tags) == {"PRP", "VV", "NN"}


def test_training_reports_progress_and_can_be_cancelled():
    seen = []

    def progress(fraction, step):
        seen.append(fraction)
        if fraction > 0.12:
            raise Cancelled

    with pytest.raises(Cancelled):
        train(corpus(20), progress=progress)
    assert seen == sorted(seen) and len(seen) > 2


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"layers": ["syntax"]}, "no layer named syntax"),
        ({"weight": 0}, "weight"),
        ({"layers": []}, "No sentence"),
    ],
)
def test_bad_arguments_are_named(arguments, message):
    with pytest.raises(LexguiError, match=message):
        train(corpus(2), **arguments)
