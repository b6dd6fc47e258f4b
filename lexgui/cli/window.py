"""``lexgui [FILE | PROJECT]``: open the window."""

from __future__ import annotations

import argparse
import errno
from pathlib import Path

from lexgui.cli import display


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "path",
        nargs="?",
        type=Path,
        metavar="FILE|PROJECT",
        help="a project, or a text, corpus or folder to work on (default: the last project)",
    )


def run(arguments: argparse.Namespace) -> int:
    path: Path | None = arguments.path
    if path and not path.exists():
        raise OSError(errno.ENOENT, "", str(path))
    application = display.start_application()
    from lexgui.views.window import application as window_application

    return window_application.run(application, path)
