"""Qt and doccano count UTF-16 units, in which 𠮷 and most emoji take two. We count code points."""

from __future__ import annotations

import re
from bisect import bisect_left

_TWO_UNITS = re.compile("[\U00010000-\U0010ffff]")


class Utf16Offsets:
    """Converts many offsets in one text."""

    def __init__(self, text: str) -> None:
        self._points = [match.start() for match in _TWO_UNITS.finditer(text)]
        self._units = [point + earlier for earlier, point in enumerate(self._points)]

    def to_utf16(self, offset: int) -> int:
        return offset + bisect_left(self._points, offset)

    def from_utf16(self, units: int) -> int:
        """An offset between the two units of a character falls to its start."""
        return units - bisect_left(self._units, units)


def to_utf16(text: str, offset: int) -> int:
    """An offset in code points, as UTF-16 units."""
    return Utf16Offsets(text).to_utf16(offset)


def from_utf16(text: str, units: int) -> int:
    """An offset in UTF-16 units, as code points."""
    return Utf16Offsets(text).from_utf16(units)
