"""The ``{facts}`` that a lesson may quote. The engine supplies them, so they follow the model."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from inspect import signature

from lexgui.engine.algorithms.terms import tidy
from lexgui.engine.analysis import Analysis
from lexgui.engine.annotation import NAME_TYPES, Span
from lexgui.engine.classic.roles.patterns import find_names, split_glued
from lexgui.engine.errors import LexguiError
from lexgui.engine.evaluation import Score
from lexgui.engine.support.phrases import Phrase
from lexgui.tutorials.browsing import TaggerCounts
from lexgui.tutorials.class_facts import after, escape_probability, inner_score, score_against
from lexgui.tutorials.lesson import Step
from lexgui.tutorials.narration import figure
from lexgui.tutorials.sandbox import Sandbox
from lexgui.tutorials.trellises import NAMES, POS, trellis_of

NOTHING = "∅"
_HOLE = re.compile(r"\{([^{}]*)\}")


class Facts:
    """What holds of one analysis, seen by one tagger. The ``step`` names the tagger."""

    def __init__(self, analysis: Analysis, step: Step) -> None:
        self.analysis, self.tagger, self._gold = analysis, step.tagger, step.gold
        self._change = step.change[0] if step.change else None
        self.trellis = trellis_of(analysis, step.tagger)

    def fill(self, template: str) -> str:
        def value(hole: re.Match[str]) -> str:
            name, *arguments = hole[1].split()
            return FACTS[name.lower()](self, *arguments) or NOTHING

        return _HOLE.sub(value, template)

    @cached_property
    def counts(self) -> TaggerCounts:
        if self.tagger == NAMES:
            raise LexguiError(Phrase("the names layer has weights, not counts"))
        return TaggerCounts(self.analysis.analyzer, self.tagger)

    def cut(self, spans: Iterable[Span], between: str = "/") -> str:
        return between.join(self.analysis.text[start:end] for start, end in spans)

    def names(self, path: Sequence[str]) -> str:
        matches = find_names(self._role_tagger(), self.trellis.tokens, path)
        return self.cut((match[:2] for match in matches), " ")

    def pieces(self) -> str:
        pieces = split_glued(self._role_tagger(), self.trellis.tokens, self.trellis.path)
        return " ".join(f"{self.analysis.text[start:end]}/{role}" for start, end, role in pieces)

    def column(self, token: str) -> int:
        texts = [column.text for column in self.trellis.tokens]
        if token not in texts:
            raise LexguiError(
                Phrase("{0} is none of this tagger's tokens, which are {1}", token, "/".join(texts))
            )
        return texts.index(token)

    def best(self, token: str, role: str) -> str:
        scores = self.trellis.best[self.column(token)]
        return figure(scores[self._known(role, scores)])

    def posterior(self, token: str, role: str) -> str:
        probabilities = self.trellis.posterior[self.column(token)]
        return _percent(probabilities[self._known(role, probabilities)])

    def scored(self, output: str) -> Score:
        return score_against(self.analysis, self._gold, output)

    def commonest(self, role: str) -> str:
        return " ".join(
            token.name for token in self.counts.commonest(self._known(role, self.counts.states), 3)
        )

    def sources(self, name: str) -> str:
        found = (
            verdict
            for verdict in self.analysis.verdicts
            if verdict.text == name and verdict.fate in ("accepted", "nested")
        )
        return " ".join(dict.fromkeys(kind for verdict in found for kind in verdict.source_kinds))

    @cached_property
    def tipping(self) -> tuple[int, Sequence[str]]:
        """The value at which the path flips, and the path then."""
        sandbox = Sandbox(self.analysis, self._role_tagger())
        if self._change is None or (value := sandbox.tipping_point(self._change)) is None:
            raise LexguiError(Phrase("this needs a change line whose count can flip the path"))
        return value, sandbox.trellis_with(self._change, value).path

    def _role_tagger(self) -> str:
        if self.tagger in (POS, NAMES):
            raise LexguiError(Phrase("this needs a role tagger, not {0}", self.tagger))
        return self.tagger

    def _known(self, role: str, roles: Iterable[str]) -> str:
        if role not in roles:
            raise LexguiError(Phrase("“{0}” is not known here: choose from {1}", role, ", ".join(roles)))
        return role


def _percent(fraction: float) -> str:
    return f"{fraction:.1%}".replace(".0%", "%")


FACTS: dict[str, Callable[..., str]] = {
    "words": lambda facts: "/".join(word.text for word in facts.analysis.words),
    "tags": lambda facts: " ".join(f"{word.text}/{word.pos}" for word in facts.analysis.words),
    "entities": lambda facts: " ".join(
        f"{entity.text}/{entity.type}" for entity in facts.analysis.entities if entity.type in NAME_TYPES
    ),
    "pins": lambda facts: facts.cut(((pin.start, pin.end) for pin in facts.analysis.pins), " "),
    "sources": Facts.sources,
    "full_paths": lambda facts: f"{facts.analysis.graph.path_count:,}",
    "no_cover_paths": lambda facts: f"{facts.analysis.no_cover.path_count:,}",
    "overlaps": lambda facts: facts.cut(facts.analysis.graph.overlaps, " "),
    "dropped": lambda facts: facts.cut(facts.analysis.no_cover.dropped, " "),
    "forward": lambda facts: facts.cut(facts.analysis.graph.forward_match),
    "backward": lambda facts: facts.cut(facts.analysis.graph.backward_match),
    "tokens": lambda facts: "/".join(token.text for token in facts.trellis.tokens),
    "roles": lambda facts: " ".join(facts.trellis.path),
    "role": lambda facts, token: facts.trellis.path[facts.column(token)],
    "pieces": Facts.pieces,
    "names": lambda facts: facts.names(facts.trellis.path),
    "score": lambda facts: figure(facts.trellis.score),
    "best": Facts.best,
    "posterior": Facts.posterior,
    "cells": lambda facts: f"{sum(map(len, facts.trellis.emission)):,}",
    "sequences": lambda facts: f"{math.prod(map(len, facts.trellis.emission)):,}",
    "greedy": lambda facts: " ".join(facts.trellis.greedy()[1]),
    "greedy_score": lambda facts: figure(facts.trellis.greedy()[0]),
    "greedy_names": lambda facts: facts.names(facts.trellis.greedy()[1]),
    "emission": lambda facts, token, role: tidy(facts.counts.emissions.count(token, role)),
    "transition": lambda facts, previous, role: tidy(facts.counts.transitions.count(previous, role)),
    "commonest": Facts.commonest,
    "tipping_point": lambda facts: f"{facts.tipping[0]:,}",
    "tipped_roles": lambda facts: " ".join(facts.tipping[1]),
    "classes": lambda facts: " ".join(link.key for link in facts.analysis.stages.lattice.path),
    "inner": lambda facts, name: figure(inner_score(facts.analysis, name)),
    "bigram": lambda facts, first, second: tidy(after(facts.analysis, first).row.get(second, 0)),
    "bigram_score": lambda facts, first, second: figure(after(facts.analysis, first).score(second)),
    "estimate": lambda facts, first, second: (
        after(facts.analysis, first).term(Phrase("Transition"), second).origin
    ),
    "after": lambda facts, word: tidy(after(facts.analysis, word).total),
    "kinds_after": lambda facts, word: tidy(len(after(facts.analysis, word).row)),
    "escape": lambda facts, word: _percent(escape_probability(after(facts.analysis, word))),
    "found": lambda facts, output: str(facts.scored(output).found),
    "wanted": lambda facts, output: str(facts.scored(output).wanted),
    "right": lambda facts, output: str(facts.scored(output).correct),
    "precision": lambda facts, output: _percent(facts.scored(output).precision),
    "recall": lambda facts, output: _percent(facts.scored(output).recall),
    "f": lambda facts, output: _percent(facts.scored(output).f),
}


def check_holes(template: str) -> str:
    """The template, if each of its holes names a fact and gives it the right number of arguments."""
    if re.search("[{}]", _HOLE.sub("", template)):
        raise LexguiError(Phrase("a curly bracket has no partner"))
    for hole in _HOLE.findall(template):
        name, *arguments = hole.split() or [""]
        if name.lower() not in FACTS:
            raise LexguiError(Phrase("“{0}” is not known here: choose from {1}", name, ", ".join(FACTS)))
        wanted = list(signature(FACTS[name.lower()]).parameters)[1:]
        if len(arguments) != len(wanted):
            raise LexguiError(
                Phrase("write this fact as {0}", "{" + " ".join([name, *map(str.upper, wanted)]) + "}")
            )
    return template
