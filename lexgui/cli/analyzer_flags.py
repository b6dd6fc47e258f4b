"""The flags that choose a model, its methods and the user's own words."""

from __future__ import annotations

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from lexgui.cli.reading_flags import add_encoding_flag
from lexgui.corpus.formats.word_lists import read_knowledge, read_list, read_user_dictionary
from lexgui.corpus.scheme.labels import is_valid_type
from lexgui.engine.annotation import NAME_TYPES
from lexgui.engine.options import CHOICES, COUNTS, SWITCHES, Options, UserData

if TYPE_CHECKING:
    from lexgui.engine import Analyzer

MOST_JOBS = 256


def add_analyzer_flags(parser: argparse.ArgumentParser, methods: bool = True) -> None:
    add_encoding_flag(parser)
    model = parser.add_argument_group("model and user data")
    model.add_argument("--model", type=model_path, help="a trained model (default: the bundled one)")
    model.add_argument(
        "--user-dict",
        type=Path,
        action="append",
        default=[],
        metavar="FILE",
        help="a user dictionary, with lines of: word [count] [tag]; may be repeated",
    )
    model.add_argument(
        "--knowledge", type=Path, metavar="DIR", help="a folder of NAME.txt files that extend the lists"
    )
    model.add_argument(
        "--names",
        type=_name_list,
        action="append",
        default=[],
        metavar="TYPE=FILE",
        help="names, one a line; TYPE is PER, LOC, ORG or a type of your own; may be repeated",
    )
    if methods:
        _add_method_flags(parser)


def _add_method_flags(parser: argparse.ArgumentParser) -> None:
    """Flags left out stay ``None``, so that the window can tell them from choices that were made."""
    methods = parser.add_argument_group("methods")
    defaults = Options()
    for name, choices in CHOICES.items():
        meanings = "; ".join(f"{choice}: {meaning}" for choice, meaning in choices.items())
        methods.add_argument(
            _flag(name), choices=choices, help=f"{meanings} (default: {getattr(defaults, name)})"
        )
    for name, meaning in COUNTS.items():
        methods.add_argument(
            _flag(name), type=int, metavar="N", help=f"{meaning} (default: {getattr(defaults, name)})"
        )
    for name, meaning in SWITCHES.items():
        state = "on" if getattr(defaults, name) else "off"
        methods.add_argument(
            _flag(name), action=argparse.BooleanOptionalAction, help=f"{meaning} (default: {state})"
        )


def add_jobs_flag(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--jobs", type=_jobs, metavar="N", help="processes to use (default: one a core)")


def options_from(arguments: argparse.Namespace) -> Options:
    given = {name: getattr(arguments, name, None) for name in (*CHOICES, *COUNTS, *SWITCHES)}
    return Options(**{name: value for name, value in given.items() if value is not None})


def user_data_from(arguments: argparse.Namespace) -> UserData:
    encoding = arguments.encoding
    names: dict[str, tuple[str, ...]] = {}
    for entity_type, path in arguments.names:
        names[entity_type] = names.get(entity_type, ()) + read_list(path, encoding)
    return UserData(
        words=tuple(word for path in arguments.user_dict for word in read_user_dictionary(path, encoding)),
        knowledge=read_knowledge(arguments.knowledge, encoding) if arguments.knowledge else {},
        names=names,
    )


def load_analyzer(arguments: argparse.Namespace) -> Analyzer:
    from lexgui.engine import Analyzer

    return Analyzer.load(arguments.model, options_from(arguments), user_data_from(arguments))


def model_path(value: str) -> Path | None:
    """``default`` stands for the bundled model."""
    return None if value == "default" else Path(value)


def _flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def _jobs(value: str) -> int:
    if not value.isdecimal() or not 1 <= int(value) <= MOST_JOBS:
        raise argparse.ArgumentTypeError(f"{value!r} is not a number from 1 to {MOST_JOBS}")
    return int(value)


def _name_list(value: str) -> tuple[str, Path]:
    entity_type, _, path = value.partition("=")
    if not is_valid_type(entity_type) or not path:
        raise argparse.ArgumentTypeError(f"write {value!r} as TYPE=FILE, such as PER=names.txt")
    return entity_type.upper() if entity_type.upper() in NAME_TYPES else entity_type, Path(path).expanduser()
