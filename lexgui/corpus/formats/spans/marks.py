"""Find the spans in a JSON value, whatever its keys are called.

>>> find_marks({"LOC": {"北京": [[1, 2]]}}, "在北京").marks == [Mark("LOC", 1, 2, "北京")]
True
"""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Any, NamedTuple

from lexgui.corpus.formats.parsing import DEEPEST_NESTING, whole_number


class Mark(NamedTuple):
    """A span as a file states it. ``quote`` is its text. Without ``start``, only that is known.

    ``form`` is ``last`` where ``end`` can only be the last character, ``length`` where it was worked out
    from one, and ``tokens`` where the keys say that tokens are counted.
    """

    type: str
    start: int | None = None
    end: int | None = None
    quote: str | None = None
    form: str = ""


class Found(NamedTuple):
    """``unread`` are the parts that state no span."""

    marks: list[Mark]
    unread: list[Any]


# A key has the first role that one of its words suggests.
_ROLES = (
    (
        "other",
        r"\b(?:score|prob\w*|confidence|user|color|time|at|created|updated|overlap|(?:from|to) name)\b",
    ),
    ("start", r"\b(?:start\w*|begin\w*|beg|left)\b|^(?:from|s|st)$|起|开始"),
    ("end", r"\b(?:end(?:pos|idx|index|offset)?|stop|right)\b|^(?:to|e|ed)$|止|结束|终"),
    ("length", r"\b(?:len|length)\b|长度"),
    ("type", r"\b(?:types?|labels?|tags?|cat|category|class|kind|group|ner)\b|类|标签"),
    ("other", r"\b(?:id|uuid)\b"),
    ("place", r"\b(?:offsets?|pos|positions?|spans?|index|indexe?s|indices|idx|range|loc|location)\b|位置"),
    ("quote", r"\b(?:text|words?|mention|entity|surface|quote|string)\b|实体|文本|词"),
    ("name", r"\b(?:name|value|content)\b|名称"),
)
_CONTAINER = re.compile(
    r"entities|entity.?list|spans|results?|annotations|items|mentions|children|labels?|ents"
)
_COUNTS_TOKENS = re.compile("tok|word", re.IGNORECASE)
_NUMBERS = re.compile(r"[\[(]?(\d{1,9})(?: ?[,;:-] ?(\d{1,9}))?[\])]?")
_SPELT_OUT = re.compile(r"(\d{1,9})[\s,:]+(\d{1,9})[\s,:]+(\S[^\t]{0,200}?)(?:\t(.+))?")


@lru_cache(maxsize=1024)
def role_of(key: str) -> str:
    """What a key's name suggests that it holds, such as ``start`` or ``type``; else nothing."""
    words = re.sub(r"(?<=[a-z])(?=[A-Z])|[_.-]", " ", key[:100]).lower()
    return next((role for role, pattern in _ROLES if re.search(pattern, words)), "")


def find_marks(value: Any, text: str) -> Found:
    """The spans that ``value`` states in ``text``. Their type is empty where none is given."""
    found = Found([], [])
    _search(value, text, Mark(""), found, 0)
    return found


def _search(value: Any, text: str, known: Mark, found: Found, depth: int) -> None:
    """``known`` holds the type and the quote that the keys above have given."""
    if value is None or value in ("", [], {}):
        return
    # A field of two strings lists two things, and is no name with its type.
    is_listing = not depth and isinstance(value, list) and all(isinstance(item, str) for item in value)
    marks = [] if is_listing else _of_value(value, text, known)
    found.marks.extend(marks)
    if depth > 2 * DEEPEST_NESTING + 2 or not (marks or isinstance(value, list | dict)):
        found.unread.append(value)
    elif marks:
        for key in ("children", "entities") if isinstance(value, dict) else ():
            _search(value.get(key), text, Mark(""), found, depth + 1)
    elif isinstance(value, list):
        mixed = len({type(item) for item in value}) > 1 and not isinstance(value[0], list | dict)
        for item in () if mixed else value:
            _search(item, text, known, found, depth + 1)
        found.unread.extend([value] * mixed)
    elif any(
        role_of(key) in ("start", "end") and not isinstance(item, list | dict) and key not in text
        for key, item in value.items()
    ):
        found.unread.append(value)
    else:
        _search_keys(value, text, known, found, depth)


