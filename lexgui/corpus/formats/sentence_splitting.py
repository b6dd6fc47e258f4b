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
_NEW_START = re.compile(r"\s{0,4}[“「]|\s\s")
_SAME_SUBJECT = re.compile("就(?![这這在是算连連])|便(?![宜利])")
_ABOUT_QUOTATION = re.compile(r"是(?![的啊])|被|[这這]句|之[类類]|\w{1,12}[说說道问問喊答叫][着著]?[。，]")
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
    start = 0
    for mark in _MARKS.finditer(paragraph):
        finished = not mark["enclosed"] or _ends_with_quotation(paragraph, start, *mark.span())
        if finished and not (mark[0][-1] not in "。！？" and _GOES_ON.match(paragraph, mark.end())):
            yield (start := mark.end())


def _ends_with_quotation(paragraph: str, sentence_start: int, start: int, end: int) -> bool:
    """Speech that stands alone or after a colon ends its sentence. One that is part of a clause does not."""
    if not _FINISHED_QUOTATION.search(paragraph, start, end):
        return False
    if _NEW_START.match(paragraph, end):
        return True
    before = paragraph[max(sentence_start, start - 8) : start].rstrip()
    if not before:
        return not _ABOUT_QUOTATION.match(paragraph, end)
    return before[-1] in "：:，," and not _SAME_SUBJECT.match(paragraph, end)


def _within_limit(paragraph: str, start: int, end: int) -> Iterator[int]:
    """Cut an overlong sentence at its strongest late pause, or failing that at the limit."""
    while end - start > LONGEST_SENTENCE:
        low, high = start + LONGEST_SENTENCE // 4, start + LONGEST_SENTENCE
        pauses = (max(paragraph.rfind(mark, low, high) for mark in marks) for marks in _PAUSES)
        start = next((pause + 1 for pause in pauses if pause >= 0), high)
        yield start
    yield end
