import os
import subprocess
import sys

import pytest

from lexgui import __version__
from lexgui.cli.main import COMMANDS, PIPE_CLOSED
from tests.cli.running import COMMAND, CORPUS, ROOT, refusal, run, saved


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_is_listed_and_has_help(command):
    assert command in run("--help").output
    assert run(command, "--help").output.startswith(f"usage: lexgui {command}")


def test_the_version_is_printed():
    assert run("--version").output == f"lexgui {__version__}\n"


def test_a_misspelt_command_is_not_opened_as_a_file():
    assert "did you mean analyze" in refusal("analyse", "a.txt")


def test_analysis_needs_no_qt_and_writes_utf8_in_any_locale():
    script = "import sys, lexgui.cli.main as m; m.main(['analyze', '-']); sys.exit('PySide6' in sys.modules)"
    done = subprocess.run(
        [sys.executable, "-c", script],
        input="我们在北京学习中文。".encode("gbk"),
        env={**os.environ, "LC_ALL": "C", "PYTHONIOENCODING": "ascii"},
        cwd=ROOT,
        capture_output=True,
        timeout=120,
    )
    assert (done.returncode, done.stderr) == (0, b"")
    assert "我们在北京学习中文。" in done.stdout.decode()


@pytest.mark.skipif(sys.platform == "win32", reason="Windows reports a closed pipe otherwise")
def test_a_closed_pipe_ends_the_command_quietly(tmp_path):
    words = ["convert", saved(tmp_path / "a.txt", CORPUS * 1000), "--to", "jsonl"]
    with subprocess.Popen(
        [*COMMAND, *words], cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as process:
        process.stdout.readline()
        process.stdout.close()
        assert process.stderr.read() == b""
    assert process.returncode == PIPE_CLOSED
