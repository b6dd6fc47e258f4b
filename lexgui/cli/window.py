"""``lexgui [FILE | PROJECT]``: open the window."""

from __future__ import annotations

import argparse
import errno
import gc
from pathlib import Path
from typing import TYPE_CHECKING

from lexgui.cli import display

if TYPE_CHECKING:
    from lexgui.views.window.main_window import MainWindow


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
    window = launch(path)
    from lexgui.views.window.application import run_until_closed

    return run_until_closed(window, path)


def launch(path: Path | None = None) -> MainWindow:
    """Starting makes many objects and little garbage, so collecting meanwhile would only cost time."""
    gc.disable()
    try:
        application = display.start_application()
        from lexgui.views.window.application import open_window

        return open_window(application, path)
    finally:
        gc.enable()
