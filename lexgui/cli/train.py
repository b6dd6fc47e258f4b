"""``lexgui train``: a model from corpora or projects, from scratch or on top of another model."""

from __future__ import annotations

import argparse
from pathlib import Path

from lexgui.cli.analyzer_flags import add_jobs_flag, model_path
from lexgui.cli.console import ProgressLine, warn
from lexgui.cli.output_guard import add_force_flag, guard_output
from lexgui.cli.reading_flags import add_corpus_flags, read_corpora
from lexgui.corpus.adapting.sources import training_summary
from lexgui.engine import Model, train
from lexgui.engine.annotation import LAYERS
from lexgui.engine.support.phrases import Phrase
from lexgui.engine.support.staging import check_writable


def configure(parser: argparse.ArgumentParser) -> None:
    add_corpus_flags(parser, "CORPUS")
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="MODEL", help="the file to write")
    parser.add_argument(
        "--base", metavar="default|MODEL", help="train on top of the bundled model, or of this one"
    )
    parser.add_argument(
        "--layers",
        type=_layers,
        metavar=",".join(LAYERS),
        help="the layers to train (default: all that the corpus has)",
    )
    parser.add_argument(
        "--weight", type=float, default=1.0, help="how many times each new sentence counts (default: 1)"
    )
    add_force_flag(parser)
    add_jobs_flag(parser)


def run(arguments: argparse.Namespace) -> int:
    guard_output(arguments)
    check_writable(arguments.output)
    base = Model.load(model_path(arguments.base)) if arguments.base else None
    layers = frozenset(arguments.layers or LAYERS)
    sentences = list(read_corpora(arguments))
    with ProgressLine() as progress:
        model = train(sentences, base, arguments.layers, arguments.weight, progress, arguments.jobs)
    model.save(arguments.output)
    warn(*training_summary(sentences, layers, model), Phrase("Wrote {0}", arguments.output))
    return 0


def _layers(value: str) -> tuple[str, ...]:
    layers = tuple(value.replace(",", " ").split())
    if not layers or not set(layers) <= set(LAYERS):
        raise argparse.ArgumentTypeError(f"{value!r} is not a choice among {','.join(LAYERS)}")
    return layers
