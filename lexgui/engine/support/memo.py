"""A cache for hot loops: a hit costs no more than a dictionary look-up."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar

Key = TypeVar("Key")
Value = TypeVar("Value")


class Memo(dict[Key, Value]):
    """``memo[key]`` is ``compute(key)``. It starts afresh when full, so memory stays bounded."""

    def __init__(self, compute: Callable[[Key], Value], limit: int = 50_000) -> None:
        self._compute = compute
        self._limit = limit

    def __missing__(self, key: Key) -> Value:
        if len(self) >= self._limit:
            self.clear()
        value = self[key] = self._compute(key)
        return value
