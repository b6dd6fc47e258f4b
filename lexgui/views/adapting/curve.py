"""The learning curve: F on the held-out sentences, by the number of sentences learnt."""

from __future__ import annotations

import math
from itertools import pairwise

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor

from lexgui.corpus.adapting.assessment import Assessment, Topic
from lexgui.corpus.scheme import Scheme
from lexgui.views.adapting.chart import Chart, points, topic_title
from lexgui.views.canvas.easel import Easel, pen
from lexgui.views.canvas.labels import label
from lexgui.views.style.colours import Colours, type_colour
from lexgui.views.tables.controls import Choice
from lexgui.views.translation import tr

_LEFT, _TOP, _RIGHT, _BOTTOM, _REACH = 40, 26, 128, 40, 8
_STEPS = (0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 25)
_MOST_STEPS = 6
_LINE_HEIGHT, _LONGEST_NAME = 14, 13


Lines = dict[Topic, dict[int, float]]
"""For each layer or type, its F by the number of sentences."""


def curve_choice() -> Choice[bool]:
    """Whether to draw a line for each entity type, rather than for each layer."""
    return Choice(tr("Lines"), {False: tr("By layer"), True: tr("By entity type")})


def lines_of(assessment: Assessment, by_type: bool) -> Lines:
    """The curve of a model that was trained on growing parts of a corpus."""
    layers = [topic for topic in assessment.topics() if topic.label is None and topic.layer != "unknown"]
    types = [topic for topic in assessment.topics() if topic.label and topic.layer == "entities"]
    return {
        topic: {size: assessment.curve[size].score(topic).f for size in sorted(assessment.curve)}
        for topic in (types if by_type and types else layers)
        if assessment.curve
    }


class LearningCurve(Chart[tuple[Topic, int]]):
    """Each line is named at its end, so colour is not the only cue. ``hint`` stands in for no lines."""

    def __init__(self, lines: Lines, scheme: Scheme, axis: str, hint: str) -> None:
        super().__init__()
        self._lines, self._scheme, self._axis, self._hint = lines, scheme, axis, hint
        self._sizes = sorted({size for line in lines.values() for size in line})
        values = [100 * value for line in lines.values() for value in line.values()] or [0.0]
        self._step = next(step for step in _STEPS if max(values) - min(values) <= step * (_MOST_STEPS - 1))
        self._high = max(math.ceil(max(values) / self._step), 1)
        self._low = min(math.floor(min(values) / self._step), self._high - 1)
        self.fit(560, 340)

    def fit(self, width: float, height: float) -> None:
        self.width, self.height = (
            max(width - 1, 300),
            max(height - 1, 160, _BOTTOM + _LINE_HEIGHT * len(self._lines)),
        )
        self.places, self.subjects = [], []
        for topic, line in self._lines.items():
            for size, value in line.items():
                centre = self._at(size, value)
                box = QRectF(centre.x() - _REACH, centre.y() - _REACH, 2 * _REACH, 2 * _REACH)
                note = tr("{0}: F {1} after {2:,} sentences", topic_title(topic), points(value), size)
                self.place(box, (topic, size), note)

    def paint(self, easel: Easel) -> None:
        colours = easel.colours
        if not self._lines:
            hint = label(self._hint, 13)
            easel.write_centred(hint, self.width / 2, self.height / 2, colours.muted)
            return
        self._paint_axes(easel)
        lines = {topic: [self._at(*point) for point in line.items()] for topic, line in self._lines.items()}
        order = sorted(lines, key=lambda topic: lines[topic][-1].y())
        for topic, y in zip(order, self._spread([lines[topic][-1].y() for topic in order]), strict=True):
            corners, colour = lines[topic], self._colour(topic, colours)
            for start, end in pairwise(corners):
                easel.line(start.x(), start.y(), end.x(), end.y(), pen(colour, 2))
            for size, corner in zip(self._lines[topic], corners, strict=True):
                ring = pen(colours.text, 2) if (topic, size) == self.chosen else None
                easel.dot(corner.x(), corner.y(), 6 if ring else 3.5, colour, ring)
            edge = self.width - _RIGHT
            easel.line(corners[-1].x() + 5, corners[-1].y(), edge + 17, y, pen(colours.faint))
            name = topic.label or topic_title(topic)
            easel.write(
                label(
                    name
                    if len(name) <= _LONGEST_NAME or not topic.label
                    else name[: _LONGEST_NAME - 1] + "…",
                    11,
                    True,
                ),
                edge + 20,
                y,
                colour,
            )

    def _spread(self, heights: list[float]) -> list[float]:
        """The heights of the names, from the top, moved apart and kept inside the drawing."""
        for number in range(1, len(heights)):
            heights[number] = max(heights[number], heights[number - 1] + _LINE_HEIGHT)
        return [
            min(y, self.height - _BOTTOM - _LINE_HEIGHT * (len(heights) - 1 - number))
            for number, y in enumerate(heights)
        ]

    def _colour(self, topic: Topic, colours: Colours) -> QColor:
        if topic.label:
            return type_colour(colours, self._scheme, topic.label)
        return {"words": colours.accent, "pos": colours.rival}.get(topic.layer, colours.good)

    def _paint_axes(self, easel: Easel) -> None:
        muted, right, bottom = easel.colours.muted, self.width - _RIGHT, self.height - _BOTTOM
        easel.write(label(tr("F on the sentences held out"), 11), 8, 10, muted)
        for tick in range(self._low, self._high + 1):
            y, text = self._at(0, tick * self._step / 100).y(), label(f"{tick * self._step:g}", 11)
            easel.line(_LEFT, y, right, y, pen(easel.colours.line))
            easel.write(text, _LEFT - 8 - text.width, y, muted)
        free = 0.0
        for size in self._sizes:
            x, text = self._at(size, 0).x(), label(f"{size:,}", 11)
            easel.line(x, bottom, x, bottom + 4, pen(easel.colours.faint))
            if x - text.width / 2 > free:
                easel.write_centred(text, x, bottom + 13, muted)
                free = x + text.width / 2 + 3
        easel.write_centred(label(self._axis, 11), (_LEFT + right) / 2, bottom + 30, muted)

    def _at(self, size: int, value: float) -> QPointF:
        rise = (100 * value / self._step - self._low) / (self._high - self._low)
        across, down = self.width - _LEFT - _RIGHT, self.height - _TOP - _BOTTOM
        return QPointF(_LEFT + across * size / self._sizes[-1], _TOP + down * (1 - rise))
