"""The frozen edges of a trellis: tokens above, states and their meanings at the left, matches below."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QRectF

from lexgui.engine.algorithms.viterbi import Trellis
from lexgui.engine.classic.roles.patterns import find_names, split_glued
from lexgui.engine.classic.roles.role_sets import ROLE_SETS
from lexgui.engine.learned.labels import runs_in
from lexgui.tutorials.trellises import NAMES
from lexgui.views.canvas.easel import Easel, pen
from lexgui.views.canvas.labels import Label, elided, label
from lexgui.views.translation import tr
from lexgui.views.trellis.layout import FOOTER, HEADER, MEANING_PIXELS, TrellisLayout
from lexgui.views.trellis.state import TrellisState, meaning, part_played
from lexgui.workbench.analysing.inspection import Selection

_TOKEN_PIXELS, _MATCH_PIXELS = 15, 12
_WIDEST_TOKEN = 220
_MARK = 15


class Found(NamedTuple):
    """A name on the bold path, the columns that it covers, and whether the result has it, if that is told."""

    selection: Selection
    columns: range
    caption: str
    accepted: bool | None

    def describe(self) -> str:
        """The caption, with the name's fate."""
        if self.accepted is None:
            return self.caption
        return tr("{0}: accepted", self.caption) if self.accepted else tr("{0}: rejected", self.caption)


class Headings:
    """``found`` are the names that the bold path spells."""

    def __init__(self, trellis: Trellis, tagger: str, path: Sequence[str], state: TrellisState) -> None:
        self._trellis, self._tagger, self._path, self._state = trellis, tagger, path, state
        self._starts = [token.start for token in trellis.tokens]
        self._ends = [token.end for token in trellis.tokens]
        self._tokens = [token.text for token in trellis.tokens]
        self.found: list[Found] = []
        if tagger in ROLE_SETS and state.split:
            self._split(path)
        if tagger in ROLE_SETS and state.matches:
            self._match(path)
        if tagger == NAMES:
            for start, end in runs_in("".join(name[0] for name in path)):
                entity_type = path[start][2:]
                self._add(start, end, entity_type, f"{''.join(self._tokens[start:end])} {entity_type}")

    def columns_of(self, start: int, end: int) -> range:
        return range(bisect_right(self._ends, start), bisect_left(self._starts, end))

    def needs(self) -> list[float]:
        """Most tokens are too short to need measuring."""
        needs = [
            self._token_label(column).width + 14 if len(text) > 3 else 0.0
            for column, text in enumerate(self._tokens)
        ]
        for _, columns, caption, _ in self.found:
            need = (elided(caption, _MATCH_PIXELS, 2 * _WIDEST_TOKEN).width + _MARK + 22) / len(columns)
            for column in columns:
                needs[column] = max(needs[column], need)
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
            if self._state.accepted is not None:
                self._paint_part_played(easel, layout)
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
            self._add(start, end, entity_type, f"{' '.join(pattern)} → {name}")

    def _add(self, start: int, end: int, entity_type: str, caption: str) -> None:
        result = self._state.accepted
        accepted = None if result is None else (start, end, entity_type) in result
        selection = Selection("entity", start, end, entity_type)
        self.found.append(Found(selection, self.columns_of(start, end), caption, accepted))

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
                _paint_found(easel, found, self.match_box(layout, found, visible), layout.left)
        if not self.found and self._state.matches:
            nothing = (
                tr("No name is on this path.")
                if self._tagger == NAMES
                else tr("No pattern matches these roles.")
            )
            note = label(nothing, MEANING_PIXELS)
            easel.write(note, visible.left() + layout.left + 9, top + FOOTER / 2, colours.muted)

    def _paint_part_played(self, easel: Easel, layout: TrellisLayout) -> None:
        colours, decides = easel.colours, self._tagger not in ROLE_SETS
        words = elided(part_played(self._tagger)[0], MEANING_PIXELS, layout.left - 22, True)
        box = QRectF(
            easel.visible.left() + 6.5, easel.visible.top() + 3.5, round(words.width) + 12, HEADER - 8
        )
        easel.box(
            box, colours.accent if decides else None, None if decides else pen(colours.muted, dashed=True)
        )
        easel.write_centred(
            words, box.center().x(), box.center().y(), colours.on_accent if decides else colours.muted
        )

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
            heading = tr("Names") if self._tagger == NAMES else tr("Pattern")
            easel.write(label(heading, MEANING_PIXELS), left + 9, bottom + FOOTER / 2, colours.muted)
        edge = left + layout.left - 0.5
        easel.line(edge, visible.top(), edge, bottom + layout.footer, pen(colours.line))


def _paint_found(easel: Easel, found: Found, box: QRectF, frozen: float) -> None:
    """Accepted: filled, with a tick. Rejected: dashed and grey, with a cross."""
    colours, rejected = easel.colours, found.accepted is False
    outline = pen(colours.accent) if found.accepted else pen(colours.muted, dashed=rejected)
    easel.box(box, colours.accent_soft if found.accepted else colours.surface, outline)
    mark = 0 if found.accepted is None else _MARK
    caption = elided(found.caption, _MATCH_PIXELS, box.width() - 8 - mark)
    # A long name keeps its caption in sight while the trellis scrolls under it.
    shown = box.intersected(easel.visible.adjusted(frozen, 0, 0, 0))
    centre = (shown if shown.width() > caption.width + 8 + mark else box).center().x()
    left, middle = centre - (caption.width - mark) / 2, box.center().y()
    easel.write(caption, left, middle, colours.muted if rejected else colours.text)
    if mark:
        easel.icon(
            "close" if rejected else "check",
            left - 9,
            middle,
            12,
            colours.bad if rejected else colours.accent,
        )


def _footer_top(layout: TrellisLayout, visible: QRectF) -> float:
    return min(layout.height, visible.bottom()) - layout.footer
