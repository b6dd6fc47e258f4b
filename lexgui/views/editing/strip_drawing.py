"""Drawing the edit strip. Every mark has a shape of its own as well as a colour."""

from __future__ import annotations

from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QPen

from lexgui.corpus.scheme import Scheme
from lexgui.views.canvas.drawing import Drawing
from lexgui.views.canvas.easel import Easel, pen
from lexgui.views.canvas.labels import elided, label
from lexgui.views.editing.strip_layout import TAG_PIXELS, Bracket, Hit, StripLayout, WordBox
from lexgui.views.style.colours import tint, type_colour
from lexgui.views.translation import tr
from lexgui.workbench.analysing.cursor import entity_selection
from lexgui.workbench.analysing.inspection import Selection
from lexgui.workbench.editing.differences import Difference
from lexgui.workbench.editing.marks import DOUBTFUL, VERY_DOUBTFUL, Marks, telling_pins

_SMALL_PIXELS = 10.5
_PIN = 11


class StripDrawing(Drawing):
    def __init__(
        self,
        layout: StripLayout,
        marks: Marks,
        scheme: Scheme,
        selection: Selection | None = None,
        focused: bool = False,
        hover: Hit | None = None,
    ) -> None:
        self._layout, self._marks, self._scale = layout, marks, layout.scale
        self.selection, self._focused, self._hover = selection, focused, hover
        self.width, self.height = layout.width, layout.height
        self._scheme = scheme
        self._pins = frozenset(layout.annotation.pins)

    def breaks(self) -> Sequence[float]:
        return [word.box.left() - 2 for word in self._layout.words[1:]]

    def paint(self, easel: Easel) -> None:
        layout, colours = self._layout, easel.colours
        near = easel.visible.adjusted(-20, -layout.line_height, 20, layout.line_height)
        words = [word for word in layout.words if word.box.intersects(near)]
        for word in words:
            if word.word in self._marks.changed_words:
                self._rounded(easel, word.box, colours.changed, pen(colours.good, 1.6))
            else:
                self._rounded(easel, word.box, colours.raised, pen(colours.line))
        if self.selection:
            outline = pen(colours.accent, 2) if self._focused else pen(colours.faint)
            for box in layout.boxes(self.selection.start, self.selection.end):
                self._rounded(easel, box, colours.selection, outline)
        for word in words:
            self._draw_word(easel, word)
        for bracket in layout.brackets:
            if bracket.box.intersects(near):
                self._draw_bracket(easel, bracket)
        self._draw_pins(easel)
        disputed = {found[:2] for found in self._marks.disputes}
        classic = [found for found in self._marks.classic if found[:2] not in disputed]
        self._draw_differences(easel, self._marks.disputes, tr("≠ model"), colours.bad)
        self._draw_differences(easel, classic, tr("≠ classic"), colours.rival)
        self._draw_hover(easel)

    def _draw_word(self, easel: Easel, word: WordBox) -> None:
        colours, scale, box = easel.colours, self._scale, word.box
        middle = box.center().y()
        for glyph in word.glyphs:
            easel.write(glyph.label, glyph.left, middle, colours.text)
        doubt = self._marks.word_doubt.get(word.word[:2], 0)
        changed = word.word in self._marks.changed_words
        text, colour = word.word.pos, colours.good if changed else colours.muted
        if doubt >= DOUBTFUL:
            text, colour = f"{text}?", colours.warning
            stroke = pen(colours.warning, 2.5 * scale, dashed=doubt < VERY_DOUBTFUL)
            easel.line(box.left() + 5, box.bottom() - 3, box.right() - 5, box.bottom() - 3, stroke)
        tag = label(text, TAG_PIXELS * scale, changed or doubt >= VERY_DOUBTFUL)
        easel.write_centred(tag, box.center().x(), word.tag_box.center().y(), colour)

    def _draw_bracket(self, easel: Easel, bracket: Bracket) -> None:
        colours, scale, (entity, box, opens, closes) = easel.colours, self._scale, bracket
        if self.selection == entity_selection(entity):
            self._rounded(easel, box, colours.selection, None)
        elif entity in self._marks.changed_entities:
            self._rounded(easel, box, colours.changed, None)
        colour = type_colour(colours, self._scheme, entity.type)
        doubtful = self._marks.entity_doubt.get(entity, 0) >= DOUBTFUL
        pinned = ("entity", entity.start, entity.end, entity.type) in self._pins
        name = elided(entity.type + "?" * doubtful, _SMALL_PIXELS * scale, max(box.width(), 12), bold=True)
        pin_width = _PIN * scale if pinned and name.width + (_PIN + 4) * scale < box.width() else 0
        left, level = box.center().x() - (name.width + pin_width) / 2, box.center().y()
        right = easel.write(name, left, level, colour) + pin_width
        if pin_width:
            self._draw_pin(easel, QPointF(right - pin_width / 2, level))
        stroke = pen(colour, 1.4 * scale, dashed=doubtful)
        for outer, inner, ends in ((box.left() + 1, left - 3, opens), (box.right() - 1, right + 3, closes)):
            has_room = box.left() + 1 < inner < box.right() - 1
            if has_room:
                easel.line(outer, level, inner, level, stroke)
            if ends:
                easel.line(outer, level if has_room else level + 5 * scale, outer, box.bottom() - 1, stroke)

    def _draw_pins(self, easel: Easel) -> None:
        """A pinned span has its pin at the top right corner, a pinned boundary at its foot."""
        scale = self._scale
        for pin in telling_pins(self._layout.annotation):
            if pin.start == pin.end:
                if top := self._layout.boundary(pin.start):
                    self._draw_pin(easel, top + QPointF(0, 40 * scale))
            elif pin.kind != "entity" and (boxes := self._layout.boxes(pin.start, pin.end)):
                self._draw_pin(easel, boxes[-1].topRight() + QPointF(-2 * scale, 4 * scale))

    def _draw_pin(self, easel: Easel, centre: QPointF) -> None:
        easel.icon("pin", centre.x(), centre.y(), _PIN * self._scale, easel.colours.pin)

    def _draw_differences(self, easel: Easel, found: list[Difference], caption: str, colour: QColor) -> None:
        scale = self._scale
        for difference in found:
            for box in self._layout.boxes(difference.start, difference.end):
                name = label(caption, _SMALL_PIXELS * scale)
                if name.width > box.width():
                    name = label("≠", _SMALL_PIXELS * scale, True)
                level, centre, half = box.bottom() + 25 * scale, box.center().x(), name.width / 2 + 3
                easel.write_centred(name, centre, level, colour)
                if half < box.width() / 2:
                    easel.line(box.left(), level, centre - half, level, pen(colour))
                    easel.line(centre + half, level, box.right(), level, pen(colour))

    def _draw_hover(self, easel: Easel) -> None:
        """What a click would do: cut the word here, or bridge this gap."""
        hover, accent = self._hover, easel.colours.accent
        if hover is None or hover.word is None:
            return
        if hover.part == "cut":
            across, box = hover.word.edge(hover.position), hover.word.box
            easel.line(across, box.top() - 3, across, box.bottom() + 3, pen(accent, 2, dashed=True))
        elif hover.part == "gap":
            for both in self._layout.boxes(hover.word.word.start, hover.position):
                self._rounded(easel, both, tint(accent, 0.08), pen(accent, 1.5, dashed=True))

    def _rounded(self, easel: Easel, box: QRectF, fill: QColor, outline: QPen | None) -> None:
        easel.box(box.adjusted(0.5, 0.5, -0.5, -0.5), fill, outline, 5 * self._scale)
