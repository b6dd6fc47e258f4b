"""``annotate_many`` beside ``jieba.posseg``, both loaded, by CPU time: python -m benchmarks.engine_speed

They take the same held-out text by turns, and neither has met it before.
"""

from __future__ import annotations

import time
from argparse import ArgumentParser
from itertools import chain, zip_longest
from pathlib import Path

from benchmarks.accuracy import reporting_splits
from benchmarks.peers import peer
from benchmarks.tables import print_table
from lexgui.engine import Analyzer
from lexgui.engine.support.batches import in_batches

TURN_CHARACTERS = 40_000


def main() -> None:
    flags = ArgumentParser(description=__doc__.splitlines()[0])
    flags.add_argument("--model", type=Path)
    analyzer, jieba = Analyzer.load(flags.parse_args().model), peer("jieba")
    texts = [gold.text for gold in chain.from_iterable(zip_longest(*reporting_splits())) if gold]
    readers = {
        "jieba.posseg": lambda turn: [list(jieba(text)) for text in turn],
        "annotate_many": analyzer.annotate_many,
    }
    reporting_splits.cache_clear()
    seconds = dict.fromkeys(readers, 0.0)
    for read in readers.values():
        read(["加载模型。"])
    for turn in in_batches(texts, len, TURN_CHARACTERS):
        for name, read in readers.items():
            began = time.process_time()
            read(turn)
            seconds[name] += time.process_time() - began
    size = sum(map(len, texts))
    print_table(
        f"One core, {size:,} characters",
        ["", "Characters a second", "Against jieba"],
        (
            [name, f"{size / own:,.0f}", f"{seconds['jieba.posseg'] / own:.2f}"]
            for name, own in seconds.items()
        ),
    )


if __name__ == "__main__":
    main()
