"""A panel by itself, with an owner that honours its pins as the window would."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QImage
from PySide6.QtTest import QTest

from lexgui.engine import Pin
from lexgui.engine.pins import with_pin
from lexgui.workbench.analysing.inspection import Inspection

SENTENCE = "馆内陈列周恩来和邓颖超生前使用过的物品"
ZHOU = (Pin("role", 4, 5, "person:B"), Pin("role", 5, 6, "person:C"), Pin("role", 6, 7, "person:D"))
AWKWARD_TEXTS = {
    "empty": "",
    "blank": " \u3000\t",
    "emoji": "👨‍👩‍👧 𠮷田好😀",
    "markup": '<b>张三</b> &amp; "李四" \\ \x00\x1b\n完',
    "one long atom": "见 https://example.org/" + "a" * 400,
    "long": "结合成分子时，孙家正在北京工作。" * 125,
}


def inspection_of(analyzer, text, pins=()):
    inspection = Inspection(analyzer.analyze(text, pins))

    def decode(pins):
        inspection.show(analyzer.analyze(inspection.analysis.text, pins))

    inspection.pin_requested.connect(lambda pin: decode(with_pin(inspection.analysis.pins, pin)))
    inspection.unpin_requested.connect(lambda pin: decode(p for p in inspection.analysis.pins if p != pin))
    return inspection


def shown(qtbot, widget, width=900, height=320):
    qtbot.addWidget(widget)
    widget.resize(width, height)
    widget.show()
    widget.activateWindow()
    qtbot.waitUntil(widget.isActiveWindow)
    widget.setFocus()
    return widget


def spot_of(canvas, selection):
    return next(spot for spot in canvas.drawing.spots(0, canvas.drawing.width) if spot.selection == selection)


def click(canvas, selection, button=Qt.MouseButton.LeftButton, double=False):
    box = spot_of(canvas, selection).box
    canvas.reveal(box)
    (QTest.mouseDClick if double else QTest.mouseClick)(
        canvas.window().windowHandle(),
        button,
        Qt.KeyboardModifier.NoModifier,
        canvas.mapTo(canvas.window(), canvas.to_pixel(box.center())),
    )


def press(widget, *keys):
    for key in keys:
        QTest.keyClick(widget.window().focusWidget(), key)


def pixels_in(picture, colour):
    """How many pixels of a widget or an image have exactly this colour."""
    image = picture if isinstance(picture, QImage) else picture.grab().toImage()
    image = image.convertToFormat(QImage.Format.Format_RGB32)
    return image.constBits().cast("I").tolist().count(colour.rgb())
