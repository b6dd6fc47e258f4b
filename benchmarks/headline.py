"""Accuracy, adaptation, speed and memory, beside jieba and THULAC.

python -m benchmarks.headline [--conllu gsdsimp-dev.conllu] [--only accuracy|adaptation|speed|window]
"""

from __future__ import annotations

import subprocess
import sys
from argparse import ArgumentParser
from pathlib import Path

from benchmarks.accuracy import print_accuracy, print_adaptation
from benchmarks.throughput import MEGABYTE, print_throughput
from lexgui.engine.support.bundled import resource_path

PARTS = ("accuracy", "adaptation", "speed", "window")


def main() -> None:
    flags = ArgumentParser(description=__doc__.splitlines()[0])
    flags.add_argument("--conllu", type=Path, help="a treebank in another word standard, to adapt to")
    flags.add_argument("--only", choices=PARTS, nargs="+", default=PARTS)
    flags.add_argument("--peers", nargs="*", choices=("jieba", "THULAC"), default=("jieba", "THULAC"))
    flags.add_argument("--repeats", type=int, default=3)
    arguments = flags.parse_args()
    size = resource_path("model", "default.lexmodel").stat().st_size
    print(f"The bundled model has {size / MEGABYTE:.1f} MB.")
    if "accuracy" in arguments.only:
        print_accuracy(arguments.peers)
    if "adaptation" in arguments.only and arguments.conllu:
        print_adaptation(arguments.conllu)
    if "speed" in arguments.only:
        print_throughput(arguments.repeats)
    if "window" in arguments.only:
        print("\n### The window\n", flush=True)
        subprocess.run([sys.executable, "-m", "benchmarks.window_speed"], check=True)


if __name__ == "__main__":
    main()
