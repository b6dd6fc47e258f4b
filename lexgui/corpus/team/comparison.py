"""Setting a project beside another person's project or export of the same text."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

from lexgui.corpus.project import Project, Sentence, is_project
from lexgui.corpus.team.adjudication import Disagreement, find_disagreements
from lexgui.corpus.team.agreement import Agreement
from lexgui.corpus.team.pairing import Partners, sentences_of
from lexgui.corpus.transfer.reading import Progress, for_training, read_records
from lexgui.engine.annotation import Annotation, Status
from lexgui.engine.support.phrases import Phrase

Item = TypeVar("Item")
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
    """Disagreements come in reading order. ``pairing.py`` says how sentences find their partners."""
    partners = _partners(
        _reporting(theirs, progress, Phrase("Reading the other annotation"), 0), checked_only
    )
    statuses: tuple[Status, ...] | None = ("checked",) if checked_only else None
    agreement, disagreements = Agreement(), []

    def pair(sentence: Sentence, parts: list[Annotation]) -> bool:
        if other := partners.take(parts, sentence.annotation.text):
            agreement.add(sentence.annotation, other)
            disagreements.extend(find_disagreements(sentence.id, sentence.annotation, other))
        return other is not None

    stage = Phrase("Comparing annotations")
    with project.snapshot():
        alone = [
            sentence.id
            for sentence in _reporting(project.scan(statuses), progress, stage, project.count(statuses))
            if sentence.annotation.layers and not pair(sentence, [sentence.annotation])
        ]
        if alone and (partners := partners.in_sentences()):
            again = _reporting(map(project.sentence, alone), progress, stage, len(alone))
            alone = [found.id for found in again if not pair(found, sentences_of(found.annotation))]
    disagreements.sort(key=lambda disagreement: disagreement.sentence_id)
    return Comparison(agreement, disagreements, len(alone), len(partners))


def _partners(annotations: Iterable[Annotation], checked_only: bool) -> Partners:
    wanted, others = Partners(), Partners()
    has_statuses = False
    for annotation in annotations:
        has_statuses = has_statuses or annotation.status != "machine"
        if annotation.layers:
            side = wanted if not checked_only or annotation.status == "checked" else others
            side.add(for_training(annotation))
    return others if checked_only and not has_statuses else wanted


def _reporting(items: Iterable[Item], progress: Progress | None, stage: Phrase, total: int) -> Iterator[Item]:
    for count, item in enumerate(items):
        if progress and count % _SENTENCES_A_REPORT == 0:
            progress(count / total if total else 0.0, stage)
        yield item
