"""How a word of a graph looks. Each state has a shape or a badge of its own, besides its colour."""

from __future__ import annotations

import math
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainterPath, QPen

from lexgui.views.canvas.easel import Easel, pen
from lexgui.views.canvas.labels import Label
from lexgui.views.graphs.axis import LONG_BEND

_WIDEST_BEND = 20


class Look(NamedTuple):
    """The states that a word may be in at once."""

    chosen: bool = False
    dropped: bool = False
    added: bool = False
    rival: bool = False
    pinned: bool = False
    lit: bool = False


def draw_link(easel: Easel, source: QPointF, pill: QRectF, target: QPointF, look: Look, lane: float) -> None:
    """The line from a node, through the word, to the next node. Lanes are ``lane`` apart."""
    level = pill.center().y()
    path = QPainterPath(source)
    if source.y() != level:
        path.cubicTo(*_bend(source, level, pill.left() - source.x(), lane))
    if target.y() == level:
        path.lineTo(target)
    else:
        last, first, start = _bend(target, level, pill.right() - target.x(), lane)
        path.lineTo(start)
        path.cubicTo(first, last, target)
    if look.rival and not look.chosen:
        easel.curve(path, pen(easel.colours.rival, 1.6))
    elif look.dropped and not look.chosen and source.y() == level:
        # Too short a line for dashes.
        easel.curve(path, pen(easel.colours.faint))
    else:
        easel.curve(path, _stroke(easel, look))


def draw_pill(easel: Easel, pill: QRectF, word: Label | None, look: Look) -> None:
    """A word's box with its badge; without a ``word``, a swatch for the legend."""
    colours = easel.colours
    fill = colours.selection if look.lit else colours.accent_soft if look.chosen else colours.surface
    if look.rival:
        easel.box(pill.adjusted(-2.5, -2.5, 2.5, 2.5), colours.surface, pen(colours.rival, 1.4), 7)
    easel.box(pill, fill, pen(colours.accent, 1.8) if look.chosen else _stroke(easel, look), 5)
    if word:
        ink = colours.muted if look.dropped and not (look.chosen or look.lit) else colours.text
        easel.write_centred(word, pill.center().x(), pill.center().y(), ink)
    x, y = pill.right() - 1, pill.top() + 1
    if look.pinned:
        easel.dot(x, y, 6, colours.surface)
        easel.icon("pin", x, y, 11, colours.pin)
    elif look.added:
        easel.dot(x, y, 5, colours.accent)
        easel.line(x - 3, y, x + 3, y, stroke := pen(colours.on_accent, 1.4))
        easel.line(x, y - 3, x, y + 3, stroke)
    elif look.dropped:
        easel.dot(x, y, 4.5, colours.surface)
        easel.line(x - 2.3, y - 2.3, x + 2.3, y + 2.3, stroke := pen(colours.muted, 1.2))
        easel.line(x - 2.3, y + 2.3, x + 2.3, y - 2.3, stroke)


def _bend(node: QPointF, level: float, room: float, lane: float) -> tuple[QPointF, QPointF, QPointF]:
    """The curve from a node to a word's lane. A long one keeps away from the nodes of the lanes between."""
    long = abs(level - node.y()) > 1.5 * lane
    width = math.copysign(min(abs(room), LONG_BEND if long else _WIDEST_BEND), room)
    near, far = (0.6, 0.4) if long else (0.3, 0.2)
    x = node.x()
    return QPointF(x + near * width, node.y()), QPointF(x + far * width, level), QPointF(x + width, level)


def _stroke(easel: Easel, look: Look) -> QPen:
    if look.chosen:
        return pen(easel.colours.accent, 2.4)
    return pen(easel.colours.faint, dashed=True) if look.dropped else pen(easel.colours.muted)
