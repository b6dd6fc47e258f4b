"""A reading that is preferred, and what each remedy would do for it. Jobs import this, so it has no Qt."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

from lexgui.corpus.adapting.impact import Impact, find_impact
from lexgui.corpus.adapting.updates import read_update
from lexgui.corpus.project import Project
from lexgui.engine import Analyzer, Annotation
from lexgui.engine.explain.remedies import Remedy, working_remedies
from lexgui.engine.pins import Pin
from lexgui.engine.support.phrases import Phrase
from lexgui.engine.training.spans import taught_spans

Progress = Callable[[float, Phrase], None]
_FEW_CHARACTERS = 400


class Question(NamedTuple):
    """Why does the model, under the pins ``held``, not also honour the pins ``wanted``?

    ``corrected`` is the sentence as it would be stored with the wanted reading, if it may be learnt from.
    """

    sentence_id: int
    text: str
    earlier: tuple[str, ...]
    held: tuple[Pin, ...]
    wanted: tuple[Pin, ...]
    corrected: Annotation | None = None


def remedied(project: Project, analyzer: Analyzer, question: Question, remedy: Remedy) -> Analyzer:
    """As applying the remedy would leave it: a sentence's new update takes the place of its old one."""
    if remedy.sentence and (old := read_update(project.updates.get(question.sentence_id), analyzer.model)):
        analyzer = analyzer.with_updates(removed=[old])
    return remedy.apply(analyzer)


def is_quick(analyzer: Analyzer, characters: int) -> bool:
    """Whether trying remedies on so much text is done before a process could start.

    Every trial takes in the user's entries anew.
    """
    entries = len(analyzer.user.words) + sum(map(len, analyzer.user.names.values()))
    return characters + entries <= _FEW_CHARACTERS


def remedies_in_turn(project: Project, analyzer: Analyzer, question: Question) -> Iterator[Remedy]:
    """The remedies that give the wanted reading in this project, each tried when it is asked for."""

    def trial(remedy: Remedy, analyzer: Analyzer) -> Analyzer | None:
        return (
            None
            if remedy.sentence and not question.corrected
            else remedied(project, analyzer, question, remedy)
        )

    own = analyzer.analyze(question.text, question.held, question.earlier)
    return working_remedies(own, question.wanted, trial, question.corrected)


def find_remedies(
    project: Project, analyzer: Analyzer, question: Question, progress: Progress
) -> list[Remedy]:
    """All of them, for a job."""
    progress(0, Phrase("Trying the remedies"))
    return list(remedies_in_turn(project, analyzer, question))


def preview_remedy(
    project: Project, analyzer: Analyzer, question: Question, remedy: Remedy, progress: Progress | None = None
) -> Impact:
    """What the remedy would change in the project's other sentences."""
    strings = [*(word.text for word in remedy.words), *(entry for _, entry in remedy.entries)]
    if sentence := remedy.sentence:
        spans = taught_spans(sentence)
        units = (*sentence.words, *sentence.entities)
        strings = [text for first, _, text, _ in units if any(start <= first < end for start, end in spans)]
        # Single characters are everywhere, and would crowd out the sentences that matter.
        strings = [text for text in strings if len(text) > 1] or [
            question.text[slice(*span)] for span in spans
        ]
    after = remedied(project, analyzer, question, remedy)
    return find_impact(project, analyzer, after, strings, question.sentence_id, progress=progress)
