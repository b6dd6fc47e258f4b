"""Functions for jobs to run. They are here so that a job's process need not import Qt or pytest."""

import os
import time

from lexgui.engine.errors import LexguiError
from lexgui.engine.support.phrases import Phrase


def count(reporter, limit):
    for number in range(limit):
        reporter.progress(number / limit, Phrase("Counting"))
        reporter.send(number)
    return "done"


def fail(reporter, how):
    if how == "vanish":
        os._exit(1)
    raise LexguiError(Phrase("Mend this")) if how == "refuse" else KeyError("bug")


def run_away(reporter):
    reporter.send("started")
    time.sleep(600)
