"""The longest stall of the event loop, for every command of the menus, on a large project.

    python -m benchmarks.window_stalls [SENTENCES] [--only TEXT]

Each command runs in both workspaces, on a fresh sentence with a name selected. A dialog that it opens is
drawn and then cancelled; a job that locks the window is waited for. Then 20,000 hits are corrected, and that
is undone. A stall is the longest gap between the ticks of a timer, by the clock of ``key_speed``.
"""

from __future__ import annotations

import time
from argparse import ArgumentParser
from collections.abc import Callable, Iterator

from benchmarks.key_speed import ROOT, clock_of, kept_project, window_on
from benchmarks.large_project import press, rest

GOAL = 100
# These leave the window or the project, or start the program again.
LEFT_OUT = ("Quit", "Recent projects", "Language", "Open the folder")
_WATCHED_SECONDS = 0.35


class Stalls:
    def __init__(self, window) -> None:
        from PySide6.QtCore import Qt, QTimer

        self._window, self._now = window, clock_of(window)
        self._last, self._longest = self._now(), 0.0
        self._timer = QTimer(window, interval=2, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._tick)
        self._timer.start()

    def during(self, action: Callable[[], object], going_on: Callable[[], object] = lambda: False) -> float:
        self._last, self._longest = self._now(), 0.0
        action()
        while self._window.session.locked or self._window.shell.commands.busy or going_on():
            rest(0.1)
        rest(_WATCHED_SECONDS)
        return self._longest

    def _tick(self) -> None:
        now = self._now()
        self._last, self._longest = now, max(self._longest, now - self._last)


def tidy(window, annotating: bool, sentence: int) -> None:
    """Close what the last command opened, and select an entity in another sentence."""
    from PySide6.QtWidgets import QDialog

    session, panels = window.session, window.shell.panels
    for dialog in window.findChildren(QDialog):
        dialog.reject()
    window.shell.chooser.dismiss()
    for name in (*panels.pages.offered, *panels.side.offered):
        panels.hide(name)
    window.workspaces.choose(annotating)
    for near in session.project.sentences(range(sentence, sentence + 90)):
        if entities := session.read(near)[0].entities:
            session.go_to(near.id, entities[0][:2])
            break
    window.activateWindow()
    panels.focus_text()
    rest(0.1)


def commands(window, stalls: Stalls, only: str) -> Iterator[tuple[str, float]]:
    from lexgui.views.shell.keys import menu_actions

    sentence, project = window.session.sentence.id, window.session.project.path
    sentences = window.inspect.sentence_list.model
    for place, annotating in (("Inspect", False), ("Annotate", True)):
        for path, action in list(menu_actions(window.menuBar())):
            name = " › ".join((place, *path, action.iconText()))
            if only in name and not any(part in name for part in LEFT_OUT):
                tidy(window, annotating, sentence := sentence + 100)
                group = action.actionGroup()
                former = group.checkedAction() if group else action if action.isCheckable() else None
                yield name, stalls.during(action.trigger)
                assert window.session.project.path == project, f"{name} has left the project"
                if former:
                    former.trigger()
                if (sentences.filter, sentences.order) != ("all", "position"):
                    sentences.arrange("all", "position")
                    rest(1)


def bulk_correction(window, stalls: Stalls) -> Iterator[tuple[str, float]]:
    from lexgui.corpus.search.bulk_correction import Correction
    from lexgui.corpus.search.search import Query

    tidy(window, True, window.session.project.documents(1)[0].id)
    panel = window.shell.panels.show("search")
    search, query = panel.concordance, Query("word", "发展")
    yield (
        "search",
        stalls.during(lambda: panel.show_query(query, Correction("word", "nz")), lambda: search.searching),
    )
    for name, action in (
        (f"correct {len(search.hits):,} hits", search.apply),
        ("undo that", lambda: press("Ctrl+Z")),
    ):
        window.activateWindow()
        window.shell.panels.focus_text()
        rest(0.1)
        began = time.perf_counter()
        stall = stalls.during(action)
        yield f"{name} ({time.perf_counter() - began:.0f} s: {window.status_bar.line.text()})", stall


def main() -> None:
    parser = ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("sentences", nargs="?", type=int, default=500_000)
    parser.add_argument("--only", default="", help="the commands whose names hold this text; or: bulk")
    arguments = parser.parse_args()
    with window_on(kept_project(ROOT, arguments.sentences)) as window:
        rest(3)
        stalls = Stalls(window)
        measured = list(commands(window, stalls, arguments.only))
        if arguments.only in ("", "bulk"):
            measured += bulk_correction(window, stalls)
    for name, stall in sorted(measured, key=lambda row: row[1]):
        print(f"{stall:6.0f} ms  {'OVER' if stall > GOAL else '':4}  {name}")
    print(f"Over {GOAL} ms: {sum(stall > GOAL for _, stall in measured)} of {len(measured)}")


if __name__ == "__main__":
    main()
