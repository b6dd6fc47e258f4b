"""Letting a model read a project's stale sentences."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator, Mapping, Sequence

from lexgui.corpus.project import Project, Reading, Sentence
from lexgui.engine import Analyzer
from lexgui.engine.annotation import NAME_TYPES, PARTIAL_ENTITIES, Annotation, outermost
from lexgui.engine.pins import Pin
from lexgui.engine.support.batches import in_batches
from lexgui.engine.support.parallel import map_batches
from lexgui.engine.support.phrases import Phrase

Pools = Mapping[int, tuple[str, ...]]

# The first batch is small, so that the sentences on screen are ready at once.
_FIRST_BATCH = 24
_BATCH = 160
_READINGS_A_TRANSACTION = 16
_SECONDS_BETWEEN_TRANSACTIONS = 0.002
# A whole analysis of a longer text takes too much memory; such a text gets no doubt.
_LONGEST_WITH_DOUBT = 5_000


def refresh(
    project: Project,
    analyzer: Analyzer,
    progress: Callable[[float, Phrase], None] | None = None,
    start: int = 0,
    jobs: int | None = 1,
    stored: Callable[[list[int]], None] | None = None,
    generation: int | None = None,
    raw_only: bool = False,
) -> int:
    """Read every stale sentence, from the id ``start`` to the end and then from the beginning.

    Each batch is stored as it comes, and ``stored`` is told its ids, so stopping loses nothing.
    ``generation`` is the project's when the analyzer was taken up. Returns how many were stored.
    """
    generation = project.freshness.generation if generation is None else generation
    total, read, taken = project.freshness.count_stale(raw_only=raw_only), 0, 0
    for readings in map_batches(_read_batch, analyzer, _stale_batches(project, start, raw_only), jobs):
        ids = _store_politely(project, readings, generation)
        read, taken = read + len(readings), taken + len(ids)
        if stored:
            stored(ids)
        if progress:
            total = max(total, read)
            progress(read / total, Phrase("Analysed {0:,} of {1:,} sentences", read, total))
    return taken


def _store_politely(project: Project, readings: list[Reading], generation: int) -> list[int]:
    """SQLite has one writer at a time, and a person's edit must not wait for a whole batch."""
    ids = []
    for first in range(0, len(readings), _READINGS_A_TRANSACTION):
        ids += project.freshness.store(readings[first : first + _READINGS_A_TRANSACTION], generation)
        time.sleep(_SECONDS_BETWEEN_TRANSACTIONS)
    return ids


def _stale_batches(project: Project, start: int, raw_only: bool) -> Iterator[tuple[list[Sentence], Pools]]:
    size = _FIRST_BATCH
    for after, end in ((start - 1, float("inf")), (0, start)):
        while batch := [
            found for found in project.freshness.stale(size, after, raw_only=raw_only) if found.id < end
        ]:
            # Stop where a paragraph does: the next batch may be read before this one is stored.
            whole = [found for found in batch if _place(found) != _place(batch[-1])]
            if whole and len(batch) == size:
                batch = [found for found in batch if found.id <= whole[-1].id]
            ids = {found.id for found in batch}
            openers = (found for found in batch if found.id - 1 not in ids)
            yield batch, {found.id: project.earlier_organisations(found) for found in openers}
            after, size = batch[-1].id, _BATCH


def _read_batch(analyzer: Analyzer, batch: tuple[list[Sentence], Pools]) -> list[Reading]:
    return read_sentences(analyzer, *batch)


def read_sentences(
    analyzer: Analyzer, sentences: Sequence[Sentence], pools: Pools | None = None
) -> list[Reading]:
    """``pools`` gives, by id, the organisations named earlier in the paragraph but outside this batch."""
    pins = [sentence.decoding_pins() for sentence in sentences]
    decoded = _decode(analyzer, sentences, pins)
    imported = [sentence for sentence in sentences if sentence.imported]
    unbound = _decode(analyzer, imported, [sentence.annotation.pins for sentence in imported])
    own_views = {sentence.id: view for sentence, view in zip(imported, unbound, strict=True)}

    readings: list[Reading] = []
    pool: tuple[str, ...] = ()
    for index, (sentence, (annotation, doubt)) in enumerate(zip(sentences, decoded, strict=True)):
        if index and _place(sentence) != _place(sentences[index - 1]):
            pool = ()
        pool = tuple(dict.fromkeys(pool + (pools or {}).get(sentence.id, ())))
        if (
            analyzer.options.pool
            and "entities" not in sentence.kept_layers
            and _may_shorten(annotation.text, pool)
        ):
            annotation, doubt = _decode_one(analyzer, annotation.text, pins[index], pool)
        pool += tuple(entity.text for entity in annotation.entities if entity.type == "ORG")
        disagrees = False
        if sentence.imported:
            own_view, own_doubt = own_views[sentence.id]
            disagrees, doubt = _differ(sentence, own_view), max(doubt, own_doubt)
        readings.append(Reading(sentence.id, sentence.revision, annotation, doubt, disagrees))
    return readings


def _decode(
    analyzer: Analyzer, sentences: Sequence[Sentence], pins: Sequence[tuple[Pin, ...]]
) -> list[tuple[Annotation, float]]:
    texts = [sentence.annotation.text for sentence in sentences]
    if any(len(text) > _LONGEST_WITH_DOUBT for text in texts):
        return [_decode_one(analyzer, text, held, ()) for text, held in zip(texts, pins, strict=True)]
    batches = in_batches(zip(texts, pins, strict=True), lambda item: len(item[0]))
    analyses = (found for batch in batches for found in analyzer.analyze_many(*zip(*batch, strict=True)))
    return [(analysis.annotation(), float(analysis.doubt)) for analysis in analyses]


def _decode_one(
    analyzer: Analyzer, text: str, pins: tuple[Pin, ...], pool: tuple[str, ...]
) -> tuple[Annotation, float]:
    if len(text) > _LONGEST_WITH_DOUBT:
        return analyzer.annotate(text, pins, pool), 0.0
    analysis = analyzer.analyze(text, pins, pool)
    return analysis.annotation(), float(analysis.doubt)


def _place(sentence: Sentence) -> tuple[str, int]:
    return sentence.document, sentence.paragraph


def _may_shorten(text: str, names: Sequence[str]) -> bool:
    """A shortened name shares at least two adjacent characters with the full one."""
    return any(name[index : index + 2] in text for name in names for index in range(len(name) - 1))


def _differ(sentence: Sentence, model: Annotation) -> bool:
    """Corpora differ on nested entities, times and numbers, so only outermost names are compared."""
    given, layers = sentence.annotation, sentence.imported
    if layers & {"words", "pos"}:
        if [word[:2] for word in given.words] != [word[:2] for word in model.words]:
            return True
        pairs = zip(given.words, model.words, strict=True)
        if "pos" in layers and any(word.pos not in ("", other.pos) for word, other in pairs):
            return True
    if "entities" not in layers or given.extra.get(PARTIAL_ENTITIES):
        return False
    given_names, model_names = (
        outermost(entity for entity in side.entities if entity.type in NAME_TYPES) for side in (given, model)
    )
    return given_names != model_names
