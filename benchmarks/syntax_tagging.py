"""Tag accuracy with and without the parser, all taggers trained on one treebank.

    python -m benchmarks.syntax_tagging TREEBANK_FOLDER [--split dev] [--json]

The folder holds NAME-train.conllu, NAME-dev.conllu and NAME-test.conllu. Words are the treebank's.
"""

from __future__ import annotations

import json
import math
import time
from argparse import ArgumentParser
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple

from lexgui.corpus.transfer.reading import read_records
from lexgui.engine.algorithms.counts import CountTable, Tally
from lexgui.engine.algorithms.viterbi import Token
from lexgui.engine.annotation import Annotation
from lexgui.engine.classic.atoms.folding import fold
from lexgui.engine.classic.atoms.keys import word_key
from lexgui.engine.classic.syntax.counting import count_tree, read_tree
from lexgui.engine.classic.syntax.parser import Parse, Parser
from lexgui.engine.classic.tags.counting import RARE, count_rare_word, count_tags
from lexgui.engine.classic.tags.tagger import Tagger

FORMS = ("hmm", "family-printed", "family")
TIMED_LENGTHS = (30, 300, 3000)


class Sentence(NamedTuple):
    annotation: Annotation
    tokens: list[Token]


def read_sentences(path: Path) -> list[Sentence]:
    annotations = (record.annotation for record in read_records([path], format="conllu"))
    return [
        Sentence(gold, [Token(start, end, text, word_key(fold(text))) for start, end, text, _ in gold.words])
        for gold in annotations
        if read_tree(gold)
    ]


def count_treebank(sentences: Sequence[Sentence]) -> dict[str, CountTable]:
    tally = Tally()
    seen = Counter(token.key for sentence in sentences for token in sentence.tokens)
    for annotation, tokens in sentences:
        keys, tags = [token.key for token in tokens], [word.pos for word in annotation.words]
        count_tags(tally, keys, tags)
        count_tree(tally, annotation, keys)
        for key, tag in zip(keys, tags, strict=True):
            if seen[key] <= RARE:
                count_rare_word(tally, key, tag)
    return tally.tables()


def percent(hits: Iterable[bool]) -> float:
    hits = list(hits)
    return round(100 * sum(hits) / max(len(hits), 1), 2)


def sign_test(mended: int, broken: int) -> float:
    """The chance of so uneven a split, either way, if syntax were as likely to break a tag as to mend it."""
    changes = mended + broken
    return min(1.0, 2 * sum(math.comb(changes, few) for few in range(min(mended, broken) + 1)) / 2**changes)


def tag_figures(right: Sequence[bool], tags_in_training: Sequence[int]) -> dict[str, float]:
    words = list(zip(right, tags_in_training, strict=True))
    return {
        "tags": percent(right),
        "ambiguous": percent(hit for hit, tags in words if tags > 1),
        "unknown": percent(hit for hit, tags in words if tags == 0),
    }


def attachment_figures(sentences: Sequence[Sentence], parses: Sequence[Parse]) -> dict[str, float]:
    """Over all words, punctuation included."""
    gold = [link for annotation, _ in sentences for link in zip(*read_tree(annotation), strict=True)]
    found = [link for parse in parses for link in zip(parse.heads, parse.relations, strict=True)]
    pairs = list(zip(gold, found, strict=True))
    return {
        "unlabelled": percent(wanted[0] == given[0] for wanted, given in pairs),
        "labelled": percent(wanted == given for wanted, given in pairs),
    }


def parsing_milliseconds(tables: dict[str, CountTable], tokens: list[Token]) -> dict[int, float]:
    """The mean time to parse runs of the text, by their length in words."""
    tagger, parser = Tagger(tables.__getitem__, "family"), Parser(tables)
    times = {}
    for length in TIMED_LENGTHS:
        starts = range(0, min(len(tokens), max(TIMED_LENGTHS)) - length + 1, length)
        if trellises := [tagger.trellis(tokens[start : start + length]) for start in starts]:
            began = time.process_time()
            for trellis in trellises:
                parser.parse(trellis)
            times[length] = round(1000 * (time.process_time() - began) / len(trellises), 1)
    return times


def measure(folder: Path, split: str = "test", forms: Sequence[str] = FORMS) -> dict[str, Any]:
    """The figures. ``taggers`` has a row of percentages for each form and for ``FORM+parser``."""
    training = next(iter(sorted(folder.glob("*-train.conllu"))), None)
    if training is None:
        raise SystemExit(f"{folder} has no file named NAME-train.conllu")
    tables = count_treebank(read_sentences(training))
    sentences = read_sentences(training.with_name(training.name.replace("-train.", f"-{split}.")))
    tokens = [token for sentence in sentences for token in sentence.tokens]
    gold = [word.pos for sentence in sentences for word in sentence.annotation.words]
    tags_in_training = [len(tables["pos.emission"].row(token.key)) for token in tokens]

    def marked(taggings: Iterable[Sequence[str]]) -> list[bool]:
        return [tag == wanted for tag, wanted in zip(chain.from_iterable(taggings), gold, strict=True)]

    parser, rows = Parser(tables), {}
    for form in forms:
        tagger = Tagger(tables.__getitem__, form)
        trellises = [tagger.trellis(sentence.tokens) for sentence in sentences]
        parses = [parser.parse(trellis) for trellis in trellises]
        before, after = marked(trellis.path for trellis in trellises), marked(parse.tags for parse in parses)
        changes = Counter(zip(before, after, strict=True))
        mended, broken = changes[False, True], changes[True, False]
        rows[form] = tag_figures(before, tags_in_training)
        rows[f"{form}+parser"] = {
            **tag_figures(after, tags_in_training),
            **attachment_figures(sentences, parses),
            "mended": mended,
            "broken": broken,
            "sign_test": sign_test(mended, broken),
        }
    return {
        "split": split,
        "sentences": len(sentences),
        "words": len(gold),
        "taggers": rows,
        "milliseconds_by_length": parsing_milliseconds(tables, tokens),
    }


def print_figures(figures: dict[str, Any]) -> None:
    print(f"{figures['split']}: {figures['sentences']} sentences, {figures['words']} words")
    columns = list(max(figures["taggers"].values(), key=len))
    print(f"{'':22}" + "".join(f"{column:>11}" for column in columns))
    for name, row in figures["taggers"].items():
        print(f"{name:22}" + "".join(f"{value:11.4g}" for value in row.values()))
    for length, milliseconds in figures["milliseconds_by_length"].items():
        print(f"{length} words are parsed in {milliseconds} ms")


def main() -> None:
    flags = ArgumentParser(description=__doc__.splitlines()[0])
    flags.add_argument("treebank", type=Path, help="folder of CoNLL-U files")
    flags.add_argument("--split", choices=("dev", "test"), default="test")
    flags.add_argument("--json", action="store_true", help="print the figures as JSON")
    arguments = flags.parse_args()
    figures = measure(arguments.treebank, arguments.split)
    if arguments.json:
        print(json.dumps(figures, indent=2))
    else:
        print_figures(figures)


if __name__ == "__main__":
    main()
