"""From a key press to the redrawn text, and to every view, on a large project; beside another checkout.

    python -m benchmarks.key_speed [SENTENCES] [--source CHECKOUT] [--rounds N]

The checkouts take turns, each on a project that it built itself, while the background analysis runs. Where
Linux tells it, time spent waiting for a free core is left out, so that other programs disturb less.
"""

from __future__ import annotations

import json
import os
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from argparse import ArgumentParser
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

ROOT = Path(__file__).parents[1]
EDITS = 15
KEYS = {"merge two words": "M", "undo": "Ctrl+Z", "check and go on": "Return"}
_READING_SECONDS = 0.4
_BUILD = (
    "import sys, pathlib, benchmarks.large_corpus as c; c.build(pathlib.Path(sys.argv[1]), int(sys.argv[2]))"
)


def clock_of(window) -> Callable[[], float]:
    """Milliseconds, less those spent waiting for a core, but no fewer than the processor time.

    Both count the window's main thread and its SQLite process.
    """
    last, total = None, 0.0

    def now() -> float:
        nonlocal last, total
        connection = getattr(window.session.project.database, "connection", None)
        (_, waited), (ran, also_waited) = map(_scheduled, (os.getpid(), getattr(connection, "process_id", 0)))
        new = time.perf_counter() - waited - also_waited, time.thread_time() + ran
        total += max(later - earlier for later, earlier in zip(new, last or new, strict=True))
        last = new
        return 1000 * total

    return now


def _scheduled(process: int) -> list[float]:
    """The seconds for which it has run, and for which it has waited to run."""
    with suppress(OSError):
        return [int(field) / 1e9 for field in Path(f"/proc/{process}/schedstat").read_text().split()[:2]]
    return [0, 0]


def kept_project(source: Path, size: int) -> Path:
    """Built once, by that checkout, and kept in the data cache."""
    from tools.archives import cache_folder

    path = cache_folder() / f"large-{size}{'' if source == ROOT else '-' + source.name}.lexgui"
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        subprocess.run([sys.executable, "-c", _BUILD, path, str(size)], check=True, **_within(source))
    return path


@contextmanager
def window_on(kept: Path) -> Iterator:
    """The real window, on a copy of the project."""
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    from PySide6.QtWidgets import QApplication

    from lexgui.views.window.application import open_window

    # Beside the cache, since the system's temporary folder may be in memory and make edits look quick.
    with tempfile.TemporaryDirectory(dir=kept.parent) as home:
        os.environ["LEXGUI_HOME"] = home
        copy = Path(shutil.copy(kept, home))
        with copy.open("r+b") as stream:
            os.fsync(stream.fileno())
        window = open_window(QApplication.instance() or QApplication([]), copy)
        window.install_plugins()
        window.resize(1440, 900)
        window.activateWindow()
        try:
            yield window
        finally:
            window.close()


def time_keys(window, surface, place: str, times: dict[str, list[float]], seed: int = 0) -> None:
    """Adds to ``times``. The text is drawn when the window's first frame after the key is complete."""
    from PySide6.QtCore import QEvent, QObject
    from PySide6.QtWidgets import QApplication

    from benchmarks.large_project import press, rest

    session, now, frames = window.session, clock_of(window), []
    listing, chance = session.project.listing(), random.Random(seed)

    class Watcher(QObject):
        def eventFilter(self, watched: QObject, event: QEvent) -> bool:
            if is_frame := event.type() == QEvent.Type.UpdateRequest:
                window.event(event)
                frames.append(now())
            return is_frame

    watcher, done = Watcher(), 0
    window.installEventFilter(watcher)
    while done < EDITS:
        session.go_to(listing[chance.randrange(len(listing) - 1)], (0, 0))
        if len(session.passage.annotation.words) < 2 or session.sentence.annotation.status == "checked":
            continue
        surface.setFocus()
        for name, key in KEYS.items():
            rest(_READING_SECONDS)
            frames.clear()
            before, began = session.sentence, now()
            press(key)
            for _ in range(3):
                QApplication.processEvents()
            assert session.project.sentence(before.id).revision > before.revision, name
            times[f"{place}: {name}, to the text"].append(frames[0] - began)
            times[f"{place}: {name}, to every view"].append(frames[-1] - began)
        done += 1
    window.removeEventFilter(watcher)


def probe(kept: Path, seed: int) -> None:
    """Runs under the checkout that is measured."""
    from benchmarks.large_project import rest

    times: dict[str, list[float]] = defaultdict(list)
    with window_on(kept) as window:
        rest(3)
        time_keys(window, getattr(window, "inspect", window).strip, "Inspect", times, seed)
        if hasattr(window, "annotate"):
            window.workspaces.choose(annotating=True)
            time_keys(window, window.annotate.view, "Annotate", times, seed + 100)
    print(json.dumps(times))


def _within(source: Path) -> dict:
    return {"cwd": source, "env": {**os.environ, "PYTHONPATH": str(source)}}


def main() -> None:
    parser = ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("sentences", nargs="?", type=int, default=500_000)
    parser.add_argument("--source", type=Path, help="another checkout, to measure beside this one")
    parser.add_argument("--rounds", type=int, default=2)
    parser.add_argument("--probe", type=Path, help="used by the script itself")
    arguments = parser.parse_args()
    if arguments.probe:
        probe(arguments.probe, arguments.rounds)
        return
    times = {source: defaultdict(list) for source in filter(None, (ROOT, arguments.source))}
    for seed in range(arguments.rounds):
        for source, own in times.items():
            kept = kept_project(source, arguments.sentences)
            command = [sys.executable, __file__, "--probe", kept, "--rounds", str(seed)]
            for name, measured in json.loads(subprocess.check_output(command, **_within(source))).items():
                own[name] += measured
    print("median    95%  theirs  ratio")
    for name, measured in times[ROOT].items():
        median, beside = statistics.median(measured), ""
        if arguments.source:
            theirs = statistics.median(times[arguments.source][name.replace("Annotate", "Inspect")])
            beside = f"{theirs:6.0f} {median / theirs:6.2f}"
        print(f"{median:6.0f} {statistics.quantiles(measured, n=20)[-1]:6.0f}  {beside:13}  {name}")


if __name__ == "__main__":
    main()
