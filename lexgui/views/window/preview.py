"""A window on one text, for a picture. It touches none of the user's projects or settings."""

from __future__ import annotations

from pathlib import Path
from tempfile import TemporaryDirectory

from lexgui.engine import Analyzer
from lexgui.views.window.main_window import MainWindow
from lexgui.workbench.preferences import Preferences
from lexgui.workbench.session import Session


def preview_window(analyzer: Analyzer, text: str) -> MainWindow:
    """Close it afterwards, to remove its temporary folder."""
    home = TemporaryDirectory(prefix="lexgui-", ignore_cleanup_errors=True)
    session = Session(Preferences(Path(home.name)))
    session.set_analyzer(analyzer)
    session.show_text(text)
    if text.strip():
        session.keep()
    session.refresher.stop()
    window = MainWindow(session)
    window.closed.connect(lambda: home.cleanup())
    return window
