"""Drawing the edit strip. Every mark has a shape of its own as well as a colour."""

from __future__ import annotations

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from lexgui.views.canvas.labels import elided, label
from lexgui.views.editing.strip_layout import TAG_PIXELS, Bracket, Hit, StripLayout, WordBox
from lexgui.views.style.colours import tint
from lexgui.views.style.icons import draw_icon
from lexgui.views.style.theme import theme
from lexgui.views.translation import tr
from lexgui.workbench.editing.differences import Difference
from lexgui.workbench.editing.marks import DOUBTFUL, VERY_DOUBTFUL, Marks
from lexgui.workbench.inspection import Selection

_SMALL_PIXELS = 10.5
_PIN = 11


class StripPainter:
    def __init__(self, painter: QPainter, layout: StripLayout, marks: Marks, visible: QRectF) -> None:
        self._painter, self._layout, self._marks = painter, layout, marks
        self._visible = visible.adjusted(-20, -layout.line_height, 20, layout.line_height)
        self._colours, self._scale = theme().colours, layout.scale
        self._pins = frozenset(layout.annotation.pins)

    def paint(self, selection: Selection | None, focused: bool, hover: Hit | None) -> None:
        self._painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        words = [word for word in self._layout.words if word.box.intersects(self._visible)]
        for word in words:
            self._draw_box(word)
        if selection:
            self._draw_selection(selection, focused)
        for word in words:
            self._draw_text(word)
        for bracket in self._layout.brackets:
            if bracket.box.intersects(self._visible):
                self._draw_bracket(bracket, selection)
        self._draw_pins()
        self._draw_differences(self._marks.disputes, tr("≠ model"), self._colours.bad)
        disputed = {found[:2] for found in self._marks.disputes}
        classic = [found for found in self._marks.classic if found[:2] not in disputed]
        self._draw_differences(classic, tr("≠ classic"), self._colours.rival)
        if hover and hover.part in ("cut", "gap"):
            self._draw_hover(hover)

    def _draw_box(self, word: WordBox) -> None:
        colours = self._colours
        if word.word in self._marks.changed_words:
            self._rounded(word.box, colours.changed, QPen(colours.good, 1.6))
        else:
            self._rounded(word.box, colours.raised, QPen(colours.line, 1))

    def _draw_selection(self, selection: Selection, focused: bool) -> None:
        pen = QPen(self._colours.accent, 2) if focused else QPen(self._colours.faint, 1)
        for box in self._layout.boxes(selection.start, selection.end):
            self._rounded(box, self._colours.selection, pen)

    def _draw_text(self, word: WordBox) -> None:
        painter, colours, scale = self._painter, self._colours, self._scale
        painter.setPen(colours.text)
        middle = word.box.center().y()
        for glyph in word.glyphs:
            glyph.label.draw(painter, glyph.left, middle)
        doubt = self._marks.word_doubt.get(word.word[:2], 0)
        changed = word.word in self._marks.changed_words
        text = word.word.pos
        painter.setPen(colours.good if changed else colours.muted)
        if doubt >= DOUBTFUL:
            text += "?"
            painter.setPen(colours.warning)
        tag = label(text, TAG_PIXELS * scale, changed or doubt >= VERY_DOUBTFUL)
        tag.centred(painter, word.tag_box.center().x(), word.tag_box.center().y())
        if doubt >= DOUBTFUL:
            style = Qt.PenStyle.SolidLine if doubt >= VERY_DOUBTFUL else Qt.PenStyle.DotLine
            painter.setPen(QPen(colours.overlap, 2.5 * scale, style, Qt.PenCapStyle.FlatCap))
            box, inset = word.box, 4 * scale
            painter.drawLine(
                QLineF(box.left() + inset, box.bottom() - 2, box.right() - inset, box.bottom() - 2)
            )

    def _draw_bracket(self, bracket: Bracket, selection: Selection | None) -> None:
        painter, scale, (entity, box, opens, closes) = self._painter, self._scale, bracket
        colour = self._colours.entity(entity.type)
        if selection == Selection("entity", entity.start, entity.end, entity.type):
            self._rounded(box, self._colours.selection, QPen(Qt.PenStyle.NoPen))
        elif entity in self._marks.changed_entities:
            self._rounded(box, self._colours.changed, QPen(Qt.PenStyle.NoPen))
        doubtful = self._marks.entity_doubt.get(entity, 0) >= DOUBTFUL
        pinned = ("entity", entity.start, entity.end, entity.type) in self._pins
        name = elided(
            entity.type + "?" * doubtful, _SMALL_PIXELS * scale, max(box.width() - 3, 12), bold=True
        )
        pin_width = _PIN * scale if pinned and name.width + (_PIN + 6) * scale < box.width() else 0
        left, level = box.center().x() - (name.width + pin_width) / 2, box.center().y()
        painter.setPen(colour)
        name.draw(painter, left, level)
        if pin_width:
            self._draw_pin(QPointF(left + name.width + pin_width / 2, level))
        painter.setPen(QPen(colour, 1.4 * scale, Qt.PenStyle.DashLine if doubtful else Qt.PenStyle.SolidLine))
        for outer, inner, ends in (
            (box.left() + 1, left - 3 * scale, opens),
            (box.right() - 1, left + name.width + pin_width + 3 * scale, closes),
        ):
            if box.left() + 1 < inner < box.right() - 1:
                painter.drawLine(QLineF(outer, level, inner, level))
            if ends:
                painter.drawLine(QLineF(outer, level, outer, box.bottom() - 2 * scale))

    def _draw_pins(self) -> None:
        """A pinned span has its pin at the top right corner, a pinned boundary at its foot."""
        scale = self._scale
        for pin in self._pins:
            if pin.start == pin.end:
                if top := self._layout.boundary(pin.start):
                    self._draw_pin(top + QPointF(0, 38 * scale))
            elif pin.kind != "entity" and (boxes := self._layout.boxes(pin.start, pin.end)):
                self._draw_pin(boxes[-1].topRight() + QPointF(-3 * scale, 5 * scale))

    def _draw_pin(self, centre: QPointF) -> None:
        box = QRectF(0, 0, _PIN * self._scale, _PIN * self._scale)
        box.moveCenter(centre)
        draw_icon(self._painter, "pin", box, self._colours.pin)

    def _draw_differences(self, found: list[Difference], caption: str, colour: QColor) -> None:
        painter, scale = self._painter, self._scale
        for difference in found:
            for box in self._layout.boxes(difference.start, difference.end):
                name = label(caption, _SMALL_PIXELS * scale)
                if name.width > box.width():
                    name = label("≠", _SMALL_PIXELS * scale, True)
                level, centre, half = box.bottom() + 25 * scale, box.center().x(), name.width / 2 + 3
                painter.setPen(QPen(colour, 1))
                name.centred(painter, centre, level)
                if half < box.width() / 2:
                    painter.drawLine(QLineF(box.left(), level, centre - half, level))
                    painter.drawLine(QLineF(centre + half, level, box.right(), level))

    def _draw_hover(self, hover: Hit) -> None:
        """What a click would do: cut the word here, or bridge this gap."""
        top = self._layout.boundary(hover.position)
        if top is None or hover.word is None:
            return
        box, accent = hover.word.box, self._colours.accent
        if hover.part == "cut":
            self._painter.setPen(QPen(accent, 2, Qt.PenStyle.DashLine))
            self._painter.drawLine(QLineF(top.x(), box.top() - 2, top.x(), box.bottom() + 2))
        else:
            for both in self._layout.boxes(hover.word.word.start, _end_of_next(self._layout, hover.position)):
                self._rounded(both, tint(accent, 0.08), QPen(accent, 1.5, Qt.PenStyle.DashLine))

    def _rounded(self, box: QRectF, fill: QColor, pen: QPen) -> None:
        self._painter.setPen(pen)
        self._painter.setBrush(fill)
        self._painter.drawRoundedRect(box.adjusted(0.5, 0.5, -0.5, -0.5), 5 * self._scale, 5 * self._scale)


def _end_of_next(layout: StripLayout, position: int) -> int:
    return next(box.word.end for box in layout.words if box.word.start == position)
