import os
import subprocess
import sys

import pytest
from PySide6.QtGui import QImage

from lexgui.cli.main import main
from lexgui.views.style.colours import LIGHT
from lexgui.views.style.theme import theme
from tests.views.panels import SENTENCE, pixels_in


@pytest.mark.parametrize("view", ["graphs", "roles", "pos", "entities", "inspector"])
def test_each_view_is_drawn(qapp, tmp_path, view):
    assert main(["render", SENTENCE, "--view", view, "-o", str(tmp_path / "a.png"), "--scale", "2"]) == 0
    assert pixels_in(QImage(str(tmp_path / "a.png")), LIGHT.text) > 100
    assert theme().mode == "system"


def test_the_window_needs_no_display_and_leaves_no_trace(qapp, tmp_path):
    kept = {name: value for name, value in os.environ.items() if "DISPLAY" not in name and "QT_" not in name}
    done = subprocess.run(
        [sys.executable, "-m", "lexgui", "render", SENTENCE, "-o", tmp_path / "a.png", "--size", "1280x720"],
        env={**kept, "LEXGUI_HOME": str(tmp_path / "home")},
        capture_output=True,
        timeout=120,
    )
    assert (done.returncode, done.stdout) == (0, b""), done.stderr
    image = QImage(str(tmp_path / "a.png"))
    assert (image.width(), image.height()) == (1280, 720)
    assert pixels_in(image, LIGHT.accent_soft) > 2000
    assert [path.name for path in tmp_path.iterdir()] == ["a.png"]


@pytest.mark.parametrize(("name", "start"), [("a.dot", "digraph"), ("a.html", "<!DOCTYPE")])
def test_the_suffix_can_choose_the_view(qapp, tmp_path, name, start):
    assert main(["render", "中国", "-o", str(tmp_path / name)]) == 0
    assert (tmp_path / name).read_text(encoding="utf-8").startswith(start)


@pytest.mark.parametrize(
    ("text", "flags", "message"),
    [
        ("中国", ["--view", "pos", "-o", "a.dot"], "must end in"),
        ("中国", ["--view", "tree", "-o", "a.png"], "no parser"),
        ("中国", ["--size", "big", "-o", "a.png"], "1440x900"),
        ("中" * 5001, ["-o", "a.png"], "5,001 characters"),
    ],
    ids=["suffix", "tree", "size", "length"],
)
def test_bad_input_gets_one_line(qapp, capsys, monkeypatch, tmp_path, text, flags, message):
    monkeypatch.chdir(tmp_path)
    assert main(["render", text, *flags]) != 0
    (line,) = capsys.readouterr().err.splitlines()
    assert message in line
    assert not list(tmp_path.iterdir())
