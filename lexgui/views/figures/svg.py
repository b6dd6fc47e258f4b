"""SVG that looks the same on a machine with no Chinese font, and whose text can still be searched."""

from __future__ import annotations

import re
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from PySide6.QtCore import QBuffer, QRect
from PySide6.QtGui import QFontDatabase, QPainter, QPainterPath, QTextLayout
from PySide6.QtSvg import QSvgGenerator

from lexgui.views.figures.page import SCREEN_DPI, Page
from lexgui.views.style.fonts import font
from lexgui.workbench.turns import Steps

_SVG = "http://www.w3.org/2000/svg"
_XLINK = "http://www.w3.org/1999/xlink"
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_GLYPH_PIXELS = 200


def svg_tree(page: Page, title: str) -> Steps[Element]:
    """The page with its text as text, which needs a font. Tags have no namespace, as in HTML."""
    buffer = QBuffer()
    generator = QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)
    generator.setOutputDevice(buffer)
    generator.setResolution(SCREEN_DPI)
    generator.setViewBox(QRect(0, 0, page.size.width(), page.size.height()))
    generator.setSize(page.size)
    generator.setTitle(title)
    generator.setDescription("lexgui")
    with QPainter(generator) as painter:
        yield from page.paint(painter, real_text=True)
    yield
    root = ElementTree.fromstring(_NOT_XML.sub("□", bytes(buffer.data().data()).decode()))
    for element in root.iter():
        yield
        element.tag = element.tag.removeprefix(f"{{{_SVG}}}")
        # Qt opens a group at each change of pen, most of them empty, and repeats the font in each.
        element[:] = [child for child in element if len(child) or child.tag != f"{{{_SVG}}}g"]
        if element.tag != "text":
            element.attrib = {name: value for name, value in element.items() if not name.startswith("font-")}
    root.set("width", str(page.size.width()))
    root.set("height", str(page.size.height()))
    return root


def standalone_svg(page: Page, title: str) -> Steps[bytes]:
    """Each text is laid, invisible, over its glyphs' outlines."""
    root = yield from svg_tree(page, title)
    root.set("xmlns", _SVG)
    glyphs = _Glyphs(SubElement(root, "defs"))
    for parent in list(root.iter("g")):
        for text in parent.findall("text"):
            if (outlines := glyphs.outline(text)) is not None:
                parent.insert(list(parent).index(text), outlines)
                text.set("fill-opacity", "0")
            yield
    ElementTree.register_namespace("xlink", _XLINK)
    written: bytes = ElementTree.tostring(root, encoding="utf-8", xml_declaration=True)
    return written


class _Glyphs:
    """Each glyph is defined once, at a size large enough to be free of hinting."""

    def __init__(self, definitions: Element) -> None:
        self._definitions = definitions
        self._names: dict[tuple[str, bool, int], str] = {}

    def outline(self, text: Element) -> Element | None:
        """``None`` if no font here has outlines for these characters; the reader's may."""
        bold = text.get("font-weight") in ("bold", "600", "700", "800", "900")
        layout = QTextLayout(text.text or "", font(_GLYPH_PIXELS, bold))
        layout.beginLayout()
        line = layout.createLine()
        layout.endLayout()
        scale = float(text.get("font-size", "12")) / _GLYPH_PIXELS
        place = f"translate({text.get('x')} {text.get('y')}) scale({scale:g})"
        group = Element("g", transform=place, fill=text.get("fill", "#000"), stroke="none")
        for run in layout.glyphRuns():
            face = run.rawFont()
            if bold and "Bold" not in QFontDatabase.styles(face.familyName()):
                group.attrib.update({"stroke": group.attrib["fill"], "stroke-width": "5"})
            for index, at in zip(run.glyphIndexes(), run.positions(), strict=True):
                key = face.familyName(), bold, index
                if key not in self._names:
                    outline = _path_data(face.pathForGlyph(index))
                    if not index or (not outline and "emoji" in key[0].lower()):
                        return None
                    self._names[key] = f"g{len(self._names)}"
                    SubElement(self._definitions, "path", id=self._names[key], d=outline)
                use = SubElement(group, "use", x=f"{at.x():.0f}", y=f"{at.y() - line.ascent():.0f}")
                use.set(f"{{{_XLINK}}}href", f"#{self._names[key]}")
        return group


def _path_data(path: QPainterPath) -> str:
    letters = {
        QPainterPath.ElementType.MoveToElement: "M",
        QPainterPath.ElementType.LineToElement: "L",
        QPainterPath.ElementType.CurveToElement: "C",
    }
    elements = map(path.elementAt, range(path.elementCount()))
    return "".join(f"{letters.get(element.type, ' ')}{element.x:.1f} {element.y:.1f}" for element in elements)