def _search_keys(value: dict[str, Any], text: str, known: Mark, found: Found, depth: int) -> None:
    """Each key is a type, or a quote, or a mere container."""
    types = [item for key, item in value.items() if role_of(key) == "type" and isinstance(item, str)]
    if not known.type and any(
        isinstance(item, list) and item and isinstance(item[0], dict) for item in value.values()
    ):
        types += _types([(key, item) for key, item in value.items() if key in ("label", "labels")])
    for key, item in value.items():
        if types and key in ("label", "labels"):
            continue
        if types or (_CONTAINER.fullmatch(key) and not (known.type and key in text)):
            if isinstance(item, list | dict):
                _search(item, text, known._replace(type=types[0]) if types else known, found, depth + 1)
        elif known.type:
            _search(item, text, known._replace(quote=key), found, depth + 1)
        elif isinstance(item, str) and key in text and item not in text:
            found.marks.append(Mark(item, quote=key))
        else:
            _search(item, text, known._replace(type=key), found, depth + 1)


def _of_value(value: Any, text: str, known: Mark) -> list[Mark]:
    if isinstance(value, dict):
        # The keys of {"location": [[4, 6]]} are types, whatever they suggest.
        scalars = any(not isinstance(item, list | dict) for item in value.values())
        return _of_object(value, text, known) if scalars or "labels" in value or "type" in value else []
    if isinstance(value, list):
        return _of_list(value, text, known)
    if not isinstance(value, str):
        return []
    if match := _SPELT_OUT.fullmatch(value.strip()):
        return [Mark(match[3], int(match[1]), int(match[2]), match[4])]
    return [known._replace(quote=value)] if known.quote is None else []


def _of_list(items: list[Any], text: str, known: Mark) -> list[Mark]:
    """Like ``[0, 3]``, ``[0, 3, "PER"]``, ``["林晓舟", "PER", 0, 3]`` or ``["林晓舟", "PER"]``."""
    strings = [item for item in items if isinstance(item, str)]
    if len(strings) > 2 or not (strings or all(map(_is_number, items))):
        return []
    numbers = [number for item in items if not isinstance(item, str) for number in _numbers(item)]
    if not numbers:
        is_pair = (
            len(items) == len(strings) == 2 and not known.type and (items[0] in text) != (items[1] in text)
        )
        return [_with_strings(known, strings, text)] if is_pair and all(map(str.strip, strings)) else []
    if len(numbers) == 3 and not strings and not known.type:
        return [Mark(str(numbers[2]), numbers[0], numbers[1])]
    place = _place(numbers, known)
    return [_with_strings(place, strings, text)] if place else []


def _of_object(value: dict[str, Any], text: str, known: Mark) -> list[Mark]:
    by_role: dict[str, list[tuple[str, Any]]] = {}
    for key, item in _with_inner_place(value).items():
        if item is not None and item != "":
            by_role.setdefault(role_of(key), []).append((key, item))
    places = _places(by_role, known)
    types = _types(by_role.get("type", []))
    strings = {
        role: [item for _, item in by_role.get(role, ()) if isinstance(item, str) and item.strip()]
        for role in ("quote", "name", "place", "")
    }
    loose = [item for group in strings.values() for item in group]
    if not places:
        if "start" in by_role or "end" in by_role or not loose:
            return []
        if not types and not (known.type and strings["quote"]):
            return _with_unknown_keys(value, loose, text, known)
    marks = []
    for place in places or [known]:
        if types or known.type:
            stated = strings["quote"] or [""]
            quote = next((item for item in loose if _is_quote(item, place, text)), stated[0]) or place.quote
            marks += [place._replace(type=name, quote=quote) for name in types or [known.type]]
        else:
            marks.append(_with_strings(place, loose, text))
    return [mark for mark in marks if mark.start is not None or mark.quote]


def _with_inner_place(value: dict[str, Any]) -> dict[str, Any]:
    """The offsets may have an object of their own."""
    for key, item in value.items():
        inner = isinstance(item, dict) and any(
            role_of(name) == "start" and _numbers(at) for name, at in item.items()
        )
        if inner and (role_of(key) or any(isinstance(other, str) for other in value.values())):
            return {name: other for name, other in value.items() if name != key} | dict(item)
    return value


