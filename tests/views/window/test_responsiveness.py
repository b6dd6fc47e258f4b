"""What is put off, spread out or done ahead must end as if it had been done at once."""

from dataclasses import replace
from functools import partial

import pytest
from PySide6.QtCore import QPoint, QRect, Qt
from PySide6.QtGui import QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QTreeWidget

from lexgui.corpus.project import Edit
from lexgui.corpus.record import Record
from lexgui.corpus.transfer.project_import import import_records
from lexgui.engine import Annotation
from lexgui.engine.decoding.decoder import Decoder
from lexgui.engine.support.phrases import Phrase
from lexgui.views.shell.chooser import Choice
from lexgui.views.style.theme import theme
from lexgui.workbench.analysing.inspection import Selection
from tests.views.driving import awaited, press, stored, type_text

TEXT = "部长孙家正在北京大学工作。\n我们明天去上海看望老朋友。\n天晴了。"


def at_rest(window, qtbot):
    qtbot.wait(20)
    qtbot.waitUntil(lambda: not window.inspect.foresight.busy)


def begin(window, *keys):
    window.session.set_learning(False)
    window.session.add_text(TEXT)
    window.session.refresher.stop()
    window.inspect.strip.setFocus()
    press("Home", *keys)


@pytest.mark.parametrize("key", ["M", "S", "Return"])
def test_a_foreseen_key_decodes_nothing_and_does_the_same(open_window, qtbot, monkeypatch, key):
    window = open_window()
    begin(window)
    before, last_step = stored(window), window.session.project.undo_label()
    at_rest(window, qtbot)
    assert (stored(window), window.session.project.undo_label()) == (before, last_step)
    with monkeypatch.context() as patch:
        patch.setattr(Decoder, "_decode", lambda *_, **__: pytest.fail("decoded"))
        press(key)
    foreseen = stored(window)
    assert foreseen != before
    hurried = open_window()
    monkeypatch.setattr("lexgui.workbench.editing.foresight._REST_MILLISECONDS", 60_000)
    begin(hurried, key)
    assert stored(hurried) == foreseen


def on_screen(widget):
    window = widget.window()
    shot = window.screen().grabWindow(window.winId())
    return plain(shot.copy(QRect(widget.mapTo(window, QPoint()), widget.size())))


def plain(picture):
    return picture.toImage().convertToFormat(QImage.Format.Format_RGB32)


def test_the_sentence_list_redraws_every_row_that_changes(window, qtbot):
    window.session.add_text("\n".join(f"第{number}句话。" for number in range(60)))
    window.inspect.strip.setFocus()
    rows = window.inspect.sentence_list.table.viewport()
    for keys in (["Return"], ["F"], ["Return"] * 30, ["Ctrl+Z"] * 3, ["Home", "M"], ["Ctrl+Z"] * 25):
        press(*keys)
        qtbot.wait(20)
        assert on_screen(rows) == plain(rows.grab()), keys
    other = window.session.project.sentence(window.session.sentence.id + 2)
    window.session.apply([Edit(other.id, replace(other.annotation, status="flagged"))], Phrase("Flag"))
    qtbot.wait(20)
    assert on_screen(rows) == plain(rows.grab())
    window.session.show_text("不在列表里")
    qtbot.wait(20)
    assert on_screen(rows) == plain(rows.grab())


def test_the_sentence_list_shows_what_the_background_has_read(window, qtbot):
    session, sentences = window.session, window.inspect.sentence_list
    rows = sentences.table.viewport()
    session.add_text("\n".join(f"第{number}句话。" for number in range(9)))
    sentences.model.arrange("all", "doubt")
    unread = plain(rows.grab())
    qtbot.waitUntil(lambda: not session.refresher.busy, timeout=60_000)
    qtbot.wait(20)
    assert unread != on_screen(rows) == plain(rows.grab())


def test_what_was_out_of_sight_takes_a_new_look(open_window, qtbot):
    def picture(window):
        window.workspaces.choose(annotating=True)
        qtbot.wait(50)
        return plain(window.annotate.widget.grab())

    try:
        window = open_window()
        usual = picture(window)
        window.workspaces.choose(annotating=False)
        theme().set_mode("dark")
        qtbot.wait(500)
        assert usual != picture(window) == picture(open_window())
    finally:
        theme().set_mode("system")


def test_typed_text_reaches_every_view(window):
    window.inspect.text_box.setFocus()
    type_text("孙家正在工作")
    press()
    assert window.inspect.strip.places.annotation.text == "孙家正在工作"
    graphs = window.shell.panels.views["graphs"].canvas.drawing
    assert Selection("word", 4, 6) in [spot.selection for spot in graphs.spots(0, graphs.width)]


