"""No answer may be false. The oracle shares no code with the answers, and no test leans on given weights."""

import json
import random
from collections import Counter
from dataclasses import replace
from itertools import islice
from pathlib import Path

import pytest

from benchmarks.why_not import beaten_candidates, checked_answer, questions
from benchmarks.why_not_oracle import faults, is_met
from lexgui.engine import Annotation, Entity, Options, Pin, Update, UserData, UserWord
from lexgui.engine.decoding.entity_rules import EntityRules
from lexgui.engine.explain.expected import expected_pins
from lexgui.engine.explain.why_not import why_not

CASES = Path(__file__).parent.parent / "reported_cases.jsonl"
SENTENCES = [Annotation(json.loads(line)["text"]) for line in CASES.read_text("utf-8").splitlines()]
MINISTER = "财政部代理部长霍夫曼表示反对。"


def any_readings(analysis, _):
    """Names, words and tags at random, and a veto on each name."""
    chance, text = random.Random(analysis.text), analysis.text
    spans = [
        (start, min(start + chance.randint(1, 4), len(text)))
        for start in chance.choices(range(len(text)), k=4)
    ]
    spans = [span for span in spans if not any(map(str.isspace, text[slice(*span)]))]
    pins = [Pin("entity", *span, chance.choice(["PER", "LOC", "ORG"])) for span in spans[:2]]
    pins += [Pin("word", *span) for span in spans[2:]]
    pins += [
        Pin("tag", *word[:2], chance.choice(["n", "v", "nr"])) for word in chance.choices(analysis.words, k=2)
    ]
    pins += [Pin("not_entity", name.start, name.end, name.type) for name in analysis.decoding.names]
    return [pin for pin in pins if not is_met(analysis, pin)]


@pytest.mark.parametrize("asking", [beaten_candidates, any_readings])
def test_a_seeded_sample_has_no_false_answer(either, asking):
    sentences, stages = random.Random(12).sample(SENTENCES, len(SENTENCES)), Counter()
    for analysis, pin in islice(questions(either, sentences, asking, 12), 20):
        answer, found = checked_answer(analysis, pin)
        assert found == [], (analysis.text, pin, answer["reason"])
        stages[answer["stage"]] += 1
    assert stages.total() == 20
    assert len(stages) > 2 if asking is any_readings else set(stages) == {"outscored"}


@pytest.mark.parametrize(
    "lie",
    [
        {"stage": "excluded"},
        {"layer": "words"},
        {"difference": 7.7},
        {"bars": []},
        {"stretches": [{"start": 10, "end": 12}]},
        {"reason": "A pin rules it out"},
        {"remedies": [{"kind": "add_word", "label": "", "words": [{"text": "反对"}]}]},
    ],
)
def test_the_oracle_notices_a_false_answer(either, lie):
    analysis = either.analyze(MINISTER)
    pin = next(pin for pin in beaten_candidates(analysis, None) if pin.end < 10)
    answer, found = checked_answer(analysis, pin)
    assert not found
    assert faults(analysis, pin, answer | lie)


def test_a_longer_name_that_wins_is_named_and_no_pin_is_blamed(either):
    analyzer = either.with_user(UserData(names={"ORG": ("财政部代理部",) * 50}))
    answer = why_not(analyzer.analyze(MINISTER), expected_pins(MINISTER, "[财政部]ORG"))
    assert (answer.stage, answer.difference < 0) == ("outscored", True)
    assert str(answer.reason).startswith("“[财政部代理部]ORG")


def test_the_cause_concerns_what_was_asked(either):
    text = "格蕾丝帮本杰明搬了家。"
    answer = why_not(either.analyze(text), expected_pins(text, "[本杰明]LOC"))
    assert "本杰明" in str(answer.reason)
    assert "lexicon" not in str(answer.loss.note)
    assert all(start < 7 and end > 4 for start, end in answer.loss.stretches)


