"""A one-page PDF of just the figure's size, with its font inside."""

from __future__ import annotations

import re
from functools import cache

from PySide6.QtCore import QBuffer, QMarginsF, QSizeF
from PySide6.QtGui import QPageSize, QPainter, QPdfWriter, QRawFont

from lexgui.views.figures.page import SCREEN_DPI, Page
from lexgui.views.style.fonts import font

_RADICALS, _CHARACTERS = range(0x2E80, 0x2FE0), range(0x4E00, 0xA000)
_TEXT_MAP = re.compile(rb"beginbfrange.*?endbfrange", re.DOTALL)
_RADICAL_CODE = re.compile(rb"<2[EF][0-9A-F]{2}>")


def pdf(page: Page, title: str) -> bytes:
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(title)
    writer.setCreator("lexgui")
    writer.setResolution(SCREEN_DPI)
    points = QSizeF(page.size) * 72 / SCREEN_DPI
    writer.setPageSize(QPageSize(points, QPageSize.Unit.Point, "", QPageSize.SizeMatchPolicy.ExactMatch))
    writer.setPageMargins(QMarginsF())
    with QPainter(writer) as painter:
        page.paint(painter, real_text=True)
    return _TEXT_MAP.sub(_mend_text_map, bytes(buffer.data().data()))


def _mend_text_map(entries: re.Match[bytes]) -> bytes:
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
