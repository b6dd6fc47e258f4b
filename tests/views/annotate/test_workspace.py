from functools import partial

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from lexgui.corpus.scheme import scheme_from_data
from lexgui.engine.annotation import Entity
from tests.cli.running import run
from tests.views.annotating import NOTES, box_of, drag_over, drawn, marked, open_documents, source_text
from tests.views.driving import (
    JOB_PATIENCE,
    click,
    dialog,
    entities,
    focused,
    press,
    selected_text,
    status_line,
    stored,
    type_text,
    words,
)


@pytest.fixture
def opened(open_window, tmp_path):
    return partial(open_documents, open_window, tmp_path)


def texts(window):
    return [sentence.annotation.text for sentence in window.session.project.scan()]


def test_one_key_switches_on_the_same_selection_and_the_project_reopens_there(opened, open_window):
    assert not open_window().workspaces.annotating
    window = opened()
    drag_over(window, "氯雷他定")
    for surface in (window.inspect.strip, window.annotate.view):
        press("F12")
        assert (focused(), selected_text(window)) == (surface, "氯雷他定")
    path = window.session.project.path
    window.close()
    again = open_window(path)
    assert focused() is again.annotate.view
    assert again.session.sentence.annotation.text == "改用氯雷他定。"


def test_a_drag_and_a_key_mark_and_enter_vouches_for_entities_alone(opened):
    window = opened()
    drag_over(window, "阿莫西林")
    press("1")
    drag_over(window, "皮疹")
    press("2", "Return")
    assert window.session.sentence.annotation.text == "否认过敏史。"
    press("Up", "Right", "F", "F", "Return", "Up", "C")
    type_text("seen")
    press("Return")
    checked = stored(window)
    assert (checked.status, checked.note, checked.layers, checked.words) == (
        "checked",
        "seen",
        {"entities"},
        (),
    )
    assert {("阿莫西林", "DRUG"), ("皮疹", "SYMPTOM")} <= set(entities(window))
    drag_over(window, "三天")
    press("2")
    assert ("三天", "SYMPTOM") in entities(window)
    assert stored(window).words == ()
    assert window.annotate.document_list.model.document(0)[2:] == (4, 1)


def test_the_strips_keys_work_and_arrows_run_on_through_the_document(opened):
    window = opened(layers=["words", "pos", "entities"])
    press("End", "Right")
    assert selected_text(window) == "否认"
    press("S")
    assert words(window).startswith("否 认")
    press("M", "T")
    type_text("nz")
    press("Return")
    assert stored(window).words[0][2:] == ("否认", "nz")
    press("Ctrl+Down")
    assert window.annotate.card.name.text() == "b.txt"


def test_suggestions_show_their_confidence_and_one_key_settles_each(opened, qtbot):
    window = opened({"b.txt": "否认过敏史。王建国在北京大学见到了克林顿。"})
    qtbot.waitUntil(
        lambda: ("王建国", "PER") in drawn(window) and bool(drawn(window)["王建国", "PER"].confidence)
    )
    assert drawn(window)["王建国", "PER"].suggested
    press("Space")
    assert selected_text(window) == "王建国"
    press("A")
    assert not drawn(window)["王建国", "PER"].suggested
    assert selected_text(window) == "北京大学"
    press("X")
    assert ("北京大学", "ORG") not in entities(window)
    assert drawn(window)["克林顿", "PER"].suggested


def test_marking_over_an_unlikely_suggestion_does_not_make_it_a_decision(opened, monkeypatch):
    window = opened({"a.txt": "他在北京大学工作。"})
    drag_over(window, "大学")
    analysis = window.session.inspection.analysis
    monkeypatch.setitem(vars(analysis), "entity_confidence", (0.2,) * len(analysis.entities))
    assert ("北京大学", "ORG") in entities(window)
    press("1")
    assert ("北京大学", "ORG") not in entities(window)
    assert "北京大学 ORG" in status_line(window)


def test_another_systems_spans_count_only_once_accepted(opened):
    window = opened({"a.txt": "改用氯雷他定，仍有咳嗽。"})
    theirs = [Entity(2, 6, "氯雷他定", "DRUG"), Entity(9, 11, "咳嗽", "DRUG")]
    window.session.project.opinions.put("bert", {"改用氯雷他定，仍有咳嗽。": theirs})
    press("F12", "F12")
    assert drawn(window)["咳嗽", "DRUG"].source == "bert"
    assert ("氯雷他定", "DRUG") not in entities(window)
    click(window.annotate.view, box_of(window, window.annotate.view.flow.text.index("咳")).center())
    press("X")
    assert ("咳嗽", "DRUG") not in drawn(window)
    window.session.inspection.select(None)
    press("Space")
    while window.session.inspection.selection.label != "DRUG":
        press("Space")
    press("A", "Return")
    assert entities(window) == [("氯雷他定", "DRUG")]


@pytest.mark.parametrize(("key", "count"), [("R", 2), ("Shift+R", 3)])
def test_other_occurrences_are_previewed_and_marked_in_one_step(opened, qtbot, key, count):
    def pinned():
        pins = (pin for sentence in window.session.project.scan() for pin in sentence.annotation.pins)
        return sum(pin.kind == "entity" and pin.value == "DRUG" for pin in pins)

    window = opened()
    drag_over(window, "阿莫西林")
    press("1", key)
    search = window.shell.panels.pages.currentWidget()
    qtbot.waitUntil(lambda: search.concordance.can_apply)
    assert (len(search.concordance.hits), pinned()) == (count, 1)
    assert search.isVisible()
    assert window.annotate.view.height() > 200
    press("Return")
    assert (pinned(), focused(), search.isVisible()) == (count, window.annotate.view, False)
    press("Ctrl+Z")
    assert pinned() == 1


