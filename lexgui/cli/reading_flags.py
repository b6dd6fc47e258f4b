"""The flags of the commands that read corpora."""

from __future__ import annotations

import argparse
from collections.abc import Iterable, Iterator
from pathlib import Path

from lexgui.cli.console import warn
from lexgui.corpus.formats.registry import READABLE
from lexgui.corpus.reading import ReadReport, read_records
from lexgui.corpus.record import Record


def add_encoding_flag(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--encoding", metavar="E", help="utf-8, utf-16, gb18030, big5, … (default: detected)")


def add_skip_flag(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--skip-malformed", action="store_true", help="report malformed lines and go on")


def add_reading_flags(parser: argparse.ArgumentParser, encoding: bool = True) -> None:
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


def read_arguments(paths: Iterable[Path | str], arguments: argparse.Namespace) -> Iterator[Record]:
    """The records of the files; what was skipped or mended is reported after the last."""
    report = ReadReport()
    yield from read_records(
        paths, arguments.from_format, arguments.encoding, arguments.skip_malformed, report
    )
    warn(*report.phrases())
