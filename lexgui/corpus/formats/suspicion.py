"""Signs that text is marked up. What shows them and fits no reader is refused, not taken for prose."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Sequence

from lexgui.corpus.formats.parsing import GLUED_PUNCTUATION, excerpt, han_count, mostly
from lexgui.corpus.formats.source import Source
from lexgui.engine.support.phrases import Phrase

_HAN = "\u3400-\u9fff"
_TYPE = (
    "(?:PER|LOC|ORG|GPE|MISC|PERSON|LOCATION|ORGANIZATION|TIME|DATE|n[rst]|person|location|"
    "人名|地名|机构名|组织名)(?![A-Za-z])"
)
_LABELLED = re.compile(
    rf"[{_HAN}\]】}}>)）][/_|#:=(\[{{<【]{{1,2}}{_TYPE}|[{_HAN}][\]}}>】]{_TYPE}|[\[{{<【]{_TYPE}[\s:|>\]】]"
    rf"|(?<![A-Za-z])[BI]-{_TYPE}|\[@[^#\[]{{1,60}}#|\{{\{{\w{{1,30}}:[{_HAN}]"
)
_BRACKET_AND_LABEL = re.compile(
    rf"[\[{{<][{_HAN}]{{1,20}}(?:[\]}}>][/_:]?[A-Z]{{2,12}}\b|[/|#:][A-Za-z_]{{2,20}}[\]}}>])", re.ASCII
)
_TAG_AFTER_WORD = re.compile(
    rf"[{_HAN}，。](?:[/_|#\\:@^=+~<\[{{-]{{1,2}}[A-Za-z]{{1,8}}|\((?:N?[a-z]{{1,3}}|[NV]?[A-Z])\))"
)
_TREE = re.compile(r"\([A-Z][A-Z-]{0,11} ")
_ELEMENT = re.compile(r"</[^\s<>/]{1,30}>|<[A-Za-z][\w:-]*\s+[\w:-]+=[\"']|<\?xml|<!DOCTYPE", re.IGNORECASE)
_WITHIN_ELEMENTS = re.compile(r"\s*<[A-Za-z?!/].*>\s*\Z")
_LITERAL = re.compile(r"""\s*(?:\w+\s*=\s*)?[\[({]{1,3}\s*u?(["']).*\1\s*[:,\])]|\s*"\w+"\s*:\s*["\[{\d]""")
_TAG_RUN = re.compile(r"(?:^|\s)(?:(?:O|[BIMES](?:[-_]\S{1,30})?)[ ,]+){4}")
_OFFSETS = re.compile(r"(?:^|[\s|;@#\[(])\d{1,6}[\s,:-]{1,4}\d{1,6}[\s,:]{1,4}[A-Za-z]{2,}\W*\Z")
_COLUMNS = re.compile(r"\A__label__|\S *(?:\t|\|\|\||_!_|@@|###|\x01|\x02)\s*\S")
_TWO_FIELDS = re.compile(r"\S{1,4} +[!-~]{1,20}(?: +[!-~]{1,20})*\s*\Z")
_SEPARATOR = re.compile(
    rf"(?<=[{_HAN}，。]) ?([^\w\s，。、；：！？“”‘’《》（）…—,.;:!?\"'()]|_) ?(?=[{_HAN}，。])"
)
_TIMES = re.compile(r"[\d:,.]{9,12} --> ")
_WHOLE_LITERAL = re.compile(r"""\s*[\[({]{1,3}["'].*["'][:,].*[\])}],?\s*""")
_ASCII_MARK = re.compile(r"[#(+\-/:<=@\[\\\]^_{|}~【]")
_LOOKED_AT = 2000
_MARKED_UP = Phrase("texts that look marked up, and were read as they stand")


def annotation_seen(lines: Sequence[str]) -> Phrase | None:
    """The tags, labels or offsets that these lines show, with an example; ``None`` for prose."""
    return _first_seen(
        lines,
        (Phrase("XML or HTML tags"), _WITHIN_ELEMENTS.match, 0.3),
        (Phrase("XML or HTML tags"), _ELEMENT.search, 0.5),
        (Phrase("lists or objects that are not valid JSON"), _LITERAL.match, 0.3),
        (Phrase("tags or labels within the text"), _has_labels, 0.3),
        (Phrase("rows of tags"), _TAG_RUN.search, 0.2),
        (Phrase("subtitle times"), _TIMES.match, 0.15),
        (Phrase("offsets and labels"), _OFFSETS.search, 0.5),
    )


def separators_seen(lines: Sequence[str]) -> Phrase | None:
    """What regularly divides these lines, with an example; ``None`` for prose."""
    return _first_seen(
        lines,
        (Phrase("columns"), _COLUMNS.search, 0.5),
        (Phrase("columns"), _TWO_FIELDS.match, 0.8),
        (Phrase("a separator between words"), _has_separators, 0.6),
    )


def _first_seen(lines: Sequence[str], *signs: tuple[Phrase, Callable[[str], object], float]) -> Phrase | None:
    """Each sign comes with the part of the lines that must show it."""
    lines = [line[:_LOOKED_AT] for line in lines]
    for what, shows, part in signs:
        showing = [line for line in lines if shows(line)]
        if showing and len(showing) >= max(part * len(lines), 1 if _is_dense(showing[0]) else 2):
            return Phrase("{0}, as in {1!r}", what, excerpt(showing[0].strip()))
    return None


def watch_for_markup(text: str, source: Source) -> None:
    """Count a marked-up text among plain ones, unless the user has named the format."""
    if not source.format_is_named and _is_dense(text[:_LOOKED_AT]):
        source.remarks[_MARKED_UP] += 1


def _is_dense(line: str) -> bool:
    """Whether one line is proof enough."""
    if not _ASCII_MARK.search(line):
        return False
    return (
        bool(_WHOLE_LITERAL.fullmatch(line))
        or _is_tagged(line)
        or len(_LABELLED.findall(line)) >= 2
        or len(_ELEMENT.findall(line)) >= 3
    )


def _has_labels(line: str) -> bool:
    return _is_tagged(line) or bool(_LABELLED.search(line) or _BRACKET_AND_LABEL.search(line))


def _is_tagged(line: str) -> bool:
    tags = len(_TAG_AFTER_WORD.findall(line)) + len(_TREE.findall(line))
    return tags >= 4 and tags >= han_count(line) / 3.5


def _has_separators(line: str) -> bool:
    for separator, count in Counter(_SEPARATOR.findall(line)).most_common(1):
        pieces = line.split(separator)
        apart = mostly((not GLUED_PUNCTUATION.search(piece) for piece in pieces), 0.9)
        return count >= 3 and count >= han_count(line) / 3.5 and apart
    return False
