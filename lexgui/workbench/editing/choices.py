"""What the type-ahead lists offer: tags, entity types and other readings."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

from lexgui.engine.explain.alternatives import next_best
from lexgui.engine.explain.glossary import ENTITY_NAMES, TAGS
from lexgui.engine.pins import Pin
from lexgui.engine.support.phrases import Phrase
from lexgui.workbench.editing.differences import Difference, differences
from lexgui.workbench.editing.editor import Refusal, selected
from lexgui.workbench.session import Session

_READINGS = 6


class Label(NamedTuple):
    """A tag or an entity type. An own label's meaning is the user's text, and is not translated."""

    name: str
    meaning: Phrase | str
    probability: float | None = None


class OtherReading(NamedTuple):
    description: str
    source: Phrase
    pins: list[Pin]


def tag_meanings(session: Session) -> dict[str, Phrase | str]:
    """The model's tags, commonest first, then the rest of its tag set and the project's own."""
    model_tags = session.analyzer.model.tags
    known: dict[str, Phrase | str] = {tag: TAGS.get(tag, "") for tag in model_tags}
    if set(model_tags) <= set(TAGS):
        known |= TAGS
    for word in session.passage.annotation.words:
        if word.pos:
            known.setdefault(word.pos, TAGS.get(word.pos, ""))
    return known | {tag.name: tag.description or known.get(tag.name, "") for tag in session.scheme.tags}


def entity_meanings(session: Session) -> dict[str, Phrase | str]:
    """The scheme's types that are on, and any unknown to it in the sentence on show."""
    scheme = session.scheme
    known: dict[str, Phrase | str] = {
        label.name: label.description or ENTITY_NAMES.get(label.name, "") for label in scheme.active_types
    }
    unknown = (entity.type for entity in session.passage.annotation.entities if not scheme.type(entity.type))
    return known | dict.fromkeys(unknown, "")


def tag_choices(session: Session) -> list[Label]:
    """The likeliest for the selected word come first."""
    selection, analysis = selected(session), session.inspection.analysis
    columns = zip(analysis.words, analysis.pos_trellis.posterior, strict=True)
    probabilities = next(
        (column for word, column in columns if word[:2] == (selection.start, selection.end)), {}
    )
    labels = [Label(tag, meaning, probabilities.get(tag)) for tag, meaning in tag_meanings(session).items()]
    return sorted(labels, key=lambda label: -(label.probability or 0))


def other_readings(session: Session) -> Iterator[OtherReading]:
    """Readings that differ at the selection, or anywhere if nothing is selected. The likeliest first."""
    passage, selection = session.passage, session.inspection.selection
    annotation, analysis = passage.annotation, session.inspection.analysis
    start, end = (selection.start, selection.end) if selection else (0, len(annotation.text))
    offered: set[str] = set()

    def offer(found: list[Difference], source: Phrase, pins: tuple[Pin, ...] = ()) -> Iterator[OtherReading]:
        if not pins:
            found = [place for place in found if place.start <= end and start <= place.end]
        if (description := "  …  ".join(map(str, found))) and description not in offered:
            offered.add(description)
            explicit = [pin for place in found for pin in place.pins()]
            yield OtherReading(description, source, list(pins) or explicit)

    yield from offer(differences(annotation, analysis), Phrase("the model's reading"))
    for alternative in next_best(analysis, start, end, _READINGS):
        # A kept layer is not decoded again, so one decisive pin would not bring the whole reading about.
        pins = () if passage.kept_layers else alternative.pins
        probability = math.exp(-alternative.loss)
        likelihood = Phrase("{0:.1%}", probability) if probability >= 0.001 else Phrase("<{0:.1%}", 0.001)
        yield from offer(differences(annotation, alternative), likelihood, pins)
    if analysis.classic is not analysis:
        yield from offer(differences(annotation, analysis.classic), Phrase("the classic decoder's reading"))
    if not offered:
        raise Refusal(Phrase("The model has no other reading here. Lift the pins, or correct it yourself"))
