"""A reading that is preferred, and what each remedy would do for it. Jobs import this, so it has no Qt."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Literal, NamedTuple

from lexgui.corpus.adapting.impact import Impact, find_impact
from lexgui.corpus.adapting.updates import read_update
from lexgui.corpus.project import Project
from lexgui.engine import Analysis, Analyzer
from lexgui.engine.annotation import NAME_TYPES, outermost
from lexgui.engine.explain.remedies import Remedy
from lexgui.engine.pins import Pin, with_pin
from lexgui.engine.support.phrases import Phrase
from lexgui.workbench.adapting.customising import EntryList, with_words
from lexgui.workbench.editing.differences import Difference, differences

Outcome = Literal["mends", "helps", "fails"]
Progress = Callable[[float, Phrase], None]
_FEW_CHARACTERS = 400


class Question(NamedTuple):
    """Why does the model, under the pins ``held``, not also honour the pins ``wanted``?"""

    sentence_id: int
    text: str
    earlier: tuple[str, ...]
    held: tuple[Pin, ...]
    wanted: tuple[Pin, ...]

    def own_reading(self, analyzer: Analyzer) -> Analysis:
        return analyzer.analyze(self.text, self.held, self.earlier)

    def open_points(self, analyzer: Analyzer) -> list[Difference]:
        preferred = analyzer.analyze(self.text, with_pins(self.held, self.wanted), self.earlier)
        return disputes(self.own_reading(analyzer), preferred)


def with_pins(pins: tuple[Pin, ...], more: Sequence[Pin]) -> tuple[Pin, ...]:
    for pin in more:
        pins = with_pin(pins, pin)
    return pins


def disputes(own: Analysis, preferred: Analysis) -> list[Difference]:
    """A corpus that marks no times, numbers or nested names does not thereby dispute the model's."""
    names = outermost(entity for entity in own.entities if entity.type in NAME_TYPES)
    unmarked = {pin[1:3] for pin in preferred.pins if pin.kind == "not_entity"}
    entities = (
        entity
        for entity in own.entities
        if entity in preferred.entities or entity in names or entity[:2] in unmarked
    )
    return differences(replace(own.annotation(), entities=tuple(entities)), preferred)


def remedied(project: Project, analyzer: Analyzer, question: Question, remedy: Remedy) -> Analyzer:
    """As applying the remedy would leave it: a new lesson or entry takes the place of the old one."""
    if remedy.word is not None:
        return analyzer.with_user(with_words(analyzer.user, [remedy.word]))
    if remedy.sentence is None:
        return analyzer.with_user(EntryList(remedy.list_name).changed(analyzer.user, [remedy.entry]))
    if old := read_update(project.updates.get(question.sentence_id), analyzer.model):
        analyzer = analyzer.with_updates(removed=[old])
    return remedy.apply(analyzer)


def is_quick(analyzer: Analyzer, characters: int) -> bool:
    """Whether trying remedies on so much text is done before a process could start.

    Every trial takes in the user's entries anew.
    """
    entries = len(analyzer.user.words) + sum(map(len, analyzer.user.names.values()))
    return characters + entries <= _FEW_CHARACTERS


def try_remedies(
    project: Project,
    analyzer: Analyzer,
    question: Question,
    remedies: Sequence[Remedy],
    progress: Progress | None = None,
) -> list[Outcome]:
    """A remedy helps if it leaves less of the sentence in dispute."""
    disputed = _extent(question.open_points(analyzer))
    outcomes: list[Outcome] = []
    for remedy in remedies:
        if progress:
            progress(len(outcomes) / len(remedies), Phrase("Trying the remedies"))
        left = _extent(question.open_points(remedied(project, analyzer, question, remedy)))
        outcomes.append("mends" if not left else "helps" if left < disputed else "fails")
    return outcomes


def preview_remedy(
    project: Project, analyzer: Analyzer, question: Question, remedy: Remedy, progress: Progress | None = None
) -> Impact:
    if remedy.sentence is None:
        strings = [remedy.word.text if remedy.word else remedy.entry]
    else:
        points = question.open_points(analyzer)
        strings = [word.text for one in points for word in one.words]
        strings += [entity.text for one in points for entity in one.gained + one.lost]
        # Single characters are everywhere, and would crowd out the sentences that matter.
        strings = [text for text in strings if len(text) > 1] or strings
    after = remedied(project, analyzer, question, remedy)
    return find_impact(project, analyzer, after, strings, question.sentence_id, progress=progress)


def _extent(points: Sequence[Difference]) -> int:
    return sum(len(point.words) + len(point.gained) + len(point.lost) for point in points)
