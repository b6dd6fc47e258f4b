"""Keys go to whichever widget has the focus, as a user's do."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QInputMethodEvent, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tests.corpus.project.samples import add


def press(*keys):
    for key in keys:
        combination = QKeySequence(key)[0]
        target = QApplication.activePopupWidget() or QApplication.focusWidget()
        QTest.keyClick(target, combination.key(), combination.keyboardModifiers())


def write(text):
    """As an input method commits it."""
    event = QInputMethodEvent()
    event.setCommitString(text)
    QApplication.sendEvent(QApplication.focusWidget(), event)


def tab_to(widget, key="Tab"):
    for _ in range(40):
        if widget.hasFocus():
            return
        press(key)
    raise AssertionError(f"Tab never reaches {widget}")


def click(table, row, column):
    centre = table.visualRect(table.model().index(row, column)).center()
    QTest.mouseClick(table.viewport(), Qt.MouseButton.LeftButton, pos=centre)


def column(table, number):
    model = table.model()
    return [model.index(row, number).data() for row in range(model.rowCount())]


def fill(session, *annotations):
    ids = add(session.project, *annotations)
    session.sentences_arrived(ids)
    session.refresher.stop()
    session.inspection.select(None)
    return ids
