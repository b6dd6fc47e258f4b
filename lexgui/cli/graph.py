"""``lexgui graph``: count the paths through the full and the no-cover word graph."""

from __future__ import annotations

import argparse
import json
import sys
from collections.abc import Iterable
from itertools import islice
from pathlib import Path

from lexgui.cli.analyzer_flags import add_analyzer_flags, load_analyzer
from lexgui.cli.printing import digits, print_table
from lexgui.cli.text_argument import add_text_argument, text_from
from lexgui.corpus.formats.word_lists import read_user_dictionary
from lexgui.engine.annotation import Span
from lexgui.engine.classic.sentence import Sentence
from lexgui.engine.classic.word_graph.full import build_word_graph, graph_from_words
from lexgui.engine.classic.word_graph.no_cover import NoCoverGraph

PATHS_IN_JSON = 1000
PATHS_IN_TEXT = 20


def configure(parser: argparse.ArgumentParser) -> None:
    add_text_argument(parser)
    parser.add_argument(
        "--lexicon",
        type=Path,
        metavar="FILE",
        help="use these words, one a line, and single characters in place of the model's",
    )
    parser.add_argument(
        "--json", action="store_true", help=f"print the counts and the first {PATHS_IN_JSON:,} no-cover paths"
    )
    add_analyzer_flags(parser, methods=False)


def run(arguments: argparse.Namespace) -> int:
    text = text_from(arguments)
    if arguments.lexicon:
        paths = (arguments.lexicon, *arguments.user_dict)
        entries = (entry for path in paths for entry in read_user_dictionary(path, arguments.encoding))
        full = graph_from_words(text, (entry.text for entry in entries))
    else:
        full = build_word_graph(Sentence(text), load_analyzer(arguments).stages.lexicon)
    no_cover = NoCoverGraph(full)
    if arguments.json:
        _print_json(text, no_cover)
        return 0
    print_graphs(text, no_cover)
    shown = no_cover.segmentations(PATHS_IN_TEXT)
    print("\nNo-cover paths" + (f", the first {len(shown)}" if len(shown) < no_cover.path_count else ""))
    for path in shown:
        print("  " + spell(text, path))
    return 0


def print_graphs(text: str, no_cover: NoCoverGraph) -> None:
    full = no_cover.full
    print("Word graphs")
    rows = [
        ("Full", f"paths: {digits(full.path_count)}; words: {len(full.edges)}"),
        ("No-cover", f"paths: {digits(no_cover.path_count)}; words: {len(no_cover.edges)}"),
        ("Overlaps", spell(text, full.overlaps, "  ") or "none"),
        ("Covers", spell(text, full.covers, "  ") or "none"),
        ("Forward matching", spell(text, full.forward_match)),
        ("Backward matching", spell(text, full.backward_match)),
    ]
    print_table(rows, "<<")


def spell(text: str, spans: Iterable[Span], between: str = " / ") -> str:
    return between.join(text[start:end] for start, end in spans)


def _print_json(text: str, no_cover: NoCoverGraph) -> None:
    """A path at a time: a thousand paths through a long text fill many megabytes."""
    words = {span: json.dumps(text[slice(*span)], ensure_ascii=False) for span in no_cover.edges}
    full_paths, paths = digits(no_cover.full.path_count), digits(no_cover.path_count)
    sys.stdout.write(
        f'{{"full": {{"paths": {full_paths}}}, "no_cover": {{"paths": {paths}, "segmentations": ['
    )
    for index, path in enumerate(islice(no_cover.paths(), PATHS_IN_JSON)):
        sys.stdout.write((", [" if index else "[") + ", ".join(map(words.__getitem__, path)) + "]")
    print("]}}")
