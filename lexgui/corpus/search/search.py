"""Searching a project. The index names likely sentences; a matcher finds the hits in each."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator
from typing import Literal, NamedTuple

from lexgui.corpus.editing.stretches import Aspect, reading_of
from lexgui.corpus.project import Project, index, outline
from lexgui.corpus.project.listing import candidates
from lexgui.corpus.search.patterns import (
    Expression,
    entity_labels,
    find_entities,
    find_text,
    find_words,
    required_text,
    word_patterns,
)
from lexgui.engine.annotation import Annotation, Span, Status
from lexgui.engine.support.phrases import Phrase

Kind = Literal["text", "word", "tag", "entity", "regex"]
KINDS: dict[Kind, Phrase] = {
    "text": Phrase("Text"),
    "word": Phrase("Word"),
    "tag": Phrase("Tag"),
    "entity": Phrase("Entity"),
    "regex": Phrase("Regular expression"),
}

_FIRST_CANDIDATES = 500
_MOST_CANDIDATES = 10_000
_SENTENCES_A_FETCH = 50
_SLICE_SECONDS = 0.01


class Query(NamedTuple):
    """``text`` by kind:

    ======  =====================================================================================
    text    the very characters
    word    words in a row, each as ``word``, ``word/tag``, ``/tag``, or ``*`` for any word
    tag     tags in a row, or ``*``
    entity  ``name``, ``TYPE`` or ``name/TYPE``
    regex   a regular expression on the text
    ======  =====================================================================================

    With an ``aspect``, a text query keeps only the hits that have one of ``readings`` in that aspect.
    ``document`` is the id of the only document to look in.
    """

    kind: Kind
    text: str
    statuses: tuple[Status, ...] | None = None
    aspect: Aspect | None = None
    readings: tuple[str, ...] = ()
    document: int | None = None


class Hit(NamedTuple):
    """Small, for there may be very many. ``text`` shows later whether the sentence has been retyped."""

    sentence_id: int
    start: int
    end: int
    text: str


class _Matcher(NamedTuple):
    narrowing: index.Filter | None
    find: Callable[[Annotation], Iterator[Span]]
    text_is_enough: bool = False


def search(project: Project, query: Query) -> Iterator[list[Hit]]:
    """Hits in reading order, in lists that each take some 10 ms to find and may be empty.

    To cancel, stop iterating. The project may be edited between lists.
    """
    if not (query.text if query.kind in ("text", "regex") else query.text.strip()):
        return
    matcher = _matcher(query)
    hits: list[Hit] = []
    began = time.perf_counter()
    pages = _candidate_ids(project, matcher.narrowing, query.statuses)
    for ids in pages if query.document is None else _ids_in(project, query.document, query.statuses):
        if matcher.text_is_enough:
            annotations = [(number, Annotation(text)) for number, text in project.texts(ids)]
        else:
            annotations = [(sentence.id, sentence.annotation) for sentence in project.sentences(ids)]
        for number, annotation in annotations:
            hits += [Hit(number, *span, annotation.text[slice(*span)]) for span in matcher.find(annotation)]
            if time.perf_counter() - began > _SLICE_SECONDS:
                yield hits
                hits, began = [], time.perf_counter()
    yield hits


def _candidate_ids(
    project: Project, narrowing: index.Filter | None, statuses: tuple[Status, ...] | None
) -> Iterator[list[int]]:
    after, limit = 0, _FIRST_CANDIDATES
    while ids := candidates(project.database, narrowing, statuses, after, limit):
        for first in range(0, len(ids), _SENTENCES_A_FETCH):
            yield ids[first : first + _SENTENCES_A_FETCH]
        if len(ids) < limit:
            return
        after, limit = ids[-1], min(2 * limit, _MOST_CANDIDATES)


def _ids_in(project: Project, document: int, statuses: tuple[Status, ...] | None) -> Iterator[list[int]]:
    ids = outline.ids_in(project.database, document, statuses)
    return (ids[first : first + _SENTENCES_A_FETCH] for first in range(0, len(ids), _SENTENCES_A_FETCH))


def _matcher(query: Query) -> _Matcher:
    text, aspect = query.text, query.aspect
    if query.kind == "regex":
        expression = Expression(text)
        return _Matcher(
            index.containing(required_text(text)), lambda found: expression.find(found.text), True
        )
    if query.kind == "entity":
        labels = entity_labels(text)
        return _Matcher(index.with_entity(labels), lambda found: find_entities(found, labels))
    if query.kind in ("word", "tag"):
        patterns = word_patterns(text, tags_alone=query.kind == "tag")
        return _Matcher(index.with_words(patterns), lambda found: find_words(found, patterns))
    if aspect is None:
        return _Matcher(index.containing(text), lambda found: find_text(found.text, text), True)

    def find_readings(annotation: Annotation) -> Iterator[Span]:
        spans = find_text(annotation.text, text, overlapping=True)
        return (span for span in spans if reading_of(annotation, *span, aspect) in query.readings)

    return _Matcher(index.containing(text), find_readings)
