"""A font of just the characters that a page uses, so that the page needs none on the reader's machine."""

from __future__ import annotations

from io import BytesIO

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.t2CharStringPen import T2CharStringPen
from PySide6.QtGui import QPainterPath, QRawFont

from lexgui.views.style.fonts import font

FAMILY = "lexgui-page"
_EM, _ASCENT, _DESCENT = 1000, 1000, 250
_Kind = QPainterPath.ElementType


def web_font(text: str) -> bytes:
    """A WOFF file, traced from the application's font: Qt gives outlines, but not a font's file."""
    face = QRawFont.fromFont(font(_EM))
    names, shapes, metrics = (
        {},
        {".notdef": T2CharStringPen(_EM, None).getCharString()},
        {".notdef": (_EM, 0)},
    )
    for character in sorted(filter(str.isprintable, set(text))):
        if not face.supportsCharacter(ord(character)):
            continue
        index, name = face.glyphIndexesForString(character)[0], f"u{ord(character):04X}"
        path, advance = face.pathForGlyph(index), round(face.advancesForGlyphIndexes([index])[0].x())
        names[ord(character)] = name
        shapes[name] = _trace(path, advance).getCharString()
        metrics[name] = advance, round(path.boundingRect().left())
    builder = FontBuilder(_EM, isTTF=False)
    builder.setupGlyphOrder(list(shapes))
    builder.setupCharacterMap(names)
    builder.setupCFF(FAMILY, {"FullName": FAMILY}, shapes, {})
    builder.setupHorizontalMetrics(metrics)
    builder.setupHorizontalHeader(ascent=_ASCENT, descent=-_DESCENT)
    builder.setupNameTable({"familyName": FAMILY, "styleName": "Regular", "psName": FAMILY})
    builder.setupOS2(
        sTypoAscender=_ASCENT, sTypoDescender=-_DESCENT, usWinAscent=_ASCENT, usWinDescent=_DESCENT
    )
    builder.setupPost()
    builder.font.flavor = "woff"
    builder.save(file := BytesIO())
    return file.getvalue()


def _trace(path: QPainterPath, advance: int) -> T2CharStringPen:
    """Qt's y axis points down, and a font's up."""
    pen = T2CharStringPen(advance, None)
    elements = [path.elementAt(index) for index in range(path.elementCount())]
    points = [(element.x, -element.y) for element in elements]
    for index, element in enumerate(elements):
        if element.type == _Kind.MoveToElement:
            pen.moveTo(points[index])
        elif element.type == _Kind.LineToElement:
            pen.lineTo(points[index])
        elif element.type == _Kind.CurveToElement:
            pen.curveTo(*points[index : index + 3])
    return pen
