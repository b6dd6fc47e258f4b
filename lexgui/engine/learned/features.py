"""All the columns of a batch of sentences, gathered from the classic stages' results."""

from __future__ import annotations

from collections.abc import Sequence

from lexgui.engine.algorithms.viterbi import Token
from lexgui.engine.classic.pipeline import FirstPass
from lexgui.engine.learned import character_features, list_features, role_features
from lexgui.engine.learned.columns import Columns
from lexgui.engine.learned.dictionary import DICTIONARY, look_up
from lexgui.engine.learned.name_features import add_candidates, add_names
from lexgui.engine.learned.templates import reads_class_model
from lexgui.engine.learned.word_features import TokenSpans, word_columns


class Features:
    """``characters`` are the columns of the characters of ``runs``, which are one whole batch."""

    def __init__(self, runs: Sequence[FirstPass]) -> None:
        self._stages = stages = runs[0].stages
        self.characters = columns = Columns([len(run.sentence.text) for run in runs])
        normalised = "".join([run.sentence.normalised for run in runs])
        self._entries = entries = look_up(stages.model.weights.get(DICTIONARY), normalised, columns)
        rough, above = (
            TokenSpans([run.taggings[at].tokens for run in runs], columns, runs[0].taggings[at].batch_keys)
            for at in (0, 3)
        )
        character_features.add_text(columns, normalised)
        character_features.add_graphs(columns, runs)
        character_features.add_entries(columns, entries)
        role_features.add_roles(columns, runs, rough, above)
        if reads_class_model(stages.model.weights):
            self._add_class_model(runs)
            return
        words = character_features.add_words(columns, rough, stages.profiles, entries)
        character_features.add_brackets(columns, runs)
        character_features.add_scripts(columns, runs)
        role_features.add_role_probabilities(columns, runs, rough, above)
        role_features.add_drafts(columns, runs, rough, words)
        role_features.add_upper_tokens(columns, runs, above)
        list_features.add_seen_names(columns, runs)
        list_features.add_lists(columns, entries)
        list_features.add_listed_path(columns, entries)

    def words(self, rows: Sequence[Sequence[Token]]) -> tuple[Columns, TokenSpans]:
        """The columns of the words that were decided on."""
        spans = TokenSpans(rows, self.characters)
        return word_columns(spans, self._stages.profiles, self._entries), spans

    def _add_class_model(self, runs: Sequence[FirstPass]) -> None:
        """A model of format 1 reads the words, candidates and names of the classic decoder's final path."""
        columns, classic = self.characters, [run.classic for run in runs]
        spans = TokenSpans([run.tokens for run in classic], columns)
        columns.add_codes("cut", spans.places)
        character_features.add_words(columns, spans, self._stages.profiles, self._entries)
        add_candidates(columns, classic)
        add_names(columns, "classic", [run.names for run in classic])


def borrow_names(words: Columns, characters: Columns, spans: TokenSpans) -> None:
    """Tell each word of the names at its two ends."""
    words.borrow("name_first", characters, "name", spans.starts)
    words.borrow("name_last", characters, "name", spans.ends - 1)
    if "classic" in characters.ids:
        words.borrow("classic", characters, "classic", spans.starts)
