"""A user dictionary for jieba: the corpus's words and names, commonest first, with their tags.

Counts are left out. jieba would put them in place of its own, which come from a far larger corpus,
and so make the words less likely; without one, it keeps the word whole.
"""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from lexgui.corpus.formats.parsing import Malformed, filled_lines, han_count, layers_of, mostly, parse_each
from lexgui.corpus.formats.source import Source
from lexgui.corpus.formats.word_lists import LONGEST_ENTRY, parse_user_word
from lexgui.corpus.formats.writer import Output, Writer
from lexgui.corpus.record import Record
from lexgui.engine.annotation import Annotation, Word
from lexgui.engine.classic.tags.names_from_tags import TAG_OF_TYPE
from lexgui.engine.errors import LexguiError
from lexgui.engine.support.phrases import Phrase

_NUMBERS_AND_PUNCTUATION = ("m", "w")
_ODD_TAGS = Phrase("Tags left out, as jieba takes only letters for a tag")
_LIKE_COUNT_OR_TAG = re.compile(r" (?:\d+|[a-z]+)\Z")
_ENTRY = "jieba"
_COUNTED = re.compile(r"([^\t，。！？；]{1,60}?)\s+(\d{1,18})(?:\s+[A-Za-z]{1,8})?\s*")
_TAGGED = re.compile(r"[^\s，。！？；、]{2,20}\s+[a-z]{1,4}(?:\s+\d+)?\s*")
_WORD_LIST = Phrase(
    "This is a word list, so each entry became a sentence of one word. To analyse with it, use --user-dict."
)


def is_word_list(lines: Sequence[str]) -> bool:
    """Whether the lines are words with counts, or many with tags. A table's labels recur; counts differ."""
    counted = [match for line in lines if (match := _COUNTED.fullmatch(line[:200]))]
    counts = [int(match[2]) for match in counted]
    short = sum(len(match[1]) for match in counted) <= 6 * len(counted)
    falling = counts == sorted(counts, reverse=True) and max(counts, default=0) > 100
    if len(counted) >= max(2, 0.9 * len(lines)) and mostly(han_count(match[1]) for match in counted):
        return (short or falling) and all(len(match[1].split()) < 4 for match in counted) and max(counts) > 1
    return len(lines) >= 30 and mostly((_TAGGED.fullmatch(line[:200]) for line in lines), 0.98)


def read(source: Source) -> Iterator[Record]:
    """Each entry as a sentence of one word."""

    def parse(line: str) -> Annotation:
        try:
            text, count, tag = parse_user_word(line)
        except LexguiError as error:
            raise Malformed(error.phrase) from None
        words = (Word(0, len(text), text, tag),)
        return Annotation(text, words, layers=layers_of(words), extra={_ENTRY: count})

    source.note(_WORD_LIST)
    for paragraph, annotation in enumerate(parse_each(source, filled_lines(source, LONGEST_ENTRY), parse)):
        yield Record(annotation, paragraph=paragraph)


class JiebaWriter(Writer):
    """Writes the dictionary when all sentences are in."""

    def __init__(self, output: Output) -> None:
        super().__init__(output)
        self._tags: defaultdict[str, Counter[str]] = defaultdict(Counter)

    def write(self, record: Record) -> None:
        annotation = record.annotation
        entries = {(word.start, word.text): word.pos for word in annotation.words}
        for entity in annotation.entities:
            if entity.type in TAG_OF_TYPE:
                entries[entity.start, entity.text] = TAG_OF_TYPE[entity.type]
        for (_, text), tag in entries.items():
            is_word = len(text) > 1 and not text[0].isdigit() and any(map(str.isalpha, text))
            if (is_word and tag not in _NUMBERS_AND_PUNCTUATION) or _ENTRY in annotation.extra:
                self._tags[" ".join(text.split())][tag.lower()] += 1

    def finish(self) -> None:
        for word, tags in sorted(self._tags.items(), key=lambda entry: (-entry[1].total(), entry[0])):
            tag = tags.most_common(1)[0][0]
            if not re.fullmatch("[a-z]*", tag):
                self.lose(_ODD_TAGS)
                tag = ""
            # Without a count, jieba would take the end of "iPhone 15" for one.
            count = f" {tags.total()}" if _LIKE_COUNT_OR_TAG.search(word) else ""
            self.output.write(f"{word}{count} {tag}".rstrip() + "\n")
