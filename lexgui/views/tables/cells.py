"""Table cells made of words with their tags, and how they are drawn."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import accumulate
from typing import Literal, NamedTuple

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from lexgui.corpus.editing.stretches import Stretch
from lexgui.engine.annotation import Entity, Word
from lexgui.views.canvas.labels import Label, label
from lexgui.views.style.colours import tint
from lexgui.views.style.theme import theme

Style = Literal["text", "aside", "key", "tag", "note", "plain", "type"]
_PIXELS: dict[Style, int] = {
    "text": 15,
    "aside": 15,
    "key": 15,
    "tag": 12,
    "note": 12,
    "plain": 13,
    "type": 11,
}
_MARGIN = 8
_CHIP_PADDING = 4
_WIDEST_GAP = 16
# No cell is wide enough for more, and a word or a hit may have a million characters.
_MOST_CHARACTERS = 80
_MOST_ITEMS = 30


class Piece(NamedTuple):
    """``gap`` is the space before it, in pixels. A ``type`` is drawn as a chip in its entity's colour."""

    text: str
    style: Style = "text"
    gap: int = 6


class Cell(NamedTuple):
    """What does not fit is left out at the far end, and an ellipsis says so."""

    pieces: Sequence[Piece] = ()
    right_aligned: bool = False
    marked: bool = False

    def __str__(self) -> str:
        return "".join(
            ("/" if piece.style == "tag" else " " if piece.gap else "") + piece.text for piece in self.pieces
        ).strip()


def plain(text: str, style: Style = "plain", right_aligned: bool = False) -> Cell:
    return Cell([Piece(text, style)], right_aligned)


def context_cells(stretch: Stretch) -> tuple[Cell, Cell]:
    before, after = ([Piece(text, gap=5) for text in side] for side in (stretch.before, stretch.after))
    return Cell(before, right_aligned=True), Cell(after)


def word_pieces(words: Sequence[Word], start: int, end: int) -> list[Piece]:
    """The characters within ``start:end`` stand out from the rest of their words."""
    pieces = []
    for word in words[:_MOST_ITEMS]:
        low, high = max(start - word.start, 0), end - word.start
        parts = (
            Piece(word.text[:low], "aside"),
            Piece(word.text[low:high], "key"),
            Piece(word.text[high:], "aside"),
        )
        filled = [part for part in parts if part.text]
        pieces += [part._replace(gap=0 if index else 8) for index, part in enumerate(filled)]
        if word.pos:
            pieces.append(Piece(word.pos, "tag", 2))
    return pieces


def entity_pieces(entities: Iterable[Entity], start: int, end: int) -> list[Piece]:
    """An entity that is not the stretch itself is named after its type."""
    pieces = []
    for entity in sorted(entities, key=lambda entity: entity[:2] != (start, end))[:_MOST_ITEMS]:
        pieces.append(Piece(entity.type, "type", 8))
        if entity[:2] != (start, end):
            pieces.append(Piece(entity.text, "note", 3))
    return pieces


def stretch_cell(stretch: Stretch, marked: bool = False) -> Cell:
    span = stretch.start, stretch.end
    return Cell([*word_pieces(stretch.words, *span), *entity_pieces(stretch.entities, *span)], marked=marked)


def cell_width(cell: Cell) -> int:
    return round(sum(_width(piece) + piece.gap * theme().scale for piece in cell.pieces)) + 2 * _MARGIN


def draw_cell(painter: QPainter, box: QRectF, cell: Cell) -> None:
    if cell.marked:
        painter.fillRect(box.adjusted(2, 2, -2, -2), theme().colours.changed)
    pieces = _fitted(cell, box.width() - 2 * _MARGIN)
    left = box.right() - _MARGIN - _total(pieces) if cell.right_aligned else box.left() + _MARGIN
    for index, piece in enumerate(pieces):
        left += piece.gap * theme().scale if index else 0
        _draw_piece(painter, piece, left, box.center().y())
        left += _width(piece)


def _fitted(cell: Cell, room: float) -> list[Piece]:
    direction = -1 if cell.right_aligned else 1
    # Laying out a word is the costly part, so those beyond the edge are never measured.
    reaches = accumulate(_width(piece) + piece.gap * theme().scale for piece in cell.pieces[::direction])
    if all(reach <= room + _WIDEST_GAP * theme().scale for reach in reaches) and _total(cell.pieces) <= room:
        return list(cell.pieces)
    ellipsis = Piece("…", "note", 2)
    room -= _width(ellipsis) + ellipsis.gap
    kept = []
    for piece in cell.pieces[::direction]:
        room -= piece.gap * theme().scale
        if _width(piece) > room:
            text = piece.text[::direction][:_MOST_CHARACTERS]
            shorter = (piece._replace(text=text[:count][::direction]) for count in range(len(text), 0, -1))
            kept += [next((found for found in shorter if _width(found) <= room), Piece("", gap=0))]
            break
        kept.append(piece)
        room -= _width(piece)
    return [*kept, ellipsis][::direction]


def _draw_piece(painter: QPainter, piece: Piece, left: float, middle: float) -> None:
    colour = _colour(piece)
    if piece.style == "type":
        height = (_PIXELS["type"] + 6) * theme().scale
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(tint(colour, 0.16))
        painter.drawRoundedRect(QRectF(left, middle - height / 2, _width(piece), height), 3, 3)
        left += _CHIP_PADDING
    painter.setPen(colour)
    _label(piece).draw(painter, left, middle + (2 if piece.style == "tag" else 0))


def _colour(piece: Piece) -> QColor:
    colours = theme().colours
    if piece.style == "type":
        return colours.entity(piece.text)
    return {"key": colours.accent, "text": colours.text, "plain": colours.text}.get(
        piece.style, colours.muted
    )


def _label(piece: Piece) -> Label:
    pixels = _PIXELS[piece.style] * theme().scale
    return label(piece.text[:_MOST_CHARACTERS], pixels, piece.style in ("key", "type"))


def _width(piece: Piece) -> float:
    return _label(piece).width + (2 * _CHIP_PADDING if piece.style == "type" else 0)


def _total(pieces: Sequence[Piece]) -> float:
    return sum(map(_width, pieces)) + sum(piece.gap for piece in pieces[1:]) * theme().scale
