"""WebAnno TSV 3, which INCEpTION writes: ``1-1  0-3  林晓舟  *  PER[1]``."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from lexgui.corpus.formats.parsing import (
    Line,
    Malformed,
    excerpt,
    layers_of,
    line_groups,
    locate_words,
    parse_each,
    spaced_text,
    within_limit,
)
from lexgui.corpus.formats.source import Source
from lexgui.corpus.formats.tokens.rows import UNTYPED
from lexgui.corpus.io.file_errors import FileError
from lexgui.corpus.io.utf16 import from_utf16
from lexgui.corpus.record import Record
from lexgui.engine.annotation import Annotation, Entity, Span, Word, in_reading_order
from lexgui.engine.support.phrases import Phrase

SIGNATURE = "#FORMAT=WebAnno TSV"

_LAYER = re.compile(r"^#T_(SP|CH|RL)=(\S+?)\|(.*)$", re.MULTILINE)
_ROW = re.compile(r"\d+-\d+(\.\d+)?\t(\d{1,12})-\d{1,12}\t([^\t]+)(?:\t(.*))?")
_STACKED = re.compile(r"(?:\\.|[^|])+")
_NUMBERED = re.compile(r"(.*?)(?:(?<!\\)\[(\d+)\])?")
_NOT_ENTITIES = ("POS", "Lemma", "Morphological", "Stem", "Chunk", "Sentence", "Token")


class _Columns(NamedTuple):
    entities: list[int]
    pos: int | None


def read(source: Source) -> Iterator[Record]:
    """A sentence for each ``#Text``."""
    columns = _columns(source)
    sentences = parse_each(source, line_groups(source), lambda lines: _parse(lines, columns))
    for paragraph, annotation in enumerate(found for found in sentences if found.text):
        yield Record(annotation, paragraph=paragraph)


def _columns(source: Source) -> _Columns:
    names, offered = list[str](), []
    for kind, layer, features in _LAYER.findall(source.head()):
        layer = layer.rpartition(".")[2]
        for feature in features.strip().split("|"):
            names.append(f"{layer}.{feature}" if feature else layer)
            if kind == "SP" and not layer.startswith(_NOT_ENTITIES):
                offered.append(names[-1])
    typed = [name for name in offered if not name.endswith(".identifier")]
    usual = [name for name in typed if name == "NamedEntity.value"] or typed[:1]
    chosen = list(source.choices.span_fields) or usual
    for name in set(chosen).difference(offered):
        raise FileError(Phrase("{0} has no field {1!r}. It has: {2}", source.name, name, ", ".join(offered)))
    pos = next((index for index, name in enumerate(names) if name == "POS.PosValue"), None)
    source.findings.span_fields, source.findings.span_field = offered, ", ".join(chosen)
    for name in names:
        if name not in chosen and not name.endswith((".identifier", ".PosValue", ".coarseValue")):
            source.note(Phrase("The field {0!r} looks like annotation, and was not read as such.", name))
    return _Columns([names.index(name) for name in chosen], pos)


def _parse(lines: list[Line], columns: _Columns) -> Annotation:
    stated = "\n".join(_unescaped(line[6:]) for _, line in lines if line.startswith("#Text="))
    rows = []
    for number, line in lines:
        if row := _ROW.fullmatch(line.rstrip()):
            rows.append(row)
        elif not line.startswith("#"):
            raise Malformed(Phrase("{0!r} is not a row of WebAnno TSV 3", excerpt(line)), number)
    tokens = [_unescaped(row[3]) for row in rows if not row[1]]
    text = within_limit(stated.rstrip() or spaced_text(tokens))
    if (places := locate_words(text, tokens)) is None or (rows and rows[0][1]):
        raise Malformed(Phrase("the words do not spell the text"))
    words, remaining, token_offset = list[Word](), iter(places), 0
    spans: dict[tuple[object, str], Span] = {}
    for index, row in enumerate(rows):
        cells = [cell.strip() for cell in (row[4] or "").split("\t")]
        if row[1]:  # part of the token before
            start = words[-1].start + from_utf16(words[-1].text, max(0, int(row[2]) - token_offset))
            start, end = min(start, words[-1].end - 1), min(start + len(_unescaped(row[3])), words[-1].end)
        else:
            (start, end), token_offset = next(remaining), int(row[2])
            pos = _labels(cells, columns.pos)
            words.append(Word(start, end, text[start:end], pos[0][0] if pos else ""))
        for column in columns.entities:
            for label, shared in _labels(cells, column):
                key = (shared or index, label or UNTYPED)
                # A span over part of a token is listed at the token too.
                is_part = row[1] and shared and spans.get(key, (0, 0))[0] == words[-1].start
                spans[key] = (start if is_part else spans.get(key, (start, end))[0], end)
    entities = {Entity(start, end, text[start:end], label) for (_, label), (start, end) in spans.items()}
    return Annotation(
        text, tuple(words), in_reading_order(entities), layers_of(words, bool(columns.entities))
    )


def _labels(cells: list[str], column: int | None) -> list[tuple[str, str | None]]:
    """Each label in the cell, with the number that the tokens of one span have in common."""
    if column is None or column >= len(cells) or cells[column] in ("_", ""):
        return []
    matches = filter(None, map(_NUMBERED.fullmatch, _STACKED.findall(cells[column])))
    return [("" if match[1] == "*" else _unescaped(match[1]), match[2]) for match in matches]


def _unescaped(text: str) -> str:
    codes = {"t": "\t", "n": "\n", "r": "\r"}
    return re.sub(r"\\(->|[\\\[\]|_;*tnr])", lambda match: codes.get(match[1], match[1]), text)
