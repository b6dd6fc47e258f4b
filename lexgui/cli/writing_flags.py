"""The flags of the commands that write corpora."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from lexgui.cli.console import warn
from lexgui.cli.output_guard import add_force_flag
from lexgui.corpus.formats.registry import WRITABLE
from lexgui.corpus.record import Record
from lexgui.corpus.transfer.exporting import ExportReport, Split, export, export_to_stream
from lexgui.corpus.transfer.overwriting import Guard
from lexgui.engine.errors import LexguiError
from lexgui.engine.support.phrases import Phrase

if TYPE_CHECKING:
    from lexgui.engine import Model


def add_output_flags(parser: argparse.ArgumentParser, default: str | None = None) -> None:
    """``--to``, ``-o`` and ``--force``."""
    parser.add_argument(
        "--to",
        choices=WRITABLE,
        default=default,
        required=default is None,
        metavar="FORMAT",
        help=", ".join(WRITABLE) + (f" (default: {default})" if default else ""),
    )
    parser.add_argument(
        "-o",
        "--output",
        type=lambda value: None if value == "-" else Path(value),
        metavar="OUT",
        help="a file, or a folder for brat and hanlp (default: standard output)",
    )
    add_force_flag(parser)


def add_writing_flags(parser: argparse.ArgumentParser) -> None:
    """Those, and ``--unit`` and ``--split``."""
    add_output_flags(parser)
    parser.add_argument(
        "--unit",
        choices=("sentence", "document"),
        default="sentence",
        help="what a record is, in jsonl, doccano, label-studio and brat (default: sentence)",
    )
    parser.add_argument(
        "--split",
        type=_proportions,
        metavar="TRAIN:DEV:TEST",
        help="divide by document in these proportions, as 8:1:1",
    )
    parser.add_argument("--seed", type=int, default=0, metavar="N", help="for the split (default: 0)")


def write_records(
    records: Iterable[Record],
    arguments: argparse.Namespace,
    guard: Guard,
    model: Model | None = None,
    types: Sequence[str] = (),
) -> ExportReport:
    """Export as the flags say, and print the report."""
    split = None
    if arguments.split:
        train, dev, test = arguments.split
        split = Split(train, dev, test, arguments.seed)
    if arguments.output:
        report = export(
            records,
            arguments.to,
            arguments.output,
            model,
            split,
            guard=guard,
            unit=arguments.unit,
            types=types,
        )
        warn(Phrase("Wrote {0}", ", ".join(map(str, report.paths))))
    elif split:
        raise LexguiError(Phrase("--split writes several files. Name the first part of their names with -o"))
    else:
        report = export_to_stream(records, arguments.to, sys.stdout, model, unit=arguments.unit)
        sys.stdout.flush()
    warn(*report.phrases())
    return report


def _proportions(value: str) -> tuple[float, float, float]:
    try:
        train, dev, test = map(float, value.replace(",", ":").replace("/", ":").split(":"))
    except ValueError:
        raise argparse.ArgumentTypeError(f"write {value!r} as three proportions, such as 8:1:1") from None
    return train, dev, test
