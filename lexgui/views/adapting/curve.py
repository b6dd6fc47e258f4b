"""The learning curve: each layer's F on the held-out sentences, by the number of sentences trained on."""

from __future__ import annotations

import math
from itertools import pairwise

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor

from lexgui.corpus.adapting.assessment import Assessment, Topic
from lexgui.views.adapting.chart import Chart, points, topic_title
from lexgui.views.canvas.easel import Easel, pen
from lexgui.views.canvas.labels import label
from lexgui.views.style.colours import Colours
from lexgui.views.translation import tr

_LEFT, _TOP, _RIGHT, _BOTTOM, _REACH = 40, 26, 108, 40, 8
_STEPS = (0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 25)
_MOST_STEPS = 6
_LINE_HEIGHT = 14


class LearningCurve(Chart[tuple[Topic, int]]):
    """Each line is named at its end, so colour is not the only cue."""

    def __init__(self, assessment: Assessment) -> None:
        super().__init__()
        self._sizes = sorted(assessment.curve)
        self._lines = {
            topic: [assessment.curve[size].score(topic).f for size in self._sizes]
            for topic in assessment.topics()
            if self._sizes and topic.label is None and topic.layer != "unknown"
        }
        values = [100 * value for line in self._lines.values() for value in line] or [0.0]
        self._step = next(step for step in _STEPS if max(values) - min(values) <= step * (_MOST_STEPS - 1))
        self._high = max(math.ceil(max(values) / self._step), 1)
        self._low = min(math.floor(min(values) / self._step), self._high - 1)
        self.fit(560, 340)

    def fit(self, width: float, height: float) -> None:
        self.width, self.height = max(width - 1, 300), max(height - 1, 160)
        self.places, self.subjects = [], []
        for topic, line in self._lines.items():
            for size, value in zip(self._sizes, line, strict=True):
                centre = self._at(size, value)
                box = QRectF(centre.x() - _REACH, centre.y() - _REACH, 2 * _REACH, 2 * _REACH)
                note = tr("{0}: F {1} after {2:,} sentences", topic_title(topic), points(value), size)
                self.place(box, (topic, size), note)

    def paint(self, easel: Easel) -> None:
        colours = easel.colours
        if not self._lines:
            hint = label(tr("Retraining draws the learning curve."), 13)
            easel.write_centred(hint, self.width / 2, self.height / 2, colours.muted)
            return
        self._paint_axes(easel)
        floor = 0.0
        for topic, line in sorted(self._lines.items(), key=lambda entry: -entry[1][-1]):
            corners = [self._at(*point) for point in zip(self._sizes, line, strict=True)]
            colour = _colour(topic, colours)
            for start, end in pairwise(corners):
                easel.line(start.x(), start.y(), end.x(), end.y(), pen(colour, 2))
            for size, corner in zip(self._sizes, corners, strict=True):
                ring = pen(colours.text, 2) if (topic, size) == self.chosen else None
                easel.dot(corner.x(), corner.y(), 6 if ring else 3.5, colour, ring)
            floor = max(corners[-1].y(), floor + _LINE_HEIGHT)
            easel.write(label(topic_title(topic), 11, True), corners[-1].x() + 10, floor, colour)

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
        easel.write_centred(label(tr("Sentences trained on"), 11), (_LEFT + right) / 2, bottom + 30, muted)

    def _at(self, size: int, value: float) -> QPointF:
        rise = (100 * value / self._step - self._low) / (self._high - self._low)
        across, down = self.width - _LEFT - _RIGHT, self.height - _TOP - _BOTTOM
        return QPointF(_LEFT + across * size / self._sizes[-1], _TOP + down * (1 - rise))


def _colour(topic: Topic, colours: Colours) -> QColor:
    return {"words": colours.accent, "pos": colours.rival}.get(topic.layer, colours.good)