@pytest.mark.parametrize(
    ("text", "held", "user", "pin", "words"),
    [
        ("他来了2008年", (), {}, Pin("word", 3, 5), "“2008” is never cut"),
        ("他 来了", (), {}, Pin("word", 0, 3), "space"),
        (
            "他在北京工作",
            [Pin("not_entity", 2, 4)],
            {},
            Pin("entity", 2, 4, "LOC"),
            "Your decision on “北京”",
        ),
        (
            "他在北京工作",
            [Pin("entity", 2, 4, "LOC")],
            {},
            Pin("entity", 2, 6, "ORG"),
            "Your decision on “北京”",
        ),
        ("他在北京工作", [Pin("join", 4, 4)], {}, Pin("word", 4, 6), "Your decision on “京工”"),
        ("他在北京工作", (), {"words": (UserWord("北京工作"),)}, Pin("word", 4, 6), "keeps “北京工作”"),
        (
            "他在北京工作",
            (),
            {"words": (UserWord("工作", None, "n"),)},
            Pin("tag", 4, 6, "v"),
            "tags “工作” as n",
        ),
        ("他在北京工作", (), {}, Pin("tag", 4, 6, "XYZ"), "no tag XYZ"),
        ("他在北京工作", (), {"rules": EntityRules((("LOC", ""),))}, Pin("entity", 2, 4, "LOC"), "scheme"),
        ("他来了2008年", (), {}, Pin("not_entity", 3, 8), "Number and time patterns"),
        ("他在北\u200b京", (), {}, Pin("word", 3, 4), "invisible"),
    ],
)
def test_what_rules_a_reading_out_is_named(either, text, held, user, pin, words):
    answer = why_not(either.with_user(UserData(**user)).analyze(text, held), [pin])
    assert (answer.stage, answer.difference, answer.bars) == ("excluded", 0, [])
    assert words in str(answer.reason)


def test_a_word_that_the_user_took_out_is_said_to_be(either):
    analysis = either.with_user(UserData(words=(UserWord("喜欢", 0),))).analyze("他们很喜欢")
    loss = why_not(analysis, [Pin("word", 3, 5)]).loss
    assert "count of 0" in str(loss.note or loss.reason)


def test_a_renamed_type_is_asked_about_by_its_new_name(either):
    plain = either.analyze(MINISTER)
    renamed = either.with_user(UserData(rules=EntityRules((("ORG", "机构"), ("PER", "人"))))).analyze(
        MINISTER
    )
    pin = next(pin for pin in beaten_candidates(plain, None) if pin.value == "ORG")
    assert why_not(renamed, [pin._replace(value="机构")]).difference == why_not(plain, [pin]).difference < 0
    assert [own.fate for own in renamed.verdicts] == [own.fate for own in plain.verdicts]


@pytest.mark.parametrize("graph", ["full", "no-cover"])
def test_any_question_gets_an_answer_that_holds_together(either, graph):
    """Every kind of pin, several at once, under other pins, on awkward text."""
    analyzer, chance = either.with_options(replace(either.options, graph=graph)), random.Random(graph)
    texts = [MINISTER, "哈哈哈，王 小明(男)1月3日在北京大学花了20元", "他访\u200b华时见了Mr.Li", "好"]

    def any_pin(text):
        start = chance.randrange(len(text))
        end = min(start + chance.randint(1, 5), len(text))
        kind = chance.choice(
            ["word", "tag", "boundary", "join", "entity", "entity", "not_entity", "no_other_entities", "role"]
        )
        values = {
            "tag": ["n", "nr", "Q"],
            "entity": ["PER", "ORG", "TIME", "NUM", "DRUG"],
            "role": ["person:B", "place:A"],
        }
        return Pin(
            kind, start, start if kind in ("boundary", "join") else end, chance.choice(values.get(kind, [""]))
        )

    for text in chance.choices(texts, k=150):
        held, wanted = ([any_pin(text) for _ in range(chance.randint(least, least + 2))] for least in (0, 1))
        answer = why_not(analyzer.analyze(text, held), wanted)
        assert answer.difference <= 0 and str(answer.reason)
        assert sum(term.value for term in answer.terms) == pytest.approx(answer.difference, abs=1e-2)


def test_the_model_may_agree(either):
    answer = why_not(either.analyze(MINISTER), [Pin("word", 10, 12)])
    assert (answer.stage, answer.remedies) == ("none", ())


def test_remedies_come_narrowest_first(either):
    text = "我们明天去看看风景区吧。"
    remedies = why_not(either.analyze(text), expected_pins(text, "[看风景区]LOC")).remedies
    assert remedies[0].kind in ("add_name", "extend_list")
    assert [remedy.kind for remedy in remedies[1:]] == ["add_word", "learn"]


