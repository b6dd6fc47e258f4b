"""What the role taggers say of each character: their best roles, their names, and how sure they are."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from itertools import chain

import numpy as np
from numpy.typing import NDArray

from lexgui.engine.classic.pipeline import FirstPass
from lexgui.engine.classic.roles.role_sets import ROLE_SETS, TAGGERS
from lexgui.engine.learned.columns import Columns, Index, code_points
from lexgui.engine.learned.name_features import add_names
from lexgui.engine.learned.word_features import TokenSpans

PROBABILITIES = (0.002, 0.02, 0.1, 0.3, 0.6, 0.9, 0.99)
"""The lower edges of the bands of a role's probability, after band 0."""
FARTHEST_SUFFIX = 8
_PARTS = ("BXYW", "DEYZWH", "BCDEXYZWH", "U", "V")
"""The roles of a token that begins a name, ends one, lies in one, ends in a name's first character, and
begins with its last."""


def add_roles(columns: Columns, runs: Sequence[FirstPass], rough: TokenSpans, above: TokenSpans) -> None:
    """Each tagger's best role for the character's token. Organisations are tagged on the tokens ``above``."""
    columns.add_codes("rough", rough.places)
    columns.add_codes("above", above.places)
    for number, tagger in enumerate(TAGGERS):
        best = code_points("".join([run.taggings[number].sequences[0] for run in runs]) + "A")
        columns.add_codes(tagger, best[(above if tagger == "organisation" else rough).index])


def add_role_probabilities(
    columns: Columns, runs: Sequence[FirstPass], rough: TokenSpans, above: TokenSpans
) -> None:
    """By each tagger, how likely the character is to begin a name, to end one and to lie in one."""
    for tagger in TAGGERS:
        spans = above if tagger == "organisation" else rough
        posterior = runs[0].stages.role_taggers[tagger].posterior(spans.keys, spans.lengths)
        begins, ends, inside, glued_first, glued_last = (posterior @ _roles_by_part(tagger)).T
        table = np.zeros((3, columns.size))
        table[2] = np.append(inside, 0)[spans.index]
        table[0, spans.starts], table[1, spans.ends - 1] = begins, ends
        table[0::2, spans.ends - 1] += glued_first
        table[1:, spans.starts] += glued_last
        for part, bands in zip(("begins", "ends", "inside"), np.digitize(table, PROBABILITIES), strict=True):
            columns.add_codes(f"{tagger}_{part}", bands)


@cache
def _roles_by_part(tagger: str) -> NDArray[np.float64]:
    return np.array([[role in part for part in _PARTS] for role in ROLE_SETS[tagger].roles], np.float64)


def add_drafts(columns: Columns, runs: Sequence[FirstPass], rough: TokenSpans, words: Columns) -> None:
    """The names that the best roles spell, and the rough tokens on each side of them."""
    drafts = [run.draft_names for run in runs]
    add_names(columns, "draft", drafts)
    offsets = np.repeat(columns.starts, list(map(len, drafts)))
    spans = np.array([name[:2] for name in chain.from_iterable(drafts)], np.intp).reshape(-1, 2)
    starts, ends = spans[:, 0] + offsets, spans[:, 1] + offsets
    over = np.where(
        columns.ids["draft"] > 0, np.searchsorted(starts, np.arange(columns.size), "right") - 1, -1
    )
    for name, part, cells in (
        ("draft_before", "word-1", starts),
        ("draft_last", "word", ends - 1),
        ("draft_after", "word+1", ends - 1),
    ):
        columns.borrow(name, words, part, np.append(rough.index[cells], -1)[over])
    columns.add_codes("draft_size", np.append(np.minimum(ends - starts, 5), 0)[over])


def add_upper_tokens(columns: Columns, runs: Sequence[FirstPass], above: TokenSpans) -> None:
    """The organisation tagger's tokens, and the next suffix of an organisation in the same phrase."""
    tokens, keys = Columns(above.lengths), above.keys
    tokens.add_texts("key", keys)
    for name, part in (("upper", "key"), ("upper_before", "key-1"), ("upper_after", "key+1")):
        columns.borrow(name, tokens, part, above.index)
    suffixes, here = runs[0].stages.knowledge["organisation_suffixes"], np.arange(tokens.size)
    suffix = _next_marked(keys.each(suffixes.__contains__, np.bool_))
    stop = _next_marked(keys.each(_DIVIDERS.__contains__, np.bool_))
    near = (suffix < stop) & (suffix - here <= np.minimum(tokens.ahead, FARTHEST_SUFFIX))
    columns.borrow("suffix", tokens, "key", np.append(np.where(near, suffix, -1), -1)[above.index])
    columns.add_codes("suffix_distance", np.append(np.where(near, suffix - here + 1, 0), 0)[above.index])


_DIVIDERS = frozenset(",。;:?!、《》的了在是")


def _next_marked(marked: NDArray[np.bool_]) -> Index:
    """For each position, the first marked one from there on; the length if there is none."""
    positions = np.where(marked, np.arange(len(marked)), len(marked))
    return np.minimum.accumulate(positions[::-1])[::-1]
