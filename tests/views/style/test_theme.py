import pytest
from PySide6.QtGui import QPalette, QRawFont, QTextDocument

from lexgui.engine.support.bundled import resource_path
from lexgui.views.style.colours import DARK, LIGHT
from lexgui.views.style.fonts import font
from lexgui.views.style.icons import icon
from lexgui.views.style.numbers import percentage, signed
from lexgui.views.style.theme import install, theme
from lexgui.views.style.widgets import plain_tooltip
from lexgui.workbench.preferences import Preferences
from tests.views.panels import pixels_in


@pytest.fixture
def dressed(qapp):
    install(qapp)
    yield theme()
    install(qapp)
    theme().set_mode("system")
    theme().set_presentation(False)


def luminance(colour):
    linear = [
        part / 12.92 if part < 0.04045 else ((part + 0.055) / 1.055) ** 2.4 for part in colour.getRgbF()
    ]
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]


def contrast(first, second):
    low, high = sorted((luminance(first), luminance(second)))
    return (high + 0.05) / (low + 0.05)


@pytest.mark.parametrize("colours", [LIGHT, DARK], ids=["light", "dark"])
def test_text_has_the_contrast_that_wcag_asks_for(colours):
    for ink in ("text", "muted", "accent", "rival", "pin", "good", "bad", "warning"):
        for paper in (colours.surface, colours.window):
            assert contrast(getattr(colours, ink), paper) >= 4.5, ink
    for fill in (colours.selection, colours.accent_soft, colours.changed):
        assert contrast(colours.text, fill) >= 7
    assert contrast(colours.on_accent, colours.accent) >= 4.5


def test_the_font_has_chinese(qapp):
    assert QRawFont.fromFont(font(16)).supportsCharacter(ord("颖"))


def test_the_mode_is_applied_and_remembered(qapp, dressed, tmp_path):
    install(qapp, Preferences(tmp_path))
    dressed.set_mode("dark")
    assert qapp.palette().color(QPalette.ColorRole.Base) == DARK.surface
    install(qapp)
    dressed.set_mode("light")
    install(qapp, Preferences(tmp_path))
    assert dressed.colours is DARK


def test_presentation_mode_enlarges_the_type(qapp, dressed):
    usual = qapp.font().pixelSize()
    dressed.set_presentation(True)
    assert qapp.font().pixelSize() >= 1.4 * usual


def test_icons_follow_the_theme(qapp, dressed):
    assert not qapp.windowIcon().pixmap(32).isNull()
    names = {path.stem for path in resource_path("icons").glob("*.svg")} - {"lexgui"}
    for mode in ("light", "dark"):
        dressed.set_mode(mode)
        assert pixels_in(icon("check").pixmap(64).toImage(), dressed.colours.text) > 20
    blank = icon("check").pixmap(16).toImage()
    blank.fill(0)
    assert all(icon(name).pixmap(16).toImage() != blank for name in names)


def test_a_tooltip_shows_markup_as_text(qapp):
    document = QTextDocument()
    document.setHtml(plain_tooltip("<b>张</b> &amp;"))
    assert document.toPlainText() == "<b>张</b> &amp;"


def test_numbers():
    assert [signed(-0.04, 1), signed(-1.26, 1), signed(3, 2)] == ["0.0", "−1.3", "3.00"]
    assert [percentage(p) for p in (0, 0.0123, 0.5, 1)] == ["<0.1%", "1.2%", "50%", "100%"]
