"""The hits of a search, which of them are ticked, and the correction to be made at those."""

from __future__ import annotations

import time
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal

from lexgui.corpus.editing.stretches import Stretch, in_context
from lexgui.corpus.project import Sentence
from lexgui.corpus.search.bulk_correction import (
    Correction,
    corrected,
    fitting_hits,
)
from lexgui.corpus.search.ordering import Order, ordered
from lexgui.corpus.search.search import Hit, Query, search
from lexgui.engine.annotation import Annotation
from lexgui.engine.errors import LexguiError
from lexgui.engine.support.phrases import Phrase
from lexgui.workbench.corpus_wide import steps
from lexgui.workbench.corpus_wide.large_steps import MOST_AT_ONCE, take_step
from lexgui.workbench.corpus_wide.work import FEW_CHARACTERS
from lexgui.workbench.session import Session

# Correcting this many at once still fits the window's memory.
MOST_HITS = 20_000
_KEPT_SENTENCES = 128
_PAGE = 8
# Each takes a decoding, so a screenful of them is spread over several turns of the event loop.
_PREVIEWS_A_TURN = 4
# Once the screen is full, drawing after every slice would take longer than searching.
_SCREENFUL = 30
_SECONDS_BETWEEN_UPDATES = 0.25


class Line(NamedTuple):
    """``preview`` is what a ticked hit would become, or why that is not shown."""

    sentence: Sentence
    stretch: Stretch
    preview: Stretch | Phrase | None


