"""Whether doubt leads to the errors: how well it is calibrated, how it learns, and what the queue saves.

python -m benchmarks.doubt [--conllu gsdsimp-dev.conllu]
"""

from __future__ import annotations

from argparse import ArgumentParser
from collections.abc import Iterator, Sequence
from itertools import pairwise
from pathlib import Path

import numpy as np

from benchmarks.accuracy import treebank_words
from benchmarks.annotator import doubts_and_errors, edits_by_hand, names, share_in_most_doubtful
from benchmarks.tables import percent, print_table
from lexgui.engine import Analyzer, Annotation
from tools import corpora

BANDS = (0, 0.5, 0.7, 0.9, 0.99, 1.01)
CHECKED = 100
READ_FRACTION = 0.2
SORTED_EVERY = 20


def calibration(name: str, corpus: Sequence[Annotation]) -> list[object]:
    """For the names found: how many are right in each band of confidence, and the mean gap."""
    found = np.array(
        [
            (confidence, entity in names(gold))
            for gold, analysis in zip(
                corpus, Analyzer.load().analyze_many([own.text for own in corpus]), strict=True
            )
            for entity, confidence in zip(analysis.entities, analysis.entity_confidence, strict=True)
            if entity in names(analysis.annotation())
        ]
    )
    bands = [found[(low <= found[:, 0]) & (found[:, 0] < high)] for low, high in pairwise(BANDS)]
    gap = sum(abs(band[:, 0].sum() - band[:, 1].sum()) for band in bands) / len(found)
    return [
        name,
        *(f"{percent(band[:, 1].mean(), 0)}% of {len(band)}" if len(band) else "" for band in bands),
        percent(gap),
    ]


def concentration(name: str, corpus: Sequence[Annotation]) -> list[object]:
    """On the sentences after the first hundred, before and after checking those."""
    untaught = taught = Analyzer.load()
    for gold in corpus[:CHECKED]:
        taught = taught.with_updates([taught.study(gold)])
    row: list[object] = [name]
    for analyzer in (untaught, taught):
        analyses = analyzer.analyze_many([gold.text for gold in corpus[CHECKED:]])
        words = [
            word for pair in zip(analyses, corpus[CHECKED:], strict=True) for word in doubts_and_errors(*pair)
        ]
        row.append(percent(share_in_most_doubtful(words)) + "%")
    return row


def errors_left(corpus: Sequence[Annotation], by_doubt: bool) -> int:
    """The edits that the corpus still needs, once a fifth of its characters have been read and corrected."""
    analyzer, waiting = Analyzer.load(), list(corpus)
    budget = READ_FRACTION * sum(len(gold.text) for gold in corpus)
    while budget > 0:
        if by_doubt and (len(corpus) - len(waiting)) % SORTED_EVERY == 0:
            doubts = [analysis.doubt for analysis in analyzer.analyze_many([gold.text for gold in waiting])]
            waiting = [waiting[number] for number in np.argsort(doubts, kind="stable")[::-1]]
        gold = waiting.pop(0)
        analyzer, budget = analyzer.with_updates([analyzer.study(gold)]), budget - len(gold.text)
    return edits(analyzer, waiting)


def edits(analyzer: Analyzer, corpus: Sequence[Annotation]) -> int:
    return sum(map(edits_by_hand, analyzer.annotate_many([gold.text for gold in corpus]), corpus))


def queue(sets: dict[str, list[Annotation]]) -> Iterator[list[object]]:
    for name, corpus in sets.items():
        yield [name, edits(Analyzer.load(), corpus), errors_left(corpus, False), errors_left(corpus, True)]


def main() -> None:
    flags = ArgumentParser(description=__doc__.splitlines()[0])
    flags.add_argument("--conllu", type=Path, help="a treebank in another word standard; its words are used")
    conllu = flags.parse_args().conllu
    sets = {"Universal NER, test": corpora.uner("test"), "Weibo, dev": corpora.weibo("test")}
    heads = ["", "Under 50%", "50 to 70%", "70 to 90%", "90 to 99%", "99% or more", "Calibration error"]
    print_table("Names that are right, by confidence", heads, map(calibration, sets, sets.values()))
    if conllu:
        sets[f"{conllu.stem}: words"] = treebank_words(conllu)
    heads = ["", "Untaught", f"After {CHECKED} checked sentences"]
    print_table(
        "Errors in the most doubtful fifth of the words", heads, map(concentration, sets, sets.values())
    )
    heads = ["", "At the start", "After reading in order", "After the doubt queue"]
    print_table("Edits still needed after reading a fifth of the characters", heads, queue(sets))


if __name__ == "__main__":
    main()
