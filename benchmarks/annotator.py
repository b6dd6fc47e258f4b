"""A simulated annotator corrects each sentence to gold, from left to right, and then checks it.

python -m benchmarks.annotator [--conllu gsdsimp-dev.conllu] [--sentences N]

One edit makes a span a word with its tag, or marks, or unmarks, one name.
"""

from __future__ import annotations

import time
from argparse import ArgumentParser
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from benchmarks.accuracy import reporting_splits, treebank_words
from benchmarks.tables import percent, print_table
from lexgui.corpus.editing.repinning import carry_out
from lexgui.engine import Analysis, Analyzer, Annotation, Entity, Pin
from lexgui.engine.annotation import NAME_TYPES, outermost
from lexgui.engine.pins import unmarking, with_pin
from lexgui.engine.support.parallel import map_batches
from lexgui.workbench.analysing.passages import cut

MOST_DOUBTFUL = 0.2


class Run(NamedTuple):
    """Edits with and without decoding again after each; each word's doubt and error; seconds to learn."""

    by_hand: int
    decoding: int
    doubts: list[tuple[float, bool]]
    seconds: list[float]


def sentences(paragraphs: Sequence[Annotation]) -> Iterator[Annotation]:
    """People's Daily marks only some of its entities, so that layer is left out."""
    for one in paragraphs:
        ends = sorted({word.end for word in one.words if word.text in "。！？"} | {len(one.text)})
        for start, end in zip([0, *ends], ends, strict=False):
            yield replace(cut(one, start, end), entities=(), layers=one.layers - {"entities"})


def names(annotation: Annotation) -> set[Entity]:
    return set(outermost(entity for entity in annotation.entities if entity.type in NAME_TYPES))


def next_edit(found: Annotation, gold: Annotation) -> Pin | None:
    if "words" in gold.layers:
        width = 4 if "pos" in gold.layers else 2
        right = {word[:width] for word in found.words}
        if word := next((word for word in gold.words if word[:width] not in right), None):
            return Pin("tag", *word[:2], word.pos) if width == 4 else Pin("word", *word[:2])
    if "entities" in gold.layers and (wrong := names(found) ^ names(gold)):
        first = min(wrong)
        # Resizing or retyping a wrong name is one edit, as in the window.
        wanted = [name for name in wrong & names(gold) if name.start < first.end]
        name = min(wanted, default=first)
        return Pin("entity" if wanted else "not_entity", *name[:2], name.type)
    return None


def with_displaced(pin: Pin, found: Annotation) -> list[Pin]:
    """The window's pins. A name that is resized to a part of itself does not stay round the new one."""
    if pin.kind == "not_entity":
        return unmarking(next(name for name in names(found) if name[:2] == pin[1:3]), found.entities)
    round_it = [name for name in names(found) if name.start <= pin.start and pin.end <= name.end]
    larger = [name for name in round_it if pin.kind == "entity" and name[:2] != pin[1:3]]
    return [*(Pin("not_entity", *name[:2]) for name in larger), pin]


def edits_by_hand(found: Annotation, gold: Annotation) -> int:
    """As in a plain editor: the pieces of a word keep its tag, and nothing else moves."""
    edits = 0
    while pin := next_edit(found, gold):
        tags = {at: word.pos for word in found.words for at in range(word.start, word.end)}
        for part in with_displaced(pin, found):
            found = carry_out(found, part)
        words = tuple(word._replace(pos=word.pos or tags[word.start]) for word in found.words)
        found, edits = replace(found, words=words), edits + 1
    return edits


def edits_with_decoding(analyzer: Analyzer, found: Annotation, gold: Annotation) -> int:
    edits = 0
    while pin := next_edit(found, gold):
        pins = found.pins
        if pin in pins:
            raise AssertionError(f"Decoding did not honour {pin} in {gold.text}")
        for part in with_displaced(pin, found):
            pins = with_pin(pins, part)
        found, edits = analyzer.annotate(gold.text, pins), edits + 1
    return edits


def doubts_and_errors(analysis: Analysis, gold: Annotation) -> Iterator[tuple[float, bool]]:
    width = 4 if "pos" in gold.layers else 2
    right = {word[:width] for word in gold.words}
    wrong_names = names(analysis.annotation()) ^ names(gold) if "entities" in gold.layers else ()
    for word, doubt in zip(analysis.words, analysis.word_doubt, strict=True):
        in_wrong_name = any(name.start < word.end and word.start < name.end for name in wrong_names)
        yield doubt, in_wrong_name or ("words" in gold.layers and word[:width] not in right)


def annotate(analyzer: Analyzer, task: tuple[Sequence[Annotation], bool]) -> Run:
    corpus, learning = task
    by_hand, decoding, doubts, seconds = 0, 0, [], []
    for gold in corpus:
        analysis = analyzer.analyze(gold.text)
        doubts += doubts_and_errors(analysis, gold)
        by_hand += edits_by_hand(analysis.annotation(), gold)
        decoding += edits_with_decoding(analyzer, analysis.annotation(), gold)
        if learning:
            began = time.perf_counter()
            analyzer = analyzer.with_updates([analyzer.study(gold)])
            seconds.append(time.perf_counter() - began)
    return Run(by_hand, decoding, doubts, seconds)


def share_in_most_doubtful(doubts: Sequence[tuple[float, bool]]) -> float:
    errors = [wrong for _, wrong in sorted(doubts, key=lambda word: -word[0])]
    return sum(errors[: int(len(errors) * MOST_DOUBTFUL)]) / max(sum(errors), 1)


def rows(corpora: dict[str, list[Annotation]]) -> Iterator[list[object]]:
    for name, corpus in corpora.items():
        fixed, learning = map_batches(annotate, Analyzer.load(), [(corpus, False), (corpus, True)])
        edits = [len(corpus), fixed.by_hand, fixed.decoding, learning.by_hand, learning.decoding]
        yield [
            name,
            *(f"{count:,}" for count in edits),
            percent(share_in_most_doubtful(fixed.doubts)) + "%",
            " / ".join(f"{1000 * value:.0f}" for value in np.percentile(learning.seconds, (50, 95))),
        ]


def main() -> None:
    flags = ArgumentParser(description=__doc__.splitlines()[0])
    flags.add_argument("--conllu", type=Path, help="a treebank in another word standard; its words are used")
    flags.add_argument("--sentences", type=int, help="take only the first of each corpus")
    arguments = flags.parse_args()
    daily, msra = reporting_splits()
    corpora = {"People's Daily: words, tags": [*sentences(daily)], "MSRA: names": msra}
    if arguments.conllu:
        corpora[f"{arguments.conllu.stem}: words"] = treebank_words(arguments.conllu)
    heads = ["", "Sentences", "Edits, plain editor", "With re-decoding", "With learning", "With both"]
    print_table(
        "A simulated annotator",
        [*heads, "Errors in the most doubtful 20% of words", "Learning, ms (median / 95%)"],
        rows({name: corpus[: arguments.sentences] for name, corpus in corpora.items()}),
    )


if __name__ == "__main__":
    main()
