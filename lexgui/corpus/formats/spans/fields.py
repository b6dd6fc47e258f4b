"""Which of a record's fields hold its text, its tokens and their tags."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from lexgui.corpus.formats.json_objects import JsonObject
from lexgui.corpus.formats.parsing import han_count, mostly
from lexgui.corpus.formats.spans.marks import role_of
from lexgui.corpus.formats.tokens.rows import USUAL_POS, Spelling, spelling_of
from lexgui.corpus.formats.tokens.span_tags import standard_tag

TEXT_NAME = re.compile(
    r"(?:\w*[_.]|original|raw|full)?(?:text|content|sentence|sent|body|review|comment|input|query|data)"
    r"|.{0,4}(?:正文|内容|文本|句子|原文|评论|內容)",
    re.IGNORECASE,
)
ANNOTATION_NAME = re.compile(
    r"(?:.*[_.])?(?:entit(?:y|ies)\w*|ents|ner\w*|spans?|annotations?|labels?|tags?|mentions?|relations?|spo\w*"
    r"|events?\w*|predictions?|outputs?|results?|tokens|words|pos|start|end)|.{0,4}(?:实体|标签|标注|词性|分词).{0,4}",
    re.IGNORECASE,
)
_TOKENS_NAME = re.compile(r"tok|word|char|seg|cws|分词", re.IGNORECASE)
_POS_NAME = re.compile(r"(?<![a-z])[ux]?pos|词性|nature|flag", re.IGNORECASE)
_TAGS_NAME = re.compile(r"ner|^ne$|ent_type|tag|label|bio|标签|标注", re.IGNORECASE)
_TOKEN_KEYS = ("text", "word", "token", "form", "orth", "item", "char")
_BETWEEN_TAGS = re.compile(r"[\s\x02,]+")
_SENTENCE_MARK = re.compile("[，。！？；]")


class Fields(NamedTuple):
    """Each is a field's name, or empty. ``spelling`` is ``None`` for tags that are numbers."""

    text: str = ""
    tokens: str = ""
    tags: str = ""
    pos: str = ""
    spelling: Spelling | None = None

    @property
    def names(self) -> tuple[str, ...]:
        """The fields that are read."""
        return self.text, self.tokens, self.tags, self.pos


def flat_items(record: JsonObject) -> Iterator[tuple[str, Any]]:
    """The fields, and as ``outer.inner`` those of the objects among them."""
    for key, value in record.items():
        yield key, value
        if isinstance(value, dict):
            yield from ((f"{key}.{name}", item) for name, item in value.items())


def value_at(record: JsonObject, name: str) -> Any:
    """The field of that name, or ``None``."""
    if name in record:
        return record[name]
    outer, _, inner = name.partition(".")
    return record[outer].get(inner) if isinstance(record.get(outer), dict) else None


def without(record: JsonObject, names: Sequence[str]) -> JsonObject:
    """A copy without these fields."""
    rest = dict(record)
    for name in filter(None, names):
        outer, _, inner = name.partition(".")
        if name in rest:
            del rest[name]
        elif isinstance(rest.get(outer), dict):
            rest[outer] = {key: item for key, item in rest[outer].items() if key != inner}
            if not rest[outer]:
                del rest[outer]
    return rest


def tokens_in(value: Any) -> list[tuple[str, str]] | None:
    """Each token with its part of speech, from a list of strings or of objects."""
    if not isinstance(value, list):
        return None
    if all(isinstance(item, str) for item in value):
        return [(item, "") for item in value]
    tokens = []
    for item in value:
        key = next((key for key in _TOKEN_KEYS if isinstance(item, dict) and key in item), None)
        if key is None or not isinstance(item[key], str):
            return None
        tags = (tag for name, tag in item.items() if _POS_NAME.search(name) or name == "tag")
        tokens.append((item[key], next((tag for tag in tags if isinstance(tag, str)), "")))
    return tokens


def tags_of_tokens(value: Any) -> list[str]:
    """The span tags that a list of token objects carry themselves; if none, an empty list."""
    if not (isinstance(value, list) and value and isinstance(value[0], dict)):
        return []
    for key in filter(_TAGS_NAME.search, value[0]):
        tags = [str(item.get(key) or "O") for item in value]
        if all(map(standard_tag, tags)):
            return tags
        if key != "tag" and (spelling := spelling_of([*tags, *"O" * len(tags)])):
            return [spelling(tag) or tag for tag in tags]
    return []


def tags_in(value: Any) -> list[str] | None:
    """A list of tags, also from one string. Numbers become text."""
    if isinstance(value, str):
        return _BETWEEN_TAGS.split(value.strip()) if value.strip() else []
    plain = isinstance(value, list) and all(type(item) in (str, int) for item in value)
    return list(map(str, value)) if plain else None


