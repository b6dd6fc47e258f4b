"""Entities marked within the text: Boson's ``{{type:text}}``, YEDDA's ``[@text#Type*]``, and their kin."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lexgui.corpus.formats import documents
from lexgui.corpus.formats.parsing import (
    DEEPEST_NESTING,
    Malformed,
    excerpt,
    filled_lines,
    layers_of,
    mostly,
    parse_each,
    within_limit,
)
from lexgui.corpus.formats.source import Source
from lexgui.corpus.io.file_errors import FileError
from lexgui.corpus.record import Record
from lexgui.engine.annotation import Annotation, Entity, in_reading_order
from lexgui.engine.support.phrases import Phrase

_TYPE = r"[^\W\d][\w.-]{0,39}"
_HTML = re.compile(
    r"[abiupsq]|em|[bht]r|div|span|font|strong|su[bp]|li|[uo]l|t[dh]|table|title|head|body|html|code|pre|h\d|img"
    r"|script|style|doc\w*|text|content\w*|url|sentence|headline",
    re.IGNORECASE,
)


class Dialect(NamedTuple):
    """The type is a group of the opening mark or of the closing one.

    A ``plain`` opening mark is also common in text, so one that is never closed is no fault.
    """

    opening: str
    closing: str
    plain: bool = False
    escaped: bool = False


YEDDA = Dialect(r"\[[@$]", r"#([^#\[\]*]{1,40})\*\]")
_DIALECTS = (
    YEDDA,
    Dialect(rf"\{{\{{({_TYPE})[:：]", r"\}\}"),
    Dialect(
        rf"<(?:ENAMEX|TIMEX|NUMEX|[Ee]ntity|NE|ne) [^<>]*?(?i:type|label)=\"({_TYPE})\"[^<>]*>",
        r"</\w+>",
        escaped=True,
    ),
    Dialect(rf"<({_TYPE})>", rf"</{_TYPE}>", escaped=True),
    Dialect(r"\[", r"\]\(([^\W\d]\w{0,39})\)", plain=True),
)
_SUGGESTED = Phrase("entities that YEDDA had only recommended")


def dialect_of(lines: Sequence[str]) -> Dialect | None:
    """The markup that the lines use, if any. Prose may mention one, so a rare mark must recur."""
    for dialect in _DIALECTS:
        pattern = re.compile(f"{dialect.opening}.{{1,200}}?{dialect.closing}")
        found = [list(pattern.finditer(line[:5000])) for line in lines]
        marks = [mark for line in found for mark in line]
        if (dialect.escaped and any(_HTML.fullmatch(mark[1]) for mark in marks)) or not mostly(
            not mark[0].isascii() for mark in marks
        ):
            continue
        if dialect.escaped and mostly(re.fullmatch(r"\s*<.*>\s*", line) for line in lines):
            continue  # an XML file's own structure
        if dialect is YEDDA or mostly(found, 0.3) or (len(marks) >= 3 and not dialect.plain):
            return dialect
    return None


def read(source: Source) -> Iterator[Record]:
    """A sentence for each line."""
    if not (dialect := dialect_of(source.first_lines())):
        raise FileError(Phrase("{0} does not begin with marked entities, such as [@北京#LOC*]", source.name))
    marks = re.compile(f"(?P<opening>{dialect.opening})|{dialect.closing}")
    annotations = parse_each(source, filled_lines(source), lambda line: _parse(line, marks, dialect, source))
    for paragraph, annotation in enumerate(annotations):
        yield from documents.in_sentences(
            Record(annotation, "", paragraph, "\n" if paragraph else ""), source
        )


def _parse(line: str, marks: re.Pattern[str], dialect: Dialect, source: Source) -> Annotation:
    line = line.strip()
    opened: list[re.Match[str]] = []
    pairs = []
    for mark in marks.finditer(line):
        if mark["opening"]:
            opened.append(mark)
        elif opened:
            pairs.append((opened.pop(), mark))
        elif dialect is YEDDA or dialect.escaped:
            raise Malformed(Phrase("{0!r} closes no entity", excerpt(mark[0])))
    if opened and not dialect.plain:
        raise Malformed(Phrase("{0!r} is never closed", excerpt(line[opened[0].start() :])))
    pieces, places, position, length = [], {}, 0, 0
    for mark in sorted((mark for pair in pairs for mark in pair), key=re.Match.start):
        pieces.append(_plain(line[position : mark.start()], dialect))
        length += len(pieces[-1])
        places[mark.start()], position = length, mark.end()
    text = within_limit("".join([*pieces, _plain(line[position:], dialect)]))
    entities, around = set(), list[int]()
    for opening, closing in sorted(pairs, key=lambda pair: pair[0].start()):
        around = [*(end for end in around if end > opening.start()), closing.start()]
        if len(around) > DEEPEST_NESTING:
            raise Malformed(Phrase("entities are nested more than {0} deep", DEEPEST_NESTING))
        start, end = places[opening.start()], places[closing.start()]
        entities.add(Entity(start, end, text[start:end], opening[2] or closing[2]))
        source.remarks[_SUGGESTED] += opening[0] == "[$"
    return Annotation(text, (), in_reading_order(entities), layers_of((), has_entities=True))


def _plain(text: str, dialect: Dialect) -> str:
    return re.sub(r"&#?\w{1,8};", lambda code: html.unescape(code[0]), text) if dialect.escaped else text
