import os

import pytest
from hypothesis import HealthCheck, settings

os.environ["QT_QPA_PLATFORM"] = "offscreen"

settings.register_profile(
    "quick",
    derandomize=True,
    max_examples=60,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("quick")


@pytest.fixture(autouse=True)
def _own_home(tmp_path_factory, monkeypatch):
    """No test may touch the real user's settings."""
    monkeypatch.setenv("LEXGUI_HOME", str(tmp_path_factory.mktemp("home")))


@pytest.fixture(scope="session")
def analyzer():
    from lexgui.engine import Analyzer

    return Analyzer.load()
