"""The marks on the edit strip, put into words for tooltips, the status bar and screen readers."""

from __future__ import annotations

from collections.abc import Collection

from lexgui.corpus.editing.stretches import spell_words
from lexgui.engine.annotation import LAYERS, Annotation, Status
from lexgui.engine.support.phrases import Phrase
from lexgui.views.canvas.labels import visible_text
from lexgui.views.translation import say, tr
from lexgui.workbench.analysing import cursor
from lexgui.workbench.analysing.inspection import Selection
from lexgui.workbench.analysing.pin_phrases import describe_pin
from lexgui.workbench.annotating.suggestions import Mark
from lexgui.workbench.editing import choices
from lexgui.workbench.editing.marks import Marks, telling_pins
from lexgui.workbench.session import Session
from lexgui.workbench.typed_text import DOCUMENT

_WORTH_MENTIONING = 0.005
_LONGEST_QUOTED = 30
_MOST_SPELT = 120


def meaning_text(meaning: Phrase | str) -> str:
    return say(meaning) if isinstance(meaning, Phrase) else meaning


def document_name(stored: str) -> str:
    """A project keeps typed sentences under one name, whatever the language."""
    return tr("typed") if stored == DOCUMENT else stored


def status_name(status: Status) -> str:
    return {
        "machine": tr("Untouched"),
        "edited": tr("Edited"),
        "checked": tr("Checked"),
        "flagged": tr("Flagged"),
    }[status]


def layer_name(layer: str) -> str:
    """What the user calls one of ``LAYERS``."""
    return {"words": tr("Words"), "pos": tr("Tags"), "entities": tr("Entities")}[layer]


def layer_names(layers: Collection[str]) -> str:
    """Their names, in the usual order."""
    return " · ".join(layer_name(layer) for layer in LAYERS if layer in layers)


def describe_mark(session: Session, mark: Mark) -> list[str]:
    """An entity of a document: what it is, and who says so."""
    entity = mark.entity
    meaning = meaning_text(choices.entity_meanings(session).get(entity.type, ""))
    parts = [f"{entity.text[:_LONGEST_QUOTED]}  {entity.type}  {meaning}"]
    if mark.source:
        parts.append(tr("Suggested by {0}. It counts only if you accept it", mark.source))
    elif mark.suggested:
        parts.append(tr("Suggested by the model. Checking the sentence accepts it"))
    return parts


def describe(session: Session, marks: Marks, selection: Selection) -> list[str]:
    annotation, (start, end) = session.passage.annotation, (selection.start, selection.end)
    quoted = annotation.text[start:end][:_LONGEST_QUOTED]
    parts, doubt = [quoted], 0.0
    if session.inspection.overhang:
        return [f"{quoted}…", tr("Marking this joins the two sentences")]
    entity = cursor.entity_at(annotation, selection)
    word = next((word for word in annotation.words if word[:2] == (start, end)), None)
    if entity and selection == cursor.entity_selection(entity):
        meaning = meaning_text(choices.entity_meanings(session).get(entity.type, ""))
        parts, doubt = [f"{quoted}  {entity.type}  {meaning}"], marks.entity_doubt.get(entity, 0)
    elif word:
        meaning = meaning_text(choices.tag_meanings(session).get(word.pos, ""))
        parts, doubt = [f"{quoted}  {word.pos}  {meaning}"], marks.word_doubt.get(word[:2], 0)
        if word in marks.changed_words:
            parts.append(tr("changed by the last step"))
    if doubt >= _WORTH_MENTIONING:
        parts.append(tr("{0:.0%} doubt", doubt))
    parts += [
        tr("pinned: {0}", describe_pin(pin, annotation.text))
        for pin in telling_pins(annotation)
        if (pin.start < end and start < pin.end) or (pin.start == pin.end and pin.start in (start, end))
    ]
    parts += [
        tr("the model reads {0}", str(found))
        for found in marks.disputes
        if found.start < end and start < found.end
    ]
    parts += [
        tr("the classic decoder reads {0}", str(found))
        for found in marks.classic
        if found.start < end and start < found.end
    ]
    return parts


def spell(annotation: Annotation) -> str:
    """The opening of a sentence on one line: its words with their tags, then its entities."""
    words = spell_words(annotation.words[:_MOST_SPELT]) or annotation.text[: 2 * _MOST_SPELT]
    entities = (
        f"[{entity.text[:_LONGEST_QUOTED]}]{entity.type}" for entity in annotation.entities[:_MOST_SPELT]
    )
    return visible_text("  ".join([words[: 10 * _MOST_SPELT], *entities]))
