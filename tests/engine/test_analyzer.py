import pickle
import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexgui.engine import LexguiError, Options, Pin, UserData, UserWord
from lexgui.engine.decoding.long_text import LONGEST_ATOM, LONGEST_PIECE
from lexgui.engine.explain.alternatives import next_best
from lexgui.engine.options import CHOICES, SWITCHES

PIECES = [
    *"的中国人民王李市了一十年𠮷。，·（）7.%aZ \t\n\u3000\u200b\u200d\u0301\x00\ud800",
    "🙂",
    "北京大学",
    "有限公司",
    "www.a.cn",
]
texts = st.lists(st.sampled_from(PIECES), max_size=14).map("".join) | st.text(max_size=12)
SENTENCE = "1998年1月，部长孙家正在北京大学会见了克林顿。"


def assert_covers(text, result):
    assert "".join(word.text for word in result.words) == "".join(text.split())
    assert all(text[one.start : one.end] == one.text != "" for one in (*result.words, *result.entities))
    assert all(word.pos for word in result.words)
    assert [word.start for word in result.words] == sorted({word.start for word in result.words})


@given(texts)
def test_words_cover_any_text(either, text):
    analysis = either.analyze(text)
    assert_covers(text, analysis)
    assert all(0 <= doubt <= 1 for doubt in analysis.word_doubt)
    assert {verdict[:4] for verdict in analysis.verdicts} >= set(analysis.entities)


@pytest.mark.parametrize("text", ["哈" * 5000, "a" * 5000, "一" * 5000, "北京大学，" * 900 + " "])
def test_a_long_line_is_covered(analyzer, text):
    assert_covers(text, analyzer.annotate(text))


def test_an_endless_atom_is_cut_to_keep_memory_small(analyzer):
    text = "7" * (LONGEST_ATOM + 1)
    assert len(analyzer.annotate(text[1:]).words) == 1
    result = analyzer.annotate(text)
    assert_covers(text, result)
    assert max(len(word.text) for word in result.words) <= LONGEST_PIECE


def test_the_limit_is_named(analyzer):
    with pytest.raises(LexguiError, match="1,000,000"):
        analyzer.annotate("字" * 1_000_001)


@given(st.lists(texts, max_size=4))
def test_a_batch_gives_what_its_sentences_give_alone(analyzer, batch):
    assert analyzer.annotate_many(batch) == [analyzer.annotate(text) for text in batch]


def test_a_part_of_the_day_joins_a_time_but_is_none_alone(either):
    found = either.analyze("他上午休息，3月15日下午3点开会。").entities
    assert [(entity.text, entity.type) for entity in found] == [("3月15日下午3点", "TIME")]


def test_every_type_of_entity_is_found(either):
    assert [(entity.text, entity.type) for entity in either.analyze(SENTENCE).entities] == [
        ("1998年1月", "TIME"),
        ("孙家正", "PER"),
        ("北京大学", "ORG"),
        ("北京", "LOC"),
        ("克林顿", "PER"),
    ]


@pytest.mark.parametrize(
    "change",
    [{name: False} for name in SWITCHES]
    + [{name: value} for name, values in CHOICES.items() for value in values],
    ids=str,
)
def test_every_method_can_be_chosen(analyzer, change):
    assert_covers(
        SENTENCE, analyzer.with_options(Options(**{"decoder": "classic", **change})).analyze(SENTENCE)
    )


@pytest.mark.parametrize("decoder", CHOICES["decoder"])
def test_the_no_cover_graph_never_splits_a_word(analyzer, decoder):
    text = "只有努力才能成功，大家都来了"
    cut = analyzer.with_options(Options(decoder=decoder, graph="no-cover")).analyze(text)
    assert cut.no_cover.holds([word[:2] for word in cut.words])
    assert not cut.no_cover.holds([word[:2] for word in analyzer.analyze(text).words])


