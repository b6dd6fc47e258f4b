"""Nothing clips in presentation mode on a projector of 1280×720."""

import pytest
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractScrollArea,
    QApplication,
    QComboBox,
    QLabel,
    QTabBar,
    QWidget,
)

from lexgui.views import language
from lexgui.views.canvas.view import Canvas
from lexgui.views.style.theme import theme
from lexgui.views.style.widgets import ElidedLabel
from lexgui.views.tutorials.count_tables import CountsDrawing
from tests.views.driving import press


@pytest.fixture(params=[language.ENGLISH, "zh_CN"])
def projector(request, open_window):
    language.set_language(request.param)
    window = open_window()
    window.resize(1280, 720)
    window.session.show_text("部长孙家正在工作")
    press("F5")
    assert theme().scale > 1
    yield window
    theme().set_presentation(False)


def is_clipped(widget):
    if isinstance(widget, Canvas):
        # A table of counts is a list, which scrolls.
        return (
            not isinstance(widget.drawing, CountsDrawing)
            and widget.drawing.height > widget.visible.height() + 1
        )
    if isinstance(widget, QLabel) and widget.wordWrap():
        return widget.heightForWidth(widget.width()) > widget.height()
    if isinstance(widget, ElidedLabel):
        return widget.fontMetrics().horizontalAdvance(widget.text()) > widget.width()
    if isinstance(widget, QComboBox):
        return widget.fontMetrics().horizontalAdvance(widget.currentText()) + 28 > widget.width()
    if isinstance(widget, QLabel | QTabBar | QAbstractButton) and not isinstance(widget.parent(), QTabBar):
        return (
            widget.sizeHint().width() > widget.width() or widget.minimumSizeHint().height() > widget.height()
        )
    return False


def clipped(window, *whole):
    """What has less room than it needs. The scroll areas that must be seen ``whole`` count too."""
    for _ in range(3):
        QApplication.processEvents()
    page = window.shell.panels.pages.currentWidget()
    found = [widget for widget in page.findChildren(QWidget) if widget.isVisible() and is_clipped(widget)]
    found += [
        area for area in whole if area.verticalScrollBar().maximum() or area.horizontalScrollBar().maximum()
    ]
    found += [window] * (window.size().toTuple() != (1280, 720))
    return [
        f"{type(widget).__name__} {widget.accessibleName() or widget.property('text')}" for widget in found
    ]


def test_every_step_of_every_lesson(projector):
    page, faults = projector.shell.panels.show("lessons"), {}
    for number, lesson in enumerate(page.lessons):
        for step in range(len(lesson.steps)):
            page.go_to(number, step)
            if found := clipped(projector, page.text):
                faults[number + 1, step + 1] = found
    assert faults == {}


def test_every_page(projector):
    show, faults = projector.shell.panels.show, {}
    parts = projector.inspect.analysis_page.parts
    for index in range(parts.count()):
        parts.setCurrentIndex(index)
        faults["analysis", index] = clipped(projector)
    toy = show("toy")
    areas = [toy.form, *toy.form.findChildren(QAbstractScrollArea)]
    for name, player in (("toy", toy.player), ("player", show("player"))):
        show(name)
        for stage in dict.fromkeys(frame.stage for frame in player.replay.frames):
            player.go_to_stage(stage)
            faults[name, stage] = clipped(projector, *areas)
        player.start_predicting()
        faults[name, "predict"] = clipped(projector, player.board)
    show("what_if").tip.click()
    faults["what if"] = clipped(projector)
    for view in ("transitions", "tokens", "roles", "counts"):
        show("browser").show_view(view)
        faults[view] = clipped(projector)
    assert {place: found for place, found in faults.items() if found} == {}
