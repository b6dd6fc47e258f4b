import configparser
import shlex
import subprocess
import sys

import pytest
from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication

from lexgui.views.window.desktop_menu import FileOpening
from lexgui.views.window.doors import Doors
from tests.corpus.project.samples import make_project, tagged
from tests.views.driving import press


@pytest.fixture
def enter(window, qtbot):
    def entered(number):
        doors = Doors(window.shell)
        doors.offer_to_newcomer()
        assert doors.isVisible()
        qtbot.mouseClick(doors.buttons[number], Qt.MouseButton.LeftButton)
        doors.offer_to_newcomer()
        assert not doors.isVisible()

    return entered


def test_the_first_door_leads_to_a_sample_in_which_enter_checks_a_sentence(window, enter):
    enter(0)
    press("Return")
    project = window.session.project
    assert (len(project.documents()), project.count(["checked"])) == (3, 1)


def test_the_second_door_leads_to_an_answer(window, enter):
    enter(1)
    assert window.shell.panels.pages.currentWidget().answer


def test_the_third_door_leads_to_the_lessons(window, enter):
    enter(2)
    assert type(window.shell.panels.pages.currentWidget()).__name__ == "LessonsPage"


@pytest.mark.skipif(sys.platform != "linux", reason="freedesktop")
def test_the_desktop_entry_starts_this_installation(window, tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path))
    window.shell.commands["add_to_desktop"].trigger()
    press("Return")
    entry = configparser.ConfigParser(interpolation=None)
    entry.read(tmp_path / "applications/lexgui.desktop", encoding="utf-8")
    *command, placeholder = shlex.split(entry["Desktop Entry"]["Exec"])
    assert placeholder == "%f"
    assert subprocess.check_output([*command, "--version"]).startswith(b"lexgui ")
    assert entry["Desktop Entry"]["MimeType"].rstrip(";") in (
        tmp_path / "mime/packages/lexgui.xml"
    ).read_text("utf-8")


def test_a_file_that_the_system_hands_over_is_opened(window, tmp_path):
    path = make_project(tmp_path / "clicked.lexgui", tagged("你/r"))
    FileOpening(window.shell, window.files.open_path)
    QApplication.sendEvent(QApplication.instance(), QFileOpenEvent(QUrl.fromLocalFile(str(path))))
    assert window.session.project.path == path
