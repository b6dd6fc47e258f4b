"""Each paper's table beside ours, with a row for each switch.

python -m benchmarks.papers [--treebank FOLDER] [--only hybrid|roles|tags|graphs]
"""

from __future__ import annotations

from argparse import ArgumentParser
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from pathlib import Path
from typing import Any

from benchmarks import class_baseline, syntax_tagging
from benchmarks.accuracy import entity_cells, reporting_splits, words_alone
from benchmarks.tables import percent, print_table
from benchmarks.word_graphs import print_word_graphs
from lexgui.engine import Analyzer, Annotation, Options, evaluate
from lexgui.engine.classic.atoms.folding import fold
from lexgui.engine.classic.atoms.keys import word_key
from lexgui.engine.classic.entities.persons import surname_length
from lexgui.engine.evaluation import Evaluation, Score, predict
from lexgui.engine.support.batches import in_batches
from lexgui.engine.support.parallel import map_batches
from tools import corpora

SWITCHES: dict[str, dict[str, Any]] = {
    "everything on": {},
    "no lists": {"lists": False},
    "no templates": {"templates": False},
    "no pool": {"pool": False},
    "no synonyms": {"synonyms": False},
    "no n-best role sequences": {"role_sequences": 1},
    "no name lists": {"name_lists": False},
    "one rough path": {"rough_paths": 1},
    "no role tagging": {"roles": False},
    "no inner models": {"inner_models": False},
    "no escape back-off": {"escape": False},
    "no-cover graph": {"graph": "no-cover"},
    "no lists, templates, pool or synonyms": dict.fromkeys(("lists", "templates", "pool", "synonyms"), False),
}
ROLE_SWITCHES: dict[str, dict[str, Any]] = {
    "best sequence of one rough path": {"rough_paths": 1, "role_sequences": 1, "name_lists": False},
    "with name lists": {"rough_paths": 1, "role_sequences": 1},
    "and 3 best sequences": {"rough_paths": 1},
    "and 2 rough paths (default)": {},
    "10 best sequences, 5 rough paths": {"rough_paths": 5, "role_sequences": 10},
}


def classic(**changes: Any) -> Analyzer:
    return Analyzer.load(options=Options(decoder="classic", **changes))


def baseline_scores(gold: Sequence[Annotation]) -> Evaluation:
    analyzer, scores = Analyzer.load(options=class_baseline.OPTIONS), Evaluation()
    batches = map_batches(class_baseline.baseline_annotations, analyzer, in_batches(gold, _length))
    for sentence, found in zip(gold, chain.from_iterable(batches), strict=True):
        scores.add(analyzer, sentence, found, None)
    return scores


def _length(sentence: Annotation) -> int:
    return len(sentence.text)


def hybrid_rows(daily: Sequence[Annotation], msra: Sequence[Annotation]) -> Iterator[list[str]]:
    yield ["Paper: baseline (IEER-99)", "84.6", "53.9", "50.6", "60.6", "–"]
    yield ["Paper: hybrid (IEER-99)", "87.6", "86.5", "77.2", "84.6", "–"]
    yield ["Baseline, as the paper defines it", *entity_cells(baseline_scores(msra)), "–"]
    analyzers = {"Learned decoder (default)": Analyzer.load()}
    analyzers |= {f"Classic: {name}": classic(**changes) for name, changes in SWITCHES.items()}
    for name, analyzer in analyzers.items():
        words = evaluate(analyzer, words_alone(daily), None).words
        yield [name, *entity_cells(evaluate(analyzer, msra, None)), percent(words.f, 2)]


def role_candidates(analyzer: Analyzer, batch: list[Annotation]) -> list[set[tuple[int, int]]]:
    return [
        {
            (candidate.start, candidate.end)
            for candidate in analysis.stages.candidates.all.values()
            if candidate.type == "PER"
            and candidate.objection is None
            and any(source.kind == "roles" for source in candidate.proposals)
        }
        for analysis in analyzer.analyze_many([sentence.text for sentence in batch])
    ]


