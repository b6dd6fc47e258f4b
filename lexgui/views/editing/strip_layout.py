"""Where the words, characters and entity brackets of the edit strip lie."""

from __future__ import annotations

import math
from typing import Literal, NamedTuple

from PySide6.QtCore import QPointF, QRectF

from lexgui.engine.annotation import Annotation, Entity, Word
from lexgui.views.canvas.labels import Label, label
from lexgui.workbench.analysing.cursor import graphemes

TEXT_PIXELS = 23
TAG_PIXELS = 13
_MARGIN = 12
_PADDING = 6
_GAP = 8
_SPACE = 6
_LANE = 17
# Kept free even when unused, so that the words do not jump from one sentence to the next.
_RESERVED_LANES = 2
_BOX = 36
_TAG_ROW = 21
_FOOT = 11
_GRIP = 4


class Glyph(NamedTuple):
    start: int
    end: int
    left: float
    label: Label


class WordBox(NamedTuple):
    word: Word
    box: QRectF
    tag_box: QRectF
    glyphs: list[Glyph]

    def edge(self, position: int) -> float:
        """The x of a character boundary. Those beyond the word fall on its sides."""
        if position <= self.word.start:
            return self.box.left()
        return next((glyph.left for glyph in self.glyphs if glyph.start >= position), self.box.right())


class Bracket(NamedTuple):
    """An entity has one bracket for each line that it touches."""

    entity: Entity
    box: QRectF
    opens: bool
    closes: bool


class Hit(NamedTuple):
    """A ``cut`` is at ``position``. A ``gap`` follows ``word``, and the next word ends at ``position``."""

    part: Literal["word", "cut", "gap", "tag", "entity", "entity_start", "entity_end"]
    word: WordBox | None = None
    entity: Entity | None = None
    position: int = 0


class StripLayout:
    def __init__(self, annotation: Annotation, scale: float = 1, line_width: float = math.inf) -> None:
        self.annotation, self.scale = annotation, scale
        lanes = _lanes(annotation.entities)
        reserved = _RESERVED_LANES if line_width == math.inf else 1
        self._head = (max(reserved, 1 + max(lanes.values(), default=0)) * _LANE + 4) * scale
        self.line_height = self._head + (_BOX + _TAG_ROW + _FOOT) * scale
        self.lines: list[list[WordBox]] = [[]]
        self._place_words(line_width)
        self.words = [box for line in self.lines for box in line]
        self.width = max((box.box.right() for box in self.words), default=0) + _MARGIN * scale
        self.height = self.line_height * len(self.lines)
        self.brackets = [bracket for entity, lane in lanes.items() for bracket in self._bracket(entity, lane)]

    def boxes(self, start: int, end: int) -> list[QRectF]:
        """Round the characters of a span, one box for each line."""
        found = []
        for line in self.lines:
            if touched := [box for box in line if box.word.start < end and start < box.word.end]:
                left, right, top = touched[0].edge(start), touched[-1].edge(end), touched[0].box.top()
                found.append(QRectF(left, top, right - left, _BOX * self.scale))
        return found

    def boundary(self, position: int) -> QPointF | None:
        """The top of the boundary before a character: within a word, or in the gap before it."""
        for box in self.words:
            if position < box.word.end:
                before = _GAP * self.scale / 2 if position <= box.word.start else 0
                return QPointF(box.edge(position) - before, box.box.top())
        return None

    def hit(self, point: QPointF) -> Hit | None:
        grip = _GRIP * self.scale
        for entity, box, opens, closes in self.brackets:
            if box.adjusted(-grip / 2, 0, grip / 2, 0).contains(point):
                if opens and point.x() < box.left() + 1.5 * grip:
                    return Hit("entity_start", entity=entity)
                at_end = closes and point.x() > box.right() - 1.5 * grip
                return Hit("entity_end" if at_end else "entity", entity=entity)
        line = self._line_at(point)
        for index, word in enumerate(line):
            if word.tag_box.contains(point):
                return Hit("tag", word)
            if word.box.contains(point):
                cuts = (glyph.start for glyph in word.glyphs[1:] if abs(glyph.left - point.x()) <= grip)
                cut = next(cuts, None)
                return Hit("word", word) if cut is None else Hit("cut", word, position=cut)
            level = word.box.top() <= point.y() <= word.box.bottom()
            if level and index + 1 < len(line) and word.box.right() < point.x() < line[index + 1].box.left():
                return Hit("gap", word, position=line[index + 1].word.end)
        return None

    def glyph_near(self, point: QPointF) -> Glyph | None:
        glyphs = (glyph for box in self._line_at(point) for glyph in box.glyphs)
        return min(
            glyphs, key=lambda glyph: abs(glyph.left + glyph.label.width / 2 - point.x()), default=None
        )

    def _line_at(self, point: QPointF) -> list[WordBox]:
        return self.lines[max(0, min(int(point.y() // self.line_height), len(self.lines) - 1))]

    def _place_words(self, line_width: float) -> None:
        scale, text = self.scale, self.annotation.text
        left, reached = _MARGIN * scale, 0
        for word in self.annotation.words:
            spans = graphemes(text, word.start, word.end)
            labels = [label(text[start:end], TEXT_PIXELS * scale) for start, end in spans]
            inked = sum(each.width for each in labels)
            tag_width = label(word.pos, TAG_PIXELS * scale).width + 14 * scale
            width = math.ceil(max(inked + 2 * _PADDING * scale, tag_width, 28 * scale))
            if self.lines[-1] and word.start > reached:
                left += _SPACE * scale
            if self.lines[-1] and left + width + _MARGIN * scale > line_width:
                self.lines.append([])
                left = _MARGIN * scale
            box = QRectF(left, (len(self.lines) - 1) * self.line_height + self._head, width, _BOX * scale)
            glyphs, pen = [], left + (width - inked) / 2
            for span, each in zip(spans, labels, strict=True):
                glyphs.append(Glyph(*span, pen, each))
                pen += each.width
            self.lines[-1].append(
                WordBox(word, box, QRectF(left, box.bottom(), width, _TAG_ROW * scale), glyphs)
            )
            left, reached = left + width + _GAP * scale, word.end

    def _bracket(self, entity: Entity, lane: int) -> list[Bracket]:
        boxes, height = self.boxes(entity.start, entity.end), _LANE * self.scale
        return [
            Bracket(
                entity,
                QRectF(box.left(), box.top() - (lane + 1) * height - self.scale, box.width(), height),
                box is boxes[0],
                box is boxes[-1],
            )
            for box in boxes
        ]


def _lanes(entities: tuple[Entity, ...]) -> dict[Entity, int]:
    """Lane 0 lies on the words, and an entity lies above every shorter one that it overlaps."""
    lanes: dict[Entity, int] = {}
    for entity in sorted(entities, key=lambda entity: entity.end - entity.start):
        below = (
            lane for other, lane in lanes.items() if other.start < entity.end and entity.start < other.end
        )
        lanes[entity] = max(below, default=-1) + 1
    return lanes