def _places(by_role: dict[str, list[tuple[str, Any]]], known: Mark) -> list[Mark]:
    def first(role: str) -> tuple[str, list[int]]:
        given = [(key, _numbers(item)[:1]) for key, item in by_role.get(role, ()) if _numbers(item)]
        return min(given, key=lambda pair: bool(_COUNTS_TOKENS.search(pair[0])), default=("", []))

    (key, start), (_, end), (_, length) = first("start"), first("end"), first("length")
    if start and end:
        return [
            known._replace(start=start[0], end=end[0], form="tokens" if _COUNTS_TOKENS.search(key) else "")
        ]
    if start and "end" not in by_role:
        return [known._replace(start=start[0], end=start[0] + length[0] if length else None, form="length")]
    for key, item in by_role.get("place", ()):
        if isinstance(item, list) and item and all(isinstance(pair, list) for pair in item):
            return [place for pair in item if (place := _place(_numbers(pair), known))]
        numbers = _numbers(item)
        if len(numbers) == 1 and not isinstance(item, list) and key not in ("index", "idx"):
            return [
                known._replace(
                    start=numbers[0], end=numbers[0] + length[0] if length else None, form="length"
                )
            ]
        if (isinstance(item, list) or len(numbers) > 1) and (place := _place(numbers, known)):
            return [place]
    return []


def _place(numbers: list[int], known: Mark) -> Mark | None:
    """From two offsets, or from the offset of every character."""
    if len(numbers) == 2:
        return known._replace(start=numbers[0], end=numbers[1])
    if numbers and numbers == list(range(numbers[0], numbers[0] + len(numbers))):
        return known._replace(start=numbers[0], end=numbers[-1], form="last")
    return None


def _types(candidates: list[tuple[str, Any]]) -> list[str]:
    """A label outranks a type, and a name outranks a number."""
    ranked = sorted(candidates, key=lambda pair: (_is_number(pair[1]), "label" not in pair[0].lower()))
    for _, item in ranked:
        if isinstance(item, dict):
            item = item.get("name", item.get("text"))
        names = item if isinstance(item, list) else [item]
        if names and all(type(name) in (str, int) for name in names):
            return list(map(str, names))
    return []


def _with_unknown_keys(value: dict[str, Any], strings: list[str], text: str, known: Mark) -> list[Mark]:
    """Keys that suggest nothing are believed only where one of two strings is found in the text."""
    if (
        len(strings) != 2
        or (strings[0] in text) == (strings[1] in text)
        or any(key in text for key in value if not key.isascii())
    ):
        return []
    numbers = [number for key, item in value.items() if not role_of(key) for number in _numbers(item)]
    place = _place(sorted(numbers), known) if len(numbers) == 2 else None if numbers else known
    return [_with_strings(place, strings, text)] if place else []


def _with_strings(place: Mark, strings: list[str], text: str) -> Mark:
    """One string may be the quote, and another the type."""
    if len(strings) == 1 and not place.type:
        return place._replace(type=strings[0])
    # Searching a long text for every span would take quadratic time, so the stated place is tried first.
    ranked = sorted(strings, key=lambda item: not text.startswith(item, place.start or 0))
    if ranked and not text.startswith(ranked[0], place.start or 0):
        ranked.sort(key=lambda item: (item not in text, item.isascii()))
    quote, *others = ranked or [place.quote or ""]
    return place._replace(type=place.type or (others[0] if others else ""), quote=quote or None)


def _is_quote(string: str, place: Mark, text: str) -> bool:
    if place.start is None:
        return string in text
    return text.startswith(string, place.start) and (
        place.end is None or len(string) - (place.end - place.start) in (0, 1)
    )


def _is_number(value: Any) -> bool:
    return type(whole_number(value)) is int


def _numbers(value: Any) -> list[int]:
    """The whole numbers that a value is or holds, also as text: ``"3"``, ``"0;3"``."""
    if isinstance(value, str):
        match = _NUMBERS.fullmatch(value.strip())
        return [int(number) for number in match.groups() if number] if match else []
    items = value if isinstance(value, list) else [value]
    return list(map(int, items)) if all(map(_is_number, items)) else []
