"""A record's text, with the words and entities that its lists of tokens and tags give."""

from __future__ import annotations

import json
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from lexgui.corpus.formats.json_objects import JsonObject, field
from lexgui.corpus.formats.parsing import Malformed, excerpt, locate_words, within_limit
from lexgui.corpus.formats.source import Source, with_advice
from lexgui.corpus.formats.spans.fields import (
    Fields,
    split_text,
    tags_in,
    tags_of_tokens,
    tokens_in,
    value_at,
)
from lexgui.corpus.formats.tokens.rows import Row, annotation_of, checked_tag, scheme_of, spelling_of
from lexgui.corpus.formats.tokens.span_tags import standard_tag
from lexgui.corpus.io.decoding import read_text
from lexgui.corpus.io.file_errors import FileError
from lexgui.engine.annotation import Annotation, Span
from lexgui.engine.support.phrases import Phrase

TAG_NAME_FILES = ("dataset_info.json", "label.json", "label2id.json", "labels.txt", "label.txt", "tags.txt")
_LARGEST_NAME_FILE = 1 << 20


class TokenLists:
    """Reads the records of one file. ``sample`` are its first."""

    def __init__(self, source: Source, fields: Fields, sample: Sequence[JsonObject]) -> None:
        self._source, self._fields = source, fields
        self._spelling = fields.spelling or (self._numbered_tags().get if fields.tags else standard_tag)
        rows: list[Row] = []
        for record in sample:
            with suppress(Malformed):
                rows += self._rows(record, self._text(record))
        self._scheme = scheme_of(rows)
        if any(row.pos for row in rows) or (fields.tokens == "words" and fields.text and not fields.tags):
            self._scheme = self._scheme._replace(tokens_are_words=True)

    def read(self, record: JsonObject) -> tuple[Annotation, Sequence[Span]]:
        """The annotation, and where the tokens lie. Raises ``Malformed``."""
        text = self._text(record)
        if not (rows := self._rows(record, text)):
            return Annotation(text or ""), ()
        tokens = [row.token for row in rows if row.token.strip()]
        if (
            text is not None
            and not self._fields.tokens
            and len(rows) != len("".join(tokens)) + text.count(" ")
        ):
            text = None  # its blanks only part the tokens
        if text is not None and self._fields.tokens and locate_words(text, tokens) is None:
            raise Malformed(Phrase("the words do not spell the text"))
        annotation = annotation_of(rows, self._scheme, self._source, text)
        places, spans = iter(locate_words(annotation.text, tokens) or ()), list[Span]()
        for row in rows:
            end = spans[-1][1] if spans else 0
            spans.append(next(places) if row.token.strip() else (end, end + len(row.token)))
        return annotation, spans

    def _text(self, record: JsonObject) -> str | None:
        name = self._fields.text
        return within_limit(field({name: value_at(record, name)}, name, str)) if name else None

    def _rows(self, record: JsonObject, text: str | None) -> list[Row]:
        fields = self._fields
        tags = self._list(record, fields.tags)
        listed = record.get(fields.tokens)
        if listed is not None or text is None:
            tokens = tokens_in(
                listed.split() if isinstance(listed, str) else field(record, fields.tokens, list)
            )
            if tokens is None:
                raise Malformed(Phrase("{0!r} cannot be {1}", fields.tokens, excerpt(listed)))
        elif tags:
            tokens = [(token, "") for token in split_text(text, len(tags)) or text]
        else:
            return []
        if not fields.tags and (tags := tags_of_tokens(listed)):
            tokens = [
                (token, "" if own == tag else own) for (token, own), tag in zip(tokens, tags, strict=True)
            ]
        pos = self._list(record, fields.pos)
        for given in filter(None, (tags, pos)):
            if len(given) != len(tokens):
                raise Malformed(Phrase("there are {0} tokens, but {1} tags", len(tokens), len(given)))
        return [
            Row(token, pos[index] if pos else own, checked_tag(tags[index], self._spelling) if tags else "")
            for index, (token, own) in enumerate(tokens)
        ]

    def _list(self, record: JsonObject, name: str) -> list[str]:
        if (tags := tags_in(record.get(name) or [])) is None:
            raise Malformed(Phrase("{0!r} cannot be {1}", name, excerpt(record[name])))
        return tags

    def _numbered_tags(self) -> dict[str, str | None]:
        source, name = self._source, self._fields.tags
        source.findings.numbered_tags = True
        names = list(source.choices.tag_names) or _names_beside(source, name)
        if not (spelling := spelling_of(names)):
            raise FileError(
                with_advice(
                    Phrase("{0}: the tags in {1!r} are numbers, and need names.", source.name, name),
                    Phrase("Give them in order, as in --tag-names O,B-PER,I-PER"),
                )
            )
        return {str(number): spelling(tag) for number, tag in enumerate(names)}


def _names_beside(source: Source, tags_field: str) -> list[str]:
    for path in (source.path.parent / name for name in TAG_NAME_FILES):
        with suppress(OSError, FileError, ValueError, LookupError, TypeError, RecursionError):
            if path.stat().st_size <= _LARGEST_NAME_FILE and spelling_of(
                names := _names_in(path, tags_field)
            ):
                source.note(Phrase("The tags are numbers, and were named after {0}.", path.name))
                return names
    return []


def _names_in(path: Path, tags_field: str) -> list[str]:
    if path.suffix == ".txt":
        return read_text(path).split()
    names: Any = json.loads(read_text(path))
    if "features" in names:
        names = names["features"][tags_field]["feature"]["names"]
    if isinstance(names, dict):
        by_number = {
            str(a if str(a).isdigit() else b): b if str(a).isdigit() else a for a, b in names.items()
        }
        names = [by_number[str(number)] for number in range(len(names))]
    return list(map(str, names))
