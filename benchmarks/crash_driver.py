"""The hands of `crashes.py`: runs the real window, and does with keys each action read from standard input.

It answers `done` once the window has shown the result. Exports, comparisons and training are only started,
so that they go on beside the next edits.
"""

from __future__ import annotations

import json
import select
import sys
import time
from collections.abc import Callable
from pathlib import Path

PATIENCE_SECONDS = 120


class Stuck(Exception):
    pass


class Driver:
    def __init__(self, project: Path) -> None:
        from PySide6.QtWidgets import QApplication, QMainWindow

        self.application = QApplication.instance()
        self.window = next(top for top in QApplication.topLevelWidgets() if isinstance(top, QMainWindow))
        self.session, self.project, self.steps = self.window.session, project, 0
        for signal in (self.session.stepped, self.session.sentences_added):
            signal.connect(self._count_step)

    def serve(self) -> None:
        try:
            self.wait(lambda: self.session.project.path == self.project, "the project to open")
            while True:
                print("done", flush=True)
                self.wait(lambda: select.select([sys.stdin], [], [], 0)[0], "an action")
                action, *arguments = json.loads(sys.stdin.readline())
                getattr(self, action)(*arguments)
        except Exception as error:
            print(repr(error), flush=True)
            time.sleep(PATIENCE_SECONDS)

    def check(self, row: int, _note: str) -> None:
        self.go_to(row)
        self.step("Ctrl+Return")

    def flag(self, row: int, _note: str) -> None:
        self.go_to(row)
        self.step("Ctrl+G")

    def merge(self, row: int, _note: str) -> None:
        self.go_to(row)
        self.press("Home")
        self.step("M")

    def note(self, row: int, note: str) -> None:
        self.go_to(row)
        self.ask("Ctrl+M", note)
        self.step("Return")

    def undo(self) -> None:
        self.go_to(1)
        self.step("Ctrl+Z")

    def redo(self) -> None:
        self.go_to(1)
        self.step("Ctrl+Shift+Z")

    def import_file(self, path: str) -> None:
        self.ask("Ctrl+I", path)
        self.press("Return")
        self.wait(lambda: self.dialog("ImportDialog"), "the import dialog")
        self.step("Return")

    def bulk(self, text: str, tag: str) -> None:
        self.go_to(1)
        self.press("Ctrl+F")
        panel = self.widget("SearchPanel")
        panel.field.setText(text)
        self.press("Return")
        self.wait(lambda: panel.concordance.complete, "the search")
        panel.bar.action.setCurrentIndex(1)
        panel.bar.value.setText(tag)
        panel.bar.value.setFocus()
        self.step("Return")

    def browse(self, _partner: str, luck: float) -> None:
        """Lets a file dialog list the project's folder; or opens each of its files outright."""
        self.ask("Ctrl+I" if luck < 0.5 else "Ctrl+O", "")
        self.dialog("QFileDialog").setDirectory(str(self.project.parent))
        self.pause("", 0.15)
        self.press("Escape")
        for file in self.project.parent.glob("*.lexgui*") if luck > 0.7 else ():
            file.open().close()

    def export(self, path: str) -> None:
        self.ask("Ctrl+Shift+E", path)
        self.press("Return")

    def compare(self, partner: str, _luck: float) -> None:
        self.press("Ctrl+Shift+T")
        if self.dialog("QFileDialog"):
            self.type(partner)
            self.press("Return")
        else:
            self.widget("TeamPanel").again.click()

    def retrain(self, _path: str) -> None:
        self.press("Ctrl+Shift+R")
        if self.dialog("RetrainDialog"):
            self.press("Return")
            self.wait(lambda: not self.dialog("RetrainDialog"), "the training to start")

    def pause(self, _partner: str, luck: float) -> None:
        end = time.monotonic() + 4 * luck
        self.wait(lambda: time.monotonic() > end, "time to pass")

    def go_to(self, row: int) -> None:
        self.ask("Ctrl+Shift+G", str(row))
        self.press("Return")
        self.settle()
        self.widget("Strip").setFocus()

    def step(self, key: str) -> None:
        steps = self.steps
        self.press(key)
        self.wait(lambda: self.steps > steps, f"{key} to take effect")

    def ask(self, key: str, answer: str) -> None:
        self.press(key)
        self.wait(self.application.activeModalWidget, f"the dialog of {key}")
        self.type(answer)

    def type(self, text: str) -> None:
        from PySide6.QtTest import QTest

        QTest.keyClicks(self.settle(), text)
        while popup := self.application.activePopupWidget():
            popup.close()

    def press(self, key: str) -> None:
        from PySide6.QtGui import QKeySequence
        from PySide6.QtTest import QTest

        QTest.keySequence(self.settle(), QKeySequence(key))

    def settle(self):
        """The widget that has the keys. With no window manager, nobody else hands the focus over."""

        def is_ready() -> bool:
            front = self.application.activeModalWidget() or self.window
            if not front.isActiveWindow():
                front.activateWindow()
            return front.isActiveWindow()

        self.wait(is_ready, "the focus")
        return self.application.focusWidget() or self.window

    def wait(self, condition: Callable[[], object], what: str) -> None:
        """Reports are read and closed as they come. A warning is a failure."""
        from PySide6.QtCore import QEvent

        deadline = time.monotonic() + PATIENCE_SECONDS
        while True:
            self.application.processEvents()
            self.application.sendPostedEvents(None, QEvent.Type.DeferredDelete)
            if box := self.dialog("QMessageBox"):
                if box.icon() == box.Icon.Warning:
                    raise Stuck(box.text())
                box.close()
            elif condition():
                return
            elif time.monotonic() > deadline:
                raise Stuck(f"waited in vain for {what}", self.application.activeModalWidget())
            time.sleep(0.005)

    def dialog(self, kind: str):
        front = self.application.activeModalWidget()
        return front if type(front).__name__ == kind else None

    def widget(self, kind: str):
        widgets = self.application.allWidgets()
        return next(found for found in widgets if type(found).__name__.endswith(kind) and found.isVisible())

    def _count_step(self, _step: object) -> None:
        self.steps += 1


def main() -> None:
    from PySide6.QtCore import QTimer
    from PySide6.QtWidgets import QApplication

    from lexgui.cli.main import main as run

    def start_driving() -> None:
        # Launching turns the event loop a few times before it runs for good.
        if application.thread().loopLevel():
            QTimer.singleShot(50, lambda: Driver(Path(sys.argv[1]).resolve()).serve())
        else:
            QTimer.singleShot(50, start_driving)

    application = QApplication(["lexgui"])
    QTimer.singleShot(0, start_driving)
    run(sys.argv[1:])


if __name__ == "__main__":
    main()
