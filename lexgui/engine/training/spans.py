"""Learning some stretches of a sentence that nobody has checked as a whole."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

import numpy as np

from lexgui.engine.algorithms.counts import Rows, Tally
from lexgui.engine.algorithms.linear_chain import Path
from lexgui.engine.algorithms.viterbi import END, START
from lexgui.engine.annotation import Annotation, Entity, Span, Status, outermost

TAUGHT_SPANS = "taught_spans"
"""A key of ``Annotation.extra``: start, end and text of each stretch that a person has vouched for."""
_ROUNDING = 1e-9


def taught_spans(annotation: Annotation) -> list[Span]:
    """The only stretches to learn from; none if the sentence is checked, since all of it teaches then."""
    stored = annotation.extra.get(TAUGHT_SPANS) if annotation.status != "checked" else None
    spans = []
    for entry in stored if isinstance(stored, list) else ():
        match entry:
            case [int(start), int(end), str(text)] if (
                text and start >= 0 and annotation.text[start:end] == text
            ):
                spans.append((start, end))
    return spans


def teaches(annotation: Annotation) -> bool:
    """Whether a project learns from the sentence, or from a part of it."""
    return annotation.status == "checked" or bool(taught_spans(annotation))


def with_taught_spans(annotation: Annotation, spans: Iterable[Span]) -> Annotation:
    """The annotation with more such stretches, which replace those that they overlap."""
    new = list(spans)
    old = (
        own
        for own in taught_spans(annotation)
        if not any(own[0] < end and start < own[1] for start, end in new)
    )
    entries = [[start, end, annotation.text[start:end]] for start, end in sorted([*old, *new])]
    status: Status = "flagged" if annotation.status == "flagged" else "edited"
    return replace(annotation, status=status, extra={**annotation.extra, TAUGHT_SPANS: entries})


def labels_within(labels: Path, annotation: Annotation, spans: Sequence[Span], *, of_words: bool) -> Path:
    """Gold labels, with -1 for the cells outside the spans. A cell is a character, or a word."""
    starts = np.array([word.start for word in annotation.words]) if of_words else np.arange(len(labels))
    return np.where(np.any([(start <= starts) & (starts < end) for start, end in spans], axis=0), labels, -1)


def counts_within(
    annotation: Annotation, spans: Sequence[Span], count: Callable[[Annotation], Tally]
) -> dict[str, Rows]:
    """The counts of the spans, and of the transitions into and out of them.

    Each is counted with its neighbours, and then what the neighbours count by themselves is taken away.
    """
    units = outermost([*annotation.entities, *map(Entity._make, annotation.words)])
    tally = Tally()
    for start, end in spans:
        first = max((unit.start for unit in units if unit.end <= start), default=start)
        last = min((unit.end for unit in units if unit.start >= end), default=end)
        for stretch, sign in (((first, last), 1), ((first, start), -1), ((end, last), -1)):
            if stretch[0] < stretch[1]:
                tally.add_all(count(_excerpt(annotation, *stretch)).rows, sign)
    tables = {
        name: {
            context: kept
            for context, row in rows.items()
            if context != START
            and (kept := {key: n for key, n in row.items() if n > _ROUNDING and key != END})
        }
        for name, rows in tally.rows.items()
    }
    return {name: rows for name, rows in tables.items() if rows}


def _excerpt(annotation: Annotation, start: int, end: int) -> Annotation:
    words, entities = (
        tuple(
            item._replace(start=item.start - start, end=item.end - start)
            for item in items
            if start <= item.start and item.end <= end
        )
        for items in (annotation.words, annotation.entities)
    )
    return Annotation(annotation.text[start:end], words, entities, annotation.layers)  # type: ignore[arg-type]
