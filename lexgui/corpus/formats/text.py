"""Raw text: a line is a paragraph, which is cut into sentences."""

from __future__ import annotations

from collections.abc import Iterator

from lexgui.corpus.formats.parsing import filled_lines
from lexgui.corpus.formats.sentence_splitting import split_sentences
from lexgui.corpus.formats.writer import Writer
from lexgui.corpus.io.decoding import TextFile
from lexgui.corpus.record import Record
from lexgui.engine.annotation import MAX_TEXT_LENGTH, Annotation


def read(source: TextFile) -> Iterator[Record]:
    for paragraph, (_, line) in enumerate(filled_lines(source, MAX_TEXT_LENGTH)):
        for start, end in split_sentences(line):
            yield Record(Annotation(line[start:end]), paragraph=paragraph)


class TextWriter(Writer):
    _previous: Record | None = None

    def write(self, record: Record) -> None:
        if previous := self._previous:
            if previous.document != record.document:
                self.output.write("\n\n")
            elif previous.paragraph != record.paragraph:
                self.output.write("\n")
            elif previous.annotation.text[-1:].isascii() and record.annotation.text[:1].isascii():
                self.output.write(" ")
        self.output.write(record.annotation.text)
        self._previous = record

    def finish(self) -> None:
        if self._previous:
            self.output.write("\n")