def role_rows(gold: Sequence[Annotation], names: Iterable[str] = ROLE_SWITCHES) -> Iterator[list[str]]:
    for name in names:
        analyzer = classic(lists=False, templates=False, **ROLE_SWITCHES[name])
        everyone, chinese, foreign = Score(), Score(), Score()
        batches = map_batches(role_candidates, analyzer, in_batches(gold, _length))
        for sentence, found in zip(gold, chain.from_iterable(batches), strict=True):
            persons = [entity for entity in sentence.entities if entity.type == "PER"]
            everyone.add(found, {person[:2] for person in persons})
            for person in persons:
                is_foreign = surname_length(fold(person.text), [], analyzer.stages.knowledge) is None
                (foreign if is_foreign else chinese).add(found, {person[:2]})
        yield [
            name,
            *map(percent, (everyone.precision, everyone.recall, everyone.f, chinese.recall, foreign.recall)),
        ]


def print_roles(daily: Sequence[Annotation], msra: Sequence[Annotation]) -> None:
    """The closed test takes as many paragraphs as the open one, from the start of the training part."""
    heads = ["", "Precision", "Recall", "F", "Recall, Chinese names", "Recall, transliterations"]
    paper = [
        ["Paper: Chinese names", "69.9", "91.7", "79.3", "91.7", "–"],
        ["Paper: transliterations", "77.5", "94.0", "85.0", "–", "94.0"],
    ]
    for corpus, gold in (("MSRA", msra), ("People's Daily", daily)):
        print_table(f"Role tagging alone: person candidates in {corpus}", heads, [*paper, *role_rows(gold)])
    closed = role_rows(corpora.peoples_daily("train")[: len(daily)], list(ROLE_SWITCHES)[::3])
    print_table(
        "The closed test", heads, [["Paper: Chinese names", "75.0", "98.2", "85.1", "98.2", "–"], *closed]
    )


def tag_cells(analyzer: Analyzer, gold: Sequence[Annotation]) -> list[str]:
    """Accuracy on all gold words, and on those that had several tags in training."""
    tags, every, ambiguous = analyzer.model.table("pos.emission"), Score(), Score()
    for sentence, _, retagged in chain.from_iterable(
        map_batches(predict, analyzer, in_batches(gold, _length))
    ):
        found = set(retagged.words)
        every.add(found, set(sentence.words))
        ambiguous.add(
            found, {word for word in sentence.words if len(tags.row(word_key(fold(word.text)))) > 1}
        )
    return [percent(every.recall, 2), percent(ambiguous.recall, 2)]


def tagger_rows(daily: Sequence[Annotation], treebank: Path | None) -> Iterator[list[object]]:
    trained = syntax_tagging.measure(treebank)["taggers"] if treebank else {}
    forms = {
        "hmm": ("HMM", "94.64", "93.24"),
        "family-printed": ("Family model, as printed", "96.21", "94.47"),
        "family": ("Family model, best form", "–", "–"),
    }
    for form, paper in forms.items():
        on_treebank = (trained.get(key, {}).get("tags", "–") for key in (form, f"{form}+parser"))
        yield [*paper, *tag_cells(classic(tagger=form), daily), *on_treebank]
    yield ["With the head-driven parser", "97.13", "95.37", *"––––"]
    yield ["Learned decoder (default)", *"––", *tag_cells(Analyzer.load(), daily), *"––"]


def main() -> None:
    flags = ArgumentParser(description=__doc__.splitlines()[0])
    flags.add_argument("--treebank", type=Path, help="a folder with NAME-train.conllu and NAME-test.conllu")
    flags.add_argument("--only", choices=("hybrid", "roles", "tags", "graphs"), help="one paper's tables")
    arguments = flags.parse_args()
    daily, msra = reporting_splits()
    if arguments.only in (None, "hybrid"):
        heads = ["", "Person F", "Place F", "Organisation F", "Entity F", "Word F"]
        print_table("Hybrid entity model", heads, hybrid_rows(daily, msra))
    if arguments.only in (None, "roles"):
        print_roles(daily, msra)
    if arguments.only in (None, "tags"):
        heads = [
            "",
            "Paper",
            "Paper, ambiguous",
            "People's Daily",
            "Ambiguous",
            "Treebank",
            "With the parser",
        ]
        print_table("Part of speech", heads, tagger_rows(daily, arguments.treebank))
    if arguments.only in (None, "graphs"):
        print_word_graphs(daily, Analyzer.load().model)


if __name__ == "__main__":
    main()
