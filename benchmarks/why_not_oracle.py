"""Checks the JSON of a why-not answer. It uses nothing of ``engine/explain``, and has its own Viterbi.

A question asks for one entity, against one entity, for one word or for one tag. The oracle reads the
decoder's raw tables, finds the first layer whose result fails the question, and decodes that layer again.
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from lexgui.engine import Analysis, Analyzer, Pin, UserWord
from lexgui.engine.annotation import NAME_TYPES
from lexgui.engine.classic.final_path.reading import word_spans

Json = Mapping[str, Any]
Allowed = Callable[[int, str], bool]
TOLERANCE = 0.01
_NEVER = -5000
_WEIGHTS = {"names": "entities", "own": "own"}


def is_met(analysis: Analysis, pin: Pin) -> bool:
    if pin.kind in ("entity", "not_entity"):
        found = any((own.start, own.end, own.type) == pin[1:] for own in analysis.entities)
        return found == (pin.kind == "entity")
    return any(word[:2] == pin[1:3] and pin.value in ("", word.pos) for word in analysis.words)


def faults(analysis: Analysis, pin: Pin, answer: Json) -> list[str]:
    """What is false in the answer to a question that the analysis fails."""
    layer, margin = first_loss(analysis, pin)
    found = [
        *_of_stage(analysis, pin, answer, margin),
        *_of_scores(answer, margin),
        *_of_text(analysis, pin, answer),
    ]
    if answer["layer"] != layer:
        found.append(f"it was lost in {layer}, not in {answer['layer']}")
    failed = (own for own in answer["remedies"] if not _works(analysis, pin, own))
    return [*found, *(f"this does not work: {remedy['label']}" for remedy in failed)]


def first_loss(analysis: Analysis, pin: Pin) -> tuple[str, float | None]:
    """The layer that lost the reading, and its margin there; ``None`` if that layer has no such reading."""
    kind, start, end, value = pin
    learned, names = getattr(analysis.decoding, "layers", {}), analysis.decoding.names
    if kind == "not_entity" and not any((name.start, name.end, name.type) == pin[1:] for name in names):
        return "rules", None
    if kind in ("entity", "not_entity") or not is_met(analysis, Pin("word", start, end)):
        if not learned:
            return "classes", _lattice_margin(analysis, lambda link: _link_suits(analysis, link, pin))
        return (
            _loss_of_name(analysis, pin) if kind in ("entity", "not_entity") else _loss_of_word(analysis, pin)
        )
    column = [word.start for word in analysis.words].index(start)
    if learned:
        margin = _layer_margin(analysis, "pos", lambda cell, tag: cell != column or tag == value)
        tried = value in learned["pos"].labels
    else:
        margin = _trellis_margin(analysis, column, value)
        tried = value in analysis.stages.stages.tagger.tag_probabilities(
            analysis.pos_trellis.tokens[column].key
        )
    over = [name.type for name in names if name.start < end and start < name.end]
    if margin is not None or not tried or not over:
        return "tags" if learned else "tagger", margin
    if learned:
        return _clearing(analysis, start, end)
    return "classes", _lattice_margin(
        analysis,
        lambda link: (
            not (link.start < end and start < link.end and link.candidate and link.candidate.type in over)
            and _link_suits(analysis, link, Pin("word", start, end))
        ),
    )


def _places(length: int) -> str:
    return "S" if length == 1 else "B" + "M" * (length - 2) + "E"


def _chosen(analysis: Analysis, layer: str) -> list[tuple[int, int, str]]:
    """The names on a layer's own path, which a later layer may have displaced."""
    own = analysis.decoding.layers[_WEIGHTS[layer]]
    labels = [own.labels[label] for label in own.path[own.cells(analysis.decoding.number)]]
    runs = re.finditer("BM*E|S", "".join(label[0] for label in labels))
    return [(*run.span(), labels[run.start()][2:]) for run in runs]


def _standing(analysis: Analysis) -> Iterator[tuple[str, tuple[int, int, str]]]:
    """Each layer's names whose span is in the result, the first layer's first."""
    spans = {name[:2] for name in analysis.decoding.names}
    for layer in (layer for layer, name in _WEIGHTS.items() if name in analysis.decoding.layers):
        yield from ((layer, name) for name in _chosen(analysis, layer) if name[:2] in spans)


def _clearing(analysis: Analysis, start: int, end: int, but: str = "") -> tuple[str, float | None]:
    """What it would cost the first layer that has names over a stretch to have none of their types there."""
    over = [
        (layer, name[2])
        for layer, name in _standing(analysis)
        if name[0] < end and start < name[1] and layer != but
    ]
    layer, types = over[0][0], [kind for _, kind in over]
    return layer, _layer_margin(
        analysis, _WEIGHTS[layer], lambda cell, label: not (start <= cell < end and label[2:] in types)
    )