@pytest.mark.parametrize(
    ("entry", "written"),
    [
        ("云原生", "云原生"),
        ("New York", "New York"),
        ("哈利·波特迷", "哈利·波特迷"),
        ("ＡＩ芯片", "AI芯片"),
        ("雲原生", "云原生"),
    ],
)
def test_a_dictionary_entry_takes_effect(either, entry, written):
    words = (
        either.with_user(UserData(words=(UserWord(entry, None, "nz"),)))
        .analyze(f"大家都在谈{written}的事")
        .words
    )
    assert (written, "nz") in [word[2:] for word in words]


def test_a_count_of_zero_removes_a_word_unless_it_is_pinned(either):
    own, text = either.with_user(UserData(words=(UserWord("工作", 0),))), "他在工作，我也在工作。"
    assert [word.text for word in either.analyze(text).words].count("工作") == 2
    assert "工作" not in [word.text for word in own.analyze(text).words]
    assert [word[:2] for word in own.analyze(text, [Pin("word", 2, 4)]).words if word.text == "工作"] == [
        (2, 4)
    ]


def test_an_analyzer_travels_light(analyzer):
    own = analyzer.with_user(UserData(words=(UserWord("在北"),)))
    sent = pickle.dumps(own)
    assert len(sent) < 5000
    assert pickle.loads(sent).annotate(SENTENCE) == own.annotate(SENTENCE)


def test_an_analysis_comes_back_from_another_process(analyzer, monkeypatch):
    analysis = analyzer.analyze("上海华联的孙家正在工作", [Pin("word", 8, 10)], ["上海华联超市股份有限公司"])
    for sent in (analysis, analysis.classic):
        with monkeypatch.context() as patch:
            patch.setattr(type(analyzer), "analyze", None)  # the result is not decoded a second time
            received = pickle.loads(pickle.dumps(pickle.loads(pickle.dumps(sent))))
            assert received.annotation() == sent.annotation()
        assert received.word_doubt == sent.word_doubt
        assert received.stages.earlier == sent.stages.earlier


def test_many_texts_may_be_any_iterable_but_a_string(analyzer):
    assert analyzer.annotate_many(iter([SENTENCE])) == [analyzer.annotate(SENTENCE)]
    assert [one.text for one in analyzer.analyze_many(iter([SENTENCE]))] == [SENTENCE]
    with pytest.raises(TypeError, match="one string"):
        analyzer.annotate_many(SENTENCE)


def test_user_words_may_be_a_list(analyzer):
    own = analyzer.with_user(UserData(words=[UserWord("云原生")]))
    assert [word.text for word in own.analyze("云原生").words] == ["云原生"]


def test_a_misspelt_pin_kind_or_name_type_is_refused(analyzer):
    with pytest.raises(LexguiError, match=r"'not-entity'.*not_entity"):
        analyzer.analyze(SENTENCE, [Pin("not-entity", 0, 2)])
    with pytest.raises(LexguiError, match=r"'per'.*PER"):
        UserData(names={"per": ("李小福",)})


def test_an_analysis_is_read_only(analyzer):
    with pytest.raises(AttributeError):
        analyzer.analyze("你好").words = ()


def test_the_engine_imports_no_qt():
    code = "import sys, lexgui.engine; sys.exit('PySide6' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


def test_next_best_readings_differ_and_can_be_pinned(either):
    analysis = either.analyze(SENTENCE)
    alternatives = list(next_best(analysis, 10, 13))
    assert (
        len({one[1:3] for one in alternatives} - {(analysis.words, analysis.entities)})
        == len(alternatives)
        > 1
    )
    assert either.analyze(SENTENCE, alternatives[0].pins).words == alternatives[0].words


def test_a_long_text_has_its_entities_where_its_sentences_have_them(either):
    sentence = "江泽民昨天在北京会见了客人。"
    copies = 3 * LONGEST_PIECE // len(sentence)
    last = (copies - 1) * len(sentence)
    found = either.annotate(sentence * copies, [Pin("entity", last + 11, last + 13, "GUEST")])
    assert all(found.text[start:end] == text for start, end, text, _ in (*found.entities, *found.words))
    for name, offset in (("江泽民", 0), ("北京", 6)):
        starts = [entity.start for entity in found.entities if entity.text == name]
        assert starts == [copy * len(sentence) + offset for copy in range(copies)]
    assert found.entities[-1] == (last + 11, last + 13, "客人", "GUEST")
