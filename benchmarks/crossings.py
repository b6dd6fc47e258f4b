"""How many links of the word graphs run behind a box, in real sentences.

python -m benchmarks.crossings [SENTENCES]

It records what is painted, and knows nothing of the layout.
"""

from __future__ import annotations

import math
import sys

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QImage, QPainter, QPainterPath, QPen

from lexgui.engine import Analyzer
from lexgui.views.canvas.drawing import Drawing
from lexgui.views.canvas.easel import Easel
from lexgui.views.graphs.drawing import GraphsDrawing
from lexgui.views.graphs.state import GraphState
from lexgui.views.rendering import start_qt
from lexgui.views.style.colours import LIGHT
from tools import corpora

_LEAST_WORD_BOX = 20


class _Recorder(Easel):
    def __init__(self, painter: QPainter, drawing: Drawing) -> None:
        super().__init__(painter, LIGHT, QRectF(0, 0, drawing.width, drawing.height))
        self.links: list[QPainterPath] = []
        self.boxes: list[QPainterPath] = []

    def curve(self, path: QPainterPath, stroke: QPen) -> None:
        self.links.append(QPainterPath(path))

    def box(self, box: QRectF, fill: QColor | None, outline: QPen | None = None, radius: float = 4) -> None:
        if box.width() > _LEAST_WORD_BOX:
            self.boxes.append(QPainterPath())
            self.boxes[-1].addRoundedRect(box, radius, radius)


def hidden_links(drawing: Drawing) -> int:
    """How many links pass through a box beside that of their own word."""
    image = QImage(1, 1, QImage.Format.Format_RGB32)
    with QPainter(image) as painter:
        drawing.paint(recorder := _Recorder(painter, drawing))
    boxes, hidden = [(box, box.boundingRect()) for box in recorder.boxes], 0
    for link in recorder.links:
        reach = link.boundingRect().adjusted(0, -1, 0, 1)
        near = [box for box, bounds in boxes if bounds.intersects(reach)]
        if len(near) > 1:
            steps = math.ceil(link.length() / 2)
            points = [link.pointAtPercent(step / steps) for step in range(steps + 1)]
            hidden += sum(any(map(box.contains, points)) for box in near) > 1
    return hidden


def main() -> None:
    start_qt()
    count = int(sys.argv[1]) if sys.argv[1:] else 500
    faulty = links = 0
    for analysis in Analyzer.load().analyze_many([line.text for line in corpora.msra("test")[:count]]):
        drawing, hidden = GraphsDrawing(analysis.no_cover, GraphState.of(analysis)), 0
        for height in (100, 1000):
            drawing.fit(math.inf, height)
            hidden = max(hidden, hidden_links(drawing))
        faulty, links = faulty + bool(hidden), links + hidden
    print(f"{links} links run behind a box, in {faulty} of {count} sentences")


if __name__ == "__main__":
    main()
