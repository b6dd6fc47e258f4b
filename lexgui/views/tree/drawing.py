"""A dependency tree: an arrow from each head to its modifier, over the words and their tags."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainterPath

from lexgui.engine.analysis import Analysis
from lexgui.views.canvas.drawing import Drawing, Spot
from lexgui.views.canvas.easel import Easel, pen
from lexgui.views.canvas.labels import elided, label
from lexgui.views.translation import tr
from lexgui.workbench.analysing.inspection import Selection

_MARGIN, _WORDS, _BEND = 12, 48, 7
_TIGHT_LEVEL, _USUAL_LEVEL, _ROOMY_LEVEL = 13, 20, 26
_LONG_ARC = 260


def arc_levels(heads: Sequence[int | None]) -> list[int]:
    """For each word, how high its arc goes: above every shorter arc that it spans. A root's is 0."""
    levels, highest = [0] * len(heads), [0] * len(heads)
    arcs = [(min(word, head), max(word, head), word) for word, head in enumerate(heads) if head is not None]
    for first, last, word in sorted(arcs, key=lambda arc: arc[1] - arc[0]):
        levels[word] = max(highest[first:last]) + 1
        highest[first:last] = [levels[word]] * (last - first)
    return levels


class TreeDrawing(Drawing):
    """The words in a row, with an arc from each head to its dependants."""

    def __init__(self, analysis: Analysis) -> None:
        parse = analysis.parse
        self._words = analysis.words if parse else ()
        self._heads, self._relations = (parse.heads, parse.relations) if parse else ((), ())
        self._changes = analysis.syntax_changes
        self._levels = arc_levels(self._heads)
        self._tags = [
            label(f"{self._changes[index]} → {word.pos}" if index in self._changes else word.pos, 11)
            for index, word in enumerate(self._words)
        ]
        self._texts = [elided(word.text, 16, 220) for word in self._words]
        widths = (
            round(max(text.width + 18, tag.width + 18, label(relation, 11).width + 26, 52))
            for text, tag, relation in zip(self._texts, self._tags, self._relations, strict=True)
        )
        self._x = list(accumulate(widths, initial=_MARGIN))
        self.width = self._x[-1] + _MARGIN if self._words else 420
        self._stack(_USUAL_LEVEL)

    def fit(self, width: float, height: float) -> None:
        room = (height - _WORDS - _MARGIN) // (max(self._levels, default=0) + 1)
        self._stack(min(max(room, _TIGHT_LEVEL), _ROOMY_LEVEL))

    def extent(self, start: int, end: int) -> tuple[float, float] | None:
        indices = self._overlapping(start, end)
        return (self._x[indices.start], self._x[indices.stop]) if indices else None

    def breaks(self) -> Sequence[float]:
        return self._x

    def spots(self, left: float, right: float) -> Iterator[Spot]:
        for index in self._between(left, right):
            word = self._words[index]
            yield Spot(self._box(index), Selection("word", word.start, word.end), self.describe(index))

    def describe(self, index: int) -> str:
        word, head = self._words[index], self._heads[index]
        if head is None:
            place = tr("{0} is the root.", word.text)
        else:
            place = tr("{0} modifies {1} as {2}.", word.text, self._words[head].text, self._relations[index])
        if index in self._changes:
            return f"{place} {tr('Syntax changed its tag from {0} to {1}.', self._changes[index], word.pos)}"
        return place

    def paint(self, easel: Easel) -> None:
        colours, visible = easel.colours, easel.visible
        if not self._words:
            easel.write(label(tr("There is no tree: the model needs a parser."), 13), 16, 22, colours.muted)
            return
        lit = self._overlapping(self.selection.start, self.selection.end) if self.selection else range(0)
        shown = self._between(visible.left(), visible.right())
        arcs = [
            index
            for index, head in enumerate(self._heads)
            if min(index, index if head is None else head) < shown.stop
            and max(index, head or 0) >= shown.start
        ]
        captions = [(index, self._paint_arc(easel, index, lit=index in lit)) for index in arcs]
        for index, place in captions:
            name = label(self._relations[index], 11)
            box = QRectF(place.x() - name.width / 2 - 2, place.y() - 6, name.width + 4, 12)
            easel.fill(box, colours.surface)
            easel.write_centred(
                name, place.x(), place.y() - 1, colours.accent if index in lit else colours.text
            )
        for index in shown:
            self._paint_word(easel, index, lit=index in lit)

    def _stack(self, level: float) -> None:
        self._level = level
        self._base = _MARGIN + (max(self._levels, default=0) + 1) * level
        self.height = self._base + _WORDS

    def _overlapping(self, start: int, end: int) -> range:
        first = bisect_right(self._words, start, key=lambda word: word.end)
        return range(first, bisect_left(self._words, end, key=lambda word: word.start))

    def _between(self, left: float, right: float) -> range:
        return range(
            max(bisect_left(self._x, left) - 1, 0), min(bisect_right(self._x, right), len(self._words))
        )

    def _box(self, index: int) -> QRectF:
        return QRectF(self._x[index] + 3, self._base + 2, self._x[index + 1] - self._x[index] - 6, _WORDS - 5)

    def _paint_arc(self, easel: Easel, index: int, *, lit: bool) -> QPointF:
        """Returns the place for the relation's name."""
        head, x, base = self._heads[index], round(self._box(index).center().x()) + 0.5, self._base
        colour = easel.colours.accent if lit else easel.colours.muted
        if head is None:
            caption = QPointF(x, _MARGIN)
            path = QPainterPath(caption)
        else:
            side = 1 if index > head else -1
            source, top = (
                round(self._box(head).center().x()) + 0.5 + 6 * side,
                base - self._levels[index] * self._level + 0.5,
            )
            caption = QPointF(x - side * min(abs(x - source), _LONG_ARC) / 2, top)
            path = QPainterPath(QPointF(source, base))
            path.lineTo(source, top + _BEND)
            path.quadTo(source, top, source + _BEND * side, top)
            path.lineTo(x - _BEND * side, top)
            path.quadTo(x, top, x, top + _BEND)
        path.lineTo(x, base - 4)
        easel.curve(path, pen(colour, 2 if lit else 1))
        easel.arrowhead(QPointF(x, base + 1), QPointF(x, base - 5), colour)
        # An arc too high to be seen is named on the stem that comes down from it.
        ceiling = easel.visible.top() + 7
        return caption if caption.y() >= ceiling else QPointF(x, ceiling + 1)

    def _paint_word(self, easel: Easel, index: int, *, lit: bool) -> None:
        colours, box, tag = easel.colours, self._box(index), self._tags[index]
        centre, changed = box.center().x(), index in self._changes
        if lit:
            easel.box(box, colours.selection)
        easel.write_centred(self._texts[index], centre, box.top() + 13, colours.text)
        if changed:
            frame = QRectF(centre - tag.width / 2 - 4, box.top() + 25.5, tag.width + 8, 16)
            easel.box(frame, colours.changed, pen(colours.good))
        easel.write_centred(tag, centre, box.top() + 33, colours.text if changed else colours.muted)
