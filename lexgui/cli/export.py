"""``lexgui export``: write a project's sentences, also while the window has it open."""

from __future__ import annotations

import argparse
from pathlib import Path

from lexgui.cli.console import warn
from lexgui.cli.output_guard import guard_output
from lexgui.cli.writing_flags import add_writing_flags, write_records
from lexgui.corpus.project import Project
from lexgui.corpus.transfer.project_export import select
from lexgui.engine import Model


def configure(parser: argparse.ArgumentParser) -> None:
    """Add the command's arguments."""
    parser.add_argument("project", type=Path, metavar="PROJECT")
    add_writing_flags(parser)
    parser.add_argument("--all", action="store_true", help="also the sentences that are not checked")


def run(arguments: argparse.Namespace) -> int:
    """Export, and give the exit code."""
    with Project.read(arguments.project) as project, project.snapshot():
        selection = select(project, arguments.all, arguments.unit)
        path = project.settings.model_path
        guard = guard_output(arguments, project.path, path)
        # A model that has gone missing must not hold a corpus hostage.
        model = Model.load(path) if path and path.is_file() else None
        write_records(selection.records, arguments, guard, model, selection.types)
    warn(*selection.notes)
    return 0
