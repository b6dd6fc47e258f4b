"""Ask why-not for beaten candidates and for missed gold readings, and have an oracle check each answer.

python -m benchmarks.why_not [--questions 1000] [--seed 0] [--decoders learned classic] [--taught CORPUS]

With --taught, the model first learns some of that corpus's sentences, and is asked about the others.
"""

from __future__ import annotations

import io
import json
import random
import sys
from argparse import ArgumentParser
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import redirect_stdout
from itertools import islice
from pathlib import Path

from benchmarks.tables import percent, print_table
from benchmarks.why_not_oracle import Json, faults, is_met
from lexgui.cli.explain_json import describe_answer
from lexgui.cli.printing import print_json
from lexgui.corpus.transfer.reading import read_records
from lexgui.engine import Analysis, Analyzer, Annotation, Options, Pin
from lexgui.engine.annotation import PARTIAL_ENTITIES, outermost
from lexgui.engine.explain.selection import explain_entity
from lexgui.engine.explain.why_not import why_not
from lexgui.engine.training.counting import RULE_TYPES
from tools import corpora

Asking = Callable[[Analysis, Annotation], list[Pin]]
_DECODERS = ("learned", "classic")
_LONGEST, _TAUGHT = 120, 100
_MOST_OF_A_SENTENCE = 2


def beaten_candidates(analysis: Analysis, _: Annotation) -> list[Pin]:
    return [Pin("entity", own.start, own.end, own.type) for own in analysis.verdicts if own.fate == "beaten"]


def missed_readings(analysis: Analysis, gold: Annotation) -> list[Pin]:
    """Missed names, names too many, missed words and wrong tags."""
    pins = [Pin("tag" if word.pos else "word", word.start, word.end, word.pos) for word in gold.words]
    if "entities" in gold.layers and not gold.extra.get(PARTIAL_ENTITIES):
        names = [name for name in outermost(gold.entities) if name.type not in RULE_TYPES]
        extra = (name for name in analysis.entities if name not in names and name.type not in RULE_TYPES)
        pins += [Pin("entity", name.start, name.end, name.type) for name in names]
        pins += [Pin("not_entity", name.start, name.end, name.type) for name in extra]
    return [pin for pin in pins if not is_met(analysis, pin)]


def questions(
    analyzer: Analyzer, sentences: Iterable[Annotation], asking: Asking, seed: int
) -> Iterator[tuple[Analysis, Pin]]:
    chance = random.Random(seed)
    for gold in sentences:
        analysis = analyzer.analyze(gold.text)
        pins = asking(analysis, gold)
        yield from ((analysis, pin) for pin in chance.sample(pins, min(len(pins), _MOST_OF_A_SENTENCE)))


def checked_answer(analysis: Analysis, pin: Pin) -> tuple[Json, list[str]]:
    """The answer as ``explain --json`` prints it, and its faults. The inspector must agree with it."""
    with redirect_stdout(io.StringIO()) as printed:
        print_json(describe_answer(why_not(analysis, [pin])))
    answer = json.loads(printed.getvalue())
    found = faults(analysis, pin, answer)
    if pin.kind == "entity":
        shown = explain_entity(analysis, *pin[1:]).in_brief()
        totals = [term.value for term in shown.sections[0].terms] if answer["winner"] else []
        if totals != [answer[side]["total"] for side in ("winner", "loser") if answer[side]]:
            found.append("the inspector gives other totals")
    return answer, found


def _row(decoder: str, title: str, asked: Iterable[tuple[Analysis, Pin]]) -> list[object]:
    tally: Counter[str] = Counter()
    for analysis, pin in asked:
        answer, found = checked_answer(analysis, pin)
        tally.update(
            asked=1,
            false=bool(found),
            scored=bool(answer["winner"]),
            remedied=bool(answer["remedies"]),
            remedies=len(answer["remedies"]),
        )
        if found:
            print(decoder, analysis.text, pin, answer["reason"], *found, sep="\n  ", file=sys.stderr)
    counts = (f"{tally[name]:,}" for name in ("asked", "scored", "remedies"))
    return [decoder, title, *counts, percent(tally["remedied"] / tally["asked"], 0) + "%", tally["false"]]


def _sentences(seed: int) -> list[Annotation]:
    """As many of each corpus, as far as it reaches."""
    chance = random.Random(seed)
    parts = [read("test") for read in (corpora.peoples_daily, corpora.msra, corpora.uner, corpora.weibo)]
    short = [[gold for gold in part if len(gold.text) <= _LONGEST] for part in parts]
    sentences = [gold for part in short for gold in chance.sample(part, min(len(part), 1000))]
    return chance.sample(sentences, len(sentences))


def main() -> None:
    flags = ArgumentParser(description=__doc__.splitlines()[0])
    flags.add_argument("--questions", type=int, default=1000)
    flags.add_argument("--seed", type=int, default=0)
    flags.add_argument("--decoders", nargs="+", choices=_DECODERS, default=_DECODERS)
    flags.add_argument("--taught", type=Path, help="a corpus with entity types of its own")
    arguments = flags.parse_args()
    analyzer, seed = Analyzer.load(), arguments.seed
    if arguments.taught:
        sentences = [record.annotation for record in read_records([arguments.taught])]
        random.Random(seed).shuffle(sentences)
        for gold in sentences[:_TAUGHT]:
            analyzer = analyzer.with_updates([analyzer.study(gold)])
        del sentences[:_TAUGHT]
    else:
        sentences = _sentences(seed)
    askings = {"beaten candidates": beaten_candidates, "missed gold readings": missed_readings}
    asked = (
        (decoder, title, questions(analyzer.with_options(Options(decoder=decoder)), sentences, asking, seed))
        for decoder in arguments.decoders
        for title, asking in askings.items()
    )
    rows = (_row(decoder, title, islice(own, arguments.questions)) for decoder, title, own in asked)
    heads = [
        "Decoder",
        "Asked about",
        "Questions",
        "With a margin",
        "Remedies offered",
        "With a remedy",
        "False answers",
    ]
    print_table("Why not?", heads, rows)


if __name__ == "__main__":
    main()
