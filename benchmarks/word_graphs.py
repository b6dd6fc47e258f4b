"""Wang and Du's corpus statistics, on the held-out People's Daily with the bundled lexicon."""

from __future__ import annotations

import re
import time
from collections import Counter
from collections.abc import Callable, Iterator, Sequence

from benchmarks.tables import percent, print_table
from lexgui.engine import Annotation, Model
from lexgui.engine.annotation import Span
from lexgui.engine.classic.sentence import Sentence
from lexgui.engine.classic.word_graph.full import WordGraph, build_word_graph
from lexgui.engine.classic.word_graph.no_cover import NoCoverGraph

UNITS = {"clauses": "[，。；：！？、]", "sentences": "[。！？]"}
LAST_BAR = 8


def cut_up(gold: Sequence[Annotation], marks: str) -> Iterator[tuple[str, list[Span]]]:
    for one in gold:
        first, spans = 0, []
        for word in one.words:
            spans.append((word.start - first, word.end - first))
            if re.fullmatch(marks, word.text) or word is one.words[-1]:
                yield one.text[first : word.end], spans
                first, spans = word.end, []


def statistics_of(units: Sequence[tuple[str, list[Span]]], model: Model) -> dict[str, str]:
    def seconds(read: Callable[[WordGraph], object]) -> float:
        began = time.process_time()
        for text, _ in units:
            read(build_word_graph(Sentence(text), model.lexicon))
        return time.process_time() - began

    def share(hits: Iterator[bool]) -> str:
        return percent(sum(hits) / len(units)) + "%"

    graphs = [NoCoverGraph(build_word_graph(Sentence(text), model.lexicon)) for text, _ in units]
    pairs = [(graph, spans) for graph, (_, spans) in zip(graphs, units, strict=True)]
    counts = [graph.path_count for graph in graphs]
    bars = Counter(min(count, LAST_BAR + 1) for count in counts)
    slowdown = seconds(NoCoverGraph) / seconds(lambda graph: graph.forward_match)
    return {
        "Units": f"{len(units):,}",
        "No-cover paths a unit": f"{sum(counts) / len(counts):.3f}",
        "Most no-cover paths": f"{max(counts):,}",
        "Units with overlaps": share(count > 1 for count in counts),
        "Units with 1, 2 … 8 and more paths": ", ".join(str(bars[count]) for count in range(1, LAST_BAR + 2)),
        "Gold path is in the full graph": share(
            set(spans) <= set(graph.full.edges) for graph, spans in pairs
        ),
        "Gold path is in the no-cover graph": share(graph.holds(spans) for graph, spans in pairs),
        "Gold path is the forward match": share(
            list(graph.full.forward_match) == spans for graph, spans in pairs
        ),
        "Gold path is the backward match": share(
            list(graph.full.backward_match) == spans for graph, spans in pairs
        ),
        "Time against maximum matching": f"{slowdown:.1f}",
    }


def print_word_graphs(gold: Sequence[Annotation], model: Model) -> None:
    paper = {
        "Units": "17,494,391",
        "No-cover paths a unit": "1.284",
        "Most no-cover paths": "384",
        "Units with overlaps": "20%",
    }
    ours = [statistics_of(list(cut_up(gold, marks)), model) for marks in UNITS.values()]
    rows = ([name, paper.get(name, "–"), *(own[name] for own in ours)] for name in ours[0])
    print_table("Word graphs", ["", "Paper", *(f"Ours, {unit}" for unit in UNITS)], rows)
