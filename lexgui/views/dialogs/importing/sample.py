"""Sentences drawn with their entities above and their words and tags below, wrapped to the width."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import regex
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractScrollArea

from lexgui.corpus.scheme import Scheme
from lexgui.engine.annotation import Annotation, Entity, Word
from lexgui.views.canvas.labels import Label, elided, label
from lexgui.views.descriptions import spell
from lexgui.views.style.colours import tint, type_colour
from lexgui.views.style.theme import theme
from lexgui.views.translation import tr

_TEXT_PIXELS, _LABEL_PIXELS = 17, 10.5
_TEXT_ROW, _LANE, _TAG_ROW, _MARGIN, _WORD_GAP = 26, 14, 14, 10, 5
_LONGEST_LABEL = 110
_MOST_CHARACTERS = 300
_MOST_LANES = 5


class _Sign(NamedTuple):
    start: int
    end: int
    left: float
    right: float
    label: Label


class _Line(NamedTuple):
    """``top`` is that of the characters. Each entity comes with its left, right and lane."""

    top: float
    signs: list[_Sign]
    words: list[tuple[Word, float, float]]
    entities: list[tuple[Entity, float, float, int]]


class SampleView(QAbstractScrollArea):
    """``sentences`` are those shown; a screen reader hears them spelt out."""

    def __init__(self) -> None:
        super().__init__()
        self.sentences: Sequence[Annotation] = ()
        self._scheme = Scheme()
        self._lines: list[_Line] = []
        self._rules: list[float] = []
        self.setAccessibleName(tr("The first sentences"))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.verticalScrollBar().setSingleStep(_TEXT_ROW)

    def show_sentences(self, sentences: Sequence[Annotation], scheme: Scheme) -> None:
        """``scheme`` gives the colours."""
        self.sentences, self._scheme = sentences, scheme
        self.setAccessibleDescription("\n".join(map(spell, sentences)))
        self._lay_out()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._lay_out()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self.viewport()) as painter:
            painter.fillRect(event.rect(), theme().colours.surface)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.translate(0, -self.verticalScrollBar().value())
            for y in self._rules:
                painter.fillRect(QRectF(0, round(y), self.viewport().width(), 1), theme().colours.line)
            for line in self._lines:
                self._paint_line(painter, line)

    def _lay_out(self) -> None:
        self._lines, self._rules, y = [], [], 0.0
        for sentence in self.sentences:
            words = [word for word in sentence.words if word.start < _MOST_CHARACTERS]
            entities = [entity for entity in sentence.entities if entity.start < _MOST_CHARACTERS]
            for signs in _wrapped(sentence.text, words, self.viewport().width() - _MARGIN):
                placed = _in_lanes(entities, signs)
                y += 4 + _LANE * max((lane + 1 for *_, lane in placed), default=0)
                cut = [(word, *extent) for word in words if (extent := _extent(word, signs))]
                self._lines.append(_Line(y, signs, cut, placed))
                y += _TEXT_ROW + _TAG_ROW * any(word.pos for word in words)
            self._rules.append(y := y + 5)
        self.verticalScrollBar().setRange(0, max(0, round(y) - self.viewport().height()))
        self.verticalScrollBar().setPageStep(self.viewport().height())
        self.viewport().update()

    def _paint_line(self, painter: QPainter, line: _Line) -> None:
        colours, bottom = theme().colours, line.top + _TEXT_ROW
        for entity, left, right, lane in reversed(line.entities):
            colour, rise = type_colour(colours, self._scheme, entity.type), lane * _LANE
            painter.setPen(colour)
            painter.setBrush(tint(colour, 0.16))
            painter.drawRoundedRect(QRectF(left, line.top - rise, right - left, _TEXT_ROW + rise - 1), 3, 3)
            _type_label(entity).draw(painter, left + 1, line.top - rise - _LANE / 2)
        painter.setPen(colours.text)
        for sign in line.signs:
            sign.label.centred(painter, (sign.left + sign.right) / 2, line.top + _TEXT_ROW / 2)
        painter.setPen(colours.muted)
        for word, left, right in line.words:
            painter.fillRect(QRectF(left + 1, bottom + 1, right - left - 2, 1), colours.faint)
            tag = elided(word.pos, _LABEL_PIXELS, right - left + _WORD_GAP)
            tag.centred(painter, (left + right) / 2, bottom + 1 + _TAG_ROW / 2)


def _wrapped(text: str, words: Sequence[Word], width: float) -> Iterator[list[_Sign]]:
    shown = text if len(text) <= _MOST_CHARACTERS else text[:_MOST_CHARACTERS] + "…"
    word_ends, signs, x = {word.end for word in words}, list[_Sign](), float(_MARGIN)
    for cluster in regex.finditer(r"\X", shown):
        sign = label(cluster[0], _TEXT_PIXELS)
        if signs and x + sign.width > width:
            yield signs
            signs, x = [], _MARGIN
        signs.append(_Sign(cluster.start(), cluster.end(), x, x + sign.width, sign))
        x += sign.width + _WORD_GAP * (cluster.end() in word_ends)
    yield signs


def _extent(item: Word | Entity, signs: Sequence[_Sign]) -> tuple[float, float] | None:
    own = [sign for sign in signs if sign.start < item.end and item.start < sign.end]
    return (own[0].left, own[-1].right) if own else None


def _in_lanes(entities: Sequence[Entity], signs: Sequence[_Sign]) -> list[tuple[Entity, float, float, int]]:
    """Each entity lies above the shorter ones that it, or its label, would cover."""
    placed: list[tuple[Entity, float, float, int]] = []
    reaches: list[tuple[float, float, int]] = []
    for entity in sorted(entities, key=lambda entity: entity.end - entity.start):
        if extent := _extent(entity, signs):
            left, reach = extent[0], max(extent[1], extent[0] + _type_label(entity).width + 2)
            lane = max((lane + 1 for low, high, lane in reaches if low < reach and left < high), default=0)
            reaches.append((left, reach, lane))
            placed.append((entity, *extent, min(lane, _MOST_LANES - 1)))
    return placed


def _type_label(entity: Entity) -> Label:
    return elided(entity.type, _LABEL_PIXELS, _LONGEST_LABEL, bold=True)
