"""Precision, recall and F of two models, by layer and by type."""

from __future__ import annotations

from PySide6.QtCore import QMarginsF, QRectF
from PySide6.QtGui import QColor

from lexgui.corpus.adapting.assessment import Assessment, Topic
from lexgui.engine.evaluation import Score
from lexgui.views.adapting.chart import Chart, points, topic_title
from lexgui.views.canvas.easel import Easel, pen
from lexgui.views.canvas.labels import elided, label
from lexgui.views.style.numbers import signed
from lexgui.views.translation import tr

_TOP, _ROW, _NAME, _NUMBER, _GAP, _PIXELS = 40, 22, 108, 37, 8, 12
_GOLD = _NAME + 46
_STARTS = (_GOLD + _GAP, _GOLD + 2 * _GAP + 3 * _NUMBER)
_CHANGE = _STARTS[1] + 3 * _NUMBER + 48


class ScoreSheet(Chart[Topic]):
    def __init__(self, assessment: Assessment) -> None:
        super().__init__()
        topics = assessment.topics()
        self._scores = [[marks.score(topic) for marks in assessment.marks] for topic in topics]
        self.width, self.height = _CHANGE + 8, _TOP + _ROW * len(topics) + 4
        self.frozen = QMarginsF(0, _TOP, 0, 0)
        for row, (topic, (before, after)) in enumerate(zip(topics, self._scores, strict=True)):
            counts = before.correct, before.wanted, after.correct, after.wanted
            note = tr("{0}: A has {1:,} of {2:,} right, and B {3:,} of {4:,}", topic_title(topic), *counts)
            self.place(QRectF(0, _TOP + row * _ROW, self.width, _ROW), topic, note)

    def paint(self, easel: Easel) -> None:
        for row, spot in enumerate(self.places):
            if spot.box.intersects(easel.visible):
                self._paint_row(easel, row)
        self._paint_heading(easel)

    def _paint_row(self, easel: Easel, row: int) -> None:
        topic, box, colours = self.subjects[row], self.places[row].box, easel.colours
        middle, (before, after) = box.center().y(), self._scores[row]
        if topic == self.chosen:
            easel.fill(box, colours.accent_soft)
        above = self.subjects[max(row - 1, 0)]
        if topic.label is not None and (above.label is None or above.layer != topic.layer):
            easel.line(0, box.top(), self.width, box.top(), pen(colours.line))
        name = elided(topic_title(topic), _PIXELS, _NAME - 2, topic.label is None)
        easel.write(name, 8, middle, colours.text)
        # Each model has its own unknown words.
        wanted = f"{after.wanted:,}" if before.wanted == after.wanted else "–"
        _write(easel, wanted, _GOLD, middle, colours.muted)
        for start, score in zip(_STARTS, (before, after), strict=True):
            for column, text in enumerate(_figures(topic, score), 1):
                _write(easel, text, start + column * _NUMBER, middle, colours.text, bold=column == 3)
        gain = round(
            100 * (after.recall - before.recall if topic.layer == "unknown" else after.f - before.f), 1
        )
        if before.wanted and after.wanted:
            colour = colours.good if gain > 0 else colours.bad if gain < 0 else colours.muted
            _write(easel, "+" * (gain > 0) + signed(gain, 1), _CHANGE, middle, colour)

    def _paint_heading(self, easel: Easel) -> None:
        top, colours = easel.visible.top(), easel.colours
        easel.fill(QRectF(0, top, self.width, _TOP), colours.surface)
        for letter, start in zip("AB", _STARTS, strict=True):
            easel.write_centred(
                label(letter, _PIXELS, True), start + 1.5 * _NUMBER + 5, top + 10, colours.text
            )
            easel.line(start + 10, top + 19.5, start + 3 * _NUMBER, top + 19.5, pen(colours.line))
            for column, name in enumerate("PRF", 1):
                _write(easel, name, start + column * _NUMBER, top + 29, colours.muted)
        _write(easel, tr("In gold"), _GOLD, top + 29, colours.muted)
        _write(easel, "B − A", _CHANGE, top + 29, colours.muted)
        easel.line(0, top + _TOP - 0.5, self.width, top + _TOP - 0.5, pen(colours.faint))


def _figures(topic: Topic, score: Score) -> tuple[str, str, str]:
    recall = points(score.recall) if score.wanted else "–"
    if topic.layer == "unknown":
        return "", recall, ""
    return points(score.precision) if score.found else "–", recall, points(score.f) if score.wanted else "–"


def _write(easel: Easel, text: str, right: float, middle: float, colour: QColor, bold: bool = False) -> None:
    shown = label(text, _PIXELS, bold)
    easel.write(shown, right - shown.width, middle, colour)
