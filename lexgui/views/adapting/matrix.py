"""A confusion matrix: a row for each gold label, and a column for each of the model's."""

from __future__ import annotations

import math

from PySide6.QtCore import QMarginsF, QRectF

from lexgui.corpus.adapting.assessment import Marks
from lexgui.corpus.adapting.outcomes import NOTHING, Layer
from lexgui.views.adapting.chart import Chart
from lexgui.views.canvas.easel import Easel, pen
from lexgui.views.canvas.labels import elided, label
from lexgui.views.style.colours import tint
from lexgui.views.translation import tr

_LEFT, _TOP, _WIDTH, _HEIGHT = 58, 44, 44, 24


def label_name(name: str) -> str:
    return name or tr("none")


class ConfusionMatrix(Chart[tuple[str, str]]):
    """Only cells with a count are spots. The errors are shaded against the commonest error."""

    def __init__(self, marks: Marks, layer: Layer) -> None:
        super().__init__()
        self._counts = counts = marks.confusion[layer]
        self._labels = labels = marks.labels(layer) + [NOTHING] * any(NOTHING in pair for pair in counts)
        self._worst = max((count for pair, count in counts.items() if pair[0] != pair[1]), default=1)
        self._legend = label(tr("Rows: gold. Columns: the model. None: no such span."), 11)
        self.width = max(_LEFT + _WIDTH * len(labels), self._legend.width + 8) + 6
        self.height = _TOP + _HEIGHT * len(labels) + 4
        self.frozen = QMarginsF(_LEFT, _TOP, 0, 0)
        for row, wanted in enumerate(labels):
            for column, found in enumerate(labels):
                if count := counts[wanted, found]:
                    note = tr("Gold {0}, the model {1}: {2:,}", label_name(wanted), label_name(found), count)
                    box = QRectF(_LEFT + column * _WIDTH, _TOP + row * _HEIGHT, _WIDTH, _HEIGHT)
                    self.place(box, (wanted, found), note)

    def paint(self, easel: Easel) -> None:
        colours, visible = easel.colours, easel.visible
        right, bottom = _LEFT + _WIDTH * len(self._labels), _TOP + _HEIGHT * len(self._labels)
        for step in range(len(self._labels) + 1):
            easel.line(_LEFT, _TOP + step * _HEIGHT, right, _TOP + step * _HEIGHT, pen(colours.line, 0.5))
            easel.line(_LEFT + step * _WIDTH, _TOP, _LEFT + step * _WIDTH, bottom, pen(colours.line, 0.5))
        for spot, pair in zip(self.places, self.subjects, strict=True):
            if spot.box.intersects(visible):
                self._paint_cell(easel, spot.box, pair)
        easel.fill(QRectF(visible.left(), visible.top(), _LEFT - 1, visible.height()), colours.surface)
        headings = [elided(label_name(name), 11, _WIDTH - 2, bool(name)) for name in self._labels]
        for row, heading in enumerate(headings):
            easel.write(heading, visible.left() + 8, _TOP + (row + 0.5) * _HEIGHT, colours.text)
        easel.fill(QRectF(visible.left(), visible.top(), visible.width(), _TOP - 1), colours.surface)
        for column, heading in enumerate(headings):
            if (centre := _LEFT + (column + 0.5) * _WIDTH) > visible.left() + _LEFT:
                easel.write_centred(heading, centre, visible.top() + _TOP - 11, colours.text)
        easel.write(self._legend, visible.left() + 8, visible.top() + 12, colours.muted)

    def _paint_cell(self, easel: Easel, box: QRectF, pair: tuple[str, str]) -> None:
        colours, count = easel.colours, self._counts[pair]
        heat = math.log1p(count) / math.log1p(self._worst)
        fill = colours.changed if pair[0] == pair[1] else tint(colours.bad, 0.08 + 0.37 * heat)
        outline = pen(colours.text, 2) if pair == self.chosen else None
        easel.box(box.adjusted(1, 1, -1, -1), fill, outline, 2)
        easel.write_centred(label(str(count), 11), box.center().x(), box.center().y(), colours.text)
