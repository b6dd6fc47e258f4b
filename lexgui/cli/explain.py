"""``lexgui explain``: every stage of one analysis, and why it is not the reading that was expected."""

from __future__ import annotations

import argparse

from lexgui.cli import explain_json, explain_text, explain_why_not
from lexgui.cli.analyzer_flags import add_analyzer_flags, load_analyzer
from lexgui.cli.printing import print_json
from lexgui.cli.text_argument import add_text_argument, text_from, typed_text
from lexgui.engine.explain.expected import expected_pins
from lexgui.engine.explain.selection import explain_sentence
from lexgui.engine.explain.why_not import why_not


def configure(parser: argparse.ArgumentParser) -> None:
    add_text_argument(parser)
    parser.add_argument(
        "--expect",
        type=typed_text,
        metavar="'word/tag …'",
        help="the reading that you prefer; says where it was lost, by how much, and what would fix it",
    )
    parser.add_argument("--json", action="store_true", help="print everything, each trellis cell included")
    parser.add_argument(
        "--all",
        action="store_true",
        help="with --expect: print every stage too, and every term of the margin",
    )
    add_analyzer_flags(parser)


def run(arguments: argparse.Namespace) -> int:
    text = text_from(arguments)
    analysis = load_analyzer(arguments).analyze(text)
    answer = None if arguments.expect is None else why_not(analysis, expected_pins(text, arguments.expect))
    if arguments.json:
        print_json(explain_json.describe(analysis, explain_sentence(analysis), answer))
        return 0
    if answer is None or arguments.all:
        explain_text.print_stages(analysis, explain_sentence(analysis))
    if answer:
        print(end="\n" * arguments.all)
        explain_why_not.print_answer(answer, every_term=arguments.all)
    return 0
