"""``lexgui analyze``: words, tags and entities for each line of a text."""

from __future__ import annotations

import argparse
import sys
from contextlib import nullcontext
from pathlib import Path

from lexgui.cli.analyzer_flags import add_analyzer_flags, add_jobs_flag, load_analyzer
from lexgui.cli.console import warn
from lexgui.cli.output_guard import guard_output
from lexgui.cli.reading_flags import add_choice_flags, add_skip_flag, choices_of
from lexgui.cli.writing_flags import add_output_flags
from lexgui.corpus.formats.registry import FORMATS, READABLE
from lexgui.corpus.io.atomic_writing import atomic_write
from lexgui.corpus.io.decoding import STANDARD_INPUT
from lexgui.corpus.transfer.bulk_analysis import Incoming, analysed_records, analysed_text, line_records
from lexgui.corpus.transfer.exporting import export, export_to_stream
from lexgui.corpus.transfer.reading import ReadReport, read_records
from lexgui.engine.errors import LexguiError
from lexgui.engine.support.phrases import Phrase


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "files", nargs="+", metavar="FILE", help="text files, folders, or - for standard input"
    )
    add_output_flags(parser, default="jsonl")
    parser.add_argument(
        "--from",
        dest="from_format",
        choices=READABLE,
        metavar="FORMAT",
        help="read a corpus, keep the layers that it has and add the rest; text splits lines into sentences "
        "(default: each line is one text)",
    )
    add_skip_flag(parser)
    add_choice_flags(parser)
    add_jobs_flag(parser)
    add_analyzer_flags(parser)


def run(arguments: argparse.Namespace) -> int:
    _refuse_text_for_a_file(arguments.files)
    format, output, guard = arguments.to, arguments.output, guard_output(arguments)
    analyzer, report = load_analyzer(arguments), ReadReport()
    reading = (arguments.encoding, arguments.skip_malformed, report)
    given: Incoming
    if arguments.from_format:
        given = read_records(arguments.files, arguments.from_format, *reading, choices=choices_of(arguments))
    else:
        given = line_records(arguments.files, *reading)
    if (writer := FORMATS[format].write) and writer.independent:
        with atomic_write(output) if output else nullcontext(sys.stdout) as stream:
            for text in analysed_text(analyzer, given, format, arguments.jobs):
                stream.write(text)
                stream.flush()
    elif output:
        records = analysed_records(analyzer, given, arguments.jobs)
        warn(*export(records, format, output, analyzer.model, guard=guard).notes)
    else:
        records = analysed_records(analyzer, given, arguments.jobs)
        export_to_stream(records, format, sys.stdout, analyzer.model, flush=STANDARD_INPUT in arguments.files)
    warn(*report.phrases())
    return 0


def _refuse_text_for_a_file(names: list[str]) -> None:
    for name in names:
        like_text = not name.isascii() and not any(mark in name for mark in "./\\")
        if like_text and (len(name) > 80 or not Path(name).exists()):
            raise LexguiError(
                Phrase("{0}: there is no such file. To analyse text, pipe it to: lexgui analyze -", name[:80])
            )
