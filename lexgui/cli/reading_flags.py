"""The flags of the commands that read corpora."""

from __future__ import annotations

import argparse
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import get_args

from lexgui.cli.console import warn
from lexgui.corpus.formats.registry import READABLE
from lexgui.corpus.formats.source import Choices, Ends, Units, split_names
from lexgui.corpus.record import Record
from lexgui.corpus.transfer.reading import ReadReport, read_records
from lexgui.engine.annotation import Annotation


def add_encoding_flag(parser: argparse.ArgumentParser) -> None:
    """``--encoding``."""
    parser.add_argument("--encoding", metavar="E", help="utf-8, utf-16, gb18030, big5, … (default: detected)")


def add_skip_flag(parser: argparse.ArgumentParser) -> None:
    """``--skip-malformed``."""
    parser.add_argument("--skip-malformed", action="store_true", help="report malformed lines and go on")


def add_reading_flags(parser: argparse.ArgumentParser, encoding: bool = True) -> None:
    """``--from``, and all else that says how to read a file."""
    parser.add_argument(
        "--from",
        dest="from_format",
        choices=READABLE,
        metavar="FORMAT",
        help=f"{', '.join(READABLE)} (default: detected)",
    )
    if encoding:
        add_encoding_flag(parser)
    add_skip_flag(parser)
    add_choice_flags(parser)


def add_choice_flags(parser: argparse.ArgumentParser) -> None:
    """The choices of the import dialog."""
    add = parser.add_argument_group("how to read a file (default: detected)").add_argument
    add("--text-field", metavar="NAME", help="the JSON field or table column that holds the text")
    add(
        "--span-field",
        action="append",
        default=[],
        metavar="NAME",
        help="the field or column that holds the entities; may be repeated",
    )
    add("--ends", choices=get_args(Ends), help="whether an end lies after a span, or is its last character")
    add("--offsets", choices=get_args(Units), help="what the offsets count")
    add(
        "--map",
        action="append",
        type=_renaming,
        default=[],
        metavar="OLD=NEW",
        help="rename an entity type, or with OLD= leave it out; may be repeated",
    )
    add("--tag-names", default="", metavar="O,B-PER,…", help="the names of the tags 0, 1, …")
    add("--rejoin-lines", action="store_true", help="rejoin raw text that was broken at a fixed width")


def choices_of(arguments: argparse.Namespace) -> Choices:
    """What those flags say."""
    return Choices(
        arguments.text_field,
        tuple(arguments.span_field),
        arguments.ends,
        arguments.offsets,
        dict(arguments.map),
        split_names(arguments.tag_names),
        arguments.rejoin_lines,
    )


def _renaming(value: str) -> tuple[str, str]:
    old, equals, new = value.rpartition("=")
    if not (old and equals):
        raise argparse.ArgumentTypeError(f"write {value!r} as OLD=NEW, such as org=ORG")
    return old.strip(), new.strip()


def add_corpus_flags(parser: argparse.ArgumentParser, metavar: str, encoding: bool = True) -> None:
    """The corpora of ``train`` and ``evaluate``, and how to read them."""
    parser.add_argument(
        "corpora", nargs="+", metavar=metavar, help="files or folders in any format, projects, or -"
    )
    parser.add_argument("--all", action="store_true", help="take a project's unchecked sentences too")
    add_reading_flags(parser, encoding)


def read_corpora(arguments: argparse.Namespace) -> Iterator[Annotation]:
    """The sentences of files and projects, in the order named."""
    from lexgui.corpus.adapting.sources import read_sources

    records = read_sources(arguments.corpora, lambda paths: read_arguments(paths, arguments), arguments.all)
    return (record.annotation for record in records)


def read_arguments(paths: Iterable[Path | str], arguments: argparse.Namespace) -> Iterator[Record]:
    """The records of the files; what was skipped or repaired is reported after the last."""
    report = ReadReport()
    yield from read_records(
        paths,
        arguments.from_format,
        arguments.encoding,
        arguments.skip_malformed,
        report,
        choices=choices_of(arguments),
    )
    warn(*report.phrases())
