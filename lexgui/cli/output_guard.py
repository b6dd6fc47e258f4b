"""One check for every command that writes a file: see ``corpus/transfer/overwriting.py``."""

from __future__ import annotations

import argparse
from collections.abc import Iterator
from pathlib import Path

from lexgui.corpus.transfer.listing import files_read
from lexgui.corpus.transfer.overwriting import Guard
from lexgui.engine.support.bundled import resource_path

_CORPUS_ARGUMENTS = ("files", "corpora")
_FILE_ARGUMENTS = ("model", "base")


def add_force_flag(parser: argparse.ArgumentParser) -> None:
    """``--force``."""
    parser.add_argument(
        "--force",
        action="store_true",
        help="replace even an input, or files in a folder that lexgui did not write (never a project)",
    )


def guard_output(arguments: argparse.Namespace, *other_inputs: Path | str | None) -> Guard:
    """Check ``-o``, or else standard output, against every file that the arguments name."""
    guard = Guard([*_inputs(arguments), *other_inputs], arguments.force)
    if arguments.output:
        guard.check(arguments.output)
    else:
        guard.check_standard_output()
    return guard


def _inputs(arguments: argparse.Namespace) -> Iterator[Path | str | None]:
    given = vars(arguments)
    for name in _CORPUS_ARGUMENTS:
        yield from files_read(given.get(name, ()))
    yield from map(given.get, _FILE_ARGUMENTS)
    yield from given.get("user_dict", ())
    yield from (path for _, path in given.get("names", ()))
    if given.get("knowledge"):
        yield from given["knowledge"].glob("*")
    yield from resource_path().rglob("*.lexmodel")
