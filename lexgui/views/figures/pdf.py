"""PDF files, with their font inside."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from functools import cache

from PySide6.QtCore import QBuffer, QMarginsF, QRectF, QSizeF
from PySide6.QtGui import QPageSize, QPainter, QPdfWriter, QRawFont

from lexgui.views.canvas.drawing import Drawing
from lexgui.views.figures.page import SCREEN_DPI, Page
from lexgui.views.style.fonts import font
from lexgui.workbench.turns import Steps

TEXT_WIDTH = 680
_FRAME = QRectF(50, 50, TEXT_WIDTH + 12, 1000)
"""What is printed on, of an A4 page. It fits US Letter too."""
_DIAGRAM_GROWTH = 1.3
"""Unlike text, a diagram is enlarged where there is room: it is written in by hand."""
_RADICALS, _CHARACTERS = range(0x2E80, 0x2FE0), range(0x4E00, 0xA000)
_TEXT_MAP = re.compile(rb"beginbfrange.*?endbfrange", re.DOTALL)
_RADICAL_CODE = re.compile(rb"<2[EF][0-9A-F]{2}>")


def pdf(page: Page, title: str) -> Steps[bytes]:
    """One page of just the figure's size."""
    points = QSizeF(page.size) * 72 / SCREEN_DPI
    size = QPageSize(points, QPageSize.Unit.Point, "", QPageSize.SizeMatchPolicy.ExactMatch)
    return _written(title, size, lambda painter, _: page.paint(painter, real_text=True))


def paged_pdf(parts: Sequence[Iterable[Drawing]], title: str) -> Steps[bytes]:
    """Drawings one below the other on A4 pages. Each part begins a page."""

    def paint(painter: QPainter, writer: QPdfWriter) -> Steps[None]:
        top = 0.0
        for number, part in enumerate(parts):
            for index, drawing in enumerate(part):
                page = Page(drawing, TEXT_WIDTH)
                most = _DIAGRAM_GROWTH if drawing.breaks() else 1
                scale = min(most, _FRAME.width() / page.size.width(), _FRAME.height() / page.size.height())
                if (number and not index) or top + page.size.height() * scale > _FRAME.height():
                    writer.newPage()
                    top = 0
                painter.save()
                painter.translate(_FRAME.left(), _FRAME.top() + top)
                painter.scale(scale, scale)
                yield from page.paint(painter, real_text=True)
                painter.restore()
                top += page.size.height() * scale

    return _written(title, QPageSize(QPageSize.PageSizeId.A4), paint)


def _written(
    title: str, size: QPageSize, paint: Callable[[QPainter, QPdfWriter], Steps[None]]
) -> Steps[bytes]:
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(title)
    writer.setCreator("lexgui")
    writer.setResolution(SCREEN_DPI)
    writer.setPageSize(size)
    writer.setPageMargins(QMarginsF())
    with QPainter(writer) as painter:
        yield from paint(painter, writer)
        yield
    yield
    return _TEXT_MAP.sub(_correct_text_map, bytes(buffer.data().data()))


def _correct_text_map(entries: re.Match[bytes]) -> bytes:
    """Qt names a glyph by the lowest code that has it, so 人 would be searched and copied as the radical ⼈.

    The codes are all of one length, so the file's offsets stay true.
    """
    return _RADICAL_CODE.sub(lambda code: _twins().get(code[0], code[0]), entries[0])


@cache
def _twins() -> dict[bytes, bytes]:
    face = QRawFont.fromFont(font(12))

    def codes_by_glyph(codes: range) -> list[tuple[int, bytes]]:
        glyphs = face.glyphIndexesForString("".join(map(chr, codes)))
        return [(glyph, b"<%04X>" % code) for glyph, code in zip(glyphs, codes, strict=True) if glyph]

    characters = dict(codes_by_glyph(_CHARACTERS))
    return {code: characters[glyph] for glyph, code in codes_by_glyph(_RADICALS) if glyph in characters}