def text_fields(sample: Sequence[JsonObject]) -> list[str]:
    """The fields that could be the text, the likeliest first."""
    strings: dict[str, list[str]] = {}
    for record in sample:
        for name, value in flat_items(record):
            if isinstance(value, str) and value.strip():
                strings.setdefault(name, []).append(value[:2000])

    def likeliness(name: str) -> tuple[bool, bool, bool, bool, int, int]:
        distinct = "".join(set(strings[name]))
        named, chinese = bool(TEXT_NAME.fullmatch(name)), han_count(distinct)
        return name == "text", chinese > 0, named, _holds_prose(strings[name]), chinese, len(distinct)

    return sorted(strings, key=likeliness, reverse=True)


def prose_fields(sample: Sequence[JsonObject], names: Sequence[str]) -> list[str]:
    """Those of the fields that hold Chinese sentences."""
    values = (
        [value for record in sample if isinstance(value := value_at(record, name), str)] for name in names
    )
    return [name for name, strings in zip(names, values, strict=True) if _holds_prose(strings)]


def _holds_prose(strings: Sequence[str]) -> bool:
    return mostly(han_count(text[:2000]) >= 20 or _SENTENCE_MARK.search(text) for text in strings)


def find_fields(sample: Sequence[JsonObject], text: str, chosen: Sequence[str]) -> Fields:
    """``text`` is the likeliest text field, which the tokens may outrank. ``chosen`` are the user's spans."""
    names = list(dict.fromkeys(name for record in sample for name in record))
    tokens = next((name for name in names if _spells_text(sample, name, text)), "")
    if not tokens and not TEXT_NAME.fullmatch(text) and not prose_fields(sample, [text]):
        lists = [name for name in names if _token_volume(sample, name)]
        if tokens := max(lists, key=lambda name: _token_volume(sample, name), default=""):
            text = ""
    fields = Fields(text, tokens)
    parallel = {
        name: row for name in names if name not in fields.names and (row := _parallel(sample, name, fields))
    }
    spellings = {name: spelling_of(tags) for name, tags in parallel.items() if not "".join(tags).isdigit()}
    numbered = [name for name in parallel if name not in spellings and _TAGS_NAME.search(name)]
    candidates = [name for name in spellings if spellings[name]] + numbered
    candidates = [name for name in candidates if (name in chosen if chosen else not _POS_NAME.search(name))]
    tags = min(candidates, key=lambda name: ("ner" not in name.lower(), "chunk" in name.lower()), default="")
    pos = (
        name for name in spellings if not spellings[name] and mostly(map(USUAL_POS.fullmatch, parallel[name]))
    )
    return fields._replace(tags=tags, pos=next(pos, ""), spelling=spellings.get(tags))


def split_text(text: str, count: int) -> list[str] | None:
    """The ``count`` tokens of a text that has a tag for each character, or for each piece between blanks."""
    ways = (list(text), text.split("\x02"), text.split(), list("".join(text.split())))
    return next((tokens for tokens in ways if len(tokens) == count), None)


def _spells_text(sample: Sequence[JsonObject], name: str, text_field: str) -> bool:
    def spells(record: JsonObject) -> bool:
        value, text = record[name], value_at(record, text_field)
        if isinstance(value, str) and name != text_field and _TOKENS_NAME.search(name):
            value = value.split()
        tokens = tokens_in(value)
        typed = tokens and isinstance(value[0], dict) and any(role_of(key) == "type" for key in value[0])
        if not tokens or (typed and not _TOKENS_NAME.search(name)) or name.startswith("sent"):
            return False
        return isinstance(text, str) and "".join("".join(token for token, _ in tokens).split()) == "".join(
            text.split()
        )

    return mostly(spells(record) for record in sample if record.get(name))


def _token_volume(sample: Sequence[JsonObject], name: str) -> int:
    """How many Chinese characters the field's tokens have; 1 if only its name speaks for it."""
    tokens = [token for record in sample for token, _ in tokens_in(record.get(name)) or ()]
    named = _TOKENS_NAME.search(name) or TEXT_NAME.fullmatch(name)
    if not tokens or spelling_of(tokens) or (ANNOTATION_NAME.fullmatch(name) and not named):
        return 0
    return han_count("".join(tokens)) + bool(named)


def _parallel(sample: Sequence[JsonObject], name: str, fields: Fields) -> list[str]:
    """The field's tags, if it has one for each token."""
    found, verdicts = [], []
    for record in sample:
        if tags := tags_in(record.get(name)):
            text, tokens = value_at(record, fields.text), record.get(fields.tokens)
            if isinstance(tokens, list | str):
                verdicts.append(len(tags) == len(tokens.split() if isinstance(tokens, str) else tokens))
            else:
                verdicts.append(len(tags) > 1 and isinstance(text, str) and bool(split_text(text, len(tags))))
            found += tags
    return (
        found
        if mostly(verdicts) and len(found) > len(verdicts) - isinstance(sample[0].get(name), list)
        else []
    )