class Concordance(QObject):
    """The search runs in slices between the window's events: a process would start too slowly.

    Hits stay in their rows when sentences are edited, so that one sees what became of them.
    """

    restarted = Signal()
    changed = Signal()

    def __init__(self, session: Session, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.session = session
        self.query = Query("text", "")
        self.order: Order = "position"
        self.correction: Correction | None = None
        self.hits: list[Hit] = []
        self.complete = True
        self.problem: Phrase | None = None
        self._unticked: set[Hit] = set()
        self._by_sentence: dict[int, list[Hit]] = {}
        self._slices: Iterator[list[Hit]] = iter(())
        self._sentences: dict[int, Sentence | None] = {}
        self._previews: dict[tuple[Sentence, tuple[Hit, ...], Correction], Annotation] = {}
        self._spent = 0
        self._resume = QTimer(self, singleShot=True, interval=0)
        self._resume.timeout.connect(self.changed)
        self._quiet_until = 0.0
        self._timer = QTimer(self, interval=0)
        self._timer.timeout.connect(self._advance)
        session.project_closing.connect(self.clear)
        session.stepped.connect(self._forget)
        session.analyzer_changed.connect(self._forget_previews)
        session.locked_by.connect(self._forget)
        session.refreshed.connect(self._refreshed)

    @property
    def searching(self) -> bool:
        return self._timer.isActive()

    @property
    def cut_short(self) -> bool:
        return not self.complete and len(self.hits) == MOST_HITS

    @property
    def sentence_count(self) -> int:
        return len(self._by_sentence)

    @property
    def ticked_count(self) -> int:
        return len(self.hits) - len(self._unticked)

    @property
    def can_apply(self) -> bool:
        return bool(self.correction and self.ticked_count) and not (self.searching or self.session.locked)

    def search(self, query: Query) -> None:
        self.query, self.complete, self.problem = query, False, None
        self.hits, self._unticked, self._by_sentence = [], set(), {}
        self._slices = search(self.session.project, query)
        self._sentences.clear()
        self._previews.clear()
        self._quiet_until = 0.0
        self._timer.start()
        self.restarted.emit()
        self._advance()

    def clear(self) -> None:
        self.search(Query(self.query.kind, ""))

    def stop(self) -> None:
        """What has been found stays."""
        self._timer.stop()
        self._slices = iter(())
        if self.order != "position":
            self.sort(self.order)
        self.changed.emit()

    def sort(self, order: Order) -> None:
        self.order = order
        if not self.searching:
            self.hits = ordered(self.session.project, self.hits, order)
            self.restarted.emit()

    def is_ticked(self, row: int) -> bool:
        return self.hits[row] not in self._unticked

    def tick(self, rows: Iterable[int], ticked: bool) -> None:
        hits = {self.hits[row] for row in rows}
        self._unticked = self._unticked - hits if ticked else self._unticked | hits
        self.changed.emit()

    def propose(self, correction: Correction | None) -> None:
        overlap = self.session.scheme.overlap
        self.correction = replace(correction, overlap=overlap) if correction and correction.complete else None
        self.changed.emit()

    def line(self, row: int) -> Line | None:
        """``None`` if the hit has since been retyped or removed."""
        hit = self.hits[row]
        sentence = self._sentence_in(row)
        if sentence is None or sentence.annotation.text[hit.start : hit.end] != hit.text:
            return None
        stretch = in_context(sentence.annotation, hit.start, hit.end)
        return Line(sentence, stretch, self._preview(sentence, hit, stretch))

    def visit(self, row: int) -> None:
        if self.line(row):
            hit = self.hits[row]
            self.session.go_to(hit.sentence_id, (hit.start, hit.end))

    def apply(self) -> None:
        if not self.can_apply:
            return
        hits = sorted(set(self.hits) - self._unticked)
        ids = {hit.sentence_id for hit in hits}
        small = len(ids) <= MOST_AT_ONCE
        small = small and sum(len(text) for _, text in self.session.project.texts(ids)) <= FEW_CHARACTERS
        label = Phrase("Correct the hits of {0}", self.query.text)
        order = hits, self.correction, self.session.analyzer, label
        take_step(self.session, Phrase("Correcting"), steps.correct, *order, small=small)

    def _advance(self) -> None:
        try:
            found = next(self._slices, None)
        except LexguiError as error:
            self.problem, found = error.phrase, None
        room = MOST_HITS - len(self.hits)
        for hit in (found or [])[:room]:
            self.hits.append(hit)
            self._by_sentence.setdefault(hit.sentence_id, []).append(hit)
        if found is None or len(found) > room:
            self.complete = found is None and not self.problem
            self.stop()
        elif found and time.monotonic() >= self._quiet_until:
            self.changed.emit()
            self._quiet_until = time.monotonic() + _SECONDS_BETWEEN_UPDATES * (len(self.hits) > _SCREENFUL)

    def _preview(self, sentence: Sentence, hit: Hit, now: Stretch) -> Stretch | Phrase | None:
        if self.correction is None or hit in self._unticked:
            return None
        ticked = (other for other in self._by_sentence[sentence.id] if other not in self._unticked)
        fitting = fitting_hits(sentence, ticked, self.correction)
        if hit not in fitting:
            return Phrase("does not fit")
        if len(sentence.annotation.text) > FEW_CHARACTERS:
            return Phrase("too long to preview")
        self._spent = self._spent if self._resume.isActive() else 0
        if (
            self._spent >= _PREVIEWS_A_TURN
            and (sentence, tuple(fitting), self.correction) not in self._previews
        ):
            return Phrase("Analysing")
        annotation = self._corrected(sentence, tuple(fitting), self.correction)
        # A correction that cuts into a word leaves pieces of it, which must be seen too.
        wider = in_context(annotation, now.words[0].start, now.words[-1].end)
        later = in_context(annotation, hit.start, hit.end)._replace(words=wider.words)
        return Phrase("no change") if (later.words, later.entities) == (now.words, now.entities) else later

    def _corrected(self, sentence: Sentence, hits: tuple[Hit, ...], correction: Correction) -> Annotation:
        if (order := (sentence, hits, correction)) not in self._previews:
            if len(self._previews) >= _KEPT_SENTENCES:
                del self._previews[next(iter(self._previews))]
            self._previews[order] = corrected(*order, self.session.analyzer)
            self._spent += 1
            self._resume.start()
        return self._previews[order]

    def _sentence_in(self, row: int) -> Sentence | None:
        if (number := self.hits[row].sentence_id) not in self._sentences:
            if len(self._sentences) > _KEPT_SENTENCES:
                self._sentences.clear()
            ids = {hit.sentence_id for hit in self.hits[row : row + _PAGE]}.difference(self._sentences)
            self._sentences.update(dict.fromkeys(ids))
            with suppress(LexguiError):
                self._sentences.update((found.id, found) for found in self.session.project.sentences(ids))
        return self._sentences[number]

    def _refreshed(self, ids: list[int]) -> None:
        if any(number in self._by_sentence for number in ids):
            self._forget()

    def _forget(self) -> None:
        self._sentences.clear()
        self.changed.emit()

    def _forget_previews(self) -> None:
        self._previews.clear()
        self.changed.emit()
