"""The full graph above the no-cover graph, on one character axis."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from PySide6.QtCore import QPointF, QRectF

from lexgui.engine.annotation import Span
from lexgui.engine.classic.word_graph.no_cover import NoCoverGraph
from lexgui.engine.pins import Pin
from lexgui.views.canvas.drawing import Drawing, Spot
from lexgui.views.canvas.easel import Easel, pen
from lexgui.views.canvas.labels import Label, label
from lexgui.views.graphs.axis import MARGIN, WORD_PIXELS, Axis, box_width
from lexgui.views.graphs.layout import Lanes, PlacedWord, lay_out_full, lay_out_no_cover
from lexgui.views.graphs.state import GraphState, count_paths, drop_reason
from lexgui.views.graphs.words import Look, draw_link, draw_pill
from lexgui.views.style.colours import tint
from lexgui.views.translation import tr
from lexgui.workbench.analysing.inspection import Selection

_TITLE = 20
_TIGHT_LANE, _USUAL_LANE, _ROOMY_LANE = 18, 28, 34
_PILL = 20
_SWATCH = 20


@dataclass
class _Band:
    """One graph under its title."""

    title: str
    paths: int
    lanes: Lanes
    full: bool
    top: float = 0.0
    bottom: float = 0.0


class GraphsDrawing(Drawing):
    """``needed_height`` is the least at which every box has its full size."""

    def __init__(self, graph: NoCoverGraph, state: GraphState | None = None) -> None:
        self.graph, self.state = graph, state or GraphState()
        full, state = graph.full, self.state
        self._text = full.sentence.text
        self._added = (state.chosen | state.rival).difference(full.edges)
        self._dropped = set(full.edges) - graph.edges if state.dropped is None else state.dropped
        self._bands = [_Band(tr("Full graph"), full.path_count, lay_out_full(full, self._added), True)]
        if state.no_cover:
            lanes = lay_out_no_cover(graph, state.chosen, state.rival)
            self._bands.append(_Band(tr("No-cover graph"), graph.path_count, lanes, False))
        self._axis = Axis(full, [band.lanes for band in self._bands])
        self._legend = self._legend_entries()
        self.width = max(self._axis.x[-1] + MARGIN, *map(self._title_width, self._bands))
        self._stack(_PILL + 4)
        self.needed_height = self.height
        self._stack(_USUAL_LANE)

    def fit(self, width: float, height: float) -> None:
        lanes = sum(band.lanes.count for band in self._bands)
        spare = height - (_TITLE + 2) * len(self._bands)
        self._stack(min(max(spare // lanes, _TIGHT_LANE), _ROOMY_LANE))
        self.width = self._axis.x[-1] + MARGIN

    def extent(self, start: int, end: int) -> tuple[float, float] | None:
        return (self._axis.x[start], self._axis.x[end]) if end < len(self._axis.x) else None

    def breaks(self) -> Sequence[float]:
        inside = {at for word in self._bands[0].lanes.words for at in range(word.start + 1, word.end)}
        return [x for position, x in enumerate(self._axis.x) if position not in inside]

    def spots(self, left: float, right: float) -> Iterator[Spot]:
        for band in self._bands:
            for word in band.lanes.between(*self._axis.positions(left, right)):
                span = word.start, word.end
                box = self._pill(band, word)[0].adjusted(-3, -1, 3, 1)
                yield Spot(box, Selection("word", *span), self.describe(span), Pin("word", *span))

    def spot_at(self, point: QPointF, visible: QRectF) -> Spot | None:
        for band in self._bands:
            if band.top <= point.y() < band.top + _TITLE - 2:
                return Spot(QRectF(), None, self._describe_band(band))
        return super().spot_at(point, visible)

    def describe(self, span: Span) -> str:
        word = self._text[slice(*span)]
        if span in self._added:
            return tr("{0} is not in the lexicon: a later stage built it. Its paths are not counted.", word)
        if span in self._dropped:
            return drop_reason(self.graph, span)
        if span in self.state.chosen:
            return tr("{0} is on the chosen path.", word)
        return tr("{0} is not on the chosen path.", word)

    def paint(self, easel: Easel) -> None:
        if not self._bands[0].lanes.words:
            easel.write(label(tr("There are no words to draw."), 13), MARGIN, 22, easel.colours.muted)
            return
        start, end = self._axis.positions(easel.visible.left() - 8, easel.visible.right() + 8)
        for band in self._bands:
            self._paint_shading(easel, band, start, end)
            self._paint_words(easel, band, band.lanes.between(start, end))
            self._paint_title(easel, band)

    def _stack(self, lane: float) -> None:
        self._lane, top = lane, 0.0
        for band in self._bands:
            band.top, band.bottom = top, top + _TITLE + band.lanes.count * lane + 2
            top = band.bottom
        self.height = top

    def _y(self, band: _Band, lane: int) -> float:
        return band.top + _TITLE + (lane - band.lanes.top) * self._lane + self._lane // 2 + 1.5

    def _pill(self, band: _Band, word: PlacedWord) -> tuple[QRectF, Label]:
        # Many lanes in a low window get lower pills, so that both graphs stay in sight.
        height = min(self._lane - 2, _PILL) // 2 * 2
        pixels = WORD_PIXELS - (_PILL - height) // 2
        text = self._axis.label(word.start, word.end, pixels)
        width, top = box_width(text), self._y(band, word.lane) - height / 2
        return QRectF(round(self._axis.centre(band.lanes, word, width)) - width / 2, top, width, height), text

    def _look(self, band: _Band, word: PlacedWord) -> Look:
        state, selection, span = self.state, self.selection, word[:2]
        return Look(
            chosen=span in state.chosen and (band.full or word.lane == 0),
            dropped=span in self._dropped,
            added=span in self._added,
            rival=span in state.rival and word.on_rival_path,
            pinned=span in state.pinned,
            lit=span in state.focus or bool(selection and span == (selection.start, selection.end)),
        )

    def _paint_shading(self, easel: Easel, band: _Band, start: int, end: int) -> None:
        x, colours = self._axis.x, easel.colours
        top, height = band.top + _TITLE - 1, band.bottom - band.top - _TITLE
        if self.selection and (extent := self.extent(self.selection.start, self.selection.end)):
            easel.fill(QRectF(extent[0], top, extent[1] - extent[0], height), tint(colours.selection, 0.4))
        for first, last in self.graph.full.overlaps if self.state.overlaps else ():
            if first < end and last > start:
                _shade_overlap(easel, QRectF(x[first] + 1, top, x[last] - x[first] - 2, height))

    def _paint_words(self, easel: Easel, band: _Band, words: list[PlacedWord]) -> None:
        x, colours = self._axis.x, easel.colours
        drawn = [(self._look(band, word), word, *self._pill(band, word)) for word in words]
        drawn.sort(key=lambda entry: (entry[0].chosen, entry[0].rival))
        nodes: dict[tuple[float, float], bool] = {}
        for look, word, pill, _ in drawn:
            source = x[word.start], self._y(band, word.source_lane)
            target = x[word.end], self._y(band, word.target_lane)
            nodes[source] = nodes[target] = look.chosen
            draw_link(easel, QPointF(*source), pill, QPointF(*target), look, self._lane)
        for look, _, pill, text in drawn:
            draw_pill(easel, pill, text, look)
        for node, chosen in nodes.items():
            easel.dot(*node, 3.2 if chosen else 2.5, colours.accent if chosen else colours.muted)

    def _paint_title(self, easel: Easel, band: _Band) -> None:
        colours, visible, middle = easel.colours, easel.visible, band.top + _TITLE / 2
        if not band.full:
            easel.line(visible.left(), band.top + 0.5, visible.right(), band.top + 0.5, pen(colours.line))
        x = easel.write(label(band.title, 12, True), visible.left() + 9, middle, colours.text) + 8
        x = easel.write(label(self._count(band), 12), x, middle, colours.text) + 26
        for look, name in self._legend if band.full else ():
            if x + _SWATCH + name.width > visible.right():
                break
            swatch = QRectF(round(x) + 0.5, middle - 4.5, 13, 10)
            if look is None:
                _shade_overlap(easel, swatch)
            else:
                draw_pill(easel, swatch, None, look)
            x = easel.write(name, x + _SWATCH, middle, colours.muted) + 14

    def _legend_entries(self) -> list[tuple[Look | None, Label]]:
        state = self.state
        entries = (
            (state.rival, Look(rival=True), state.rival_name),
            (state.chosen, Look(chosen=True), tr("chosen")),
            (self._dropped, Look(dropped=True), tr("dropped by no-cover")),
            (state.overlaps and self.graph.full.overlaps, None, tr("overlap")),
            (self._added, Look(added=True), tr("not in the lexicon")),
        )
        return [(look, label(name, 11)) for present, look, name in entries if present]

    def _count(self, band: _Band) -> str:
        return count_paths(band.paths) if self.state.counted else ""

    def _title_width(self, band: _Band) -> float:
        legend = sum(_SWATCH + name.width + 14 for _, name in self._legend) if band.full else 0
        return label(band.title, 12, True).width + label(count_paths(band.paths), 12).width + legend + 44

    def _describe_band(self, band: _Band) -> str:
        paths = count_paths(band.paths, exact=True).replace(",", ",\u200b")
        if band.full:
            return tr("Every way to cut the text into words of the lexicon: {0}.", paths)
        return tr("The cuts in which no run of neighbouring words spells a longer word: {0}.", paths)


def _shade_overlap(easel: Easel, box: QRectF) -> None:
    """A rule along the top keeps it apart from the selection, even in grey."""
    easel.fill(box, tint(easel.colours.overlap, 0.11))
    easel.fill(QRectF(box.left(), box.top(), box.width(), 2), tint(easel.colours.overlap, 0.8))
