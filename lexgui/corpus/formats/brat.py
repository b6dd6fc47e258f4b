"""brat's standoff format: ``name.txt`` holds the text, and ``name.ann`` lines of ``T1  PER 0 3  孙家正``."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from lexgui.corpus.formats import documents
from lexgui.corpus.formats.documents import Document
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
from lexgui.corpus.formats.source import Source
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
_WITHIN_LINE = re.compile(r"[^\r\n]+")
_FIELDS = Phrase("Documents whose own fields, such as an id, were left out")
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
    paired = suffix and path.with_suffix(suffix).is_file() and not is_yedda(path.with_suffix(".ann"))
    return path.with_suffix(suffix) if suffix and paired else None


def is_yedda(path: Path) -> bool:
    """YEDDA's ``.ann`` is unrelated: the text itself, with ``[@北京#LOC*]`` in it."""
    with suppress(OSError), path.open("rb") as stream:
        start = stream.read(1 << 16).replace(b"\0", b"")
        marked = re.search(rb"\[[@$][^#]+#[^*]+\*\]", start) or path.name.endswith(".txt.ann")
        return bool(start.strip() and marked and not re.search(rb"T\d+\s+\S+ \d+ \d+", start))
    return False


def read(source: Source) -> Iterator[Record]:
    """A sentence for each line of the text."""
    if not (other_path := partner(source.path)):
        raise FileError(Phrase("{0}: brat needs NAME.txt and NAME.ann side by side", source.name))
    with TextFile(other_path, source.named_encoding, source.on_malformed, only_if_unclear=True) as other:
        text_file, marks_file = (other, source) if source.path.suffix == ".ann" else (source, other)
        marks = _marks(marks_file, source)
        text = text_file.whole()
        counted = _as_counted(text, [mark for _, mark in marks])
        found = parse_each(marks_file, marks, lambda mark: _entities(counted, mark, source))
        entities = in_reading_order(_moved({entity for group in found for entity in group}, counted, text))
        lines = list(parse_each(text_file, _lines(text, entities), lambda line: _sentence(text, *line)))
    position = 0
    for paragraph, (start, annotation) in enumerate(lines):
        if counted != text:  # blanks that the line has gained since
            annotation = replace(annotation, text=annotation.text.rstrip())
        lead, position = text[position:start], start + len(annotation.text)
        record = Record(
            annotation, "", paragraph, lead, text[position:] if paragraph == len(lines) - 1 else ""
        )
        yield from documents.in_sentences(record, source)


def _marks(marks_file: TextFile, source: TextFile) -> list[tuple[int, _Mark]]:
    lines: list[Line] = []
    wanted = 0
    for number, line in filled_lines(marks_file):
        # Some tools let a quoted text run on over its line breaks.
        if wanted > 0 and len(line.strip()) <= wanted and not re.match(r"[TREAMN#*]\d+\s", line):
            lines[-1] = lines[-1][0], f"{lines[-1][1]} {line}"
            wanted -= len(line.strip()) + 1
        else:
            lines.append((number, line))
            match = _SPAN_LINE.fullmatch(line.strip())
            edges = re.findall(r"\d+", match[2]) if match else []
            wanted = int(edges[-1]) - int(edges[0]) - len(match[3]) if match and match[3] else 0
    numbered = ((line[0], line) for line in lines)
    return [mark for mark in parse_each(marks_file, numbered, lambda line: _mark(line, source)) if mark]


def _moved(entities: set[Entity], counted: str, text: str) -> Iterator[Entity]:
    """From the text as it was counted to the text as it is. The two differ in white space alone."""
    if counted == text:
        yield from entities
        return
    old, new = (
        [match.start() for match in re.finditer(r"[^\s\ufeff]", version)] for version in (counted, text)
    )
    for entity in entities:
        if (first := bisect_left(old, entity.start)) < (last := bisect_left(old, entity.end)):
            start, end = new[first], new[last - 1] + 1
            yield Entity(start, end, text[start:end], entity.type)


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


def _sentence(text: str, start: int, end: int, entities: list[Entity]) -> tuple[int, Annotation]:
    moved = tuple(entity._replace(start=entity.start - start, end=entity.end - start) for entity in entities)
    return start, Annotation(within_limit(text[start:end]), (), moved, layers_of((), has_entities=True))


@dataclass
class _Document:
    stem: str
    length: int = 0
    marks: int = 0


class BratWriter(Writer):
    """A pair of files for each document, a sentence a line or whole."""

    def __init__(self, output: Output) -> None:
        super().__init__(output)
        assert output.write_beside
        self._write = output.write_beside
        self._documents: dict[str, _Document] = {}
        self._stems: set[str] = set()
        self._types = dict.fromkeys(re.sub(r"\s", "_", name) for name in output.types or NAME_TYPES)

    def write(self, record: Record) -> None:
        self._append(
            record.document, self.one_line(record.annotation.text) + "\n", record.annotation.entities
        )

    def write_document(self, document: Document) -> None:
        self.lose(_FIELDS, bool(document.fields))
        self._append(document.name, document.annotation.text, document.annotation.entities)

    def _append(self, name: str, text: str, entities: Iterable[Entity]) -> None:
        if name not in self._documents:
            self._documents[name] = _Document(self._free_stem(name))
        document, lines = self._documents[name], []
        for start, end, _, entity_type in entities:
            document.marks += 1
            label = self.label(entity_type)
            self._types[label] = None
            # brat takes a span over several lines as a fragment on each.
            pieces = list(_WITHIN_LINE.finditer(text, start, end))
            spans = ";".join(
                f"{document.length + piece.start()} {document.length + piece.end()}" for piece in pieces
            )
            lines.append(f"T{document.marks}\t{label} {spans}\t{' '.join(piece[0] for piece in pieces)}\n")
        document.length += len(text)
        self._write(f"{document.stem}.txt", text)
        self._write(f"{document.stem}.ann", "".join(lines))

    def finish(self) -> None:
        self._write(CONFIGURATION, "\n".join(["[entities]", *self._types, _AFTER_TYPES]))

    def _free_stem(self, document: str) -> str:
        """A document's name is anyone's text; a file's must be safe, and unique even without case."""
        name = re.sub(r"\.[A-Za-z]{2,6}(?=#|$)", "", document)
        stem = wanted = re.sub(r"[^\w-]+", "_", name).strip("_")[:50] or "document"
        if stem.lower() in self._stems:
            stem = f"{wanted}.{len(self._stems) + 1}"
        self._stems.add(stem.lower())
        return stem
