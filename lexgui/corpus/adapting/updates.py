"""Reading a project's lessons back, and making those that its checked sentences lack."""

from __future__ import annotations

import math
import zlib
from collections.abc import Callable, Container
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from lexgui.corpus.project import Project, ProjectError
from lexgui.engine import Analyzer, Update
from lexgui.engine.algorithms.counts import Tally
from lexgui.engine.errors import ModelError
from lexgui.engine.learned.weights import Changes
from lexgui.engine.support.phrases import Phrase

_PAGE = 500


class Gathered(NamedTuple):
    """The sum of some lessons, and the checksum of each by its sentence's id."""

    update: Update
    checksums: dict[int, int]


def checksum(lesson: str) -> int:
    return zlib.crc32(lesson.encode())


def read_update(lesson: str | None) -> Update | None:
    """``None`` if there is none, or if it is damaged."""
    with suppress(ModelError, TypeError, AttributeError, OverflowError):
        update = Update.from_json(lesson or "")
        total = sum(sum(row.values()) for rows in update.counts.values() for row in rows.values())
        if math.isfinite(total) and all(np.isfinite(part.values).all() for part in update.weights.values()):
            return update
    return None


def gather(project: Project, analyzer: Analyzer, known: Container[int] = ()) -> Gathered:
    """The stored lessons, but for the ``known``. A damaged one is dropped, so that it is made again."""
    tally, checksums, after = Tally(), {}, 0
    widths = {name: len(weights.labels) for name, weights in analyzer.model.weights.items()}
    parts: dict[str, list[Changes]] = {}
    while page := project.updates.page(_PAGE, after):
        after = max(page)
        for number, lesson in page.items():
            if number in known:
                continue
            if (update := read_update(lesson)) is None:
                with suppress(ProjectError):
                    project.updates.drop(number, lesson)
                continue
            checksums[number] = checksum(lesson)
            tally.add_all(update.counts)
            for name, changes in update.weights.items():
                if changes.values.shape[1] == widths.get(name):
                    parts.setdefault(name, []).append(changes)
        parts = {name: [Changes.summing(own)] for name, own in parts.items()}
    return Gathered(Update(tally.rows, {name: own[0] for name, own in parts.items()}), checksums)


def catch_up(
    project: Project, analyzer: Analyzer, most: int, progress: Callable[[float, Phrase], object]
) -> None:
    """Study and store up to ``most`` of the checked sentences that have no lesson, in reading order.

    Each is studied with all the earlier ones learnt. Studied side by side, they would all mend the same
    error, overshoot, and drive the weights further out with every batch.
    """
    for done, sentence in enumerate(project.updates.missing(most) if most else ()):
        progress(done / most, Phrase("Learning from checked sentences: {0:,} of {1:,}", done, most))
        update = analyzer.study(sentence.annotation)
        if project.updates.put(sentence, update.to_json()):
            analyzer = analyzer.with_updates([update])
