"""A user's dictionary and lists, as counts to add to a model."""

from __future__ import annotations

import math
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from lexgui.engine.algorithms.counts import CountTable, Rows, Tally
from lexgui.engine.annotation import NAME_TYPES
from lexgui.engine.classic.atoms.folding import fold
from lexgui.engine.classic.entities.knowledge import Knowledge, bundled_knowledge
from lexgui.engine.classic.word_graph.lexicon import Lexicon
from lexgui.engine.classic.word_graph.rough import rough_cut
from lexgui.engine.learned.conventions import TYPES
from lexgui.engine.learned.memory import MARKS
from lexgui.engine.model.model import Model
from lexgui.engine.model.name_lists import count_listed_name
from lexgui.engine.options import UserData

USER_WORD_COUNT = 100
"""A dictionary entry without a count gets at least this, so that it also beats words that overlap it."""
USER_NAME_COUNT = 3
_MORE_THAN_ANY_COUNT = 1e12


class UserCounts(NamedTuple):
    """``tags`` maps each folded dictionary entry to its tag, which may be empty.

    ``removed`` are the entries with a count of 0.
    """

    knowledge: Knowledge
    tags: Mapping[str, str]
    removed: frozenset[str]
    of_words: Mapping[str, Rows]
    of_names: Mapping[str, Rows]


# Each checked sentence makes a new analyzer, and a large dictionary takes seconds to count.
@lru_cache(maxsize=2)
def count_user_data(user: UserData, lexicon: Lexicon) -> UserCounts:
    """What a user's entries add to a model with this lexicon."""
    knowledge = bundled_knowledge().extended(user.knowledge)
    entries = {text: entry for entry in user.words if (text := fold(entry.text.strip()))}
    words, names = Tally(), Tally()
    for word, (_, count, pos) in entries.items():
        if count is None:
            as_pieces = lexicon.total * math.exp(rough_cut(word, lexicon).score)
            count = math.ceil(max(USER_WORD_COUNT, 2 * as_pieces))
        # As in jieba, a count of 0 takes the word out of the lexicon.
        words.add("words", "", word, count or -_MORE_THAN_ANY_COUNT)
        if pos and count:
            words.add("pos.emission", word, pos, count)
    for entity_type, listed in user.names.items():
        for name in filter(None, (fold(name.strip()) for name in listed)):
            count_listed_name(names, entity_type, name, lexicon, knowledge)
            names.add("names", name, f"{entity_type}|?", USER_NAME_COUNT)
            if entity_type not in NAME_TYPES:
                names.add(MARKS, name, entity_type)
                names.add(TYPES, "", entity_type)
    tags = {word: entry.pos for word, entry in entries.items()}
    removed = frozenset(word for word, entry in entries.items() if entry.count == 0)
    return UserCounts(knowledge, tags, removed, words.rows, names.rows)


def with_user_counts(model: Model, user: UserData, name_lists: bool) -> Model:
    """The model with what the user's entries add; their lists of names only with ``name_lists``.

    The entries are added once, to the model as it was loaded, and what it has learnt since goes on top.
    So a checked sentence costs the same with a large dictionary as with none.
    """
    under, bases = _under(model.origin, user, name_lists)
    if not bases:
        return model
    tables = dict(model.tables)
    for name, base in bases.items():
        tables[name] = CountTable(*base.layers, changes=model.table(name).changes, base=base)
    removed = count_user_data(user, model.origin.lexicon).removed
    if learnt := removed.intersection(model.table("words").changes.get("", ()) if removed else ()):
        tables["words"] = tables["words"].plus({"": dict.fromkeys(learnt, -_MORE_THAN_ANY_COUNT)})
    return Model(tables, model.weights, model.description, origin=under)


@lru_cache(maxsize=2)
def _under(origin: Model, user: UserData, name_lists: bool) -> tuple[Model, dict[str, CountTable]]:
    own = count_user_data(user, origin.lexicon)
    added = {**own.of_words, **(own.of_names if name_lists else {})}
    return origin.plus(added), {
        name: CountTable(*origin.table(name).layers, rows) for name, rows in added.items()
    }
