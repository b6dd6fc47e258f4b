"""A user dictionary for jieba: the corpus's words and names, commonest first, with their tags.

Counts are left out. jieba would put them in place of its own, which come from a far larger corpus,
and so make the words less likely; without one, it keeps the word whole.
"""

from __future__ import annotations

import re
from collections import Counter, defaultdict

from lexgui.corpus.formats.writer import Output, Writer
from lexgui.corpus.record import Record
from lexgui.engine.classic.tags.names_from_tags import TAG_OF_TYPE
from lexgui.engine.support.phrases import Phrase

_NUMBERS_AND_PUNCTUATION = ("m", "w")
_ODD_TAGS = Phrase("tags that are not all letters, which jieba would take for part of the word")


class JiebaWriter(Writer):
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
            if is_word and tag not in _NUMBERS_AND_PUNCTUATION:
                self._tags[" ".join(text.split())][tag.lower()] += 1

    def finish(self) -> None:
        for word, tags in sorted(self._tags.items(), key=lambda entry: (-entry[1].total(), entry[0])):
            tag = tags.most_common(1)[0][0]
            if not re.fullmatch("[a-z]*", tag):
                self.lose(_ODD_TAGS)
                tag = ""
            self.output.write(f"{word} {tag}".rstrip() + "\n")
