import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lexgui.engine import LexguiError, Pin
from lexgui.engine.pins import unmarking, with_pin, without_pins

TEXT = "部长孙家正在北京大学工作了20年。"


@st.composite
def pins(draw):
    kind = draw(st.sampled_from(["boundary", "join", "word", "tag", "entity", "not_entity", "role"]))
    start = draw(st.integers(1, len(TEXT) - 1))
    if kind in ("boundary", "join"):
        return Pin(kind, start, start)
    values = {
        "word": [""],
        "tag": ["n", "nr", "mine"],
        "role": ["person:B", "place:W", "organisation:D", "person:A"],
    }
    value = draw(st.sampled_from(values.get(kind, ["PER", "LOC", "ORG", "NUM", "DRUG"])))
    return Pin(kind, start, min(start + draw(st.integers(1, 4)), len(TEXT)), value)


def honours(analysis, pin):
    kind, start, end, value = pin
    words = {word[:2]: word.pos for word in analysis.words}
    if kind in ("boundary", "join"):
        return any(span[0] == start for span in words) == (kind == "boundary")
    if kind in ("word", "tag"):
        return (start, end) in words and value in ("", words[start, end])
    if kind == "role":
        tagger, role = value.split(":")
        trellis = analysis.tagging(tagger).trellis
        return all(
            own == role
            for token, own in zip(trellis.tokens, trellis.path, strict=True)
            if token[:2] == (start, end)
        )
    return ((start, end, TEXT[start:end], value) in analysis.entities) == (kind == "entity")


@settings(max_examples=150)
@given(st.lists(pins(), min_size=1, max_size=5))
def test_every_pin_is_honoured(either, wanted):
    held = ()
    for pin in wanted:
        held = with_pin(held, pin)
    analysis = either.analyze(TEXT, held)
    assert "".join(word.text for word in analysis.words) == TEXT
    assert [pin for pin in held if not honours(analysis, pin)] == []
    assert all(0 <= doubt <= 1 for doubt in analysis.word_doubt)


def test_one_pin_mends_its_neighbours(either):
    analysis = either.analyze(TEXT, [Pin("word", 4, 6)])
    assert "孙家正" not in [entity.text for entity in analysis.entities]
    assert ("正在", "d") in [word[2:] for word in analysis.words]


def test_forced_roles_make_a_name(either):
    roles = [Pin("role", start, start + 1, f"person:{role}") for start, role in enumerate("BCD", 3)]
    analysis = either.analyze("剩下的钱退给哪个账户？", roles)
    assert [entity[2:] for entity in analysis.entities] == [("钱退给", "PER")]


def test_a_forced_context_role_unmakes_a_name(either):
    analysis = either.analyze(TEXT, [Pin("role", 2, 3, "person:A")])
    assert ("孙家正", "PER") not in [entity[2:] for entity in analysis.entities]


def test_a_removed_entity_stays_removed(either):
    analysis = either.analyze(TEXT, [Pin("not_entity", 2, 5)])
    assert (2, 5) not in [entity[:2] for entity in analysis.entities]
    assert "vetoed" in [verdict.fate for verdict in analysis.verdicts if verdict[:2] == (2, 5)]


def test_an_annotation_as_pins_gives_itself_back(either):
    given_ = either.annotate(
        "代表团访华", [Pin("word", 3, 5), Pin("entity", 4, 5, "LOC"), Pin("tag", 0, 2, "x")]
    )
    again = either.annotate(given_.text, given_.as_pins())
    assert (again.words, again.entities) == (given_.words, given_.entities)


def test_a_pinned_entity_may_start_on_a_space_and_end_inside_an_atom(either):
    verdicts = either.analyze("卖 3.5% 好", [Pin("entity", 1, 4, "ORG")]).verdicts
    assert (1, 4, " 3.", "ORG") in [verdict[:4] for verdict in verdicts]


def test_a_pin_outside_the_text_is_refused(analyzer):
    with pytest.raises(LexguiError, match="outside the text"):
        analyzer.analyze("你好", [Pin("word", 1, 5)])


def test_a_pinned_name_is_found_again_in_the_same_text(analyzer):
    text = "咕噜啦很好，大家都喜欢咕噜啦。"
    assert not analyzer.analyze(text).entities
    found = analyzer.analyze(text, [Pin("entity", 0, 3, "ORG")]).entities
    assert [entity[2:] for entity in found] == [("咕噜啦", "ORG")] * 2


def test_no_shorter_name_replaces_a_removed_one_until_its_veto_is_lifted(analyzer):
    text = "他昨天见了欧阳建国。"
    (name,) = entities = analyzer.analyze(text).entities
    closed = unmarking(name, entities)
    assert analyzer.analyze(text, closed[-1:]).entities
    assert not analyzer.analyze(text, closed).entities
    assert without_pins(closed, closed[-1:]) == ()
