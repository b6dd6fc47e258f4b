"""A cache for hot loops: a hit costs no more than a dictionary look-up."""

from __future__ import annotations

import weakref
from collections.abc import Callable
from types import MethodType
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


def own_memo(method: Callable[[Key], Value], limit: int = 50_000) -> Memo[Key, Value]:
    """The memo that an object keeps of its own method.

    It holds the object weakly, so that the object is freed the moment it is dropped, without waiting for the
    garbage collector. The memo is of no use after that.
    """
    assert isinstance(method, MethodType)
    return Memo(MethodType(method.__func__, weakref.proxy(method.__self__)), limit)
