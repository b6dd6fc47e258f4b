"""Setting a project beside another person's project or export of the same text."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TypeVar

from lexgui.corpus.project import Project, is_project
from lexgui.corpus.project.encoding import decode_body, encode_body
from lexgui.corpus.reading import for_training, read_records
from lexgui.corpus.team.adjudication import Disagreement, find_disagreements
from lexgui.corpus.team.agreement import Agreement
from lexgui.engine.annotation import Annotation, Entity, Status, Word
from lexgui.engine.phrases import Phrase

Item = TypeVar("Item")
Progress = Callable[[float, Phrase], None]
_SENTENCES_A_REPORT = 500


@dataclass(frozen=True)
class Comparison:
    """``only_mine`` and ``only_theirs`` count the annotated sentences that found no partner."""

    agreement: Agreement
    disagreements: list[Disagreement]
    only_mine: int
    only_theirs: int


def compare_with_file(
    project: Project,
    path: Path,
    checked_only: bool = False,
    format: str | None = None,
    encoding: str | None = None,
    progress: Progress | None = None,
) -> Comparison:
    """``path`` is a project or a corpus. A corpus that records no status counts as checked throughout."""
    statuses: tuple[Status, ...] | None = ("checked",) if checked_only else None
    if is_project(path):
        with Project.read(path) as other, other.snapshot():
            return compare(
                project, (found.annotation for found in other.scan(statuses)), checked_only, progress
            )
    annotations = (record.annotation for record in read_records([path], format, encoding))
    return compare(project, annotations, checked_only, progress)


def compare(
    project: Project,
    theirs: Iterable[Annotation],
    checked_only: bool = False,
    progress: Progress | None = None,
) -> Comparison:
    """Sentences pair up by their text, white space aside, and repeated ones in the order they come."""
    waiting = _by_text(_reporting(theirs, progress, Phrase("Reading the other annotation"), 0), checked_only)
    statuses: tuple[Status, ...] | None = ("checked",) if checked_only else None
    agreement, disagreements, only_mine = Agreement(), [], 0
    with project.snapshot():
        stage = Phrase("Comparing annotations")
        for sentence in _reporting(project.scan(statuses), progress, stage, project.count(statuses)):
            mine = sentence.annotation
            if not mine.layers:
                continue
            if partners := waiting.get(_unspaced(mine.text)):
                other = _laid_over(mine.text, decode_body(*partners.pop()))
                agreement.add(mine, other)
                disagreements += find_disagreements(sentence.id, mine, other)
            else:
                only_mine += 1
    return Comparison(agreement, disagreements, only_mine, sum(map(len, waiting.values())))


def _by_text(annotations: Iterable[Annotation], checked_only: bool) -> dict[str, list[tuple[str, str]]]:
    """Held encoded, which takes a tenth of the memory, and last first."""
    checked: dict[str, list[tuple[str, str]]] = {}
    others: dict[str, list[tuple[str, str]]] = {}
    has_statuses = False
    for annotation in annotations:
        has_statuses = has_statuses or annotation.status != "machine"
        if annotation.layers:
            side = checked if not checked_only or annotation.status == "checked" else others
            entry = annotation.text, encode_body(for_training(annotation))
            side.setdefault(_unspaced(annotation.text), []).append(entry)
    kept = others if checked_only and not has_statuses else checked
    return {text: entries[::-1] for text, entries in kept.items()}


def _unspaced(text: str) -> str:
    return "".join(text.split())


def _laid_over(text: str, other: Annotation) -> Annotation:
    """Several formats drop white space, so the other side's offsets are moved onto this side's text."""
    if text == other.text:
        return other
    own_places, other_places = (
        [index for index, character in enumerate(side) if not character.isspace()]
        for side in (text, other.text)
    )
    place = dict(zip(other_places, own_places, strict=True))

    def moved(items: Iterable[Word | Entity]) -> Iterator[tuple[int, int, str, str]]:
        for start, end, _, label in items:
            if inside := [place[index] for index in range(start, end) if index in place]:
                yield inside[0], inside[-1] + 1, text[inside[0] : inside[-1] + 1], label

    words = tuple(Word(*item) for item in moved(other.words))
    return replace(
        other, text=text, words=words, entities=tuple(Entity(*item) for item in moved(other.entities))
    )


def _reporting(items: Iterable[Item], progress: Progress | None, stage: Phrase, total: int) -> Iterator[Item]:
    for count, item in enumerate(items):
        if progress and count % _SENTENCES_A_REPORT == 0:
            progress(count / total if total else 0.0, stage)
        yield item