def test_the_rest_of_a_document_is_checked_in_one_step_but_for_flagged_sentences(opened):
    window = opened()
    press("Down", "Down", "F", "Up", "Alt+Return")
    statuses = [sentence.annotation.status for sentence in window.session.project.scan()]
    assert statuses == ["checked", "checked", "flagged", "checked", "machine", "machine"]
    assert stored(window).layers == {"entities"}
    press("Ctrl+Z")
    assert window.session.project.count(["checked"]) == 0


def test_a_large_step_and_its_undoing_are_jobs_that_can_be_cancelled(opened, qtbot):
    window = opened({"long.txt": "否认过敏史。" * 150})
    session = window.session
    press("Alt+Return")
    QTest.mouseClick(dialog().cancel_button, Qt.MouseButton.LeftButton)
    qtbot.waitUntil(lambda: not session.locked, timeout=JOB_PATIENCE)
    assert (session.project.count(["checked"]), status_line(window)) == (0, "Stopped. Nothing was changed")
    for key, checked in (("Alt+Return", 150), ("Ctrl+Z", 0), ("Ctrl+Y", 150)):
        press(key)
        assert session.locked
        qtbot.waitUntil(lambda: not session.locked, timeout=JOB_PATIENCE)
        assert session.project.count(["checked"]) == checked
        assert (window.annotate.document.shown(3).annotation.status == "checked") == bool(checked)


def test_cutting_and_joining_keep_annotation_text_and_undo(opened):
    window = opened()
    drag_over(window, "阿莫西林")
    press("1")
    drag_over(window, "皮疹")
    press("2")
    before, names = texts(window), entities(window)
    drag_over(window, "三天")
    press("K")
    assert texts(window)[:2] == ["患者林晓舟服用阿莫西林", "三天后出现皮疹。"]
    assert set(names) <= set(marked(window))
    assert source_text(window) == "".join(NOTES.values())
    press("Up", "Return", "Up", "J")
    assert texts(window) == before
    assert set(names) <= set(entities(window))
    assert stored(window).status == "edited"
    press("Ctrl+Z", "Ctrl+Z", "Ctrl+Z")
    assert (texts(window), entities(window)) == (before, names)
    assert [entry.text for entry in window.annotate.document.entries] == before[:4]


@pytest.mark.parametrize("by_mouse", [True, False])
def test_a_span_across_a_break_joins_the_sentences_in_one_step(opened, by_mouse):
    window = opened()
    before = texts(window)
    if by_mouse:
        drag_over(window, "氯雷他定", "停用")
    else:
        drag_over(window, "氯雷他定。")
        press("Shift+Right", "Shift+Right", "Shift+Right", "Shift+Left")
    press("1")
    assert ("氯雷他定。 停用", "DRUG") in entities(window)
    assert source_text(window) == "".join(NOTES.values())
    press("Ctrl+Z")
    assert texts(window) == before


@pytest.mark.parametrize(
    ("overlap", "left"),
    [
        ("any", {("南京市长江", "DRUG"), ("长江大桥", "DRUG"), ("长江大桥", "SYMPTOM"), ("大桥", "DRUG")}),
        ("nested", {("长江大桥", "SYMPTOM"), ("大桥", "DRUG")}),
        ("none", {("大桥", "DRUG")}),
    ],
)
def test_the_scheme_decides_how_spans_overlap(opened, overlap, left):
    window = opened({"a.txt": "他走过南京市长江大桥。"}, overlap=overlap, off=["LOC", "ORG", "PER"])
    for text, key in (("南京市长江", "1"), ("长江大桥", "1"), ("长江大桥", "2"), ("大桥", "1")):
        drag_over(window, text)
        press(key)
    assert set(drawn(window)) == left
    press("Return")
    assert set(entities(window)) == left


def test_only_the_sentences_in_sight_of_a_long_document_are_fetched(opened, monkeypatch):
    window = opened({"long.txt": "".join(f"第{number}天，患者仍有咳嗽。" for number in range(6000))})
    project, fetched, view = window.session.project, [], window.annotate.view
    fetch = project.sentences
    monkeypatch.setattr(project, "sentences", lambda ids: fetched.extend(found := fetch(ids)) or found)
    view.verticalScrollBar().setValue(view.verticalScrollBar().maximum())
    drag_over(window, "第4999天")
    press("2")
    assert ("第4999天", "SYMPTOM") in entities(window)
    assert len(fetched) < 150
    press("Down")
    assert view.flow.text.startswith("\0第5000天")


def test_the_search_page_stands_still_when_its_search_ends(opened):
    window = opened()
    press("Ctrl+F")
    search = window.shell.panels.pages.currentWidget()
    before = search.table.geometry()
    search.stop.show()
    search.layout().activate()
    assert search.table.geometry() == before


def test_an_export_leaves_out_a_marked_type_that_has_been_turned_off(opened):
    window = opened()
    drag_over(window, "阿莫西林")
    press("1")
    drag_over(window, "皮疹")
    press("2", "Return")
    project = window.session.project
    project.settings.scheme = scheme_from_data({"types": ["DRUG", "SYMPTOM"], "off": ["DRUG"]})
    [record] = run("export", project.path, "--to", "jsonl").objects
    assert "SYMPTOM" in str(record)
    assert "DRUG" not in str(record)
