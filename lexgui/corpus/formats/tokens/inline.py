"""Tags that follow their tokens within a line: ``词_n``, ``词(Na)``, ``字/B-PER``, ``词/n#S-Nh``, ``块/o``.

Plain ``word/tag`` is PKU's format, which has brackets too, and a reader of its own.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from lexgui.corpus.formats import pku
from lexgui.corpus.formats.parsing import (
    GLUED_PUNCTUATION,
    Malformed,
    excerpt,
    filled_lines,
    han_count,
    mostly,
    parse_each,
)
from lexgui.corpus.formats.source import Source
from lexgui.corpus.formats.tokens.rows import (
    USUAL_POS,
    Row,
    Scheme,
    Spelling,
    annotation_of,
    checked_tag,
    scheme_of,
    spelling_of,
)
from lexgui.corpus.io.file_errors import FileError
from lexgui.corpus.record import Record
from lexgui.engine.annotation import PARTIAL_ENTITIES, Annotation
from lexgui.engine.support.phrases import Phrase

_POS = r"[A-Za-z][A-Za-z\d$+-]{0,19}"
_SPAN_TAG = r"[BIMELSU][-_][^\s/#|]{1,40}|[^\W_]{1,30}[-_][BIME]|[^\W_][^\s/#|_]{0,30}"
_SEPARATORS = ("/", "_", r"\|", "#", r"\\")
_WITH_SPAN_TAGS = [
    re.compile(f"(?P<token>.*?){separator}{middle}(?P<tag>{_SPAN_TAG})")
    for middle in (f"(?P<pos>{_POS})[/#_|]", "(?P<pos>)")
    for separator in _SEPARATORS
]
_WITH_POS = [
    *(re.compile(f"(?P<token>.*){separator}(?P<pos>{_POS})(?P<tag>)") for separator in _SEPARATORS[1:]),
    re.compile(r"(?P<token>.*)\((?P<pos>[A-Za-z][\w,+\[\]]{0,29})\)(?:\[[+\w,]+\])?(?P<tag>)"),
]
_LONGEST_TOKEN = 10_000
_LONGEST_MEAN_WORD = 4


class Style(NamedTuple):
    """``chunks`` says that the tokens are no words: each is an entity, or all that lies between two."""

    pattern: re.Pattern[str]
    spelling: Spelling | None = None
    chunks: bool = False


def style_of(lines: Sequence[str]) -> Style | None:
    """How the lines' tokens are tagged, if they are."""
    tokens = [token for line in lines for token in line.split() if len(token) < 2000][:3000]
    for pattern in (*_WITH_SPAN_TAGS, *_WITH_POS):
        matches = [match for token in tokens if (match := pattern.fullmatch(token))]
        if len(matches) < max(len(lines) + 1, 0.6 * len(tokens)):
            continue
        chinese = [match["token"] for match in matches if han_count(match["token"])]
        if pattern in _WITH_POS:
            usual = mostly(USUAL_POS.fullmatch(match["pos"]) for match in matches)
            if usual and len(matches) >= max(3, 1.5 * len(lines)) and _are_words(chinese):
                return Style(pattern)
        elif _are_chunks(matches, len(lines)):
            return Style(pattern, _chunk_tag, chunks=True)
        elif (spelling := spelling_of([match["tag"] for match in matches])) and _are_words(chinese):
            return Style(pattern, spelling)
    return None


def _are_words(chinese: Sequence[str]) -> bool:
    short = 0 < sum(map(len, chinese)) <= _LONGEST_MEAN_WORD * len(chinese)
    return short and not mostly(map(GLUED_PUNCTUATION.search, chinese), 0.2)


def _are_chunks(matches: Sequence[re.Match[str]], lines: int) -> bool:
    """As in MSRA's corpus. Elsewhere ``o`` is a rare part of speech, or the tag of each word outside."""
    outside = [match["tag"] in ("o", "O") for match in matches]
    lengths = [len(match["token"]) for match, is_outside in zip(matches, outside, strict=True) if is_outside]
    only_names = all(match["tag"] == "o" or match["tag"] in pku.NAME_TAGS for match in matches)
    neighbours = sum(left and right for left, right in pairwise(outside))
    return (
        sum(lengths) >= (0.05 if only_names else 0.25) * sum(len(match["token"]) for match in matches)
        and len(lengths) >= lines / 2
        and (neighbours < lines or sum(lengths) > _LONGEST_MEAN_WORD * len(lengths))
        and not any(match["pos"] or match["tag"][:2] in ("B-", "B_", "S-", "I-", "w") for match in matches)
        and not any(match["tag"].endswith(("-B", "_B")) or match["tag"] == "B" for match in matches)
    )


def _chunk_tag(tag: str) -> str:
    return "O" if tag in ("o", "O") else f"B-{pku.NAME_TAGS.get(tag, tag)}"


def read(source: Source) -> Iterator[Record]:
    """A sentence for each line."""
    lines = source.first_lines()
    if not (style := style_of(lines)):
        raise FileError(Phrase("{0} does not begin with tagged tokens, such as 北京_ns", source.name))
    tokens = (token for line in lines for token in line.split() if len(token) < _LONGEST_TOKEN)
    matches = filter(None, map(style.pattern.fullmatch, tokens))
    spelling = style.spelling or str
    scheme = scheme_of([Row(match["token"], tag=spelling(match["tag"]) or "") for match in matches])
    if style.chunks:
        scheme = Scheme(tokens_are_words=False)

    def parse(line: str) -> Annotation:
        rows = [_row(token, style) for token in line.split()]
        known = scheme._replace(tokens_are_words=True) if rows[0].pos else scheme
        annotation = annotation_of(rows, known, source)
        return annotation if style.spelling else _with_tagged_names(annotation)

    for paragraph, annotation in enumerate(parse_each(source, filled_lines(source), parse)):
        yield Record(annotation, paragraph=paragraph)


def _row(token: str, style: Style) -> Row:
    if len(token) > _LONGEST_TOKEN or not (match := style.pattern.fullmatch(token)):
        raise Malformed(Phrase("{0!r} is not tagged as the other tokens are", excerpt(token)))
    tag = checked_tag(match["tag"], style.spelling) if style.spelling else ""
    return Row(match["token"] or " ", match["pos"], tag)


def _with_tagged_names(annotation: Annotation) -> Annotation:
    if not any(word.pos.islower() for word in annotation.words):
        return annotation
    return replace(
        annotation,
        entities=pku.tagged_names(annotation.text, annotation.words),
        layers=annotation.layers | {"entities"},
        extra={PARTIAL_ENTITIES: True},
    )
