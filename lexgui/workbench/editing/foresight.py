"""While the user reads, the model works out what the likeliest next keys will show."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress

from PySide6.QtCore import QObject

from lexgui.engine import Analysis
from lexgui.engine.errors import LexguiError
from lexgui.workbench.analysing.passages import LONGEST_WHOLE
from lexgui.workbench.editing.editor import Editor
from lexgui.workbench.sentence_model import SentenceModel
from lexgui.workbench.session import Session
from lexgui.workbench.turns import Steps, Turns

# Longer than the gap between the repeats of a held key.
_REST_MILLISECONDS = 80
# A key that comes during a decoding waits for it, so a long text is not decoded on a guess.
_LONGEST_REHEARSED = 120


class Foresight(QObject):
    """Reads the next sentence, and rehearses merging and splitting the selection. Nothing is stored.

    ``explaining`` tells whether the views of the classic stages are in sight.
    """

    def __init__(self, session: Session, sentences: SentenceModel, explaining: Callable[[], bool]) -> None:
        super().__init__(session)
        self._session, self._sentences, self._explaining = session, sentences, explaining
        self._turns = Turns(self)
        session.shown.connect(self._begin)
        session.inspection.selection_changed.connect(self._begin)
        sentences.modelReset.connect(self._begin)
        session.project_closing.connect(self._turns.stop)
        self._begin()

    @property
    def busy(self) -> bool:
        return self._turns.busy

    def _begin(self) -> None:
        self._turns.stop()
        self._session.inspection.soon(self._wait_for_rest)

    def _wait_for_rest(self) -> None:
        self._turns.start(self._foresee(), _REST_MILLISECONDS)

    def _foresee(self) -> Steps[None]:
        editor, foreseen = Editor(self._session), []
        guesses: list[Callable[[], Analysis | None]] = [self._read_next]
        if len(self._session.passage.annotation.text) <= _LONGEST_REHEARSED:
            guesses += [
                lambda: self._session.rehearse([editor.merging_pin()]),
                lambda: self._session.rehearse([editor.splitting_pin()]),
            ]
        for guess in guesses:
            # Whatever is wrong will be said if the key is pressed.
            with suppress(LexguiError):
                if self._session.is_open and (analysis := guess()):
                    yield
                    _ = analysis.doubt, analysis.entity_confidence
                    foreseen.append(analysis)
            yield
        for analysis in foreseen if self._explaining() else ():
            _ = analysis.rough_paths, analysis.verdicts
            yield

    def _read_next(self) -> Analysis | None:
        sentence = self._sentences.following()
        if sentence and len(sentence.annotation.text) <= LONGEST_WHOLE:
            return self._session.read(sentence)[1]
        return None
