"""Every stage of an analysis as JSON data. Scores are natural logarithms, or sums of weights."""

from __future__ import annotations

from collections.abc import Iterable

from lexgui.corpus.formats.json_objects import JsonObject
from lexgui.corpus.formats.jsonl import to_json
from lexgui.engine import Analysis
from lexgui.engine.algorithms.terms import Explanation, Term
from lexgui.engine.algorithms.viterbi import Trellis
from lexgui.engine.annotation import Span
from lexgui.engine.classic.roles.patterns import RoleTagging
from lexgui.engine.explain.remedies import Remedy
from lexgui.engine.explain.why_not import WhyNot
from lexgui.engine.training.spans import taught_spans


def describe(analysis: Analysis, explanation: Explanation, answer: WhyNot | None = None) -> JsonObject:
    text = analysis.text
    stages = {
        "text": text,
        "decoder": analysis.options.decoder,
        **_result(analysis),
        "atoms": [_span(text, (atom.start, atom.end)) | {"kind": atom.kind} for atom in analysis.atoms],
        **_graphs(analysis),
        "rough_paths": [
            {"words": [token.text for token in path.tokens], "score": path.score}
            for path in analysis.rough_paths
        ],
        "roles": [_tagging(text, tagging) for tagging in analysis.taggings],
        "candidates": [verdict._asdict() for verdict in analysis.verdicts],
        "final_path": [
            {"heading": heading, "terms": _terms(terms), "total": total}
            for heading, terms, total in explanation.sections
        ],
        "pos": _trellis(analysis.pos_trellis),
    }
    return stages | {"why_not": describe_answer(answer)} if answer else stages


def _result(analysis: Analysis) -> JsonObject:
    whole = to_json(analysis.annotation())
    for word, cut, tag in zip(whole["words"], analysis.word_confidence, analysis.tag_confidence, strict=True):
        word.update(probability=cut, pos_probability=tag)
    return {key: whole[key] for key in ("words", "entities", "dependencies") if key in whole}


def _graphs(analysis: Analysis) -> JsonObject:
    full, no_cover = analysis.graph, analysis.no_cover

    def spans(places: Iterable[Span]) -> list[JsonObject]:
        return [_span(analysis.text, place) for place in places]

    return {
        "full": {
            "paths": full.path_count,
            "words": spans(full.edges),
            "overlaps": spans(full.overlaps),
            "covers": spans(full.covers),
            "forward_match": spans(full.forward_match),
            "backward_match": spans(full.backward_match),
        },
        "no_cover": {"paths": no_cover.path_count, "words": spans(sorted(no_cover.edges))},
    }


def _span(text: str, span: Span) -> JsonObject:
    return {"start": span[0], "end": span[1], "text": text[slice(*span)]}


def _tagging(text: str, tagging: RoleTagging) -> JsonObject:
    matches = [_span(text, (start, end)) | {"pattern": pattern} for start, end, pattern in tagging.matches]
    return {
        "tagger": tagging.tagger,
        "rough_path": tagging.rough,
        "matches": matches,
        **_trellis(tagging.trellis),
    }


def _trellis(trellis: Trellis) -> JsonObject:
    columns = [
        token._asdict()
        | {
            "cells": {
                state: {
                    "emission": float(emission),
                    "best": float(trellis.best[index][state]),
                    "from": trellis.back[index][state],
                    "posterior": trellis.posterior[index][state],
                }
                for state, emission in trellis.emission[index].items()
            }
        }
        for index, token in enumerate(trellis.tokens)
    ]
    return {"path": trellis.path, "score": float(trellis.score), "columns": columns}


def _terms(terms: Iterable[Term]) -> list[JsonObject]:
    return [term._asdict() | {"value": float(term.value)} for term in terms]


def describe_answer(answer: WhyNot) -> JsonObject:
    """The value of the key ``why_not``."""
    loss, contest, text = answer.loss, answer.contest, answer.analysis.text
    return {
        "preferred": _result(answer.preferred),
        "stage": answer.stage,
        "layer": loss and loss.decider,
        "stretches": [_span(text, span) for span in loss.stretches] if loss else [],
        "reason": answer.reason,
        "note": loss and loss.note,
        "winner": contest and contest.rival._asdict(),
        "loser": contest and contest.asked._asdict(),
        "difference": float(answer.difference),
        "bars": [
            {"source": bar.source, "value": bar.value, "terms": _terms(cause.term for cause in bar.causes)}
            for bar in answer.bars
        ],
        "terms": _terms(answer.terms),
        "remedies": [_remedy(remedy) for remedy in answer.remedies],
    }


def _remedy(remedy: Remedy) -> JsonObject:
    parts = {
        "entries": [{"list": name, "entry": entry} for name, entry in remedy.entries],
        "words": [word._asdict() for word in remedy.words],
        "spans": remedy.sentence
        and [_span(remedy.sentence.text, span) for span in taught_spans(remedy.sentence)],
    }
    return {"kind": remedy.kind, "label": remedy.label} | {key: part for key, part in parts.items() if part}
