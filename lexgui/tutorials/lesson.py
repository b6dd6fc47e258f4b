"""A lesson: steps, each with a sentence, a view, a text, and claims about what the engine does there."""

from __future__ import annotations

import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from lexgui.engine.errors import LexguiError
from lexgui.engine.pins import Pin
from lexgui.engine.support.phrases import Phrase
from lexgui.tutorials.sandbox import Count

LANGUAGES = ("en", "zh")
BROWSER_VIEWS = ("transitions", "tokens", "roles", "counts")
VIEWS = ("graphs", "trellis", "entities", "player", "predict", "what-if", *BROWSER_VIEWS)
COMPARISONS = ("forward", "backward", "greedy")


def _number(text: str) -> float:
    return float(text.replace(",", "").replace("−", "-").removesuffix("%"))


RELATIONS: dict[str, Callable[[str, str], bool]] = {
    "=": operator.eq,
    "!=": operator.ne,
    "has": lambda left, right: f" {right} " in f" {left} ",
    "lacks": lambda left, right: f" {right} " not in f" {left} ",
    ">": lambda left, right: _number(left) > _number(right),
    "<": lambda left, right: _number(left) < _number(right),
}


class LessonError(LexguiError):
    """A fault in a lesson file, with its place."""

    def __init__(self, file: str, line: int, reason: Phrase) -> None:
        super().__init__(Phrase("{0}, line {1}: {2}", file, line, reason))


class Passage(NamedTuple):
    """A paragraph, whose ``{facts}`` the engine fills in."""

    line: int
    text: str


class Claim(NamedTuple):
    """What a step says that the engine does: two sides with ``{facts}``, and one of ``RELATIONS``."""

    line: int
    left: str
    relation: str
    right: str


@dataclass
class Step:
    """``docs/teaching.md`` describes the fields, under their names in a file; ``methods`` is ``with``."""

    line: int
    sentence: str = ""
    view: str = "graphs"
    tagger: str = "person"
    stage: str = "graph"
    compare: str = ""
    token: str = ""
    role: str = ""
    methods: Mapping[str, str] = field(default_factory=dict)
    without: tuple[str, ...] = ()
    gold: tuple[Pin, ...] = ()
    pins: tuple[Pin, ...] = ()
    learnt: list[tuple[str, tuple[Pin, ...]]] = field(default_factory=list)
    change: tuple[Count, int | None] | None = None
    texts: dict[str, list[Passage]] = field(default_factory=dict)
    claims: list[Claim] = field(default_factory=list)
    goal: Claim | None = None


class Lesson(NamedTuple):
    """``titles`` are by language."""

    file: str
    titles: Mapping[str, str]
    steps: tuple[Step, ...]

    def title(self, language: str) -> str:
        """In another language, if there is none in this one."""
        return self.titles.get(language) or next(iter(self.titles.values()))
