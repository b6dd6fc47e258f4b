"""A drawing as a PNG, SVG or PDF file, or on the clipboard."""

from __future__ import annotations

import math
from pathlib import Path

from PySide6.QtCore import QBuffer, QMimeData
from PySide6.QtGui import QImage, QPainter

from lexgui.corpus.io.atomic_writing import staged
from lexgui.corpus.io.file_errors import FileError
from lexgui.corpus.transfer.overwriting import Guard
from lexgui.engine.support.phrases import Phrase
from lexgui.views.canvas.drawing import Drawing
from lexgui.views.figures.page import PRINT_SCALE, SCREEN_DPI, Page
from lexgui.views.figures.pdf import pdf
from lexgui.views.figures.svg import standalone_svg
from lexgui.workbench.turns import Steps, at_once

SUFFIXES = (".png", ".svg", ".pdf")
_MOST_PIXELS, _LONGEST_SIDE = 80e6, 32000


def save_figure(drawing: Drawing, path: Path, *, title: str = "", scale: float = PRINT_SCALE) -> None:
    """The suffix chooses the format. ``scale`` is a PNG's pixels for each of the screen's."""
    check_suffix(path, SUFFIXES)
    page, suffix = Page(drawing), path.suffix.lower()
    if suffix == ".png":
        buffer = QBuffer()
        at_once(picture(page, scale)).save(buffer, "PNG")  # type: ignore[call-overload]
        content = bytes(buffer.data().data())
    else:
        content = at_once(standalone_svg(page, title) if suffix == ".svg" else pdf(page, title))
    write_file(path, content)


def for_clipboard(drawing: Drawing) -> Steps[QMimeData]:
    """As a picture and as SVG: the program that pastes takes the one that it knows."""
    page, content = Page(drawing), QMimeData()
    content.setImageData((yield from picture(page, PRINT_SCALE)))
    # A widget's SVG would only hold the same picture, and take half a second to compress it.
    if not page.is_widget:
        content.setData("image/svg+xml", (yield from standalone_svg(page, "")))
    return content


def write_file(path: Path, content: bytes) -> None:
    """Write it whole or not at all, and never over a project."""
    Guard().check(path)
    with staged(path) as staging, staging.open(path) as stream:
        stream.write(content)


def check_suffix(path: Path, suffixes: tuple[str, ...]) -> None:
    """Raises ``FileError`` unless the name ends in one of these."""
    if path.suffix.lower() not in suffixes:
        raise FileError(Phrase("{0}: the name must end in one of {1}", path, ", ".join(suffixes)))


def picture(page: Page, scale: float) -> Steps[QImage]:
    """A huge page gets fewer pixels than asked for, but never fewer than the screen gives it."""
    width, height = page.size.width(), page.size.height()
    most = min(math.sqrt(_MOST_PIXELS / (width * height)), _LONGEST_SIDE / max(width, height))
    if most < 1:
        raise FileError(Phrase("The figure is too large for a picture. Choose SVG or PDF, or a shorter text"))
    scale = min(scale, math.floor(most))
    image = QImage(page.size * scale, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(scale)
    with QPainter(image) as painter:
        yield from page.paint(painter, real_text=False)
    image.setDevicePixelRatio(1)
    dots = round(SCREEN_DPI * scale / 0.0254)
    image.setDotsPerMeterX(dots)
    image.setDotsPerMeterY(dots)
    return image
