"""Stream the values of a JSON file, whether they stand one a line, indented, or in an array."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from lexgui.corpus.formats.parsing import (
    Malformed,
    excerpt,
    filled_lines,
    parse_each,
    whole_number,
    within_limit,
)
from lexgui.corpus.io.decoding import TextFile
from lexgui.corpus.io.file_errors import FileError
from lexgui.engine.annotation import MAX_TEXT_LENGTH
from lexgui.engine.support.phrases import Phrase

JsonObject = dict[str, Any]

LONGEST_OBJECT = 100 * MAX_TEXT_LENGTH
DEEPEST_JSON = 64
_BETWEEN_OBJECTS = re.compile(r"[\s,\ufeff]*")
_SURROGATE = re.compile(r"\\u[dD][89a-fA-F]|[\ud800-\udfff]")
_ENCODER = json.JSONEncoder(ensure_ascii=False)


def to_line(value: object) -> str:
    """The value as one line of JSON."""
    return escape_line_breaks(_ENCODER.encode(value))


def escape_line_breaks(line: str) -> str:
    """JSON allows these three in a string, but many readers of JSON lines break there."""
    return line.replace("\x85", "\\u0085").replace("\u2028", "\\u2028").replace("\u2029", "\\u2029")


def json_values(source: TextFile) -> Iterator[tuple[int, Any]]:
    """Each value of the file, or of its array, with its line number."""

    def checked(item: tuple[int, str, Any]) -> tuple[int, Any]:
        return item[0], check_value(item[2], item[1])

    values = _one_a_line(source) if _has_one_a_line(source.head()) else _streamed(source)
    return parse_each(source, ((number, (number, *item)) for number, item in values), checked)


def check_value(value: Any, written: str) -> Any:
    """The value, which was parsed from ``written``. Raises ``Malformed`` for what could not be stored."""
    if written.count("[") + written.count("{") > DEEPEST_JSON:
        level = [value]
        for _ in range(DEEPEST_JSON):
            inner = (item.values() if isinstance(item, dict) else item for item in level)
            level = [item for items in inner for item in items if isinstance(item, list | dict)]
            if isinstance(value, str) or not level:
                break
        else:
            raise Malformed(Phrase("the JSON is nested more than {0} deep", DEEPEST_JSON))
    if _SURROGATE.search(written) and re.search("[\ud800-\udfff]", _ENCODER.encode(value)):
        raise Malformed(Phrase("it holds half a character; if its bytes are at fault, name its --encoding"))
    return value


def _has_one_a_line(head: str) -> bool:
    first, _, rest = head.strip().partition("\n")
    if first.startswith("{"):
        return (
            first.rstrip(" \t,").endswith("}")
            or rest.lstrip().startswith("{")
            or not (rest or len(head) > 60_000)
        )
    if not first.startswith("["):
        return True
    # A line may be an array itself: ["text", {"entities": []}].
    alone = bool(re.match(r'\[\s*"(?:[^"\\]|\\.)*"\s*,\s*[{\[]', first)) and first.rstrip().endswith("]")
    with suppress(ValueError, RecursionError):
        return alone or (bool(rest) and bool(json.loads(first)))
    return False


def field(value: Any, key: str, kind: type, default: Any = None) -> Any:
    """``value[key]``, which must be of that kind, and must be there unless it has a default."""
    if not isinstance(value, dict):
        raise Malformed(Phrase("{0} should be an object with {1!r}", excerpt(value), key))
    found = whole_number(value.get(key)) if kind is int else value.get(key)
    if found is None and default is None:
        raise Malformed(Phrase("the key {0!r} is missing", key))
    if found is not None and type(found) is not kind:
        raise Malformed(Phrase("{0!r} cannot be {1}", key, excerpt(repr(found))))
    return default if found is None else within_limit(found) if isinstance(found, str) else found


def _one_a_line(source: TextFile) -> Iterator[tuple[int, tuple[str, Any]]]:
    for number, line in filled_lines(source, LONGEST_OBJECT):
        try:
            value = json.loads(line.strip().removesuffix(","))
        except (ValueError, RecursionError) as error:
            source.reject(number, _reason(error))
        else:
            yield number, (line, value)


def _streamed(source: TextFile) -> Iterator[tuple[int, tuple[str, Any]]]:
    chunks, decoder = source.chunks(), json.JSONDecoder()
    buffer, position, number = "", 0, 1
    in_array = False
    while True:
        gap = _BETWEEN_OBJECTS.match(buffer, position)
        assert gap
        number += gap[0].count("\n")
        position = gap.end()
        if buffer.startswith("]" if in_array else "[", position):
            in_array, position = not in_array, position + 1
            continue
        try:
            value, end = decoder.raw_decode(buffer, position)
        except (ValueError, RecursionError) as error:
            more = _read_more(chunks, len(buffer) - position) if _may_be_cut_short(error, buffer) else ""
            if more and len(buffer) - position < LONGEST_OBJECT:
                buffer, position = buffer[position:] + more, 0
                continue
            if position == len(buffer) and not in_array:
                return
            # Past a fault in an array, there is no telling where the next object begins.
            number += buffer.count("\n", position, getattr(error, "pos", position))
            raise FileError(
                Phrase("{0}, line {1}: {2}. Correct it", source.name, number, _reason(error))
            ) from None
        yield number, (buffer[position:end], value)
        number += buffer.count("\n", position, end)
        position = end


def _may_be_cut_short(error: Exception, buffer: str) -> bool:
    return isinstance(error, json.JSONDecodeError) and (
        error.msg.startswith("Unterminated") or error.pos > len(buffer) - 16
    )


def _read_more(chunks: Iterator[str], at_least: int) -> str:
    """Doubling the buffer keeps the time linear, though a large object is parsed several times."""
    pieces, length = [], 0
    while length <= at_least and (chunk := next(chunks, "")):
        pieces.append(chunk)
        length += len(chunk)
    return "".join(pieces)


def _reason(error: Exception) -> Phrase:
    if isinstance(error, json.JSONDecodeError):
        return Phrase("this is not valid JSON ({0})", error.msg.removesuffix(" at").lower())
    return Phrase("the JSON is nested too deeply, or holds too long a number")
