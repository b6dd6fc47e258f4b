"""A step of a lesson, run on the engine.

It starts from the bundled model and the default options, whatever the user has chosen or taught. What a
step learns lives in its own analyzer, and goes with it.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from lexgui.engine.analysis import Analysis
from lexgui.engine.analyzer import Analyzer
from lexgui.engine.errors import LexguiError
from lexgui.engine.options import Options
from lexgui.engine.pins import Pin
from lexgui.engine.support.phrases import Phrase
from lexgui.tutorials.facts import Facts
from lexgui.tutorials.lesson import RELATIONS, Claim, Lesson, LessonError, Step


def _with_options(analyzer: Analyzer, step: Step) -> Analyzer:
    changes: dict[str, Any] = {**step.methods, **dict.fromkeys(step.without, False)}
    return analyzer.with_options(Options(**changes))


class Scene:
    """The step numbered ``number``, from 0, with its ``analysis``."""

    def __init__(self, lesson: Lesson, number: int, analyzer: Analyzer) -> None:
        self._file, self.step = lesson.file, lesson.steps[number]
        step = self.step
        if step.methods or step.without:
            analyzer = _with_options(analyzer, step)
        for text, pins in step.learnt:
            analyzer = analyzer.with_updates([analyzer.study(analyzer.annotate(text, pins))])
        self._analyzer = analyzer
        self.analysis = self.analysis_with(step.pins)
        self._facts = self._facts_of(self.analysis)

    def analysis_with(self, pins: Iterable[Pin]) -> Analysis:
        """The step's sentence under a student's pins."""
        return self._analyzer.analyze(self.step.sentence, pins)

    def paragraphs(self, language: str) -> list[str]:
        """In another language, if the step was not written in this one."""
        passages = self.step.texts.get(language) or next(iter(self.step.texts.values()))
        return [self._fill(self._facts, line, text) for line, text in passages]

    def broken_claims(self) -> list[Phrase]:
        """A message for each claim that the engine does not bear out."""
        return [
            Phrase(
                "{0}, line {1}: this step expects “{2}”, but the engine gives “{3}”",
                *(
                    self._file,
                    claim.line,
                    " ".join(claim[1:]),
                    self._fill(self._facts, claim.line, claim.left),
                ),
            )
            for claim in self.step.claims
            if not self._holds(self._facts, claim)
        ]

    def goal_reached(self, analysis: Analysis) -> bool:
        """``analysis`` has the student's pins, which may take away a token that the goal names."""
        try:
            return self.step.goal is not None and self._holds(self._facts_of(analysis), self.step.goal)
        except LessonError:
            return False

    def _facts_of(self, analysis: Analysis) -> Facts:
        return Facts(analysis, self.step)

    def _holds(self, facts: Facts, claim: Claim) -> bool:
        left, right = (self._fill(facts, claim.line, side) for side in (claim.left, claim.right))
        try:
            return RELATIONS[claim.relation](left, right)
        except ValueError as error:
            reason = Phrase("only numbers can be compared by size, not “{0}” and “{1}”", left, right)
            raise LessonError(self._file, claim.line, reason) from error

    def _fill(self, facts: Facts, line: int, template: str) -> str:
        try:
            return facts.fill(template)
        except LexguiError as error:
            raise LessonError(self._file, line, error.phrase) from error
