"""Line icons from ``resources/icons``, drawn at any size in the colour of the theme in force."""

from __future__ import annotations

from functools import cache

from PySide6.QtCore import QRect, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QIcon, QIconEngine, QPainter, QPixmap, QPixmapCache
from PySide6.QtSvg import QSvgRenderer

from lexgui.engine.support.bundled import resource_path
from lexgui.views.style.theme import theme


@cache
def icon(name: str, colour: str = "text") -> QIcon:
    """``colour`` names a field of ``Colours``. The icon follows later changes of theme."""
    return QIcon(_ThemedIcon(name, colour))


def draw_icon(painter: QPainter, name: str, box: QRectF, colour: QColor) -> None:
    _renderer(name, colour.name()).render(painter, box)


@cache
def _renderer(name: str, colour: str) -> QSvgRenderer:
    source = resource_path("icons", f"{name}.svg").read_bytes()
    return QSvgRenderer(source.replace(b"currentColor", colour.encode()))


class _ThemedIcon(QIconEngine):
    def __init__(self, name: str, colour: str) -> None:
        super().__init__()
        self._name, self._colour = name, colour

    def paint(self, painter: QPainter, rect: QRect, mode: QIcon.Mode, state: QIcon.State) -> None:
        side = min(rect.width(), rect.height())
        box = QRectF(0, 0, side, side)
        box.moveCenter(QRectF(rect).center())
        draw_icon(painter, self._name, box, self._ink(mode))

    def pixmap(self, size: QSize, mode: QIcon.Mode, state: QIcon.State) -> QPixmap:
        key = f"{self._name} {self._ink(mode).name()} {size.width()} {size.height()}"
        if not QPixmapCache.find(key, picture := QPixmap()):
            picture = QPixmap(size)
            picture.fill(Qt.GlobalColor.transparent)
            with QPainter(picture) as painter:
                self.paint(painter, picture.rect(), mode, state)
            QPixmapCache.insert(key, picture)
        return picture

    def clone(self) -> QIconEngine:
        return _ThemedIcon(self._name, self._colour)

    def _ink(self, mode: QIcon.Mode) -> QColor:
        colour: QColor = getattr(theme().colours, "faint" if mode == QIcon.Mode.Disabled else self._colour)
        return colour
