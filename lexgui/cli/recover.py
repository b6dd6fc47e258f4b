"""``lexgui recover``: write a new project out of all that can be read of a damaged one."""

from __future__ import annotations

import argparse
from pathlib import Path

from lexgui.cli.console import ProgressLine, warn
from lexgui.corpus.recovery.recover import recover
from lexgui.engine.support.phrases import Phrase


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("project", type=Path, metavar="PROJECT", help="only read, never changed")
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="NEW", help="must not exist yet")


def run(arguments: argparse.Namespace) -> int:
    with ProgressLine() as progress:
        report = recover(arguments.project.resolve(), arguments.output.resolve(), progress)
    warn(*report, Phrase("Wrote {0}", str(arguments.output)))
    return 0
