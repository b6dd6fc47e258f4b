"""A scheme as plain data, as a project stores it, and as a small TOML file."""

from __future__ import annotations

import json
import re
import sys
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, get_args

from lexgui.corpus.io.atomic_writing import atomic_path
from lexgui.corpus.io.decoding import read_text
from lexgui.corpus.scheme.labels import Label, SchemeError, check_labels
from lexgui.corpus.scheme.scheme import BUILT_IN, Scheme
from lexgui.engine.annotation import LAYERS
from lexgui.engine.pins import Overlap
from lexgui.engine.support.phrases import Phrase

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib

_SECTIONS = ("layers", "overlap", "off", "types", "tags", "renamed")
_FIELDS = ("description", "colour", "key")
_UNQUOTED_NAME = re.compile(r"^([ \t]*(?:\[(?:types|tags)\.)?)(\w+)(\]|[ \t]*=)", re.MULTILINE)
_BARE_KEY = re.compile(r"[A-Za-z0-9_-]+")


def read_scheme(path: Path | str) -> Scheme:
    """Raises :class:`SchemeError`, which names the file and the entry at fault."""
    try:
        scheme = scheme_from_data(_parse(read_text(path)))
        check_labels(scheme.types, scheme.tags)
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise SchemeError(Phrase("{0} is not a scheme in TOML: {1}", path, str(error))) from error
    except SchemeError as error:
        raise SchemeError(Phrase("{0}: {1}", path, error.phrase)) from error
    return scheme


def write_scheme(scheme: Scheme, path: Path | str) -> None:
    """The file appears whole or not at all."""
    data = scheme_to_data(scheme)
    lines = [
        "# A lexgui annotation scheme.",
        f"layers = {_value(data['layers'])}  # of words, pos, entities",
        f"overlap = {_value(data['overlap'])}  # none, nested or any",
        f"off = {_value(data['off'])}  # types that are neither suggested nor exported",
    ]
    tables = {
        f"{kind}.{_key(name)}": table for kind in ("types", "tags") for name, table in data[kind].items()
    }
    if scheme.renamed:
        tables["renamed"] = data["renamed"]
    for title, table in tables.items():
        lines += ["", f"[{title}]", *(f"{_key(name)} = {_value(value)}" for name, value in table.items())]
    with atomic_path(Path(path)) as temporary:
        temporary.write_text("\n".join(lines) + "\n", encoding="utf-8")


def scheme_to_data(scheme: Scheme) -> dict[str, Any]:
    """JSON data. Built-in types are listed only where they were changed."""
    changed = (label for label in scheme.types if label._replace(on=True) not in BUILT_IN)
    return {
        "layers": [layer for layer in LAYERS if layer in scheme.layers],
        "overlap": scheme.overlap,
        "off": [label.name for label in scheme.types if not label.on],
        "types": {label.name: dict(zip(_FIELDS, label[1:4], strict=True)) for label in changed},
        "tags": {label.name: dict(zip(_FIELDS, label[1:4], strict=True)) for label in scheme.tags},
        "renamed": dict(scheme.renamed),
    }


def scheme_from_data(data: Mapping[str, Any]) -> Scheme:
    """Whatever is left out has its default; a type without a colour or a key is given one."""
    _check_choices("", data, _SECTIONS)
    layers = _names(data, "layers", list(LAYERS))
    _check_choices("layers", layers or [""], LAYERS)
    _check_choices("overlap", [data.get("overlap", "nested")], get_args(Overlap))
    renamed = _table(data, "renamed")
    if not all(isinstance(name, str) for name in renamed.values()):
        raise SchemeError(Phrase("{0} must be text in quotation marks", "renamed"))
    listed = {name: _fields(f"types.{name}", table) for name, table in _table(data, "types").items()}
    tags = [Label(name, **_fields(f"tags.{name}", table)) for name, table in _table(data, "tags").items()]
    types = _types(listed, tuple(tags))
    off = _names(data, "off", [])
    _check_choices("off", off, [label.name for label in types])
    return Scheme(
        tuple(label._replace(on=label.name not in off) for label in types),
        tuple(tags),
        frozenset([*layers, "words"] if "pos" in layers else layers),
        data.get("overlap", "nested"),
        renamed,
    )


def _parse(text: str) -> dict[str, Any]:
    """TOML wants quotation marks round a Chinese name, which few people know."""
    try:
        data: dict[str, Any] = tomllib.loads(text)
    except tomllib.TOMLDecodeError:
        data = tomllib.loads(_UNQUOTED_NAME.sub(r'\1"\2"\3', text))
    if not data:
        raise SchemeError(Phrase("The file holds no scheme"))
    return data


def _types(listed: Mapping[str, dict[str, Any]], tags: tuple[Label, ...]) -> list[Label]:
    taken = {fields.get("key") for fields in listed.values()} | {label.key for label in tags}
    # A built-in type gives way to a label that asks for its key.
    types = {label.name: label._replace(key="") if label.key in taken else label for label in BUILT_IN}
    own = [name for name in listed if name not in types]
    types |= {name: types.get(name, Label(name))._replace(**fields) for name, fields in listed.items()}
    for name in own:
        free = replace(Scheme(), types=tuple(types.values()), tags=tags).new_type(name)
        types[name] = free._replace(**listed[name])
    return list(types.values())


def _fields(place: str, table: object) -> dict[str, Any]:
    """A lone text is the description."""
    fields = dict(table) if isinstance(table, dict) else {"description": table}
    if "color" in fields:
        fields["colour"] = fields.pop("color")
    _check_choices(place, fields, _FIELDS)
    if type(fields.get("key")) is int:
        fields["key"] = str(fields["key"])
    for name, value in fields.items():
        if not isinstance(value, str):
            raise SchemeError(Phrase("{0} must be text in quotation marks", f"{place}.{name}"))
    return fields | ({"key": str(fields["key"]).title()} if "key" in fields else {})


def _table(data: Mapping[str, Any], section: str) -> dict[str, Any]:
    table = data.get(section, {})
    if isinstance(table, list) and all(isinstance(name, str) for name in table):
        return dict.fromkeys(table, "")
    if not isinstance(table, dict):
        raise SchemeError(Phrase("{0} must be a table, as in [types.DRUG]", section))
    return table


def _names(data: Mapping[str, Any], section: str, default: list[str]) -> list[str]:
    names = data.get(section, default)
    if not (isinstance(names, list) and all(isinstance(name, str) for name in names)):
        raise SchemeError(Phrase("{0} must be a list of names in quotation marks", section))
    return names


def _check_choices(place: str, given: Any, allowed: Any) -> None:
    for name in given:
        if name not in allowed:
            unknown = Phrase("“{0}” is not known here: choose from {1}", str(name), ", ".join(allowed))
            raise SchemeError(Phrase("{0}: {1}", place, unknown) if place else unknown)


def _key(name: str) -> str:
    return name if _BARE_KEY.fullmatch(name) else _value(name)


def _value(value: object) -> str:
    """JSON's strings and lists are TOML's, except that TOML wants DEL escaped."""
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")
