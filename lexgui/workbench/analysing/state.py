"""What a session's background helpers may know of it."""

from __future__ import annotations

from PySide6.QtCore import QObject, Signal

from lexgui.corpus.project import Project, Sentence
from lexgui.engine import Analyzer
from lexgui.workbench.jobs.runner import Jobs


class State(QObject):
    """The open project, its analyzer and the sentence on show. Only the session changes them."""

    refreshed = Signal(object)
    noticed = Signal(object)

    project: Project
    analyzer: Analyzer
    sentence: Sentence

    def __init__(self) -> None:
        super().__init__()
        self.jobs = Jobs(self)
