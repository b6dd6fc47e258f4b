from PySide6.QtCore import Qt

from lexgui.corpus.project import Reading
from tests.views.driving import press, show_imported, status_line, type_text, words


def command(name):
    press("Ctrl+Shift+P")
    type_text(name)
    press("Return")


def test_a_click_opens_a_sentence_and_hands_the_keys_to_the_strip(window, qtbot):
    show_imported(window, "一/m", "二/m", "三/m")
    table = window.inspect.sentence_list.table
    place = table.visualRect(table.model().index(2)).center()
    qtbot.mouseClick(table.viewport(), Qt.MouseButton.LeftButton, pos=place)
    assert (words(window), window.inspect.strip.hasFocus()) == ("三", True)
    press("Down")
    assert "no further" in status_line(window)
    press("G")
    type_text("2")
    press("Return")
    assert words(window) == "二"


def test_down_leads_from_typed_text_back_to_where_work_stopped(window, open_window):
    show_imported(window, "一/m", "二/m", "三/m")
    press("Down", "Ctrl+L")
    type_text("试试")
    window.close()
    again = open_window()
    press("F6", "Down")
    assert words(again) == "二"


def test_a_filter_decides_which_sentence_comes_next(window):
    show_imported(window, "一/m", "二/m", "三/m")
    press("F", "Down", "Down", "F", "Up")
    command("flagged list only")
    assert (words(window), window.inspect.sentence_list.model.rowCount()) == ("一", 2)
    press("Return")
    assert words(window) == "三"


def test_by_doubt_starts_at_the_most_doubtful_and_is_remembered(window, open_window):
    show_imported(window, "一/m", "二/m", "三/m")
    project = window.session.project
    window.session.refresher.stop()
    doubts = zip(project.scan(), (0.2, 0.1, 0.9), strict=True)
    project.freshness.store([Reading(one.id, one.revision, one.annotation, doubt) for one, doubt in doubts])
    command("by doubt")
    assert words(window) == "三"
    press("Down")
    assert words(window) == "一"
    window.close()
    assert open_window().inspect.sentence_list.order.currentText() == "By doubt"


def test_only_the_rows_in_sight_are_fetched(window, monkeypatch):
    project, fetched = window.session.project, []
    summaries = project.summaries
    monkeypatch.setattr(project, "summaries", lambda ids: fetched.extend(ids) or summaries(ids))
    window.session.add_text("好。\n" * 2000)
    window.session.refresher.stop()
    window.inspect.sentence_list.grab()
    assert 0 < len(fetched) < 300


def test_a_long_list_is_arranged_on_a_thread_and_follows_cuts(window, qtbot, monkeypatch):
    monkeypatch.setattr("lexgui.workbench.sentence_model._MOST_LISTED_AT_ONCE", 0)
    session, model = window.session, window.inspect.sentence_list.model
    session.add_text("我们在北京学习。\n他们在上海工作。\n天晴了。")
    press("F6", "Return")
    model.arrange("unchecked", "position")
    qtbot.waitUntil(lambda: model.rowCount() == 2)
    press("Home", "Right", "K")
    assert [model.summary(row).text for row in range(3)] == ["他们", "在上海工作。", "天晴了。"]
    press("Ctrl+Z")
    assert [model.summary(row).text for row in range(model.rowCount())] == ["他们在上海工作。", "天晴了。"]


def test_undo_takes_back_typed_text_before_any_older_edit(window):
    session, model = window.session, window.inspect.sentence_list.model
    session.add_text("我们在北京学习。")
    press("F6", "F", "Ctrl+L")
    type_text("记者高峰报道")
    press("Return", "Ctrl+Z")
    assert [(row.text, row.status) for row in map(model.summary, range(model.rowCount()))] == [
        ("我们在北京学习。", "flagged")
    ]
    press("Ctrl+Shift+Z")
    assert model.summary(1).text == session.sentence.annotation.text == "记者高峰报道"
    press(*["Ctrl+Z"] * 3)
    assert session.project.count() == model.rowCount() == 0
    session.add_text("天晴了。")
    assert [document.sentences for document in session.project.documents()] == [1]


def test_a_sentence_whose_check_is_undone_joins_the_unchecked(window):
    model = window.inspect.sentence_list.model
    window.session.add_text("我们在北京学习。\n他们在上海工作。")
    press("F6", "Return")
    model.arrange("unchecked", "position")
    press("Ctrl+Z")
    assert (model.rowCount(), model.row) == (2, 0)
