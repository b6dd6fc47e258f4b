"""The ``lexgui`` command: picks a module, runs it, and turns failures into one line."""

from __future__ import annotations

import argparse
import contextlib
import io
import keyword
import os
import sys
from collections.abc import Sequence
from difflib import get_close_matches
from importlib import import_module
from pathlib import Path
from typing import NoReturn

from lexgui import __version__

COMMANDS = {
    "analyze": "segment and tag text, and find its entities",
    "graph": "count the paths through a sentence's word graphs",
    "explain": "show every stage of an analysis, with its scores",
    "render": "draw a view to a PNG, SVG or PDF file",
    "import": "add files or folders to a project",
    "export": "write a project's checked sentences to a file",
    "recover": "save all that can be read of a damaged project",
    "convert": "convert a corpus from one format to another",
    "train": "train a model from corpora or a project",
    "evaluate": "score a model against a gold corpus",
}
FAILED = 1
MISUSED = 2
# The codes that a shell reports for SIGINT and SIGPIPE.
INTERRUPTED = 130
PIPE_CLOSED = 141


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(MISUSED, f"{self.prog}: {message} (see {self.prog} --help)\n")


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command, or open the window, and return the exit code."""
    _use_utf8()
    # Our arrays are small and our parallel work is in processes, so numpy's threads only slow the start.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    words = list(sys.argv[1:] if argv is None else argv)
    if words == ["--version"]:
        print(f"lexgui {__version__}")
        return 0
    try:
        return _run_reporting_failures(words)
    except SystemExit as stop:
        return stop.code if isinstance(stop.code, int) else FAILED
    except KeyboardInterrupt:
        print("lexgui: interrupted", file=sys.stderr)
        return INTERRUPTED


def _run_reporting_failures(words: list[str]) -> int:
    from lexgui.corpus.io.file_errors import describe_os_error
    from lexgui.engine.errors import LexguiError

    try:
        code = _run(words)
        if sys.stdout:
            sys.stdout.flush()
    except BrokenPipeError:
        _abandon_output()
        return PIPE_CLOSED
    except (LexguiError, OSError) as error:
        message = error.phrase if isinstance(error, LexguiError) else describe_os_error(error)
        print("lexgui:", *str(message).splitlines(), file=sys.stderr)
        try:
            sys.stdout.flush()
        except OSError:
            _abandon_output()
        return FAILED
    return code


def _run(words: list[str]) -> int:
    if words and words[0] in COMMANDS:
        name, *words = words
        parser = _Parser(prog=f"lexgui {name}", description=COMMANDS[name])
    else:
        name, parser = "window", _window_parser()
        if words and not words[0].startswith("-") and not Path(words[0]).exists():
            for meant in get_close_matches(words[0], COMMANDS, n=1, cutoff=0.8):
                parser.error(f"{words[0]} is neither a command nor a file; did you mean {meant}?")
    command = import_module(f"lexgui.cli.{name}{'_' if keyword.iskeyword(name) else ''}")
    command.configure(parser)
    code: int = command.run(parser.parse_intermixed_args(words))
    return code


def _window_parser() -> _Parser:
    commands = "\n".join(f"  {name:10}{summary}" for name, summary in COMMANDS.items())
    parser = _Parser(
        prog="lexgui",
        description="Segment and tag Chinese text, and find its entities. With no command, open the window.",
        epilog=f"commands (lexgui COMMAND --help says more):\n{commands}",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"lexgui {__version__}")
    return parser


def _use_utf8() -> None:
    """A Windows console or the C locale would otherwise refuse Chinese."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")
    if isinstance(sys.stderr, io.TextIOWrapper):
        sys.stderr.reconfigure(encoding="utf-8", errors="backslashreplace")


def _abandon_output() -> None:
    """Python flushes standard output again at exit, which would fail a second time, noisily."""
    with contextlib.suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
