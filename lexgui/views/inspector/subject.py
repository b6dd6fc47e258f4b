"""Which explanation a selection asks for."""

from __future__ import annotations

from lexgui.engine.algorithms.terms import Explanation
from lexgui.engine.analysis import Analysis
from lexgui.engine.explain.cells import explain_cell
from lexgui.engine.explain.layers import learned_layers
from lexgui.engine.explain.selection import Account, explain_entity, explain_sentence, explain_word
from lexgui.engine.support.phrases import Phrase
from lexgui.views.entities.rows import selection_of
from lexgui.views.trellis.choice import Choice
from lexgui.workbench.analysing.inspection import Selection

_LONGEST_WORD = 24


def explain(analysis: Analysis, selection: Selection | None) -> Account:
    """A selection outlives a correction, so what it named may be gone: its characters are explained then."""
    if not analysis.words:
        return Account(
            Explanation(Phrase("Nothing to explain"), (), (Phrase("Type or paste some Chinese text."),))
        )
    if selection is None or not 0 <= selection.start < selection.end <= len(analysis.text):
        return _explain_sentence(analysis)
    start, end = selection.start, selection.end
    if selection.kind == "cell" and (explanation := _explain_cell(analysis, selection)):
        return Account(explanation)
    if selection.kind == "entity" and selection in map(selection_of, analysis.verdicts):
        return explain_entity(analysis, start, end, selection.label)
    if selection.kind != "word":
        for word in analysis.words:
            if word.start <= start and end <= word.end:
                return explain_word(analysis, word.start, word.end)
        for entity in analysis.entities:
            if (entity.start, entity.end) == (start, end):
                return explain_entity(analysis, start, end, entity.type)
        if end - start > _LONGEST_WORD or any(map(str.isspace, analysis.text[start:end])):
            return _explain_sentence(analysis)
    return explain_word(analysis, start, end)


def _explain_cell(analysis: Analysis, selection: Selection) -> Explanation | None:
    if selection.tagger == "names":
        layer = learned_layers(analysis).get("entities")
        known = layer and selection.label in layer.labels
        return explain_cell(analysis, "names", 0, selection.start, selection.label) if known else None
    trellis = Choice(selection.tagger, selection.rough).trellis(analysis)
    for column, token in enumerate(trellis.tokens):
        if (token.start, token.end) == (selection.start, selection.end):
            return explain_cell(analysis, selection.tagger, selection.rough, column, selection.label)
    return None


def _explain_sentence(analysis: Analysis) -> Account:
    explanation = explain_sentence(analysis)
    hint = Phrase("Select a word, a cell or an entity to see its own arithmetic.")
    return Account(explanation._replace(notes=(*explanation.notes, hint)))
