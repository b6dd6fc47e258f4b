"""Merging other people's work into a project: chosen readings, what only they have read, flags and notes."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from lexgui.corpus.editing.repinning import carry_out, repinned
from lexgui.corpus.project import Edit, Project, Sentence
from lexgui.corpus.scheme import Scheme, scheme_to_data
from lexgui.corpus.team.comparison import TAKEN_OVER, Comparison, mark_of
from lexgui.corpus.team.disagreements import Disagreement, Reading
from lexgui.corpus.transfer.reading import Progress
from lexgui.engine.annotation import Annotation
from lexgui.engine.pins import Pin
from lexgui.engine.support.phrases import Phrase

if TYPE_CHECKING:
    from lexgui.engine import Analyzer

# Marks of the flags and notes that have been merged, so that one dealt with does not come back.
_REMARKS = "team.remarks"
_CARRIED_OUT = ("word", "tag", "entity", "not_entity")
_PAGE = 200


class Merge(NamedTuple):
    """Give ``edits`` and ``settings`` to :meth:`Project.edit`. ``waiting`` sentences have rows still open."""

    edits: list[Edit]
    settings: dict[str, object]
    waiting: int

    def phrases(self) -> Iterator[Phrase]:
        statuses = [edit.annotation.status for edit in self.edits]
        counts = len(statuses), statuses.count("checked"), statuses.count("flagged")
        yield Phrase("Merged. Sentences changed: {0:,}; of these checked: {1:,}, flagged: {2:,}", *counts)
        if self.waiting:
            yield Phrase("Sentences that still have open rows: {0:,}", self.waiting)


def plan_merge(
    project: Project,
    comparison: Comparison,
    choices: Mapping[Disagreement, Reading],
    analyzer: Analyzer,
    check_settled: bool = True,
    progress: Progress | None = None,
) -> Merge:
    """A reading of one's own, given since the comparison, stands, and settles its disagreement.

    With ``check_settled``, a sentence with nothing left open is checked if one of its annotators had checked
    it, and none has flagged it. A sentence whose text has changed since is passed over.
    """
    merger = _Merger(project, comparison, choices, analyzer, check_settled)
    ids, edits = sorted(comparison.theirs), []
    for first in range(0, len(ids), _PAGE):
        if progress:
            progress(first / len(ids), Phrase("Merging"))
        for sentence in project.sentences(ids[first : first + _PAGE]):
            if (annotation := merger.merged(sentence)) != sentence.annotation:
                edits.append(Edit(sentence.id, annotation, revision=sentence.revision))
    settings: dict[str, object] = {TAKEN_OVER: merger.taken_over, _REMARKS: sorted(merger.remarks)}
    scheme = merger.scheme.including(entity.type for edit in edits for entity in edit.annotation.entities)
    if scheme != merger.scheme:
        settings["scheme"] = scheme_to_data(scheme)
    return Merge(edits, settings if edits else {}, merger.waiting)


class _Merger:
    def __init__(
        self,
        project: Project,
        comparison: Comparison,
        choices: Mapping[Disagreement, Reading],
        analyzer: Analyzer,
        check: bool,
    ) -> None:
        self._comparison, self._choices, self._analyzer, self._check = comparison, choices, analyzer, check
        self._places: dict[int, list[Disagreement]] = defaultdict(list)
        for found in comparison.disagreements:
            self._places[found.sentence_id].append(found)
        self.scheme: Scheme = project.settings.scheme
        self.taken_over: dict[str, int] = project.settings.get(TAKEN_OVER, {})
        self.remarks: set[str] = set(project.settings.get(_REMARKS, []))
        self.waiting = 0

    def merged(self, sentence: Sentence) -> Annotation:
        mine, theirs = sentence.annotation, self._comparison.theirs[sentence.id]
        if mine.text != next(iter(theirs.values())).text:
            return mine
        standing = [found for found in self._places[sentence.id] if not found.is_overtaken(mine)]
        pins = [
            pin for found in standing if found in self._choices for pin in found.pins(self._choices[found])
        ]
        is_settled = all(found in self._choices for found in standing)
        self.waiting += not is_settled
        is_as_taken = self.taken_over.get(str(sentence.id)) == mark_of(mine)
        takes_over = sentence.id in self._comparison.unread and (is_as_taken or mine.status != "checked")
        merged = mine
        if takes_over:
            if not is_settled:
                return mine
            merged = _taken_over(sentence, list(theirs.values()))
            pins += [pin for pin in mine.pins if pin.kind in _CARRIED_OUT and not is_as_taken]
        if pins:
            pinned = self._pinned(replace(sentence, annotation=merged), pins)
            # Pinning again only reorders the pins, which is no edit.
            merged = replace(pinned, pins=merged.pins) if set(pinned.pins) == set(merged.pins) else pinned
        was_checked = any(side.status == "checked" for side in theirs.values())
        if self._check and is_settled and was_checked and merged.status != "flagged":
            merged = self.scheme.vouched(replace(merged, status="checked"))
        merged = self._with_remarks(sentence.id, merged, theirs)
        if merged.status != "checked" and (mine.status == "checked" or (takes_over and was_checked)):
            # No longer checked, it would be the model's to read again.
            merged = replace(merged, pins=self.scheme.vouched(merged).as_pins())
        if takes_over:
            # With a correction of my own in it, it is no longer only theirs.
            self.taken_over[str(sentence.id)] = mark_of(merged) if is_as_taken or not mine.pins else 0
        return merged

    def _pinned(self, sentence: Sentence, pins: Sequence[Pin]) -> Annotation:
        annotation, overlap = sentence.annotation, self.scheme.overlap
        if annotation.words:
            return repinned(sentence, pins, self._analyzer, decode=False, overlap=overlap)
        for pin in pins:
            annotation = carry_out(annotation, pin, overlap)
        return replace(annotation, status="edited") if annotation.status == "machine" else annotation

    def _with_remarks(self, number: int, merged: Annotation, theirs: Mapping[int, Annotation]) -> Annotation:
        for annotator, side in theirs.items():
            name, is_flagged = self._comparison.names[annotator], side.status == "flagged"
            mark = f"{number} {mark_of(Annotation(name, note=side.note + '!' * is_flagged))}"
            if (side.note or is_flagged) and mark not in self.remarks:
                self.remarks.add(mark)
                if side.note not in merged.note:
                    merged = replace(
                        merged, note=" | ".join(filter(None, [merged.note, f"{name}: {side.note}"]))
                    )
                if is_flagged:
                    merged = replace(merged, status="flagged")
        return merged


def _taken_over(sentence: Sentence, theirs: Sequence[Annotation]) -> Annotation:
    """The likeliest to be right of their readings, with my note and flag. Pins keep it from the model."""
    mine, best = (
        sentence.annotation,
        max(theirs, key=lambda side: (side.status == "checked", len(side.layers))),
    )
    kept = sentence.imported - best.layers
    words, entities = (mine if "words" in kept else best), (mine if "entities" in kept else best)
    return replace(
        mine,
        words=words.words,
        dependencies=words.dependencies,
        entities=entities.entities,
        layers=best.layers | kept,
        pins=best.pins if best.pins or best.status != "machine" else best.as_pins(),
        status="flagged" if mine.status == "flagged" else "edited",
    )
