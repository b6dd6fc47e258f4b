"""One line of a document: where its entities' labels lie, and how tall that makes it."""

from __future__ import annotations

from typing import NamedTuple

from PySide6.QtGui import QPixmap

from lexgui.corpus.editing.stretches import words_touching
from lexgui.engine.annotation import Span, Status, Word
from lexgui.views.annotate.flow import Flow
from lexgui.views.canvas.labels import Label, elided, label
from lexgui.workbench.annotating.document import OpenDocument
from lexgui.workbench.annotating.suggestions import Mark

LABEL_PIXELS = 10.5
LANE = 14
TEXT_ROW = 27
TAG_ROW = 13
_LEADING = 2
_FOOT = 2
_PARAGRAPH_GAP = 8
_LONGEST_LABEL = 110
_MOST_LANES = 6


class Placed(NamedTuple):
    """An entity's part on a line. Its name and the ``aside`` start at ``label_left``, in its ``lane``."""

    row: int
    mark: Mark
    left: float
    right: float
    lane: int
    name: Label
    aside: Label
    label_left: float

    @property
    def label_right(self) -> float:
        """Where the label ends."""
        return self.label_left + self.name.width + self.aside.width + 4


class Line:
    """``text_top`` is the top of the characters, below the lanes of labels. Lengths are scaled.

    ``picture`` is the line as it was last drawn, with the state of the selection that it shows.
    """

    def __init__(
        self, flow: Flow, number: int, document: OpenDocument, width: float, with_words: bool, with_tags: bool
    ) -> None:
        self.number, self._flow, self._width = number, flow, width
        self.start, self.end = flow.lines[number : number + 2]
        self.rows = range(flow.row_of(self.start), flow.row_of(max(self.end - 1, self.start)) + 1)
        self.statuses: list[tuple[int, Status]] = []
        self.words: list[tuple[float, float, Word]] = []
        self.entities: list[Placed] = []
        self.drawn_from = [document.shown(row) for row in self.rows]
        self.picture: tuple[object, QPixmap] | None = None
        touching = []
        for row, (annotation, marks) in zip(self.rows, self.drawn_from, strict=True):
            first = flow.starts[row]
            start, end = self.start - first, self.end - first
            if start < 0 <= end:
                self.statuses.append((row, annotation.status))
            touching += [(row, mark) for mark in marks if mark.entity.start < end and start < mark.entity.end]
            for word in words_touching(annotation, start, end) if with_words or with_tags else ():
                self.words.append((self.x(first + word.start), self.x(first + word.end), word))
        for row, mark in sorted(touching, key=lambda item: item[1].entity.end - item[1].entity.start):
            self.entities.append(self._place(row, mark))
        lanes = 1 + max((placed.lane for placed in self.entities), default=0)
        opens_paragraph = number and flow.text[self.start - 1] == "\n"
        self.text_top = round(
            (lanes * LANE + _LEADING + (_PARAGRAPH_GAP if opens_paragraph else 0)) * flow.scale
        )
        self.height = self.text_top + round((TEXT_ROW + TAG_ROW * with_tags + _FOOT) * flow.scale)

    def x(self, offset: int) -> float:
        """The left edge of a character, or the nearer end of the line."""
        return self._flow.left_of(offset, self.number)

    def clipped(self, span: Span | None) -> Span | None:
        """The span, if any of it is on this line."""
        return span if span and span[0] < self.end and self.start < span[1] else None

    def entity_at(self, x: float, y: float) -> Placed | None:
        """The entity whose label or bracket is at a point."""
        lane = (self.text_top - y) // (LANE * self._flow.scale)
        for placed in self.entities:
            left, right = min(placed.left, placed.label_left), max(placed.right, placed.label_right)
            if placed.lane == lane and left <= x <= right:
                return placed
        return None

    def _place(self, row: int, mark: Mark) -> Placed:
        """In the lowest free lane above every shorter entity that it overlaps."""
        scale, first, entity = self._flow.scale, self._flow.starts[row], mark.entity
        left, right = self.x(first + entity.start), self.x(first + entity.end)
        name = elided(entity.type, LABEL_PIXELS * scale, _LONGEST_LABEL * scale, bold=True)
        aside = elided(f" {_aside(mark)}".rstrip(), LABEL_PIXELS * scale, _LONGEST_LABEL * scale / 2)
        if first + entity.start < self.start:
            aside = label("", LABEL_PIXELS * scale)
        placed = Placed(row, mark, left, right, 0, name, aside, left)
        placed = placed._replace(label_left=left - max(placed.label_right - self._width, 0))
        reach = max(right, placed.label_right)
        under = (other.lane for other in self.entities if other.left < right and left < other.right)
        lane = max(under, default=-1) + 1
        taken = {
            other.lane
            for other in self.entities
            if other.label_left < reach and placed.label_left < max(other.right, other.label_right)
        }
        while lane in taken:
            lane += 1
        return placed._replace(lane=min(lane, _MOST_LANES - 1))


def _aside(mark: Mark) -> str:
    """Times and numbers are found by rule, and have no probability."""
    if mark.confidence is None or mark.entity.type in ("TIME", "NUM"):
        return mark.source
    return ">99%" if mark.confidence > 0.99 else f"{mark.confidence:.0%}"
