"""Words between spaces, a sentence a line, as in the SIGHAN bakeoffs; or between slashes or bars."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from lexgui.corpus.formats.parsing import (
    GLUED_PUNCTUATION,
    filled_lines,
    han_count,
    join_words,
    layers_of,
    mostly,
    parse_each,
)
from lexgui.corpus.formats.source import Source
from lexgui.corpus.formats.tokens.rows import Row, Scheme, annotation_of
from lexgui.corpus.formats.writer import Writer
from lexgui.corpus.record import Record
from lexgui.engine.annotation import Annotation

_SEPARATORS = "/|｜／\\"
_SPACE_WITHIN_CHINESE = re.compile(r"[\u3400-\u9fff]\s+[\u3400-\u9fff，。！？]")
_LONGEST_MEAN_WORD = 3.2
_PUNCTUATION = frozenset("，。！？；、,")


def separator_of(lines: Sequence[str]) -> str | None:
    """What stands between the words, if the lines are segmented."""
    for separator in _SEPARATORS:
        split = [_split(line, separator) for line in lines]
        words = [word for line in split for word in line]
        # Prose has slashes too, as in 是/否, but none round its punctuation.
        proven = not _PUNCTUATION.isdisjoint(words) or (len(lines) >= 3 and len(words) >= 3 * len(lines))
        if proven and mostly(len(line) > 1 for line in split) and _are_words(words):
            return separator
    words = [word[:200] for line in lines for word in line.split()]
    spaced = len(words) >= 1.5 * len(lines) and any(map(_SPACE_WITHIN_CHINESE.search, lines))
    return " " if spaced and _are_words(words) else None


def _are_words(tokens: list[str]) -> bool:
    """Raw text has spaces too, but between long stretches, and its punctuation touches its words."""
    chinese = [token for token in tokens if han_count(token)]
    return (
        len(chinese) >= max(2, len(tokens) / 4)
        and sum(map(len, chinese)) <= _LONGEST_MEAN_WORD * len(chinese)
        and sum(bool(GLUED_PUNCTUATION.search(token)) for token in chinese) <= len(chinese) / 20
    )


def _split(line: str, separator: str) -> list[str]:
    """The separator may be a word itself, as in ``是///否``."""
    mark = re.escape(separator)
    return [word.strip() for word in re.findall(rf"(\s*{mark}\s*(?={mark})|[^{mark}]+){mark}?", line)]


def read(source: Source) -> Iterator[Record]:
    """A sentence for each line."""
    separator = separator_of(source.first_lines()) or " "

    def parse(line: str) -> Annotation:
        if separator != " ":
            rows = [Row(word or " ") for word in _split(line.strip(), separator)]
            return annotation_of(rows, Scheme(), source)
        text, words = join_words((word, "") for word in line.split())
        return Annotation(text, words, layers=layers_of(words))

    for paragraph, annotation in enumerate(parse_each(source, filled_lines(source), parse)):
        yield Record(annotation, paragraph=paragraph)


class WordsWriter(Writer):
    """Two spaces between words."""

    independent = True

    def write(self, record: Record) -> None:
        self.output.write("  ".join(word.text for word in self.spaceless_words(record.annotation)) + "\n")
