"""brat's standoff format: ``name.txt`` holds the text, and ``name.ann`` lines of ``T1  PER 0 3  孙家正``."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from lexgui.corpus.formats.parsing import (
    Line,
    Malformed,
    checked_entity,
    excerpt,
    filled_lines,
    layers_of,
    parse_each,
    within_limit,
)
from lexgui.corpus.formats.writer import Output, Writer
from lexgui.corpus.io.decoding import TextFile
from lexgui.corpus.io.file_errors import FileError
from lexgui.corpus.record import Record
from lexgui.engine.annotation import NAME_TYPES, Annotation, Entity, Span, in_reading_order
from lexgui.engine.support.phrases import Phrase

CONFIGURATION = "annotation.conf"
_NESTING = "<OVERLAP>\tArg1:<ENTITY>, Arg2:<ENTITY>, <OVL-TYPE>:<ANY>"
_AFTER_TYPES = f"\n[relations]\n{_NESTING}\n\n[events]\n\n[attributes]\n"
OWN_CONFIGURATION = r"\[entities\]\nPER\nLOC\nORG\n(?:\S+\n)*" + re.escape(_AFTER_TYPES)
_SPAN_LINE = re.compile(r"T\S*\s+(\S+) +(\d{1,12} \d{1,12}(?:;\d{1,12} \d{1,12})*)(?:\s(.*))?")
_OTHER_LINE = re.compile(r"[REAMN#*]\d*\s")
_OTHERS = Phrase("relations, events, attributes and notes that were left out")
_DISCONTINUOUS = Phrase("discontinuous entities that were read as one entity a fragment")


class _Mark(NamedTuple):
    type: str
    fragments: list[Span]
    text: str

    def fits(self, text: str) -> bool:
        found = "".join(text[start:end] for start, end in self.fragments)
        return not self.text.strip() or "".join(found.split()) == "".join(self.text.split())


def partner(path: Path) -> Path | None:
    """The other file of a pair, if this is one."""
    suffix = {".txt": ".ann", ".ann": ".txt"}.get(path.suffix)
    return path.with_suffix(suffix) if suffix and path.with_suffix(suffix).is_file() else None


def read(source: TextFile) -> Iterator[Record]:
    if not (other_path := partner(source.path)):
        raise FileError(Phrase("{0}: brat needs NAME.txt and NAME.ann side by side", source.name))
    with TextFile(other_path, source.named_encoding, source.on_malformed, only_if_unclear=True) as other:
        text_file, marks_file = (other, source) if source.path.suffix == ".ann" else (source, other)
        if "[@" in marks_file.head() and not _SPAN_LINE.search(marks_file.head()):
            raise FileError(Phrase("{0} is YEDDA's format, not brat's. Export it as BMES", marks_file.name))
        lines = ((number, (number, line)) for number, line in filled_lines(marks_file))
        marks = [mark for mark in parse_each(marks_file, lines, lambda line: _mark(line, source)) if mark]
        text = _as_counted(text_file.whole(), [mark for _, mark in marks])
        found = parse_each(marks_file, marks, lambda mark: _entities(text, mark, source))
        entities = in_reading_order({entity for group in found for entity in group})
        sentences = parse_each(text_file, _lines(text, entities), lambda line: _sentence(text, *line))
        for paragraph, annotation in enumerate(sentences):
            yield Record(annotation, paragraph=paragraph)


def _mark(numbered: Line, source: TextFile) -> tuple[int, _Mark] | None:
    number, line = numbered[0], numbered[1].strip()
    if match := _SPAN_LINE.fullmatch(line):
        pairs = (fragment.split() for fragment in match[2].split(";"))
        return number, _Mark(match[1], [(int(start), int(end)) for start, end in pairs], match[3] or "")
    if not _OTHER_LINE.match(line):
        raise Malformed(Phrase("{0!r} is not like T1, PER 0 3 and the text, between tabs", excerpt(line)))
    source.remarks[_OTHERS] += 1
    return None


def _as_counted(text: str, marks: list[_Mark]) -> str:
    """The file may have gained or lost CRs, a byte-order mark or trailing spaces since it was marked."""
    if all(mark.fits(text) for mark in marks):
        return text
    plain = text.replace("\r\n", "\n")
    trimmed = "\n".join(line.rstrip() for line in plain.split("\n"))
    bodies = (text, plain, plain.replace("\n", "\r\n"), trimmed)
    versions = [mark + body for mark in ("", "\ufeff") for body in bodies]
    return max(versions, key=lambda version: sum(mark.fits(version) for mark in marks))


def _entities(text: str, mark: _Mark, source: TextFile) -> list[Entity]:
    if not mark.fits(text):
        found = text[slice(*mark.fragments[0])]
        raise Malformed(Phrase("the offsets of {0!r} point at {1!r}", excerpt(mark.text), excerpt(found)))
    spans: list[Span] = []
    for start, end in sorted(mark.fragments):
        # brat cuts a span at every line break.
        joined = spans and not text[spans[-1][1] : start].strip()
        spans.append((spans.pop()[0] if joined else start, end))
    source.remarks[_DISCONTINUOUS] += len(spans) > 1
    return [checked_entity(text, start, end, mark.type) for start, end in spans]


def _lines(text: str, entities: tuple[Entity, ...]) -> Iterator[tuple[int, tuple[int, int, list[Entity]]]]:
    """Each line with its entities. An entity over several lines holds them together."""
    start, taken, reach = int(text.startswith("\ufeff")), 0, 0
    inside: list[Entity] = []
    for number, line_end in enumerate(re.finditer(r"\r\n|\r|\n|\Z", text), 1):
        while taken < len(entities) and entities[taken].start < line_end.end():
            inside.append(entities[taken])
            reach, taken = max(reach, entities[taken].end), taken + 1
        if reach <= line_end.end():
            end = max(line_end.start(), reach)
            start = min(start, inside[0].start) if inside else start
            if text[start:end].strip():
                yield number, (start, end, inside)
            start, inside = line_end.end(), []


def _sentence(text: str, start: int, end: int, entities: list[Entity]) -> Annotation:
    moved = tuple(entity._replace(start=entity.start - start, end=entity.end - start) for entity in entities)
    return Annotation(within_limit(text[start:end]), (), moved, layers_of((), has_entities=True))


@dataclass
class _Document:
    stem: str
    length: int = 0
    marks: int = 0


class BratWriter(Writer):
    """A pair of files for each document, a sentence a line."""

    def __init__(self, output: Output) -> None:
        super().__init__(output)
        assert output.write_beside
        self._write = output.write_beside
        self._documents: dict[str, _Document] = {}
        self._stems: set[str] = set()
        self._types = dict.fromkeys(NAME_TYPES)

    def write(self, record: Record) -> None:
        if record.document not in self._documents:
            self._documents[record.document] = _Document(self._free_stem(record.document))
        document = self._documents[record.document]
        text = self.one_line(record.annotation.text)
        lines = []
        for start, end, _, entity_type in record.annotation.entities:
            document.marks += 1
            label = self.label(entity_type)
            self._types[label] = None
            span = f"{document.length + start} {document.length + end}"
            lines.append(f"T{document.marks}\t{label} {span}\t{text[start:end]}\n")
        document.length += len(text) + 1
        self._write(f"{document.stem}.txt", text + "\n")
        self._write(f"{document.stem}.ann", "".join(lines))

    def finish(self) -> None:
        self._write(CONFIGURATION, "\n".join(["[entities]", *self._types, _AFTER_TYPES]))

    def _free_stem(self, document: str) -> str:
        """A document's name is anyone's text; a file's must be safe, and unique even without case."""
        name = re.sub(r"\.[A-Za-z]{2,6}$", "", document)
        stem = wanted = re.sub(r"[^\w-]+", "_", name).strip("_")[:50] or "document"
        if stem.lower() in self._stems:
            stem = f"{wanted}.{len(self._stems) + 1}"
        self._stems.add(stem.lower())
        return stem
