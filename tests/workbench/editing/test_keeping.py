"""No editing command loses an entity in silence."""

import pytest

from lexgui.corpus.editing.keeping import entity_pin
from lexgui.engine import Pin
from lexgui.workbench.analysing.inspection import Selection
from lexgui.workbench.editing.editor import Editor, Refusal
from lexgui.workbench.editing.entity_editor import EntityEditor

TEXTS = [
    "文化部部长孙家正在北京大学会见了克林顿。",
    "欧阳晓峰和王建国昨天去了中国人民银行上海分行。",
    "记者李小双从江苏省南京市报道。",
]


@pytest.fixture
def session(open_session):
    session = open_session()
    session.notices = []
    session.noticed.connect(lambda phrase: session.notices.append(str(phrase)))
    return session


def select(session, text):
    start = session.passage.annotation.text.index(text)
    session.inspection.select(Selection("characters", start, start + len(text)))


def entities(session):
    return {(entity.text, entity.type) for entity in session.sentence.annotation.entities}


@pytest.mark.parametrize("text", TEXTS)
def test_merging_or_tagging_a_whole_name_keeps_every_entity(session, text):
    session.add_text(text)
    before = entities(session)
    assert before
    for name, _ in sorted(before):
        select(session, name)
        Editor(session).tag("v")
        assert entities(session) >= before
        session.undo()
        start = text.index(name)
        Editor(session).make_word(start, start + len(name))
        assert entities(session) >= before
        session.undo()


@pytest.mark.parametrize("text", TEXTS)
@pytest.mark.parametrize("command", ["merge", "split", "mark", "retype"])
def test_whatever_entity_an_edit_loses_it_names(session, text, command):
    session.add_text(text)
    before = session.sentence.annotation.entities
    for start in range(0, len(text) - 3, 2):
        session.inspection.select(Selection("characters", start, start + 3))
        session.notices.clear()
        try:
            {
                "merge": Editor(session).merge,
                "split": lambda start=start: Editor(session).split_at(start + 1),
                "mark": lambda: EntityEditor(session).mark("THING"),
                "retype": lambda start=start: session.retype(f"{text[:start]}的{text[start + 1 :]}"),
            }[command]()
        except Refusal:
            continue
        after = [(entity.start, entity.end, entity.type) for entity in session.sentence.annotation.entities]
        # Merging a whole word takes in its neighbour.
        end = max([start + 3, *(pin.end for pin in session.sentence.annotation.pins if pin.kind == "word")])
        for entity in before:
            if (entity.start, entity.end, entity.type) not in after:
                assert entity.start < end and start < entity.end
                assert entity[:2] == (start, start + 3) or f"{entity.text} {entity.type}" in "".join(
                    session.notices
                )
        session.undo()


def test_a_crossing_mark_names_the_pinned_entity_that_it_displaces(session):
    session.add_text("他走过南京市长江大桥。")
    select(session, "长江大桥")
    EntityEditor(session).mark("ORG")
    select(session, "南京市长江")
    EntityEditor(session).mark("LOC")
    assert ("长江大桥", "ORG") not in entities(session)
    assert "长江大桥 ORG" in session.notices[-1]
    session.undo()
    assert ("长江大桥", "ORG") in entities(session)


def test_a_displaced_word_pin_is_named_and_a_removal_that_was_asked_for_is_not(session):
    session.add_text(TEXTS[0])
    session.correct([Pin("tag", 13, 15, "vn")])
    session.correct([Pin("word", 13, 16)])
    assert "Tag 会见 as vn" in session.notices.pop()
    session.correct([entity_pin(session.sentence.annotation.entities[0])])
    select(session, session.sentence.annotation.entities[0].text)
    EntityEditor(session).remove()
    assert session.notices == []
