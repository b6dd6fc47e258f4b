"""Which sentences taught a learnt weight or count. Jobs import this, so it has no Qt."""

from __future__ import annotations

from collections.abc import Sequence
from heapq import nlargest
from typing import NamedTuple

from lexgui.corpus.adapting.updates import read_update
from lexgui.corpus.project import Project
from lexgui.engine import Model
from lexgui.engine.explain.contest import Trace
from lexgui.engine.support.phrases import Phrase
from lexgui.workbench.why_not.question import Progress

MOST_TEACHERS = 200
_PAGE = 200


class Teacher(NamedTuple):
    """``fraction`` is the sentence's part in all that was learnt there, in either direction."""

    sentence_id: int
    text: str
    fraction: float


def find_teachers(
    project: Project, model: Model, traces: Sequence[Trace], progress: Progress | None = None
) -> list[Teacher]:
    """The sentences whose updates hold the traces, those that taught most first.

    Retrained weights belong to no one sentence, so the steps that they replaced stand in for them.
    """
    amounts: dict[int, float] = {}
    after, done, count = 0, 0, project.updates.count()
    while page := project.updates.page(_PAGE, after):
        if progress:
            progress(min(done / max(count, 1), 1), Phrase("Taught by"))
        after, done = max(page), done + len(page)
        for number, stored in page.items():
            if (update := read_update(stored, model, superseded=True)) and (
                amount := abs(sum(trace.amount_in(update) for trace in traces))
            ):
                amounts[number] = amount
    most, total = nlargest(MOST_TEACHERS, amounts, key=amounts.__getitem__), sum(amounts.values())
    texts = {sentence.id: sentence.annotation.text for sentence in project.sentences(most)}
    return [Teacher(number, texts[number], amounts[number] / total) for number in most if number in texts]
