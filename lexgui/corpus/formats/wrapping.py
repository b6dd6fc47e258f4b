"""Notice text whose lines were broken at a fixed width, and rejoin them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from lexgui.corpus.formats.parsing import mostly
from lexgui.engine.annotation import MAX_TEXT_LENGTH

_NARROWEST, _WIDEST = 24, 160
# Justified lines differ by a few characters, and more where they hold Latin words.
_FULL, _NEARLY_FULL = 0.88, 0.7
_SENTENCE_END = re.compile(r"[。！？!?…：:][”’」』）)\"]*\s*\Z")
_PAUSE = re.compile(r"[，、；,;]\s*\Z")
_STOP_WITHIN = re.compile(r"[，。；！？].")
_NEW_PARAGRAPH = re.compile(
    r"\s*\Z|\u3000|\t|  |[•●■]|[一二三四五六七八九十]+、|\d+[、．]|\d+\. |[（(][一二三四五六七八九十\d]+[）)]"
)


def full_width(lines: Sequence[str]) -> int:
    """The width of a full line, in Latin letters."""
    widths = sorted(map(_width, lines))
    return widths[len(widths) * 4 // 5] if widths else 0


def is_wrapped(lines: Sequence[str]) -> bool:
    """Whether many lines are equally long and stop in the middle of a clause. Verse stops at a pause."""
    width = full_width(lines)
    full = [line for line in lines[:-1] if _FULL * width <= _width(line) <= width / _FULL]
    return (
        _NARROWEST <= width <= _WIDEST
        and len(full) >= max(2, 0.4 * len(lines))
        and mostly((not _SENTENCE_END.search(line) and not _PAUSE.search(line) for line in full), 0.6)
        and mostly(map(_STOP_WITHIN.search, full))
        and any(map(_SENTENCE_END.search, lines))
    )


def rejoined(lines: Iterable[tuple[str, str]], width: int) -> Iterator[tuple[str, str]]:
    """Paragraphs with their line ends, from lines with theirs. A short or indented line parts two."""
    pieces: list[str] = []
    last_end, length = "", 0
    for line, end in lines:
        if pieces and length + len(line) < MAX_TEXT_LENGTH and _goes_on(pieces[-1], line, width):
            pieces[-1], line = pieces[-1].rstrip(), line.lstrip()
            if (pieces[-1][-1] + line[0]).isascii() and line[0].isalnum() and pieces[-1][-1] != "-":
                pieces.append(" ")
        elif pieces:
            yield "".join(pieces), last_end
            pieces, length = [], 0
        pieces.append(line)
        last_end, length = end, length + len(line) + 1
    if pieces:
        yield "".join(pieces), last_end


def _goes_on(line: str, following: str, width: int) -> bool:
    if not line.strip() or _NEW_PARAGRAPH.match(following):
        return False
    return _width(line) >= (_FULL if _SENTENCE_END.search(line) else _NEARLY_FULL) * width


def _width(line: str) -> int:
    line = line.rstrip()
    return 2 * len(line) - len(line.encode("ascii", "ignore"))
