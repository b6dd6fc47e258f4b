import pytest

from lexgui.engine import Options


@pytest.fixture(scope="session")
def classic(analyzer):
    return analyzer.with_options(Options(decoder="classic"))


@pytest.fixture(scope="session", params=["learned", "classic"])
def either(request, analyzer, classic):
    """The bundled model under each decoder."""
    return classic if request.param == "classic" else analyzer
