"""What learning one sentence costs, with and without a large user dictionary.

python -m benchmarks.learning_cost [--entries 100000] [--sentences 60]

The two analyzers take turns, so that a drifting machine slows both alike.
"""

from __future__ import annotations

import random
import time
from argparse import ArgumentParser
from statistics import median

from benchmarks.tables import print_table
from lexgui.engine import Analyzer, UserData, UserWord
from tools import corpora


def main() -> None:
    flags = ArgumentParser(description=__doc__.splitlines()[0])
    flags.add_argument("--entries", type=int, default=100_000)
    flags.add_argument("--sentences", type=int, default=60)
    arguments = flags.parse_args()
    entries = random.Random(0).sample(corpora.jieba_entries(), arguments.entries)
    user = UserData(words=tuple(UserWord(word, count, tag[:1]) for word, count, tag in entries))
    analyzers, seconds = [Analyzer.load(), Analyzer.load(user=user)], ([], [])
    sentences = (sentence for sentence in corpora.peoples_daily("test") if 20 < len(sentence.text) < 60)
    for _, gold in zip(range(arguments.sentences), sentences, strict=False):
        for side, analyzer in enumerate(analyzers):
            began = time.process_time()
            analyzers[side] = analyzer.with_updates([analyzer.study(gold)])
            analyzers[side].analyze(gold.text[:1])
            seconds[side].append(time.process_time() - began)
    plain, large = map(median, seconds)
    heads = ["No dictionary", f"{arguments.entries:,} entries", "Ratio"]
    row = [f"{1000 * plain:.0f} ms", f"{1000 * large:.0f} ms", f"{large / plain:.2f}"]
    print_table("Learning one sentence, median processor time", heads, [row])


if __name__ == "__main__":
    main()
