"""``lexgui convert``: read corpora in one format and write them in another."""

from __future__ import annotations

import argparse

from lexgui.cli.analyzer_flags import model_path
from lexgui.cli.output_guard import guard_output
from lexgui.cli.reading_flags import add_reading_flags, read_arguments
from lexgui.cli.writing_flags import add_writing_flags, write_records


def configure(parser: argparse.ArgumentParser) -> None:
    """Add the command's arguments."""
    parser.add_argument("files", nargs="+", metavar="FILE", help="files, folders, or - for standard input")
    add_writing_flags(parser)
    add_reading_flags(parser)
    parser.add_argument(
        "--model",
        type=model_path,
        help="derives roles, and words where a format needs them and none are given",
    )


def run(arguments: argparse.Namespace) -> int:
    """Convert, and give the exit code."""
    guard = guard_output(arguments)
    model = None
    if arguments.model:
        from lexgui.engine import Model

        model = Model.load(arguments.model)
    write_records(read_arguments(arguments.files, arguments), arguments, guard, model)
    return 0
