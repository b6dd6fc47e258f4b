"""Most words of a batch are repeats, so what is looked up for a word is looked up once."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable
from itertools import count
from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray


class Distinct:
    """``values[index[n]]`` is the string that came at position ``n``."""

    def __init__(self, strings: Iterable[str]) -> None:
        numbers: dict[str, int] = defaultdict(count().__next__)
        self.index: NDArray[np.intp] = np.fromiter(map(numbers.__getitem__, strings), np.intp)
        self.values = list(numbers)

    def __getitem__(self, position: int) -> str:
        value: str = self.values[self.index[position]]
        return value

    def each(self, function: Callable[[str], object], dtype: DTypeLike) -> NDArray[Any]:
        """The function's value at every position."""
        return np.fromiter(map(function, self.values), dtype, len(self.values)).take(self.index)
