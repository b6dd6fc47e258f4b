"""The ``TEXT`` of the commands that look at one sentence."""

from __future__ import annotations

import argparse
import os
import re

from lexgui.corpus.io.decoding import STANDARD_INPUT, read_text
from lexgui.engine.errors import LexguiError
from lexgui.engine.support.phrases import Phrase

LONGEST_TEXT = 100_000
"""These commands keep every stage in memory, and print it."""


def add_text_argument(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "text", metavar="TEXT", type=typed_text, help="the text itself, or - to read it from standard input"
    )


def typed_text(value: str) -> str:
    """In an ASCII locale, Python hands over the bytes of a UTF-8 argument undecoded."""
    if not re.search("[\ud800-\udfff]", value):
        return value
    try:
        return os.fsencode(value).decode("utf-8")
    except UnicodeError:
        raise argparse.ArgumentTypeError(
            "the text is in another encoding than UTF-8 or the locale's"
        ) from None


def text_from(arguments: argparse.Namespace) -> str:
    text: str = arguments.text
    if text == STANDARD_INPUT:
        text = read_text(text, arguments.encoding).rstrip("\n")
    if len(text) > LONGEST_TEXT:
        raise LexguiError(
            Phrase(
                "The text has {0:,} characters, and this command takes {1:,}. Use lexgui analyze",
                len(text),
                LONGEST_TEXT,
            )
        )
    return text
