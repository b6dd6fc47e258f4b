"""Words between spaces, a sentence a line, as in the SIGHAN bakeoffs."""

from __future__ import annotations

from collections.abc import Iterator

from lexgui.corpus.formats.parsing import filled_lines, join_words, layers_of, parse_each
from lexgui.corpus.formats.writer import Writer
from lexgui.corpus.io.decoding import TextFile
from lexgui.corpus.record import Record
from lexgui.engine.annotation import Annotation


def read(source: TextFile) -> Iterator[Record]:
    for paragraph, annotation in enumerate(parse_each(source, filled_lines(source), _parse)):
        yield Record(annotation, paragraph=paragraph)


def _parse(line: str) -> Annotation:
    text, words = join_words((word, "") for word in line.split())
    return Annotation(text, words, layers=layers_of(words))


class WordsWriter(Writer):
    independent = True

    def write(self, record: Record) -> None:
        self.output.write("  ".join(word.text for word in self.spaceless_words(record.annotation)) + "\n")
