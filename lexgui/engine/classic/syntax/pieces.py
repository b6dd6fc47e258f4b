"""Cutting long input, so that a cubic parser takes linear time."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from lexgui.engine.classic.syntax.events import is_pause

LONGEST_PIECE = 64
SENTENCE_ENDS = frozenset("。.!?;！？；")


def cut_into_pieces(keys: Sequence[str], longest: int = LONGEST_PIECE) -> Iterator[range]:
    """Runs of at most ``longest`` words, ending if they can at a full stop, or else at a comma."""
    start = 0
    while len(keys) - start > longest:
        ends = range(start + 1, start + longest + 1)
        end = max(ends, key=lambda end: (keys[end - 1] in SENTENCE_ENDS, is_pause(keys[end - 1]), end))
        yield range(start, end)
        start = end
    if keys:
        yield range(start, len(keys))
