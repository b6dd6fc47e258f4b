"""How fast a user's own types are learnt, with CLUENER as the scheme, and what the model forgets meanwhile.

python -m benchmarks.own_types CLUENER_FOLDER [--tune] [--sizes 50,200] [--samples 3] [--only PART]

The folder holds ``train.json`` and ``dev.json``. Every name that the model gives counts, of whatever type.
"""

from __future__ import annotations

import json
import random
from argparse import ArgumentParser
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from statistics import mean
from tempfile import TemporaryDirectory
from typing import NamedTuple

from benchmarks.tables import percent, print_table
from lexgui.corpus.adapting.improving import improve
from lexgui.corpus.adapting.project_model import taught_analyzer
from lexgui.corpus.adapting.updates import catch_up, write_update
from lexgui.corpus.project import Project
from lexgui.corpus.record import Record
from lexgui.engine import Analyzer, Annotation, Entity, Model, evaluate, train
from lexgui.engine.annotation import in_reading_order
from tools import corpora

TUNING_SENTENCES = 1300
TITLES = ("book", "game", "movie")


def read_cluener(path: Path) -> list[Annotation]:
    sentences = []
    for line in map(json.loads, path.read_text("utf-8").splitlines()):
        spans = (
            (*span, kind) for kind, names in line["label"].items() for own in names.values() for span in own
        )
        names = (Entity(start, last + 1, line["text"][start : last + 1], kind) for start, last, kind in spans)
        sentences.append(Annotation(line["text"], (), in_reading_order(names), frozenset(["entities"])))
    return sentences


def trained(sentences: Sequence[Annotation]) -> Analyzer:
    return Analyzer(train(sentences, Model.load(), jobs=1))


class Checked(NamedTuple):
    """The analyzer without retraining, and with it; the exact repeats that were suggested, and all."""

    plain: Analyzer
    retrained: Analyzer
    suggested: int
    repeats: int


def one_by_one(sentences: Sequence[Annotation]) -> Checked:
    """In a project. Only the last round of retraining is run, as long before the end as it can be."""
    analyzer, marked, suggested, repeats = Analyzer.load(), set(), 0, 0
    last_round = min(len(sentences) * 8 // 9 + 1, len(sentences) - 9)
    with TemporaryDirectory() as folder, Project.open(Path(folder, "own.lexgui"), create=True) as project:
        ids = project.add([Record(replace(gold, status="checked")) for gold in sentences], imported=True)
        for sentence in project.sentences(ids):
            gold = sentence.annotation
            if repeated := [name for name in gold.entities if name[2:] in marked]:
                suggested += len({*analyzer.annotate(gold.text).entities}.intersection(repeated))
                repeats += len(repeated)
            marked.update(name[2:] for name in gold.entities)
            update = analyzer.study(gold)
            if sentence.id in ids[:last_round]:
                project.updates.put(sentence, write_update(update, analyzer.model))
            analyzer = analyzer.with_updates([update])
        improve(project, Analyzer.load(), lambda *_: None)
        retrained = catch_up(project, taught_analyzer(project), len(ids), lambda *_: None)
    return Checked(analyzer, retrained, suggested, repeats)


def curve(
    pool: list[Annotation], gold: list[Annotation], sizes: list[int], samples: int
) -> Iterator[list[object]]:
    for size in (min(size, len(pool)) for size in sizes):
        drawn = [random.Random(seed).sample(pool, size) for seed in range(samples if size < len(pool) else 1)]
        row: list[object] = [
            f"{size:,}",
            percent(mean(evaluate(trained(own), gold).entities.f for own in drawn)),
        ]
        if size == len(pool):
            yield [*row, "", "", ""]
            continue
        *ways, suggested, repeats = zip(*map(one_by_one, drawn), strict=True)
        scores = [percent(mean(evaluate(analyzer, gold).entities.f for analyzer in way)) for way in ways]
        yield [*row, *scores[::-1], f"{sum(suggested):,} of {sum(repeats):,}"]


def forgetting(pool: list[Annotation], sizes: list[int], msra: list[Annotation]) -> Iterator[list[object]]:
    def score(analyzer: Analyzer) -> str:
        return percent(evaluate(analyzer, msra).entities.f)

    titles = [
        replace(own, entities=tuple(name for name in own.entities if name.type in TITLES)) for own in pool
    ]
    yield ["none", score(Analyzer.load()), ""]
    for name, sentences in (
        ("{0:,}", titles),
        ("{0:,}, each with a title", [own for own in titles if own.entities]),
    ):
        for size in sorted({min(size, len(sentences)) for size in sizes}):
            drawn = random.Random(0).sample(sentences, size)
            yield [
                name.format(size),
                score(trained(drawn)),
                score(one_by_one(drawn).retrained) if size <= 1000 else "",
            ]


def main() -> None:
    flags = ArgumentParser(description=__doc__.splitlines()[0])
    flags.add_argument("folder", type=Path)
    flags.add_argument("--tune", action="store_true", help="score on slices of the training parts")
    flags.add_argument("--sizes", default="50,200,1000,20000", help="numbers of checked sentences")
    flags.add_argument("--samples", type=int, default=3)
    flags.add_argument("--only", choices=("curve", "forgetting"))
    arguments = flags.parse_args()
    pool, sizes = read_cluener(arguments.folder / "train.json"), [*map(int, arguments.sizes.split(","))]
    if arguments.tune:
        random.Random(99).shuffle(pool)
        pool, gold = pool[:-TUNING_SENTENCES], pool[-TUNING_SENTENCES:]
    else:
        gold = read_cluener(arguments.folder / "dev.json")
    if arguments.only != "forgetting":
        heads = [
            "Checked sentences",
            "train --base default",
            "One by one in a project",
            "Without its retraining",
            "Exact repeats suggested",
        ]
        print_table("Entity F on CLUENER", heads, curve(pool, gold, sizes, arguments.samples))
    if arguments.only != "curve":
        msra = corpora.msra("tune")[:2000] if arguments.tune else corpora.msra("test")
        heads = ["Sentences taught", "train --base default", "One by one"]
        print_table(
            "Entity F on MSRA after teaching books, games and films", heads, forgetting(pool, sizes, msra)
        )


if __name__ == "__main__":
    main()
