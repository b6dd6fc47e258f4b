import pytest

from lexgui.corpus.project import Project


@pytest.fixture
def project(tmp_path):
    with Project.open(tmp_path / "work.lexgui", create=True) as opened:
        yield opened
