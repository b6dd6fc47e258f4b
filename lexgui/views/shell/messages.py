"""Telling the user: a line for the status bar, or a box that waits to be read."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from lexgui.corpus.io.file_errors import describe_os_error
from lexgui.corpus.project.database import damaged_path
from lexgui.engine.errors import LexguiError
from lexgui.engine.support.phrases import Phrase
from lexgui.views.shell.dialog import show_message
from lexgui.views.translation import say
from lexgui.workbench.editing.editor import Refusal


class Messages(QObject):
    """Boxes open over ``frame``. ``last`` is the text of the latest one."""

    notified = Signal(str)
    described = Signal(str)

    def __init__(self, frame: QWidget) -> None:
        super().__init__(frame)
        self._frame = frame
        self.last = ""
        self.offer_recovery: Callable[[Path], None] | None = None

    def notify(self, text: str | Phrase) -> None:
        """A passing remark, which needs no answer."""
        self.notified.emit(say(text) if isinstance(text, Phrase) else text)

    def describe(self, text: str) -> None:
        """What is selected. It stands whenever there is no remark."""
        self.described.emit(text)

    def show_error(self, problem: Phrase | Exception) -> None:
        """A box that names the cause."""
        if isinstance(problem, LexguiError):
            problem = problem.phrase
        elif isinstance(problem, OSError):
            problem = describe_os_error(problem)
        self.last = say(problem) if isinstance(problem, Phrase) else str(problem)
        if isinstance(problem, Phrase) and self.offer_recovery and (path := damaged_path(problem)):
            self.offer_recovery(path)
        else:
            show_message(self._frame, "lexgui", self.last, warning=True)

    def show_report(self, title: str, phrases: Iterable[Phrase]) -> None:
        """A box with a line for each phrase."""
        self.last = "\n".join(map(say, phrases))
        show_message(self._frame, title, self.last)

    def show_problems(self, problems: list[Phrase]) -> None:
        """Shows each, and empties the list."""
        while problems:
            self.show_error(problems.pop(0))

    @contextmanager
    def guard(self) -> Iterator[None]:
        """Within the block, failures that the user can put right become messages."""
        try:
            yield
        except Refusal as refusal:
            self.notify(refusal.phrase)
        except (LexguiError, OSError) as error:
            self.show_error(error)
