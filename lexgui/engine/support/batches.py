"""Group texts into batches: enough to keep numpy busy, and little to hold in memory."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TypeVar

Item = TypeVar("Item")

BATCH_CHARACTERS = 10_000
SORTED_CHARACTERS = 200_000
"""So much text is sorted by length at a time."""
_SORTED_BATCH_CHARACTERS = 16_000


def in_batches(
    items: Iterable[Item], size: Callable[[Item], int], limit: int = BATCH_CHARACTERS
) -> Iterator[list[Item]]:
    batch: list[Item] = []
    total = 0
    for item in items:
        batch.append(item)
        total += size(item) + 1
        if total >= limit:
            yield batch
            batch, total = [], 0
    if batch:
        yield batch


def by_length(sizes: Sequence[int]) -> list[list[int]]:
    """The positions of the texts with these sizes, in batches, longest first.

    Texts of like length go together, since a batch takes as many steps as its longest.
    """
    order = sorted(range(len(sizes)), key=sizes.__getitem__, reverse=True)
    return list(in_batches(order, sizes.__getitem__, _SORTED_BATCH_CHARACTERS))
