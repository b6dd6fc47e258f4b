"""The real window on a large project: opening, searching and memory.

    python -m benchmarks.large_project [SENTENCES] [--rebuild] [--json]

The project is kept in the data cache between runs. No model has read it, so the background analysis runs
all the while, as it would after a large import. Each time is from the key to the end of the drawing.
"""

from __future__ import annotations

import json
import multiprocessing
import os
import shutil
import tempfile
import time
from argparse import ArgumentParser
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from tools.archives import cache_folder

if TYPE_CHECKING:
    from lexgui.views.window.main_window import MainWindow

QUERIES = {
    "text": {"common": "的", "rare": "鑫淼", "absent": "量子纠缠", "absent, of common characters": "，的的"},
    "word": {"common": "的", "rare": "区块链", "absent": "元宇宙", "absent, of common words": "的 的 的"},
    "tag": {"common": "n", "rare": "nw", "rare pair": "v nw", "absent": "zz"},
    "entity": {"common": "PER", "rare": "鑫淼垚", "absent": "北京/PER"},
    "regex": {"common": "第.届", "rare": "区块链."},
}


class Figure(NamedTuple):
    name: str
    value: float
    unit: str
    goal: float | None = None


def timed(action: Callable[[], object], done: Callable[[], object] = lambda: True) -> float:
    from PySide6.QtWidgets import QApplication

    began = time.perf_counter()
    action()
    while not done():
        QApplication.processEvents()
    # Once for the layout that the action asked for, and once for the painting that follows it.
    QApplication.processEvents()
    QApplication.processEvents()
    return 1000 * (time.perf_counter() - began)


def press(key: str) -> None:
    from PySide6.QtGui import QKeySequence
    from PySide6.QtTest import QTest
    from PySide6.QtWidgets import QApplication

    combination = QKeySequence(key)[0]
    QTest.keyClick(QApplication.focusWidget(), combination.key(), combination.keyboardModifiers())


def rest(seconds: float) -> None:
    from PySide6.QtCore import QEventLoop, QTimer

    loop = QEventLoop()
    QTimer.singleShot(round(1000 * seconds), loop.quit)
    loop.exec()


def searches(window: MainWindow) -> Iterator[Figure]:
    press("Ctrl+F")
    panel = window.shell.panels.pages.currentWidget()
    concordance = panel.concordance
    for kind, queries in QUERIES.items():
        for name, text in queries.items():
            panel.kind.choose(kind)
            panel.field.setText(text)
            panel.field.setFocus()
            took = timed(lambda: press("Return"), lambda: concordance.hits or not concordance.searching)
            assert bool(concordance.hits) != name.startswith("absent"), text
            yield Figure(f"search by {kind}, {name}: {text}", took, "ms", 300)
            while concordance.searching:
                rest(0.05)
    window.shell.panels.hide("search")


def peak_megabytes() -> float:
    import psutil

    status = Path("/proc/self/status")
    if status.exists():
        return int(status.read_text().partition("VmHWM:")[2].split()[0]) * 1024 / 1e6
    memory = psutil.Process().memory_info()
    return getattr(memory, "peak_wset", memory.rss) / 1e6


def measure(path: Path) -> Iterator[Figure]:
    from PySide6.QtWidgets import QApplication

    from lexgui.views.window.application import open_window

    window = open_window(QApplication([]))
    window.install_plugins()
    window.resize(1440, 900)
    window.activateWindow()
    rest(0.5)
    try:
        yield Figure("open the project", timed(lambda: window.files.open_path(path)), "ms", 1000)
        assert window.session.project.path == path.resolve()
        rest(3)
        yield from searches(window)
        yield Figure("peak memory of the window", peak_megabytes(), "MB", 600)
    finally:
        window.close()


def build(path: Path, size: int) -> None:
    from benchmarks import large_corpus

    large_corpus.build(path, size)


def main() -> None:
    parser = ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("sentences", nargs="?", type=int, default=500_000)
    parser.add_argument("--rebuild", action="store_true")
    parser.add_argument("--json", action="store_true")
    arguments = parser.parse_args()
    kept = cache_folder() / f"large-{arguments.sentences}.lexgui"
    kept.parent.mkdir(parents=True, exist_ok=True)
    if arguments.rebuild:
        kept.unlink(missing_ok=True)
    # In a process of its own, or the corpus would count towards the window's memory.
    builder = multiprocessing.get_context("spawn").Process(target=build, args=(kept, arguments.sentences))
    builder.start()
    builder.join()
    if builder.exitcode:
        raise SystemExit("The project could not be built")

    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    # Beside the cache, since the system's temporary folder may be in memory and make edits look quick.
    with tempfile.TemporaryDirectory(dir=kept.parent) as home:
        os.environ["LEXGUI_HOME"] = home
        copy = Path(shutil.copy(kept, home))
        with copy.open("r+b") as stream:
            os.fsync(stream.fileno())
        figures = list(measure(copy))
    if arguments.json:
        print(json.dumps([figure._asdict() for figure in figures], ensure_ascii=False))
        return
    print(f"{arguments.sentences:,} sentences, {kept.stat().st_size / 1e6:.0f} MB")
    for name, value, unit, goal in figures:
        verdict = "" if goal is None else f"{'within' if value <= goal else 'OVER':>6} {goal}"
        print(f"{value:6.0f} {unit}  {verdict:12} {name}")


if __name__ == "__main__":
    main()
