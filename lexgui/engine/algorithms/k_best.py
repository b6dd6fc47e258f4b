"""The best paths through an acyclic graph, in order, once the best way into each node is known.

Any path is the best path with a few detours. Going back from the end, a detour enters a node from
other than its best predecessor and loses a known amount by it; before the detour the path is
best again. So the next path is always a known one with one more, earlier, detour.
"""

from __future__ import annotations

import heapq
from collections.abc import Callable, Hashable, Iterable, Iterator
from itertools import count
from typing import TypeVar

Node = TypeVar("Node", bound=Hashable)


def paths_by_loss(
    end: Node,
    best_predecessor: Callable[[Node], Node | None],
    detours: Callable[[Node], Iterable[tuple[float, Node]]],
) -> Iterator[tuple[float, list[Node]]]:
    """Yield (loss against the best path, nodes from the start to ``end``), least loss first.

    ``detours(node)`` gives each other predecessor, with what is lost by coming from it.
    """
    order = count()
    waiting: list[tuple[float, int, list[Node], int, Node]] = [(0.0, next(order), [], 0, end)]
    while waiting:
        loss, _, parent, shared, first = heapq.heappop(waiting)
        backwards = parent[:shared]
        node: Node | None = first
        while node is not None:
            backwards.append(node)
            node = best_predecessor(node)
        yield loss, backwards[::-1]
        for index in range(shared, len(backwards)):
            for extra, predecessor in detours(backwards[index]):
                heapq.heappush(waiting, (loss + extra, next(order), backwards, index + 1, predecessor))
