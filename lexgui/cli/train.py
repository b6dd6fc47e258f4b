"""``lexgui train``: a model from corpora or projects, from scratch or on top of another model."""

from __future__ import annotations

import argparse
from pathlib import Path

from lexgui.cli.analyzer_flags import add_jobs_flag, model_path
from lexgui.cli.console import ProgressLine, warn
from lexgui.cli.reading_flags import add_corpus_flags, read_corpora
from lexgui.corpus.adapting.sources import check_output, training_summary
from lexgui.corpus.io.atomic_writing import atomic_path
from lexgui.engine import Model, train
from lexgui.engine.annotation import LAYERS
from lexgui.engine.support.phrases import Phrase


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
    add_jobs_flag(parser)


def run(arguments: argparse.Namespace) -> int:
    check_output(arguments.output, arguments.corpora)
    base = Model.load(model_path(arguments.base)) if arguments.base else None
    layers = frozenset(arguments.layers or LAYERS)
    # The file is claimed first, so that a wrong path is found before the training and not after it.
    with atomic_path(arguments.output) as temporary:
        sentences = list(read_corpora(arguments))
        with ProgressLine() as progress:
            model = train(sentences, base, arguments.layers, arguments.weight, progress, arguments.jobs)
        model.save(temporary)
    warn(*training_summary(sentences, layers, model), Phrase("Wrote {0}", arguments.output))
    return 0


def _layers(value: str) -> tuple[str, ...]:
    layers = tuple(value.replace(",", " ").split())
    if not layers or not set(layers) <= set(LAYERS):
        raise argparse.ArgumentTypeError(f"{value!r} is not a choice among {','.join(LAYERS)}")
    return layers
