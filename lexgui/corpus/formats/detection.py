"""Tell a file's format from its first lines. What looks marked up and fits no reader is refused."""

from __future__ import annotations

import json
import re
from collections.abc import Sequence
from contextlib import suppress

from lexgui.corpus.formats import brat, conllu, jieba, markup, roles, words
from lexgui.corpus.formats.parsing import GLUED_PUNCTUATION, han_count, mostly
from lexgui.corpus.formats.source import Source, with_advice
from lexgui.corpus.formats.spans import bars, tables
from lexgui.corpus.formats.suspicion import annotation_seen, separators_seen
from lexgui.corpus.formats.tokens import columns, inline, webanno
from lexgui.corpus.formats.tokens.rows import USUAL_POS, scheme_of
from lexgui.corpus.io.file_errors import FileError
from lexgui.engine.support.phrases import Phrase

_JSON = re.compile(r'[\s\[]{0,200}\{\s*"|\s*\[[\s\[]*"(?:[^"\\\n]|\\.)*"\s*[,\]]|\s*\[\s*\]\s*\Z|\[{20}')
_FENCE_OR_COMMENTS = re.compile(r"\A(?:(?:```|#|//).*\n){1,5}")
_OWN_JSON = re.compile(
    r'"lexgui"\s*:\s*\d|"status"\s*:\s*"(?:machine|edited|checked|flagged)"|"(?:pins|layers)"\s*:\s*\['
    r'|"words"\s*:\s*\[\s*\{\s*"start"'
)
_OWN_KEYS = {"text", "words", "entities", "note", "extra", "dependencies", "document", "paragraph"}
_JSON_KEYS = (
    (
        "label-studio",
        re.compile(r'"from_name"\s*:|"labels"\s*:\s*\[\s*"(?![BIOS]["-])|"data"\s*:\s*\{\s*"text"\s*:'),
    ),
    (
        "label-studio",
        re.compile(r'"(?:annotations|completions|predictions)"\s*:\s*\[\s*\{[^\[]{0,2000}"result"'),
    ),
    (
        "label-studio",
        re.compile(
            r'"(?:total_annotations|inner_id)"\s*:|"annotations"\s*:\s*\[\s*\][^\[]{0,500}"data"\s*:\s*\{'
        ),
    ),
    ("doccano", re.compile(r'"start_offset"\s*:|"labels?"\s*:\s*\[\s*(?:\[\s*\d|\])')),
    ("cluener", re.compile(r'"label"\s*:\s*\{\s*"[^"]{1,100}"\s*:\s*\{\s*"[^"]{1,200}"\s*:\s*\[')),
    ("huggingface", re.compile(r'"ner_tags"\s*:')),
)
_BRAT_LINE = re.compile(r"T\d+\t\S+ \d+ \d+")
_TAGGED = re.compile(r"(?!https?:|www\.)(.*)/([A-Za-z_][\w$-]{0,11}|[^\w\s]{1,2})", re.ASCII)
_BRACKETS = re.compile(r"\A\[+(?=[^/])|(?<=\w)(?:\]/?\w*)+\Z")
_LONGEST_MEAN_WORD = 6


def detect_format(source: Source) -> str:
    """A format needs most of the lines, not all, so that a malformed one is reported as such.

    Raises ``FileError`` for text that is marked up in a way that no reader knows.
    """
    head, lines = source.head(), source.first_lines()
    if brat.partner(source.path) or mostly(map(_BRAT_LINE.match, lines)):
        return "brat"
    if source.office == "xlsx":
        return _column_format(source) or "table"
    if _JSON.match(_FENCE_OR_COMMENTS.sub("", head.lstrip(), count=1)) or mostly(map(_JSON.match, lines)):
        return _json_format(head, lines)
    if head.lstrip().startswith(webanno.SIGNATURE):
        return "webanno"
    if re.search(r"^\s?(?:# lexgui roles = |person\s+\S+/[A-Z]\s)", head, re.MULTILINE):
        return "roles"
    if mostly(_is_conllu_row(line) for line in lines if not line.lstrip().startswith("#")):
        return "conllu"
    if jieba.is_word_list(lines) and head.strip().count("\n\n") <= head.count("\n") / 200:
        return "jieba"
    if bars.has_bars(lines):
        return "chip"
    if found := _column_format(source):
        return found
    return _line_format(source, lines)


