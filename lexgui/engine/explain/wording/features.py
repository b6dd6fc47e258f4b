"""A feature as a sentence: a clause for each of its columns.

A new column needs a line in ``WORDINGS`` of one of the files beside this one.
"""

from __future__ import annotations

from collections.abc import Container
from functools import cache

from lexgui.engine.explain.contest import Source
from lexgui.engine.explain.layers import SentenceLayer
from lexgui.engine.explain.wording import characters, lists, own_types, roles, stages, words
from lexgui.engine.explain.wording.fact import Fact
from lexgui.engine.explain.wording.labels import joined, quoted, word_name
from lexgui.engine.learned.columns import OUTSIDE, parts_of
from lexgui.engine.support.phrases import Phrase

WORDINGS = characters.WORDINGS | words.WORDINGS | stages.WORDINGS | lists.WORDINGS | roles.WORDINGS
WORDINGS |= own_types.WORDINGS
_PRECEDENCE: tuple[Source, ...] = (
    "corrections",
    "classes",
    "roles",
    "sequence",
    "neighbours",
    "lexicon",
    "characters",
)
"""A feature of several columns belongs to the first of their sources here."""


def describe(layer: SentenceLayer, template: str, cell: int, *, brief: bool = False) -> Phrase:
    """What holds of the sentence, where this template's feature is found at the cell.

    If ``brief``, it leaves out where the cell lies in its word, unless the feature says no more.
    """
    parts = _without_frames(template) if brief else parts_of(template)
    offsets = [offset for _, offset in parts]
    first, last = cell + offsets[0], cell + offsets[-1] + 1
    spelt = all(column == "char" for column, _ in parts) and last - first == len(parts) > 1
    if spelt and first >= 0 and last <= len(layer.texts):
        return Phrase("the text there reads {0}", quoted("".join(layer.texts[first:last])))
    return joined(dict.fromkeys(_clause(layer, column, offset, cell) for column, offset in parts))


def source_of(layer: SentenceLayer, template: str, cell: int, stretch: Container[int]) -> Source:
    """The source of evidence of a feature. What it reads outside the cells of ``stretch`` is a neighbour."""
    sources: set[Source] = set()
    for column, offset in _without_frames(template):
        source = WORDINGS[column].source
        of_the_text = source == "characters" or (source == "lexicon" and layer.of_words)
        sources.add("neighbours" if of_the_text and cell + offset not in stretch else source)
    return min(sources, key=_PRECEDENCE.index)


def is_vague(layer: SentenceLayer, template: str, cell: int) -> bool:
    """Whether a feature holds everywhere, or only says that something is not there."""
    return all(
        column == "always" or (WORDINGS[column].absent and layer.read(column, cell + offset)[0] is None)
        for column, offset in parts_of(template)
    )


@cache
def _without_frames(template: str) -> tuple[tuple[str, int], ...]:
    parts = parts_of(template)
    return tuple(part for part in parts if not WORDINGS[part[0]].frame) or parts


def _clause(layer: SentenceLayer, column: str, offset: int, cell: int) -> Phrase:
    wording, (code, text) = WORDINGS[column], layer.read(column, cell + offset)
    if text == OUTSIDE and code is None:
        if wording.absent:
            return wording.absent
        if 0 <= cell + offset < len(layer.texts) and layer.texts[cell + offset].isspace():
            return Phrase("there is a space")
        if offset < 0 or column.endswith("_before"):
            return Phrase("the sentence has only just begun")
        return Phrase("the sentence is about to end")
    subject = quoted(layer.texts[cell + offset])
    if wording.about and not layer.of_words:
        subject = word_name(layer.read(wording.about, cell + offset)[1])
    return wording.clause(
        Fact(subject, quoted(layer.texts[cell]), offset, code or 0, text, layer.analysis.analyzer.model)
    )
