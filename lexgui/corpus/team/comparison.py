"""Setting a project beside other people's projects or exports of the same text.

Only people's work is compared. A sentence that its annotator has not touched holds a model's reading, which
would raise agreement and be nobody's opinion.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple
from zlib import crc32

from lexgui.corpus.project import Project, Sentence, is_project
from lexgui.corpus.record import Record
from lexgui.corpus.team.agreement import Agreement
from lexgui.corpus.team.disagreements import Disagreement, find_disagreements
from lexgui.corpus.team.handing_out import RECIPIENT
from lexgui.corpus.team.pairing import Partners
from lexgui.corpus.team.sweep import Pairing, reporting
from lexgui.corpus.transfer.reading import Progress, for_training, read_records
from lexgui.engine.annotation import Annotation
from lexgui.engine.support.phrases import Phrase

MINE = 0
TAKEN_OVER = "team.taken_over"
"""The setting that has, by id, a mark of each sentence as a merge took it from others."""


class Annotator(NamedTuple):
    name: str
    partners: Partners
    was_handed_out: bool = False
    has_statuses: bool = True


@dataclass
class Comparison:
    """Annotators are numbered from ``MINE``, whose name is empty.

    ``theirs`` has, by id and annotator, the others' readings that a merge may take something from; in the
    sentences ``unread`` by me, it takes all. ``only_mine`` and ``only_theirs`` count work with no partner.
    """

    names: list[str]
    agreement: Agreement = field(default_factory=Agreement)
    disagreements: list[Disagreement] = field(default_factory=list)
    theirs: dict[int, dict[int, Annotation]] = field(default_factory=dict)
    unread: set[int] = field(default_factory=set)
    only_mine: int = 0
    only_theirs: int = 0


def mark_of(annotation: Annotation) -> int:
    """Changes when a person edits the sentence, and not when a model reads it."""
    return crc32(ascii([annotation.text, annotation.pins, annotation.status, annotation.note]).encode())


def compare_with_files(
    project: Project, paths: Sequence[Path], checked_only: bool = False, progress: Progress | None = None
) -> Comparison:
    """Each path is a project or a corpus."""
    return compare(
        project, [read_annotator(project, path, progress) for path in paths], checked_only, progress
    )


def read_annotator(project: Project, path: Path, progress: Progress | None = None) -> Annotator:
    """A corpus that records no status is taken for a person's work throughout."""
    stage, documents = Phrase("Reading {0}", path.name), {document.name for document in project.documents()}
    if not is_project(path):
        return annotator_of(path.stem, reporting(read_records([path]), progress, stage, 0), documents)
    partners = Partners(documents)
    with Project.read(path) as other, other.snapshot():
        recipient = other.settings.get(RECIPIENT, "")
        for found in reporting(other.scan(), progress, stage, other.count()):
            is_own = _is_own(found, trusting_imports=not recipient) and bool(found.revision or not recipient)
            partners.add(found.document, for_training(found.annotation), is_own)
        return Annotator(recipient or other.settings.annotator or path.stem, partners, bool(recipient))


def annotator_of(name: str, records: Iterable[Record], documents: set[str]) -> Annotator:
    with_statuses, without = Partners(documents), Partners(documents)
    has_statuses = False
    for record in records:
        annotation = for_training(record.annotation)
        has_statuses = has_statuses or annotation.status != "machine"
        with_statuses.add(record.document, annotation, annotation.status != "machine")
        if not has_statuses:
            without.add(record.document, annotation, bool(annotation.layers))
    return Annotator(name, with_statuses if has_statuses else without, has_statuses=has_statuses)


def compare(
    project: Project,
    others: Sequence[Annotator],
    checked_only: bool = False,
    progress: Progress | None = None,
) -> Comparison:
    """Disagreements come in reading order. ``checked_only`` narrows the figures, not what can be merged."""
    comparison = Comparison(["", *_told_apart([other.name for other in others])])
    taken_over, scheme = project.settings.get(TAKEN_OVER, {}), project.settings.scheme
    trusting_imports = not any(other.was_handed_out for other in others)
    # A file that records no status counts as checked throughout.
    judged = {MINE, *(number for number, other in enumerate(others, 1) if other.has_statuses)}
    places: dict[int, float] = {}
    with project.snapshot():
        pairing = Pairing(project, [other.partners for other in others], progress)
        for sentence, partners in pairing:
            mine, mark = sentence.annotation, taken_over.get(str(sentence.id))
            theirs = {
                number: found.annotation for number, found in enumerate(partners, 1) if found and found.is_own
            }
            is_read = _is_own(sentence, trusting_imports) and mark != mark_of(mine)
            comparison.only_mine += is_read and not theirs
            if not theirs:
                continue
            sides = ({MINE: mine} if is_read else {}) | theirs
            readings = {number: scheme.exported(scheme.vouched(side)) for number, side in sides.items()}
            comparison.agreement.add(
                {
                    number: reading
                    for number, reading in readings.items()
                    # What I have made of their work is no independent reading.
                    if (number != MINE or mark is None)
                    and not (checked_only and number in judged and reading.status != "checked")
                }
            )
            found = find_disagreements(sentence.id, readings)
            comparison.disagreements += found
            places[sentence.id] = sentence.place
            if not is_read:
                comparison.unread.add(sentence.id)
            if (
                found
                or not is_read
                or any(side.note or side.status not in ("machine", mine.status) for side in theirs.values())
            ):
                comparison.theirs[sentence.id] = theirs
    comparison.only_theirs = pairing.unpaired
    comparison.disagreements.sort(key=lambda disagreement: places[disagreement.sentence_id])
    return comparison


def _is_own(sentence: Sentence, trusting_imports: bool) -> bool:
    return sentence.annotation.status != "machine" or (trusting_imports and bool(sentence.imported))


def _told_apart(names: Sequence[str]) -> list[str]:
    return [f"{name} ({index})" if names.count(name) > 1 else name for index, name in enumerate(names, 1)]
