"""Driving the window as a user does: keys go to whatever has the focus."""

import time

from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QInputMethodEvent, QKeySequence, QMouseEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from lexgui.corpus.formats.pku import parse_line
from lexgui.corpus.record import Record

JOB_PATIENCE = 60_000


def focused():
    QApplication.processEvents()
    if QApplication.activeWindow() is None:
        # With no window manager, nobody gives the focus back when a dialog closes.
        shown = [widget for widget in QApplication.topLevelWidgets() if widget.isVisible()]
        (QApplication.activeModalWidget() or shown[-1]).activateWindow()
        QApplication.processEvents()
    return QApplication.focusWidget()


def press(*keys):
    for key in keys:
        QTest.keySequence(focused(), QKeySequence(key))
    focused()


def type_text(text):
    """Chinese arrives as an input method commits it."""
    if text.isascii():
        QTest.keyClicks(focused(), text)
    else:
        event = QInputMethodEvent()
        event.setCommitString(text)
        QApplication.sendEvent(focused(), event)


def awaited(find):
    """What ``find`` returns once it is true, for work that is spread over turns of the event loop."""
    deadline = time.monotonic() + JOB_PATIENCE / 1000
    while not (found := find()):
        assert time.monotonic() < deadline
        QApplication.processEvents()
        time.sleep(0.001)
    return found


def dialog():
    focused()
    return QApplication.activeModalWidget()


def click(strip, point, button=Qt.MouseButton.LeftButton, modifier=Qt.KeyboardModifier.NoModifier):
    QTest.mouseClick(strip.viewport(), button, modifier, point.toPoint())


def drag(strip, start, end):
    viewport, left, plain = strip.viewport(), Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    QTest.mousePress(viewport, left, plain, start.toPoint())
    place = QPointF(viewport.mapToGlobal(end.toPoint()))
    move = QMouseEvent(QEvent.Type.MouseMove, end, place, Qt.MouseButton.NoButton, left, plain)
    QApplication.sendEvent(viewport, move)
    QTest.mouseRelease(viewport, left, plain, end.toPoint())


def show_imported(window, *lines):
    """Imported annotation stays as it is, so a test can start from it whatever the model thinks."""
    records = [Record(parse_line(line), "gold") for line in lines]
    window.session.sentences_arrived(window.session.project.add(records, imported=True))
    window.inspect.strip.setFocus()


def stored(window):
    """The sentence on show, as the project has it."""
    return window.session.project.sentence(window.session.sentence.id).annotation


def words(window):
    return " ".join(word.text for word in stored(window).words)


def entities(window):
    return [(entity.text, entity.type) for entity in stored(window).entities]


def selected_text(window):
    selection = window.session.inspection.selection
    return window.session.passage.annotation.text[selection.start : selection.end]


def status_line(window):
    return window.status_bar.line.text()
