"""``lexgui evaluate``: precision, recall and F against a gold corpus."""

from __future__ import annotations

import argparse

from lexgui.cli.analyzer_flags import add_analyzer_flags, add_jobs_flag, load_analyzer
from lexgui.cli.console import warn
from lexgui.cli.printing import print_json, print_table
from lexgui.cli.reading_flags import add_corpus_flags, read_corpora
from lexgui.corpus.adapting.sources import Survey
from lexgui.engine import LexguiError, evaluate
from lexgui.engine.evaluation import Evaluation
from lexgui.engine.support.phrases import Phrase


def configure(parser: argparse.ArgumentParser) -> None:
    add_corpus_flags(parser, "GOLD", encoding=False)
    parser.add_argument(
        "--json", action="store_true", help="print the scores as fractions, with their counts"
    )
    add_jobs_flag(parser)
    add_analyzer_flags(parser)


def run(arguments: argparse.Namespace) -> int:
    analyzer, survey = load_analyzer(arguments), Survey()
    evaluation = evaluate(analyzer, survey.annotated(read_corpora(arguments)), arguments.jobs)
    if not evaluation.sentences:
        raise LexguiError(
            Phrase(
                "{0} has no words, tags or entities to score against. If it has, name its format with --from",
                ", ".join(arguments.corpora),
            )
        )
    if arguments.json:
        print_json(evaluation.to_json())
    else:
        _print_scores(evaluation)
    warn(*survey.cautions())
    if survey.foreign_tags(analyzer.model.tags):
        warn(Phrase("The corpus has another tag set than the model, so the tag scores mean little."))
    return 0


def _print_scores(evaluation: Evaluation) -> None:
    scores = {
        "Words": evaluation.words,
        "Words with tags": evaluation.tags,
        "Entities": evaluation.entities,
        **{f"  {name}": score for name, score in evaluation.by_type.items()},
    }
    rows: list[tuple[object, ...]] = [("", "Precision", "Recall", "F", "In gold")]
    rows += [
        (name, 100 * score.precision, 100 * score.recall, 100 * score.f, f"{score.wanted:,}")
        for name, score in scores.items()
        if score.wanted or score.found
    ]
    shares = {"Unknown words": evaluation.unknown_words, "Tags on gold words": evaluation.tags_on_gold_words}
    rows += [
        (name, "", 100 * score.recall, "", f"{score.wanted:,}")
        for name, score in shares.items()
        if score.wanted
    ]
    print(f"Sentences: {evaluation.sentences:,}")
    print_table(rows, "<>>>>", indent=0)
