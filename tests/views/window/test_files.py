import sqlite3
from contextlib import closing

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication

from lexgui.corpus.project import Project
from lexgui.corpus.transfer.reading import read_records
from tests.views.driving import JOB_PATIENCE, dialog, press, show_imported, status_line, type_text, words

# Older releases of Qt have no other constructor.
pytestmark = pytest.mark.filterwarnings("ignore:.*QDragEnterEvent")


def drop(window, path):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path)])
    how = (Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier)
    QApplication.sendEvent(window, QDragEnterEvent(window.rect().center(), *how))
    QApplication.sendEvent(window, QDropEvent(QPointF(window.rect().center()), *how))


def name_file(shortcut, path):
    press(shortcut, "Ctrl+A")
    type_text(str(path))
    dialog().accept()


def wait_for_jobs(window, qtbot):
    session = window.session
    qtbot.waitUntil(lambda: not session.jobs.running and not session.refresher.busy, timeout=JOB_PATIENCE)


def test_a_dropped_folder_is_previewed_imported_and_analysed_in_the_background(window, qtbot, tmp_path):
    (tmp_path / "texts").mkdir()
    (tmp_path / "texts" / "a.txt").write_text("今天下雨了。我们不去学校。\n" * 4, encoding="gb18030")
    drop(window, tmp_path / "texts")
    assert "GB18030" in dialog().form.encoding.currentText()
    assert [shown.text for shown in dialog().sample.sentences[:2]] == ["今天下雨了。", "我们不去学校。"]
    press("Return")
    wait_for_jobs(window, qtbot)
    assert window.session.inspection.analysis.text == "今天下雨了。"
    assert [bool(one.annotation.words) for one in window.session.project.scan()] == [True] * 8


def test_malformed_lines_are_shown_and_may_be_skipped(window, qtbot, tmp_path):
    path = tmp_path / "gold.jsonl"
    path.write_text('{"text": "一"}\n{"text": \n{"text": "二"}\n', encoding="utf-8")
    drop(window, path)
    assert "Line 2" in dialog().problems.text()
    assert not dialog().import_button.isEnabled()
    dialog().skip.click()
    press("Return")
    wait_for_jobs(window, qtbot)
    assert window.session.project.count() == 2
    assert "line 2" in window.shell.messages.last


def test_a_pdf_is_named_as_such(window, tmp_path):
    (tmp_path / "paper.pdf").write_bytes(b"%PDF-1.7\n")
    drop(window, tmp_path / "paper.pdf")
    assert "PDF" in dialog().problems.text()
    assert not dialog().import_button.isEnabled()


def test_a_cancelled_import_adds_nothing(window, qtbot, tmp_path):
    (tmp_path / "big.txt").write_text("今天下雨了。\n" * 100_000, encoding="utf-8")
    drop(window, tmp_path / "big.txt")
    press("Return")
    qtbot.mouseClick(window.status_bar.jobs[0].cancel_button, Qt.MouseButton.LeftButton)
    wait_for_jobs(window, qtbot)
    assert window.session.project.count() == 0
    assert "cancelled" in status_line(window)


def test_quitting_asks_before_it_cancels_an_import(window, tmp_path):
    (tmp_path / "big.txt").write_text("今天下雨了。\n" * 100_000, encoding="utf-8")
    drop(window, tmp_path / "big.txt")
    press("Return", "Ctrl+Q", "Escape")
    assert window.isVisible()
    press("Ctrl+Q")
    dialog().accept()
    assert not window.isVisible()


def test_opening_a_text_again_finds_the_work_done_on_it(window, qtbot, tmp_path):
    path, scratch = tmp_path / "news.txt", window.session.project.path
    path.write_text("今天下雨了。", encoding="utf-8")
    name_file("Ctrl+O", path)
    wait_for_jobs(window, qtbot)
    press("Return")
    window.files.open_path(scratch)
    window.files.open_path(path)
    assert window.windowTitle().startswith("news")
    assert window.inspect.sentence_list.count.text() == "1 of 1 checked"
    assert not window.session.jobs.running


def test_save_as_moves_the_work_and_lists_the_old_project(window, tmp_path):
    show_imported(window, "今天/t 下雨/v")
    name_file("Ctrl+Shift+S", tmp_path / "mine")
    assert (window.session.project.path.name, words(window)) == ("mine.lexgui", "今天 下雨")
    name_file("Ctrl+N", tmp_path / "other")
    assert window.session.project.count() == 0
    press("Ctrl+Shift+P")
    type_text("recent mine")
    press("Return")
    assert words(window) == "今天 下雨"


@pytest.mark.parametrize("trouble", ["damaged", "newer", "another lexgui"])
def test_a_project_that_cannot_be_opened_is_explained_and_the_old_one_stays(window, tmp_path, trouble):
    show_imported(window, "今天/t 下雨/v")
    path = tmp_path / "bad.lexgui"
    with Project.open(path, create=True) as holder:
        if trouble != "another lexgui":
            holder.close()
        if trouble == "damaged":
            path.write_bytes(b"not a database" * 500)
        elif trouble == "newer":
            with closing(sqlite3.connect(path)) as connection:
                connection.execute("PRAGMA user_version = 999")
        drop(window, path)
    assert trouble in window.shell.messages.last
    assert words(window) == "今天 下雨"


def test_export_asks_for_checked_sentences_splits_and_warns_before_replacing(window, qtbot, tmp_path):
    window.session.add_text("\n".join(f"第{number}天下雨。" for number in range(10)))
    window.session.refresher.stop()
    press("Ctrl+Shift+E")
    type_text(str(tmp_path / "all.txt"))
    export = dialog()
    assert "No sentence is checked" in export.warning.text()
    export.which.setCurrentIndex(1)
    export.format.setCurrentIndex(export.format.findData("jsonl"))
    (tmp_path / "all.dev.jsonl").write_text("old")
    export.split.click()
    assert "replaces all.dev.jsonl" in export.warning.text()
    press("Return")
    wait_for_jobs(window, qtbot)
    parts = [list(read_records(tmp_path / f"all.{part}.jsonl")) for part in ("train", "dev", "test")]
    assert [len(part) for part in parts] == [8, 1, 1]
    assert all(record.annotation.words for part in parts for record in part)
    assert "In train: Documents: 1. Sentences: 8." in window.shell.messages.last
