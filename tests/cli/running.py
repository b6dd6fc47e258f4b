"""Run commands as a user does."""

import io
import json
import sys
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path
from typing import NamedTuple
from unittest.mock import patch

from lexgui.cli.main import main

COMMAND = (sys.executable, "-m", "lexgui")
ROOT = Path(__file__).parents[2]
CORPUS = (
    "部长/n  孙/nr  家正/nr  在/p  [北京/ns  大学/n]nt  工作/v  。/w\n"
    "记者/n  王/nr  小明/nr  在/p  上海/ns  学习/v  。/w\n"
    "我们/r  在/p  北京/ns  学习/v  。/w\n"
)


class Outcome(NamedTuple):
    code: int
    output: str
    errors: str

    @property
    def objects(self):
        return [json.loads(line) for line in self.output.splitlines()]


def attempt(*words, stdin=""):
    piped = io.TextIOWrapper(io.BytesIO(stdin.encode() if isinstance(stdin, str) else stdin))
    output, errors = io.StringIO(), io.StringIO()
    with patch("sys.stdin", piped), redirect_stdout(output), redirect_stderr(errors):
        code = main(list(map(str, words)))
    return Outcome(code, output.getvalue(), errors.getvalue())


def run(*words, stdin=""):
    outcome = attempt(*words, stdin=stdin)
    assert outcome.code == 0, outcome.errors
    return outcome


def refusal(*words, stdin=""):
    """The one line with which the command fails."""
    outcome = attempt(*words, stdin=stdin)
    assert outcome.code != 0
    [line] = outcome.errors.splitlines()
    return line


def saved(path, text, encoding="utf-8"):
    path.write_bytes(text.encode(encoding))
    return path
