"""Drawing a line of a document. A suggestion is dashed, so colour is never the only cue."""

from __future__ import annotations

from PySide6.QtCore import QRectF

from lexgui.corpus.scheme import Scheme
from lexgui.engine.annotation import Span, Status
from lexgui.views.annotate.flow import TEXT_PIXELS, Flow
from lexgui.views.annotate.lines import LANE, TAG_ROW, TEXT_ROW, Line, Placed
from lexgui.views.canvas.easel import Easel, pen
from lexgui.views.canvas.labels import elided, label
from lexgui.views.style.colours import tint, type_colour

_TAG_PIXELS = 10.5


class LinePainter:
    """Spans are offsets in the flow. ``chosen_type`` is that of the selection, if it is an entity."""

    def __init__(
        self,
        easel: Easel,
        flow: Flow,
        scheme: Scheme,
        sentence: Span | None,
        selection: Span | None,
        chosen_type: str,
        focused: bool,
    ) -> None:
        self._easel, self._flow, self._scheme, self._scale = easel, flow, scheme, flow.scale
        self._sentence, self._selection, self._chosen_type = sentence, selection, chosen_type
        self._focused = focused

    def paint(self, line: Line, with_words: bool, with_tags: bool) -> None:
        """With its upper edge at 0."""
        easel, colours, scale = self._easel, self._easel.colours, self._scale
        row = QRectF(0, line.text_top, 0, TEXT_ROW * scale)
        if self._sentence and (box := self._box(line, row, self._sentence)):
            easel.box(box.adjusted(0, -1, 2, 1), tint(colours.accent, 0.13 if colours.dark else 0.08))
        for placed in reversed(line.entities):
            self._draw_entity(placed, row)
        if self._selection and (box := self._box(line, row, self._selection)):
            outline = pen(colours.accent, 2) if self._focused else pen(colours.faint)
            easel.box(box, colours.selection, outline, 3 * scale)
        self._draw_text(line, row.center().y())
        for sentence, status in line.statuses:
            start = self._flow.starts[sentence]
            self._draw_status(status, (line.x(start - 1) + line.x(start)) / 2, row.center().y())
        for left, right, word in line.words:
            if with_words:
                easel.fill(QRectF(left + 2, row.bottom() - 2 * scale, right - left - 4, scale), colours.muted)
            if with_tags:
                tag = elided(word.pos, _TAG_PIXELS * scale, max(right - left, 8))
                easel.write_centred(
                    tag, (left + right) / 2, row.bottom() + TAG_ROW * scale / 2, colours.muted
                )

    def _box(self, line: Line, row: QRectF, span: Span) -> QRectF | None:
        left, right = line.x(span[0]), line.x(span[1])
        return QRectF(left, row.top(), right - left, row.height()) if left < right else None

    def _draw_text(self, line: Line, middle: float) -> None:
        flow, painter, pixels = self._flow, self._easel.painter, TEXT_PIXELS * self._scale
        edges = (flow.edges[line.start : line.end + 1] - flow.edges[line.start]).tolist()
        markers = {flow.starts[row] - 1 for row, _ in line.statuses}
        painter.setPen(self._easel.colours.text)
        for offset, left, right in zip(range(line.start, line.end), edges, edges[1:], strict=False):
            if left < right and offset not in markers:
                sign = flow.text[offset : flow.clusters.get(offset, offset + 1)]
                label(sign, pixels).centred(painter, (left + right) / 2, middle)

    def _draw_entity(self, placed: Placed, row: QRectF) -> None:
        easel, scale, mark = self._easel, self._scale, placed.mark
        colour = type_colour(easel.colours, self._scheme, mark.entity.type)
        level = row.top() - (placed.lane + 0.5) * LANE * scale
        stroke = pen(colour, 1.2 * scale, dashed=mark.suggested)
        box = QRectF(placed.left + 0.5, row.top() + 0.5, placed.right - placed.left - 1, row.height() - 1)
        fill = None if mark.source else tint(colour, 0.07 if mark.suggested else 0.2)
        easel.box(box, fill, stroke, 3 * scale)
        first = self._flow.starts[placed.row]
        chosen = (self._selection, self._chosen_type) == (
            (first + mark.entity.start, first + mark.entity.end),
            mark.entity.type,
        )
        if chosen:
            width = placed.label_right - placed.label_left
            chip = QRectF(placed.label_left, level - LANE * scale / 2, width, LANE * scale)
            easel.box(chip, easel.colours.selection, None, 2)
        reached = easel.write(placed.name, placed.label_left + 2, level, colour)
        reached = easel.write(placed.aside, reached, level, easel.colours.muted) + 3
        if placed.lane:
            # The label is away from its box, so a bracket leads down to it.
            if reached < box.right():
                easel.line(reached, level, box.right(), level, stroke)
                easel.line(box.right(), level, box.right(), box.top(), stroke)
            easel.line(box.left(), level, box.left(), box.top(), stroke)

    def _draw_status(self, status: Status, x: float, y: float) -> None:
        easel, colours, scale = self._easel, self._easel.colours, self._scale
        if status == "checked":
            easel.icon("check", x, y, 13 * scale, colours.good)
        elif status == "flagged":
            easel.icon("flag", x, y, 13 * scale, colours.bad)
        else:
            easel.dot(
                x, y, 3 * scale, colours.muted if status == "edited" else colours.surface, pen(colours.muted)
            )
