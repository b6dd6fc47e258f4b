"""Every string that the user reads passes through here, and so through Qt's translation system."""

from __future__ import annotations

from PySide6.QtCore import QCoreApplication

from lexgui.engine.support.phrases import Phrase

CONTEXT = "lexgui"


def tr(template: str, *values: object) -> str:
    """Translate a literal English template and fill its ``{0}``-style holes."""
    return say(Phrase(template, *values))


def say(phrase: Phrase) -> str:
    """A phrase from a lower layer, in the interface's language."""
    return phrase.render(lambda template: QCoreApplication.translate(CONTEXT, template))
