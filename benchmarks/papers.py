"""Each paper's table beside ours, with a row for each switch.

python -m benchmarks.papers [--treebank FOLDER]
"""

from __future__ import annotations

from argparse import ArgumentParser
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from benchmarks import syntax_tagging
from benchmarks.accuracy import entity_cells, reporting_splits, words_alone
from benchmarks.tables import percent, print_table
from benchmarks.word_graphs import print_word_graphs
from lexgui.engine import Analyzer, Annotation, Options, evaluate
from lexgui.engine.classic.atoms.folding import fold
from lexgui.engine.classic.entities.persons import surname_length
from lexgui.engine.evaluation import Score
from lexgui.engine.support.batches import in_batches
from lexgui.engine.support.parallel import map_batches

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


def hybrid_rows(daily: Sequence[Annotation], msra: Sequence[Annotation]) -> Iterator[list[str]]:
    yield ["Paper: baseline (IEER-99)", "84.6", "53.9", "50.6", "60.6", "–"]
    yield ["Paper: hybrid (IEER-99)", "87.6", "86.5", "77.2", "84.6", "–"]
    analyzers = {"Learned decoder (default)": Analyzer.load()}
    analyzers |= {f"Classic: {name}": classic(**changes) for name, changes in SWITCHES.items()}
    for name, analyzer in analyzers.items():
        words = evaluate(analyzer, words_alone(daily), None).words
        yield [name, *entity_cells(evaluate(analyzer, msra, None)), percent(words.f, 2)]


def role_candidates(analyzer: Analyzer, batch: list[Annotation]) -> list[set[tuple[int, int]]]:
    return [
        {
            (one.start, one.end)
            for one in analysis.stages.candidates.all.values()
            if one.type == "PER"
            and one.objection is None
            and any(source.kind == "roles" for source in one.proposals)
        }
        for analysis in analyzer.analyze_many([one.text for one in batch])
    ]


def role_rows(gold: Sequence[Annotation]) -> Iterator[list[str]]:
    for name, changes in ROLE_SWITCHES.items():
        analyzer = classic(lists=False, templates=False, **changes)
        everyone, chinese, foreign = Score(), Score(), Score()
        batches = map_batches(role_candidates, analyzer, in_batches(gold, lambda one: len(one.text)))
        for one, found in zip(gold, (spans for batch in batches for spans in batch), strict=True):
            persons = [entity for entity in one.entities if entity.type == "PER"]
            everyone.add(found, {person[:2] for person in persons})
            for person in persons:
                kind = (
                    foreign
                    if surname_length(fold(person.text), [], analyzer.stages.knowledge) is None
                    else chinese
                )
                kind.add(found, {person[:2]})
        yield [
            name,
            *map(percent, (everyone.precision, everyone.recall, everyone.f, chinese.recall, foreign.recall)),
        ]


def tagger_rows(daily: Sequence[Annotation], treebank: Path | None) -> Iterator[list[object]]:
    trained = syntax_tagging.measure(treebank)["taggers"] if treebank else {}
    forms = {
        "hmm": ("HMM", "94.64"),
        "family-printed": ("Family model, as printed", "96.21"),
        "family": ("Family model, best form", "–"),
    }
    for form, (name, paper) in forms.items():
        ours = percent(evaluate(classic(tagger=form), daily, None).tags_on_gold_words.f, 2)
        yield [
            name,
            paper,
            ours,
            *(trained.get(key, {}).get("tags", "–") for key in (form, f"{form}+parser")),
        ]
    yield ["With the head-driven parser", "97.13", "–", "–", "–"]
    yield [
        "Learned decoder (default)",
        "–",
        percent(evaluate(Analyzer.load(), daily, None).tags_on_gold_words.f, 2),
        "–",
        "–",
    ]


def main() -> None:
    flags = ArgumentParser(description=__doc__.splitlines()[0])
    flags.add_argument("--treebank", type=Path, help="a folder with NAME-train.conllu and NAME-test.conllu")
    arguments = flags.parse_args()
    daily, msra = reporting_splits()
    print_table(
        "Hybrid entity model",
        ["", "Person F", "Place F", "Organisation F", "Entity F", "Word F"],
        hybrid_rows(daily, msra),
    )
    heads = ["", "Precision", "Recall", "F", "Recall, Chinese names", "Recall, transliterations"]
    paper = [
        ["Paper: Chinese names", "69.9", "91.7", "79.3", "91.7", "–"],
        ["Paper: transliterations", "77.5", "94.0", "85.0", "–", "94.0"],
    ]
    for corpus, gold in (("MSRA", msra), ("People's Daily", daily)):
        print_table(f"Role tagging alone: person candidates in {corpus}", heads, [*paper, *role_rows(gold)])
    heads = ["", "Paper", "People's Daily", "Treebank", "Treebank, with the parser"]
    print_table("Part of speech", heads, tagger_rows(daily, arguments.treebank))
    print_word_graphs(daily, Analyzer.load().model)


if __name__ == "__main__":
    main()
