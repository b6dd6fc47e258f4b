"""Failures that a user can put right. Each message names the cause, the place and what to do."""

from __future__ import annotations

from lexgui.engine.support.phrases import Phrase


class LexguiError(Exception):
    """Bad input. ``str(error)`` is one line that names the cause, fit to be shown to a user."""

    def __init__(self, phrase: Phrase) -> None:
        super().__init__(phrase)
        self.phrase = phrase


class ModelError(LexguiError):
    """A model file is missing, damaged or too new."""


class TrainingError(LexguiError):
    """The data cannot train what was asked for."""


class Cancelled(Exception):
    """Raised by a progress callback to stop long work."""
