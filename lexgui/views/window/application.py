"""Starting the window and running it until it is closed."""

from __future__ import annotations

import gc
import signal
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from lexgui.corpus.project import is_project
from lexgui.views import language
from lexgui.views.style import theme
from lexgui.views.window.crashes import reporting_exceptions
from lexgui.views.window.main_window import MainWindow
from lexgui.workbench.preferences import Settings
from lexgui.workbench.session import Session

_OBJECTS_BETWEEN_COLLECTIONS = 50_000
_SWEEP_MILLISECONDS = 15_000
_SIGNAL_POLL_MILLISECONDS = 300


def open_window(application: QApplication, path: Path | None = None) -> MainWindow:
    """The window, with its first analysis drawn."""
    application.setApplicationName("lexgui")
    settings = Settings()
    language.set_language(settings.value(language.SETTING, ""))
    theme.install(application, settings)
    window = MainWindow(Session(settings, path if path and is_project(path) else None))
    window.show()
    application.processEvents()
    # The model is many objects that stay. Searching them for garbage would stall a key now and then.
    gc.freeze()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    # Each lesson leaves an analyzer behind: megabytes in few objects, which the collector would put off.
    sweeper = QTimer(window, singleShot=True, interval=_SWEEP_MILLISECONDS)
    sweeper.timeout.connect(lambda: gc.collect())
    window.session.analyzer_changed.connect(lambda: sweeper.isActive() or sweeper.start())
    return window


def run_until_closed(
    window: MainWindow, path: Path | None = None, prepare: Callable[[MainWindow], None] | None = None
) -> int:
    """``prepare`` is for the project that ``path`` names, and is not called if that does not open."""

    def begin() -> None:
        if path and not is_project(path):
            window.files.open_path(path)
        elif path and path.resolve() != window.session.project.path:
            return
        if prepare:
            prepare(window)

    with reporting_exceptions(window):
        QTimer.singleShot(0, window, window.install_plugins)
        if path and not is_project(path):
            # They concern the last project, which the user has not asked for.
            window.session.problems.clear()
        QTimer.singleShot(0, window, lambda: window.run(begin))
        QTimer.singleShot(0, window, window.show_problems)
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, lambda *_: QTimer.singleShot(0, lambda: QApplication.exit(0)))
        # Python handles a signal only when some Python code runs.
        waking = QTimer(window, interval=_SIGNAL_POLL_MILLISECONDS)
        waking.timeout.connect(lambda: None)
        waking.start()
        code = QApplication.exec()
        window.close()
    return code
