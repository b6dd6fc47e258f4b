import pytest

from lexgui.workbench.preferences import Preferences
from lexgui.workbench.session import Session


@pytest.fixture
def open_session(qapp, tmp_path):
    sessions = []

    def opened(home="home"):
        sessions.append(Session(Preferences(tmp_path / home)))
        return sessions[-1]

    yield opened
    for session in sessions:
        session.close()
