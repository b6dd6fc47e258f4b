"""Cut a paragraph of raw text into sentences."""

from __future__ import annotations

import re
from collections.abc import Iterator

from lexgui.engine.annotation import Span

LONGEST_SENTENCE = 500
LONGEST_QUOTATION = 60
"""A quotation, title or aside up to this long stays in one sentence, whatever stops it holds."""

_PAIRS = {"“": "”", "「": "」", "『": "』", "《": "》", "（": "）", "(": ")", "【": "】", '"': '"'}
_ENCLOSED = "|".join(
    f"{re.escape(opening)}[^{re.escape(opening + closing)}]{{0,{LONGEST_QUOTATION}}}{re.escape(closing)}"
    for opening, closing in _PAIRS.items()
)
# An ASCII stop may be part of a URL, a number or an abbreviation.
_STOP = "[。｡！？]|[!?](?![#-~])|(?<=[\u4e00-\u9fff])[.．](?![!-~０-９．])"
_MARKS = re.compile(f"(?P<enclosed>{_ENCLOSED})|(?:{_STOP})[。｡！？!?…]*[”’」』）)】》]*")
_FINISHED_QUOTATION = re.compile('[。！？!?][’』]?[”」』"]$')
_GOES_ON = re.compile(r"\s{0,4}[，、；：,;:。！？的]")
_PAUSES = ("；;…", "，,：", "、 \u3000\t")


def split_sentences(paragraph: str) -> list[Span]:
    """The sentences' spans. Only white space lies outside them."""
    spans = []
    start = 0
    for stop in (*_stops(paragraph), len(paragraph)):
        for end in _within_limit(paragraph, start, stop):
            sentence = paragraph[start:end]
            if length := len(sentence.strip()):
                start += len(sentence) - len(sentence.lstrip())
                spans.append((start, start + length))
            start = end
    return spans


def _stops(paragraph: str) -> Iterator[int]:
    for mark in _MARKS.finditer(paragraph):
        finished = not mark["enclosed"] or _FINISHED_QUOTATION.search(mark[0])
        if finished and not (mark[0][-1] not in "。！？" and _GOES_ON.match(paragraph, mark.end())):
            yield mark.end()


def _within_limit(paragraph: str, start: int, end: int) -> Iterator[int]:
    """Cut an overlong sentence at its strongest late pause, or failing that at the limit."""
    while end - start > LONGEST_SENTENCE:
        low, high = start + LONGEST_SENTENCE // 4, start + LONGEST_SENTENCE
        pauses = (max(paragraph.rfind(mark, low, high) for mark in marks) for marks in _PAUSES)
        start = next((pause + 1 for pause in pauses if pause >= 0), high)
        yield start
    yield end