def _loss_of_name(analysis: Analysis, pin: Pin) -> tuple[str, float | None]:
    layers = analysis.decoding.layers
    layer = next(
        (own for own, name in _WEIGHTS.items() if name in layers and f"B-{pin.value}" in layers[name].labels),
        None,
    )
    if layer is None:
        return "classes", None
    if (
        pin.kind == "entity"
        and "own" in layers
        and pin.value in analysis.analyzer.stages.conventions.replaced
    ):
        return "rules", None
    if pin.kind == "entity" and pin[1:] in _chosen(analysis, layer):
        return _clearing(analysis, pin.start, pin.end, but=layer)
    wanted = {
        cell: f"{place}-{pin.value}" for cell, place in enumerate(_places(pin.end - pin.start), pin.start)
    }
    if pin.kind == "entity":
        return layer, _layer_margin(
            analysis, _WEIGHTS[layer], lambda cell, label: wanted.get(cell, label) == label
        )
    margins = (
        _layer_margin(analysis, _WEIGHTS[layer], lambda *own, other=other: own != other)
        for other in wanted.items()
    )
    return layer, max((margin for margin in margins if margin is not None), default=None)


def _loss_of_word(analysis: Analysis, pin: Pin) -> tuple[str, float | None]:
    start, end = pin.start, pin.end
    wanted = dict(enumerate(_places(end - start), start))
    margin = _layer_margin(analysis, "words", lambda cell, label: wanted.get(cell, label) == label)
    cutting = (layer for layer, name in _standing(analysis) if start < name[0] < end or start < name[1] < end)
    possible = analysis.stages.sentence.constraints.allows(start, end)
    if margin is not None or not possible or (layer := next(cutting, None)) is None:
        return "words", margin

    def no_edge_inside(cell: int, label: str) -> bool:
        return not (
            (start < cell < end and label[0] in "BS") or (start <= cell < end - 1 and label[0] in "ES")
        )

    return layer, _layer_margin(analysis, _WEIGHTS[layer], no_edge_inside)


def _best(columns: Sequence[Mapping[str, float]], move: Callable[[int, str, str], float]) -> float:
    best = {"<s>": 0.0}
    for at, column in enumerate([*columns, {"</s>": 0.0}]):
        best = {
            state: own
            + max((score + move(at, previous, state) for previous, score in best.items()), default=-math.inf)
            for state, own in column.items()
        }
    return best["</s>"]


def _layer_margin(analysis: Analysis, name: str, allowed: Allowed) -> float | None:
    layer = analysis.decoding.layers[name]
    cells, moves = layer.cells(analysis.decoding.number), layer.weights.transitions.tolist()
    number = {label: at for at, label in enumerate(layer.labels)} | {"<s>": -1, "</s>": -1}
    rows = list(zip(layer.scores[cells].tolist(), layer.barred[cells].tolist(), strict=True))

    def best(keep: Allowed) -> float:
        columns = [
            {
                label: scores[at]
                for at, label in enumerate(layer.labels)
                if not barred[at] and keep(cell, label)
            }
            for cell, (scores, barred) in enumerate(rows)
        ]
        return _best(columns, lambda _, previous, label: moves[number[previous]][number[label]])

    path = [layer.labels[label] for label in layer.path[cells]]
    margin = best(allowed) - best(lambda cell, label: path[cell] == label)
    return margin if margin > _NEVER else None


def _trellis_margin(analysis: Analysis, column: int, tag: str) -> float | None:
    trellis = analysis.pos_trellis
    columns = list(trellis.emission)
    if tag not in columns[column]:
        return None
    columns[column] = {tag: columns[column][tag]}
    return _best(columns, trellis.transition) - trellis.score


def _link_suits(analysis: Analysis, link: Any, pin: Pin) -> bool:
    if link.end <= pin.start or link.start >= pin.end:
        return True
    if pin.kind in ("word", "tag"):
        return pin[1:3] in word_spans(link, analysis.stages.candidates)
    is_it = link.candidate is not None and (link.start, link.end, link.candidate.type) == pin[1:]
    return is_it == (pin.kind == "entity")


def _lattice_margin(analysis: Analysis, keep: Callable[[Any], bool]) -> float | None:
    lattice, after = analysis.stages.lattice, analysis.stages.stages.bigram.after
    best: dict[int, dict[str, float]] = {
        next(node for node, links in enumerate(lattice.leaving) if links): {"<s>": 0}
    }
    for node, links in enumerate(lattice.leaving):
        for link in filter(keep, links) if node in best else ():
            score = link.inner + max(
                so_far + after[key].score(link.key) for key, so_far in best[node].items()
            )
            arrivals = best.setdefault(link.target, {})
            arrivals[link.key] = max(score, arrivals.get(link.key, -math.inf))
    ends = [so_far + after[key].score("</s>") for key, so_far in best.get(len(lattice.leaving), {}).items()]
    return max(ends) - lattice.score if ends else None


