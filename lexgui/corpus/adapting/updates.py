"""Storing a project's updates, reading them back, and making those that its checked sentences lack.

A stored update is two lines: the fingerprint of the model that it was made with, and its JSON. One that was
made with another model counts as missing, and is made again. The first line also has the stamp of each
layer's round of retraining: a later round has seen the sentence, so its step in that layer is left out.
"""

from __future__ import annotations

import math
import zlib
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from lexgui.corpus.adapting.rounds import STAMPS, as_update, read_rounds, read_weights
from lexgui.corpus.project import Project, ProjectError
from lexgui.engine import Analyzer, Model, Update
from lexgui.engine.errors import ModelError
from lexgui.engine.support.phrases import Phrase
from lexgui.engine.training.updates import sum_updates

MOST_CAUGHT_UP = 5000
"""No updates are made unasked beyond this many. Retraining makes better use of a larger corpus."""
_PAGE = 500


class Gathered(NamedTuple):
    """The sum of a project's updates and retrained weights, and the checksum of each by its sentence's id."""

    update: Update
    checksums: dict[int, int]


def checksum(stored: str) -> int:
    """Tells one stored update from another."""
    return zlib.crc32(stored.encode())


def write_update(update: Update, model: Model) -> str:
    """The update as a project stores it. ``model`` is the one that it was made with."""
    return " ".join([model.fingerprint, *_stamps(model).values()]) + "\n" + update.to_json()


def read_update(stored: str | None, model: Model, *, superseded: bool = False) -> Update | None:
    """``None`` if there is none, if it is damaged, or if it was made with another model.

    Steps whose place retrained weights have taken are left out, unless the ``superseded`` are wanted.
    """
    header, _, text = stored.partition("\n") if isinstance(stored, str) else ("", "", "")
    fingerprint, *stamps = header.split(" ")
    if fingerprint != model.fingerprint:
        return None
    with suppress(ModelError, TypeError, AttributeError, OverflowError):
        update = Update.from_json(text)
        total = sum(sum(row.values()) for rows in update.counts.values() for row in rows.values())
        if math.isfinite(total) and all(np.isfinite(part.values).all() for part in update.weights.values()):
            then, now = {stamp.partition("=")[0]: stamp for stamp in stamps}, _stamps(model)
            kept = [layer for layer in update.labels if superseded or then.get(layer) == now.get(layer)]
            weights = {layer: update.weights[layer] for layer in kept}
            return Update(update.counts, weights, {layer: update.labels[layer] for layer in kept})
    return None


def _stamps(model: Model) -> dict[str, str]:
    return {layer: f"{layer}={min(row)}" for layer, row in model.table(STAMPS).rows().items()}


def stored_updates(project: Project, model: Model) -> Iterator[tuple[int, int, Update]]:
    """Each sentence's id, checksum and update. One that cannot be used is dropped, to be made again."""
    after = 0
    while page := project.updates.page(_PAGE, after):
        after = max(page)
        for number, stored in page.items():
            if update := read_update(stored, model):
                yield number, checksum(stored), update
            else:
                with suppress(ProjectError):
                    project.updates.drop(number, stored)


def gather(project: Project, model: Model) -> Gathered:
    """All that the project has taught this model."""
    rounds, checksums = read_rounds(project, model), {}
    retrained = as_update(rounds, read_weights(project, rounds))
    model = model.origin.plus(retrained.counts)

    def updates() -> Iterator[Update]:
        yield retrained
        for number, checksums[number], update in stored_updates(project, model):  # noqa: B007
            yield update

    return Gathered(sum_updates(updates()), checksums)


def catch_up(
    project: Project, analyzer: Analyzer, most: int, progress: Callable[[float, Phrase], object]
) -> Analyzer:
    """Study and store up to ``most`` of the checked sentences that have no update, in reading order.

    Each is studied with all the earlier ones learnt. Studied side by side, they would all correct the same
    error, overshoot, and drive the weights further out with every batch. Returns the analyzer, taught.
    """
    missing = project.updates.missing(most) if most > 0 else []
    for done, sentence in enumerate(missing):
        step = Phrase("Learning from checked sentences: {0:,} of {1:,}", done, len(missing))
        progress(done / len(missing), step)
        update = analyzer.study(sentence.annotation)
        if project.updates.put(sentence, write_update(update, analyzer.model)):
            analyzer = analyzer.with_updates([update])
    return analyzer
