"""A token on each line, and a blank line between sentences: BIO, BMES, word and tag, Universal NER, Weibo.

Span tags usually mark entities. Bare ``B M E S`` mark words, and ``B-n`` words with their tags.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress

from lexgui.corpus.formats.conllu import comment_value
from lexgui.corpus.formats.parsing import Line, Malformed, excerpt, line_groups, parse_each
from lexgui.corpus.formats.source import Source
from lexgui.corpus.formats.tokens.column_layout import (
    DOCUMENT_START,
    HEADING,
    PLACEHOLDERS,
    Layout,
    fields_of,
    find_layout,
    is_comment,
    split_position,
)
from lexgui.corpus.formats.tokens.rows import Row, annotation_of, scheme_of
from lexgui.corpus.formats.tokens.span_tags import standard_tag
from lexgui.corpus.io.file_errors import FileError
from lexgui.corpus.record import Record
from lexgui.engine.annotation import Annotation
from lexgui.engine.support.phrases import Phrase

_PLAIN = Layout("\t", 2, 0, {1: standard_tag}, tag=1)
_GAP = re.compile(r"\S([^\S\t]+)\t\S")


def layout_of(source: Source) -> Layout | None:
    """The layout of the file's first lines, if they are such columns."""
    chosen = [int(name) - 1 for name in source.choices.span_fields if name.isdecimal()]
    return find_layout(source.first_lines(), chosen[0] if chosen else None)


def first_rows(source: Source, layout: Layout) -> list[Row]:
    """The well-formed rows at the start of the file."""
    rows = []
    for line in source.head().split("\n"):
        with suppress(Malformed):
            if line.strip() and not is_comment(line) and not HEADING.match(line[:200]):
                rows.append(_row(line, layout))
    return rows


def read(source: Source) -> Iterator[Record]:
    """A sentence for each run of rows."""
    layout = layout_of(source) or _PLAIN
    _report(layout, source)
    sample = first_rows(source, layout)
    scheme = scheme_of(sample)
    if layout.pos is not None and layout.cut is None:
        scheme = scheme._replace(tokens_are_words=True)
    # A blank before every tab is part of the separator.
    keeps_gaps = not all(row.gap for row in sample)

    def parse(lines: list[Line]) -> tuple[list[str], Annotation]:
        comments, rows = [], list[Row]()
        for number, line in lines:
            if not rows and (is_comment(line) or HEADING.match(line[:200])):
                comments.append(line.strip())
                continue
            try:
                row = _row(line, layout)
            except Malformed as problem:
                if rows or not line.startswith("#"):
                    raise Malformed(problem.reason, number) from None
            else:
                rows.append(row if keeps_gaps else row._replace(gap=""))
        return comments, annotation_of(rows, scheme, source, comment_value(comments, "text"))

    document, documents, paragraph = "", 0, 0
    for comments, annotation in parse_each(source, _sentences(source, layout), parse):
        name = comment_value(comments, "newdoc", "newdoc id")
        if name is not None or any(line.startswith(DOCUMENT_START) for line in comments):
            documents, paragraph = documents + 1, 0
            document = f"{source.document}#{name or documents}"
        if annotation.text:
            yield Record(annotation, document, paragraph)
            paragraph += 1


def _report(layout: Layout, source: Source) -> None:
    offered = [str(index + 1) for index in layout.spellings if index != layout.cut]
    source.findings.span_fields = offered
    source.findings.span_field = "" if layout.tag is None else str(layout.tag + 1)
    for name in source.choices.span_fields:
        if name not in offered:
            raise FileError(Phrase("{0} has no column {1} of tags such as B-PER", source.name, name))
    for index, example in layout.unread:
        source.note(Phrase("Column {0} was not read. It holds values such as {1!r}.", index + 1, example))


def _sentences(source: Source, layout: Layout) -> Iterator[tuple[int, list[Line]]]:
    for number, lines in line_groups(source, layout.separator.strip(" ")):
        start, current = 0, ""
        for index, (_, line) in enumerate(lines if layout.sentence is not None else ()):
            name = "".join(fields_of(line, layout.separator)[layout.sentence :][:1])
            if name and name != current and index:
                yield lines[start][0], lines[start:index]
                start = index
            current = name or current
        yield lines[start][0] if start else number, lines[start:]


def _row(line: str, layout: Layout) -> Row:
    for separator in (layout.separator, " " if layout.separator == "\t" else "\t"):
        if row := _row_of_cells(fields_of(line, separator), layout):
            gap = _GAP.match(line)
            return row._replace(gap=gap[1]) if gap else row
    raise Malformed(Phrase("{0!r} is not a token and its tags, as the other rows are", excerpt(line)))


def _row_of_cells(cells: list[str], layout: Layout) -> Row | None:
    def span_tag(column: int | None) -> str | None:
        return "" if column is None else layout.spellings[column](cells[column].strip())

    try:
        token, tag, cut = cells[layout.token], span_tag(layout.tag), span_tag(layout.cut)
        pos = "" if layout.pos is None else cells[layout.pos].strip()
    except IndexError:
        return None
    if layout.positions:
        token, place = split_position(token) or (" " if token.isdigit() else "", 0)
        cut = "I" if place else "B"
    if not token or tag is None or cut is None or (layout.tag is None and len(cells) > layout.width):
        return None
    return Row(token, "" if pos in PLACEHOLDERS else pos, tag, cut)
