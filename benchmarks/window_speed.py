"""How soon the window shows its first analysis, and how soon every view follows a new sentence.

    python -m benchmarks.window_speed [--launches N] [--sentences N] [--json]

A launch runs from before Python starts until the window, with its example, has been painted. The sentences
are 60 characters of People's Daily each, all different; each is timed from its arrival in the text box
until every view has been painted. Set QT_QPA_PLATFORM=xcb to measure on a real display.
"""

from __future__ import annotations

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from argparse import ArgumentParser
from collections.abc import Iterator

from benchmarks.large_project import Figure, rest, timed

LENGTH = 60
VIEWS = ("strip", "graphs", "trellis", "entities", "inspector")
_LAUNCH = """
from lexgui.cli import main, window
shown = window.launch()
shown.repaint()
print(len(shown.inspect.strip.places.words), flush=True)
shown.close()
"""


def launch_milliseconds() -> float:
    began = time.perf_counter()
    with subprocess.Popen(
        [sys.executable, "-c", _LAUNCH], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
    ) as process:
        assert int(process.stdout.readline()) > 0
        return 1000 * (time.perf_counter() - began)


def sentences(count: int) -> list[str]:
    from tools import corpora

    texts = (sentence.text for sentence in corpora.peoples_daily("test"))
    return list(dict.fromkeys(text[:LENGTH] for text in texts if len(text) >= LENGTH))[:count]


def follow(texts: list[str]) -> Iterator[Figure]:
    from PySide6.QtCore import QEvent, QObject
    from PySide6.QtGui import QInputMethodEvent
    from PySide6.QtWidgets import QAbstractScrollArea, QApplication

    from lexgui.views.window.application import open_window

    window = open_window(QApplication([]))
    window.install_plugins()
    window.resize(1440, 900)
    rest(0.5)
    painted: set[str] = set()

    class Watcher(QObject):
        def eventFilter(self, watched: QObject, event: QEvent) -> bool:
            if event.type() == QEvent.Type.Paint:
                painted.add(self.objectName())
            return False

    for name in VIEWS:
        view, watcher = window.shell.panels.views[name], Watcher(window, objectName=name)
        for area in [view] if name == "strip" else view.findChildren(QAbstractScrollArea):
            area.viewport().installEventFilter(watcher)

    def enter(text: str) -> None:
        event = QInputMethodEvent()
        event.setCommitString(text)
        QApplication.sendEvent(window.inspect.text_box, event)

    times, work = [], []
    for text in texts:
        window.inspect.text_box.selectAll()
        rest(0.1)
        painted.clear()
        began = time.thread_time()
        times.append(timed(lambda text=text: enter(text), lambda: len(painted) == len(VIEWS)))
        work.append(1000 * (time.thread_time() - began))
        assert window.session.inspection.analysis.text == text.strip()
    window.close()
    yield Figure("a new sentence in all views, median", statistics.median(times), "ms", 50)
    yield Figure(
        "a new sentence in all views, 95th percentile", statistics.quantiles(times, n=20)[-1], "ms", 50
    )
    yield Figure("the same in processor time, 95th percentile", statistics.quantiles(work, n=20)[-1], "ms")


def main() -> None:
    parser = ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--launches", type=int, default=5)
    parser.add_argument("--sentences", type=int, default=200)
    parser.add_argument("--json", action="store_true")
    arguments = parser.parse_args()
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    # An installed package has its bytecode; in a fresh checkout the first launch writes it.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    with tempfile.TemporaryDirectory() as home:
        os.environ["LEXGUI_HOME"] = home
        launches = [launch_milliseconds() for _ in range(arguments.launches)]
        figures = [
            Figure("launch to first analysis, first time", launches[0], "ms", 2000),
            Figure("launch to first analysis, median", statistics.median(launches), "ms", 2000),
            *follow(sentences(arguments.sentences)),
        ]
    if arguments.json:
        print(json.dumps([figure._asdict() for figure in figures]))
        return
    for name, value, unit, goal in figures:
        verdict = "" if goal is None else f"{'within' if value <= goal else 'OVER':>6} {goal}"
        print(f"{value:6.0f} {unit}  {verdict:12} {name}")


if __name__ == "__main__":
    main()
