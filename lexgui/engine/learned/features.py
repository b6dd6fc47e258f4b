"""All the columns of a batch of sentences, gathered from the classic stages' results."""

from __future__ import annotations

from collections.abc import Sequence

from lexgui.engine.algorithms.viterbi import Token
from lexgui.engine.classic.pipeline import ClassicDecoding
from lexgui.engine.learned import character_features
from lexgui.engine.learned.columns import Columns
from lexgui.engine.learned.dictionary import DICTIONARY, look_up
from lexgui.engine.learned.name_features import add_candidates, add_names
from lexgui.engine.learned.word_features import TokenSpans, word_columns


class Features:
    """``characters`` are the columns of the sentences' characters."""

    def __init__(self, runs: Sequence[ClassicDecoding]) -> None:
        self._stages = runs[0].stages
        self.characters = columns = Columns([len(run.sentence.text) for run in runs])
        normalised = "".join([run.sentence.normalised for run in runs])
        self._entries = look_up(self._stages.model.weights.get(DICTIONARY), normalised, columns)
        character_features.add_text(columns, normalised)
        character_features.add_graphs(columns, runs)
        character_features.add_roles(columns, runs)
        character_features.add_words(columns, runs, self._entries)
        character_features.add_entries(columns, self._entries)
        add_candidates(columns, runs)
        add_names(columns, "classic", [run.names for run in runs])

    def words(self, rows: Sequence[Sequence[Token]]) -> tuple[Columns, TokenSpans]:
        """The columns of the words that were decided on."""
        spans = TokenSpans(rows, self.characters)
        return word_columns(spans, self._stages.profiles, self._entries), spans


def borrow_names(words: Columns, characters: Columns, spans: TokenSpans) -> None:
    """Tell each word of the names at its two ends."""
    words.borrow("name_first", characters, "name", spans.starts)
    words.borrow("name_last", characters, "name", spans.ends - 1)
    words.borrow("classic", characters, "classic", spans.starts)
