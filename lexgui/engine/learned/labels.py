"""Words and names as one label for each character: Begin, Middle, End, Single, or Outside any name."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache

import numpy as np

from lexgui.engine.annotation import Span
from lexgui.engine.learned.weights import Floats

PLACES = "BMES"
WORD_LABELS = tuple(PLACES)
NO_NAME = "O"
IMPOSSIBLE = -1e4
_RUN = re.compile("BM*E|S")


def entity_labels(types: Iterable[str]) -> tuple[str, ...]:
    """``O``, and then B, M, E and S for each type."""
    return (NO_NAME, *(f"{place}-{entity_type}" for entity_type in types for place in PLACES))


@cache
def types_of(labels: tuple[str, ...]) -> tuple[str, ...]:
    """The entity types that these labels are for."""
    return tuple(label[2:] for label in labels[1 :: len(PLACES)])


@lru_cache(maxsize=4096)
def run_of(length: int, first: int = 0) -> bytes:
    """The label numbers of one span, where ``first`` is the number of its B."""
    return bytes([first + 3] if length == 1 else [first, *[first + 1] * (length - 2), first + 2])


def name_run(length: int, entity_type: str, labels: tuple[str, ...]) -> bytes:
    """The label numbers of one name."""
    return run_of(length, labels.index(f"B-{entity_type}"))


def runs_in(places: str) -> Iterator[Span]:
    """The spans that a string such as ``BMEOS`` marks."""
    return map(re.Match.span, _RUN.finditer(places))


def legal_moves(labels: Sequence[str]) -> Floats:
    """Transitions that are 0 where two labels can be neighbours, and ``IMPOSSIBLE`` elsewhere."""
    edged = [*labels, NO_NAME]

    def legal(left: str, right: str) -> bool:
        return right[0] in "ME" and left[1:] == right[1:] if left[0] in "BM" else right[0] not in "ME"

    return np.array(
        [[0 if legal(left, right) else IMPOSSIBLE for right in edged] for left in edged], np.float32
    )