def test_the_list_of_readings_fills_itself_and_a_key_does_not_outrun_it(window, qtbot):
    begin(window)
    chooser = window.shell.chooser
    window.shell.commands["next_best"].trigger()
    assert len(chooser.offered) == 1
    QTest.keyClick(chooser.field, Qt.Key.Key_Down)
    hurried = [choice.name for choice in chooser.offered]
    press("Escape", "N")
    qtbot.waitUntil(lambda: [choice.name for choice in chooser.offered] == hurried)
    assert len(hurried) > 2


def test_undoing_a_large_import_leaves_a_list_that_can_be_drawn(window, qtbot, monkeypatch):
    monkeypatch.setattr("lexgui.workbench.sentence_model._MOST_LISTED_AT_ONCE", 0)
    session, model = window.session, window.inspect.sentence_list.model
    session.add_text("天晴了。")
    import_records(session.project, [Record(Annotation(line), "new") for line in TEXT.split()])
    session.membership_changed.emit()
    qtbot.waitUntil(lambda: model.rowCount() == 4)
    session.undo()
    assert [model.summary(row).text for row in range(4)] == ["天晴了。", "", "", ""]
    model.go_to_row(2)
    assert session.sentence.annotation.text == "天晴了。"
    qtbot.waitUntil(lambda: model.rowCount() == 1)


def test_a_row_whose_summary_was_dropped_is_still_redrawn(window, qtbot, monkeypatch):
    monkeypatch.setattr("lexgui.workbench.sentence_model._MOST_KEPT", 0)
    monkeypatch.setattr("lexgui.workbench.sentence_model._PAGE", 1)
    begin(window)
    qtbot.wait(20)
    other, rows = window.session.sentence.id + 1, window.inspect.sentence_list.table.viewport()
    flagged = replace(window.session.project.sentence(other).annotation, status="flagged")
    window.session.apply([Edit(other, flagged)], Phrase("Flag"))
    qtbot.wait(20)
    assert on_screen(rows) == plain(rows.grab())


def test_going_on_while_a_long_list_is_sorted_leads_to_its_first_row(window, monkeypatch):
    begin(window, "Return", "Return")
    model = window.inspect.sentence_list.model
    monkeypatch.setattr("lexgui.workbench.sentence_model._MOST_LISTED_AT_ONCE", 0)
    model.arrange("checked", "doubt")
    window.shell.commands["next"].trigger()
    assert (model.row, model.rowCount()) == (0, 2)


def test_a_reading_that_arrives_leaves_the_highlight_where_it_is(window, qtbot):
    chooser, taken = window.shell.chooser, []
    first, second, third = (Choice(name, "", "", partial(taken.append, name)) for name in "abc")
    chooser.offer("", [first, second], QPoint(), 200)
    chooser.extend(iter([third]))
    rows = chooser.findChild(QTreeWidget)
    place = rows.visualItemRect(rows.topLevelItem(1)).center()
    QTest.mousePress(rows.viewport(), Qt.MouseButton.LeftButton, pos=place)
    qtbot.waitUntil(lambda: len(chooser.offered) == 3)
    QTest.mouseRelease(rows.viewport(), Qt.MouseButton.LeftButton, pos=place)
    assert taken == ["b"]


@pytest.mark.parametrize("most_at_once", [0, 100_000])
def test_nothing_that_was_put_off_outlives_the_project(window, qtbot, monkeypatch, most_at_once):
    window.session.add_text("好。\n" * 100)
    monkeypatch.setattr("lexgui.workbench.sentence_model._MOST_LISTED_AT_ONCE", most_at_once)
    window.shell.commands["remove_document"].trigger()
    assert window.session.locked
    window.session.jobs.running[-1].wait()
    with qtbot.capture_exceptions() as raised:
        window.close()
        qtbot.wait(500)
    assert not raised


def test_a_slow_copy_gives_way_to_a_later_one(window, qapp):
    window.shell.commands["copy_graphs"].trigger()
    qapp.clipboard().setText("later")
    awaited(lambda: not window.shell.commands.busy)
    assert qapp.clipboard().text() == "later"
    qapp.clipboard().clear()


def test_rows_shrink_again_after_a_presentation(window):
    window.session.add_text(TEXT)
    table = window.inspect.sentence_list.table
    usual = table.rowHeight(0)
    window.resize(1920, 1080)
    press("F5")
    QTest.qWait(500)
    press("F5")
    assert table.rowHeight(0) == usual