def test_a_learnt_span_teaches_nothing_of_the_rest(analyzer):
    text = "这只猫看电视，那只狗听广播。"
    (remedy,) = (own for own in why_not(analyzer.analyze(text), [Pin("word", 2, 4)]).remedies if own.sentence)
    slip = analyzer.annotate(text, [Pin("word", 2, 4), Pin("word", 9, 11)])
    sentences = remedy.sentence, replace(remedy.sentence, words=slip.words)
    alone, beside_a_slip = (analyzer.study(sentence) for sentence in sentences)
    assert list(alone.counts["words"][""]) == ["猫看"]
    assert alone.to_json() == beside_a_slip.to_json()
    assert "狗听" in analyzer.study(replace(sentences[1], status="checked")).counts["words"][""]


@pytest.mark.parametrize("decoder", ["learned", "classic"])
def test_what_was_learnt_has_a_bar_that_traces_its_sentence(analyzer, decoder):
    text, analyzer = "我们明天去看看风景区吧。", analyzer.with_options(Options(decoder=decoder))
    name = Pin("entity", 6, 10, "LOC")
    updates = [analyzer.study(analyzer.annotate(text, [name])), analyzer.study(analyzer.annotate("Hello"))]
    answer = why_not(analyzer.with_updates(updates).analyze(text), [name._replace(kind="not_entity")])
    (bar,) = (bar for bar in answer.bars if bar.source == "corrections")
    amounts = [
        sum(abs(trace.amount_in(update)) for cause in bar.causes for trace in cause.traces)
        for update in updates
    ]
    assert bar.value < 0 and amounts[0] > 10 * amounts[1]
    assert sum(own.value for own in answer.bars) == pytest.approx(answer.difference, abs=1e-3)


def taught(analyzer, examples):
    """After checking sentences whose only entities are the strings given, each with its type."""
    for text, marks in examples:
        names = tuple(
            Entity(text.index(name), text.index(name) + len(name), name, kind) for name, kind in marks.items()
        )
        analyzer = analyzer.with_updates(
            [analyzer.study(Annotation(text, (), names, frozenset(["entities"])))]
        )
    return analyzer


DRUGS = [
    ("患者服用阿莫西林三天。", {"阿莫西林": "DRUG"}),
    ("医生开了布洛芬和氯雷他定。", {"布洛芬": "DRUG", "氯雷他定": "DRUG"}),
    ("华盛顿是一种新药。", {"华盛顿": "DRUG"}),
]


@pytest.mark.parametrize(
    ("text", "pin", "layer", "words"),
    [
        ("他对阿莫西林过敏", Pin("not_entity", 2, 6, "DRUG"), "own", "[阿莫西林]DRUG"),
        ("他们明天开会", Pin("entity", 2, 4, "DRUG"), "own", "beat “[明天]DRUG”"),
        ("他对阿莫西林过敏", Pin("word", 5, 7), None, "阿莫西林"),
        ("他访问了华盛顿。", Pin("entity", 4, 7, "LOC"), None, "华盛顿"),
        ("他们明天开会", Pin("entity", 2, 4, "FILM"), "classes", "has not learnt the type FILM"),
    ],
)
def test_own_types_and_remembered_strings_get_true_answers(analyzer, text, pin, layer, words):
    answer, found = checked_answer(taught(analyzer, DRUGS).analyze(text), pin)
    assert found == []
    assert layer in (answer["layer"], None)
    assert words in answer["reason"]


def test_a_remembered_string_counts_as_a_correction(analyzer):
    """Without the weights that came with it, only the memory can find the name."""
    update = analyzer.study(analyzer.annotate("患者服用阿莫西林。", [Pin("entity", 4, 8, "DRUG")]))
    remembering = analyzer.with_updates([Update(update.counts, {})])
    answer = why_not(remembering.analyze("他对阿莫西林过敏"), [Pin("no_other_entities", 2, 6, "DRUG")])
    assert str(answer.reason).endswith("because you have marked “阿莫西林” before")
    assert answer.bars[0].source == "corrections"
    assert answer.bars[0].chief.traces[0].amount_in(update) > 0


def test_a_name_of_an_own_type_is_not_credited_to_a_pattern(analyzer):
    analysis = taught(analyzer, DRUGS).analyze("他对阿莫西林过敏")
    (verdict,) = (own for own in analysis.verdicts if own.type == "DRUG" and own.fate == "accepted")
    assert "atom" not in verdict.source_kinds


@pytest.mark.parametrize("text", ["２：市民选购年货。", "A：他们在上海。"])
def test_a_name_that_a_rule_bars_is_not_said_to_be_outscored(analyzer, text):
    answer, found = checked_answer(analyzer.analyze(text), Pin("entity", 0, 1, "ORG"))
    assert (found, answer["stage"]) == ([], "excluded")
