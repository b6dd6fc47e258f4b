"""Raw text: a line is a paragraph, which is cut into sentences."""

from __future__ import annotations

from collections.abc import Iterator

from lexgui.corpus.formats import wrapping
from lexgui.corpus.formats.sentence_splitting import split_sentences
from lexgui.corpus.formats.source import Source, with_advice
from lexgui.corpus.formats.suspicion import watch_for_markup
from lexgui.corpus.formats.writer import Writer
from lexgui.corpus.record import Record
from lexgui.engine.annotation import Annotation
from lexgui.engine.support.phrases import Phrase

_WRAPPED = with_advice(
    Phrase("The lines seem to be broken at a fixed width, as in a PDF, which cuts sentences in two."),
    Phrase("To rejoin them, use --rejoin-lines."),
)


def read(source: Source) -> Iterator[Record]:
    """The sentences, with all that stands between them."""
    last, gap, paragraph = None, list[str](), 0
    for line, line_end in _paragraphs(source):
        # Joining files leaves their marks at the starts of lines, and DOS ends a file with Ctrl+Z.
        plain = line.replace("\ufeff", " ", line.startswith("\ufeff")).rstrip("\x1a")
        watch_for_markup(plain, source)
        position = 0
        for start, end in split_sentences(plain):
            if last:
                yield last
            last = Record(Annotation(line[start:end]), "", paragraph, "".join([*gap, line[position:start]]))
            gap, position = [], end
        gap += [line[position:], line_end]
        paragraph += position > 0
    if last:
        yield last._replace(trail="".join(gap))


def _paragraphs(source: Source) -> Iterator[tuple[str, str]]:
    first_lines = source.first_lines()
    source.findings.wrapped = wrapping.is_wrapped(first_lines)
    lines = ((line, end) for _, line, end in source.lines_with_ends())
    if source.choices.rejoin_lines:
        return wrapping.rejoined(lines, wrapping.full_width(first_lines))
    if source.findings.wrapped:
        source.note(_WRAPPED)
    return lines


class TextWriter(Writer):
    """A paragraph a line, and a blank line between documents."""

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
