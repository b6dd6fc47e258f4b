"""Undo steps that may change very many sentences. Each runs in the window or in a job; this imports no Qt."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from lexgui.corpus.editing.relabelling import Relabelling, plan_relabelling
from lexgui.corpus.project import Edit, Project, Step
from lexgui.corpus.project.freshness import merge
from lexgui.corpus.scheme import Scheme, scheme_to_data
from lexgui.corpus.search.bulk_correction import Correction, plan_correction
from lexgui.corpus.search.search import Hit
from lexgui.engine import Analyzer
from lexgui.engine.support.phrases import Phrase
from lexgui.workbench.analysing.pin_phrases import describe_displaced
from lexgui.workbench.jobs.process import Reporter

Progress = Callable[[float, Phrase], None]
# The step, if there was one to take, and what to tell the user.
Taken = tuple[Step | None, Phrase]
_PAGE = 200


class Outcome(NamedTuple):
    """All that the window needs to know of a job's step. Its changes would take seconds to receive."""

    step: Step
    reshaped: bool
    relearn: bool
    remark: Phrase


def in_job(reporter: Reporter, path: Path, function: Callable[..., Taken], *arguments: object) -> Outcome:
    """The step is one transaction: a job that is stopped in the middle leaves no trace."""
    with Project.attach(path) as project:
        step, remark = function(project, reporter.progress, *arguments)
    step = step or Step(remark, ())
    reshaped = bool(step.imported) or any(old.removed != new.removed for old, new, *_ in step.changes)
    relearn = bool(step.imported) or any(change.old_update != change.new_update for change in step.changes)
    return Outcome(step._replace(changes=()), reshaped, relearn, remark)


def correct(
    project: Project,
    progress: Progress,
    hits: Sequence[Hit],
    correction: Correction,
    analyzer: Analyzer,
    label: Phrase,
) -> Taken:
    """Make one correction at many hits. A new entity type joins the scheme."""
    plan = plan_correction(project, hits, correction, analyzer, progress)
    counts = plan.corrected, len(plan.edits), plan.skipped
    remark = Phrase("Hits corrected: {0:,}. Sentences changed: {1:,}. Hits skipped: {2:,}", *counts)
    if plan.displaced:
        remark = Phrase("{0}. {1}", remark, describe_displaced(plan.displaced))
    scheme, settings = project.settings.scheme, {}
    if plan.edits and correction.action == "entity" and not scheme.type(correction.value):
        settings["scheme"] = scheme_to_data(scheme.including([correction.value]))
    progress(1.0, Phrase("Saving"))
    return project.edit(plan.edits, label, settings), remark


def check(
    project: Project, progress: Progress, ids: Sequence[int], analyzer: Analyzer, label: Phrase
) -> Taken:
    """Check sentences as they stand. Those that no model has read yet are read first."""
    scheme, edits = project.settings.scheme, []
    for first in range(0, len(ids), _PAGE):
        progress(first / len(ids), Phrase("Read {0:,} of {1:,} sentences", first, len(ids)))
        for sentence in project.sentences(ids[first : first + _PAGE]):
            annotation = sentence.annotation
            if not annotation.layers >= scheme.layers:
                annotation = merge(sentence, analyzer.annotate(annotation.text, sentence.decoding_pins()))
            checked = scheme.vouched(replace(annotation, status="checked"), sentence.imported)
            edits.append(Edit(sentence.id, checked, revision=sentence.revision))
    progress(1.0, Phrase("Saving"))
    return project.edit(edits, label), Phrase("Sentences checked: {0:,}. Undo takes that back", len(edits))


def relabel(project: Project, progress: Progress, scheme: Scheme, relabelling: Relabelling) -> Taken:
    """Change the scheme, and the uses of the labels that it renames, merges or deletes."""
    edits = plan_relabelling(project, relabelling, progress)
    progress(1.0, Phrase("Saving"))
    step = project.edit(edits, Phrase("Change the scheme"), {"scheme": scheme_to_data(scheme)})
    return step, Phrase("The scheme is changed. Sentences changed with it: {0:,}", len(edits))


def store(
    project: Project, progress: Progress, edits: Sequence[Edit], label: Phrase, settings: Mapping[str, object]
) -> Taken:
    """Store edits that have been worked out already."""
    progress(1.0, Phrase("Saving"))
    return project.edit(edits, label, settings), label


def remove(project: Project, progress: Progress, ids: Sequence[int], label: Phrase, remark: Phrase) -> Taken:
    """Take sentences out of the project."""
    return project.remove(ids, label), remark


def travel(project: Project, progress: Progress, undoing: bool) -> Taken:
    """Undo the last step, or redo the next."""
    step = project.undo() if undoing else project.redo()
    label = step.label if step else ""
    return step, Phrase("Undone: {0}", label) if undoing else Phrase("Redone: {0}", label)
