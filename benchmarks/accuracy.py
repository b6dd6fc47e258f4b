"""Accuracy on the reporting splits, beside the peers, and after adapting to another standard."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path

from benchmarks.peers import peer_words
from benchmarks.tables import percent, print_table
from lexgui.corpus.transfer.reading import read_records
from lexgui.engine import Analyzer, Annotation, Entity, Options, Word, evaluate, train
from lexgui.engine.annotation import NAME_TYPES
from lexgui.engine.classic.tags.names_from_tags import TYPE_OF_TAG
from lexgui.engine.evaluation import Evaluation
from lexgui.engine.support.batches import in_batches
from lexgui.engine.support.parallel import map_batches
from tools import corpora


@cache
def reporting_splits() -> tuple[list[Annotation], list[Annotation]]:
    return corpora.peoples_daily("test"), corpora.msra("test")


def entity_cells(scores: Evaluation) -> list[str]:
    return [*(percent(scores.by_type[name].f) for name in NAME_TYPES), percent(scores.entities.f)]


def words_alone(gold: Sequence[Annotation]) -> list[Annotation]:
    return [replace(one, layers=frozenset(["words"])) for one in gold]


def treebank_words(path: Path) -> list[Annotation]:
    return words_alone([record.annotation for record in read_records([path], format="conllu")])


def print_accuracy(peers: Sequence[str]) -> None:
    heads = [
        "",
        "Word F",
        "Unknown-word recall",
        "Tags on gold words",
        "Person F",
        "Person F (MSRA)",
        "Place F",
    ]
    print_table("Accuracy", [*heads, "Organisation F", "Entity F"], _accuracy_rows(peers))


def _accuracy_rows(peers: Sequence[str]) -> Iterator[list[str]]:
    for decoder in ("learned", "classic"):
        analyzer = Analyzer.load(options=Options(decoder=decoder))
        yield _row(f"lexgui, {decoder}", *(evaluate(analyzer, gold, None) for gold in reporting_splits()))
    for name in peers:
        yield _row(name, *(evaluate_peer(name, gold) for gold in reporting_splits()))


def _row(name: str, daily: Evaluation, msra: Evaluation) -> list[str]:
    tags = percent(daily.tags_on_gold_words.f, 2) if daily.tags_on_gold_words.wanted else "–"
    words = [percent(daily.words.f, 2), percent(daily.unknown_words.recall)]
    return [name, *words, tags, percent(daily.by_type["PER"].f), *entity_cells(msra)]


def evaluate_peer(name: str, gold: Sequence[Annotation]) -> Evaluation:
    """The peers cannot tag given words, and their names are single words."""
    scores, analyzer = Evaluation(), Analyzer.load()
    batches = map_batches(peer_words, name, in_batches((one.text for one in gold), len))
    for one, spans in zip(gold, (words for batch in batches for words in batch), strict=True):
        words = tuple(Word(start, end, one.text[start:end], tag) for start, end, tag in spans)
        names = tuple(Entity(*word[:3], TYPE_OF_TAG[word.pos]) for word in words if word.pos in TYPE_OF_TAG)
        scores.add(analyzer, one, Annotation(one.text, words, names), None)
    return scores


def print_adaptation(treebank: Path) -> None:
    """Train on the first half's words, on top of the bundled model, and count errors on the second half."""
    gold = treebank_words(treebank)
    seen, unseen, bundled = gold[: len(gold) // 2], gold[len(gold) // 2 :], Analyzer.load()
    before, after = (evaluate(one, unseen).words for one in (bundled, Analyzer(train(seen, bundled.model))))
    missed = [score.wanted - score.correct for score in (before, after)]
    print_table(
        f"Adapting to {treebank.name}: {len(seen)} sentences to train, {len(unseen)} to test",
        ["", "Word F", "Gold words missed", "Fewer errors"],
        [
            ["bundled model", percent(before.f), missed[0], ""],
            [
                "after train --base default",
                percent(after.f),
                missed[1],
                percent(1 - missed[1] / missed[0]) + "%",
            ],
        ],
    )
