"""Names in text newer than the corpora, beside the peers.

python -m benchmarks.todays_text [--model FILE] [--split tune] [--peers jieba THULAC]
"""

from __future__ import annotations

from argparse import ArgumentParser
from collections.abc import Iterator, Sequence
from pathlib import Path

from benchmarks.accuracy import evaluate_peer
from benchmarks.tables import percent, print_table
from lexgui.engine import Analyzer, Options, evaluate
from tools import cases, corpora
from tools.conventions import in_msra_style


def rows(model: Path | None, split: str, peers: Sequence[str]) -> Iterator[list[str]]:
    sets = [corpus(split) for corpus in (corpora.uner, corpora.weibo, corpora.msra)]
    sets.insert(1, list(map(in_msra_style, sets[0])))
    for decoder in ("learned", "classic"):
        analyzer = Analyzer.load(model, Options(decoder=decoder))
        scores = [percent(evaluate(analyzer, gold, None).entities.f) for gold in sets]
        passed = [
            f"{sum(not cases.faults(case, analyzer.annotate(case['text'])) for case in own)} of {len(own)}"
            for own in map(cases.read, cases.FILES)
        ]
        yield [f"lexgui, {decoder}", *scores, *passed]
    for name in peers:
        yield [
            name,
            *(percent(evaluate_peer(name, gold).entities.f) for gold in sets),
            *["–"] * len(cases.FILES),
        ]


def main() -> None:
    flags = ArgumentParser(description=__doc__.splitlines()[0])
    flags.add_argument("--model", type=Path)
    flags.add_argument("--split", choices=("test", "tune"), default="test")
    flags.add_argument("--peers", nargs="*", choices=("jieba", "THULAC"), default=("jieba", "THULAC"))
    arguments = flags.parse_args()
    heads = [
        "",
        "Universal NER",
        "The same in MSRA's style",
        "Weibo",
        "MSRA",
        *(path.stem for path in cases.FILES),
    ]
    print_table("Entity F, and cases passed", heads, rows(arguments.model, arguments.split, arguments.peers))


if __name__ == "__main__":
    main()
