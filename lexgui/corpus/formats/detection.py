"""Tell a file's format from its first lines."""

from __future__ import annotations

import re
from collections.abc import Iterable

from lexgui.corpus.formats import bio, brat, conllu, roles
from lexgui.corpus.formats.tag_columns import find_columns
from lexgui.corpus.io.decoding import TextFile

_LINES_TO_JUDGE = 400
_JSON = re.compile(r'\s*(?:\[\s*)?\{\s*"|\s*\[\s*\]\s*\Z')
_FENCE_OR_COMMENTS = re.compile(r"\A(?:(?:```|#|//).*\n){1,5}")
_JSON_KEYS = (
    ("jsonl", re.compile(r'"(?:lexgui|words)"\s*:')),
    ("label-studio", re.compile(r'"data"\s*:\s*\{|"labels"\s*:\s*\[\s*"')),
    ("doccano", re.compile(r'"(?:start_offset|relations|data)"\s*:|"labels?"\s*:\s*\[')),
)
_BRAT_LINE = re.compile(r"T\d+\t\S+ \d+ \d+")
_TAGGED = re.compile(r"(?!https?:|www\.).+/(?:[A-Za-z_][\w$-]{0,11}|[^\w\s]{1,2})(?:\]/?\w+)*", re.ASCII)
_HAN = re.compile("[\u3400-\u9fff]")
_GLUED_PUNCTUATION = re.compile("[\u3400-\u9fff][，。！？；、]|[，。！？；、][\u3400-\u9fff]")
_SPACE_WITHIN_CHINESE = re.compile(r"[\u3400-\u9fff]\s+[\u3400-\u9fff，。！？]")
_LONGEST_MEAN_WORD = 3.2


def detect_format(source: TextFile) -> str:
    """A format needs most of the lines, not all, so that a malformed one is reported as such."""
    head = source.head()
    lines = [line for line in head.split("\n") if line.strip()][:_LINES_TO_JUDGE]
    if brat.partner(source.path) or source.path.suffix == ".ann" or _most(map(_BRAT_LINE.match, lines)):
        return "brat"
    if _JSON.match(_FENCE_OR_COMMENTS.sub("", head.lstrip(), count=1)) or _most(map(_JSON.match, lines)):
        return next((name for name, keys in _JSON_KEYS if keys.search(head)), "jsonl")
    if re.search(r"^\s?(?:# lexgui roles = |person\s+\S+/[A-Z]\s)", head, re.MULTILINE):
        return "roles"
    if _most(_is_conllu_row(line) for line in lines if not line.lstrip().startswith("#")):
        return "conllu"
    if find_columns(lines):
        return "bmes" if bio.scheme_of(head).closed else "bio"
    tokens = [token[:200] for line in lines for token in line.split()]
    if _most(map(_TAGGED.fullmatch, tokens)):
        person_roles = sum(bool(roles.PERSON_TOKEN.fullmatch(token)) for token in tokens)
        return "roles" if person_roles > 0.9 * len(tokens) else "pku"
    return "words" if _is_segmented(lines, tokens) else "text"


def _most(verdicts: Iterable[object]) -> bool:
    counted = list(map(bool, verdicts))
    return any(counted) and sum(counted) >= len(counted) / 2


def _is_conllu_row(line: str) -> bool:
    fields = line.split()
    return bool(conllu.ROW_ID.fullmatch(fields[0])) and (
        line.count("\t") >= 7 or (len(fields) == 10 and conllu.EMPTY in fields)
    )


def _is_segmented(lines: list[str], tokens: list[str]) -> bool:
    """Raw text has spaces too, but between long stretches, and its punctuation touches its words."""
    chinese = [token for token in tokens if _HAN.search(token)]
    return (
        len(chinese) >= max(2, len(tokens) / 4)
        and len(tokens) >= 1.5 * len(lines)
        and any(map(_SPACE_WITHIN_CHINESE.search, lines))
        and sum(map(len, chinese)) <= _LONGEST_MEAN_WORD * len(chinese)
        and sum(bool(_GLUED_PUNCTUATION.search(token)) for token in chinese) <= len(chinese) / 20
    )
