"""Starting the window and running it until it is closed."""

from __future__ import annotations

import signal
import sys
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from lexgui.corpus.project import is_project
from lexgui.engine.support.collector import collect_all, shorten_collections
from lexgui.views import language
from lexgui.views.shell.services import Shell
from lexgui.views.style import theme
from lexgui.views.team.annotator import AnnotatorBar
from lexgui.views.window.crashes import reporting_exceptions
from lexgui.views.window.desktop_menu import FileOpening
from lexgui.views.window.doors import Doors
from lexgui.views.window.main_window import MainWindow
from lexgui.views.window.warming import warm_up
from lexgui.workbench.preferences import Preferences
from lexgui.workbench.session import Session

_SIGNAL_POLL_MILLISECONDS = 300
_SWITCH_SECONDS = 0.0003


def open_window(application: QApplication, path: Path | None = None) -> MainWindow:
    """The window, with its first analysis drawn."""
    application.setApplicationName("lexgui")
    # While a thread learns, each of a key's many queries would wait the default 5 ms to run Python again.
    sys.setswitchinterval(_SWITCH_SECONDS)
    application.setDesktopFileName("lexgui")
    preferences = Preferences()
    language.set_language(preferences.value(language.SETTING, ""))
    theme.install(application, preferences)
    shorten_collections()
    window = MainWindow(Session(preferences, path if path and is_project(path) else None))
    window.show()
    application.processEvents()
    window.session.project_opened.connect(collect_all)
    warm_up(window.session)
    return window


def run_until_closed(
    window: MainWindow,
    path: Path | None = None,
    prepare: Callable[[Shell], None] | None = None,
    annotator: str = "",
) -> int:
    """``prepare`` is for the project that ``path`` names, and is not called if that does not open."""

    def begin() -> None:
        if path and not is_project(path):
            window.files.open_path(path)
        elif path and path.resolve() != window.session.project.path:
            return
        if prepare:
            prepare(window.shell)

    with reporting_exceptions(window.shell):
        AnnotatorBar(window.shell, annotator)
        QTimer.singleShot(0, window, window.install_plugins)
        doors = Doors(window.shell)
        if path is None:
            doors.offer_to_newcomer()
        if sys.platform == "darwin":
            FileOpening(window.shell, window.files.open_path)
        if path and not is_project(path):
            # They concern the last project, which the user has not asked for.
            window.session.problems.clear()
        QTimer.singleShot(0, window, lambda: window.shell.commands.run(begin))
        QTimer.singleShot(0, window, lambda: window.shell.messages.show_problems(window.session.problems))
        QTimer.singleShot(0, window, window.files.safety.watch)
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, lambda *_: QTimer.singleShot(0, lambda: QApplication.exit(0)))
        # Python handles a signal only when some Python code runs.
        waking = QTimer(window, interval=_SIGNAL_POLL_MILLISECONDS)
        waking.timeout.connect(lambda: None)
        waking.start()
        code = QApplication.exec()
        window.close()
    return code
