"""The analysis on show and the one selection that every view shares."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Literal

from PySide6.QtCore import QObject, QSignalBlocker, QTimer, Signal

from lexgui.engine.analysis import Analysis


@dataclass(frozen=True)
class Selection:
    """The characters ``start:end``, and what was touched there.

    A cell names its ``tagger`` (a role tagger, or ``pos``), its ``rough`` path and, as ``label``, its
    state. An entity or a candidate has its type as ``label``.
    """

    kind: Literal["characters", "word", "cell", "entity"]
    start: int
    end: int
    label: str = ""
    tagger: str = ""
    rough: int = 0


class Inspection(QObject):
    """Views draw ``analysis`` and ask for corrections by signal; whoever owns the sentence makes them.

    A selection that ends the sentence may run on for ``overhang`` characters of the next.
    """

    analysis_changed = Signal()
    selection_changed = Signal()
    pin_requested = Signal(object)
    unpin_requested = Signal(object)
    teachers_requested = Signal(object)

    def __init__(self, analysis: Analysis, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.analysis = analysis
        self.selection: Selection | None = None
        self.overhang = 0
        self._text_first = False
        self._put_off: dict[Callable[[], object], None] = {}
        self._later = QTimer(self, singleShot=True, interval=0)
        self._later.timeout.connect(self._catch_up)

    def show(self, analysis: Analysis) -> None:
        """Put another analysis on show. The selection stays as long as the text does."""
        if analysis.text != self.analysis.text:
            self.selection, self.overhang = None, 0
        self.analysis = analysis
        self.analysis_changed.emit()

    @contextmanager
    def changing_once(self) -> Iterator[None]:
        """Views hear of a new analysis only when the selection that goes with it has been made."""
        analysis, selection = self.analysis, self.selection
        try:
            with QSignalBlocker(self):
                yield
        finally:
            if self.analysis is not analysis:
                self.analysis_changed.emit()
            if self.selection != selection:
                self.selection_changed.emit()

    @contextmanager
    def text_first(self) -> Iterator[None]:
        """What is given to :meth:`soon` within the block waits until the edited text has been drawn."""
        before, self._text_first = self._text_first, True
        try:
            yield
        finally:
            self._text_first = before

    def soon(self, redraw: Callable[[], object]) -> None:
        """Bring a view up to date: at once, or after :meth:`text_first` in the event loop's next turn."""
        if self._text_first:
            self._put_off[redraw] = None
            self._later.start()
        else:
            redraw()

    def _catch_up(self) -> None:
        put_off, self._put_off = self._put_off, {}
        for redraw in put_off:
            redraw()

    def drop_put_off(self) -> None:
        """For when the project closes."""
        self._put_off.clear()

    def select(self, selection: Selection | None, overhang: int = 0) -> None:
        if (selection, overhang) != (self.selection, self.overhang):
            self.selection, self.overhang = selection, overhang
            self.selection_changed.emit()
