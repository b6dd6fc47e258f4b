"""Spans written as a tag on each token: BIO, IOB1, BMES, BIOES and BILOU."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from lexgui.engine.support.phrases import Phrase

TAG = re.compile(r"O|([BIMELSU])(?:[-_](\S+))?")
BROKEN = Phrase("broken tag sequences that were repaired")


_PLACE_FIRST = re.compile(
    r"([BIMELSU])(?:[-_](?!.* (?:O\b|[BIMES][-_]))(\S.{0,60}))?|([bimelsu])[-_](\S{2,60})"
)
_PLACE_LAST = re.compile(r"(\S{1,60})[-_]([BIMELSU])")


@lru_cache(maxsize=4096)
def standard_tag(tag: str) -> str | None:
    """``B-PER`` for ``B_PER``, ``b-PER`` or ``PER-B``; ``None`` for what is no such tag."""
    if tag in ("O", "o", "0"):
        return "O"
    if match := _PLACE_FIRST.fullmatch(tag):
        return "-".join(filter(None, [tag[0].upper(), match[2] or match[4]]))
    return f"{match[2]}-{match[1]}" if (match := _PLACE_LAST.fullmatch(tag)) else None


class Chunk(NamedTuple):
    """The tokens ``start:end``."""

    start: int
    end: int
    type: str


def encode(length: int, chunks: Iterable[Chunk], closed: bool) -> list[str]:
    """BMES if ``closed``, else BIO. The chunks must not overlap."""
    tags = ["O"] * length
    for start, end, chunk_type in chunks:
        inner = end - start - 1
        places = ("B" + "M" * (inner - 1) + "E" if inner else "S") if closed else "B" + "I" * inner
        tags[start:end] = [f"{place}-{chunk_type}" if chunk_type else place for place in places]
    return tags


def decode(tags: Sequence[str], closed: bool, inside_may_begin: bool = False) -> tuple[list[Chunk], int]:
    """The chunks, and how many of them lacked their beginning or, if ``closed``, their end."""
    chunks = []
    broken = set()
    start, open_type = 0, None
    for index, tag in enumerate((*tags, "O")):
        place, chunk_type = tag[0], tag[2:]
        if open_type is not None and (place in "OBSU" or chunk_type != open_type):
            chunks.append(Chunk(start, index, open_type))
            open_type = None
            if closed:
                broken.add(start)
        if place != "O" and open_type is None:
            start, open_type = index, chunk_type
            if place in "MEL" or (place == "I" and not inside_may_begin):
                broken.add(start)
        if place in "ELSU":
            chunks.append(Chunk(start, index + 1, chunk_type))
            open_type = None
    return chunks, len(broken)