def _line_format(source: Source, lines: Sequence[str]) -> str:
    """Of a file with a text on each line."""
    table = None if source.office else tables.table_of(source)
    if table and table.has_header:
        return "table"
    tabbed = table and table.delimiter == "\t" and len(table.names) > 1
    # A column of ids or labels before the sentences is no part of them.
    after_codes = tabbed and all("/" not in line.split("\t")[0] and " " in line.strip() for line in lines)
    found = None if after_codes else _inline_format(lines)
    if found not in (None, "words") or (found and not annotation_seen(lines) and not _are_pairs(lines)):
        return str(found)
    is_csv = source.path.suffix.lower() == ".csv"
    if table and (tabbed or is_csv or (len(table.names) > 1 and not annotation_seen(lines))):
        return "table"
    if source.path.suffix == ".ann" and not brat.is_yedda(source.path):
        return "brat"
    if seen := annotation_seen(lines) or separators_seen(lines):
        raise FileError(
            with_advice(
                Phrase(
                    "{0} looks marked up, and fits no format that lexgui reads: it has {1}.",
                    source.name,
                    seen,
                ),
                Phrase("Convert it, name its format with --from, or take it as it stands with --from text"),
            )
        )
    return "text"


def _are_pairs(lines: Sequence[str]) -> bool:
    """Sentences differ in length; a word and its label are always two."""
    return len(lines) >= 3 and mostly(
        (line.strip().count("\t") == 1 == len(line.split()) - 1 for line in lines), 0.95
    )


def _json_format(head: str, lines: Sequence[str]) -> str:
    if _OWN_JSON.search(head):
        return "jsonl"
    with suppress(ValueError, RecursionError, TypeError):
        keys = set(first := json.loads(lines[0]))
        own = keys & {"note", "extra", "dependencies"} or first.get("words") == []
        if keys <= _OWN_KEYS and "text" in keys and own:
            return "jsonl"
    return next((name for name, keys in _JSON_KEYS if keys.search(head)), "json")


def _column_format(source: Source) -> str | None:
    if not (layout := columns.layout_of(source)):
        return None
    if layout.tag is None or layout.width > 2:
        return "columns"
    return "bmes" if scheme_of(columns.first_rows(source, layout)).closed else "bio"


def _inline_format(lines: Sequence[str]) -> str | None:
    if markup.dialect_of(lines):
        return "markup"
    if inline.style_of(lines):
        return "tagged"
    tokens = [token[:200] for line in lines for token in line.split()]
    if _are_pku(tokens, len(lines)):
        return "roles" if mostly(map(roles.PERSON_TOKEN.fullmatch, tokens), 0.91) else "pku"
    return "words" if words.separator_of(lines) and not mostly(map(_has_tag, tokens), 0.3) else None


def _has_tag(token: str) -> bool:
    return bool(re.search(r"[^\x00-\x7f][!-/:-@\[-`{-~]+[A-Za-z]", token))


def _are_pku(tokens: Sequence[str], lines: int) -> bool:
    """Prose has slashes too, as in 时速100km/h, but after whole clauses."""
    matches = [_TAGGED.fullmatch(_BRACKETS.sub("", token)) for token in tokens]
    tagged = [match for match in matches if match]
    chinese = [match[1] for match in tagged if han_count(match[1])]
    lone = len(tokens) <= lines and not all(
        USUAL_POS.fullmatch(match[2]) and not match[1][-1:].isascii() for match in tagged
    )
    return (
        mostly(matches)
        and not lone
        and (bool(chinese) or mostly(matches, 0.9))
        and sum(map(len, chinese)) <= _LONGEST_MEAN_WORD * len(chinese)
        and not mostly(
            (GLUED_PUNCTUATION.search(word) or re.search("/[A-Za-z]", word) for word in chinese), 0.25
        )
    )


def _is_conllu_row(line: str) -> bool:
    fields = line.split()
    return bool(conllu.ROW_ID.fullmatch(fields[0])) and (
        (line.count("\t") >= 7 and len(fields[1:2] and fields[1]) < 20 and conllu.EMPTY in fields)
        or (len(fields) == 10 and conllu.EMPTY in fields)
    )
