"""A word's place in the tree as terms for the inspector, each with the counts behind it."""

from __future__ import annotations

from lexgui.engine.algorithms.terms import Term, tidy
from lexgui.engine.classic.syntax.estimates import Estimates
from lexgui.engine.classic.syntax.events import (
    FIRST,
    LEFT,
    ROOT,
    SIDES,
    Attachment,
    Event,
    Tree,
    relation_event,
)
from lexgui.engine.classic.syntax.scoring import event_score, is_ratio
from lexgui.engine.support.phrases import Phrase


def attachment_terms(estimates: Estimates, tree: Tree, index: int, relation: str) -> list[Term]:
    """One term for each of the word's events, then one for its relation."""
    attachment = tree.attachment(index)
    events = [*tree.events(index), relation_event(relation, attachment)]
    labels = [
        *_attachment_labels(attachment),
        *(_stop_label(attachment.modifier.key, side) for side in SIDES),
        Phrase("Relation {0}", relation),
    ]
    return [_term(estimates, event, label) for event, label in zip(events, labels, strict=True)]


def _attachment_labels(attachment: Attachment) -> list[Phrase]:
    modifier, head, side, sibling, distance = attachment
    if head == ROOT:
        return [Phrase("Tag {0} as the root", modifier.tag), Phrase("Word {0} as the root", modifier.key)]
    place = Phrase("left of {0}/{1}", *head) if side == LEFT else Phrase("right of {0}/{1}", *head)
    words = distance.rstrip(",")
    return [
        Phrase("Tag {0} as the nearest modifier {1}", modifier.tag, place)
        if sibling == FIRST
        else Phrase("Tag {0} as the modifier beyond {1}, {2}", modifier.tag, sibling, place),
        Phrase("Word {0} as a modifier {1}", modifier.key, place),
        Phrase("Distance {0} to the head", words)
        if words == distance
        else Phrase("Distance {0} to the head, across punctuation", words),
    ]


def _stop_label(key: str, side: str) -> Phrase:
    if side == LEFT:
        return Phrase("No more modifiers left of {0}", key)
    return Phrase("No more modifiers right of {0}", key)


def _term(estimates: Estimates, event: Event, label: Phrase) -> Term:
    """The working quotes the most specific context in which the outcome was seen."""
    probability = estimates.probability(event)
    working, counted = Phrase("never seen; smoothed to {0:.3g}", probability), False
    for level, context in enumerate(event.contexts):
        row = estimates.row(event.kind, level, context)
        if row and (count := row.counts.get(event.outcome)):
            working = Phrase(
                "{0} of {1} in the context [{2}]; smoothed to {3:.3g}",
                tidy(count),
                tidy(row.total),
                context,
                probability,
            )
            counted = level == len(event.contexts) - 1
    if is_ratio(event):
        prior = estimates.general_probability(event)
        working = Phrase("{0}, divided by {1:.3g} under any head", working, prior)
    return Term(label, event_score(estimates, event), working, "count" if counted else "back-off")
