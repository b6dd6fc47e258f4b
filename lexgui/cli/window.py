"""``lexgui [FILE | PROJECT] [--model MODEL]``: open the window."""

from __future__ import annotations

import argparse
import errno
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from lexgui.cli import display

if TYPE_CHECKING:
    from lexgui.views.shell.services import Shell
    from lexgui.views.window.main_window import MainWindow


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "path",
        nargs="?",
        type=Path,
        metavar="FILE|PROJECT",
        help="a project, or a text, corpus or folder to work on (default: the last project)",
    )
    parser.add_argument(
        "--model", help="a trained model, which the project then keeps; `default` is the bundled one"
    )
    parser.add_argument("--annotator", metavar="NAME", help="whose name the edits bear (default: asked once)")


def run(arguments: argparse.Namespace) -> int:
    path: Path | None = arguments.path
    if path and not path.exists():
        raise OSError(errno.ENOENT, "", str(path))
    choose_model = None if arguments.model is None else _model_chooser(arguments.model)
    window = launch(path)
    from lexgui.views.window.application import run_until_closed

    return run_until_closed(window, path, choose_model, arguments.annotator or "")


def _model_chooser(name: str) -> Callable[[Shell], None]:
    """A file that cannot be used is refused here, before any window opens."""
    from lexgui.cli.analyzer_flags import model_path
    from lexgui.engine import Model

    path = model_path(name)
    Model.load(path)

    def choose(shell: Shell) -> None:
        from lexgui.views.model.choosing import use_model

        # The same flag at every launch must not make the project learn everything again.
        stored = shell.session.project.settings.model_path
        if (stored and stored.resolve()) != (path and path.resolve()):
            use_model(shell, path)

    return choose


def launch(path: Path | None = None) -> MainWindow:
    """Start Qt, and open the window."""
    application = display.start_application()
    from lexgui.views.window.application import open_window

    return open_window(application, path)
