import os
import subprocess
import sys
import time

import pytest

from lexgui.cli import display
from lexgui.cli.main import main
from lexgui.corpus.formats.pku import parse_line
from lexgui.corpus.project import Project
from lexgui.engine import train

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")


@pytest.fixture
def desktop(monkeypatch):
    for name in ("QT_QPA_PLATFORM", "DISPLAY", "WAYLAND_DISPLAY"):
        monkeypatch.delenv(name, raising=False)
    return monkeypatch


@linux_only
def test_no_display_is_named(desktop, capsys):
    assert main([]) == 1
    assert "no display" in capsys.readouterr().err


@linux_only
def test_a_missing_library_is_named_with_its_package(desktop, capsys):
    desktop.setenv("DISPLAY", ":0")
    desktop.setattr(display, "_can_load", lambda library: "cursor" not in library)
    assert main([]) == 1
    assert "apt install libxcb-cursor0\n" in capsys.readouterr().err


def test_packages_are_named_as_debian_names_them():
    libraries = ("libEGL.so.1", "libxkbcommon-x11.so.0", "libdbus-1.so.3")
    assert list(map(display.package_of, libraries)) == ["libegl1", "libxkbcommon-x11-0", "libdbus-1-3"]


@linux_only
def test_a_text_named_on_the_command_line_is_imported_and_the_window_ends_cleanly(tmp_path):
    (tmp_path / "news.txt").write_text("今天下雨。明天不下。", encoding="utf-8")
    home = tmp_path / "home"

    def imported():
        for path in home.glob("projects/*/news.lexgui"):
            with Project.read(path) as project:
                return project.count()
        return 0

    command = [sys.executable, "-m", "lexgui", str(tmp_path / "news.txt")]
    with subprocess.Popen(command, env={**os.environ, "LEXGUI_HOME": str(home)}) as window:
        try:
            deadline = time.monotonic() + 120
            while window.poll() is None and not imported() and time.monotonic() < deadline:
                time.sleep(0.1)
        finally:
            window.terminate()
    assert (imported(), window.returncode) == (2, 0)
    assert (home / "lexgui.log").read_text(encoding="utf-8") == ""


@linux_only
def test_a_model_named_on_the_command_line_goes_to_the_project_of_the_file(tmp_path):
    (tmp_path / "news.txt").write_text("今天下雨。", encoding="utf-8")
    home, model = tmp_path / "home", tmp_path / "own.lexmodel"
    train([parse_line("今天/t 下雨/v")], jobs=1).save(model)

    def chosen():
        for path in home.glob("projects/*/news.lexgui"):
            with Project.read(path) as project:
                return project.settings.model_path
        return None

    command = [sys.executable, "-m", "lexgui", str(tmp_path / "news.txt"), "--model", str(model)]
    with subprocess.Popen(command, env={**os.environ, "LEXGUI_HOME": str(home)}) as window:
        try:
            deadline = time.monotonic() + 120
            while window.poll() is None and not chosen() and time.monotonic() < deadline:
                time.sleep(0.1)
        finally:
            window.terminate()
    assert (chosen(), window.returncode) == (model.resolve(), 0)


def test_a_damaged_model_is_named_before_any_window_opens(tmp_path, capsys):
    (tmp_path / "bad.lexmodel").write_bytes(b"PK")
    assert main(["--model", str(tmp_path / "bad.lexmodel")]) == 1
    assert "bad.lexmodel" in capsys.readouterr().err


def test_a_missing_file_is_named_before_any_window_opens(tmp_path, capsys):
    assert main([str(tmp_path / "nothing.txt")]) == 1
    assert "nothing.txt: there is no such file" in capsys.readouterr().err
