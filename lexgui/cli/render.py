"""``lexgui render``: draw a view of a sentence to a file, with no display."""

from __future__ import annotations

import argparse
from pathlib import Path

from lexgui.cli.analyzer_flags import add_analyzer_flags, load_analyzer
from lexgui.cli.text_argument import add_text_argument, text_from
from lexgui.engine.classic.roles.role_sets import TAGGERS
from lexgui.engine.errors import LexguiError
from lexgui.engine.support.phrases import Phrase

VIEWS = ("window", "graphs", "roles", "names", "pos", "entities", "tree", "inspector", "handout")
LONGEST_TEXT = 5000


def configure(parser: argparse.ArgumentParser) -> None:
    add_text_argument(parser)
    parser.add_argument("--view", choices=VIEWS, help="default: window; for an .html file, handout")
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        required=True,
        metavar="OUT",
        help="a .png, .svg or .pdf file; also .dot for the graphs, and .html for the handout",
    )
    look = parser.add_argument_group("what is drawn")
    look.add_argument("--role-tagger", choices=TAGGERS, help="for roles (default: one that found a name)")
    look.add_argument(
        "--score", choices=("best", "emission", "posterior"), default="best", help="the number in each cell"
    )
    look.add_argument("--theme", choices=("light", "dark"), default="light", help="for the window")
    look.add_argument("--size", type=_size, default=(1440, 900), metavar="WxH", help="of the window")
    look.add_argument(
        "--scale",
        type=int,
        choices=range(1, 9),
        metavar="N",
        help="a PNG's resolution (default: 3; window: 1)",
    )
    add_analyzer_flags(parser)


def run(arguments: argparse.Namespace) -> int:
    text, path = text_from(arguments), arguments.output
    if len(text) > LONGEST_TEXT:
        raise LexguiError(
            Phrase(
                "The text has {0:,} characters, and a figure holds {1:,}: split it", len(text), LONGEST_TEXT
            )
        )
    from lexgui.views.language import set_language
    from lexgui.views.rendering import Request, render, start_qt

    view = arguments.view or {".html": "handout", ".dot": "graphs"}.get(path.suffix.lower(), "window")
    request = Request(
        view, arguments.role_tagger, arguments.score, arguments.theme, arguments.size, arguments.scale
    )
    start_qt()
    set_language()
    render(load_analyzer(arguments), text, request, path)
    return 0


def _size(value: str) -> tuple[int, int]:
    width, _, height = value.lower().partition("x")
    if not all(side.isdecimal() and 400 <= int(side) <= 8000 for side in (width, height)):
        raise argparse.ArgumentTypeError(f"write {value!r} as 1440x900, with each side from 400 to 8000")
    return int(width), int(height)
