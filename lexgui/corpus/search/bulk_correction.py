"""One correction, made at many search hits."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, NamedTuple

from lexgui.corpus.editing.keeping import displaced
from lexgui.corpus.editing.repinning import repinned
from lexgui.corpus.project import Edit, Project, Sentence
from lexgui.corpus.search.search import Hit
from lexgui.engine.annotation import Annotation
from lexgui.engine.pins import Overlap, Pin
from lexgui.engine.support.phrases import Phrase

if TYPE_CHECKING:
    from lexgui.engine import Analyzer

Action = Literal["word", "cut", "entity", "not_entity"]
ACTIONS: dict[Action, Phrase] = {
    "word": Phrase("One word, with the tag"),
    "cut": Phrase("Cut into the words"),
    "entity": Phrase("An entity of type"),
    "not_entity": Phrase("Not an entity"),
}
_PAGE = 100


@dataclass(frozen=True)
class Correction:
    """``value`` is a tag (which may be left out), words as in ``中国/ns 人民``, or an entity type."""

    action: Action
    value: str = ""
    overlap: Overlap = "nested"

    @property
    def complete(self) -> bool:
        return bool(self.value.strip()) or self.action in ("word", "not_entity")

    @property
    def is_about_words(self) -> bool:
        return self.action in ("word", "cut")

    def pins(self, hit: Hit) -> list[Pin]:
        """None, if the correction does not fit the hit."""
        text, value = hit.text.strip(), self.value.strip()
        start = hit.start + len(hit.text) - len(hit.text.lstrip())
        if not text or not self.complete:
            return []
        if self.action == "cut":
            return _cut_pins(text, start, value.split())
        if self.action == "word":
            spaced = len(text.split()) > 1
            return [] if spaced else [Pin("tag" if value else "word", start, start + len(text), value)]
        return [Pin(self.action, start, start + len(text), value if self.action == "entity" else "")]


def _cut_pins(text: str, offset: int, items: Sequence[str]) -> list[Pin]:
    pins, position = [], 0
    for item in items:
        while text[position : position + 1].isspace():
            position += 1
        word, _, tag = (item, "", "") if text.startswith(item, position) else item.rpartition("/")
        if not word or not text.startswith(word, position):
            return []
        pins.append(Pin("tag" if tag else "word", offset + position, offset + position + len(word), tag))
        position += len(word)
    return pins if position == len(text) else []


class Plan(NamedTuple):
    """Give ``edits`` to :meth:`Project.edit` for one undo step. ``displaced`` pins come with their texts."""

    edits: list[Edit]
    corrected: int
    skipped: int
    displaced: tuple[tuple[Pin, str], ...] = ()


def fitting_hits(sentence: Sentence, hits: Iterable[Hit], correction: Correction) -> list[Hit]:
    """Those that the correction fits, that still match the text, and that overlap no earlier one."""
    fitting: list[Hit] = []
    # A checked sentence that has entities alone is given no words by the model.
    if correction.is_about_words and sentence.annotation.status == "checked":
        hits = hits if sentence.annotation.words else ()
    for hit in hits:
        intact = sentence.annotation.text[hit.start : hit.end] == hit.text
        if intact and (not fitting or fitting[-1].end <= hit.start) and correction.pins(hit):
            fitting.append(hit)
    return fitting


def corrected(
    sentence: Sentence, hits: Iterable[Hit], correction: Correction, analyzer: Analyzer
) -> Annotation:
    """The preview and the result alike. In a checked sentence nothing changes but the hits."""
    pins = [pin for hit in fitting_hits(sentence, hits, correction) for pin in correction.pins(hit)]
    old = sentence.annotation
    new = repinned(sentence, pins, analyzer, overlap=correction.overlap) if pins else old
    # Where the reading is right already, a pin is of use only to keep a later model from changing it.
    safe = sentence.kept_layers >= ({"words", "pos"} if correction.is_about_words else {"entities"})
    return old if safe and (new.words, new.entities) == (old.words, old.entities) else new


def plan_correction(
    project: Project,
    hits: Sequence[Hit],
    correction: Correction,
    analyzer: Analyzer,
    progress: Callable[[float, Phrase], None] | None = None,
) -> Plan:
    by_sentence: dict[int, list[Hit]] = {}
    for hit in hits:
        by_sentence.setdefault(hit.sentence_id, []).append(hit)
    ids = list(by_sentence)
    edits, fitted = [], 0
    lost: list[tuple[Pin, str]] = []
    for first in range(0, len(ids), _PAGE):
        if progress:
            progress(first / len(ids), Phrase("Corrected {0:,} of {1:,} sentences", first, len(ids)))
        for sentence in project.sentences(ids[first : first + _PAGE]):
            fitting = fitting_hits(sentence, by_sentence[sentence.id], correction)
            fitted += len(fitting)
            annotation = corrected(sentence, fitting, correction, analyzer)
            if annotation != sentence.annotation:
                edits.append(Edit(sentence.id, annotation, revision=sentence.revision))
                asked = [pin for hit in fitting for pin in correction.pins(hit)]
                lost += [(pin, annotation.text) for pin in displaced(sentence.annotation, annotation, asked)]
    return Plan(edits, fitted, len(hits) - fitted, tuple(lost))
