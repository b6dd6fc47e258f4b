"""Progress and warnings go to standard error, so that results can be piped."""

from __future__ import annotations

import sys

from lexgui.engine.support.phrases import Phrase


def warn(*phrases: Phrase) -> None:
    for phrase in phrases:
        print(phrase, file=sys.stderr)


class ProgressLine:
    """A progress callback: one line redrawn on a terminal, and in a log each stage's start and end."""

    def __init__(self) -> None:
        self._terminal = sys.stderr.isatty()
        self._shown = ""
        self._stage = ""

    def __call__(self, fraction: float, stage: Phrase) -> None:
        line = f"{fraction:4.0%}  {stage}"
        if self._terminal and line != self._shown:
            print("\r" + line.ljust(len(self._shown)), end="", file=sys.stderr, flush=True)
        elif not self._terminal and (
            stage.template != self._stage or (fraction >= 1 and line != self._shown)
        ):
            print(line, file=sys.stderr, flush=True)
        self._shown, self._stage = line, stage.template

    def __enter__(self) -> ProgressLine:
        return self

    def __exit__(self, *_: object) -> None:
        if self._terminal and self._shown:
            print(file=sys.stderr)
