"""Typed and pasted text as sentences of a project."""

from __future__ import annotations

from lexgui.corpus.formats.sentence_splitting import LONGEST_SENTENCE, split_sentences
from lexgui.corpus.record import Record
from lexgui.engine.annotation import Annotation

DOCUMENT = "typed"


def is_one_sentence(text: str) -> bool:
    """A short line is taken as the user gave it, whatever stops it holds."""
    return len(text) <= LONGEST_SENTENCE and len(text.strip().splitlines()) <= 1


def record(annotation: Annotation, paragraph: int) -> Record:
    return Record(annotation, DOCUMENT, paragraph)


def records(text: str, first_paragraph: int) -> list[Record]:
    """Each line is a paragraph."""
    if is_one_sentence(text):
        return [record(Annotation(text.strip()), first_paragraph)] if text.strip() else []
    lines = filter(str.strip, text.splitlines())
    return [
        record(Annotation(line[start:end]), paragraph)
        for paragraph, line in enumerate(lines, first_paragraph)
        for start, end in split_sentences(line)
    ]
