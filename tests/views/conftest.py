import pytest
from PySide6.QtCore import QEvent, QSettings
from PySide6.QtWidgets import QApplication

from lexgui.views import language
from lexgui.views.style import theme
from lexgui.views.window.main_window import MainWindow
from lexgui.workbench.preferences import Preferences
from lexgui.workbench.session import Session


@pytest.fixture(scope="session", autouse=True)
def _private_qt_settings(tmp_path_factory):
    """Qt's file dialogs remember their folders in the user's own configuration."""
    folder = str(tmp_path_factory.mktemp("qt-settings"))
    for kind in (QSettings.Format.NativeFormat, QSettings.Format.IniFormat):
        QSettings.setPath(kind, QSettings.Scope.UserScope, folder)


@pytest.fixture(autouse=True)
def _english(qapp, monkeypatch):
    """Whatever the machine's locale, and whatever language a test sets."""
    monkeypatch.setenv(language.LANGUAGE_VARIABLE, language.ENGLISH)
    language.set_language()
    yield
    language.set_language(language.ENGLISH)


@pytest.fixture
def open_window(qtbot, qapp, tmp_path):
    """Opens windows that share one home folder, as successive launches do."""
    theme.install(qapp)
    windows = []

    def opened(path=None):
        window = MainWindow(Session(Preferences(tmp_path / "home"), path))
        windows.append(window)
        window.install_plugins()
        window.resize(1440, 900)
        window.show()
        window.activateWindow()
        qtbot.waitUntil(window.isActiveWindow)
        return window

    yield opened
    for window in windows:
        window.close()
        window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@pytest.fixture
def window(open_window):
    return open_window()


@pytest.fixture
def session(window):
    return window.session
