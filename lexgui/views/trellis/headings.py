"""The frozen edges of a trellis: tokens above, states and their meanings at the left, matches below."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QRectF

from lexgui.engine.algorithms.viterbi import Trellis
from lexgui.engine.classic.roles.patterns import find_names, split_glued
from lexgui.engine.classic.roles.role_sets import ROLE_SETS
from lexgui.views.canvas.easel import Easel, pen
from lexgui.views.canvas.labels import Label, elided, label
from lexgui.views.translation import tr
from lexgui.views.trellis.layout import FOOTER, HEADER, MEANING_PIXELS, TrellisLayout
from lexgui.views.trellis.state import POS, TrellisState, meaning
from lexgui.workbench.analysing.inspection import Selection

_TOKEN_PIXELS, _MATCH_PIXELS = 15, 12
_WIDEST_TOKEN = 220


class Found(NamedTuple):
    """A pattern's match, and the columns that it covers."""

    selection: Selection
    columns: range
    caption: str


class Headings:
    def __init__(self, trellis: Trellis, tagger: str, path: Sequence[str], state: TrellisState) -> None:
        self._trellis, self._tagger, self._path, self._state = trellis, tagger, path, state
        self._starts = [token.start for token in trellis.tokens]
        self._ends = [token.end for token in trellis.tokens]
        self._tokens = [token.text for token in trellis.tokens]
        self.found: list[Found] = []
        if tagger != POS and state.split:
            self._split(path)
        if tagger != POS and state.matches:
            self._match(path)

    def columns_of(self, start: int, end: int) -> range:
        return range(bisect_right(self._ends, start), bisect_left(self._starts, end))

    def needs(self) -> list[float]:
        """Most tokens are too short to need measuring."""
        needs = [
            self._token_label(column).width + 14 if len(text) > 3 else 0.0
            for column, text in enumerate(self._tokens)
        ]
        for _, columns, caption in self.found:
            share = (elided(caption, _MATCH_PIXELS, 2 * _WIDEST_TOKEN).width + 22) / len(columns)
            for column in columns:
                needs[column] = max(needs[column], share)
        return needs

    def match_box(self, layout: TrellisLayout, found: Found, visible: QRectF) -> QRectF:
        left, right = layout.x[found.columns[0]], layout.x[found.columns[-1] + 1]
        return QRectF(left + 4.5, _footer_top(layout, visible) + 2.5, right - left - 9, FOOTER - 5)

    def paint(self, easel: Easel, layout: TrellisLayout, selection: Selection | None) -> None:
        visible, colours = easel.visible, easel.colours
        columns = layout.columns(visible.left() + layout.left, visible.right())
        self._paint_tokens(easel, layout, columns, selection)
        if layout.footer:
            top = _footer_top(layout, visible)
            easel.fill(QRectF(visible.left(), top, visible.width(), FOOTER + 1), colours.surface)
            easel.line(visible.left(), top + 0.5, visible.right(), top + 0.5, pen(colours.line))
            (self._paint_meanings if layout.packed else self._paint_matches)(easel, layout, columns)
        if not layout.packed:
            self._paint_rows(easel, layout)
        rule = visible.top() + HEADER - 0.5
        easel.line(visible.left(), rule, visible.right(), rule, pen(colours.line))

    def _token_label(self, column: int) -> Label:
        return elided(self._tokens[column], _TOKEN_PIXELS, _WIDEST_TOKEN)

    def _split(self, path: Sequence[str]) -> None:
        pieces = split_glued(self._tagger, self._trellis.tokens, path)
        for column, (token, role) in enumerate(zip(self._trellis.tokens, path, strict=True)):
            if role in "UV" and len(token.text) > 1:
                first = bisect_left(pieces, (token.start,))
                self._tokens[column] = " ".join(
                    f"{token.text[start - token.start : end - token.start]}/{part}"
                    for start, end, part in pieces[first : first + 2]
                )

    def _match(self, path: Sequence[str]) -> None:
        tokens, entity_type = self._trellis.tokens, ROLE_SETS[self._tagger].entity_type
        for start, end, pattern in find_names(self._tagger, tokens, path):
            columns = self.columns_of(start, end)
            name = "".join(
                tokens[column].text[max(start - tokens[column].start, 0) : end - tokens[column].start]
                for column in columns
            )
            caption = f"{' '.join(pattern)} → {name}"
            self.found.append(Found(Selection("entity", start, end, entity_type), columns, caption))

    def _paint_tokens(
        self, easel: Easel, layout: TrellisLayout, columns: range, selection: Selection | None
    ) -> None:
        visible, colours, x = easel.visible, easel.colours, layout.x
        easel.fill(QRectF(visible.left(), visible.top() - 1, visible.width(), HEADER + 1), colours.surface)
        lit = self.columns_of(selection.start, selection.end) if selection else range(0)
        for column in columns:
            box = QRectF(x[column] + 2, visible.top() + 2, x[column + 1] - x[column] - 4, HEADER - 5)
            if column in lit:
                easel.box(box, colours.selection)
            easel.write_centred(self._token_label(column), box.center().x(), box.center().y(), colours.text)

    def _paint_matches(self, easel: Easel, layout: TrellisLayout, columns: range) -> None:
        visible, colours, top = easel.visible, easel.colours, _footer_top(layout, easel.visible)
        for found in self.found:
            if found.columns.start < columns.stop and columns.start < found.columns.stop:
                box = self.match_box(layout, found, visible)
                easel.box(box, colours.accent_soft, pen(colours.accent))
                caption = elided(found.caption, _MATCH_PIXELS, box.width() - 8)
                # A long name keeps its caption in sight while the trellis scrolls under it.
                shown = box.intersected(visible.adjusted(layout.left, 0, 0, 0))
                centre = (shown if shown.width() > caption.width + 8 else box).center().x()
                easel.write_centred(caption, centre, box.center().y(), colours.text)
        if not self.found and self._state.matches:
            note = label(tr("No pattern matches these roles."), MEANING_PIXELS)
            easel.write(note, visible.left() + layout.left + 9, top + FOOTER / 2, colours.muted)

    def _paint_meanings(self, easel: Easel, layout: TrellisLayout, columns: range) -> None:
        middle = _footer_top(layout, easel.visible) + FOOTER / 2
        for column in columns:
            left, right = layout.x[column : column + 2]
            words = elided(meaning(self._tagger, self._path[column]), MEANING_PIXELS, right - left - 6)
            easel.write_centred(words, (left + right) / 2, middle, easel.colours.muted)

    def _paint_rows(self, easel: Easel, layout: TrellisLayout) -> None:
        visible, colours, left = easel.visible, easel.colours, easel.visible.left()
        top, bottom = visible.top() + HEADER, _footer_top(layout, visible)
        easel.fill(QRectF(left - 1, visible.top(), layout.left + 1, visible.height()), colours.surface)
        room = layout.left - layout.meaning_left - 5
        for row, state in enumerate(layout.rows):
            middle = layout.row_middle(row)
            if top + 5 <= middle <= bottom - 5:
                easel.write(label(state, 12, True), left + 9, middle, colours.text)
                words = elided(meaning(self._tagger, state), MEANING_PIXELS, room)
                easel.write(words, left + layout.meaning_left, middle, colours.muted)
        if layout.footer:
            easel.line(left, bottom + 0.5, left + layout.left, bottom + 0.5, pen(colours.line))
            easel.write(label(tr("Pattern"), MEANING_PIXELS), left + 9, bottom + FOOTER / 2, colours.muted)
        edge = left + layout.left - 0.5
        easel.line(edge, visible.top(), edge, bottom + layout.footer, pen(colours.line))


def _footer_top(layout: TrellisLayout, visible: QRectF) -> float:
    return min(layout.height, visible.bottom()) - layout.footer
