"""What a search query means, and where it matches within one sentence."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

import regex

from lexgui.corpus.project.index import Label
from lexgui.engine.annotation import Annotation, Entity, Span, Word
from lexgui.engine.errors import LexguiError
from lexgui.engine.support.phrases import Phrase

# A sentence takes microseconds, unless the expression backtracks without end.
_SECONDS_A_SENTENCE = 0.25
_SECONDS_A_CHARACTER = 1e-6
# The regex package unrolls repeats as it compiles, which no timeout stops.
_MOST_REPEATS = 100_000
_REPEAT = re.compile(r"\{(\d{1,18})")
_BEYOND_PLAIN_READING = re.compile(r"\(\?|\(\*|\[\^?\]|\[[^\]]*\[|\{[^}]*[^\d,}]")
_PLAINLY_TAGGED = re.compile(r"(\*|[^\x00-\x7f]*)/[A-Za-z]+")
_TOKEN = re.compile(r"\\.|\[(?:\\.|[^\]\\])*\]|\{[\d,]*\}|.", re.DOTALL)


class Expression:
    """A regular expression that gives up rather than run away."""

    def __init__(self, pattern: str) -> None:
        repeats = 1
        for count in _REPEAT.findall(pattern):
            repeats *= max(int(count), 1)
        if repeats > _MOST_REPEATS:
            raise LexguiError(Phrase("The expression repeats too many times. Use smaller counts, or + and *"))
        try:
            self._compiled = regex.compile(pattern)
        except (regex.error, RecursionError, OverflowError, ValueError, KeyError) as error:
            raise LexguiError(Phrase("This is not a regular expression: {0}", str(error))) from error

    def find(self, text: str) -> Iterator[Span]:
        timeout = _SECONDS_A_SENTENCE + _SECONDS_A_CHARACTER * len(text)
        try:
            spans = [match.span() for match in self._compiled.finditer(text, timeout=timeout)]
        except (TimeoutError, MemoryError) as error:
            raise LexguiError(
                Phrase(
                    "The expression ran away on “{0}…”. Avoid a repeat within a repeat, as in (.+)+",
                    text[:12],
                )
            ) from error
        return iter(sorted(span for span in spans if span[0] < span[1]))


def required_text(pattern: str) -> str:
    """Chinese characters that every match must hold, for the index; empty if that is not plain to see."""
    if _BEYOND_PLAIN_READING.search(re.sub(r"\\p\{\w+\}", ".", pattern)):
        return ""
    runs, depth = [""], 0
    for token in _TOKEN.findall(pattern):
        if token == "|" and not depth:
            return ""
        depth += (token == "(") - (token == ")")
        if not depth and len(token) == 1 and not token.isascii():
            runs[-1] += token
            continue
        if token[0] in "?*{":
            runs[-1] = runs[-1][:-1]
        runs.append("")
    return max(runs, key=len)


def find_text(text: str, wanted: str, *, overlapping: bool = False) -> Iterator[Span]:
    start = text.find(wanted)
    while start >= 0:
        yield start, start + len(wanted)
        start = text.find(wanted, start + (1 if overlapping else len(wanted)))


def word_patterns(query: str, *, tags_alone: bool) -> list[list[Label]]:
    """For each word in a row, the labels that it may have. No labels stands for any word."""
    return [[] if item == "*" else [("", item)] if tags_alone else _labels(item) for item in query.split()]


def entity_labels(query: str) -> list[Label]:
    query = query.strip()
    return [("", "")] if query == "*" else [*_labels(query), ("", query), ("", query.upper())]


def _labels(item: str) -> list[Label]:
    """``1/2`` may be a word, or the word 1 with the tag 2. Chinese before a Latin tag is never one word."""
    text, slash, tag = item.rpartition("/")
    if not (slash and tag):
        return [(item, "")]
    tagged = ("" if text == "*" else text, tag)
    return [tagged] if _PLAINLY_TAGGED.fullmatch(item) else [(item, ""), tagged]


def find_words(annotation: Annotation, patterns: Sequence[Sequence[Label]]) -> Iterator[Span]:
    words = annotation.words
    firsts: Sequence[int] = range(len(words) - len(patterns) + 1)
    for step, labels in enumerate(patterns):
        if labels:
            firsts = [first for first in firsts if _has_label(words[first + step], labels)]
    return ((words[first].start, words[first + len(patterns) - 1].end) for first in firsts)


def find_entities(annotation: Annotation, labels: Sequence[Label]) -> Iterator[Span]:
    return iter(dict.fromkeys(entity[:2] for entity in annotation.entities if _has_label(entity, labels)))


def _has_label(item: Word | Entity, labels: Sequence[Label]) -> bool:
    return any(text in ("", item[2]) and label in ("", item[3]) for text, label in labels)
