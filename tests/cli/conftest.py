import pytest


@pytest.fixture(autouse=True)
def _english(monkeypatch):
    """The window and the figures would otherwise follow the machine's locale."""
    monkeypatch.setenv("LEXGUI_LANGUAGE", "en")
