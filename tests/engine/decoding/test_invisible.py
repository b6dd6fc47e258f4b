import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lexgui.engine import Options, Pin

TEXT = "张伟1998年在北京大学用Python 写了3,000行。"
MARKS = "\u200b\xad\ufeff\u200e\u2060\u200d"
WITHOUT = dict.fromkeys(map(ord, MARKS))


def visible(items):
    return [(text, item[3]) for item in items if (text := item.text.translate(WITHOUT))]


@settings(max_examples=30)
@given(
    st.lists(st.tuples(st.integers(0, len(TEXT)), st.sampled_from(MARKS)), min_size=1, max_size=5),
    st.sampled_from(["learned", "classic"]),
)
def test_invisible_characters_change_nothing_but_offsets(analyzer, marks, decoder):
    analyzer, text = analyzer.with_options(Options(decoder=decoder)), TEXT
    for at, mark in marks:
        text = text[:at] + mark + text[at:]
    plain, found = analyzer.analyze(TEXT), analyzer.analyze(text)
    assert (visible(found.words), visible(found.entities)) == (visible(plain.words), visible(plain.entities))
    assert all(text[item.start : item.end] == item.text for item in (*found.words, *found.entities))
    assert "".join(word.text for word in found.words) == text.replace(" ", "")
    assert {word.pos for word in found.words if not word.text.translate(WITHOUT)} <= {"w"}
    assert (found.doubt, found.entity_confidence, found.pins) == (plain.doubt, plain.entity_confidence, ())
    assert analyzer.annotate_many([TEXT, text]) == [plain.annotation(), found.annotation()]


def test_pins_hold_across_an_invisible_character(analyzer):
    pins = (Pin("tag", 2, 3, "f"), Pin("entity", 2, 6, "ORG"))
    found = analyzer.analyze("我去北\u200b京玩", pins)
    assert (2, 3, "北", "f") in found.words
    assert [entity for entity in found.entities if entity.type == "ORG"] == [(2, 6, "北\u200b京玩", "ORG")]
    assert found.pins == pins


@pytest.mark.parametrize("text", ["\u200b", "\ufeff\xad", "👨\u200d👩\u200d👧"])
def test_nothing_else_is_one_word(analyzer, text):
    assert [word.text for word in analyzer.analyze(text).words] == [text]
