import pytest
from PySide6.QtWidgets import QApplication

from lexgui.engine.pins import Pin
from lexgui.views.team.annotator import AnnotatorBar
from tests.corpus.project.samples import add, contents, make_project, spelt, tagged
from tests.views import driving
from tests.views.search.keyboard import click, column, fill, press, tab_to, write

MINE = [tagged("中国/ns 人民/n 爱/v 长城/ns", ("长城", "LOC")), tagged("天/n 晴/a")]
THEIRS = [tagged("中国人/n 民/n 爱/v 长城/ns", status="checked"), tagged("天/n 晴/v")]
TAKEN = 5


@pytest.fixture
def compared(qtbot):
    def wait(window):
        panel = window.shell.panels.pages.currentWidget()
        qtbot.waitUntil(lambda: not panel.adjudication.work.busy and window.isActiveWindow(), timeout=60_000)
        return panel

    return wait


@pytest.fixture
def panel(qtbot, window, session, tmp_path, compared):
    fill(session, *MINE)
    path = make_project(tmp_path / "theirs.lexgui", *THEIRS)
    press("Ctrl+Shift+T")
    qtbot.waitUntil(lambda: QApplication.activeWindow() not in (None, window))
    write(str(path))
    press("Return")
    window.activateWindow()
    return compared(window)


def test_compare_take_sides_by_key_merge_and_undo(session, panel):
    before = contents(session.project)
    assert panel.figures.words.figures.text() == "F 66.7   κ 0.417   α 0.458"
    assert column(panel.table, 2) == ["中国/ns 人民/n", "长城 LOC", "晴/a"]
    assert column(panel.table, 3) == ["中国人/n 民/n", "长城 no entity", "晴/v"]

    press("Left", "Right", "T")
    assert session.sentence.annotation.text == "天晴"
    press("Backspace")
    assert column(panel.table, TAKEN) == ["Mine", "theirs", ""]
    assert contents(session.project) == before

    tab_to(panel.merge)
    press("Return")
    first, second = contents(session.project).values()
    assert (spelt(first), first.entities, first.status) == (spelt(MINE[0]), (), "checked")
    assert second == MINE[1]
    press("Ctrl+Z")
    assert contents(session.project) == before


def test_an_own_edit_stands_and_choices_are_there_another_day(window, session, panel, open_window, compared):
    press("Ctrl+A", "Right")
    click(panel.table, 0, 2)
    press("End", "Return")
    assert window.inspect.strip.hasFocus()
    session.correct([Pin("tag", 1, 2, "z")])
    assert column(panel.table, TAKEN) == ["Mine", "theirs", "own edit"]
    window.close()

    again = open_window()
    press("Ctrl+Shift+T")
    assert column(compared(again).table, TAKEN) == ["Mine", "theirs", ""]


def test_a_file_that_cannot_be_compared_gets_a_message(window, session, tmp_path, qtbot):
    panel = window.shell.panels.show("team")
    panel.compare([session.project.path])
    assert "is the project that is open" in window.shell.messages.last
    (tmp_path / "broken.lexgui").write_text("no project")
    panel.compare([tmp_path / "broken.lexgui"])
    qtbot.waitUntil(lambda: "is damaged" in window.shell.messages.last, timeout=60_000)
    assert panel.adjudication.other_files == []


def test_documents_are_handed_out_worked_on_and_taken_back_in_the_window(
    window, session, qtbot, tmp_path, compared
):
    for number in range(3):
        add(session.project, tagged(f"第/m {number}/m 天/q"), document=f"{number}.txt")
    master = session.project.path
    AnnotatorBar(window.shell)
    window.shell.commands["hand_out"].trigger()
    driving.type_text("Ann, Bo")
    driving.press("Return")
    qtbot.waitUntil(lambda: "documents 2" in window.shell.messages.last, timeout=60_000)
    driving.press("Return")
    paths = [master.with_stem(f"{master.stem}-{name}") for name in ("Ann", "Bo")]
    for path, keys in zip(paths, ([], ["Home", "M"]), strict=True):
        window.files.open_path(path)
        driving.press(*keys, "Return", *keys, "Return")
    assert session.project.history(session.sentence.id)[0].annotator == "Bo"
    window.files.open_path(master)
    window.shell.panels.show("team").compare(paths)
    panel = compared(window)
    assert "Too small a sample" in panel.warning.text()
    driving.press("2")
    assert column(panel.table, TAKEN) == ["Bo"]
    panel.merge.click()
    assert session.project.count(["checked"]) == 3
    assert sorted(len(found.words) for found in contents(session.project).values()) == [2, 2, 3]


def test_the_name_is_asked_for_once_without_taking_the_keys(window, session):
    bar = AnnotatorBar(window.shell)
    driving.show_imported(window, "今天/t 下/v 雨/n")
    driving.press("Home", "M")
    assert bar.isVisible()
    assert not bar.field.hasFocus()
    bar.field.setFocus()
    driving.press("Ctrl+A")
    driving.type_text("Ann")
    driving.press("Return", "M")
    assert not bar.isVisible()
    assert (
        session.project.history(session.sentence.id)[-1].annotator
        == session.preferences.value("annotator")
        == "Ann"
    )
