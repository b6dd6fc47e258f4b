"""What a change of analyzer would do to a project, found by reading a bounded part of it both ways."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

from lexgui.corpus.editing.stretches import Stretch, in_context, united
from lexgui.corpus.project import Project, Sentence
from lexgui.corpus.project.index import containing
from lexgui.corpus.project.listing import candidates
from lexgui.engine import Analyzer
from lexgui.engine.annotation import LAYERS, NAME_TYPES, PARTIAL_ENTITIES, Annotation, outermost
from lexgui.engine.classic.atoms.folding import fold
from lexgui.engine.support.phrases import Phrase

Effect = Literal["breaks", "corrects", "changes"]
EFFECTS: tuple[Effect, ...] = ("breaks", "corrects", "changes")
MOST_SENTENCES = 2000
LONGEST_SENTENCE = 1000
_BATCH = 50
_NO_LIMIT = -1
# A word, a tagged word or an entity: its span, its layer and its label.
_Item = tuple[int, int, str, str]


class Shift(NamedTuple):
    """A stretch that would be read otherwise.

    ``judge`` says whose annotation it breaks or corrects; with none, it only changes.
    """

    sentence_id: int
    before: Stretch
    after: Stretch
    effect: Effect
    judge: Literal["checked", "imported", ""]


class Share(NamedTuple):
    read: int
    total: int


class Impact(NamedTuple):
    """``related`` counts the sentences that hold one of the strings concerned."""

    shifts: list[Shift]
    sentences: Share
    related: Share
    checked: Share


def find_impact(
    project: Project,
    before: Analyzer,
    after: Analyzer,
    strings: Iterable[str],
    besides: int = 0,
    most: int = MOST_SENTENCES,
    progress: Callable[[float, Phrase], None] | None = None,
) -> Impact:
    """Reads at most ``most`` sentences other than the one numbered ``besides``. Breaks come first."""
    every, checked = set(project.listing()) - {besides}, set(project.listing(["checked"])) - {besides}
    related = every.intersection(_holding(project, strings))
    chosen = _choose([related & checked, related, checked, every], most)
    shifts: list[Shift] = []
    read: set[int] = set()
    for first in range(0, len(chosen), _BATCH):
        if progress:
            progress(first / len(chosen), Phrase("Compared {0:,} of {1:,} sentences", first, len(chosen)))
        batch = project.sentences(chosen[first : first + _BATCH])
        batch = [sentence for sentence in batch if len(sentence.annotation.text) <= LONGEST_SENTENCE]
        read.update(sentence.id for sentence in batch)
        for sentence, old, new in zip(batch, _read(before, batch), _read(after, batch), strict=True):
            shifts += _shifts(sentence, old, new)
    shifts.sort(key=lambda shift: (EFFECTS.index(shift.effect), shift.judge != "checked"))
    return Impact(shifts, *(Share(len(read & group), len(group)) for group in (every, related, checked)))


def _holding(project: Project, strings: Iterable[str]) -> Iterator[int]:
    for text in {form for string in strings for form in (string, fold(string))}:
        if narrowing := containing(text):
            yield from candidates(project.database, narrowing, None, 0, _NO_LIMIT)


def _choose(groups: Sequence[set[int]], most: int) -> list[int]:
    """Each group in turn takes half of the room that is left, evenly spread; then each takes what it can."""
    chosen: set[int] = set()
    for parts in (2, 1):
        for group in groups:
            left = sorted(group - chosen)
            count = min(len(left), (most - len(chosen)) // parts)
            chosen.update(left[index * len(left) // count] for index in range(count))
    return sorted(chosen)


def _read(analyzer: Analyzer, sentences: Sequence[Sentence]) -> list[Annotation]:
    """Where there is an annotation to judge by, the model gets no help from pins."""
    pins = [() if sentence.kept_layers else sentence.annotation.pins for sentence in sentences]
    return analyzer.annotate_many([sentence.annotation.text for sentence in sentences], pins)


def _shifts(sentence: Sentence, old: Annotation, new: Annotation) -> Iterator[Shift]:
    given = sentence.annotation
    judged = sentence.kept_layers & given.layers - (
        {"entities"} if given.extra.get(PARTIAL_ENTITIES) else set()
    )
    right = _items(given, judged)
    errors = [_items(side, judged) ^ right for side in (old, new)]
    judge: Literal["checked", "imported"] = "checked" if given.status == "checked" else "imported"
    for start, end in united(item[:2] for item in _items(old, LAYERS) ^ _items(new, LAYERS)):
        was, would = (sum(item[0] < end and start < item[1] for item in side) for side in errors)
        effect: Effect = "changes" if was == would else "breaks" if would > was else "corrects"
        stretches = in_context(old, start, end), in_context(new, start, end)
        yield Shift(sentence.id, *stretches, effect, "" if effect == "changes" else judge)


def _items(annotation: Annotation, layers: Iterable[str]) -> set[_Item]:
    """Corpora differ on nested entities, times and numbers, so only outermost names count."""
    layers, items = set(layers), set()
    if layers & {"words", "pos"}:
        items |= {(word.start, word.end, "words", "") for word in annotation.words}
    if "pos" in layers:
        items |= {(word.start, word.end, "pos", word.pos) for word in annotation.words}
    if "entities" in layers:
        names = outermost(entity for entity in annotation.entities if entity.type in NAME_TYPES)
        items |= {(name.start, name.end, "entities", name.type) for name in names}
    return items