def _of_stage(analysis: Analysis, pin: Pin, answer: Json, margin: float | None) -> Iterator[str]:
    stage, run = answer["stage"], analysis.stages
    proposed = run.candidates.all.get(pin[1:]) if pin.kind == "entity" else None
    has_cuts = any(
        {pin.start, pin.end} <= {at for span in path.spans for at in span} for path in analysis.rough_paths
    )
    holds = {
        "lexicon": pin.kind in ("word", "tag")
        and run.sentence.normalised[pin.start : pin.end] not in run.stages.lexicon.counts,
        "rough": pin.kind == "entity" and not proposed and not has_cuts,
        "pattern": pin.kind == "entity"
        and not proposed
        and (has_cuts or not run.stages.model.table("names.totals").row(pin.value)),
        "excluded": margin is None,
        "outscored": margin is not None and (pin.kind != "entity" or proposed or pin.value not in NAME_TYPES),
    }
    if not holds.get(stage):
        yield f"the stage is not {stage}"
    if proposed and margin is not None and stage != "outscored":
        yield "a candidate that was proposed and lost is outscored"


def _of_scores(answer: Json, margin: float | None) -> Iterator[str]:
    difference, bars = answer["difference"], answer["bars"]
    if difference > 0:
        yield "the margin is positive"
    if (answer["winner"] is None) != (margin is None) or abs(difference - (margin or 0)) > TOLERANCE:
        yield f"the margin is {margin}, not {difference}"
    if answer["winner"]:
        gap = answer["loser"]["total"] - answer["winner"]["total"]
        if gap > 0 or abs(gap - difference) > TOLERANCE:
            yield "the totals do not give the margin"
    sums = [
        (difference, bars),
        (difference, answer["terms"]),
        *((bar["value"], bar["terms"]) for bar in bars),
    ]
    if len(bars) > 7 or any(
        abs(total - sum(part["value"] for part in parts)) > TOLERANCE for total, parts in sums
    ):
        yield "the bars or the terms do not add up"


def _of_text(analysis: Analysis, pin: Pin, answer: Json) -> Iterator[str]:
    stretches = answer["stretches"]
    if not stretches or not all(own["start"] < pin.end and pin.start < own["end"] for own in stretches):
        yield "the blamed text does not overlap the question"
    if not answer["winner"]:
        if analysis.text[pin.start : pin.end] not in answer["reason"] and pin.value not in answer["reason"]:
            yield "the reason does not speak of what was asked"
        return
    winner, loser = (answer[side]["reading"] for side in ("winner", "loser"))
    if not answer["reason"].startswith(winner) or loser not in answer["reason"]:
        yield "the reason does not say what won"
    if (layer := answer["layer"]) in ("words", "tags", "tagger"):
        return
    given = (
        _chosen(analysis, layer)
        if layer in _WEIGHTS
        else [(*own[:2], own.type) for own in analysis.stages.names]
    )
    names = [
        f"[{analysis.text[start:end]}]{kind}"
        for start, end, kind in given
        if any(own["start"] <= start < own["end"] for own in stretches)
    ]
    if re.findall(r"\[[^\[\]]+\][A-Za-z]+", winner) != names:
        yield "the winner is not the model's reading"


def _works(analysis: Analysis, pin: Pin, remedy: Json) -> bool:
    """The remedy is carried out from its JSON, through the public API."""
    own = analysis.analyzer
    analyzer, lists = Analyzer(own.model, own.options, own.user), {}
    for entry in remedy.get("entries", ()):
        lists[entry["list"]] = (*lists.get(entry["list"], ()), entry["entry"])
    if remedy["kind"] == "learn":
        spans = [[span["start"], span["end"], span["text"]] for span in remedy["spans"]]
        sentence = replace(
            analyzer.annotate(analysis.text, [pin]), status="edited", extra={"taught_spans": spans}
        )
        analyzer = analyzer.with_updates([analyzer.study(sentence)])
    elif remedy["kind"] == "add_word":
        analyzer = analyzer.with_user(
            replace(own.user, words=tuple(UserWord(**word) for word in remedy["words"]))
        )
    else:
        analyzer = analyzer.with_user(
            replace(own.user, **{"names" if remedy["kind"] == "add_name" else "knowledge": lists})
        )
    return is_met(analyzer.analyze(analysis.text), pin)
