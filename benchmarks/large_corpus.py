"""A project of any size, made from the People's Daily with its words, tags and entities."""

from __future__ import annotations

import random
from collections.abc import Iterator
from dataclasses import replace
from itertools import cycle, islice
from pathlib import Path

from lexgui.cli.console import ProgressLine
from lexgui.corpus.formats.pku import parse_line
from lexgui.corpus.formats.sentence_splitting import split_sentences
from lexgui.corpus.project import Project
from lexgui.corpus.record import Record
from lexgui.corpus.transfer.project_import import import_records
from lexgui.engine.annotation import Annotation
from lexgui.engine.support.phrases import Phrase
from lexgui.workbench.analysing.passages import cut
from tools import corpora

SENTENCES_A_DOCUMENT = 100
SENTENCES_A_PARAGRAPH = 4
CHECKED_SHARE = 0.01
# The corpus repeats to fill the project. This comes once, last, with a word, a tag and a name of its own.
LAST_SENTENCE = "鑫淼垚/nr  在/p  研究/v  区块链/nw  。/w"


def build(path: Path, size: int) -> None:
    with Project.open(path, create=True) as project, ProgressLine() as progress:
        if not project.count():
            import_records(project, _records(size, progress))


def sentences_of(line: Annotation) -> list[Annotation]:
    return [cut(line, *span) for span in split_sentences(line.text)]


def _records(size: int, progress: ProgressLine) -> Iterator[Record]:
    sentences = [part for line in corpora.peoples_daily("train") for part in sentences_of(line)]
    chance = random.Random(0)
    for number, sentence in enumerate(islice(cycle(sentences), size - 1)):
        document, place = divmod(number, SENTENCES_A_DOCUMENT)
        if not place:
            progress(number / size, Phrase("Building the project"))
        if chance.random() < CHECKED_SHARE:
            sentence = replace(sentence, status="checked")
        yield Record(sentence, f"document {document}", place // SENTENCES_A_PARAGRAPH)
    yield Record(parse_line(LAST_SENTENCE), "last")
